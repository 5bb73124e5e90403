// What automata and expressions share: their % lines, and the way from a scanned text to its reader.
#include "core/src/formats/automata/automaton_draft.h"
#include "core/src/formats/automata/automaton_headings.h"
#include "core/src/formats/automata/draw_lines.h"
#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/latex_source.h"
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

/// An automaton in LaTeX may have none of the commands by which a grammar is known to be.
bool hasLatexDelta(const Lexemes& line) {
    const auto isCommand = [](const Lexeme& stroke, const Lexeme& name) {
        return stroke.is(U"\\") && name.gap == 0 && namesMoves(name);
    };
    return !line.front().is(U"#") && std::ranges::adjacent_find(line, isCommand) != line.end();
}

/// As in the files that have the lines #states, #initial, #accepting and #transitions.
bool isHashHeading(const Lexemes& line) {
    return line.size() == 2 && line[0].is(U"#") && line[1].gap == 0 && partHeadingOf(line).has_value();
}

bool hasTransitionLines(const ScannedText& scanned) {
    return looksLikeTransitions(scanned.lines) || !looksLikeTable(scanned.lines);
}

AutomatonDraft draftOf(const ScannedText& scanned, Reading& reading) {
    return (hasTransitionLines(scanned) ? readTransitions : readTable)(scanned.lines, reading);
}

} // namespace

ScannedText scanDocument(std::string_view text, Reading& reading, const Budget& budget) {
    ScannedText scanned = scan(toCodePoints(text), reading, budget);
    if (!scanned.isLatex && std::ranges::any_of(scanned.lines, hasLatexDelta)) {
        reading.map.pieces.clear();
        reading.diagnostics.clear();
        scanned = scan(plainedLatex(toCodePoints(text)).text, reading, budget);
        scanned.isLatex = true;
    }
    const bool hasHashHeadings =
        std::ranges::count_if(scanned.lines, isHashHeading) > 3 &&
        std::ranges::none_of(scanned.lines, [](const Lexemes& line) { return keywordOf(line).has_value(); });
    std::erase_if(scanned.lines, [&](const Lexemes& line) {
        const bool isComment = line.front().is(U"#") && !(hasHashHeadings && isHashHeading(line));
        if (isComment) {
            reading.map.pieces.push_back({rangeOf(line), SourceMap::Kind::Remark});
        }
        return isComment;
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
    // The scanner's note on LaTeX is advice for a grammar.
    std::erase_if(reading.diagnostics,
                  [&](const Diagnostic& each) { return scanned.isLatex && each.severity == Severity::Note; });
    readSettings(scanned.directives, reading, [](const DirectiveLine&) { return false; });
    for (const Lexemes& line : scanned.lines) {
        reading.map.pieces.push_back(
            {{{line.front().range.begin.line, 1}, line.back().range.end}, SourceMap::Kind::Fixed});
    }
    AutomatonDraft draft = draftOf(scanned, reading);
    draft.isLatex = scanned.isLatex;
    draft.isFree = draft.isFree || scanned.isLatex;
    if (std::optional<Diagnostic> note = draft.orderNote) {
        if (!reading.hasErrors()) {
            note->fix = Fix{Text::tr("Add the headings"),
                            SourceText(reading.source).changeTo(inOwnNotation(draft, reading.source))};
        }
        reading.diagnostics.push_back(*note);
    }
    assemble(draft, reading);
    if (reading.isWhole()) {
        checkDrawnStates(scanned, statesOfDocument(reading), reading);
    }
}

/// One line with an operator and no arrow cannot be a grammar.
bool looksLikeExpression(const ScannedText& scanned) {
    const auto isOperator = [](const Lexeme& each) {
        return each.kind == Lexeme::Kind::Sign && each.text.find_first_of(U"|*+?([∪∅⁺") != std::u32string::npos;
    };
    const auto isCountOrCommand = [](const Lexeme& sign, const Lexeme& name) {
        const bool isCommand = name.text == U"d" || name.text == U"w" || name.text == U"cup" || name.text == U"cdot" ||
                               name.text == U"ast";
        const bool startsCount = name.is(U",") || (name.kind == Lexeme::Kind::Name && isDigit(name.text[0]));
        return (sign.is(U"{") && startsCount) || (sign.is(U"\\") && isCommand);
    };
    return hasDirective(scanned, U"%regex") ||
           (scanned.lines.size() == 1 && std::ranges::none_of(scanned.lines[0], Arrow::isAny) &&
            (std::ranges::any_of(scanned.lines[0], isOperator) ||
             std::ranges::adjacent_find(scanned.lines[0], isCountOrCommand) != scanned.lines[0].end()));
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
