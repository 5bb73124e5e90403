#include "core/src/formats/automata/automaton_draft.h"

#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <set>

namespace derivo {
namespace {

bool marksStart(const Lexeme& lexeme) {
    return isMoveArrow(lexeme) || lexeme.is(U">") || lexeme.is(U"↔") || lexeme.is(U"⇒");
}

bool marksAccepting(const Lexeme& lexeme) {
    return lexeme.is(U"*") || lexeme.is(U"∗") || lexeme.is(U"←") || lexeme.is(U"↔");
}

bool isBar(const Lexeme& lexeme) {
    return lexeme.is(U"|") || lexeme.is(U"||");
}

/// A line of dashes under the header.
bool isRuler(const Lexemes& line) {
    return std::ranges::all_of(line,
                               [](const Lexeme& each) {
                                   return each.kind == Lexeme::Kind::Sign &&
                                          each.text.find_first_not_of(U"-=+|:─┼") == std::u32string::npos;
                               }) &&
           std::ranges::any_of(line,
                               [](const Lexeme& each) { return each.is(U"--") || each.is(U"==") || each.is(U"─"); });
}

struct TableRow {
    SourceRange range;
    bool isStart = false;
    bool accepts = false;
    /// Bars or tabs part the cells, so that a cell can be empty.
    bool isDelimited = false;
    std::vector<Lexemes> cells{};
};

/// How many marks and bars stand before the row's name.
std::size_t marksBefore(const Lexemes& line) {
    return static_cast<std::size_t>(
        std::ranges::find_if(
            line, [](const Lexeme& each) { return !marksStart(each) && !marksAccepting(each) && !isBar(each); }) -
        line.begin());
}

TableRow rowOf(const Lexemes& line, const SourceText& source, bool isHeader) {
    const bool hasBars = std::ranges::any_of(line, isBar);
    const std::size_t marks =
        isHeader ? static_cast<std::size_t>(std::ranges::find_if_not(line, isBar) - line.begin()) : marksBefore(line);
    const LexemeView rest = LexemeView(line).subspan(marks);
    TableRow row{rangeOf(line),
                 std::ranges::any_of(LexemeView(line).first(marks), marksStart),
                 std::ranges::any_of(LexemeView(line).first(marks), marksAccepting),
                 hasBars,
                 {{}}};
    const bool hasTabs = !hasBars && !rest.empty() && source.slice(rangeOf(rest)).find('\t') != std::string::npos;
    row.isDelimited = hasBars || hasTabs || source.line(row.range.begin.line).ends_with('\t');
    std::size_t depth = 0;
    for (std::size_t i = 0; i < rest.size(); ++i) {
        const Lexeme& lexeme = rest[i];
        std::size_t breaks = isBar(lexeme) ? lexeme.text.size() : 0;
        if (hasTabs && i > 0) {
            breaks = static_cast<std::size_t>(
                std::ranges::count(source.slice({rest[i - 1].range.end, lexeme.range.begin}), '\t'));
        } else if (!hasBars && i > 0 && depth == 0 && lexeme.gap > 0 && (isHeader || !rest[i - 1].is(U","))) {
            breaks = 1;
        }
        row.cells.resize(row.cells.size() + breaks);
        depth += lexeme.is(U"{") || lexeme.is(U"[") ? 1 : 0;
        depth -= depth > 0 && (lexeme.is(U"}") || lexeme.is(U"]")) ? 1 : 0;
        if (!isHeader && row.cells.size() == 1 && marksAccepting(lexeme)) {
            row.accepts = true;
        } else if (!isBar(lexeme)) {
            row.cells.back().push_back(lexeme);
        }
    }
    row.cells.resize(row.cells.size() - (isBar(line.back()) && row.cells.size() > 1 ? 1 : 0));
    return row;
}

/// Of a heading such as `Next state for input 0`, only the symbol.
Lexemes withoutColumnWords(Lexemes cell) {
    const std::u32string word = cell.size() < 2 ? U"" : lowered(cell[cell.size() - 2].text);
    if (word == U"input" || word == U"symbol" || word == U"on" || word == U"for") {
        cell.erase(cell.begin(), cell.end() - 1);
    }
    return cell;
}

/// Where headings have several words, it takes two spaces to part them.
std::vector<Lexemes> wordedHeadings(const std::vector<Lexemes>& words) {
    std::vector<Lexemes> cells;
    for (const Lexemes& word : words) {
        if (cells.empty() || word.empty() || word[0].gap > 1) {
            cells.emplace_back();
        }
        cells.back().insert(cells.back().end(), word.begin(), word.end());
    }
    return cells;
}

bool isWordOfTableHeading(const Lexemes& cell) {
    const std::u32string word = cell.size() == 1 ? lowered(cell[0].text) : U"";
    return word == U"next" || word == U"input" || word == U"present" || word == U"current" || word == U"symbol";
}

class TableReader {
public:
    TableReader(const std::vector<Lexemes>& lines, Reading& reading) : m_reading(reading) {
        const SourceText source(reading.source);
        for (const Lexemes& line : lines) {
            if (!isRuler(line)) {
                m_rows.push_back(rowOf(line, source, m_rows.empty()));
            }
        }
        m_draft.table = {lines.front().front().range.begin, lines.back().back().range.end};
    }

    AutomatonDraft run() {
        std::vector<Lexemes> header = m_rows.front().cells;
        const auto rows = std::span(m_rows).subspan(1);
        const auto widest = std::ranges::max_element(rows, {}, [](const TableRow& row) { return row.cells.size(); });
        if (!m_rows.front().isDelimited && header.size() > widest->cells.size() &&
            std::ranges::any_of(header, isWordOfTableHeading)) {
            header = wordedHeadings(header);
            const auto isSymbol = [](const Lexemes& cell) { return withoutColumnWords(cell).size() == 1; };
            if (header.size() != widest->cells.size() || !std::all_of(header.begin() + 1, header.end(), isSymbol)) {
                throw InputError(m_rows.front().range,
                                 Text::tr("The header does not fit the rows. Head each column with its symbol alone, "
                                          "as in %1.",
                                          std::string("state 0 1")));
            }
        }
        if (widest->cells.size() == header.size() || isCorner(header.front())) {
            header.erase(header.begin());
        }
        m_namesAreSets = std::ranges::any_of(rows, [](const TableRow& row) { return row.cells[0].size() > 1; });
        for (const Lexemes& cell : header) {
            m_draft.lines.push_back(
                {m_rows.front().range, Keyword::Symbols, m_columns.emplace_back(symbolsIn(withoutColumnWords(cell)))});
        }
        for (const TableRow& row : rows) {
            try {
                addRow(row);
            } catch (const InputError& error) {
                m_reading.diagnostics.push_back(error.diagnostic());
            }
        }
        warnOfMissingRows();
        return std::move(m_draft);
    }

private:
    static bool isCorner(const Lexemes& cell) {
        const std::u32string word = cell.empty() ? U"" : lowered(cell[0].text);
        return word == U"δ" || word == U"delta" || word == U"state" || word == U"states";
    }

    /// In a table from the subset construction, {q0, q1} is the name of one state.
    [[nodiscard]] Mentions statesOf(const Lexemes& cell) const {
        if (!m_namesAreSets || cell.size() < 3) {
            return statesIn(cell);
        }
        std::u32string name;
        for (const Lexeme& lexeme : cell) {
            name += lexeme.text;
        }
        return {{toUtf8(name), rangeOf(cell)}};
    }

    void addRow(const TableRow& row) {
        const std::size_t cells = row.cells.size() - 1;
        if (cells > m_columns.size() || (cells < m_columns.size() && !row.isDelimited)) {
            throw InputError(
                row.range,
                Text::tr("The header has %1 symbols, but this row has %2 entries. Write - where there is no move.",
                         m_columns.size(), cells));
        }
        const Mentions own = statesOf(row.cells[0]);
        if (own.empty() && !row.isStart && !row.accepts &&
            std::ranges::all_of(row.cells, [this](const Lexemes& cell) { return statesOf(cell).empty(); })) {
            return;
        }
        if (own.size() != 1 || !m_named.insert(own[0].name).second) {
            throw InputError(row.range, Text::tr("Each row must start with a state of its own."));
        }
        m_draft.lines.push_back({row.range, Keyword::States, own});
        m_draft.lines.push_back({row.range, Keyword::Start, row.isStart ? own : Mentions()});
        m_draft.lines.push_back({row.range, Keyword::Accept, row.accepts ? own : Mentions()});
        for (std::size_t column = 0; column < cells; ++column) {
            const Mentions targets = statesOf(row.cells[column + 1]);
            if (m_columns[column].empty() && !targets.empty()) {
                throw InputError(targets[0].range, Text::tr("This column has no symbol in the header."));
            }
            m_draft.lines.push_back({row.range, {}, targets, own[0], m_columns[column]});
        }
    }

    void warnOfMissingRows() {
        for (const AutomatonLine& line : m_draft.lines) {
            for (const Mention& target : line.keyword ? Mentions() : line.names) {
                if (m_named.insert(target.name).second && !m_reading.hasErrors()) {
                    m_reading.report(Severity::Warning, target.range,
                                     Text::tr("The state %1 has no row, so it has no moves.",
                                              Text::verbatim(target.name, Role::State)));
                }
            }
        }
    }

    Reading& m_reading;
    std::vector<TableRow> m_rows;
    std::vector<Mentions> m_columns;
    std::set<std::string> m_named;
    bool m_namesAreSets = false;
    AutomatonDraft m_draft;
};

} // namespace

bool looksLikeTable(const std::vector<Lexemes>& lines) {
    bool hasStart = false;
    bool hasAccepting = false;
    for (const Lexemes& line : lines) {
        const std::size_t marks = &line == lines.data() ? 0 : marksBefore(line);
        if (!isRuler(line) && std::ranges::any_of(LexemeView(line).subspan(marks), Arrow::isAny)) {
            return false;
        }
        hasStart = hasStart || std::ranges::any_of(LexemeView(line).first(marks), marksStart);
        hasAccepting = hasAccepting || std::ranges::any_of(LexemeView(line).first(marks), marksAccepting);
    }
    // A lone name above an arrow is the head of a rule.
    // As the heading of a column, it is indented past the arrow and the state below it.
    return !lines.empty() && !isRuler(lines[0]) &&
           (hasAccepting || (hasStart && (lines[0].size() > 1 || !isLetter(lines[0][0].text[0]) ||
                                          lines[0][0].range.begin.column > 2)));
}

AutomatonDraft readTable(const std::vector<Lexemes>& lines, Reading& reading) {
    return TableReader(lines, reading).run();
}

} // namespace derivo
