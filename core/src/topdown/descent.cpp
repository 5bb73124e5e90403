#include <derivo/topdown/descent.h>

#include "core/src/grammar/parser_support.h"

namespace derivo {
namespace {

class DescentRun {
public:
    DescentRun(const LlTable& table, WordView word, const Observer<DescentStep>& observer)
        : m_table(table), m_input(table.grammar, word), m_observer(observer) {}

    ParseResult run(const Budget& budget) {
        return runParser([this] { return execute(); }, m_result, m_input, budget);
    }

private:
    std::optional<Outcome> execute() {
        const Statement statement = m_calls.back();
        const Word& body = m_table.grammar[statement.production].rhs;
        if (statement.position < body.size()) {
            return m_table.grammar.isTerminal(body[statement.position]) ? expect(body[statement.position])
                                                                        : call(body[statement.position]);
        }
        if (m_calls.size() == 1) {
            return m_input.atEnd() ? Outcome::Accepted : fail({{m_table.grammar.endMarker()}});
        }
        m_calls.pop_back();
        m_observer.report<Returned>(m_calls.back());
        ++m_calls.back().position;
        return std::nullopt;
    }

    std::optional<Outcome> expect(Symbol terminal) {
        if (m_input.current() != terminal) {
            return fail({{terminal}});
        }
        m_observer.report<TerminalRead>(m_calls.back());
        m_input.advance();
        ++m_calls.back().position;
        return std::nullopt;
    }

    std::optional<Outcome> call(Symbol nonterminal) {
        m_observer.report<Called>(m_calls.back());
        const auto rules = m_table.at(nonterminal, m_input.lookahead(1));
        if (rules.empty()) {
            WordSet expected;
            for (const auto& [lookahead, cell] : m_table.rows[nonterminal]) {
                expected.insert(lookahead);
            }
            return fail(std::move(expected));
        }
        m_observer.report<BranchTaken>(rules.front());
        m_result.productions.push_back(rules.front());
        m_calls.push_back({rules.front(), 0});
        return std::nullopt;
    }

    Outcome fail(WordSet expected) {
        m_observer.report<DescentFailed>(m_calls.back());
        m_result.errors.push_back({m_input.position(), std::move(expected)});
        return Outcome::Rejected;
    }

    const LlTable& m_table;
    InputCursor m_input;
    const Observer<DescentStep>& m_observer;
    std::vector<Statement> m_calls{{startProduction, 0}};
    ParseResult m_result;
};

void requireLl1(const LlTable& table) {
    if (table.sets.k != 1 || !table.conflicts.empty()) {
        throw std::invalid_argument("the grammar is not LL(1)");
    }
}

} // namespace

std::vector<Procedure> proceduresOf(const LlTable& table) {
    requireLl1(table);
    const Grammar& grammar = table.grammar;
    std::vector<Procedure> procedures;
    for (const Symbol nonterminal : grammar.nonterminals()) {
        std::map<ProductionId, Word> lookaheads;
        for (const auto& [lookahead, cell] : table.rows[nonterminal]) {
            lookaheads[cell.front()].push_back(lookahead.front());
        }
        if (!lookaheads.empty() || nonterminal == grammar.start()) {
            Procedure& procedure = *procedures.insert(
                nonterminal == grammar.start() ? procedures.begin() : procedures.end(), {nonterminal, {}});
            for (auto& [id, terminals] : lookaheads) {
                procedure.branches.push_back({id, std::move(terminals)});
            }
        }
    }
    return procedures;
}

ParseResult descend(const LlTable& table, WordView word, const Observer<DescentStep>& observer, const Budget& budget) {
    requireLl1(table);
    return DescentRun(table, word, observer).run(budget);
}

} // namespace derivo
