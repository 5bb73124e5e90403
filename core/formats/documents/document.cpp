#include "core/formats/documents/document.h"

#include "core/formats/automata/automaton_draft.h"
#include "core/formats/documents/jflap.h"
#include "core/formats/plain/directives.h"
#include "core/formats/source_text.h"
#include "core/text/unicode.h"

#include <algorithm>
#include <functional>
namespace derivo {
namespace {

struct ExpressionLine {
    Position origin;
    std::u32string text;
};

bool isSetting(const DirectiveLine& line) {
    return line.keyword == U"%title" || line.keyword == U"%input" || line.keyword == U"%lesson" ||
           line.keyword == U"%tests" || line.keyword == U"%notation";
}

/// Reads the % lines that any document may have, and refuses the others that `isOwn` does not claim.
void readSettings(std::vector<DirectiveLine> lines, Reading& reading, const auto& isOwn) {
    for (const DirectiveLine& line : lines) {
        if (!isSetting(line) && !isOwn(line)) {
            reading.report(Severity::Error, line.range,
                           Text::tr("%1 means nothing in an automaton or an expression.", toUtf8(line.keyword)));
        }
    }
    std::erase_if(lines, [](const DirectiveLine& line) { return !isSetting(line); });
    GrammarDraft unused;
    readDirectives(lines, unused, reading);
}

std::vector<Lexemes> withoutHashComments(std::vector<Lexemes> lines, Reading& reading) {
    std::erase_if(lines, [&](const Lexemes& line) {
        if (line.front().is(U"#")) {
            reading.map.pieces.push_back({rangeOf(line), SourceMap::Kind::Remark});
        }
        return line.front().is(U"#");
    });
    return lines;
}

bool hasDirective(const ScannedText& scanned, std::u32string_view keyword) {
    return std::ranges::count(scanned.directives, keyword, &DirectiveLine::keyword) > 0;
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

void setExpression(const ExpressionLine& line, PlusMeaning plus, Reading& reading) {
    reading.kind = DocumentKind::Expression;
    Regex regex = readRegex(line.text, line.origin, plus, reading);
    if (!reading.hasErrors()) {
        reading.expression = std::make_shared<const Regex>(std::move(regex));
    }
}

void readExpressionLines(const ScannedText& scanned, PlusMeaning plus, Reading& reading) {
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

Reading collected(std::string_view text, const std::function<void(Reading&)>& read) {
    Reading reading;
    reading.source = text;
    try {
        read(reading);
    } catch (const InputError& error) {
        reading.diagnostics.push_back(error.diagnostic());
    }
    std::ranges::stable_sort(reading.diagnostics, {}, [](const Diagnostic& each) { return each.range.begin; });
    return reading;
}

Reading readOwnNotation(std::string_view text, PlusMeaning plus, const Limits& limits) {
    checkLength(text, limits);
    if (isYaccFile(text)) {
        return readGrammar(text, limits);
    }
    bool isGrammar = false;
    Reading other = collected(text, [&](Reading& reading) {
        ScannedText scanned = scan(toCodePoints(text), reading);
        scanned.lines = withoutHashComments(std::move(scanned.lines), reading);
        const bool hasLines = !hasDirective(scanned, U"%regex") && looksLikeTransitions(scanned.lines);
        if (!hasLines && looksLikeExpression(scanned)) {
            reading.diagnostics.clear();
            reading.reported = {};
            readExpressionLines(scanned, plus, reading);
        } else if (hasLines || looksLikeTable(scanned.lines)) {
            readSettings(scanned.directives, reading, [](const DirectiveLine&) { return false; });
            for (const Lexemes& line : scanned.lines) {
                reading.map.pieces.push_back(
                    {{{line.front().range.begin.line, 1}, line.back().range.end}, SourceMap::Kind::Fixed});
            }
            assemble((hasLines ? readTransitions : readTable)(scanned.lines, reading), reading);
        } else {
            isGrammar = true;
        }
    });
    if (isGrammar) {
        return readGrammar(text, limits);
    }
    return other;
}

/// The messages stay with the XML, since that is what the user has.
Reading readJflap(std::string_view text, const Limits& limits) {
    return collected(text, [&](Reading& reading) {
        JflapImport imported = importJflap(text);
        reading = readOwnNotation(imported.text, PlusMeaning::Guess, limits);
        for (Diagnostic& diagnostic : reading.diagnostics) {
            diagnostic.range = {};
            diagnostic.fix.reset();
        }
        std::ranges::fill(reading.map.productions, SourceRange());
        std::ranges::move(imported.diagnostics, std::back_inserter(reading.diagnostics));
        reading.isImported = true;
    });
}

} // namespace

Reading readDocument(std::string_view text, PlusMeaning plus, const Limits& limits) {
    return isXml(text) ? readJflap(text, limits) : readOwnNotation(text, plus, limits);
}

Reading readExpression(std::string_view text, PlusMeaning plus) {
    return collected(text, [&](Reading& reading) { setExpression({{}, toCodePoints(text)}, plus, reading); });
}

std::string writeExpression(const Regex& regex) {
    const std::string text = writeRegex(regex);
    const bool hasPlus = std::ranges::count(regex.terms, Term::Kind::Plus, &Term::kind) > 0;
    return "%regex " + text + (hasPlus ? "\n%plus repeat\n" : "\n");
}

} // namespace derivo
