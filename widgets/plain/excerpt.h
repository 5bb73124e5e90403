// The part of a lesson that is written out.
#pragma once

#include "core/lessons/model/moment.h"

namespace derivo::widgets {

struct Excerpt {
    const lessons::Lesson& lesson;
    lessons::Moment moment;
    /// Without one: every pane of the chapter, and the caption.
    std::optional<lessons::PaneId> pane{};

    [[nodiscard]] const lessons::Chapter& chapter() const { return lesson.chapterOf(moment.last); }
    [[nodiscard]] std::vector<lessons::PaneId> panes() const { return pane ? std::vector{*pane} : chapter().panes(); }
    /// The tree if there is one, else the first diagram. Throws TextError if there is none.
    [[nodiscard]] lessons::PaneId mainDiagram() const;
};

} // namespace derivo::widgets
