// Reads an input word: with or without spaces or an end marker, and ε or nothing for the empty word.
#pragma once
#include <derivo/grammar/grammar.h>

#include <map>
#include <vector>

namespace derivo {

/// Prefers the longest terminal that lets the rest be read. A terminal always wins over an end marker or ε of the
/// same spelling. Throws InputError at the first symbol that is no terminal.
Word readWord(const Grammar& grammar, std::string_view text, const std::string& endMarker = "#",
              const std::map<std::string, std::string>& aliases = {});

/// A string of terminals and nonterminals, by the same rules.
Word readSentence(const Grammar& grammar, std::string_view text);

/// The words of a list, as they were typed. Commas part them, or semicolons where the comma is a terminal. Without
/// either, spaces do, if every terminal is one character and some piece has several: `ab ba` is two words, `a b` one.
std::vector<std::string> splitWordList(const Grammar& grammar, std::string_view text);

} // namespace derivo
