// What simple precedence and operator precedence share in building their matrices.
#pragma once

#include <derivo/precedence/precedence_table.h>

namespace derivo {

/// Visits the rules, but the empty ones, of the nonterminal and of all that can stand at that edge of what it derives.
void forEachEdgeRule(const Grammar& grammar, Side side, Symbol nonterminal, const auto& visit) {
    SymbolSet seen(grammar.symbolCount());
    seen.insert(nonterminal);
    Word open{nonterminal};
    for (std::size_t next = 0; next < open.size(); ++next) {
        for (const ProductionId id : grammar.productionsOf(open[next])) {
            if (const Word& rhs = grammar[id].rhs; !rhs.empty()) {
                visit(id);
                if (const Symbol edge = side == Side::Leading ? rhs.front() : rhs.back(); seen.insert(edge)) {
                    open.push_back(edge);
                }
            }
        }
    }
}

/// For each nonterminal, what its edge rules add. `memberOf` gives that for a right side, or an invalid symbol.
template <class Step>
IdVector<Symbol, SymbolSet> collectEdgeSets(const Grammar& grammar, Side side,
                                            Symbol (*memberOf)(const Grammar&, Side, WordView),
                                            const Observer<Step>& observer, const Budget& budget) {
    IdVector<Symbol, SymbolSet> sets(grammar.symbolCount(), SymbolSet(grammar.symbolCount()));
    for (const Symbol nonterminal : grammar.nonterminals()) {
        budget.poll();
        forEachEdgeRule(grammar, side, nonterminal, [&](ProductionId id) {
            const Symbol member = memberOf(grammar, side, grammar[id].rhs);
            if (member.isValid() && sets[nonterminal].insert(member)) {
                observer.template report<EdgeSymbolAdded>(side, nonterminal, member, id);
            }
        });
    }
    return sets;
}

/// Throws LimitReached unless the budget has room for it and for the two sets of each symbol.
PrecedenceMatrix emptyPrecedenceMatrix(const Grammar& grammar, const Budget& budget);

/// Two symbols of a right side, from which relations follow.
struct RuleNeighbours {
    ProductionId production;
    Symbol left;
    Symbol right;
};

template <class Step> class RelationWriter {
public:
    RelationWriter(PrecedenceMatrix& matrix, const Observer<Step>& observer) : m_matrix(matrix), m_observer(observer) {}

    [[nodiscard]] SymbolSet only(Symbol symbol) const {
        SymbolSet set(m_matrix.size());
        set.insert(symbol);
        return set;
    }

    /// Reports those that are new.
    void relate(Symbol left, PrecedenceRelation relation, const SymbolSet& rights, const RuleNeighbours& source) const {
        SymbolSet& known = m_matrix[left].at(static_cast<std::size_t>(relation));
        if (m_observer) {
            for (const Symbol right : rights.without(known).members()) {
                m_observer.template report<RelationAdded>(left, relation, right, source.production, source.left,
                                                          source.right);
            }
        }
        known.unite(rights);
    }

private:
    PrecedenceMatrix& m_matrix;
    const Observer<Step>& m_observer;
};

/// Visits each two neighbours of each right side, with the place of the left one, and then the start symbol between its
/// two end markers.
void forEachNeighbours(const Grammar& grammar, const Budget& budget, const auto& visit) {
    for (const ProductionId id : grammar.productions()) {
        const Word& rhs = grammar[id].rhs;
        for (std::size_t i = 1; i < rhs.size(); ++i) {
            budget.poll();
            visit(RuleNeighbours{id, rhs[i - 1], rhs[i]}, i - 1);
        }
    }
    visit(RuleNeighbours{startProduction, grammar.endMarker(), grammar.start()}, 0);
    visit(RuleNeighbours{startProduction, grammar.start(), grammar.endMarker()}, 0);
}

std::vector<std::pair<Symbol, Symbol>> pairsWithSeveralRelations(const PrecedenceMatrix& matrix);

} // namespace derivo
