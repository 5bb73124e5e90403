#include <derivo/precedence/precedence_table.h>

#include <derivo/grammar/properties.h>

#include <map>

namespace derivo {
namespace {

using enum PrecedenceRelation;

SymbolSet edgeSymbols(const Grammar& grammar, Side side, Symbol nonterminal, const Observer<PrecedenceStep>& observer) {
    SymbolSet members(grammar.symbolCount());
    Word open{nonterminal};
    for (std::size_t next = 0; next < open.size(); ++next) {
        for (const ProductionId id : grammar.productionsOf(open[next])) {
            const Word& rhs = grammar[id].rhs;
            if (rhs.empty()) {
                continue;
            }
            const Symbol member = side == Side::Leading ? rhs.front() : rhs.back();
            if (members.insert(member)) {
                observer.report<EdgeSymbolAdded>(side, nonterminal, member, id);
                open.push_back(member);
            }
        }
    }
    return members;
}

class MatrixBuilder {
public:
    MatrixBuilder(PrecedenceTable& table, const Observer<PrecedenceStep>& observer)
        : m_table(table), m_observer(observer), m_terminals(table.grammar.symbolCount()) {
        for (const Symbol terminal : table.grammar.terminalsAndEnd()) {
            m_terminals.insert(terminal);
        }
    }

    void addNeighbours(ProductionId id, Symbol x, Symbol y) {
        m_source = {id, x, y};
        if (id != startProduction) {
            relate(x, Equal, only(y));
        }
        relate(x, Less, m_table.leading[y]);
        const SymbolSet next = m_table.grammar.isTerminal(y) ? only(y) : m_table.leading[y].commonWith(m_terminals);
        for (const Symbol last : m_table.trailing[x].members()) {
            relate(last, Greater, next);
        }
    }

private:
    struct Source {
        ProductionId production;
        Symbol left;
        Symbol right;
    };

    [[nodiscard]] SymbolSet only(Symbol symbol) const {
        SymbolSet set(m_table.grammar.symbolCount());
        set.insert(symbol);
        return set;
    }

    void relate(Symbol left, PrecedenceRelation relation, const SymbolSet& rights) {
        SymbolSet& known = m_table.matrix[left].at(static_cast<std::size_t>(relation));
        if (m_observer) {
            for (const Symbol right : rights.without(known).members()) {
                m_observer.report<RelationAdded>(left, relation, right, m_source.production, m_source.left,
                                                 m_source.right);
            }
        }
        known.unite(rights);
    }

    PrecedenceTable& m_table;
    const Observer<PrecedenceStep>& m_observer;
    SymbolSet m_terminals;
    Source m_source;
};

void fillMatrix(PrecedenceTable& table, const Observer<PrecedenceStep>& observer, const Budget& budget) {
    const Grammar& grammar = table.grammar;
    MatrixBuilder builder(table, observer);
    for (const ProductionId id : grammar.productions()) {
        const Word& rhs = grammar[id].rhs;
        for (std::size_t i = 1; i < rhs.size(); ++i) {
            budget.poll();
            builder.addNeighbours(id, rhs[i - 1], rhs[i]);
        }
    }
    builder.addNeighbours(startProduction, grammar.endMarker(), grammar.start());
    builder.addNeighbours(startProduction, grammar.start(), grammar.endMarker());
}

PrecedenceViolations findViolations(const PrecedenceTable& table) {
    const Grammar& grammar = table.grammar;
    PrecedenceViolations found;
    std::map<Word, ProductionId> byRightSide;
    for (const ProductionId id : grammar.productions()) {
        const Word& rhs = grammar[id].rhs;
        if (const auto [earlier, isNew] = byRightSide.try_emplace(rhs, id); !isNew) {
            found.equalRightSides.emplace_back(earlier->second, id);
        }
        if (std::ranges::count(rhs, grammar.start()) > 0) {
            found.startOnRightSide.push_back(id);
        }
        if (rhs.empty()) {
            found.emptyProductions.push_back(id);
        }
    }
    found.cycles = cyclicSymbols(grammar).members();
    for (const Symbol left : table.matrix.ids()) {
        const auto& [less, equal, greater] = table.matrix[left];
        SymbolSet twice = less.commonWith(equal);
        twice.unite(less.commonWith(greater));
        twice.unite(equal.commonWith(greater));
        for (const Symbol right : twice.members()) {
            found.conflictingPairs.emplace_back(left, right);
        }
    }
    return found;
}

} // namespace

bool PrecedenceViolations::none() const {
    return equalRightSides.empty() && startOnRightSide.empty() && cycles.empty() && emptyProductions.empty() &&
           conflictingPairs.empty();
}

std::vector<PrecedenceRelation> PrecedenceTable::between(Symbol left, Symbol right) const {
    std::vector<PrecedenceRelation> relations;
    for (const PrecedenceRelation relation : {Less, Equal, Greater}) {
        if (matrix[left].at(static_cast<std::size_t>(relation)).contains(right)) {
            relations.push_back(relation);
        }
    }
    return relations;
}

PrecedenceTable buildPrecedenceTable(const Grammar& grammar, const Observer<PrecedenceStep>& observer,
                                     const Budget& budget) {
    const std::size_t size = grammar.symbolCount();
    // Five sets a symbol, counted in blocks of 256 bits.
    budget.check(Limit::Cells, 5 * size * size / 256);
    const SymbolSet none(size);
    const IdVector<Symbol, SymbolSet> blank(size, none);
    PrecedenceTable table{withoutUselessRules(grammar),
                          blank,
                          blank,
                          IdVector<Symbol, std::array<SymbolSet, 3>>(size, {none, none, none}),
                          {}};
    for (const Side side : {Side::Leading, Side::Trailing}) {
        for (const Symbol nonterminal : grammar.nonterminals()) {
            budget.poll();
            (side == Side::Leading ? table.leading : table.trailing)[nonterminal] =
                edgeSymbols(table.grammar, side, nonterminal, observer);
        }
    }
    fillMatrix(table, observer, budget);
    table.violations = findViolations(table);
    return table;
}

} // namespace derivo
