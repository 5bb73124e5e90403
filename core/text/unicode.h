// The little of Unicode that the readers need. The core has no ICU, so anything outside the blocks of punctuation and
// signs counts as a letter.
#pragma once

#include <string>
#include <string_view>

namespace derivo {

/// Invalid bytes become U+FFFD.
std::u32string toCodePoints(std::string_view utf8);
std::string toUtf8(std::u32string_view codePoints);

bool isSpace(char32_t c);
bool isDigit(char32_t c);
bool isLetter(char32_t c);
/// Latin, Greek or Cyrillic.
bool isCapital(char32_t c);
bool isPrime(char32_t c);

/// ASCII letters only.
std::u32string lowered(std::u32string_view text);
std::u32string_view trimmed(std::u32string_view text);

} // namespace derivo
