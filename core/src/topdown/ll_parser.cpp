#include <derivo/topdown/ll_parser.h>

#include "core/src/grammar/parser_support.h"

namespace derivo {
namespace {

class LlParser {
public:
    LlParser(const LlTable& table, WordView word, const Observer<LlParseStep>& observer, const LlParseOptions& options)
        : m_table(table), m_observer(observer), m_options(options), m_input(table.grammar, word),
          m_chooser(options.conflicts), m_stack{table.grammar.start()} {}

    ParseResult run(const Budget& budget) {
        return runParser([this] { return move(); }, m_result, m_input, budget);
    }

private:
    std::optional<Outcome> move() {
        if (m_stack.empty()) {
            if (m_input.atEnd()) {
                return m_result.errors.empty() ? Outcome::Accepted : Outcome::Rejected;
            }
            return fail();
        }
        const Symbol top = m_stack.back();
        if (m_table.grammar.isNonterminal(top)) {
            return expand(top);
        }
        if (top != m_input.current()) {
            return fail();
        }
        m_stack.pop_back();
        advance();
        m_isRecovering = false;
        m_observer.report<Matched>(top);
        return std::nullopt;
    }

    std::optional<Outcome> expand(Symbol top) {
        const auto cell = m_table.at(top, m_input.lookahead(m_table.sets.k));
        if (cell.empty()) {
            return fail();
        }
        if (!m_table.conflicts.empty() && !m_chooser.hasChoicesLeft() && m_options.conflicts.takeFirst &&
            m_guard.repeats(top, m_stack.size())) {
            return Outcome::Loop;
        }
        const auto choice = cell.size() == 1 ? std::optional<std::size_t>(0) : m_chooser.choose(cell.size());
        if (!choice) {
            return Outcome::Conflict;
        }
        const ProductionId id = cell[*choice];
        const Word& rhs = m_table.grammar[id].rhs;
        m_stack.pop_back();
        m_stack.insert(m_stack.end(), rhs.rbegin(), rhs.rend());
        m_result.productions.push_back(id);
        m_observer.report<Expanded>(id, cell.size() > 1);
        return std::nullopt;
    }

    std::optional<Outcome> fail() {
        if (!m_isRecovering) {
            m_result.errors.push_back({m_input.position(), expected()});
        }
        if (!m_options.panicMode) {
            return Outcome::Rejected;
        }
        m_isRecovering = true;
        const Repair repair = chooseRepair();
        if (repair.kind == Repair::Kind::Skip) {
            advance();
        } else {
            m_stack.pop_back();
        }
        m_result.repairs.push_back(repair);
        m_observer.report<LlRepaired>(repair);
        return std::nullopt;
    }

    [[nodiscard]] Repair chooseRepair() const {
        const Repair skip{Repair::Kind::Skip, m_input.position(), m_input.current()};
        if (m_stack.empty()) {
            return skip;
        }
        const Symbol top = m_stack.back();
        if (m_table.grammar.isTerminal(top)) {
            return {Repair::Kind::Insert, m_input.position(), top};
        }
        // Giving up the last symbol would leave nothing to parse the rest of the word with.
        const bool synchronised = m_stack.size() > 1 && canFollow(top);
        return synchronised || m_input.atEnd() ? Repair{Repair::Kind::Pop, m_input.position(), top} : skip;
    }

    [[nodiscard]] bool canFollow(Symbol nonterminal) const {
        const WordSet& follow = m_table.sets.follow[nonterminal];
        const auto found = follow.lower_bound(m_input.lookahead(1));
        return found != follow.end() && found->front() == m_input.current();
    }

    [[nodiscard]] WordSet expected() const {
        const Symbol top = m_stack.empty() ? m_table.grammar.endMarker() : m_stack.back();
        if (m_table.grammar.isTerminal(top)) {
            return {Word{top}};
        }
        WordSet lookaheads;
        for (const auto& [lookahead, productions] : m_table.rows[top]) {
            lookaheads.insert(lookahead);
        }
        return lookaheads;
    }

    void advance() {
        m_input.advance();
        m_guard.reset();
    }

    const LlTable& m_table;
    const Observer<LlParseStep>& m_observer;
    const LlParseOptions& m_options;
    InputCursor m_input;
    Chooser m_chooser;
    LoopGuard<Symbol> m_guard;
    Word m_stack;
    ParseResult m_result;
    /// Failures count as one error until a token is matched again.
    bool m_isRecovering = false;
};

} // namespace

ParseResult parse(const LlTable& table, WordView word, const Observer<LlParseStep>& observer, const Budget& budget,
                  const LlParseOptions& options) {
    return LlParser(table, word, observer, options).run(budget);
}

} // namespace derivo
