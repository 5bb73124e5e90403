#include <derivo/precedence/precedence_parser.h>

#include "core/src/grammar/parser_support.h"

#include <map>

namespace derivo {
namespace {

using Cause = PrecedenceStuck::Cause;

class PrecedenceParser {
public:
    PrecedenceParser(const PrecedenceTable& table, WordView word, const Observer<PrecedenceParseStep>& observer)
        : m_table(table), m_grammar(table.grammar), m_observer(observer), m_input(m_grammar, word),
          m_stack{m_grammar.endMarker()} {
        for (const ProductionId id : m_grammar.productions()) {
            m_byRightSide[m_grammar[id].rhs].push_back(id);
        }
    }

    ParseResult run(const Budget& budget) {
        return runParser([this] { return move(); }, m_result, m_input, budget);
    }

private:
    std::optional<Outcome> move() {
        if (m_input.atEnd() && m_stack.size() == 2 && m_stack.back() == m_grammar.start()) {
            return Outcome::Accepted;
        }
        const Symbol next = m_input.current();
        const auto relations = m_table.between(m_stack.back(), next);
        if (relations.size() != 1) {
            return stuckBetween(m_stack.back(), next, relations.size());
        }
        if (relations.front() == PrecedenceRelation::Greater) {
            return reduce();
        }
        m_stack.push_back(next);
        m_input.advance();
        m_guard.reset();
        m_observer.report<PrecedenceShifted>(relations.front(), next);
        return std::nullopt;
    }

    std::optional<Outcome> reduce() {
        // The end marker has no ≐, so the search stops above the bottom.
        for (std::size_t start = m_stack.size() - 1;; --start) {
            const auto relations = m_table.between(m_stack[start - 1], m_stack[start]);
            if (relations.size() != 1) {
                return stuckBetween(m_stack[start - 1], m_stack[start], relations.size());
            }
            if (relations.front() != PrecedenceRelation::Equal) {
                return reduceFrom(start);
            }
        }
    }

    std::optional<Outcome> reduceFrom(std::size_t start) {
        const WordView handle = WordView(m_stack).subspan(start);
        const auto rules = m_byRightSide.find(handle);
        if (rules == m_byRightSide.end() || rules->second.size() > 1) {
            return stuck(rules == m_byRightSide.end() ? Cause::NoRule : Cause::SeveralRules, handle);
        }
        const ProductionId id = rules->second.front();
        if (!m_table.violations.cycles.empty() && m_guard.repeats(id, start)) {
            return stuck(Cause::Cycle, handle);
        }
        m_stack.resize(start);
        m_stack.push_back(m_grammar[id].head());
        m_result.productions.push_back(id);
        m_observer.report<PrecedenceReduced>(id);
        return std::nullopt;
    }

    Outcome stuckBetween(Symbol left, Symbol right, std::size_t relations) {
        return stuck(relations == 0 ? Cause::NoRelation : Cause::SeveralRelations, Word{left, right});
    }

    Outcome stuck(Cause cause, WordView symbols) {
        m_observer.report<PrecedenceStuck>(cause, Word(symbols.begin(), symbols.end()));
        if (cause == Cause::SeveralRelations || cause == Cause::SeveralRules) {
            return Outcome::Conflict;
        }
        if (cause == Cause::Cycle) {
            return Outcome::Loop;
        }
        if (!m_table.violations.emptyProductions.empty()) {
            return Outcome::Unfit;
        }
        m_result.errors.push_back({m_input.position(), expected()});
        return Outcome::Rejected;
    }

    /// The other terminals that stand in a relation to the top of the stack.
    [[nodiscard]] WordSet expected() const {
        WordSet terminals;
        for (const Symbol terminal : m_grammar.terminalsAndEnd()) {
            if (terminal != m_input.current() && !m_table.between(m_stack.back(), terminal).empty()) {
                terminals.insert(Word{terminal});
            }
        }
        if (m_stack.size() == 2 && m_stack.back() == m_grammar.start()) {
            terminals.insert(Word{m_grammar.endMarker()});
        }
        return terminals;
    }

    const PrecedenceTable& m_table;
    const Grammar& m_grammar;
    const Observer<PrecedenceParseStep>& m_observer;
    InputCursor m_input;
    Word m_stack;
    std::map<Word, std::vector<ProductionId>, WordOrder> m_byRightSide;
    LoopGuard<ProductionId> m_guard;
    ParseResult m_result;
};

} // namespace

ParseResult parse(const PrecedenceTable& table, WordView word, const Observer<PrecedenceParseStep>& observer,
                  const Budget& budget) {
    return PrecedenceParser(table, word, observer).run(budget);
}

} // namespace derivo
