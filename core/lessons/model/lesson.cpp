#include "core/lessons/model/lesson.h"

namespace derivo {

std::vector<PaneId> Chapter::panes() const {
    std::vector<PaneId> all;
    for (const SlotColumn& column : layout) {
        for (const Slot& slot : column.stacked) {
            all.insert(all.end(), slot.panes.begin(), slot.panes.end());
        }
    }
    return all;
}

const Chapter* Lesson::findChapter(std::string_view name) const {
    const auto found = std::ranges::find(chapters, name, &Chapter::name);
    return found == chapters.end() ? nullptr : &*found;
}

const Chapter& Lesson::chapterOf(StepId step) const {
    return *std::ranges::lower_bound(chapters, step, {}, &Chapter::last);
}

std::optional<PaneId> Lesson::findPane(const Chapter& chapter, std::string_view name) const {
    for (const PaneId pane : chapter.panes()) {
        if (panes[pane].name == name) {
            return pane;
        }
    }
    return std::nullopt;
}

std::vector<Offer> Lesson::offersAt(PaneId pane, Place place, StepId step) const {
    const auto found = std::ranges::find_if(hotspots, [&](const Hotspot& spot) {
        return spot.pane == pane && spot.life.covers(step) &&
               (spot.place == place || (spot.place == Place{place.element, Place::whole} && place.part != Place::edge));
    });
    return found == hotspots.end() ? std::vector<Offer>() : found->offers;
}

} // namespace derivo
