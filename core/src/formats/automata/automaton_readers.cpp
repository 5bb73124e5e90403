// What automata and expressions share: their % lines, and the way from a scanned text to its reader.
#include "core/src/formats/automata/automaton_draft.h"
#include "core/src/formats/automata/draw_lines.h"
#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/lines.h"
#include "core/src/formats/readers.h"

#include <derivo/internal/formats/automaton_edit.h>
#include <derivo/internal/formats/regex_text.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

struct ExpressionLine {
    Position origin;
    std::u32string text;
};

/// Reads the % lines that any document may have, and refuses the others that `isOwn` does not claim.
void readSettings(std::vector<DirectiveLine> lines, Reading& reading, const auto& isOwn) {
    for (const DirectiveLine& line : lines) {
        if (!isForAnyDocument(line) && !isOwn(line)) {
            reading.report(Severity::Error, line.range,
                           Text::tr("%1 means nothing in an automaton or an expression.", toUtf8(line.keyword)));
        }
    }
    std::erase_if(lines, [](const DirectiveLine& line) { return !isForAnyDocument(line); });
    GrammarDraft unused;
    readDirectives(lines, unused, reading);
}

bool hasDirective(const ScannedText& scanned, std::u32string_view keyword) {
    return std::ranges::count(scanned.directives, keyword, &DirectiveLine::keyword) > 0;
}

void setExpression(const ExpressionLine& line, PlusMeaning plus, Reading& reading) {

    Regex regex = readRegex(line.text, line.origin, plus, reading);
    if (!reading.hasErrors()) {
        reading.content = std::move(regex);
    }
}

bool hasTransitionLines(const ScannedText& scanned) {
    return looksLikeTransitions(scanned.lines) || !looksLikeTable(scanned.lines);
}

AutomatonDraft draftOf(const ScannedText& scanned, Reading& reading) {
    return (hasTransitionLines(scanned) ? readTransitions : readTable)(scanned.lines, reading);
}

} // namespace

ScannedText scanDocument(std::string_view text, Reading& reading) {
    ScannedText scanned = scan(toCodePoints(text), reading);
    std::erase_if(scanned.lines, [&](const Lexemes& line) {
        if (line.front().is(U"#")) {
            reading.map.pieces.push_back({rangeOf(line), SourceMap::Kind::Remark});
        }
        return line.front().is(U"#");
    });
    return scanned;
}

bool looksLikeAutomaton(const ScannedText& scanned) {
    return !hasDirective(scanned, U"%regex") && (looksLikeTransitions(scanned.lines) || looksLikeTable(scanned.lines));
}

bool usesStack(const ScannedText& scanned) {
    Reading unused;
    // A table has no stack, and its reader would need the source text.
    return hasTransitionLines(scanned) && readTransitions(scanned.lines, unused).usesStack();
}

void readAutomaton(const ScannedText& scanned, Reading& reading) {
    readSettings(scanned.directives, reading, [](const DirectiveLine&) { return false; });
    for (const Lexemes& line : scanned.lines) {
        reading.map.pieces.push_back(
            {{{line.front().range.begin.line, 1}, line.back().range.end}, SourceMap::Kind::Fixed});
    }
    assemble(draftOf(scanned, reading), reading);
    if (reading.isWhole()) {
        checkDrawnStates(scanned, statesOfDocument(reading), reading);
    }
}

/// One line with an operator and no arrow cannot be a grammar.
bool looksLikeExpression(const ScannedText& scanned) {
    const auto isOperator = [](const Lexeme& each) {
        return each.kind == Lexeme::Kind::Sign && each.text.find_first_of(U"|*+?([∪∅") != std::u32string::npos;
    };
    return hasDirective(scanned, U"%regex") ||
           (scanned.lines.size() == 1 && std::ranges::none_of(scanned.lines[0], Arrow::isAny) &&
            std::ranges::any_of(scanned.lines[0], isOperator));
}

void readExpressionLines(const ScannedText& scanned, PlusMeaning plus, Reading& reading) {
    // What the scanner objects to, such as a lone quote, is a symbol here.
    reading.diagnostics.clear();
    reading.reported = {};
    std::vector<ExpressionLine> lines;
    readSettings(scanned.directives, reading, [&](const DirectiveLine& line) {
        const std::u32string_view rest = trimmed(line.rest);
        if (line.keyword == U"%regex" && !rest.empty()) {
            lines.push_back({line.range.end, line.rest});
        }
        if (line.keyword == U"%plus" && rest != U"union" && rest != U"repeat") {
            throw InputError(line.range,
                             Text::tr("Write %1 or %2.", std::string("%plus union"), std::string("%plus repeat")));
        }
        if (line.keyword == U"%plus" && plus == PlusMeaning::Guess) {
            plus = plusMeaningOf(toUtf8(rest));
        }
        return line.keyword == U"%regex" || line.keyword == U"%plus";
    });
    const SourceText source(reading.source);
    for (const Lexemes& line : scanned.lines) {
        const std::size_t number = line.front().range.begin.line;
        // Within an expression, // and /* are symbols and operators.
        std::erase_if(reading.map.pieces,
                      [&](const SourceMap::Piece& piece) { return piece.range.begin.line == number; });
        lines.push_back({{number, 1}, toCodePoints(source.line(number))});
    }
    if (lines.size() > 1) {
        throw InputError({lines[1].origin, source.endOfLine(lines[1].origin.line)},
                         Text::tr("An expression takes one line."));
    }
    setExpression(lines.empty() ? ExpressionLine() : lines.front(), plus, reading);
}

Reading readBareExpression(std::string_view text, PlusMeaning plus) {
    return collectReading(text, [&](Reading& reading) { setExpression({{}, toCodePoints(text)}, plus, reading); });
}

} // namespace derivo
