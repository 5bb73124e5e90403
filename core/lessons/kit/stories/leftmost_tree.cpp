#include "core/lessons/kit/stories/leftmost_tree.h"

namespace derivo::lessons {

LeftmostTree::LeftmostTree(ForestWriter& tree, const Request& request)
    : m_tree(tree), m_request(request), m_open(request.text.gap()), m_done(request.text.gap()) {
    const Symbol start = request.grammar.start();
    m_nodes.emplace_back(start, addNode(start));
    m_open.push(request.text(start));
}

NodeId LeftmostTree::addNode(Symbol symbol) {
    return m_tree.addNode(m_request.text(symbol),
                          m_request.grammar.isTerminal(symbol) ? Forest::Shape::Leaf : Forest::Shape::Inner);
}

std::pair<Symbol, NodeId> LeftmostTree::takeNext() {
    const auto next = m_nodes.back();
    m_nodes.pop_back();
    m_open.pop();
    return next;
}

void LeftmostTree::expand(ProductionId id) {
    const NodeId parent = takeNext().second;
    const Word& rhs = m_request.grammar[id].rhs;
    if (rhs.empty()) {
        m_tree.adopt(parent, m_tree.addNode(m_request.text.emptyWord(), Forest::Shape::Empty));
    }
    for (const Symbol symbol : rhs) {
        m_tree.adopt(parent, addNode(symbol));
    }
    for (std::size_t i = rhs.size(); i-- > 0;) {
        m_nodes.emplace_back(rhs[i], m_tree.content().nodes[parent].children[i]);
        m_open.push(m_request.text(rhs[i]));
    }
    m_tree.touch(parent);
}

void LeftmostTree::match() {
    const auto [terminal, leaf] = takeNext();
    m_tree.markRead(leaf);
    m_done.push(m_request.text(terminal));
}

void LeftmostTree::abandon() {
    const auto [symbol, node] = takeNext();
    m_tree.flag(node, Tone::Bad);
    m_done.push(m_request.text(symbol).emphasised(Emphasis::Wrong));
}

std::optional<Symbol> LeftmostTree::nextSymbol() const {
    return m_nodes.empty() ? std::nullopt : std::optional(m_nodes.back().first);
}

} // namespace derivo::lessons
