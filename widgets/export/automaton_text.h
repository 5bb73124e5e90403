// An automaton's names and labels as a file must have them to be read back: whole, and in quotes where a picture would
// tell them from the signs around them by their font.
#pragma once

#include "widgets/export/tabulation.h"

namespace derivo::widgets {

/// What a file must say beside the states and moves. Each is empty if it goes without saying.
struct AutomatonFacts {
    /// The symbols that no move reads.
    std::string alphabet{};
    std::string stack{};
    /// If it is not one of the usual signs.
    std::string emptyWord{};
};

/// For a graph with a `machine`.
class AutomatonSpelling {
public:
    AutomatonSpelling(const lessons::Graph& graph, lessons::StepId step);

    [[nodiscard]] const AutomatonFacts& facts() const { return m_facts; }
    /// As a label of its own, where no list or mark can be mistaken for a part of it.
    [[nodiscard]] Text nameOf(const lessons::Graph::Node& node) const;
    [[nodiscard]] std::vector<Text> labelsOf(const lessons::Graph::Edge& edge) const;

private:
    const lessons::Graph& m_graph;
    lessons::StepId m_step;
    AutomatonFacts m_facts;
};

struct FileTable {
    Tabulation cells;
    /// Lines to stand below it, such as `stack Z0`.
    std::vector<Text> notes{};
};

/// As `tabulate`, but an automaton reads back, and no other diagram can be taken for one.
FileTable tabulateForFile(const lessons::Pane& pane, lessons::Moment moment);

} // namespace derivo::widgets
