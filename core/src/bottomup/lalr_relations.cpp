// DeRemer and Pennello, Efficient Computation of LALR(1) Look-Ahead Sets (1982). A goto (p, A) is a transition of the
// LR(0) automaton on a nonterminal.
//
//   DR(p, A)     the terminals that the state after it shifts
//   Read(p, A)   DR(p, A), and the Read set of each goto that it reads
//   Follow(p, A) Read(p, A), and the Follow set of each goto that it includes
//   LA(q, A → ω) the union of Follow(p, A) over the states p from which ω leads to q
//
// Invariant: once a relation is closed, a goto's set contains that of each goto to which it is related.
#include "core/src/bottomup/collection_data.h"
#include "core/src/grammar/digraph.h"

#include <derivo/bottomup/lalr.h>

#include <cassert>
#include <optional>
#include <span>

namespace derivo {
namespace {

class Relations {
public:
    Relations(const Collection& lr0, const Observer<RelationStep>& observer, const Budget& budget)
        : m_lr0(lr0), m_grammar(lr0.grammar()), m_facts(*lr0.data().facts), m_observer(observer), m_budget(budget) {}

    Collection run() {
        listGotos();
        readDirectly();
        close(GotoRelation::Reads, findReads());
        close(GotoRelation::Includes, findIncludes());
        return lookBack();
    }

private:
    using GotoIndex = std::uint32_t;

    /// The item after a rule's first symbol, and the last set that it got.
    struct RuleStart {
        StateId state;
        SymbolSet* lookaheads = nullptr;
        LookaheadId follow{};
    };

    void listGotos() {
        for (const StateId state : m_lr0.states()) {
            m_firstGoto.add(static_cast<GotoIndex>(m_gotos.size()));
            // A row is sorted, and the terminals come first.
            const std::span<const Transition> row = m_lr0.transitions(state);
            const auto isShift = [this](const Transition& each) { return m_grammar.isTerminal(each.on); };
            for (auto transition = std::ranges::partition_point(row, isShift); transition != row.end(); ++transition) {
                m_gotos.push_back({state, transition->on});
                m_targets.push_back(transition->to);
            }
        }
        m_firstGoto.add(static_cast<GotoIndex>(m_gotos.size()));
    }

    [[nodiscard]] GotoIndex indexOf(Goto transition) const {
        const auto found = std::lower_bound(m_gotos.begin() + m_firstGoto[transition.from],
                                            m_gotos.begin() + m_firstGoto[transition.from.next()], transition);
        assert(found != m_gotos.end() && *found == transition);
        return static_cast<GotoIndex>(found - m_gotos.begin());
    }

    void readDirectly() {
        // Many gotos lead to one state.
        IdVector<StateId, std::optional<SymbolSet>> shifts(m_firstGoto.size());
        m_sets.reserve(m_gotos.size());
        for (const Goto transition : m_gotos) {
            const StateId target = m_targets[m_sets.size()];
            std::optional<SymbolSet>& known = shifts[target];
            SymbolSet terminals = known ? *known : known.emplace(shiftsOf(target));
            if (transition == Goto{StateId(0), m_grammar.start()}) {
                terminals.insert(m_grammar.endMarker());
            }
            m_observer.report<DirectlyRead>(transition, terminals);
            m_sets.push_back(std::move(terminals));
        }
    }

    [[nodiscard]] SymbolSet shiftsOf(StateId state) const {
        SymbolSet terminals(m_grammar.terminalCount());
        for (const Transition& next : m_lr0.transitions(state)) {
            if (m_grammar.isTerminal(next.on)) {
                terminals.insert(next.on);
            }
        }
        return terminals;
    }

    /// (p, A) reads (r, C) when p -A-> r and C is nullable.
    [[nodiscard]] Relation findReads() const {
        Relation reads(m_gotos.size());
        for (GotoIndex i = 0; i < m_gotos.size(); ++i) {
            const StateId after = m_targets[i];
            for (GotoIndex j = m_firstGoto[after]; j < m_firstGoto[after.next()]; ++j) {
                if (m_facts.firstSets().isNullable(m_gotos[j].on)) {
                    reads[i].push_back(j);
                    m_observer.report<GotoRelated>(GotoRelation::Reads, m_gotos[i], m_gotos[j], ProductionId());
                }
            }
        }
        return reads;
    }

    /// (p, A) includes (p', B) when B → βAγ, γ is nullable and p' -β-> p.
    [[nodiscard]] Relation findIncludes() const {
        IdVector<Symbol, std::vector<ProductionId>> endingInNonterminal(m_grammar.symbolCount());
        for (const Symbol head : m_grammar.nonterminals()) {
            std::ranges::copy_if(
                m_grammar.productionsOf(head), std::back_inserter(endingInNonterminal[head]), [this](ProductionId id) {
                    return !m_grammar[id].rhs.empty() && m_grammar.isNonterminal(m_grammar[id].rhs.back());
                });
        }
        Relation includes(m_gotos.size());
        for (GotoIndex outer = 0; outer < m_gotos.size(); ++outer) {
            m_budget.poll();
            for (const ProductionId id : endingInNonterminal[m_gotos[outer].on]) {
                addIncludes(includes, outer, id);
            }
        }
        return includes;
    }

    void addIncludes(Relation& includes, GotoIndex outer, ProductionId id) const {
        StateId state = m_gotos[outer].from;
        Item item{id, 0};
        for (const Symbol symbol : m_grammar[id].rhs) {
            if (m_grammar.isNonterminal(symbol) && m_facts.tail(item).isNullable) {
                includes[indexOf({state, symbol})].push_back(outer);
                m_observer.report<GotoRelated>(GotoRelation::Includes, Goto{state, symbol}, m_gotos[outer], id);
            }
            if (++item.dot < m_grammar[id].rhs.size()) {
                state = m_lr0.successor(state, symbol);
            }
        }
    }

    void close(GotoRelation kind, const Relation& relation) {
        const auto report = [&](GotoIndex to, GotoIndex from, const SymbolSet& gained) {
            m_observer.report<GotoSetGrew>(kind, m_gotos[to], m_gotos[from], gained);
        };
        closeOver(relation, m_sets, m_observer ? GrowthListener(report) : GrowthListener());
        assert(isClosed(relation));
    }

    [[maybe_unused, nodiscard]] bool isClosed(const Relation& relation) const {
        for (GotoIndex i = 0; i < m_sets.size(); ++i) {
            if (std::ranges::any_of(relation[i],
                                    [&](GotoIndex j) { return m_sets[i].commonWith(m_sets[j]) != m_sets[j]; })) {
                return false;
            }
        }
        return true;
    }

    /// The paper needs lookaheads on complete items only. A class expects them on every item, so each Follow set
    /// goes to the first kernel item of each of its rules, and from there along the rule.
    Collection lookBack() {
        auto lalr = std::make_shared<CollectionData>(m_lr0.data());
        lalr->hasLookaheads = true;
        std::size_t kernelItems = 0;
        for (const StoredState& state : lalr->states) {
            m_firstKernelSet.add(std::exchange(kernelItems, kernelItems + state.kernel.size()));
        }
        m_kernelSets.assign(kernelItems, SymbolSet(m_grammar.terminalCount()));
        kernelSet(StateId(0), {startProduction, 0}).insert(m_grammar.endMarker());
        startRules(lalr->pool);
        passAlongRules();
        for (GotoIndex i = 0; m_observer && i < m_gotos.size(); ++i) {
            for (const ProductionId id : m_grammar.productionsOf(m_gotos[i].on)) {
                reportLookBack(i, id);
            }
        }
        for (const StateId state : lalr->states.ids()) {
            store(*lalr, state);
        }
        return Collection(std::move(lalr));
    }

    /// In a language with many keywords, most of a nonterminal's rules lead to the same states again and again, often
    /// with a Follow set that they have had already.
    void startRules(LookaheadPool& pool) {
        IdVector<Symbol, StateId> successors(m_grammar.symbolCount());
        IdVector<ProductionId, RuleStart> last(m_grammar.productionCount());
        for (const StateId state : m_lr0.states()) {
            m_budget.poll();
            if (m_firstGoto[state] == m_firstGoto[state.next()]) {
                continue;
            }
            for (const Transition each : m_lr0.transitions(state)) {
                successors[each.on] = each.to;
            }
            for (GotoIndex i = m_firstGoto[state]; i < m_firstGoto[state.next()]; ++i) {
                const LookaheadId follow = pool.intern(m_sets[i]);
                for (const ProductionId id : m_grammar.productionsOf(m_gotos[i].on)) {
                    if (const Symbol first = m_facts.afterDot({id, 0}); first.isValid()) {
                        startRule(id, successors[first], follow, pool, last[id]);
                    }
                }
            }
        }
    }

    void startRule(ProductionId id, StateId state, LookaheadId follow, const LookaheadPool& pool, RuleStart& last) {
        if (last.state != state) {
            last = {.state = state, .lookaheads = &kernelSet(state, {id, 1})};
        }
        if (std::exchange(last.follow, follow) != follow) {
            last.lookaheads->unite(pool[follow]);
        }
    }

    /// In the order of the dots, so that an item has all its lookaheads before it passes them on.
    void passAlongRules() {
        std::vector<std::pair<StateId, Item>> items;
        for (const StateId state : m_lr0.states()) {
            for (const StoredItem& stored : m_lr0.data().states[state].kernel) {
                items.emplace_back(state, stored.item);
            }
        }
        std::ranges::sort(items, {}, [](const auto& each) { return each.second.dot; });
        for (const auto& [state, item] : items) {
            if (const Symbol next = m_facts.afterDot(item); next.isValid()) {
                kernelSet(m_lr0.successor(state, next), {item.production, item.dot + 1}).unite(kernelSet(state, item));
            }
        }
    }

    void reportLookBack(GotoIndex transition, ProductionId id) const {
        StateId state = m_gotos[transition].from;
        for (const Symbol symbol : m_grammar[id].rhs) {
            state = m_lr0.successor(state, symbol);
        }
        m_observer.report<LookedBack>(state, id, m_gotos[transition], m_sets[transition]);
    }

    SymbolSet& kernelSet(StateId state, Item item) {
        const std::vector<StoredItem>& kernel = m_lr0.data().states[state].kernel;
        const auto found = std::ranges::find(kernel, item, &StoredItem::item);
        assert(found != kernel.end());
        return m_kernelSets[m_firstKernelSet[state] + static_cast<std::size_t>(found - kernel.begin())];
    }

    void store(CollectionData& lalr, StateId state) {
        for (StoredItem& stored : lalr.states[state].kernel) {
            stored.lookaheads = lalr.pool.intern(kernelSet(state, stored.item));
        }
        for (StoredItem& stored : lalr.states[state].complete) {
            const Symbol head = m_grammar[stored.item.production].head();
            stored.lookaheads =
                lalr.pool.intern(stored.item.dot > 0 ? kernelSet(state, stored.item) : m_sets[indexOf({state, head})]);
        }
    }

    const Collection& m_lr0;
    const Grammar& m_grammar;
    const ItemFacts& m_facts;
    const Observer<RelationStep>& m_observer;
    const Budget& m_budget;
    std::vector<Goto> m_gotos;
    std::vector<StateId> m_targets;
    IdVector<StateId, GotoIndex> m_firstGoto;
    /// For each goto: DR, then Read, then Follow.
    std::vector<SymbolSet> m_sets;
    std::vector<SymbolSet> m_kernelSets;
    IdVector<StateId, std::size_t> m_firstKernelSet;
};

} // namespace

Collection addLookaheads(const Collection& lr0, const Observer<RelationStep>& observer, const Budget& budget) {
    return Relations(lr0, observer, budget).run();
}

} // namespace derivo
