// The sets of characters that an expression can name. Only this file knows Unicode's tables.
#pragma once

#include <derivo/scanning/char_set.h>

#include <optional>
#include <string_view>

namespace derivo {

/// For the letter of \d, \s, \w or \h, or its capital for all other characters. They are ASCII's, as in flex and PCRE.
std::optional<CharSet> shorthandSet(char32_t letter);
/// For the alpha of [:alpha:].
std::optional<CharSet> posixSet(std::u32string_view name);
/// For the L or Lu of \p{Lu}. It asks about every character, which takes milliseconds.
std::optional<CharSet> categorySet(std::u32string_view name);
/// With the capitals of its small letters, and the other way round.
CharSet inBothCases(const CharSet& set);
/// It leaves a mark of its own on paper.
bool isVisibleCharacter(char32_t c);

} // namespace derivo
