#include "core/src/formats/tables/table_reader.h"

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/readers.h"
#include "core/src/formats/tables/table_draft.h"
#include "core/src/formats/tools/markdown_rules.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

/// What a text holds in the way of tables.
struct FoundTables {
    /// In the order of the text.
    std::vector<StateTable> automata{};
    /// Where there is surely a table, of whatever kind.
    std::optional<SourceRange> anyTable{};
    /// It has no fence and no `sep=` line.
    bool mayBeOwn = false;
    /// Derivo's own notation takes such a row for a list of states, and then has no move.
    bool isCsv = false;
};

/// `S -> a`, `expr : term` and `<s> ::= a`, but not `Exercise 3: a table`.
bool startsLikeRule(const PlacedText& line) {
    constexpr std::size_t longestHead = 60;
    const LabelTokens tokens = labelTokensOf(line.part(0, longestHead));
    const std::size_t arrow = !tokens.empty() && tokens[0].is(U'<') ? 3 : 1;
    return tokens.size() > arrow + 1 && tokens[arrow - 1].kind != LabelToken::Kind::LineEnd &&
           (arrow > 1 || tokens[0].isName()) &&
           (tokens[arrow].is(U'→') || (tokens[arrow].is(U':') && tokens[arrow + 1].isAnyOf(U":=")));
}

/// The lines of a grammar may have separators, and start with an arrow or an asterisk.
bool mayBeGrammar(const StateTable& table) {
    const auto hasArrow = [](const PlacedText& cell) {
        const LabelTokens tokens = labelTokensOf(cell);
        return tokens.size() > 1 &&
               std::ranges::any_of(tokens, [](const LabelToken& each) { return each.isAnyOf(U"→:"); });
    };
    const auto isRule = [&](const GridRow& row) {
        return startsLikeRule(row.cells[0]) || (row.cells.size() > 1 && row.cells[1].view() == U"->");
    };
    return std::ranges::any_of(table.notes, startsLikeRule) || hasArrow(table.header.cells[0]) ||
           (table.uses.size() > 1 &&
            std::ranges::any_of(table.header.cells,
                                [](const PlacedText& cell) { return isOneOf(cell.view(), U" -> → ::= "); })) ||
           std::ranges::any_of(table.rows, isRule);
}

void addDelimitedTable(const PlacedText& text, FoundTables& found) {
    const std::optional<char32_t> declared = declaredSeparator(text);
    std::optional<StateTable> best;
    for (const char32_t separator : declared ? std::u32string(1, *declared) : U"\t;, ") {
        if (text.view().find(separator) == PlacedText::npos && separator != U',') {
            continue;
        }
        GridRows rows = delimitedRows(text, separator);
        if (!rows.empty() &&
            (declared || (separator != U' ' && isBareHeader(rows)) ||
             (std::ranges::all_of(rows, &GridRow::isAllQuoted) && rows.size() + rows[0].cells.size() > 2))) {
            found.anyTable = rows[0].range;
        }
        std::optional<StateTable> table = stateTableIn(std::move(rows));
        if (!table || mayBeGrammar(*table)) {
            continue;
        }
        const std::size_t fitting = table->fittingRows();
        const bool isSound = separator == U' ' ? fitting == table->rows.size() && table->isEvident
                                               : table->isEvident || fitting == table->rows.size();
        if (isSound && (!best || fitting > best->fittingRows())) {
            best = std::move(table);
            found.mayBeOwn = !declared;
            found.isCsv = !isSpace(separator);
        }
    }
    if (best) {
        found.automata.push_back(std::move(*best));
    }
}

void addMarkdownTables(MarkdownParts parts, FoundTables& found) {
    const bool hasRules = std::ranges::any_of(parts.prose, startsLikeRule);
    for (GridRows& rows : parts.tables) {
        if (parts.hasRuler && parts.fences.empty() && !hasRules && !found.anyTable && rows[0].range.begin.column == 1 &&
            !startsLikeRule(rows[0].cells[0])) {
            found.anyTable = rows[0].range;
        }
        std::optional<StateTable> table = stateTableIn(std::move(rows));
        if (table && !mayBeGrammar(*table) && (table->isEvident || !hasRules) &&
            (parts.hasRuler || (!hasRules && table->fittingRows() > 0))) {
            found.automata.push_back(std::move(*table));
            found.mayBeOwn = parts.fences.empty();
        }
    }
    for (const PlacedText& fence : found.automata.empty() ? std::span(parts.fences) : std::span<PlacedText>()) {
        FoundTables inner;
        addDelimitedTable(fence, inner);
        std::ranges::move(inner.automata, std::back_inserter(found.automata));
    }
    // A line belongs to the table above it, and those before all tables to the first.
    auto table = found.automata.begin();
    for (PlacedText& line : found.automata.empty() ? std::span<PlacedText>() : std::span(parts.prose)) {
        while (table + 1 != found.automata.end() && (table + 1)->header.range.begin < line.range().begin) {
            ++table;
        }
        if (table->rows.back().range.end < line.range().begin || line.range().begin < table->header.range.begin) {
            table->notes.push_back(std::move(line));
        }
    }
}

FoundTables tablesInText(const PlacedText& text) {
    FoundTables found;
    const auto holds = [&](std::u32string_view signs) { return text.view().find(signs) != PlacedText::npos; };
    if (!declaredSeparator(text) && (holds(U"|") || holds(U"│") || holds(U"```") || holds(U"~~~"))) {
        addMarkdownTables(markdownPartsOf(text), found);
    }
    if (found.automata.empty()) {
        addDelimitedTable(text, found);
    }
    return found;
}

/// Most texts are grammars, and are spared the search: their first line is a rule.
bool opensWithRule(std::string_view text) {
    constexpr std::size_t looked = 2000;
    for (const PlacedText& whole : PlacedText::of(text.substr(0, looked)).lines()) {
        const PlacedText line = whole.stripped();
        if (!line.empty() && line[0] != U'%' && !line.hasAt(0, U"//")) {
            return startsLikeRule(line);
        }
    }
    return false;
}

/// Without markup and without columns that the notation would take for symbols.
bool isReadAsOwnNotation(std::string_view text, const FoundTables& found) {
    const bool isPlain = found.automata.empty() ||
                         (found.automata.size() == 1 && std::ranges::all_of(found.automata[0].uses, [](ColumnUse use) {
                              return use == ColumnUse::State || use == ColumnUse::Targets || use == ColumnUse::Marks;
                          }));
    const bool hasRuler = text.find("|:-") != std::string_view::npos || text.find("--|") != std::string_view::npos ||
                          text.find("-- |") != std::string_view::npos;
    const bool hasMarkup =
        text.find_first_of("\\`<$") != std::string_view::npos || text.find("**") != std::string_view::npos;
    if (!isPlain || (hasRuler && hasMarkup)) {
        return false;
    }
    const Reading reading = collectReading(text, [&](Reading& own) {
        if (const ScannedText scanned = scanDocument(text, own); looksLikeAutomaton(scanned)) {
            readAutomaton(scanned, own);
        }
    });
    if (!reading.isWhole() || found.automata.empty()) {
        return reading.isWhole();
    }
    // The notation knows no title, and no quotes around a whole cell.
    const StateTable& table = found.automata[0];
    const auto* automaton = reading.as<Automaton>();
    const bool hasTitle = std::ranges::any_of(table.notes, [](const PlacedText& line) {
        return line.view().find(U'=') == PlacedText::npos && !line.hasAt(0, U"/*");
    });
    return automaton != nullptr && (!found.isCsv || !automaton->transitions.empty()) &&
           (automaton->states.size() == table.rows.size() ||
            (!hasTitle && !hasRuler && text.find('"') == std::string_view::npos));
}

void readPercentLines(const PlacedText& text, Reading& reading) {
    std::vector<DirectiveLine> lines;
    for (const PlacedText& line : text.lines()) {
        const std::size_t end = std::min(line.view().find(U' '), line.size());
        DirectiveLine directive{std::u32string(line.view().substr(0, end)), line.range(0, end),
                                std::u32string(line.view().substr(end))};
        if (isForAnyDocument(directive)) {
            lines.push_back(std::move(directive));
        }
    }
    GrammarDraft unused;
    readDirectives(lines, unused, reading);
}

/// An export shows one automaton twice: as a diagram and as a table.
bool haveEqualStates(const StateTable& left, const StateTable& right) {
    const auto namesIn = [](const StateTable& table) {
        std::set<std::u32string> names;
        for (const GridRow& row : table.rows) {
            names.insert(stateKeyOf(markedStateIn(table.cell(row, ColumnUse::State)).name));
        }
        return names;
    };
    return left.has(ColumnUse::Moves) != right.has(ColumnUse::Moves) && namesIn(left) == namesIn(right);
}

} // namespace

bool isTableFile(std::string_view text) {
    if (opensWithRule(text) || isYaccFile(text)) {
        return false;
    }
    const FoundTables found = tablesInText(PlacedText::of(text));
    if (found.automata.empty()) {
        return found.anyTable && !isReadAsOwnNotation(text, found) && !hasRulesInMarkdown(text);
    }
    return !found.mayBeOwn || !isReadAsOwnNotation(text, found);
}

void readTableFile(std::string_view text, const Budget& budget, Reading& reading) {
    const PlacedText whole = PlacedText::of(text);
    const FoundTables found = tablesInText(whole);
    if (found.automata.empty()) {
        throw InputError(found.anyTable.value_or(SourceRange()), tableIsNoAutomaton());
    }
    readPercentLines(whole, reading);
    const StateTable& table = found.automata.back();
    if (found.automata.size() > 2 || (found.automata.size() == 2 && !haveEqualStates(found.automata[0], table))) {
        reading.report(Severity::Note, table.header.range,
                       Text::tr("This text holds several automata. This one, the last, is read."));
    }
    for (const GridRow& row : table.rows) {
        reading.map.pieces.push_back({row.range, SourceMap::Kind::Fixed});
    }
    reading.map.pieces.push_back({table.header.range, SourceMap::Kind::Fixed});
    readStateTable(table, budget, reading);
}

} // namespace derivo
