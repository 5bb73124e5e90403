// The little of Unicode that the readers and the terminal need. The classes and widths are utf8proc's.
#pragma once

#include <string>
#include <string_view>

namespace derivo {

/// Invalid bytes become U+FFFD.
std::u32string toCodePoints(std::string_view utf8);
std::string toUtf8(std::u32string_view codePoints);

bool isSpace(char32_t c);
bool isDigit(char32_t c);
/// What may be part of a name: a letter of any script, an accent, or a digit that is not ASCII, such as ₁.
/// Of any script, or an accent that combines with one.
bool isLetter(char32_t c);
/// In any script.
bool isCapital(char32_t c);
bool isPrime(char32_t c);

/// In a terminal: East Asian characters take two columns, and combining marks none.
std::size_t columnsOf(std::string_view utf8);

/// ASCII letters only.
std::u32string lowered(std::u32string_view text);
std::u32string_view trimmed(std::u32string_view text);

} // namespace derivo
