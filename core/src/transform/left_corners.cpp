#include "core/src/transform/left_corners.h"

#include "core/src/grammar/digraph.h"

#include <derivo/grammar/properties.h>

namespace derivo {
namespace {

/// A shortest one, found breadth first.
std::vector<Rule> cycleThrough(const WorkingGrammar& grammar, const LeftCorners& corners, Symbol origin) {
    std::map<Symbol, Rule> reachedBy;
    Word open{origin};
    for (std::size_t next = 0; !reachedBy.contains(origin); ++next) {
        const Symbol head = open[next];
        for (const Word& rhs : grammar[head]) {
            for (const Symbol corner : corners.cornersOf(rhs)) {
                if (corners.areTogether(corner, origin) && reachedBy.try_emplace(corner, Rule{head, rhs}).second) {
                    open.push_back(corner);
                }
            }
        }
    }
    std::vector<Rule> cycle{reachedBy.at(origin)};
    while (cycle.back().head != origin) {
        cycle.push_back(reachedBy.at(cycle.back().head));
    }
    std::ranges::reverse(cycle);
    return cycle;
}

} // namespace

LeftCorners::LeftCorners(const WorkingGrammar& grammar) : m_components(grammar.symbolCount()) {
    const Grammar snapshot = grammar.snapshot();
    m_nullable = nullableSymbols(snapshot);
    m_recursive = leftRecursiveSymbols(snapshot);
    Relation startsWith(grammar.symbolCount());
    for (const ProductionId id : snapshot.productions()) {
        for (const Symbol corner : cornersOf(snapshot[id].rhs)) {
            startsWith[snapshot[id].head().index()].push_back(corner.index());
        }
    }
    std::size_t number = 0;
    forEachComponent(startsWith, [&](std::span<const std::uint32_t> members) {
        ++number;
        for (const std::uint32_t member : members) {
            m_components[Symbol(member)] = number;
            if (!grammar[Symbol(member)].empty()) {
                m_order.emplace_back(member);
            }
        }
    });
    std::ranges::reverse(m_order);
}

WordView LeftCorners::cornersOf(WordView rhs) const {
    return leftCornersOf(rhs, m_nullable);
}

bool LeftCorners::areTogether(Symbol left, Symbol right) const {
    return std::max(left, right).index() < m_components.size() && m_components[left] == m_components[right];
}

bool findNumbering(const WorkingGrammar& grammar) {
    const LeftCorners corners(grammar);
    for (std::size_t number = corners.order().size(); number > 0; --number) {
        const Symbol nonterminal = corners.order()[number - 1];
        if (corners.recursive().contains(nonterminal)) {
            const Word all = grammar.nonterminals();
            const Symbol first =
                *std::ranges::find_if(all, [&](Symbol each) { return corners.areTogether(each, nonterminal); });
            grammar.observer().report<CycleFound>(cycleThrough(grammar, corners, first));
            return false;
        }
        grammar.observer().report<Numbered>(nonterminal, number);
    }
    return true;
}

} // namespace derivo
