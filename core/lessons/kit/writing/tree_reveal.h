// Parse trees that are known beforehand, and appear node by node in any order.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/grammar/parse_tree.h>

namespace derivo::lessons {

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
    /// Puts the lexemes of a source text on the leaves, if they spell the request's input.
    void showLexemes(const Request& request);

private:
    ForestWriter& m_forest;
    IdVector<TreeNodeId, NodeId> m_nodes;
    NodeId m_first;
    /// The terminals from left to right, and their nodes.
    Word m_yield;
    std::vector<NodeId> m_leaves;
};

/// The grammar's numbered rules, to look things up in.
class ProductionList : public TableWriter {
public:
    ProductionList(LessonBuilder& lesson, const Grammar& grammar, const GrammarText& text, Text title);

    void readProduction(ProductionId id) const { read(RowId(id.index() - 1)); }
};

} // namespace derivo::lessons
