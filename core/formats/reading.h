// Everything that reading a document's text gives.
#pragma once

#include "core/automata/pushdown.h"
#include "core/automata/regex.h"
#include "core/formats/source_map.h"
#include "core/grammar/grammar.h"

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
    SourceMap map;
    DocumentSettings settings;
    /// Other spellings of terminals, for input words.
    std::map<std::string, std::string> aliases;

    void report(Severity severity, SourceRange range, Text message) {
        diagnostics.push_back({severity, range, std::move(message)});
    }
    [[nodiscard]] bool hasErrors() const;
    [[nodiscard]] bool isWhole() const { return grammar || automaton || expression || pushdown; }
};

bool isYaccFile(std::string_view text);

/// Reads Derivo's notation, or a Yacc file if a line starts with %%. The text comes from decodeText.
/// Bad input gives diagnostics, never an exception.
Reading readGrammar(std::string_view text);

} // namespace derivo
