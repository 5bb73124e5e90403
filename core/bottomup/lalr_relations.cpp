#include "core/bottomup/collection_data.h"
#include "core/bottomup/lalr.h"
#include "core/grammar/digraph.h"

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

    void listGotos() {
        for (const StateId state : m_lr0.states()) {
            m_firstGoto.add(static_cast<GotoIndex>(m_gotos.size()));
            for (const Transition& transition : m_lr0.transitions(state)) {
                if (m_grammar.isNonterminal(transition.on)) {
                    m_gotos.push_back({state, transition.on});
                }
            }
        }
        m_firstGoto.add(static_cast<GotoIndex>(m_gotos.size()));
    }

    [[nodiscard]] GotoIndex indexOf(Goto transition) const {
        const auto found = std::lower_bound(m_gotos.begin() + m_firstGoto[transition.from],
                                            m_gotos.begin() + m_firstGoto[transition.from.next()], transition);
        return static_cast<GotoIndex>(found - m_gotos.begin());
    }

    void readDirectly() {
        for (const Goto transition : m_gotos) {
            SymbolSet terminals(m_grammar.terminalCount());
            for (const Transition& next : m_lr0.transitions(m_lr0.successor(transition.from, transition.on))) {
                if (m_grammar.isTerminal(next.on)) {
                    terminals.insert(next.on);
                }
            }
            if (transition == Goto{StateId(0), m_grammar.start()}) {
                terminals.insert(m_grammar.endMarker());
            }
            m_observer.report<DirectlyRead>(transition, terminals);
            m_sets.push_back(std::move(terminals));
        }
    }

    /// (p, A) reads (r, C) when p -A-> r and C is nullable.
    [[nodiscard]] Relation findReads() const {
        Relation reads(m_gotos.size());
        for (GotoIndex i = 0; i < m_gotos.size(); ++i) {
            const StateId after = m_lr0.successor(m_gotos[i].from, m_gotos[i].on);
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
        Relation includes(m_gotos.size());
        for (GotoIndex outer = 0; outer < m_gotos.size(); ++outer) {
            m_budget.poll();
            for (const ProductionId id : m_grammar.productionsOf(m_gotos[outer].on)) {
                const Word& rhs = m_grammar[id].rhs;
                if (!rhs.empty() && m_grammar.isNonterminal(rhs.back())) {
                    addIncludes(includes, outer, id);
                }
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
            state = m_lr0.successor(state, symbol);
            ++item.dot;
        }
    }

    void close(GotoRelation kind, const Relation& relation) {
        const auto report = [&](GotoIndex to, GotoIndex from, const SymbolSet& gained) {
            m_observer.report<GotoSetGrew>(kind, m_gotos[to], m_gotos[from], gained);
        };
        closeOver(relation, m_sets, m_observer ? GrowthListener(report) : GrowthListener());
    }

    /// The paper needs lookaheads on complete items only. A class expects them on every item, so each Follow set
    /// is laid along the whole path of its rules.
    Collection lookBack() {
        auto lalr = std::make_shared<CollectionData>(m_lr0.data());
        lalr->hasLookaheads = true;
        const SymbolSet none(m_grammar.terminalCount());
        for (const StoredState& state : lalr->states) {
            m_kernelSets.add(std::vector(state.kernel.size(), none));
        }
        kernelSet(StateId(0), {startProduction, 0}).insert(m_grammar.endMarker());
        kernelSet(m_lr0.successor(StateId(0), m_grammar.start()), {startProduction, 1}).insert(m_grammar.endMarker());
        for (GotoIndex i = 0; i < m_gotos.size(); ++i) {
            m_budget.poll();
            for (const ProductionId id : m_grammar.productionsOf(m_gotos[i].on)) {
                layAlongRule(i, id);
            }
        }
        for (const StateId state : lalr->states.ids()) {
            store(*lalr, state);
        }
        return Collection(std::move(lalr));
    }

    void layAlongRule(GotoIndex transition, ProductionId id) {
        StateId state = m_gotos[transition].from;
        Item item{id, 0};
        for (const Symbol symbol : m_grammar[id].rhs) {
            state = m_lr0.successor(state, symbol);
            ++item.dot;
            kernelSet(state, item).unite(m_sets[transition]);
        }
        m_observer.report<LookedBack>(state, id, m_gotos[transition], m_sets[transition]);
    }

    SymbolSet& kernelSet(StateId state, Item item) {
        const std::vector<StoredItem>& kernel = m_lr0.data().states[state].kernel;
        const auto found = std::ranges::find(kernel, item, &StoredItem::item);
        return m_kernelSets[state][static_cast<std::size_t>(found - kernel.begin())];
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
    IdVector<StateId, GotoIndex> m_firstGoto;
    /// For each goto: DR, then Read, then Follow.
    std::vector<SymbolSet> m_sets;
    IdVector<StateId, std::vector<SymbolSet>> m_kernelSets;
};

} // namespace

Collection addLookaheads(const Collection& lr0, const Observer<RelationStep>& observer, const Budget& budget) {
    return Relations(lr0, observer, budget).run();
}

} // namespace derivo
