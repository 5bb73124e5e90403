// Something to be printed, such as a worksheet or a handout, before it has pages or a format.
#pragma once

#include "core/lessons/model/moment.h"

namespace derivo::lessons {

struct Paper {
    /// These three stay on one page with what follows them.
    struct Heading {
        Text text;
    };
    struct Caption {
        Text text;
    };
    struct Problem {
        std::size_t number = 0;
        Text instruction;
        /// "[3 marks]"
        Text marks;

        /// "1."
        [[nodiscard]] Text label() const { return Text::join({Text::number(number), Text::verbatim(".")}); }
    };
    struct Remark {
        Text text;
    };
    /// A pane of the content, as it is at that step.
    struct Exhibit {
        PaneId pane;
        StepId step;

        [[nodiscard]] Moment moment() const { return {step, step}; }
    };
    /// For handwriting.
    struct Room {
        enum class Kind : std::uint8_t { ToDraw, ToWrite };
        Kind kind;
        std::size_t lines;
        /// It stands above the room.
        Text question{};
    };
    using Block = std::variant<Heading, Caption, Problem, Remark, Exhibit, Room>;

    Text title;
    /// Under the title, before a line on which the student writes their name. The answers have none.
    Text nameLabel{};
    /// Beside that.
    Text total{};
    /// Its steps mark nothing.
    Lesson content{};
    std::vector<Block> blocks{};
};

/// A paper with the lesson's panes as its content. It starts with the premises.
Paper paperFor(const Lesson& lesson, Text title);

} // namespace derivo::lessons
