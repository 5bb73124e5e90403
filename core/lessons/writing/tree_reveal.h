// Parse trees that are known beforehand, and appear node by node in any order.
#pragma once

#include "core/grammar/parse_tree.h"
#include "core/lessons/writing/grammar_text.h"
#include "core/lessons/writing/pane_writers.h"
namespace derivo {

class TreeReveal {
public:
    /// The roots stand from left to right. Nothing shows yet.
    TreeReveal(ForestWriter& forest, const GrammarText& text, const ParseTree& tree,
               const std::vector<TreeNodeId>& roots);

    [[nodiscard]] NodeId nodeFor(TreeNodeId node) const { return m_nodes[node]; }
    void show(TreeNodeId node) { m_forest.reveal(m_nodes[node]); }
    /// The node with its children, or with ε.
    void showRule(TreeNodeId node);
    void showAll();

private:
    ForestWriter& m_forest;
    IdVector<TreeNodeId, NodeId> m_nodes;
    NodeId m_first;
};

/// The grammar's numbered rules, to look things up in.
class RuleList : public TableWriter {
public:
    RuleList(LessonBuilder& lesson, const Grammar& grammar, const GrammarText& text, Text title);

    void readRule(ProductionId id) const { read(RowId(id.index() - 1)); }
};

} // namespace derivo
