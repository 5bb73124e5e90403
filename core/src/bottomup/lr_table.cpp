#include <derivo/bottomup/lr_table.h>

#include "core/src/bottomup/collection_data.h"

#include <derivo/bottomup/lalr.h>
#include <derivo/grammar/properties.h>

#include <utility>

namespace derivo {

struct LrTableData {
    struct Reduction {
        ProductionId production;
        SymbolSet on;
    };
    struct Row {
        std::vector<Reduction> reductions;
        bool accepts = false;
        /// Both stay without room unless precedence settles something in this row.
        SymbolSet lostShifts;
        SymbolSet errors;
        ConflictCounts counts;
        bool isReachable = false;
    };

    Collection collection;
    LrMethod method;
    IdVector<StateId, Row> rows{};
    std::vector<LrCell> conflicts{};
    ConflictCounts counts{};
    ConflictCounts unreachableCounts{};
    std::vector<Resolution> resolutions{};
};

namespace {

using Row = LrTableData::Row;
using Winner = Resolution::Winner;

std::optional<Winner> winnerBetween(Precedence rule, Precedence terminal) {
    if (rule.level == 0 || terminal.level == 0) {
        return std::nullopt;
    }
    if (rule.level != terminal.level) {
        return rule.level > terminal.level ? Winner::Reduce : Winner::Shift;
    }
    switch (terminal.associativity) {
    case Associativity::Left:
        return Winner::Reduce;
    case Associativity::Right:
        return Winner::Shift;
    case Associativity::NonAssociative:
        return Winner::Neither;
    case Associativity::None:
        break;
    }
    return std::nullopt;
}

class TableBuilder {
public:
    TableBuilder(LrTableData& table, const Observer<LrTableStep>& observer)
        : m_table(table), m_data(table.collection.data()), m_grammar(m_data.grammar),
          m_alphabet(m_data.facts->alphabet()), m_observer(observer), m_everything(terminalsInUse(m_grammar)) {
        if (table.method == LrMethod::Slr) {
            m_follow = followSets(m_grammar, m_data.facts->firstSets());
        }
    }

    void addRow(StateId state, PrecedenceUse precedence) {
        Row row;
        SymbolSet shifts = enterTransitions(state);
        for (const StoredItem& stored : m_data.states[state].complete) {
            if (stored.item.production == startProduction) {
                row.accepts = true;
                shifts.insert(m_alphabet.endMarker());
                m_observer.report<ActionEntered>(LrCell{state, m_alphabet.endMarker()}, Action::accept());
            } else {
                enterReduction(state, stored, row);
            }
        }
        if (precedence == PrecedenceUse::Apply) {
            for (LrTableData::Reduction& reduction : row.reductions) {
                resolve(state, reduction, shifts, row);
            }
        }
        countConflicts(state, shifts, row);
        m_table.rows.add(std::move(row));
    }

private:
    [[nodiscard]] SymbolSet enterTransitions(StateId state) const {
        SymbolSet shifts(m_alphabet.size());
        for (const Transition& transition : m_table.collection.transitions(state)) {
            if (m_grammar.isNonterminal(transition.on)) {
                m_observer.report<GotoEntered>(state, transition);
            } else if (m_alphabet.k() == 1) {
                shifts.insert(transition.on);
                m_observer.report<ActionEntered>(LrCell{state, transition.on}, Action::shift(transition.to));
            } else {
                shifts.unite(m_data.pool[m_data.shiftsInto[transition.to]]);
                report(state, m_data.pool[m_data.shiftsInto[transition.to]], Action::shift(transition.to));
            }
        }
        return shifts;
    }

    void report(StateId state, const SymbolSet& lookaheads, Action action) const {
        if (m_observer) {
            for (const LookaheadSymbol lookahead : lookaheads.members()) {
                m_observer.report<ActionEntered>(LrCell{state, lookahead}, action);
            }
        }
    }

    [[nodiscard]] const SymbolSet& terminalsFor(const StoredItem& stored) const {
        if (m_table.method == LrMethod::Slr) {
            return m_follow[m_grammar[stored.item.production].head()];
        }
        return m_table.method == LrMethod::Lr0 ? m_everything : m_data.pool[stored.lookaheads];
    }

    void enterReduction(StateId state, const StoredItem& stored, Row& row) const {
        row.reductions.push_back({stored.item.production, terminalsFor(stored)});
        report(state, row.reductions.back().on, Action::reduce(stored.item.production));
    }

    /// As in Bison, a shift that has lost to one reduction is not held against the next.
    void resolve(StateId state, LrTableData::Reduction& reduction, SymbolSet& shifts, Row& row) {
        const auto lender = m_grammar.precedenceSymbol(reduction.production);
        if (!lender || m_grammar.precedence(*lender).level == 0) {
            return;
        }
        for (const Symbol terminal : reduction.on.commonWith(shifts).members()) {
            const auto winner =
                winnerBetween(m_grammar.precedence(*lender), m_grammar.precedence(m_alphabet.word(terminal).front()));
            if (!winner) {
                continue;
            }
            if (*winner != Winner::Reduce) {
                reduction.on.erase(terminal);
            }
            if (*winner != Winner::Shift) {
                shifts.erase(terminal);
                insertWithRoom(*winner == Winner::Reduce ? row.lostShifts : row.errors, terminal);
            }
            m_table.resolutions.push_back({{state, terminal}, reduction.production, *winner});
            m_observer.report<Resolution>(m_table.resolutions.back());
        }
    }

    void insertWithRoom(SymbolSet& set, Symbol terminal) const {
        if (set.empty()) {
            set = SymbolSet(m_alphabet.size());
        }
        set.insert(terminal);
    }

    void countConflicts(StateId state, const SymbolSet& shifts, Row& row) {
        if (row.reductions.empty() || (row.reductions.size() == 1 && !row.reductions.front().on.intersects(shifts))) {
            return;
        }
        SymbolSet reduced(m_alphabet.size());
        SymbolSet clashing = reduced;
        for (const LrTableData::Reduction& reduction : row.reductions) {
            const SymbolSet again = reduction.on.commonWith(reduced);
            row.counts.reduceReduce += again.size();
            clashing.unite(again);
            reduced.unite(reduction.on);
        }
        const SymbolSet both = reduced.commonWith(shifts);
        row.counts.shiftReduce += both.size();
        clashing.unite(both);
        for (const Symbol terminal : clashing.without(row.errors).members()) {
            m_table.conflicts.push_back({state, terminal});
        }
    }

    LrTableData& m_table;
    const CollectionData& m_data;
    const Grammar& m_grammar;
    const LookaheadAlphabet& m_alphabet;
    const Observer<LrTableStep>& m_observer;
    SymbolSet m_everything;
    IdVector<Symbol, SymbolSet> m_follow;
};

bool isShiftRemoved(const CollectionData& data, const Row& row, Transition transition) {
    if (data.shiftsInto.empty()) {
        return row.lostShifts.contains(transition.on) || row.errors.contains(transition.on);
    }
    return data.grammar.isTerminal(transition.on) &&
           data.pool[data.shiftsInto[transition.to]].without(row.lostShifts).without(row.errors).empty();
}

/// As in Bison, every goto of a reachable state is followed, whether or not a reduction is left that leads to it.
void markReachableRows(LrTableData& table) {
    std::vector<StateId> open{StateId(0)};
    table.rows[open.front()].isReachable = true;
    while (!open.empty()) {
        const StateId state = open.back();
        open.pop_back();
        const Row& row = table.rows[state];
        for (const Transition& transition : table.collection.transitions(state)) {
            if (!table.rows[transition.to].isReachable && !isShiftRemoved(table.collection.data(), row, transition)) {
                table.rows[transition.to].isReachable = true;
                open.push_back(transition.to);
            }
        }
    }
}

void sumConflicts(LrTableData& table) {
    const auto add = [](ConflictCounts& sum, ConflictCounts more) {
        sum.shiftReduce += more.shiftReduce;
        sum.reduceReduce += more.reduceReduce;
    };
    for (const Row& row : table.rows) {
        add(table.counts, row.counts);
        if (!row.isReachable) {
            add(table.unreachableCounts, row.counts);
        }
    }
}

} // namespace

const Collection& LrTable::collection() const {
    return m_data->collection;
}

LrMethod LrTable::method() const {
    return m_data->method;
}

std::vector<Action> LrTable::actions(LrCell cell) const {
    std::vector<Action> found;
    actions(cell, found);
    return found;
}

void LrTable::actions(LrCell cell, std::vector<Action>& found) const {
    const Row& row = m_data->rows[cell.state];
    found.clear();
    if (row.errors.contains(cell.terminal)) {
        return;
    }
    if (!row.lostShifts.contains(cell.terminal)) {
        if (const StateId next = collection().shiftTarget(cell.state, cell.terminal); next.isValid()) {
            found.push_back(Action::shift(next));
        } else if (row.accepts && cell.terminal == lookaheads().endMarker()) {
            found.push_back(Action::accept());
        }
    }
    for (const LrTableData::Reduction& reduction : row.reductions) {
        if (reduction.on.contains(cell.terminal)) {
            found.push_back(Action::reduce(reduction.production));
        }
    }
}

std::span<const LrCell> LrTable::conflicts() const {
    return m_data->conflicts;
}

ConflictCounts LrTable::conflictCounts() const {
    return m_data->counts;
}

bool LrTable::isReachable(StateId state) const {
    return m_data->rows[state].isReachable;
}

ConflictCounts LrTable::unreachableConflictCounts() const {
    return m_data->unreachableCounts;
}

std::span<const Resolution> LrTable::resolutions() const {
    return m_data->resolutions;
}

Collection collectionFor(const Grammar& grammar, LrMethod method, const Budget& budget) {
    const Collection collection =
        buildCollection(grammar, method >= LrMethod::Lr1 ? ItemKind::Lr1 : ItemKind::Lr0, {}, budget);
    return method == LrMethod::Lalr ? addLookaheads(collection, {}, budget) : collection;
}

LrTable buildLrTable(const Collection& collection, LrMethod method, const Observer<LrTableStep>& observer,
                     const Budget& budget, PrecedenceUse precedence) {
    if (method >= LrMethod::Lalr && !collection.hasLookaheads()) {
        throw std::invalid_argument("this method needs a collection with lookaheads");
    }
    if (collection.lookaheads().k() > 1) {
        if (method != LrMethod::LrK) {
            throw std::invalid_argument("this method takes one terminal of lookahead");
        }
        budget.check(Limit::Words, wordsLike(collection.states().size(), collection.lookaheads()));
    }
    auto table = std::make_shared<LrTableData>(LrTableData{.collection = collection, .method = method});
    TableBuilder builder(*table, observer);
    for (const StateId state : collection.states()) {
        budget.poll();
        builder.addRow(state, precedence);
    }
    markReachableRows(*table);
    sumConflicts(*table);
    return LrTable(std::move(table));
}

} // namespace derivo
