// Queries for showing a lesson at one fine or coarse step.
#pragma once

#include "core/lessons/model/lesson.h"

#include <set>

namespace derivo::lessons {

enum class Grain : std::uint8_t { Fine, Coarse };

/// The lesson as it is after `last`, with the changes from `first` on marked.
struct Moment {
    StepId first{0};
    StepId last{0};

    bool operator==(const Moment&) const = default;
};

/// The first is the chapter's starting point.
std::vector<Moment> momentsOf(const Lesson& lesson, const Chapter& chapter, Grain grain);

Text captionAt(const Lesson& lesson, Moment moment);
/// Those with the most characters, in either grain.
std::vector<Text> longestCaptionsOf(const Lesson& lesson, const Chapter& chapter, std::size_t count);

/// How one pane looks at one moment.
struct Highlights {
    Moment moment;
    std::set<Place> changed{};
    std::set<Place> read{};
    /// What to keep in view: the latest change, else the latest thing read.
    std::optional<Place> focus{};
};

Highlights highlightsAt(const Lesson& lesson, PaneId pane, Moment moment);

} // namespace derivo::lessons
