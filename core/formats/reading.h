// Everything that reading a document's text gives.
#pragma once

#include "core/automata/pushdown.h"
#include "core/automata/regex.h"
#include "core/formats/source_map.h"
#include "core/grammar/grammar.h"

#include "core/grammar/budget.h"
#include <array>
#include <map>

namespace derivo {

/// What % lines say about how a document opens.
struct DocumentSettings {
    std::string title;
    std::optional<std::string> input;
    std::optional<std::string> tests;
    std::optional<std::string> endMarker;
    /// A lesson's name and options, as on the command line.
    std::vector<std::string> lesson;
    SourceRange lessonRange;
    /// Each is name=value.
    std::vector<std::string> notation;
    SourceRange notationRange;
};

enum class ReadingMode : std::uint8_t { Letters, Words, Yacc };

struct AutomatonDraft;

struct Reading {
    std::string source;
    /// The text was a JFLAP file, and `source` is what it became.
    bool isImported = false;
    DocumentKind kind = DocumentKind::Grammar;
    /// The one of that kind is there, unless there is an error.
    std::optional<Grammar> grammar;
    std::shared_ptr<const Automaton> automaton;
    std::shared_ptr<const Regex> expression;
    std::shared_ptr<const Pushdown> pushdown;
    std::shared_ptr<const AutomatonDraft> automatonDraft;
    /// In the order of the text.
    std::vector<Diagnostic> diagnostics;
    ReadingMode mode = ReadingMode::Words;
    /// The other ways to cut the text into symbols.
    std::vector<Fix> flips;
    SourceMap map;
    DocumentSettings settings;
    /// Other spellings of terminals, for input words.
    std::map<std::string, std::string> aliases;

    /// How many there were of each severity, with those that were too many to keep.
    std::array<std::size_t, 3> reported{};

    void report(Severity severity, SourceRange range, Text message, std::optional<Fix> fix = {});
    [[nodiscard]] bool hasErrors() const;
    [[nodiscard]] bool isWhole() const { return grammar || automaton || expression || pushdown; }
};

bool isYaccFile(std::string_view text);

/// Reads Derivo's notation, or a Yacc file if a line starts with %%. The text comes from decodeText.
/// Bad input gives diagnostics; only LimitReached is thrown.
Reading readGrammar(std::string_view text, const Limits& limits = {});
/// Throws LimitReached if this UTF-8 text is too long for a document.
void checkLength(std::string_view text, const Limits& limits);

/// For reading back what Derivo wrote, which other limits have bounded already.
Limits limitsForOwnText();

} // namespace derivo
