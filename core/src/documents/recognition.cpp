#include "core/src/documents/recognition.h"

#include "core/src/formats/dot/dot_reader.h"
#include "core/src/formats/plain/token_lines.h"
#include "core/src/formats/readers.h"
#include "core/src/formats/rules/rule_blocks.h"
#include "core/src/formats/tables/table_reader.h"
#include "core/src/formats/tools/antlr_reader.h"
#include "core/src/formats/tools/cup_reader.h"
#include "core/src/formats/tools/markdown_rules.h"
#include "core/src/formats/tools/menhir_reader.h"
#include "core/src/formats/tools/menhir_scanner.h"
#include "core/src/formats/tools/unread_formats.h"
#include "core/src/formats/yacc/yacc_reader.h"

#include <derivo/internal/documents/jflap.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <iterator>
#include <utility>

namespace derivo {
namespace {

using FormatTest = bool (*)(std::string_view text);

/// The messages stay with the XML, since that is what the user has.
void readJflap(std::string_view text, const Budget& budget, Reading& reading) {
    JflapImport imported = importJflap(text);
    reading = readOwnNotation(imported.text, PlusMeaning::Guess, budget);
    // The file leaves nothing to doubt.
    std::erase_if(reading.diagnostics, [](const Diagnostic& each) { return each.severity == Severity::Note; });
    for (Diagnostic& diagnostic : reading.diagnostics) {
        diagnostic.range = {};
        diagnostic.fix.reset();
    }
    std::ranges::fill(reading.map.productions, SourceRange());
    std::ranges::move(imported.diagnostics, std::back_inserter(reading.diagnostics));
    reading.isImported = true;
}

/// A fix must leave the prose alone, and a line that it adds goes to the rules.
bool fitToMarkdown(Fix& fix, const MarkdownRules& rules) {
    SourceRange& range = fix.edit.range;
    if (range.end == Position() && fix.edit.text.ends_with('\n')) {
        range = {rules.top, rules.top};
    }
    return range.begin.line == range.end.line;
}

/// What stands among the prose may be in any other format.
void readMarkdown(std::string_view text, const Budget& budget, Reading& reading) {
    const MarkdownRules rules = rulesInMarkdown(text);
    const std::optional<Format> format = isMarkdown(rules.text) ? std::nullopt : recogniseFormat(rules.text);
    Reading inner = format && !format->isConverted ? readAs(*format, rules.text, budget)
                                                   : readOwnNotation(rules.text, PlusMeaning::Guess, budget);
    inner.source = text;
    inner.format = inner.format.empty() ? reading.format : inner.format;
    inner.map.blocks.clear();
    for (const SourceRange line : rules.prose) {
        inner.map.pieces.push_back({line, SourceMap::Kind::Remark});
    }
    for (Diagnostic& diagnostic : inner.diagnostics) {
        if (diagnostic.fix && !fitToMarkdown(*diagnostic.fix, rules)) {
            diagnostic.fix.reset();
        }
    }
    inner.diagnostics.insert(inner.diagnostics.end(), rules.diagnostics.begin(), rules.diagnostics.end());
    for (Fix& fix : std::exchange(inner.otherReadings, {})) {
        if (fitToMarkdown(fix, rules)) {
            inner.otherReadings.push_back(std::move(fix));
        }
    }
    reading = std::move(inner);
}

bool hasYaccSections(std::string_view text) {
    return isYaccFile(text) && !hasFencedYacc(text);
}

bool isMenhirFile(std::string_view text) {
    return hasYaccSections(text) && isMenhir(text);
}

GrammarDraft readYaccFile(std::u32string_view text, const Budget& /*budget*/, Reading& reading) {
    return readYacc(text, reading);
}

Format grammarFormat(Text name, FormatTest test,
                     GrammarDraft (*draftOf)(std::u32string_view, const Budget&, Reading&)) {
    const auto read = [draftOf](std::string_view text, const Budget& budget, Reading& reading) {
        const GrammarDraft draft = draftOf(toCodePoints(text), budget, reading);
        budget.check(Limit::Rules, draft.rules.size());
        assemble(draft, reading, budget);
    };
    return {.name = std::move(name), .recognises = test, .read = read};
}

/// A format that is not read has one message, on the first line.
Format namedFormat(FormatTest test, Text message, const DocumentKind& kind = kindOf<Grammar>()) {
    const auto refuse = [message = std::move(message)](std::string_view text, const Budget&, Reading&) {
        throw InputError({{}, SourceText(text.substr(0, text.find('\n'))).whole().end}, message);
    };
    return {.kind = &kind, .recognises = test, .read = refuse};
}

/// The first whose test says yes is taken, so one with a surer mark comes earlier.
std::vector<Format> knownFormats() {
    return {
        {.recognises = isXml, .read = readJflap, .isConverted = true},
        grammarFormat(Text::tr("Read as an ANTLR grammar"), isAntlr, readAntlr),
        grammarFormat(Text::tr("Read as an ocamlyacc or Menhir file"), isMenhirFile, readMenhir),
        grammarFormat(Text::tr("Read as a Yacc file"), hasYaccSections, readYaccFile),
        namedFormat(isPly, Text::tr("This is a Python program for PLY, which Derivo does not read. Copy the rules out "
                                    "of its functions, as in %1.",
                                    std::string("sum : sum PLUS NUM | NUM"))),
        namedFormat(isJson, Text::tr("This is JSON, which Derivo does not read. Write a grammar as rules such as %1, "
                                     "or an automaton as lines such as %2.",
                                     std::string("S → aSb | ε"), std::string("p a q"))),
        // Automata in other tools' formats.
        {.name = Text::tr("Read as a DOT graph"),
         .kind = &kindOf<Automaton>(),
         .recognises = isDotFile,
         .read = readDotFile},
        {.name = Text::tr("Read as a transition table"),
         .kind = &kindOf<Automaton>(),
         .recognises = isTableFile,
         .read = readTableFile},
        // Markdown may hold any of those below, and their tests look at single lines.
        {.name = Text::tr("Read from Markdown"), .recognises = isMarkdown, .read = readMarkdown},
        grammarFormat(Text::tr("Read as a CUP file"), isCup, readCup),
        namedFormat(isTikzAutomaton,
                    Text::tr("This is an automaton drawn with TikZ, which Derivo does not read. Write one line for "
                             "each transition, such as %1, and the lines %2 and %3.",
                             std::string("p a q"), std::string("start p"), std::string("accept q")),
                    kindOf<Automaton>()),
        namedFormat(
            isLark,
            Text::tr("This is a grammar for Lark, which Derivo does not read. Keep its rules, as in %1, and delete the "
                     "? before them, the aliases after ->, the patterns and the lines that start with a percent sign.",
                     std::string("sum: sum \"+\" NUM | NUM"))),
        namedFormat(isBnfc, Text::tr("This is a grammar for BNFC, which Derivo does not read. Delete the label before "
                                     "each rule, and write out its lists and coercions as rules such as %1.",
                                     std::string("Exp ::= Exp1 ;"))),
        namedFormat(isAbnf, Text::tr("This is ABNF, which Derivo does not read. Write | between alternatives, a "
                                     "repetition after what it repeats, and characters in quotes, as in %1.",
                                     std::string(R"(list = item ("," item)* | "x")"))),
    };
}

} // namespace

std::optional<Format> recogniseFormat(std::string_view text) {
    // A ** or a ` within a semantic rule is no mark of another format. Yacc's actions tell it from Menhir.
    const std::optional<std::string> blanked = isYaccFile(text) ? std::nullopt : withSemanticRulesBlanked(text);
    text = blanked && !isCup(text) ? std::string_view(*blanked) : text;
    const std::vector<Format> formats = knownFormats();
    const std::string rest = withoutTokenLines(text);
    const auto found = std::ranges::find_if(formats, [&](const Format& each) { return each.recognises(rest); });
    return found == formats.end() ? std::nullopt : std::optional(*found);
}

Reading readAs(const Format& format, std::string_view text, const Budget& budget) {
    if (!format.isConverted) {
        checkLength(text, budget.limits());
    }
    return collectReading(text, [&](Reading& reading) {
        reading.kind = format.kind;
        reading.format = format.name;
        format.read(text, budget, reading);
        if (reading.isForeign() && reading.mode != ReadingMode::Yacc) {
            // No %left or %prec can be added to such a text.
            reading.map.spellings = {};
        }
        if (reading.content) {
            reading.kind = documentKinds().at(reading.content->index());
        }
    });
}

Reading readOwnNotation(std::string_view text, PlusMeaning plus, const Budget& budget) {
    checkLength(text, budget.limits());
    const DocumentKind* kind = &kindOf<Grammar>();
    Reading whole = collectReading(text, [&](Reading& reading) {
        const ScannedText scanned = scanDocument(text, reading, budget);
        const std::vector<const DocumentKind*> kinds = documentKinds();
        const DocumentText document{text, scanned, plus, budget};
        // Only a grammar has semantic rules.
        kind = withSemanticRulesBlanked(text)
                   ? kind
                   : *std::ranges::find_if(kinds, [&](const DocumentKind* each) { return each->recognises(document); });
        kind->read(document, reading);
    });
    whole.kind = kind;
    return whole;
}

} // namespace derivo
