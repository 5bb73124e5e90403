// The syntax tree of an expression with all that followpos finds on it, and how its parts are written.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/automata/followpos.h>

#include <cstdint>

namespace derivo::lessons {

/// What is found at each node, in the order of the columns of their table.
enum class NodeFunction : std::uint8_t { Nullable, Firstpos, Lastpos };

/// As in the books, so it is not translated.
Text functionName(NodeFunction function);
Text positionText(StateId position);
/// {1,2}, or ∅; cut short if it is very large.
Text positionSet(std::span<const StateId> positions);

/// It owns its data, so that guides can keep it.
class PositionTree {
public:
    PositionTree(const Request& request, const Regex& regex);

    [[nodiscard]] const Positions& positions() const { return m_positions; }
    [[nodiscard]] const Term& term(TermId id) const { return m_positions.tree.terms[id]; }
    [[nodiscard]] const NodeMeasured& measures(TermId id) const { return m_nodes[id].measures; }
    /// For firstpos and lastpos.
    [[nodiscard]] const StateList& set(TermId id, NodeFunction function) const;
    [[nodiscard]] const std::vector<FollowersAdded>& additions() const { return m_additions; }
    /// Those with parts, from the leaves upwards.
    [[nodiscard]] const std::vector<TermId>& innerNodes() const { return m_inner; }
    /// Whether the position is a leaf below that node.
    [[nodiscard]] bool holds(TermId id, StateId position) const;
    [[nodiscard]] StateId endMarker() const { return StateId(m_positions.leaves.size() - 1); }

    /// Its subexpression, with each position as an index; cut short if it is long.
    [[nodiscard]] const Text& nameOf(TermId id) const { return m_nodes[id].name; }
    /// Its symbol or class, without the index.
    [[nodiscard]] const Text& symbolAt(StateId position) const { return m_symbols[position]; }
    [[nodiscard]] const Text& emptyWord() const { return m_emptyWord; }
    /// The rule for the function at that inner node, with the names of its parts.
    [[nodiscard]] Text ruleAt(TermId id, NodeFunction function) const;

private:
    struct Node {
        NodeMeasured measures;
        /// Its positions.
        std::size_t begin = 0;
        std::size_t end = 0;
        Text name{};
    };

    [[nodiscard]] Text spelled(TermId id) const;

    Positions m_positions;
    IdVector<TermId, Node> m_nodes;
    std::vector<FollowersAdded> m_additions;
    std::vector<TermId> m_inner;
    IdVector<StateId, Text> m_symbols;
    Text m_emptyWord;
};

} // namespace derivo::lessons
