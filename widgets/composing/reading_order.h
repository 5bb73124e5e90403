// The order in which the eye should meet a chapter's panes: what is given, what is looked up, and then the work.
#pragma once

#include "core/lessons/model/lesson.h"

#include <tuple>

namespace derivo::widgets {

inline std::vector<lessons::ShownPane> inReadingOrder(std::vector<lessons::ShownPane> panes) {

    std::ranges::stable_sort(panes, {}, [](lessons::ShownPane shown) {
        return std::tuple(shown.role != lessons::PaneRole::Given, shown.role == lessons::PaneRole::Extra,
                          shown.role != lessons::PaneRole::Consulted);
    });
    return panes;
}

/// Two trees, one after the other, are there to be compared.
inline bool isTwin(const lessons::Lesson& lesson, const std::vector<lessons::ShownPane>& panes, std::size_t index) {
    const auto isTree = [&](std::size_t i) {
        return panes[i].role == lessons::PaneRole::Main &&
               std::holds_alternative<lessons::Forest>(lesson.panes[panes[i].pane].content);
    };
    return index > 0 && isTree(index) && isTree(index - 1);
}

} // namespace derivo::widgets
