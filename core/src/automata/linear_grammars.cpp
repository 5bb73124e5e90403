#include <derivo/automata/linear_grammars.h>

#include "core/src/automata/automaton_builder.h"

#include <derivo/grammar/chomsky_type.h>
#include <derivo/grammar/grammar_builder.h>

#include <algorithm>
#include <stdexcept>

namespace derivo {
namespace {

class RuleTranslator {
public:
    RuleTranslator(const Grammar& grammar, Linearity linearity, const Budget& budget)
        : builder(alphabetOf(grammar), budget), m_grammar(grammar), m_isRight(linearity == Linearity::Right) {
        for (const Symbol nonterminal : grammar.nonterminals()) {
            const bool isStart = nonterminal == grammar.start();
            builder.add({m_names.take(grammar.name(nonterminal)), isStart && m_isRight, isStart && !m_isRight});
        }
        const bool hasWayIn =
            std::ranges::any_of(grammar.productions(), [&](ProductionId id) { return nonterminalOf(id) == Symbol(); });
        if (!m_isRight && !hasWayIn) {
            outside();
        }
    }

    AutomatonBuilder builder;

    void translate(ProductionId id) {
        const Production& rule = m_grammar[id];
        const StateId head = stateOf(rule.head());
        if (rule.rhs.empty()) {
            m_isRight ? builder.setAccepting(head, true) : builder.setStart(head, true);
            return;
        }
        const Symbol nonterminal = nonterminalOf(id);
        const StateId other = nonterminal.isValid() ? stateOf(nonterminal) : outside();
        const std::size_t count = rule.rhs.size() - (nonterminal.isValid() ? 1 : 0);
        const WordView terminals = m_isRight ? WordView(rule.rhs).first(count) : WordView(rule.rhs).last(count);
        StateId from = m_isRight ? head : other;
        for (std::size_t i = 0; i + 1 < count; ++i) {
            const StateId between = builder.add({m_names.takeNumbered(m_grammar.name(rule.head()))});
            builder.connect({std::exchange(from, between), terminals[i], between});
        }
        builder.connect({from, count == 0 ? Symbol() : terminals.back(), m_isRight ? other : head});
    }

private:
    [[nodiscard]] StateId stateOf(Symbol nonterminal) const {
        return StateId(nonterminal.index() - m_grammar.terminalCount());
    }

    [[nodiscard]] Symbol nonterminalOf(ProductionId id) const {
        const Word& rhs = m_grammar[id].rhs;
        const auto found = std::ranges::find_if(rhs, [this](Symbol symbol) { return m_grammar.isNonterminal(symbol); });
        return found == rhs.end() ? Symbol() : *found;
    }

    StateId outside() {
        if (!m_outside.isValid()) {
            m_outside = builder.add({m_names.take(m_isRight ? "F" : "I"), !m_isRight, m_isRight});
        }
        return m_outside;
    }

    const Grammar& m_grammar;
    bool m_isRight;
    NameSupply m_names;
    StateId m_outside;
};

/// q0 becomes Q0, so that it looks like a nonterminal.
std::string nonterminalNameFor(std::string name) {
    if (!name.empty() && name.front() >= 'a' && name.front() <= 'z') {
        name.front() = static_cast<char>(name.front() - 'a' + 'A');
    }
    const auto isPlain = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c < 0; };
    const auto end = std::ranges::find_if_not(name, isPlain);
    name.erase(std::find_if(end, name.end(), [](char c) { return c != '\''; }), name.end());
    return name.empty() || name.front() < 'A' || name.front() > 'Z' ? 'Q' + name : name;
}

} // namespace

Automaton toNfa(const Grammar& grammar, Linearity linearity, const Observer<LinearStep>& observer,
                const Budget& budget) {
    if (!chomskyTypeOf(grammar).has(linearity == Linearity::Right ? RuleForm::RightLinear : RuleForm::LeftLinear)) {
        throw std::invalid_argument("the grammar is not linear on that side");
    }
    RuleTranslator translator(grammar, linearity, budget);
    observer.report<RuleTranslated>(startProduction, translator.builder.takeGrowth());
    for (const ProductionId id : grammar.productions()) {
        translator.translate(id);
        observer.report<RuleTranslated>(id, translator.builder.takeGrowth());
    }
    return translator.builder.finish();
}

AutomatonGrammar toGrammar(const Automaton& automaton) {
    using Draft = GrammarBuilder::Draft;
    GrammarBuilder builder;
    NameSupply names;
    IdVector<Symbol, Draft> terminals;
    for (const std::string& name : automaton.alphabet) {
        terminals.add(builder.terminal(names.take(name)));
    }
    const std::vector<StateId> starts = automaton.starts();
    std::vector<StateId> order(automaton.states.size());
    std::ranges::generate(order, [next = StateId(0)]() mutable { return std::exchange(next, next.next()); });
    std::ranges::stable_partition(order, [&](StateId state) { return automaton.states[state].isStart; });
    const Draft added = starts.size() == 1 ? Draft() : builder.nonterminal(names.take("S"));
    IdVector<StateId, Draft> heads(order.size());
    for (const StateId state : order) {
        heads[state] = builder.nonterminal(names.take(nonterminalNameFor(automaton.states[state].name)));
    }

    IdVector<ProductionId, Arc> origins(1);
    for (const StateId start : added.isValid() ? starts : std::vector<StateId>()) {
        builder.add({added}, {heads[start]});
        origins.add({.to = start});
    }
    const auto leaving = automaton.leaving();
    for (const StateId state : order) {
        for (const Arc& move : leaving[state]) {
            builder.add({heads[state]}, move.on.isValid() ? std::vector{terminals[move.on], heads[move.to]}
                                                          : std::vector{heads[move.to]});
            origins.add(move);
        }
        if (automaton.states[state].accepts) {
            builder.add({heads[state]}, {});
            origins.add({.from = state});
        }
    }
    return {builder.build(added.isValid() ? added : heads[starts.front()]), std::move(origins)};
}

} // namespace derivo
