// Reads whatever a document may be: a grammar, an automaton, an expression or a JFLAP file.
#pragma once
#include <derivo/internal/documents/document_kind.h>
#include <derivo/internal/formats/regex_text.h>

namespace derivo {

/// Bad input gives diagnostics; only LimitReached is thrown. A %plus line wins over a guess only.
Reading readDocument(std::string_view text, PlusMeaning plus = PlusMeaning::Guess, const Limits& limits = {});
/// It can be stopped, and then throws Cancelled.
Reading readDocument(std::string_view text, PlusMeaning plus, const Budget& budget);

/// The text is an expression and nothing else.
Reading readExpression(std::string_view text, PlusMeaning plus = PlusMeaning::Guess);

/// As a document, which says how + is meant if that matters.
std::string writeExpression(const Regex& regex);

} // namespace derivo
