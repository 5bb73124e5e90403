#include "core/lessons/kit/writing/reduction_forest.h"

namespace derivo::lessons {

ReductionForest::ReductionForest(ForestWriter& forest, const Request& request) : m_forest(forest), m_request(request) {
    forest.content().growsUpwards = true;
}

void ReductionForest::shift(Symbol terminal, bool wasInserted) {
    m_roots.push_back(m_forest.addNode(m_request.text(terminal), Forest::Shape::Leaf));
    if (wasInserted) {
        m_forest.flag(m_roots.back(), Tone::Bad);
    } else {
        m_forest.markRead(m_roots.back());
    }
}

void ReductionForest::reduce(ProductionId id) {
    const Production& rule = m_request.grammar[id];
    if (rule.rhs.empty()) {
        m_roots.push_back(m_forest.addNode(m_request.text.emptyWord(), Forest::Shape::Empty));
    }
    const std::size_t count = std::max<std::size_t>(rule.rhs.size(), 1);
    const NodeId parent = m_forest.addNode(m_request.text(rule.head()), Forest::Shape::Inner);
    for (const NodeId child : std::span(m_roots).last(count)) {
        m_forest.adopt(parent, child);
        m_forest.read(child);
    }
    m_roots.resize(m_roots.size() - count);
    m_roots.push_back(parent);
}

void ReductionForest::discard() {
    m_forest.flag(m_roots.back(), Tone::Faded);
    m_roots.pop_back();
}

} // namespace derivo::lessons
