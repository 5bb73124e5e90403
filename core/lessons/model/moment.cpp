#include "core/lessons/model/moment.h"

namespace derivo::lessons {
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

std::vector<Text> longestCaptionsOf(const Lesson& lesson, const Chapter& chapter, std::size_t count) {
    std::multimap<std::size_t, Text> longest;
    for (StepId step = chapter.first; step <= chapter.last; step = step.next()) {
        for (const Text* caption : {&lesson.steps[step].caption, &lesson.steps[step].summary}) {
            if (longest.size() < count || caption->length() > longest.begin()->first) {
                longest.emplace(caption->length(), *caption);
            }
            if (longest.size() > count) {
                longest.erase(longest.begin());
            }
        }
    }
    std::vector<Text> captions;
    for (const auto& entry : longest) {
        captions.push_back(entry.second);
    }
    return captions;
}

Highlights highlightsAt(const Lesson& lesson, PaneId pane, Moment moment) {
    Highlights highlights{.moment = moment};
    // The reasons of a single step would not explain a summary.
    const StepId reader = isSummarised(lesson, moment) ? StepId() : moment.last;
    if (pane == lesson.grammar && reader.isValid()) {
        // The added start rule has the number 0, and no row.
        if (const ProductionId rule = lesson.steps[reader].production; rule.isValid() && rule.index() > 0) {
            highlights.focus = *highlights.changed.insert(Place::of(RowId(rule.index() - 1))).first;
        }
    }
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

} // namespace derivo::lessons
