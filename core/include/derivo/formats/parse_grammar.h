// Reads a grammar as Derivo does: its own notation, BNF, Grammophone's or Yacc's.
#pragma once

#include <derivo/grammar/grammar.h>

#include <stdexcept>

namespace derivo {

/// `what` gives `line:column: error: cause`, in English.
class SyntaxError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The text must be UTF-8. Throws SyntaxError for the first error, and LimitReached for a text past the default limits.
/// Time: near linear.
Grammar parseGrammar(std::string_view text);

/// Spaces are optional where the terminals allow, and so is a final end marker. Throws SyntaxError. Time: the text
/// times the longest terminal.
Word parseWord(const Grammar& grammar, std::string_view text);

} // namespace derivo
