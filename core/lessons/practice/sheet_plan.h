// What a worksheet asks for and what it gives, whatever it is then written as.
#pragma once

#include "core/lessons/model/lesson.h"

namespace derivo::lessons {

/// Something that a lesson works out: a table, a diagram or a tree.
struct SheetItem {
    using Use = Assignment::Use;

    /// For --ask and --give: its pane's name, or CHAPTER/PANE where two items would have the same.
    std::string name;
    Text title;
    PaneId pane;
    /// The chapters in which it is begun and in which it is asked for; later ones may change it. They belong to the
    /// lesson.
    const Chapter* opening = nullptr;
    const Chapter* closing = nullptr;
    Use use = Use::Asked;
    /// The task, in whole sentences: "Construct the SLR(1) table."
    Text instruction{};
    std::size_t marks = 0;
    /// The rest of what the narrator said of it.
    Assignment assignment{};
    /// For the answer by hand: the rows of a table, or else lines of free room.
    std::size_t room = 0;
};

/// By the names of items. What is in neither list keeps its usual use, but `asked` replaces the usual tasks.
struct SheetChoice {
    std::optional<std::vector<std::string>> asked{};
    std::vector<std::string> given{};
    /// In place of the usual ones.
    std::map<std::string, std::size_t> marks{};
};

/// One sheet, or one variant of an exam.
struct SheetPlan {
    Text title;
    std::shared_ptr<const Lesson> lesson;
    /// What the student starts from: the numbered grammar, the automaton or the expression.
    std::vector<PaneId> premises{};
    /// In the order in which they are worked out, the omitted ones too.
    std::vector<SheetItem> items{};
    Text origin{};

    /// Of all that is asked.
    [[nodiscard]] std::size_t marks() const;
};

/// A lesson and the title of its sheet.
struct WorksheetPart {
    Text title;
    std::shared_ptr<const Lesson> lesson;
    /// For the answers: how to make the sheet again.
    Text origin{};
};

/// The document's own, else the lesson's topic, else `otherwise`.
Text sheetTitleOf(const Lesson& lesson, const Text& otherwise);

/// A plan for each. Variants get the same marks and room for the same task. A name without a chapter stands for every
/// pane of that name. Throws TextError if the choice has an unknown name, or both asks for and gives an item.
std::vector<SheetPlan> planSheets(const std::vector<WorksheetPart>& parts, const SheetChoice& choice = {});

} // namespace derivo::lessons
