#include <derivo/pushdown/pushdown_runs.h>

#include <derivo/chart/earley.h>
#include <derivo/grammar/grammar_builder.h>

#include <ranges>
#include <stdexcept>
#include <tuple>

namespace derivo {
namespace {

class WrittenPda : public PushdownMachine {
public:
    WrittenPda(const Pushdown& automaton, Acceptance acceptance) : m_automaton(automaton), m_acceptance(acceptance) {}

    [[nodiscard]] PushdownMove opening() const override {
        return {0, m_automaton.start(), 0, {m_automaton.initialStack.rbegin(), m_automaton.initialStack.rend()}, 0};
    }

    [[nodiscard]] std::vector<PushdownMove> moves(const Stacks& stacks, Configuration from,
                                                  WordView word) const override {
        std::vector<PushdownMove> found;
        for (std::size_t index = 0; index < m_automaton.transitions.size(); ++index) {
            const PushdownTransition& move = m_automaton.transitions[index];
            StackId stack = from.stack;
            const auto isOnTop = [&](StackSymbol symbol) {
                return stack.isValid() && stacks[std::exchange(stack, stacks[stack].below)].top == symbol;
            };
            if (move.from == from.state &&
                std::ranges::mismatch(move.read, word.subspan(from.position)).in1 == move.read.end() &&
                std::ranges::all_of(move.pop, isOnTop)) {
                found.push_back({index,
                                 move.to,
                                 move.pop.size(),
                                 {move.push.rbegin(), move.push.rend()},
                                 move.read.size(),
                                 ChoiceId(index)});
            }
        }
        return found;
    }

    [[nodiscard]] bool accepts(Configuration configuration) const override {
        return m_acceptance == Acceptance::FinalState ? m_automaton.states[configuration.state].accepts
                                                      : !configuration.stack.isValid();
    }

private:
    const Pushdown& m_automaton;
    Acceptance m_acceptance;
};

class BalancedWays {
public:
    BalancedWays(const Pushdown& automaton, const Budget& budget)
        : m_budget(budget), m_points(automaton.states.size()) {
        IdVector<Symbol, Draft> terminals;
        for (const std::string& name : automaton.alphabet) {
            terminals.add(m_builder.terminal(name));
        }
        for (const PushdownTransition& move : automaton.transitions) {
            const Draft marker = addNonterminal();
            std::vector<Draft> read(move.read.size());
            std::ranges::transform(move.read, read.begin(), [&](Symbol symbol) { return terminals[symbol]; });
            m_builder.add({marker}, std::move(read));
            StateId at = m_points.add({});
            m_points[move.from].plain.emplace_back(at, marker);
            for (const StackSymbol symbol : move.pop) {
                at = step(at, &Point::pops, symbol);
            }
            pushThenGo(at, move.push, move.to);
        }
    }

    Grammar build(const Pushdown& automaton, Acceptance acceptance) {
        const StackSymbol bottom(automaton.stackAlphabet.size());
        const StateId begin = m_points.add({});
        const StateId drain = m_points.add({});
        pushThenGo(step(begin, &Point::pushes, bottom), automaton.initialStack, automaton.start());
        const StateId end = step(drain, &Point::pops, bottom);
        for (const StateId state : automaton.states.ids()) {
            if (acceptance == Acceptance::EmptyStack || automaton.states[state].accepts) {
                m_points[state].plain.emplace_back(drain, Draft());
            }
        }
        for (const StackSymbol symbol :
             acceptance == Acceptance::FinalState ? automaton.stackAlphabet.ids() : IdRange<StackSymbol>(0, 0)) {
            m_points[drain].pops.emplace_back(drain, symbol);
        }
        enter(begin);
        while (!m_open.empty()) {
            const auto [origin, at] = m_open.back();
            m_open.pop_back();
            extend(origin, at);
        }
        return m_builder.build(wayOf(begin, end));
    }

private:
    using Draft = GrammarBuilder::Draft;
    using StackMoves = std::vector<std::pair<StateId, StackSymbol>>;

    /// A state, or a place within a transition.
    struct Point {
        std::vector<std::pair<StateId, Draft>> plain;
        StackMoves pushes;
        StackMoves pops;
        // If a push leads here: the ways that wait for it to be undone, and the ways from here that undo it.
        std::vector<std::tuple<StackSymbol, StateId, Draft>> callers;
        std::vector<std::tuple<StackSymbol, StateId, Draft>> returns;
        bool isEntered = false;
    };

    Draft addNonterminal() { return m_builder.nonterminal('N' + std::to_string(m_nonterminals++)); }

    StateId step(StateId from, StackMoves Point::* moves, StackSymbol symbol) {
        const StateId to = m_points.add({});
        (m_points[from].*moves).emplace_back(to, symbol);
        return to;
    }

    void pushThenGo(StateId at, const StackWord& word, StateId to) {
        for (const StackSymbol symbol : std::views::reverse(word)) {
            at = step(at, &Point::pushes, symbol);
        }
        m_points[at].plain.emplace_back(to, Draft());
    }

    Draft wayOf(StateId origin, StateId at) {
        const auto [way, isNew] = m_ways.try_emplace({origin, at});
        if (isNew) {
            way->second = addNonterminal();
            m_open.emplace_back(origin, at);
        }
        return way->second;
    }

    void addRule(StateId origin, StateId at, std::vector<Draft> parts) {
        std::erase(parts, Draft());
        // A quarter, since these rules are short and nobody has to read them.
        m_budget.check(Limit::Rules, m_builder.add({wayOf(origin, at)}, std::move(parts)).index() / 4);
    }

    void enter(StateId origin) {
        if (!std::exchange(m_points[origin].isEntered, true)) {
            addRule(origin, origin, {});
        }
    }

    void extend(StateId origin, StateId at) {
        const Draft way = wayOf(origin, at);
        for (const auto& [to, marker] : m_points[at].plain) {
            addRule(origin, to, {way, marker});
        }
        for (const auto& [inner, symbol] : m_points[at].pushes) {
            enter(inner);
            m_points[inner].callers.emplace_back(symbol, origin, way);
            for (const auto& [popped, to, inside] : m_points[inner].returns) {
                if (popped == symbol) {
                    addRule(origin, to, {way, inside});
                }
            }
        }
        for (const auto& [to, symbol] : m_points[at].pops) {
            m_points[origin].returns.emplace_back(symbol, to, way);
            for (const auto& [pushed, outer, before] : m_points[origin].callers) {
                if (pushed == symbol) {
                    addRule(outer, to, {before, way});
                }
            }
        }
    }

    const Budget& m_budget;
    GrammarBuilder m_builder;
    std::size_t m_nonterminals = 0;
    IdVector<StateId, Point> m_points;
    std::map<std::pair<StateId, StateId>, Draft> m_ways;
    std::vector<std::pair<StateId, StateId>> m_open;
};

} // namespace

Grammar toGrammar(const Pushdown& automaton, Acceptance acceptance, const Budget& budget) {
    if (!automaton.start().isValid()) {
        throw std::invalid_argument("the automaton has no start state");
    }
    return BalancedWays(automaton, budget).build(automaton, acceptance);
}

SearchedParse searchRun(const Pushdown& automaton, Acceptance acceptance, WordView word,
                        const Observer<PushdownStep>& observer, const Budget& budget) {
    ParseResult result = parseEarley(toGrammar(automaton, acceptance, budget), word, {}, budget).result;
    std::vector<ChoiceId> run;
    for (const ProductionId id : std::exchange(result.productions, {})) {
        if (id.index() <= automaton.transitions.size()) {
            run.emplace_back(id.index() - 1);
        }
    }
    Backtracking search = backtrack(WrittenPda(automaton, acceptance), word,
                                    result.accepted() ? std::optional(run) : std::nullopt, observer, budget);
    return {std::move(search), std::move(result)};
}

} // namespace derivo
