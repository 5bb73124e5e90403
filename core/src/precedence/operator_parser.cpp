#include <derivo/precedence/operator_parser.h>

#include "core/src/grammar/parser_support.h"

#include <algorithm>
#include <map>

namespace derivo {
namespace {

/// Follows what the nonterminals on the stack could really be. The parser's moves never depend on it.
class OperandChecker {
public:
    OperandChecker(const Grammar& grammar, const Observer<OperatorParseStep>& observer)
        : m_grammar(grammar), m_observer(observer), m_unitHeads(grammar.symbolCount()) {
        for (const ProductionId id : grammar.productions()) {
            if (const Word& rhs = grammar[id].rhs; rhs.size() == 1 && grammar.isNonterminal(rhs.front())) {
                m_unitHeads[rhs.front()].push_back(grammar[id].head());
            }
        }
    }

    /// Replaces the operands of a handle by one. The rules all have its skeleton; returns the one to name.
    ProductionId reduce(const std::vector<ProductionId>& rules) {
        std::vector<ProductionId> fitting;
        std::ranges::copy_if(rules, std::back_inserter(fitting), [this](ProductionId id) { return !mistakeIn(id); });
        if (fitting.empty()) {
            check(rules.front());
            fitting = rules;
        }
        m_operands.resize(m_operands.size() - operandCount(rules.front()));
        m_operands.push_back({.madeBy = fitting.front(), .couldBe = headsAbove(fitting)});
        return fitting.front();
    }

    void check(ProductionId id) const {
        if (const std::optional<OperandMistaken> mistake = mistakeIn(id)) {
            m_observer.report<OperandMistaken>(*mistake);
        }
    }

private:
    struct Operand {
        ProductionId madeBy;
        SymbolSet couldBe;
    };

    [[nodiscard]] std::size_t operandCount(ProductionId id) const {
        return static_cast<std::size_t>(std::ranges::count_if(
            m_grammar[id].rhs, [this](Symbol symbol) { return m_grammar.isNonterminal(symbol); }));
    }

    [[nodiscard]] std::optional<OperandMistaken> mistakeIn(ProductionId id) const {
        const Word& rhs = m_grammar[id].rhs;
        std::size_t next = m_operands.size() - operandCount(id);
        for (std::size_t i = 0; i < rhs.size(); ++i) {
            if (m_grammar.isNonterminal(rhs[i])) {
                if (const Operand& operand = m_operands[next++]; !operand.couldBe.contains(rhs[i])) {
                    return OperandMistaken{.production = id, .position = i, .operand = operand.madeBy};
                }
            }
        }
        return std::nullopt;
    }

    /// Their heads, and all that derive one of those by unit rules.
    [[nodiscard]] SymbolSet headsAbove(const std::vector<ProductionId>& rules) const {
        SymbolSet heads(m_grammar.symbolCount());
        Word open(rules.size());
        std::ranges::transform(rules, open.begin(), [this](ProductionId id) { return m_grammar[id].head(); });
        while (!open.empty()) {
            const Symbol head = open.back();
            open.pop_back();
            if (heads.insert(head)) {
                open.insert(open.end(), m_unitHeads[head].begin(), m_unitHeads[head].end());
            }
        }
        return heads;
    }

    const Grammar& m_grammar;
    const Observer<OperatorParseStep>& m_observer;
    IdVector<Symbol, Word> m_unitHeads;
    std::vector<Operand> m_operands;
};

class OperatorParser {
public:
    OperatorParser(const OperatorTable& table, WordView word, const Observer<OperatorParseStep>& observer)
        : m_table(table), m_grammar(table.grammar), m_observer(observer), m_input(m_grammar, word),
          m_stack{m_grammar.endMarker()}, m_checker(m_grammar, observer) {
        for (const ProductionId id : m_grammar.productions()) {
            m_bySkeleton[skeletonOf(m_grammar, id)].push_back(id);
        }
    }

    ParseResult run(const Budget& budget) {
        return runParser([this] { return move(); }, m_result, m_input, budget);
    }

private:
    std::optional<Outcome> move() {
        if (!m_table.violations.isOperatorGrammar()) {
            return Outcome::Unfit;
        }
        if (m_input.atEnd() && holdsOneOperand()) {
            m_checker.check(startProduction);
            return Outcome::Accepted;
        }
        const Symbol top = m_stack[terminalBelow(m_stack.size())];
        const Symbol next = m_input.current();
        const auto relations = m_table.between(top, next);
        if (relations.size() > 1) {
            m_observer.report<PrecedenceStuck>(PrecedenceStuck::Cause::SeveralRelations, Word{top, next});
            return Outcome::Conflict;
        }
        if (relations.empty()) {
            return reject(PrecedenceStuck::Cause::NoRelation, Word{top, next});
        }
        if (relations.front() == PrecedenceRelation::Greater) {
            return reduce();
        }
        m_stack.push_back(next);
        m_input.advance();
        m_observer.report<PrecedenceShifted>(relations.front(), next);
        return std::nullopt;
    }

    std::optional<Outcome> reduce() {
        const WordView symbols = handle();
        const auto rules = m_bySkeleton.find(symbols);
        if (rules == m_bySkeleton.end()) {
            return reject(PrecedenceStuck::Cause::NoRule, symbols);
        }
        const ProductionId id = m_checker.reduce(rules->second);
        m_stack.resize(m_stack.size() - symbols.size());
        m_stack.push_back(anyNonterminal(m_grammar));
        m_result.productions.push_back(id);
        m_observer.report<PrecedenceReduced>(id);
        return std::nullopt;
    }

    [[nodiscard]] bool holdsOneOperand() const {
        return m_stack.size() == 2 && m_grammar.isNonterminal(m_stack.back());
    }

    /// The stack never has two nonterminals side by side.
    [[nodiscard]] std::size_t terminalBelow(std::size_t index) const {
        return index - (m_grammar.isTerminal(m_stack[index - 1]) ? 1 : 2);
    }

    /// Each terminal was shifted on its one relation, and the end marker has no ≐, so the search stops at the bottom.
    [[nodiscard]] WordView handle() const {
        std::size_t first = terminalBelow(m_stack.size());
        while (m_table.between(m_stack[terminalBelow(first)], m_stack[first]).front() == PrecedenceRelation::Equal) {
            first = terminalBelow(first);
        }
        return WordView(m_stack).subspan(terminalBelow(first) + 1);
    }

    Outcome reject(PrecedenceStuck::Cause cause, WordView symbols) {
        m_observer.report<PrecedenceStuck>(cause, Word(symbols.begin(), symbols.end()));
        WordSet expected;
        for (const Symbol terminal : m_grammar.terminalsAndEnd()) {
            if (hasMoveOn(terminal)) {
                expected.insert(Word{terminal});
            }
        }
        m_result.errors.push_back({m_input.position(), std::move(expected)});
        return Outcome::Rejected;
    }

    [[nodiscard]] bool hasMoveOn(Symbol terminal) const {
        const auto relations = m_table.between(m_stack[terminalBelow(m_stack.size())], terminal);
        if (relations.empty()) {
            return terminal == m_grammar.endMarker() && holdsOneOperand();
        }
        return relations.front() != PrecedenceRelation::Greater || m_bySkeleton.contains(handle());
    }

    const OperatorTable& m_table;
    const Grammar& m_grammar;
    const Observer<OperatorParseStep>& m_observer;
    InputCursor m_input;
    Word m_stack;
    OperandChecker m_checker;
    std::map<Word, std::vector<ProductionId>, WordOrder> m_bySkeleton;
    ParseResult m_result;
};

} // namespace

Word skeletonOf(const Grammar& grammar, ProductionId id) {
    Word skeleton = grammar[id].rhs;
    std::ranges::replace_if(
        skeleton, [&](Symbol symbol) { return grammar.isNonterminal(symbol); }, anyNonterminal(grammar));
    return skeleton;
}

ParseResult parse(const OperatorTable& table, WordView word, const Observer<OperatorParseStep>& observer,
                  const Budget& budget) {
    return OperatorParser(table, word, observer).run(budget);
}

} // namespace derivo
