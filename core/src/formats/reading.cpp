#include <derivo/internal/formats/reading.h>

#include "core/src/formats/doubts/doubts.h"
#include "core/src/formats/plain/declarations.h"
#include "core/src/formats/plain/ebnf.h"
#include "core/src/formats/plain/empty_words.h"
#include "core/src/formats/plain/labels.h"
#include "core/src/formats/plain/layout.h"
#include "core/src/formats/plain/several_grammars.h"
#include "core/src/formats/plain/splitting.h"
#include "core/src/formats/plain/symbols.h"
#include "core/src/formats/readers.h"
#include "core/src/formats/rules/rule_reader.h"
#include "core/src/formats/yacc/yacc_reader.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <stdexcept>

namespace derivo {
namespace {

bool isYacc(std::u32string_view text) {
    bool startsLine = true;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (startsLine && text.substr(at).starts_with(U"%%")) {
            return true;
        }
        startsLine = text[at] == U'\n' || (startsLine && isSpace(text[at]));
    }
    return false;
}

void checkRuleCount(const Layout& layout, const Budget& budget) {
    std::size_t count = 0;
    for (const RawRule& rule : layout.rules) {
        count += rule.alternatives.size();
    }
    budget.check(Limit::Rules, count);
}

Layout readLayout(std::vector<Lexemes> lines, Declarations& declarations, SymbolHints& hints, GrammarDraft& draft,
                  SemanticRuleReader& semantics, Reading& reading, const Budget& budget) {
    keepListedHashes(lines);
    stripComments(lines, reading);
    stripLabels(lines, reading);
    takeTuple(lines, declarations, reading);
    budget.poll();
    takeHeaderLines(lines, declarations, reading);
    dropFurtherGrammars(lines, declarations, reading);
    followDeclarations(declarations, headsIn(lines), hints, draft, reading);
    if (!hints.tokens.contains(U"/") && !hints.ranked.contains(U"/")) {
        readSlashesAsBars(lines, reading);
    }
    semantics.mendLines(lines);
    return findRules(lines, hints, reading, budget);
}

GrammarDraft readPlain(std::u32string_view text, const Budget& budget, Reading& reading) {
    SemanticRuleReader semantics(text, reading);
    ScannedText scanned = scan(semantics.textWithoutRules(), reading, budget);
    GrammarDraft draft;
    SymbolHints hints = readDirectives(scanned.directives, draft, reading);
    hints.whole.merge(scanned.words);
    Declarations declarations;
    Layout layout = readLayout(std::move(scanned.lines), declarations, hints, draft, semantics, reading, budget);
    checkRuleCount(layout, budget);
    semantics.takeNumbers(layout, hints);
    Layout written = layout;

    const bool hasEbnf = isEbnf(layout, hints, reading);
    if (hasEbnf) {
        spellOutRanges(layout, budget.limits());
    }
    eraseEmptyWords(layout, hints, reading);
    reading.mode = splitIntoSymbols(layout, hints, reading, budget);
    if (hasEbnf) {
        expandEbnf(layout, reading);
        checkRuleCount(layout, budget);
        eraseEmptyWords(layout, hints, reading);
    }
    readSymbols(layout, hints, draft, reading, budget);
    checkDeclarations(declarations, draft, reading);
    semantics.addRulesTo(draft, budget);
    doubtRules({.written = std::move(written), .split = std::move(layout), .isEbnf = hasEbnf}, hints, reading, budget);
    if (hasEbnf || declarations.isAny || scanned.isLatex) {
        // Such a text cannot be changed rule by rule, so a transformation writes it anew.
        reading.map.blocks.clear();
    }
    return draft;
}

} // namespace

void Reading::report(Severity severity, SourceRange range, Text message, std::optional<Fix> fix) {
    constexpr std::size_t mostKept = 1000;
    if (const std::size_t count = ++reported.at(static_cast<std::size_t>(severity)); count <= mostKept) {
        diagnostics.push_back({severity, range, std::move(message), std::move(fix)});
    } else if (count == mostKept + 1) {
        diagnostics.push_back(
            {severity, range, Text::tr("There are more such messages from here on, too many to list.")});
    }
}

bool Reading::hasErrors() const {
    return firstError() != nullptr;
}

const DocumentContent& Reading::whole() const {
    if (!content) {
        throw std::invalid_argument("the text has errors");
    }
    return *content;
}

const Diagnostic* Reading::firstError() const {
    const auto error = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
    return error == diagnostics.end() ? nullptr : &*error;
}

Reading collectReading(std::string_view text, const std::function<void(Reading&)>& read) {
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

bool isYaccFile(std::string_view text) {
    return text.find("%%") != std::string_view::npos && isYacc(toCodePoints(text));
}

void checkLength(std::string_view text, const Limits& limits) {
    const auto startsCharacter = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; };
    if (text.size() > limits.characters) {
        Budget(limits).check(Limit::Characters, static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter)));
    }
}

Reading readGrammar(std::string_view text, const Limits& limits) {
    return readGrammar(text, Budget(limits));
}

Reading readGrammar(std::string_view text, const Budget& budget) {
    checkLength(text, budget.limits());
    return collectReading(text, [&](Reading& reading) {
        const std::u32string codePoints = toCodePoints(text);
        const GrammarDraft draft =
            isYacc(codePoints) ? readYacc(codePoints, reading) : readPlain(codePoints, budget, reading);
        budget.check(Limit::Rules, draft.rules.size());
        assemble(draft, reading, budget);
    });
}

Limits limitsForOwnText() {
    Limits limits;
    limits.rules = limits.characters = std::numeric_limits<std::size_t>::max();
    return limits;
}

} // namespace derivo
