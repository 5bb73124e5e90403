#include "core/src/bottomup/closure.h"
#include "core/src/bottomup/kernel_index.h"

#include <derivo/grammar/properties.h>

#include <algorithm>
#include <map>
#include <set>

namespace derivo {
namespace {

enum class Treatment : std::uint8_t { Again, First };

class CollectionBuilder {
public:
    CollectionBuilder(CollectionData& data, ItemKind kind, const Observer<CollectionStep>& observer,
                      const Budget& budget)
        : m_data(data), m_alphabet(data.facts->alphabet()), m_kind(kind), m_observer(observer), m_budget(budget),
          m_closure(data, observer), m_index(data, kind == ItemKind::Lr1), m_moved(data.grammar.symbolCount()),
          m_targets(data.grammar.symbolCount()), m_symbolSet(data.grammar.symbolCount()),
          m_unlike(data.grammar.symbolCount()) {}

    void run() {
        SymbolSet end(m_alphabet.size());
        if (m_data.hasLookaheads) {
            end.insert(m_alphabet.endMarker());
        }
        m_data.states.add({{{{startProduction, 0}, m_data.pool.intern(end)}}, {}});
        for (m_newest = StateId(0); m_newest.index() < m_data.states.size(); m_newest = m_newest.next()) {
            m_transitions.add({});
            treat(m_newest, Treatment::First);
            if (m_alphabet.k() > 1) {
                noteShiftsInto(m_newest);
                checkCostOf(m_newest);
            }
            while (!m_stale.empty()) {
                treat(m_stale.extract(m_stale.begin()).value(), Treatment::Again);
            }
        }
        m_data.transitions = std::make_shared<const TransitionRows>(std::move(m_transitions));
    }

private:
    void treat(StateId state, Treatment visit) {
        m_budget.check(Limit::States, m_data.states.size());
        m_observer.report<StateTreated>(state, visit == Treatment::Again);
        m_closure.close(state);
        const StateId twin = findTwin(state);
        moveDots(state, twin);
        for (const Symbol symbol : m_symbols) {
            m_targets[symbol] = findSuccessor(state, symbol);
            m_moved[symbol].clear();
        }
        store(state, twin);
    }

    /// They depend on the kernel alone, so they are the same from each state that leads here.
    void noteShiftsInto(StateId state) {
        SymbolSet shifts(m_alphabet.size());
        for (const StoredItem& stored : m_data.states[state].kernel) {
            const Item before{stored.item.production, stored.item.dot - 1};
            if (stored.item.dot > 0 && m_data.grammar.isTerminal(m_data.facts->afterDot(before))) {
                m_data.facts->addFirst(before, m_data.pool[stored.lookaheads], shifts);
                m_work += m_data.facts->workFor(before, m_data.pool[stored.lookaheads]);
            }
        }
        m_data.shiftsInto.add(m_data.pool.intern(shifts));
    }

    /// With long lookaheads one state can cost so much that the limit on their number is no guard.
    void checkCostOf(StateId state) {
        for (const StoredItem& stored : m_data.states[state].kernel) {
            m_work += m_data.facts->workFor(stored.item, m_data.pool[stored.lookaheads]);
        }
        for (const Symbol nonterminal : m_closure.nonterminals()) {
            for (const ProductionId id : m_data.facts->rulesStartingWithNonterminal(nonterminal)) {
                m_work += m_data.facts->workFor({id, 0}, m_closure.lookaheadsOf(nonterminal));
            }
        }
        m_budget.check(Limit::Work, m_work);
        m_budget.check(Limit::Words, wordsLike(m_data.pool.size(), m_alphabet));
    }

    /// An earlier LR(0) state whose closure adds the same items, if there is one. The two have the same transition on
    /// any symbol that neither kernel has after a dot; `m_unlike` gets the others. In a language with hundreds of
    /// keywords that spares most of the work. An observer is told of every move, so it gets no twin.
    StateId findTwin(StateId state) {
        if (m_data.hasLookaheads || m_observer || m_closure.nonterminals().empty()) {
            return {};
        }
        const auto [first, isNew] = m_firstWithClosure.try_emplace(
            Word(m_closure.nonterminals().begin(), m_closure.nonterminals().end()), state);
        m_unlike.clear();
        for (const StateId each : {state, first->second}) {
            for (const StoredItem& stored : m_data.states[each].kernel) {
                if (const Symbol next = m_data.facts->afterDot(stored.item); next.isValid()) {
                    m_unlike.insert(next);
                }
            }
        }
        return isNew ? StateId() : first->second;
    }

    /// Sorts the state's items by the symbol after the dot, with the dot moved over it. Those whose
    /// move the twin has made already are left out.
    void moveDots(StateId state, StateId twin) {
        m_symbols.clear();
        m_symbolSet.clear();
        m_complete.clear();
        for (const StoredItem& stored : m_data.states[state].kernel) {
            moveDot(stored);
        }
        for (const Symbol nonterminal : m_closure.nonterminals()) {
            const LookaheadId lookaheads =
                m_data.hasLookaheads ? m_data.pool.intern(m_closure.lookaheadsOf(nonterminal)) : LookaheadPool::none;
            for (const ProductionId id : m_data.grammar.productionsOf(nonterminal)) {
                const Symbol first = m_data.facts->afterDot({id, 0});
                if (!twin.isValid() || !first.isValid() || m_unlike.contains(first)) {
                    moveDot({{id, 0}, lookaheads});
                }
            }
        }
    }

    void moveDot(const StoredItem& stored) {
        const Symbol next = m_data.facts->afterDot(stored.item);
        if (!next.isValid()) {
            m_complete.push_back(stored);
            return;
        }
        if (m_symbolSet.insert(next)) {
            m_symbols.push_back(next);
        }
        m_moved[next].push_back({{stored.item.production, stored.item.dot + 1}, stored.lookaheads});
    }

    StateId findSuccessor(StateId from, Symbol symbol) {
        const std::vector<StoredItem>& kernel = m_moved[symbol];
        const StateId fresh(m_data.states.size());
        const StateId to = m_index.findOrClaim(kernel, fresh);
        if (to == fresh) {
            m_data.states.add({kernel, {}});
        } else if (m_kind == ItemKind::Propagated) {
            mergeInto(to, kernel);
        }
        if (m_observer) {
            m_observer.report<StateFound>(from, symbol, to, to == fresh, m_data.unpack(kernel));
        }
        return to;
    }

    void mergeInto(StateId state, std::span<const StoredItem> kernel) {
        for (StoredItem& known : m_data.states[state].kernel) {
            const LookaheadId more = std::ranges::find(kernel, known.item, &StoredItem::item)->lookaheads;
            const LookaheadId both = m_data.pool.unite(known.lookaheads, more);
            if (std::exchange(known.lookaheads, both) != both && state <= m_newest) {
                m_stale.insert(state);
            }
        }
    }

    /// All three are sorted by symbol.
    [[nodiscard]] std::vector<Transition> withSharedMoves(const std::vector<Transition>& own,
                                                          const std::vector<Transition>& ofTwin) const {
        std::vector<Transition> row;
        row.reserve(own.size() + ofTwin.size());
        auto next = own.begin();
        for (const Transition shared : ofTwin) {
            for (; next != own.end() && next->on < shared.on; ++next) {
                row.push_back(*next);
            }
            if (!m_unlike.contains(shared.on)) {
                row.push_back(shared);
            }
        }
        row.insert(row.end(), next, own.end());
        return row;
    }

    void store(StateId state, StateId twin) {
        std::vector<Transition>& row = m_transitions[state];
        row.clear();
        row.reserve(m_symbols.size());
        for (const Symbol symbol : m_symbolSet.members()) {
            row.push_back({symbol, m_targets[symbol]});
        }
        if (twin.isValid()) {
            row = withSharedMoves(row, m_transitions[twin]);
        }
        std::ranges::sort(m_complete, {}, &StoredItem::item);
        m_data.states[state].complete = m_complete;
    }

    CollectionData& m_data;
    const LookaheadAlphabet& m_alphabet;
    ItemKind m_kind;
    const Observer<CollectionStep>& m_observer;
    const Budget& m_budget;
    Closure m_closure;
    KernelIndex m_index;
    TransitionRows m_transitions;
    StateId m_newest;
    std::size_t m_work = 0;
    /// Treated states whose kernels have gained lookaheads since.
    std::set<StateId> m_stale;

    IdVector<Symbol, std::vector<StoredItem>> m_moved;
    IdVector<Symbol, StateId> m_targets;
    Word m_symbols;
    SymbolSet m_symbolSet;
    SymbolSet m_unlike;
    /// By the nonterminals that its closure expands, in their order.
    std::map<Word, StateId> m_firstWithClosure;
    std::vector<StoredItem> m_complete;
};

/// The items and the table repeat these words many times over, so the sets get only a share of the limit. That ends a
/// hopeless k early.
LookaheadSets setsForItems(const Grammar& grammar, std::size_t k, const Budget& budget) {
    constexpr std::size_t share = 10;
    Limits limits = budget.limits();
    limits.words /= share;
    try {
        return computeSets(grammar, k, {}, budget.with(limits), SetKind::Follow);
    } catch (const LimitReached& reached) {
        throw LimitReached(reached.limit(), budget.limits().of(reached.limit()));
    }
}

Collection collectionOver(const Grammar& useful, ItemFacts facts, ItemKind kind,
                          const Observer<CollectionStep>& observer, const Budget& budget) {
    const auto shared = std::make_shared<const ItemFacts>(std::move(facts));
    auto data = std::make_shared<CollectionData>(
        CollectionData{useful, shared, kind != ItemKind::Lr0, LookaheadPool(shared->alphabet())});
    CollectionBuilder(*data, kind, observer, budget).run();
    return Collection(std::move(data));
}

} // namespace

Collection buildCollection(const Grammar& grammar, ItemKind kind, const Observer<CollectionStep>& observer,
                           const Budget& budget) {
    const Grammar useful = withoutUselessRules(grammar);
    return collectionOver(useful, ItemFacts(useful), kind, observer, budget);
}

Collection buildLrkCollection(const Grammar& grammar, std::size_t k, const Observer<CollectionStep>& observer,
                              const Budget& budget) {
    if (k == 1) {
        return buildCollection(grammar, ItemKind::Lr1, observer, budget);
    }
    const Grammar useful = withoutUselessRules(grammar);
    ItemFacts facts(useful, setsForItems(useful, k, budget), budget);
    return collectionOver(useful, std::move(facts), ItemKind::Lr1, observer, budget);
}

} // namespace derivo
