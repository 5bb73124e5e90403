#include "core/lessons/topics/automata/position_tree.h"

#include "core/lessons/kit/writing/automaton_text.h"

#include <derivo/internal/formats/regex_text.h>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostPiecesOfNode = 24;

Text nullableRule(Term::Kind kind, const Text& first, const Text& second) {
    switch (kind) {
    case Term::Kind::Union:
        return Text::tr("A union is nullable if %1 or %2 is.", first, second);
    case Term::Kind::Concatenation:
        return Text::tr("A concatenation is nullable only if both %1 and %2 are.", first, second);
    case Term::Kind::Plus:
        return Text::tr("A plus reads %1 at least once, so it is nullable only if that is.", first);
    default:
        return Text::tr("Here %1 may be left out, whatever it is.", first);
    }
}

} // namespace

Text functionName(NodeFunction function) {
    if (function == NodeFunction::Nullable) {
        return Text::verbatim("nullable");
    }
    return Text::verbatim(function == NodeFunction::Firstpos ? "firstpos" : "lastpos");
}

Text positionText(StateId position) {
    return stateText(std::to_string(position.index() + 1));
}

Text positionSet(std::span<const StateId> positions) {
    std::vector<Text> members;
    for (const StateId position : positions.first(std::min(positions.size(), GrammarText::longestList))) {
        members.push_back(positionText(position));
    }
    members.push_back(positions.size() > GrammarText::longestList ? Text::sign("…") : Text());
    return positions.empty()
               ? Text::sign("∅")
               : Text::join({Text::sign("{"), Text::join(std::move(members), Text::sign(",")), Text::sign("}")});
}

PositionTree::PositionTree(const Request& request, const Regex& regex) : m_emptyWord(request.text.emptyWord()) {
    const Overloaded keep{[&](const NodeMeasured& event) { m_nodes.add({event}); },
                          [&](const FollowersAdded& event) { m_additions.push_back(event); }};
    m_positions = findFollowpos(regex, [&](const FollowposStep& step) { std::visit(keep, step); }, request.budget);
    for (const TermId leaf : m_positions.leaves) {
        m_symbols.add(term(leaf).symbols.empty() ? request.text.endMarker()
                                                 : regexText(request, m_positions.tree, leaf));
    }
    std::size_t seen = 0;
    for (const TermId id : m_nodes.ids()) {
        const Term& own = term(id);
        m_nodes[id].begin = own.parts.empty() ? seen : m_nodes[own.parts.front()].begin;
        m_nodes[id].end = seen += own.kind == Term::Kind::Symbols ? 1 : 0;
        m_nodes[id].name = spelled(id);
        if (!own.parts.empty()) {
            m_inner.push_back(id);
        }
    }
}

Text PositionTree::spelled(TermId id) const {
    std::vector<Text> parts;
    StateId position(m_nodes[id].begin);
    for (const RegexPiece& piece : piecesOf(m_positions.tree, id, mostPiecesOfNode)) {
        if (piece.role == Role::Terminal) {
            parts.push_back(m_symbols[position]);
            position = position.next();
            parts.push_back(Text::verbatim(std::to_string(position.index()), Role::Index));
        } else {
            parts.push_back(piece.text == Notation().emptyWord ? m_emptyWord : Text::verbatim(piece.text, piece.role));
        }
    }
    return Text::join(std::move(parts));
}

const StateList& PositionTree::set(TermId id, NodeFunction function) const {
    return function == NodeFunction::Firstpos ? measures(id).firstpos : measures(id).lastpos;
}

bool PositionTree::holds(TermId id, StateId position) const {
    return m_nodes[id].begin <= position.index() && position.index() < m_nodes[id].end;
}

Text PositionTree::ruleAt(TermId id, NodeFunction function) const {
    const Term& own = term(id);
    const Text& first = nameOf(own.parts.front());
    const Text& second = nameOf(own.parts.back());
    const bool isFirst = function == NodeFunction::Firstpos;
    if (function == NodeFunction::Nullable) {
        return nullableRule(own.kind, first, second);
    }
    if (own.kind == Term::Kind::Union) {
        return isFirst ? Text::tr("A word begins as one of %1 does, or as one of %2.", first, second)
                       : Text::tr("A word ends as one of %1 does, or as one of %2.", first, second);
    }
    if (own.kind != Term::Kind::Concatenation) {
        return isFirst ? Text::tr("A word begins as one of %1 does.", first)
                       : Text::tr("A word ends as one of %1 does.", first);
    }
    if (isFirst) {
        return measures(own.parts.front()).isNullable
                   ? Text::tr("As %1 is nullable, a word can begin in it or in %2.", first, second)
                   : Text::tr("As %1 is not nullable, a word must begin in it.", first);
    }
    return measures(own.parts.back()).isNullable
               ? Text::tr("As %1 is nullable, a word can end in it or in %2.", second, first)
               : Text::tr("As %1 is not nullable, a word must end in it.", second);
}

} // namespace derivo::lessons
