#include <derivo/topdown/ll_automaton.h>

#include <derivo/grammar/lookahead_sets.h>
#include <derivo/grammar/properties.h>

#include <map>

namespace derivo {
namespace {

/// The grammar's own rule serves where the start symbol has no other and never comes back.
ProductionId openingProduction(const Grammar& grammar) {
    const auto rules = grammar.productionsOf(grammar.start());
    const bool comesBack = std::ranges::any_of(grammar.productions(), [&](ProductionId id) {
        return std::ranges::count(grammar[id].rhs, grammar.start()) > 0;
    });
    return rules.size() == 1 && !comesBack ? rules.front() : startProduction;
}

class Construction {
public:
    Construction(const Grammar& useful, std::size_t k, const Observer<LlAutomatonStep>& observer, const Budget& budget)
        : m_automaton{.grammar = useful, .k = k}, m_sets(computeSets(useful, k, {}, budget, SetKind::First)),
          m_observer(observer), m_budget(budget) {}

    LlAutomaton run() {
        const Grammar& grammar = m_automaton.grammar;
        add({openingProduction(grammar), 0, contextFor({Word{grammar.endMarker()}})});
        for (StateId state(0); state.index() < m_automaton.states.size(); state = state.next()) {
            m_observer.report<SituationTreated>(state);
            treat(state);
        }
        return std::move(m_automaton);
    }

private:
    void treat(StateId state) {
        const Situation situation = m_automaton.states[state];
        const WordView rest = WordView(m_automaton.grammar[situation.production].rhs).subspan(situation.dot);
        if (rest.empty()) {
            connect(state, {.kind = LlTransition::Kind::Pop});
            return;
        }
        const StateId after = find({situation.production, situation.dot + 1, situation.context});
        if (m_automaton.grammar.isTerminal(rest.front())) {
            connect(state, {LlTransition::Kind::Read, {rest.front()}, {}, after});
            return;
        }
        const WordSet& outer = m_automaton.contexts[situation.context];
        predict(state, rest.front(), after, contextFor(m_sets.firstOf(rest.subspan(1), outer, m_budget)));
    }

    void predict(StateId state, Symbol nonterminal, StateId after, ContextId context) {
        std::map<Word, std::size_t> uses;
        for (const ProductionId id : m_automaton.grammar.productionsOf(nonterminal)) {
            const StateId inner = find({id, 0, context});
            const Word& rhs = m_automaton.grammar[id].rhs;
            for (const Word& lookahead : m_sets.firstOf(rhs, m_automaton.contexts[context], m_budget)) {
                if (++uses[lookahead] == 2) {
                    m_automaton.clashes.push_back({state, nonterminal, lookahead});
                }
                connect(state, {LlTransition::Kind::Push, lookahead, after, inner});
            }
        }
    }

    ContextId contextFor(WordSet words) {
        const auto [entry, isNew] = m_contextIds.try_emplace(std::vector<Word>(words.begin(), words.end()));
        if (isNew) {
            m_words += words.size();
            m_budget.check(Limit::Words, m_words);
            entry->second = m_automaton.contexts.add(std::move(words));
        }
        return entry->second;
    }

    StateId find(const Situation& situation) {
        const auto known = m_stateIds.find(situation);
        const bool isNew = known == m_stateIds.end();
        const StateId state = isNew ? add(situation) : known->second;
        m_observer.report<SituationFound>(state, isNew);
        return state;
    }

    StateId add(const Situation& situation) {
        m_budget.check(Limit::States, m_automaton.states.size() + 1);
        m_automaton.transitions.add({});
        return m_stateIds[situation] = m_automaton.states.add(situation);
    }

    void connect(StateId from, LlTransition transition) {
        m_budget.check(Limit::Words, ++m_words);
        m_automaton.transitions[from].push_back(std::move(transition));
        m_observer.report<LlTransitionAdded>(from, m_automaton.transitions[from].size() - 1);
    }

    LlAutomaton m_automaton;
    LookaheadSets m_sets;
    const Observer<LlAutomatonStep>& m_observer;
    const Budget& m_budget;
    std::map<std::vector<Word>, ContextId> m_contextIds;
    std::map<Situation, StateId> m_stateIds;
    std::size_t m_words = 0;
};

} // namespace

std::vector<std::size_t> LlAutomaton::applicable(StateId state, WordView lookahead) const {
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < transitions[state].size(); ++i) {
        const Word& input = transitions[state][i].input;
        if (input.size() <= lookahead.size() && std::equal(input.begin(), input.end(), lookahead.begin())) {
            found.push_back(i);
        }
    }
    return found;
}

LlAutomaton buildLlAutomaton(const Grammar& grammar, std::size_t k, const Observer<LlAutomatonStep>& observer,
                             const Budget& budget) {
    return Construction(withoutUselessRules(grammar), k, observer, budget).run();
}

} // namespace derivo
