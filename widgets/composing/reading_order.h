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

/// Two trees, one after the other, are there to be compared.
inline bool isTwin(const Lesson& lesson, const std::vector<ShownPane>& panes, std::size_t index) {
    const auto isTree = [&](std::size_t i) {
        return panes[i].role == PaneRole::Main && std::holds_alternative<Forest>(lesson.panes[panes[i].pane].content);
    };
    return index > 0 && isTree(index) && isTree(index - 1);
}

} // namespace derivo
