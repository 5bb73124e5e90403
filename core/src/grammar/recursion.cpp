#include <derivo/grammar/recursion.h>

#include "core/src/grammar/digraph.h"

#include <derivo/grammar/properties.h>

#include <map>

namespace derivo {
namespace {

/// A step of a derivation goes from a head to a symbol of its right side. It counts for left recursion if all before
/// that symbol is nullable, and likewise for the other kinds. A nonterminal is recursive if it lies on a cycle of such
/// steps; for self-embedding, its component must also have a step with something on the left and one with something on
/// the right.
class Recursions {
public:
    Recursions(const Grammar& grammar, Recursion kind);

    [[nodiscard]] const SymbolSet& symbols() const { return m_symbols; }
    [[nodiscard]] std::vector<RulePlace> witnessFor(Symbol nonterminal) const;

private:
    static constexpr unsigned leftSide = 1;
    static constexpr unsigned rightSide = 2;

    /// Of the needed sides, those on which the rule has further symbols.
    [[nodiscard]] unsigned sidesOf(RulePlace place) const;
    [[nodiscard]] Symbol targetOf(RulePlace place) const { return m_grammar[place.production].rhs[place.position]; }
    void findRecursive(const Relation& relation);

    Grammar m_grammar;
    unsigned m_neededSides;

    IdVector<Symbol, std::vector<RulePlace>> m_places;
    SymbolSet m_symbols;
};

Recursions::Recursions(const Grammar& grammar, Recursion kind)
    : m_grammar(grammar), m_neededSides(kind == Recursion::Embedded ? leftSide | rightSide : 0),
      m_places(grammar.symbolCount()), m_symbols(grammar.symbolCount()) {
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
                m_places[grammar[id].head()].push_back({id, i});
                relation[grammar[id].head().index()].push_back(rhs[i].index());
            }
        }
    }
    findRecursive(relation);
}

/// A component is recursive if its own edges, taken together, have symbols on the sides that are needed.
void Recursions::findRecursive(const Relation& relation) {
    IdVector<Symbol, std::size_t> components(m_grammar.symbolCount());
    std::size_t number = 0;
    forEachComponent(relation, [&](std::span<const std::uint32_t> members) {
        ++number;
        for (const std::uint32_t member : members) {
            components[Symbol(member)] = number;
        }
        std::optional<unsigned> sides;
        for (const std::uint32_t member : members) {
            for (const RulePlace place : m_places[Symbol(member)]) {
                sides = components[targetOf(place)] == number ? sides.value_or(0) | sidesOf(place) : sides;
            }
        }
        if (sides == m_neededSides) {
            for (const std::uint32_t member : members) {
                m_symbols.insert(Symbol(member));
            }
        }
    });
}

unsigned Recursions::sidesOf(RulePlace place) const {
    const bool hasRight = place.position + 1 < m_grammar[place.production].rhs.size();
    return ((place.position > 0 ? leftSide : 0U) | (hasRight ? rightSide : 0U)) & m_neededSides;
}

std::vector<RulePlace> Recursions::witnessFor(Symbol nonterminal) const {
    struct Stop {
        Symbol symbol;
        unsigned sides;
        std::size_t parent;
        RulePlace by;
    };
    std::vector<Stop> visits{{nonterminal, 0, 0, {}}};
    IdVector<Symbol, unsigned> seen(m_grammar.symbolCount());
    std::size_t at = 0;
    for (; at == 0 || visits[at].symbol != nonterminal || visits[at].sides != m_neededSides; ++at) {
        for (const RulePlace place : m_places[visits[at].symbol]) {
            const unsigned sides = visits[at].sides | sidesOf(place);
            if (unsigned& mask = seen[targetOf(place)]; (mask & (1U << sides)) == 0) {
                mask |= 1U << sides;
                visits.push_back({targetOf(place), sides, at, place});
            }
        }
    }
    std::vector<RulePlace> path;
    for (; at != 0; at = visits[at].parent) {
        path.push_back(visits[at].by);
    }
    std::ranges::reverse(path);
    return path;
}

} // namespace

SymbolSet recursiveSymbols(const Grammar& grammar, Recursion kind, const Observer<RecursionStep>& observer,
                           const Budget& budget, std::size_t mostSteps) {
    const Recursions recursions(grammar, kind);
    const Word symbols = observer ? recursions.symbols().members() : Word();
    for (const Symbol symbol : std::span(symbols).first(std::min(symbols.size(), mostSteps))) {
        budget.poll();
        observer.report<RecursionFound>(symbol, recursions.witnessFor(symbol));
    }
    return recursions.symbols();
}

} // namespace derivo
