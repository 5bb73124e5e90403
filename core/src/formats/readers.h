// The readers of Derivo's own notations. Which of them a text is for, the kinds of document decide.
#pragma once

#include "core/src/formats/plain/scanner.h"

#include <derivo/formats/parse_automaton.h>
#include <derivo/internal/formats/reading.h>

#include <functional>

namespace derivo {

/// Runs `read` on a fresh reading of the text. An InputError becomes its last diagnostic.
Reading collectReading(std::string_view text, const std::function<void(Reading&)>& read);

bool isYaccFile(std::string_view text);

/// Reads Derivo's notation, or a Yacc file if a line starts with %%. The text comes from decodeText.
/// Bad input gives diagnostics; only LimitReached is thrown.
Reading readGrammar(std::string_view text, const Limits& limits = {});
/// It can be stopped, and then throws Cancelled.
Reading readGrammar(std::string_view text, const Budget& budget);

/// Scans a text that may be no grammar. A line that starts with # is a comment.
ScannedText scanDocument(std::string_view text, Reading& reading, const Budget& budget = {});

// The rest take what `scanDocument` gave. Those that read set the reading's content, and may throw InputError.
bool looksLikeAutomaton(const ScannedText& scanned);
/// A finite automaton, or a pushdown automaton if it uses a stack.
void readAutomaton(const ScannedText& scanned, Reading& reading);
bool usesStack(const ScannedText& scanned);

bool looksLikeExpression(const ScannedText& scanned);
void readExpressionLines(const ScannedText& scanned, PlusMeaning plus, Reading& reading);
/// The text is an expression and nothing else.
Reading readBareExpression(std::string_view text, PlusMeaning plus);

bool looksLikeSet(std::string_view text, const ScannedText& scanned);
/// Passes over the % lines.
void readSetNotation(std::string_view text, Reading& reading);

} // namespace derivo
