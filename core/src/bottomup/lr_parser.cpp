#include <derivo/bottomup/lr_parser.h>

#include "core/src/grammar/parser_support.h"

#include <derivo/bottomup/lr_repair.h>

namespace derivo {
namespace {

class LrParser {
public:
    LrParser(const LrTable& table, WordView word, const Observer<LrParseStep>& observer, const LrParseOptions& options)
        : m_table(table), m_grammar(table.grammar()), m_k(table.lookaheads().k()), m_observer(observer),
          m_options(options), m_input(m_grammar, word), m_chooser(options.conflicts),
          m_mayLoop(!table.conflicts().empty() || !table.resolutions().empty()) {}

    ParseResult run(const Budget& budget) {
        return runParser([this] { return move(); }, m_result, m_input, budget);
    }

private:
    /// Invalid for a word that no sentence holds, and the cell is then empty.
    [[nodiscard]] LookaheadSymbol lookahead() const {
        return m_k == 1 ? m_input.current() : m_table.lookaheads().find(m_input.lookahead(m_k));
    }

    std::optional<Outcome> move() {
        const LrCell cell{m_stack.back(), m_supplied.empty() ? lookahead() : m_supplied.back()};
        m_table.actions(cell, m_actions);
        if (m_actions.empty() ||
            (m_isResynchronising && m_supplied.empty() && !canTake(m_table, m_stack, cell.terminal))) {
            return recover(cell);
        }
        m_isResynchronising = m_isResynchronising && !m_supplied.empty();
        const bool isConflict = m_actions.size() > 1;
        if (isConflict && m_chooser.hasChoicesLeft()) {
            m_guard.reset();
        }
        const auto choice = isConflict ? m_chooser.choose(m_actions.size()) : std::optional<std::size_t>(0);
        if (!choice) {
            return Outcome::Conflict;
        }
        const Action action = m_actions[*choice];
        if (action.kind == Action::Kind::Accept) {
            return m_result.errors.empty() ? Outcome::Accepted : Outcome::Rejected;
        }
        if (action.kind == Action::Kind::Reduce) {
            return reduce(cell, action.production, isConflict);
        }
        shift(cell, action.state, isConflict);
        return std::nullopt;
    }

    void shift(LrCell cell, StateId to, bool isConflict) {
        const bool wasInserted = !m_supplied.empty();
        if (wasInserted) {
            m_supplied.pop_back();
        } else {
            m_input.advance();
            m_isRecovering = false;
        }
        m_stack.push_back(to);
        m_guard.reset();
        m_observer.report<Shifted>(cell, to, isConflict, wasInserted);
    }

    std::optional<Outcome> reduce(LrCell cell, ProductionId id, bool isConflict) {
        const Production& rule = m_grammar[id];
        m_stack.resize(m_stack.size() - rule.rhs.size());
        const StateId uncovered = m_stack.back();
        const bool loops = m_mayLoop && m_guard.repeats({uncovered, rule.head()}, m_stack.size());
        m_stack.push_back(m_table.collection().successor(uncovered, rule.head()));
        m_result.productions.push_back(id);
        m_observer.report<Reduced>(cell, id, uncovered, m_stack.back(), isConflict);
        return loops ? std::optional(Outcome::Loop) : std::nullopt;
    }

    std::optional<Outcome> recover(LrCell cell) {
        if (!std::exchange(m_isRecovering, true)) {
            m_result.errors.push_back({m_input.position(), expected()});
        }
        m_guard.reset();
        m_supplied.clear();
        if (m_options.recovery == Recovery::None) {
            return Outcome::Rejected;
        }
        // Supplying terminals once for each position is what makes recovery end.
        const bool maySupply = std::exchange(m_lastFailure, m_input.position()) != m_input.position();
        if (m_options.recovery == Recovery::ErrorToken && maySupply && !m_isResynchronising) {
            return supplyErrorToken(cell) ? std::nullopt : std::optional(Outcome::Rejected);
        }
        if (m_options.recovery == Recovery::Insert && maySupply &&
            supply(cell, findInsertion(m_table, m_stack, m_input.current()))) {
            return std::nullopt;
        }
        if (m_input.atEnd()) {
            return Outcome::Rejected;
        }
        note(cell, Repair::Kind::Skip, m_input.current());
        m_input.advance();
        return std::nullopt;
    }

    bool supplyErrorToken(LrCell cell) {
        const std::optional<Symbol> errorToken = m_grammar.findTerminal("error");
        if (!errorToken) {
            return false;
        }
        std::size_t depth = m_stack.size();
        while (depth > 0 && !canTake(m_table, StateStack(m_stack).first(depth), *errorToken)) {
            --depth;
        }
        if (depth == 0) {
            return false;
        }
        while (m_stack.size() > depth) {
            const Item item = m_table.collection().kernel(m_stack.back()).front().item;
            m_stack.pop_back();
            note(cell, Repair::Kind::Pop, m_grammar[item.production].rhs[item.dot - 1]);
        }
        m_isResynchronising = true;
        return supply(cell, {*errorToken});
    }

    bool supply(LrCell cell, const Word& terminals) {
        for (const Symbol terminal : terminals) {
            note(cell, Repair::Kind::Insert, terminal);
        }
        m_supplied.assign(terminals.rbegin(), terminals.rend());
        return !terminals.empty();
    }

    void note(LrCell cell, Repair::Kind kind, Symbol symbol) {
        m_result.repairs.push_back({kind, m_input.position(), symbol});
        m_observer.report<LrRepaired>(cell, m_result.repairs.back());
    }

    /// A reduction may stand under a terminal that cannot come here, so cells alone would promise too much. Those of
    /// LR(k) are exact.
    [[nodiscard]] WordSet expected() const {
        const LookaheadAlphabet& alphabet = m_table.lookaheads();
        SymbolSet fitting(alphabet.size());
        for (const LookaheadSymbol each : alphabet.all()) {
            const std::size_t actions = m_table.actions({m_stack.back(), each}).size();
            if (actions > 1 || (actions == 1 && (m_k > 1 || canTake(m_table, m_stack, each)))) {
                fitting.insert(each);
            }
        }
        return alphabet.wordsOf(fitting);
    }

    const LrTable& m_table;
    const Grammar& m_grammar;
    std::size_t m_k;
    const Observer<LrParseStep>& m_observer;
    const LrParseOptions& m_options;
    InputCursor m_input;
    Chooser m_chooser;
    bool m_mayLoop;
    LoopGuard<std::pair<StateId, Symbol>> m_guard;
    std::vector<StateId> m_stack{StateId(0)};
    std::vector<Action> m_actions;
    ParseResult m_result;

    /// Inserted terminals still to be read, the next one last.
    Word m_supplied;
    std::optional<std::size_t> m_lastFailure;
    /// Failures count as one error until a terminal of the word is shifted again.
    bool m_isRecovering = false;
    /// After `error`, terminals are dropped until one fits.
    bool m_isResynchronising = false;
};

} // namespace

ParseResult parse(const LrTable& table, WordView word, const Observer<LrParseStep>& observer, const Budget& budget,
                  const LrParseOptions& options) {
    if (options.recovery != Recovery::None && table.lookaheads().k() > 1) {
        throw std::invalid_argument("recovery needs a table with one terminal of lookahead");
    }
    return LrParser(table, word, observer, options).run(budget);
}

} // namespace derivo
