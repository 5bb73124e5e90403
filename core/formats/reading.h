// Everything that reading a grammar's text gives.
#pragma once

#include "core/formats/source_map.h"
#include "core/grammar/grammar.h"

#include <map>

namespace derivo {

/// What % lines say about how a document opens.
struct DocumentSettings {
    std::string title;
    std::optional<std::string> input;
    std::optional<std::string> endMarker;
    /// A lesson's name and options, as on the command line.
    std::vector<std::string> lesson;
    SourceRange lessonRange;
};

enum class ReadingMode : std::uint8_t { Letters, Words, Yacc };

struct Reading {
    std::string source;
    /// None if there is an error.
    std::optional<Grammar> grammar;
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
};

/// Reads Derivo's notation, or a Yacc file if a line starts with %%. The text comes from decodeText.
/// Bad input gives diagnostics, never an exception.
Reading readGrammar(std::string_view text);

} // namespace derivo
