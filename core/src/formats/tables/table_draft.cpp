#include "core/src/formats/tables/table_draft.h"

#include "core/src/formats/tables/draft_builder.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

class StateTableReader {
public:
    StateTableReader(const StateTable& table, const Budget& budget, Reading& reading)
        : m_table(table), m_reading(reading), m_draft(reading, budget), m_isOfEdges(table.has(ColumnUse::Target)),
          m_hasStack(table.has(ColumnUse::Pop) || table.has(ColumnUse::Push)) {}

    void run() {
        std::vector<TableNote> notes;
        for (const PlacedText& line : m_table.notes) {
            if (std::optional<TableNote> note = tableNoteIn(line)) {
                notes.push_back(std::move(*note));
            }
        }
        learnHabits(notes);
        readHeader();
        std::vector<std::pair<const GridRow*, Mention>> rows;
        for (const GridRow& row : m_table.rows) {
            m_draft.attempt([&] { rows.emplace_back(&row, declareRow(row)); });
        }
        for (const auto& row : rows) {
            m_draft.attempt([&] { m_isOfEdges ? readEdge(*row.first, row.second) : readRow(*row.first, row.second); });
        }
        for (const TableNote& note : notes) {
            m_draft.attempt([&] { follow(note); });
        }
        for (const Mention& state : m_reading.hasErrors() ? Mentions() : m_withoutRow) {
            m_reading.report(
                Severity::Warning, state.range,
                Text::tr("The state %1 has no row, so it has no moves.", Text::verbatim(state.name, Role::State)));
        }
        m_draft.finish({m_table.header.range.begin, m_table.rows.back().range.end});
    }

private:
    void learnHabits(const std::vector<TableNote>& notes) {
        for (const TableNote& note : notes) {
            if (!note.keyword) {
                m_draft.habits.emptyWord = labelSpelling(note.rest);
            }
        }
        for (const TableNote& note : notes) {
            // Beside a table without labels, such a line can only be prose.
            if (note.keyword == Keyword::Stack && !m_table.has(ColumnUse::Targets)) {
                m_draft.declareStack(note.rest, note.range);
            }
        }
        for (const GridRow& row : m_isOfEdges ? std::span(m_table.rows) : std::span<const GridRow>()) {
            learnStackSymbols(labelTokensOf(m_table.cell(row, ColumnUse::Label)), m_draft.habits);
            if (const LabelTokens popped = labelTokensOf(m_table.cell(row, ColumnUse::Pop));
                popped.size() == 1 && popped[0].kind == LabelToken::Kind::Bare && isDigit(popped[0].text.back())) {
                m_draft.habits.stackSymbols.insert(popped[0].text);
            }
        }
    }

    void readHeader() {
        refuseStrayQuote(m_table.header);
        m_columns.resize(m_table.uses.size());
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            const PlacedText& heading = m_table.header.cells[i];
            if (m_table.uses[i] == ColumnUse::Targets) {
                m_columns[i].symbols = symbolsInLabel(withoutInputWord(labelTokensOf(heading)), m_draft.habits);
                m_draft.declare(Keyword::Symbols, m_columns[i].symbols, heading.range());
            } else if (m_table.uses[i] == ColumnUse::Ignored && m_isOfEdges && !heading.empty()) {
                m_reading.report(Severity::Warning, heading.range(),
                                 Text::tr("The column “%1” is not read.", toUtf8(heading.view())));
            }
        }
    }

    /// `Input 0`, `on a`, `x = 1` and `δ(q, a)` head the column of one symbol.
    static LabelTokens withoutInputWord(LabelTokens heading) {
        const std::size_t size = heading.size();
        if (size == 6 && heading[0].text == U"δ" && heading[1].is(U'(') && heading[3].is(U',')) {
            return {heading[4]};
        }
        const bool isNamed = size > 1 && heading[0].kind == LabelToken::Kind::Bare &&
                             ((size == 2 && isOneOf(heading[0].text, U" input on symbol read ")) ||
                              (size == 3 && heading[1].isAnyOf(U"=:")));
        return isNamed ? LabelTokens{heading.back()} : heading;
    }

    static void refuseStrayQuote(const GridRow& row) {
        if (row.strayQuote) {
            throw InputError(*row.strayQuote,
                             Text::tr("This quote does not close at the end of its cell. Write a quote "
                                      "within a cell twice."));
        }
    }

    /// Items and productions are no names.
    static Mention nameOf(LabelView name, SourceRange cell) {
        if (name.empty() || labelSpelling(name).empty()) {
            throw InputError(cell, Text::tr("Each row must start with a state of its own."));
        }
        if (std::ranges::any_of(name, [](const LabelToken& each) {
                return each.kind == LabelToken::Kind::LineEnd || each.isAnyOf(U"→•;=");
            })) {
            throw InputError(cell, tableIsNoAutomaton());
        }
        std::u32string text = labelSpelling(name);
        if (name.front().is(U'{')) {
            std::erase(text, U' ');
        }
        return {toUtf8(text), rangeOfLabel(name)};
    }

    /// Returns whether it is new too.
    std::pair<Mention, bool> declareState(const MarkedState& state, SourceRange cell) {
        Mention name = nameOf(state.name, cell);
        const auto [known, isNew] = m_states.try_emplace(stateKeyOf(state.name), name.name);
        name.name = known->second;
        m_draft.declare(Keyword::States, name);
        if (state.isStart) {
            m_draft.declare(Keyword::Start, name);
        }
        if (state.accepts) {
            m_draft.declare(Keyword::Accept, name);
        }
        return {name, isNew};
    }

    Mention declareRow(const GridRow& row) {
        refuseStrayQuote(row);
        const std::size_t width = m_table.uses.size();
        if (row.cells.size() == 1 ||
            std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(std::min(width, row.cells.size())),
                        row.cells.end(), [](const PlacedText& cell) { return !cell.empty(); })) {
            throw InputError(row.range, Text::tr("The header has %1 cells, but this row has %2. Put quotes around a "
                                                 "cell that holds the separator.",
                                                 width, row.cells.size()));
        }
        if (row.cells.size() < width && !m_table.header.cells[row.cells.size()].empty()) {
            m_reading.report(Severity::Warning, row.range,
                             Text::tr("This row is shorter than the header, so its last cells count as empty."));
        }
        const PlacedText own = m_table.cell(row, ColumnUse::State);
        MarkedState state = markedStateIn(own);
        const MarkedState marks = marksIn(m_table.cell(row, ColumnUse::Marks));
        state.isStart = state.isStart || marks.isStart || saysYes(m_table.cell(row, ColumnUse::IsStart));
        state.accepts = state.accepts || marks.accepts || saysYes(m_table.cell(row, ColumnUse::Accepts));
        const auto [name, isNew] = declareState(state, own.range());
        if (!isNew && !m_isOfEdges) {
            throw InputError(own.range(), Text::tr("Each row must start with a state of its own."));
        }
        return name;
    }

    static bool saysYes(const PlacedText& cell) {
        const std::optional<bool> answer = answerIn(cell);
        if (!answer) {
            throw InputError(cell.range(), Text::tr("Write %1 or %2.", std::string("yes"), std::string("no")));
        }
        return *answer;
    }

    /// The name of a row, or else a list of states.
    Mentions targetsIn(LabelView cell) {
        if (const auto row = m_states.find(stateKeyOf(cell)); row != m_states.end()) {
            return {{row->second, rangeOfLabel(cell)}};
        }
        Mentions targets;
        for (const LabelToken& token : meansNoState(cell) ? LabelView() : cell) {
            if (token.isName() && !token.text.empty()) {
                const Mention& target = targets.emplace_back(Mention{toUtf8(token.text), token.range});
                if (m_states.try_emplace(stateKeyOf({&token, 1}), target.name).second && !m_isOfEdges) {
                    m_withoutRow.push_back(target);
                }
            } else if (!token.isAnyOf(U"{}[],;|*") && token.kind != LabelToken::Kind::LineEnd) {
                throw InputError(token.range, Text::tr("A state is expected here. Put a name with other signs than "
                                                       "letters and digits in quotes."));
            }
        }
        return targets;
    }

    void readRow(const GridRow& row, const Mention& from) {
        for (std::size_t i = 0; i < std::min(row.cells.size(), m_columns.size()); ++i) {
            if (m_table.uses[i] == ColumnUse::Moves) {
                readListedMoves(labelTokensOf(row.cells[i]), from);
            } else if (m_table.uses[i] == ColumnUse::Targets) {
                const Mentions targets = targetsIn(labelTokensOf(row.cells[i]));
                if (m_columns[i].symbols.empty() && !targets.empty()) {
                    throw InputError(targets[0].range, Text::tr("This column has no symbol in the header."));
                }
                m_draft.addMoves(from, m_columns[i], targets);
            }
        }
    }

    /// `a,b → p / c → q`. The label of a move with a stack has a stroke of its own, but before the arrow.
    void readListedMoves(LabelView cell, const Mention& from) {
        for (cell = meansNoState(cell) ? LabelView() : cell; !cell.empty();) {
            const auto arrow =
                std::find_if(cell.begin() + 1, cell.end(), [](const LabelToken& each) { return each.is(U'→'); });
            const auto end = std::find_if(arrow, cell.end(), [](const LabelToken& each) {
                return each.kind == LabelToken::Kind::LineEnd || each.isAnyOf(U"/;");
            });
            if (end - arrow < 2) {
                throw InputError(rangeOfLabel(cell),
                                 Text::tr("Write each move with its symbol and its next state, such "
                                          "as %1.",
                                          std::string("a → q1")));
            }
            const Mentions targets = targetsIn({arrow + 1, end});
            for (const MoveLabel& label : movesInLabel({cell.begin(), arrow}, m_draft.habits)) {
                m_draft.addMoves(from, label, targets);
            }
            cell = {end == cell.end() ? end : end + 1, cell.end()};
        }
    }

    void readEdge(const GridRow& row, const Mention& from) {
        const PlacedText cell = m_table.cell(row, ColumnUse::Target);
        const MarkedState target = markedStateIn(cell);
        const Mentions targets =
            target.isMarked() ? Mentions{declareState(target, cell.range()).first} : targetsIn(target.name);
        const auto tokensOf = [&](ColumnUse use) { return labelTokensOf(m_table.cell(row, use)); };
        const LabelTokens label = tokensOf(ColumnUse::Label);
        if (m_hasStack) {
            m_draft.addMoves(
                from, stackMoveOf(label, tokensOf(ColumnUse::Pop), tokensOf(ColumnUse::Push), m_draft.habits), targets);
        } else if (label.empty()) {
            m_draft.addMoves(from, {.symbols = {{"", m_table.cell(row, ColumnUse::Label).range()}}}, targets);
        } else {
            for (const MoveLabel& move : movesInLabel(label, m_draft.habits)) {
                m_draft.addMoves(from, move, targets);
            }
        }
    }

    /// A sentence may start with "Start" or "Final" too, so a note counts only if it names states of the table.
    void follow(const TableNote& note) {
        if (note.keyword == Keyword::Symbols && std::ranges::adjacent_find(note.rest, [](const auto& a, const auto& b) {
                                                    return a.isName() && b.isName();
                                                }) == note.rest.end()) {
            m_draft.declare(Keyword::Symbols, symbolsInLabel(note.rest, m_draft.habits), note.range);
        }
        if (!note.keyword || (*note.keyword != Keyword::Start && *note.keyword != Keyword::Accept)) {
            return;
        }
        Mentions states;
        std::optional<SourceRange> unknown;
        const bool isOne = m_states.contains(stateKeyOf(note.rest));
        for (std::size_t i = 0; i < (isOne ? 1 : note.rest.size()); ++i) {
            const LabelView name = isOne ? note.rest : LabelView(note.rest).subspan(i, 1);
            if (const auto known = m_states.find(stateKeyOf(name)); known != m_states.end()) {
                states.push_back({known->second, rangeOfLabel(name)});
            } else if (name[0].isName() && name[0].text != U"and") {
                unknown = name[0].range;
            }
        }
        if (!unknown) {
            m_draft.declare(*note.keyword, std::move(states), note.range);
        } else if (!states.empty() || note.rest.size() == 1) {
            m_reading.report(Severity::Warning, *unknown,
                             Text::tr("This is no state of the table, so its line has no effect."));
        }
    }

    const StateTable& m_table;
    Reading& m_reading;
    DraftBuilder m_draft;
    bool m_isOfEdges;
    bool m_hasStack;
    std::vector<MoveLabel> m_columns;
    /// The name for each key.
    std::map<std::u32string, std::string> m_states;
    Mentions m_withoutRow;
};

} // namespace

void readStateTable(const StateTable& table, const Budget& budget, Reading& reading) {
    StateTableReader(table, budget, reading).run();
}

Text tableIsNoAutomaton() {
    return Text::tr("This table is no automaton. One has a column for each symbol and a row for each state, with → "
                    "before the start and * before each accepting state, or else the columns from, symbol and to.");
}

} // namespace derivo
