// The installed readers, which turn the first error of a reading into an exception.
#include "core/src/formats/readers.h"
#include "core/src/formats/tools/menhir_reader.h"
#include "core/src/formats/tools/menhir_scanner.h"

#include <derivo/formats/parse_automaton.h>
#include <derivo/formats/parse_grammar.h>
#include <derivo/formats/parse_pattern.h>
#include <derivo/formats/parse_set.h>
#include <derivo/formats/token_rule_text.h>
#include <derivo/internal/formats/decoding.h>
#include <derivo/internal/formats/lexicon.h>
#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/formats/word_reader.h>
#include <derivo/internal/text/typesetting.h>
#include <derivo/internal/text/unicode.h>

namespace derivo {
namespace {

/// Turns an InputError into a SyntaxError.
auto refusingBadInput(const auto& read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw SyntaxError(plainText(describe(error.diagnostic())));
    }
}

Reading readWhole(std::string_view bytes, const std::function<Reading(const std::string&)>& read) {
    Reading reading = refusingBadInput([&] { return read(decodeText(bytes)); });
    if (const Diagnostic* error = reading.firstError()) {
        throw SyntaxError(plainText(describe(*error)));
    }
    return reading;
}

template <class Content>
Content parseWith(std::string_view bytes, const std::function<Reading(const std::string&)>& read) {
    const Reading reading = readWhole(bytes, read);
    if (reading.as<Content>() == nullptr) {
        throw SyntaxError(reading.as<Pushdown>() == nullptr ? "1:1: error: This automaton has no stack."
                                                            : "1:1: error: This automaton has a stack.");
    }
    return *reading.as<Content>();
}

Reading readAnyAutomaton(const std::string& text) {
    checkLength(text, {});
    return collectReading(text, [&](Reading& reading) { readAutomaton(scanDocument(text, reading), reading); });
}

/// Taken for a Yacc file, one of ocamlyacc would gain empty rules.
Reading readAnyGrammar(const std::string& text) {
    checkLength(text, {});
    if (!isYaccFile(text) || !isMenhir(text)) {
        return readGrammar(text);
    }
    return collectReading(text,
                          [&](Reading& reading) { assemble(readMenhir(toCodePoints(text), {}, reading), reading); });
}

} // namespace

Grammar parseGrammar(std::string_view text) {
    return parseWith<Grammar>(text, readAnyGrammar);
}

GrammarWithTokens parseGrammarWithTokens(std::string_view text) {
    const Reading reading = readWhole(text, readAnyGrammar);
    const auto& grammar = std::get<Grammar>(reading.whole());
    return {grammar, reading.lexicon ? reading.lexicon->rules : tokenRulesOf(grammar, {})};
}

Automaton parseAutomaton(std::string_view text) {
    return parseWith<Automaton>(text, readAnyAutomaton);
}

Pushdown parsePushdown(std::string_view text) {
    return parseWith<Pushdown>(text, readAnyAutomaton);
}

Regex parseRegex(std::string_view text, PlusMeaning plus) {
    return parseWith<Regex>(text, [plus](const std::string& decoded) {
        checkLength(decoded, {});
        return readBareExpression(decoded, plus);
    });
}

SetLanguage parseSetLanguage(std::string_view text) {
    return parseWith<SetLanguage>(text, [](const std::string& decoded) {
        checkLength(decoded, {});
        return collectReading(decoded, [&](Reading& reading) { readSetNotation(decoded, reading); });
    });
}

TokenPattern parsePattern(std::string_view text) {
    return refusingBadInput([&] { return readPattern(toCodePoints(text)); });
}

Word parseWord(const Grammar& grammar, std::string_view text) {
    return refusingBadInput([&] { return readWord(grammar, text); });
}

Word parseWord(const Alphabet& alphabet, std::string_view text) {
    return parseWord(grammarOver(alphabet), text);
}

} // namespace derivo
