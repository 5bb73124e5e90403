#include "widgets/plain/excerpt.h"

#include <derivo/internal/text/text_error.h>

#include <algorithm>

namespace derivo::widgets {

using namespace lessons;

PaneId Excerpt::mainDiagram() const {
    const std::vector<PaneId> all = panes();
    auto main =
        std::ranges::find_if(all, [&](PaneId id) { return std::holds_alternative<Forest>(lesson.panes[id].content); });
    main =
        main == all.end() ? std::ranges::find_if(all, [&](PaneId id) { return lesson.panes[id].isDiagram(); }) : main;
    if (main == all.end()) {
        throw TextError(Text::tr("Only an automaton or a tree can be written as DOT or TikZ, and there is none here."));
    }
    return *main;
}

} // namespace derivo::widgets
