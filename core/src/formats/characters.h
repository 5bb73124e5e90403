// Undoes what word processors, slides and PDF files do to characters.
#pragma once

#include <string>

namespace derivo {

/// Mathematical letters, subscript digits, dashes, bars and the Symbol font's codes become the ordinary ones.
char32_t plainCharacter(char32_t c);
/// Soft hyphens, joiners, direction marks and their like.
bool isInvisible(char32_t c);
/// The letters of a ligature; empty for any other character.
std::u32string_view lettersOf(char32_t ligature);

} // namespace derivo
