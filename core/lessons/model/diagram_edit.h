// What someone does to an editable diagram.
#pragma once

#include "core/lessons/model/panes.h"

namespace derivo::lessons {

struct DiagramEdit {
    enum class Kind : std::uint8_t { AddNode, Rename, DeleteNode, ToggleStart, ToggleAccepting, Label };

    Kind kind;
    NodeId node{};
    /// Where the edge leads. An empty label deletes it.
    NodeId target{};
    /// The name or the label.
    std::string text{};
};

} // namespace derivo::lessons
