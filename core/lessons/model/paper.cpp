#include "core/lessons/model/paper.h"

namespace derivo::lessons {

Paper paperFor(const Lesson& lesson, Text title) {
    Paper paper{std::move(title)};
    paper.content.panes = lesson.panes;
    paper.content.chapters = lesson.chapters;
    paper.content.steps = IdVector<StepId, Step>(lesson.steps.size());
    for (const PaneId pane : lesson.premises) {
        paper.blocks.emplace_back(Paper::Caption{lesson.panes[pane].title});
        paper.blocks.emplace_back(Paper::Exhibit{pane, lesson.chapters.front().last});
    }
    return paper;
}

} // namespace derivo::lessons
