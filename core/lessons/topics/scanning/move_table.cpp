#include "core/lessons/topics/scanning/move_table.h"

namespace derivo::lessons {
namespace {

constexpr std::size_t longestMoveLine = 27;

Text listedMove(const Text& on, const Text& to) {
    return Text::join({on, to}, Text::sign(" → "));
}

std::vector<Text> linesOfAtMost(std::size_t longest, const std::vector<Text>& parts) {
    std::vector<Text> lines;
    for (const Text& part : parts) {
        if (Text longer = lines.empty() ? Text() : Text::list({lines.back(), part});
            !longer.empty() && longer.length() <= longest) {
            lines.back() = std::move(longer);
        } else {
            lines.push_back(part);
        }
    }
    return lines;
}

TableWriter emptyMoveTable(LessonBuilder& lesson, std::string name, Text title) {
    TableWriter table(lesson, std::move(name), std::move(title), Table::Style::Rows);
    table.addColumn({.title = Text::tr("Token"), .align = Table::Align::Centre});
    table.addColumn({.title = Text::tr("Moves"), .join = Table::Join::Paragraphs});
    table.exercise().isWithheld = true;
    table.exercise().asksSteps = false;
    return table;
}

void addMoveRow(TableWriter& table, const Text& state, const Text& token, const std::vector<Text>& lines) {
    const RowId row = table.addRow(state);
    if (!token.empty()) {
        table.putQuietly(row, listedTokenColumn, token);
    }
    for (const Text& line : lines) {
        table.putQuietly(row, listedMovesColumn, line);
    }
}

std::vector<Text> linesOfMoves(const std::vector<CharEdge>& edges, const auto& nameOfTarget) {
    std::vector<Text> moves;
    moves.reserve(edges.size());
    for (const CharEdge& edge : edges) {
        moves.push_back(listedMove(charactersText(edge.on), nameOfTarget(edge.to)));
    }
    return linesOfAtMost(longestMoveLine, moves);
}

} // namespace

void MoveColumn::add(RowId row, const Text& on, const Text& to) {
    const Text move = listedMove(on, to);
    if (std::exchange(m_row, row) == row) {
        if (Text longer = Text::list({m_table.textOf(m_line), move}); longer.length() <= longestMoveLine) {
            m_line = m_table.replace(m_line, std::move(longer));
            return;
        }
    }
    m_line = m_table.put(row, m_column, move);
}

TableWriter listUnionMoves(LessonBuilder& lesson, const ScannerView& view, const Text& emptyWord) {
    const Scanner& scanner = view.scanner();
    TableWriter table = emptyMoveTable(lesson, "union-table", Text::tr("The union's moves"));
    std::vector<Text> starts;
    for (const TokenRuleId rule : scanner.rules.ids()) {
        const Text start = view.member({.rule = rule, .state = StateId(0)});
        starts.push_back(starts.empty() ? listedMove(emptyWord, start) : start);
    }
    addMoveRow(table, Text::verbatim("0", Role::State), {}, inShortLines(starts));
    for (const TokenRuleId rule : scanner.rules.ids()) {
        const RuleAutomaton& automaton = scanner.automata[rule];
        const auto nameOfMember = [&](StateId state) { return view.member({.rule = rule, .state = state}); };
        for (const StateId state : automaton.edges.ids()) {
            addMoveRow(table, nameOfMember(state), automaton.accepts[state] != 0 ? view.rule(rule) : Text(),
                       linesOfMoves(automaton.edges[state], nameOfMember));
        }
    }
    return table;
}

TableWriter listScannerMoves(LessonBuilder& lesson, const ScannerView& view) {
    const Scanner& scanner = view.scanner();
    TableWriter table = emptyMoveTable(lesson, "table", Text::tr("The DFA's moves"));
    for (const StateId state : scanner.states.ids()) {
        const TokenRuleId winner = scanner.winnerIn(state);
        addMoveRow(table, view.state(state), winner.isValid() ? view.rule(winner) : Text(),
                   linesOfMoves(scanner.edgesFrom(state), [&](StateId to) { return view.state(to); }));
    }
    return table;
}

std::vector<Text> inShortLines(const std::vector<Text>& parts) {
    constexpr std::size_t longest = 16;
    std::vector<Text> lines = linesOfAtMost(longest, parts);
    for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
        lines[i] = Text::join({lines[i], Text::sign(",")});
    }
    return lines;
}

} // namespace derivo::lessons
