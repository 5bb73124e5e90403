#include "core/src/formats/tables/state_table.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <utility>

namespace derivo {
namespace {

// Headings, also as Derivo's translations export them.
constexpr std::u32string_view stateHeadings =
    U" state states q δ Δ delta current_state present_state current present Κατάσταση κατάσταση stan stare estado "
    U"état etat zustand stato ";
constexpr std::u32string_view movesHeadings = U" transitions moves Μεταβάσεις przejścia tranziții ";
constexpr std::u32string_view subsetHeadings = U" subset nfa_states nfa_state set Υποσύνολο podzbiór submulțime ";
constexpr std::u32string_view sourceHeadings = U" from source src from_state source_state origin start_state ";

std::u32string_view headingIn(const PlacedText& cell) {
    const std::u32string_view text = cell.view();
    return text.substr(0, text.size() - (text.size() > 1 && text.ends_with(U'?') ? 1 : 0));
}

/// Also `State / input` and `Q \ Σ`.
bool namesStates(const PlacedText& cell) {
    return isOneOf(trimmed(cell.view().substr(0, cell.view().find_first_of(U"/\\("))), stateHeadings);
}

ColumnUse edgeColumnNamed(const PlacedText& cell) {
    const std::array<std::pair<std::u32string_view, ColumnUse>, 7> uses{
        {{sourceHeadings, ColumnUse::State},
         {U" symbol symbols input input_symbol read label on letter char character event ", ColumnUse::Label},
         {U" to target destination dest dst next next_state to_state target_state new_state nextstate end_state ",
          ColumnUse::Target},
         {U" pop top stack_top stack pops ", ColumnUse::Pop},
         {U" push pushes ", ColumnUse::Push},
         {startWords, ColumnUse::IsStart},
         {acceptWords, ColumnUse::Accepts}}};
    const auto* const found =
        std::ranges::find_if(uses, [&](const auto& each) { return isOneOf(headingIn(cell), each.first); });
    if (found != uses.end()) {
        return found->second;
    }
    return namesStates(cell) ? ColumnUse::State : ColumnUse::Ignored;
}

/// Empty unless it is the header of a table of edges.
std::vector<ColumnUse> edgeColumnsOf(const GridRow& header) {
    std::vector<ColumnUse> uses(header.cells.size());
    std::ranges::transform(header.cells, uses.begin(), edgeColumnNamed);
    const auto isOnce = [&](ColumnUse use) { return std::ranges::count(uses, use) == 1; };
    return isOnce(ColumnUse::State) && isOnce(ColumnUse::Label) && isOnce(ColumnUse::Target) ? uses
                                                                                             : std::vector<ColumnUse>();
}

std::size_t filledWidth(const GridRow& row) {
    std::size_t width = row.cells.size();
    while (width > 0 && row.cells[width - 1].empty()) {
        --width;
    }
    return width;
}

PlacedText rowAsLine(const GridRow& row) {
    PlacedText line(row.range.begin);
    for (const PlacedText& cell : row.cells) {
        line.add(cell);
        line.add(U' ', cell.range().end);
    }
    return line.stripped();
}

bool holdsMarksOnly(const PlacedText& cell) {
    const MarkedState state = markedStateIn(cell);
    return state.isMarked() && state.name.empty();
}

bool startsWithMark(const GridRow& row) {
    const MarkedState state = markedStateIn(row.cells[0]);
    return row.cells.size() > 1 && state.isMarked() && (!state.name.empty() || !row.cells[1].empty());
}

/// A row of a state names some row or has an empty cell. So where the row below does neither, the one above is a title.
GridRows::const_iterator afterTitles(const GridRows& rows, GridRows::const_iterator header,
                                     GridRows::const_iterator marked) {
    std::set<std::u32string> names;
    for (const GridRow& row : rows) {
        for (const LabelToken& token : markedStateIn(row.cells[0]).name) {
            names.insert(token.text);
        }
    }
    const auto hasTargets = [&](const PlacedText& cell) {
        const LabelTokens tokens = labelTokensOf(cell);
        return meansNoState(tokens) ||
               std::ranges::any_of(tokens, [&](const LabelToken& each) { return names.contains(each.text); });
    };
    const auto isHeader = [&](const GridRow& row) {
        return (row.cells.size() + 1 == marked->cells.size() && header->cells.size() == row.cells.size()) ||
               (row.cells.size() > 2 && std::none_of(row.cells.begin() + 1, row.cells.end(), hasTargets));
    };
    while (header + 1 < marked && isHeader(header[1])) {
        ++header;
    }
    return header;
}

/// A title may have separators too, so the header is known by its corner, or else by its width.
std::optional<std::size_t> headerAmong(const GridRows& rows) {
    const auto marked = std::find_if(rows.begin() + 1, rows.end(), startsWithMark);
    const auto isHeader = [](const GridRow& row) {
        return filledWidth(row) > 1 &&
               (row.cells[0].empty() || namesStates(row.cells[0]) || !edgeColumnsOf(row).empty());
    };
    auto header = std::find_if(rows.begin(), marked, isHeader);
    if (header == marked && marked != rows.end()) {
        header = std::find_if(rows.begin(), marked, [&](const GridRow& row) {
            return row.cells.size() + 1 >= marked->cells.size() && filledWidth(row) > 1;
        });
        header = header == marked ? header : afterTitles(rows, header, marked);
    }
    if (header == marked) {
        return std::nullopt;
    }
    // "Input" may span the symbols, which then stand in a row of their own.
    const auto next = header + 1;
    const bool spans =
        next < marked && isHeader(*next) &&
        std::ranges::any_of(
            header->cells,
            [](const PlacedText& cell) {
                return isOneOf(cell.view(), U" input inputs input_symbol input_symbols next_state symbols ");
            }) &&
        edgeColumnsOf(*header).empty();
    return static_cast<std::size_t>(header - rows.begin()) + (spans ? 1 : 0);
}

/// A spreadsheet may have the states in any column, if its heading says so.
void putStatesFirst(GridRows& rows) {
    const auto isHeading = [](const PlacedText& cell) { return isOneOf(cell.view(), U" state "); };
    const auto header =
        std::ranges::find_if(rows, [&](const GridRow& row) { return std::ranges::any_of(row.cells, isHeading); });
    if (header == rows.end() || header->cells[0].empty() || namesStates(header->cells[0]) ||
        std::any_of(rows.begin(), header + 1, startsWithMark)) {
        return;
    }
    const auto column = std::ranges::find_if(header->cells, isHeading) - header->cells.begin();
    const auto isMarked = [&](const GridRow& row) {
        return row.cells.size() == header->cells.size() && markedStateIn(row.cells.begin()[column]).isMarked();
    };
    if (std::none_of(header, rows.end(), isMarked)) {
        return;
    }
    for (GridRow& row : std::span(header, rows.end())) {
        if (column < std::ssize(row.cells)) {
            std::rotate(row.cells.begin(), row.cells.begin() + column, row.cells.begin() + column + 1);
        }
    }
}

class ColumnFinder {
public:
    explicit ColumnFinder(StateTable& table) : m_table(table) {}

    void run() {
        std::vector<PlacedText>& headings = m_table.header.cells;
        const bool hasMarks =
            std::ranges::any_of(m_table.rows, [](const GridRow& row) { return !row.cells[0].empty(); }) &&
            allCells(0, [](const PlacedText& cell) { return cell.empty() || holdsMarksOnly(cell); });
        const std::size_t own = hasMarks ? 1 : 0;
        const bool lacksCorner = !headings[0].empty() && (hasMarks || !namesStates(headings[0])) &&
                                 std::ranges::all_of(m_table.rows, [&](const GridRow& row) {
                                     return row.cells.size() == headings.size() + 1;
                                 });
        headings.insert(headings.begin(), lacksCorner ? 1 : 0, PlacedText(m_table.header.range.begin));
        for (const GridRow& row : m_table.rows) {
            if (own < row.cells.size()) {
                m_states.insert(stateKeyOf(markedStateIn(row.cells[own]).name));
            }
        }
        m_table.uses.assign(own, ColumnUse::Marks);
        m_table.uses.push_back(ColumnUse::State);
        for (std::size_t column = own + 1; column < headings.size(); ++column) {
            m_table.uses.push_back(useOf(column, namesStates(headings[own])));
        }
    }

    /// Of the cells that have targets.
    struct Tally {
        std::size_t all = 0;
        std::size_t namingOnlyRows = 0;
        std::size_t namingSomeRow = 0;
    };

    /// That its cells name its rows tells an automaton from any other table, and from prose with commas.
    [[nodiscard]] Tally tally() const {
        Tally tally;
        const auto isRow = [this](const LabelToken& each) { return each.isName() && namesRows({&each, 1}); };
        for (const GridRow& row : m_table.rows) {
            for (std::size_t i = 0; i < std::min(row.cells.size(), m_table.uses.size()); ++i) {
                const LabelTokens cell = labelTokensOf(row.cells[i]);
                if (m_table.uses[i] == ColumnUse::Targets && !meansNoState(cell)) {
                    ++tally.all;
                    tally.namingOnlyRows += namesRows(cell) ? 1 : 0;
                    tally.namingSomeRow += namesRows(cell) || std::ranges::any_of(cell, isRow) ? 1 : 0;
                }
            }
        }
        return tally;
    }

private:
    [[nodiscard]] bool namesRows(LabelView cell) const {
        return m_states.contains(stateKeyOf(cell)) || std::ranges::all_of(cell, [this](const LabelToken& each) {
                   return each.isAnyOf(U"{},;|") || each.kind == LabelToken::Kind::LineEnd ||
                          m_states.contains(stateKeyOf({&each, 1}));
               });
    }

    [[nodiscard]] bool allCells(std::size_t column, const std::function<bool(const PlacedText&)>& holds) const {
        return std::ranges::all_of(
            m_table.rows, [&](const GridRow& row) { return column >= row.cells.size() || holds(row.cells[column]); });
    }

    ColumnUse useOf(std::size_t column, bool hasCorner) {
        const std::u32string_view heading = headingIn(m_table.header.cells[column]);
        // Each word is looked into once, however many columns it heads.
        const auto isFirst = [&](std::u32string_view list) {
            return isOneOf(heading, list) && m_asked.insert(list).second;
        };
        if (hasCorner && isFirst(movesHeadings)) {
            return ColumnUse::Moves;
        }
        if (isFirst(subsetHeadings) &&
            allCells(column, [](const PlacedText& cell) { return cell[0] == U'{' || cell[0] == U'∅'; })) {
            return ColumnUse::Ignored;
        }
        if (hasCorner && isOneOf(heading, U" description comment comments meaning note notes remark remarks ")) {
            return ColumnUse::Ignored;
        }
        if (hasCorner && isFirst(U" type kind role ") && allCells(column, [](const PlacedText& cell) {
                return cell.empty() || cell.view() == U"-" || marksIn(cell).isMarked() ||
                       isOneOf(cell.view(), U" normal ");
            })) {
            return ColumnUse::Marks;
        }
        const bool isStart = isFirst(startWords);
        if ((isStart || isFirst(acceptWords)) &&
            allCells(column, [](const PlacedText& cell) { return answerIn(cell).has_value(); }) &&
            (hasCorner ||
             !allCells(column, [this](const PlacedText& cell) { return namesRows(labelTokensOf(cell)); }))) {
            return isStart ? ColumnUse::IsStart : ColumnUse::Accepts;
        }
        return ColumnUse::Targets;
    }

    StateTable& m_table;
    std::set<std::u32string> m_states;
    std::set<std::u32string_view> m_asked;
};

/// A state may be called `start`, so a note is known by being short of the table's width, or by its colon.
bool isNoteRow(const GridRow& row, const GridRow& header, bool isOfEdges) {
    if (!tableNoteIn(rowAsLine(row))) {
        return false;
    }
    const bool hasColon = row.cells[0].view().find_first_of(U":=") != PlacedText::npos;
    const bool isOneLine = filledWidth(row) == 1 && labelTokensOf(row.cells[0]).size() > 1;
    return hasColon || isOneLine || row.cells.size() < header.cells.size() ||
           (isOfEdges && filledWidth(row) < filledWidth(header) && filledWidth(row) < 3);
}

} // namespace

bool StateTable::has(ColumnUse use) const {
    return std::ranges::find(uses, use) != uses.end();
}

PlacedText StateTable::cell(const GridRow& row, ColumnUse use) const {
    for (std::size_t i = 0; i < std::min(uses.size(), row.cells.size()); ++i) {
        if (uses[i] == use) {
            return row.cells[i];
        }
    }
    return PlacedText(row.range.end);
}

std::size_t StateTable::fittingRows() const {
    return static_cast<std::size_t>(std::ranges::count_if(
        rows, [this](const GridRow& row) { return row.cells.size() == uses.size() && !row.strayQuote; }));
}

bool isBareHeader(const GridRows& rows) {
    return rows.size() == 1 && rows[0].cells.size() > 1 &&
           (isOneOf(rows[0].cells[0].view(), U" state ") || !edgeColumnsOf(rows[0]).empty());
}

std::optional<StateTable> stateTableIn(GridRows rows) {
    putStatesFirst(rows);
    const std::optional<std::size_t> top = rows.size() > 1 ? headerAmong(rows) : std::nullopt;
    if (!top) {
        return std::nullopt;
    }
    StateTable table{.header = rows[*top], .uses = edgeColumnsOf(rows[*top]), .rows = {}, .notes = {}};
    const bool isOfEdges = !table.uses.empty();
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (i < *top || (i > *top && isNoteRow(rows[i], table.header, isOfEdges))) {
            table.notes.push_back(rowAsLine(rows[i]));
        } else if (i > *top) {
            table.rows.push_back(std::move(rows[i]));
        }
    }
    const auto uncut = std::ranges::count_if(table.rows, [](const GridRow& row) { return row.cells.size() == 1; });
    if (table.rows.empty() || 2 * uncut > std::ssize(table.rows)) {
        return std::nullopt;
    }
    table.isEvident = true;
    if (isOfEdges) {
        return table;
    }
    ColumnFinder finder(table);
    finder.run();
    const bool hasMark = table.has(ColumnUse::Marks) || std::ranges::any_of(table.rows, [](const GridRow& row) {
                             const MarkedState state = markedStateIn(row.cells[0]);
                             return state.isMarked() && !state.name.empty();
                         });
    table.isEvident =
        hasMark || table.has(ColumnUse::Moves) || table.has(ColumnUse::IsStart) || table.has(ColumnUse::Accepts);
    const ColumnFinder::Tally tally = finder.tally();
    const PlacedText corner = table.cell(table.header, ColumnUse::State);
    const bool fits = table.fittingRows() == table.rows.size();
    const bool isPlausible =
        namesStates(corner) || (corner.empty() && fits) || (tally.all > 0 && 2 * tally.namingSomeRow >= tally.all);
    const bool isAutomaton = table.isEvident ? isPlausible : tally.all > 0 && tally.namingOnlyRows == tally.all;
    return isAutomaton ? std::optional(std::move(table)) : std::nullopt;
}

std::optional<TableNote> tableNoteIn(const PlacedText& line) {
    const std::array<std::pair<std::u32string_view, Keyword>, 4> keywords{
        {{U" start initial ", Keyword::Start},
         {U" accept accepting final ", Keyword::Accept},
         {U" alphabet Σ ", Keyword::Symbols},
         {U" stack ", Keyword::Stack}}};
    LabelTokens tokens = labelTokensOf(line);
    if (tokens.size() < 2 || tokens[0].kind != LabelToken::Kind::Bare) {
        return std::nullopt;
    }
    TableNote note{.keyword = {}, .rest = {}, .range = line.range()};
    const auto* const named =
        std::ranges::find_if(keywords, [&](const auto& each) { return isOneOf(tokens[0].text, each.first); });
    if (named != keywords.end()) {
        note.keyword = named->second;
    } else if (tokens[0].text == U"F" && tokens[1].is(U'=')) {
        note.keyword = Keyword::Accept;
    } else if (isOneOf(tokens[0].text, U" q0 q_0 s s0 ") && tokens[1].is(U'=')) {
        note.keyword = Keyword::Start;
    } else if (tokens[0].text != U"ε" || !tokens[1].is(U'=')) {
        return std::nullopt;
    }
    std::size_t length = tokens.size() > 2 && isOneOf(tokens[1].text, U" state states ") ? 2 : 1;
    length += tokens[length].isAnyOf(U":=") ? 1 : 0;
    note.rest.assign(tokens.begin() + static_cast<std::ptrdiff_t>(length), tokens.end());
    return note;
}

} // namespace derivo
