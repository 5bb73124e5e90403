#include "core/lessons/model/moment.h"

namespace derivo {
namespace {

bool isSummarised(const Lesson& lesson, Moment moment) {
    return moment.first != moment.last && !lesson.steps[moment.last].summary.empty();
}

} // namespace

std::vector<Moment> momentsOf(const Lesson& lesson, const Chapter& chapter, Grain grain) {
    std::vector<Moment> moments;
    StepId first = chapter.first;
    for (StepId step = chapter.first; step <= chapter.last; step = step.next()) {
        if (grain == Grain::Fine || lesson.steps[step].endsGroup || step == chapter.first || step == chapter.last) {
            moments.push_back({first, step});
            first = step.next();
        }
    }
    return moments;
}

Text captionAt(const Lesson& lesson, Moment moment) {
    const Step& step = lesson.steps[moment.last];
    return isSummarised(lesson, moment) ? step.summary : step.caption;
}

Highlights highlightsAt(const Lesson& lesson, PaneId pane, Moment moment) {
    Highlights highlights{moment, {}, {}, {}};
    // The reasons of a single step would not explain a summary.
    const StepId reader = isSummarised(lesson, moment) ? StepId() : moment.last;
    for (StepId step = moment.first; step <= moment.last; step = step.next()) {
        for (const Mark& mark : lesson.steps[step].marks) {
            if (mark.pane == pane && mark.kind != Mark::Kind::Read) {
                highlights.changed.insert(mark.place);
                highlights.focus = mark.place;
            } else if (mark.pane == pane && step == reader) {
                highlights.read.insert(mark.place);
                highlights.focus = highlights.changed.empty() ? mark.place : highlights.focus;
            }
        }
    }
    return highlights;
}

} // namespace derivo
