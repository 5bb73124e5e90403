// The order in which the eye should meet a chapter's panes: what is given, what is looked up, and then the work.
#pragma once

#include "core/lessons/model/lesson.h"

#include <tuple>

namespace derivo {

inline std::vector<ShownPane> inReadingOrder(std::vector<ShownPane> panes) {

    std::ranges::stable_sort(panes, {}, [](ShownPane shown) {
        return std::tuple(shown.role != PaneRole::Given, shown.role == PaneRole::Extra,
                          shown.role != PaneRole::Consulted);
    });
    return panes;
}

} // namespace derivo
