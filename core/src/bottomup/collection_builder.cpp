#include "core/src/bottomup/closure.h"
#include "core/src/bottomup/kernel_index.h"

#include <derivo/grammar/properties.h>

#include <set>

namespace derivo {
namespace {

enum class Treatment : std::uint8_t { Again, First };

class CollectionBuilder {
public:
    CollectionBuilder(CollectionData& data, ItemKind kind, const Observer<CollectionStep>& observer,
                      const Budget& budget)
        : m_data(data), m_kind(kind), m_observer(observer), m_budget(budget), m_closure(data, observer),
          m_index(data, kind == ItemKind::Lr1), m_moved(data.grammar.symbolCount()),
          m_targets(data.grammar.symbolCount()), m_symbolSet(data.grammar.symbolCount()) {}

    void run() {
        SymbolSet end(m_data.grammar.terminalCount());
        if (m_data.hasLookaheads) {
            end.insert(m_data.grammar.endMarker());
        }
        m_data.states.add({{{{startProduction, 0}, m_data.pool.intern(end)}}, {}});
        for (m_newest = StateId(0); m_newest.index() < m_data.states.size(); m_newest = m_newest.next()) {
            m_transitions.add({});
            treat(m_newest, Treatment::First);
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
        moveDots(state);
        for (const Symbol symbol : m_symbols) {
            m_targets[symbol] = findSuccessor(state, symbol);
            m_moved[symbol].clear();
        }
        store(state);
    }

    /// Sorts the state's items by the symbol after the dot, with the dot moved over it.
    void moveDots(StateId state) {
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
                moveDot({{id, 0}, lookaheads});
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

    void store(StateId state) {
        std::vector<Transition>& row = m_transitions[state];
        row.clear();
        row.reserve(m_symbols.size());
        for (const Symbol symbol : m_symbolSet.members()) {
            row.push_back({symbol, m_targets[symbol]});
        }
        std::ranges::sort(m_complete, {}, &StoredItem::item);
        m_data.states[state].complete = m_complete;
    }

    CollectionData& m_data;
    ItemKind m_kind;
    const Observer<CollectionStep>& m_observer;
    const Budget& m_budget;
    Closure m_closure;
    KernelIndex m_index;
    TransitionRows m_transitions;
    StateId m_newest;
    /// Treated states whose kernels have gained lookaheads since.
    std::set<StateId> m_stale;

    IdVector<Symbol, std::vector<StoredItem>> m_moved;
    IdVector<Symbol, StateId> m_targets;
    Word m_symbols;
    SymbolSet m_symbolSet;
    std::vector<StoredItem> m_complete;
};

} // namespace

Collection buildCollection(const Grammar& grammar, ItemKind kind, const Observer<CollectionStep>& observer,
                           const Budget& budget) {
    const Grammar useful = withoutUselessRules(grammar);
    auto data = std::make_shared<CollectionData>(CollectionData{useful, std::make_shared<const ItemFacts>(useful),
                                                                kind != ItemKind::Lr0, LookaheadPool(useful)});
    CollectionBuilder(*data, kind, observer, budget).run();
    return Collection(std::move(data));
}

} // namespace derivo
