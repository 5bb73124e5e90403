#include "core/src/grammar/parser_support.h"

#include <derivo/topdown/ll_automaton.h>

namespace derivo {
namespace {

class Run {
public:
    Run(const LlAutomaton& automaton, WordView word, const Observer<LlRunStep>& observer, const ConflictPolicy& policy)
        : m_automaton(automaton), m_observer(observer), m_policy(policy), m_input(automaton.grammar, word),
          m_chooser(policy) {}

    ParseResult run(const Budget& budget) {
        noteProduction();
        return runParser([this] { return m_stack.empty() ? finish() : move(); }, m_result, m_input, budget);
    }

private:
    Outcome finish() {
        if (m_input.atEnd()) {
            return Outcome::Accepted;
        }
        m_result.errors.push_back({m_input.position(), {Word{m_automaton.grammar.endMarker()}}});
        return Outcome::Rejected;
    }

    Outcome reject() {
        WordSet expected;
        for (const LlTransition& transition : m_automaton.transitions[m_state]) {
            expected.insert(transition.input);
        }
        m_result.errors.push_back({m_input.position(), std::move(expected)});
        return Outcome::Rejected;
    }

    std::optional<Outcome> move() {
        const auto moves = m_automaton.applicable(m_state, m_input.lookahead(m_automaton.k));
        if (moves.empty()) {
            return reject();
        }
        if (m_policy.takeFirst && !m_chooser.hasChoicesLeft() && m_guard.repeats(m_state, m_stack.size())) {
            return Outcome::Loop;
        }
        const auto choice = moves.size() == 1 ? std::optional<std::size_t>(0) : m_chooser.choose(moves.size());
        if (!choice) {
            return Outcome::Conflict;
        }
        const StateId from = m_state;
        take(m_automaton.transitions[from][moves[*choice]]);
        m_observer.report<LlMoved>(from, moves[*choice], m_state, moves.size() > 1);
        return std::nullopt;
    }

    void take(const LlTransition& transition) {
        m_state = transition.to;
        switch (transition.kind) {
        case LlTransition::Kind::Pop:
            m_state = m_stack.back();
            m_stack.pop_back();
            break;
        case LlTransition::Kind::Read:
            m_input.advance();
            m_guard.reset();
            break;
        case LlTransition::Kind::Push:
            m_stack.push_back(transition.pushed);
            noteProduction();
            break;
        }
    }

    void noteProduction() {
        if (const ProductionId id = m_automaton.states[m_state].production; id != startProduction) {
            m_result.productions.push_back(id);
        }
    }

    const LlAutomaton& m_automaton;
    const Observer<LlRunStep>& m_observer;
    const ConflictPolicy& m_policy;
    InputCursor m_input;
    Chooser m_chooser;
    LoopGuard<StateId> m_guard;
    StateId m_state{0};
    std::vector<StateId> m_stack{StateId(0)};
    ParseResult m_result;
};

} // namespace

ParseResult parse(const LlAutomaton& automaton, WordView word, const Observer<LlRunStep>& observer,
                  const Budget& budget, const ConflictPolicy& conflicts) {
    return Run(automaton, word, observer, conflicts).run(budget);
}

} // namespace derivo
