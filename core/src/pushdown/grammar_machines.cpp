#include <derivo/pushdown/grammar_machines.h>

#include <derivo/chart/earley.h>
#include <derivo/grammar/properties.h>

namespace derivo {
namespace {

/// Counting symbols is what ends a left-recursive branch. Elsewhere it is left out, so that each dead end is seen.
IdVector<Symbol, std::size_t> needsIn(const Grammar& grammar) {
    return leftRecursiveSymbols(grammar).empty() ? IdVector<Symbol, std::size_t>(grammar.symbolCount())
                                                 : shortestLengths(grammar);
}

} // namespace

GrammarPda::GrammarPda(const Grammar& grammar) : m_grammar(grammar), m_shortest(needsIn(grammar)) {}

PushdownMove GrammarPda::opening() const {
    return {0, StateId(0), 0, {StackSymbol(m_grammar.start().index())}, 0};
}

std::vector<PushdownMove> GrammarPda::moves(const Stacks& stacks, Configuration from, WordView word) const {
    std::vector<PushdownMove> found;
    if (!from.stack.isValid()) {
        return found;
    }
    const Symbol top(stacks[from.stack].top.index());
    if (from.position < word.size() && word[from.position] == top) {
        found.push_back({m_grammar.productionCount() + top.index(), from.state, 1, {}, 1});
    }
    for (const ProductionId id : m_grammar.productionsOf(top)) {
        const Word& rhs = m_grammar[id].rhs;
        std::vector<StackSymbol> pushes(rhs.size());
        std::ranges::transform(rhs, pushes.rbegin(), [](Symbol symbol) { return StackSymbol(symbol.index()); });
        found.push_back({id.index(), from.state, 1, std::move(pushes), 0, ChoiceId(id.index())});
    }
    return found;
}

SituationPda::SituationPda(const LlAutomaton& automaton)
    : m_automaton(automaton), m_shortest(needsIn(automaton.grammar)) {}

PushdownMove SituationPda::opening() const {
    const ProductionId first = m_automaton.states[StateId(0)].production;
    return {0, StateId(0), 0, {StackSymbol(0)}, 0, first == startProduction ? ChoiceId() : ChoiceId(first.index())};
}

std::vector<PushdownMove> SituationPda::moves(const Stacks& stacks, Configuration from, WordView word) const {
    std::vector<PushdownMove> found;
    if (!from.stack.isValid()) {
        return found;
    }
    const WordView rest = word.subspan(from.position);
    Word lookahead(rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(std::min(rest.size(), m_automaton.k)));
    if (lookahead.size() < m_automaton.k) {
        lookahead.push_back(m_automaton.grammar.endMarker());
    }
    for (const std::size_t index : m_automaton.applicable(from.state, lookahead)) {
        const LlTransition& transition = m_automaton.transitions[from.state][index];
        if (transition.kind == LlTransition::Kind::Pop) {
            found.push_back({index, StateId(stacks[from.stack].top.index()), 1, {}, 0});
        } else if (transition.kind == LlTransition::Kind::Read) {
            found.push_back({index, transition.to, 0, {}, 1});
        } else {
            const ChoiceId rule(m_automaton.states[transition.to].production.index());
            found.push_back({index, transition.to, 0, {StackSymbol(transition.pushed.index())}, 0, rule});
        }
    }
    return found;
}

std::size_t SituationPda::needOf(StateId state) const {
    const Situation& situation = m_automaton.states[state];
    std::size_t need = 0;
    for (const Symbol symbol : WordView(m_automaton.grammar[situation.production].rhs).subspan(situation.dot)) {
        need += m_shortest[symbol];
    }
    return state == StateId(0) ? 0 : need;
}

SearchedParse searchParse(const PushdownMachine& machine, const Grammar& grammar, WordView word,
                          const Observer<PushdownStep>& observer, const Budget& budget) {
    ParseResult result = parseEarley(grammar, word, {}, budget).result;
    std::optional<std::vector<ChoiceId>> run;
    if (result.accepted()) {
        // A machine that opens within the first rule has made that choice already.
        const auto open = std::span(result.productions).subspan(machine.opening().choice.isValid() ? 1 : 0);
        std::ranges::transform(open, std::back_inserter(run.emplace()),
                               [](ProductionId id) { return ChoiceId(id.index()); });
    }
    Backtracking search = backtrack(machine, word, run, observer, budget);
    if (result.accepted()) {
        result.productions.clear();
        std::ranges::transform(search.choices(), std::back_inserter(result.productions),
                               [](ChoiceId id) { return ProductionId(id.index()); });
    }
    return {std::move(search), std::move(result)};
}

} // namespace derivo
