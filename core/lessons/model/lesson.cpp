#include "core/lessons/model/lesson.h"

namespace derivo::lessons {

std::vector<PaneId> Chapter::panes() const {
    std::vector<PaneId> all(shown.size());
    std::ranges::transform(shown, all.begin(), &ShownPane::pane);
    return all;
}

const Chapter* Lesson::findChapter(std::string_view name) const {
    const auto found = std::ranges::find(chapters, name, &Chapter::name);
    return found == chapters.end() ? nullptr : &*found;
}

const Chapter& Lesson::chapterOf(StepId step) const {
    return *std::ranges::lower_bound(chapters, step, {}, &Chapter::last);
}

std::vector<ShownPane> Lesson::withGiven(const Chapter& chapter) const {
    std::vector<ShownPane> all;
    if (std::ranges::count(chapter.shown, PaneRole::Given, &ShownPane::role) == 0) {
        for (const PaneId pane : document) {
            all.push_back({pane, PaneRole::Given});
        }
    }
    all.insert(all.end(), chapter.shown.begin(), chapter.shown.end());
    return all;
}

std::optional<PaneId> Lesson::findPane(const Chapter& chapter, std::string_view name) const {
    std::vector<PaneId> known = chapter.panes();
    known.insert(known.end(), document.begin(), document.end());
    for (const PaneId pane : known) {
        if (panes[pane].name == name) {
            return pane;
        }
    }
    return std::nullopt;
}

std::vector<Offer> Lesson::offersAt(PaneId pane, Place place, StepId step) const {
    const auto found = std::ranges::find_if(hotspots, [&](const Hotspot& spot) {
        return spot.pane == pane && spot.lifetime.covers(step) &&
               (spot.place == place || (spot.place == Place{place.element, Place::whole} && place.part != Place::edge));
    });
    return found == hotspots.end() ? std::vector<Offer>() : found->offers;
}

} // namespace derivo::lessons
