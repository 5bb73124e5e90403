#include "core/lessons/kit/writing/tree_reveal.h"

#include "core/lessons/kit/request/source_input.h"

namespace derivo::lessons {

TreeReveal::TreeReveal(ForestWriter& forest, const GrammarText& text, const ParseTree& tree,
                       const std::vector<TreeNodeId>& roots)
    : m_forest(forest), m_nodes(tree.nodes.size()), m_first(forest.content().nodes.size()) {
    for (const TreeNodeId root : roots) {
        const std::vector<TreeNodeId> order = tree.preorder(root);
        for (const TreeNodeId id : order) {
            const ParseTree::Node& node = tree.nodes[id];
            m_nodes[id] = forest.reserveNode(text(node.symbol),
                                             text.isTerminal(node.symbol) ? Forest::Shape::Leaf : Forest::Shape::Inner);
            if (text.isTerminal(node.symbol)) {
                m_yield.push_back(node.symbol);
                m_leaves.push_back(m_nodes[id]);
            }
            if (node.production.isValid() && node.children.empty()) {
                forest.adopt(m_nodes[id], forest.reserveNode(text.emptyWord(), Forest::Shape::Empty));
            }
        }
        for (const TreeNodeId id : order) {
            for (const TreeNodeId child : tree.nodes[id].children) {
                forest.adopt(m_nodes[id], m_nodes[child]);
            }
        }
    }
}

void TreeReveal::showRule(TreeNodeId node) {
    for (const NodeId child : m_forest.content().nodes[m_nodes[node]].children) {
        m_forest.reveal(child);
        m_forest.touch(child);
    }
    m_forest.reveal(m_nodes[node]);
    m_forest.touch(m_nodes[node]);
}

void TreeReveal::showAll() {
    for (const NodeId node : IdRange<NodeId>(m_first.index(), m_forest.content().nodes.size())) {
        m_forest.reveal(node);
    }
}

void TreeReveal::showLexemes(const Request& request) {
    if (request.source && m_yield == request.input) {
        for (std::size_t i = 0; i < m_leaves.size(); ++i) {
            m_forest.content().nodes[m_leaves[i]].label = tokenText(request, i);
        }
    }
}

ProductionList::ProductionList(LessonBuilder& lesson, const Grammar& grammar, const GrammarText& text, Text title)
    : TableWriter(lesson, "rules", std::move(title), Table::Style::Listing) {
    const ColumnId column = addColumn({});
    for (const ProductionId id : IdRange<ProductionId>(1, grammar.productionCount())) {
        putQuietly(addRow(Text::number(id.index())), column, text(id));
    }
}

} // namespace derivo::lessons
