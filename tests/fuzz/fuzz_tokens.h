// What must hold for any token rules and any text.
#pragma once
#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/grammar_writer.h>
#include <derivo/internal/formats/reading.h>
#include <derivo/internal/formats/source_reader.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::testing {

/// A few characters can ask for a scanner of any size.
inline Limits limitsForFuzzing() {
    return {.states = 3'000, .work = 3'000'000};
}

/// The expressions that are written out, in their order, each after its terminal's name.
inline std::string writtenTokenRules(const Reading& reading) {
    std::string text;
    for (const TokenRule& rule : reading.lexicon ? reading.lexicon->rules : TokenRules()) {
        if (rule.kind != TokenRule::Kind::Literal) {
            text += (rule.kind == TokenRule::Kind::Named ? rule.name : "") + " /" + rule.expression + "/\n";
        }
    }
    return text;
}

inline std::string faultInScanning(const Lexicon& lexicon, const std::u32string& text) {
    const Budget budget(limitsForFuzzing());
    const auto read = readSource(lexicon, text, budget);
    if (const auto* error = std::get_if<Diagnostic>(&read)) {
        return error->message.empty() || error->range.end < error->range.begin ? "an error has no text or no place"
                                                                               : "";
    }
    std::vector<std::string> terminals;
    std::size_t end = 0;
    for (const ScannedToken& token : std::get<ScannedWord>(read).scanned.tokens) {
        const ScanResult alone = scan(lexicon.scanner(budget), token.in(text));
        if (token.offset < end || alone.error ||
            alone.tokens != std::vector{ScannedToken{token.rule, 0, token.length}}) {
            return "a lexeme is not that token by itself";
        }
        end = token.offset + token.length;
        terminals.push_back(lexicon.rules[token.rule].name);
    }
    const std::optional<std::string> written = writeSource(lexicon, terminals, budget);
    if (!written) {
        return {};
    }
    const auto back = readSource(lexicon, toCodePoints(*written), budget);
    const auto* word = std::get_if<ScannedWord>(&back);
    return word != nullptr && word->word == std::get<ScannedWord>(read).word
               ? ""
               : "the text is scanned as another: " + *written;
}

/// Scans the document's input, and its own text. Throws LimitReached and TextError.
inline std::string faultInTokenRules(const Reading& reading, const Grammar& grammar) {
    for (const std::string& text : {reading.settings.input.value_or(""), reading.source}) {
        if (std::string fault = faultInScanning(*reading.lexicon, toCodePoints(text)); !fault.empty()) {
            return fault;
        }
    }
    const std::string text = rewriteGrammar(reading, grammar);
    const Reading again = readDocument(text);
    return !again.is<Grammar>() || writtenTokenRules(again) == writtenTokenRules(reading)
               ? ""
               : "the token rules read back as others: " + text;
}

} // namespace derivo::testing
