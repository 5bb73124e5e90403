// Reads automata and regular expressions in the notations of Derivo's manual.
#pragma once

#include <derivo/automata/regex.h>
#include <derivo/formats/parse_grammar.h>
#include <derivo/pushdown/pushdown.h>

#include <string_view>

namespace derivo {

/// A list of transitions or a table, in UTF-8. Throws SyntaxError for the first error or if it has a stack, and
/// LimitReached for a text past the default limits. Time: near linear.
Automaton parseAutomaton(std::string_view text);

/// The same for transitions with a stack, without which it throws SyntaxError.
Pushdown parsePushdown(std::string_view text);

/// What + means in an expression. The guess takes it for a union if every + stands between two operands.
enum class PlusMeaning : std::uint8_t { Guess, Union, Repeat };

/// Throws SyntaxError for the first error. Time: linear.
Regex parseRegex(std::string_view text, PlusMeaning plus = PlusMeaning::Guess);

/// Spaces are optional where the symbols allow. Throws SyntaxError. Time: the text times the longest symbol.
Word parseWord(const Alphabet& alphabet, std::string_view text);

} // namespace derivo
