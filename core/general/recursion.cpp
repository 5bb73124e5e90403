#include "core/general/recursion.h"

#include "core/grammar/digraph.h"
#include "core/grammar/properties.h"

#include <map>
namespace derivo {

Recursions::Recursions(const Grammar& grammar, Recursion kind)
    : m_grammar(grammar), m_neededSides(kind == Recursion::Embedded ? 3 : 0), m_descents(grammar.symbolCount()),
      m_symbols(grammar.symbolCount()) {
    const SymbolSet nullable = nullableSymbols(grammar);
    const auto lasts = [&](Symbol symbol) { return !nullable.contains(symbol); };
    Relation relation(grammar.symbolCount());
    for (const ProductionId id : grammar.productions()) {
        const Word& rhs = grammar[id].rhs;
        const bool clearsLeft = kind == Recursion::Left || kind == Recursion::Cycle;
        const bool clearsRight = kind == Recursion::Right || kind == Recursion::Cycle;
        const auto last = std::ranges::find_if(rhs, lasts) - rhs.begin();
        const auto first = rhs.rend() - std::ranges::find_if(rhs.rbegin(), rhs.rend(), lasts) - 1;
        for (std::size_t i = 0; i < rhs.size(); ++i) {
            if ((!clearsLeft || std::cmp_less_equal(i, last)) && (!clearsRight || std::cmp_greater_equal(i, first))) {
                m_descents[grammar[id].head()].push_back({id, i});
                relation[grammar[id].head().index()].push_back(rhs[i].index());
            }
        }
    }

    IdVector<Symbol, std::size_t> components(grammar.symbolCount());
    std::size_t number = 0;
    forEachComponent(relation, [&](std::span<const std::uint32_t> members) {
        ++number;
        std::ranges::for_each(members, [&](std::uint32_t member) { components[Symbol(member)] = number; });
        std::optional<unsigned> sides;
        for (const std::uint32_t member : members) {
            for (const Descent descent : m_descents[Symbol(member)]) {
                sides = components[targetOf(descent)] == number ? sides.value_or(0) | sidesOf(descent) : sides;
            }
        }
        if (sides == m_neededSides) {
            std::ranges::for_each(members, [&](std::uint32_t member) { m_symbols.insert(Symbol(member)); });
        }
    });
}

unsigned Recursions::sidesOf(Descent descent) const {
    const bool hasRight = descent.position + 1 < m_grammar[descent.production].rhs.size();
    return ((descent.position > 0 ? 1U : 0U) | (hasRight ? 2U : 0U)) & m_neededSides;
}

std::vector<Descent> Recursions::witnessFor(Symbol nonterminal) const {
    struct Stop {
        Symbol symbol;
        unsigned sides;
        std::size_t parent;
        Descent by;
    };
    std::vector<Stop> visits{{nonterminal, 0, 0, {}}};
    IdVector<Symbol, unsigned> seen(m_grammar.symbolCount());
    std::size_t at = 0;
    for (; at == 0 || visits[at].symbol != nonterminal || visits[at].sides != m_neededSides; ++at) {
        for (const Descent descent : m_descents[visits[at].symbol]) {
            const unsigned sides = visits[at].sides | sidesOf(descent);
            if (unsigned& mask = seen[targetOf(descent)]; (mask & (1U << sides)) == 0) {
                mask |= 1U << sides;
                visits.push_back({targetOf(descent), sides, at, descent});
            }
        }
    }
    std::vector<Descent> path;
    for (; at != 0; at = visits[at].parent) {
        path.push_back(visits[at].by);
    }
    std::ranges::reverse(path);
    return path;
}

} // namespace derivo
