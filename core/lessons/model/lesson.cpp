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

} // namespace derivo
