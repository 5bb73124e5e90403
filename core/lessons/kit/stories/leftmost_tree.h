// A leftmost derivation as it grows: its tree, and its sentential form for each row of a trace.
#pragma once

#include "core/lessons/kit/writing/parse_story.h"

namespace derivo::lessons {

class LeftmostTree {
public:
    LeftmostTree(ForestWriter& tree, const Request& request);

    /// Rewrites the leftmost open symbol.
    void expand(ProductionId id);
    /// The leftmost open symbol is a terminal, and is read.
    void match();
    /// Recovery gives it up instead.
    void abandon();

    [[nodiscard]] Text form() const { return m_request.text.concatenated({m_done.bottomFirst(), m_open.topFirst()}); }
    /// The open symbols, which are an LL parser's stack, bottom first.
    [[nodiscard]] Text openSymbols(const Notation& notation) const { return m_open.writtenIn(notation); }
    [[nodiscard]] std::optional<Symbol> nextSymbol() const;

private:
    NodeId addNode(Symbol symbol);
    std::pair<Symbol, NodeId> takeNext();

    ForestWriter& m_tree;
    const Request& m_request;
    std::vector<std::pair<Symbol, NodeId>> m_nodes;
    TextStack m_open;
    TextStack m_done;
};

} // namespace derivo::lessons
