// What someone does to the diagram of an automaton.
#pragma once

#include "core/lessons/model/panes.h"

namespace derivo::lessons {

struct DiagramEdit {
    /// Arranging and tidying only change where things stand. The others need an editable graph.
    enum class Kind : std::uint8_t { AddNode, Rename, DeleteNode, ToggleStart, ToggleAccepting, Label, Arrange, Tidy };

    Kind kind;
    NodeId node{};
    /// Where the edge leads. An empty label deletes it.
    NodeId target{};
    /// The name or the label.
    std::string text{};
    /// Of a new node.
    std::optional<Graph::Point> point{};

    /// The graph's.
    Graph::Drawing drawing{};
    /// Where all nodes are to stand from now on, and which edges are bent, by the nodes' typed names. Without any
    /// points, the saved ones stay.
    std::map<std::string, Graph::Point> points{};
    std::map<std::pair<std::string, std::string>, double> bends{};
};

} // namespace derivo::lessons
