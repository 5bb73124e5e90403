// What a lesson sets on a worksheet, in a lecturer's words.
#pragma once

#include "core/lessons/model/panes.h"

namespace derivo::lessons {

/// The task of working out what one pane ends as.
struct Assignment {
    enum class Use : std::uint8_t { Asked, Given, Omitted };
    /// How a blank table is drawn. Anything else gets free room.
    enum class Rows : std::uint8_t {
        Known,  ///< With its rows and their titles.
        ToFind, ///< With more rows than it needs, since their number is part of the answer.
    };

    /// If there is none, the user's document is the answer.
    PaneId pane;
    /// Whole sentences that stand on their own, and tell nothing of the answer: "Construct the SLR(1) table."
    Text instruction;
    /// How to write the answer by hand.
    Text advice{};
    /// A last question, to which the chapter's verdict is the answer.
    Text question{};
    /// For the answers: what else is right, or what the pane lacks.
    Text note{};
    /// Unless the lecturer chooses otherwise.
    Use use = Use::Asked;
    Rows rows = Rows::Known;
    /// Once one of these is given, the rows are known after all.
    std::vector<PaneId> rowSources{};
    /// The builder sets it to the step at which the narrator made the assignment.
    StepId step{};
};

} // namespace derivo::lessons
