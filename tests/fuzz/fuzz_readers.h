// What must hold for any bytes. The fuzz targets abort where it does not, and the tests run it on what they found.
#pragma once
#include "tests/fuzz/fuzz_attributes.h"
#include "tests/fuzz/fuzz_tokens.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/automaton_writer.h>
#include <derivo/internal/formats/decoding.h>
#include <derivo/internal/formats/grammar_writer.h>
#include <derivo/internal/formats/set_writer.h>
#include <derivo/internal/formats/word_reader.h>
#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/typesetting.h>
#include <derivo/languages/set_words.h>

#include <array>

namespace derivo::testing {

/// What is written of it must have as many short words.
inline std::string faultInSetLanguage(const SetLanguage& language) {
    const std::string text = writeSetLanguage(language);
    const Reading again = readDocument(text);
    if (!again.is<SetLanguage>()) {
        // Written out in full, a long one may have too many signs.
        constexpr std::size_t longestSafe = 400;
        return text.size() > longestSafe ? "" : "the set does not read back: " + text;
    }
    const Budget budget({.search = 200, .work = 200'000});
    try {
        for (std::size_t length = 0; length < 4; ++length) {
            if (wordsOfLength(language, length, budget).size() !=
                wordsOfLength(*again.as<SetLanguage>(), length, budget).size()) {
                return "the set reads back as another: " + text;
            }
        }
    } catch (const UndecidedVariable&) {
        return {};
    } catch (const LimitReached&) {
        return {};
    }
    return {};
}

/// Empty if all is well.
inline std::string faultIn(const Reading& reading) {
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        if (plainText(describe(diagnostic)).empty() || diagnostic.range.end < diagnostic.range.begin) {
            return "a message has no text or no place";
        }
    }
    if (reading.isWhole() == reading.hasErrors()) {
        return "it is neither read nor refused";
    }
    if (reading.is<Regex>() && !readDocument(writeExpression(*reading.as<Regex>())).is<Regex>()) {
        return "the expression does not read back";
    }
    if (reading.is<Automaton>() && !readDocument(writeAutomaton(*reading.as<Automaton>())).is<Automaton>()) {
        return "the automaton does not read back";
    }
    if (const auto* language = reading.as<SetLanguage>()) {
        return faultInSetLanguage(*language);
    }
    if (const auto* grammar = reading.as<Grammar>()) {
        if (std::string fault = reading.lexicon ? faultInTokenRules(reading, *grammar) : ""; !fault.empty()) {
            return fault;
        }
        // This reads its text back, and throws TextError rather than write another grammar.
        writeGrammar(*grammar);
        rewriteGrammar(reading, *grammar);
        if (std::string fault = reading.attributes ? faultInAttributes(*reading.attributes) : ""; !fault.empty()) {
            return fault;
        }
    }
    return {};
}

enum class Fuzzed : std::uint8_t {
    Grammar,
    Yacc,
    Automaton,
    Jflap,
    Expression,
    Set,
    Table,
    Dot,
    Antlr,
    Menhir,
    Cup,
    Tokens,
    Rules,
    Markdown
};

/// The bytes are framed so that they reach that reader.
inline std::string faultInReading(Fuzzed reader, const std::string& bytes) {
    const char* rulesOnly = bytes.find("\n%%") == std::string::npos ? "%%\n" : "";
    const bool hasTokenRules = bytes.find("\n%lex ") != std::string::npos;
    const bool hasBraces = bytes.find('{') != std::string::npos;
    const std::array<std::pair<const char*, const char*>, 14> frames{
        {{"", ""},
         {rulesOnly, ""},
         {"start q\n", ""},
         {"<structure>", "</structure>"},
         {"", ""},
         {"{ a^n ", "}"},
         {"Title\n", ""},
         {"digraph {", "}"},
         {bytes.starts_with("grammar") ? "" : "grammar G;\n", ""},
         {"%token A B\n%start <t> s\n%%\n", ""},
         {"terminal A;\nnon terminal s;\n", "\ns ::= A;"},
         {hasTokenRules ? "" : "S -> t S | a\n%lex t /", hasTokenRules ? "" : "/"},
         {hasBraces ? "" : "S -> a { S.v = 1 } | S a { S.v = ", hasBraces ? "" : " }"},
         {"# G\n", "\n- `S → a`"}}};
    const auto [before, after] = frames.at(static_cast<std::size_t>(reader));
    try {
        const std::string text = decodeText(before + bytes + after);
        return faultIn(reader == Fuzzed::Expression ? readExpression(text)
                                                    : readDocument(text, PlusMeaning::Guess, limitsForFuzzing()));
    } catch (const LimitReached&) {
        return {};
    } catch (const InputError&) {
        return {};
    } catch (const TextError&) {
        return {};
    }
}

} // namespace derivo::testing
