#include "core/text/unicode.h"

#include <utf8.h>

#include <algorithm>
#include <iterator>

namespace derivo {
namespace {

bool within(char32_t c, char32_t first, char32_t last) {
    return c >= first && c <= last;
}

} // namespace

std::u32string toCodePoints(std::string_view utf8) {
    std::u32string codePoints;
    if (std::ranges::all_of(utf8, [](char byte) { return static_cast<unsigned char>(byte) < 0x80U; })) {
        return {utf8.begin(), utf8.end()};
    }
    // The padding keeps a sequence that is cut short at the end from being an error of another kind.
    const std::string padded = std::string(utf8) + "   ";
    std::string valid;
    utf8::replace_invalid(padded.begin(), padded.end(), std::back_inserter(valid));
    utf8::unchecked::utf8to32(valid.begin(), valid.end() - 3, std::back_inserter(codePoints));
    return codePoints;
}

std::string toUtf8(std::u32string_view codePoints) {
    std::string bytes;
    utf8::unchecked::utf32to8(codePoints.begin(), codePoints.end(), std::back_inserter(bytes));
    return bytes;
}

bool isSpace(char32_t c) {
    return c == U' ' || within(c, U'\t', U'\r') || c == 0xA0 || within(c, 0x2000, 0x200B) || c == 0x202F ||
           c == 0x205F || c == 0x3000 || c == 0xFEFF;
}

bool isDigit(char32_t c) {
    return within(c, U'0', U'9');
}

bool isLetter(char32_t c) {
    if (c < 0xC0) {
        return within(c, U'a', U'z') || within(c, U'A', U'Z');
    }
    const bool isSign = c == U'×' || c == U'÷' || within(c, 0x2000, 0x2BFF) || within(c, 0x3000, 0x303F) ||
                        within(c, 0xE000, 0xF8FF) || within(c, 0xFE00, 0xFFFF) || within(c, 0x1F000, 0x1FFFF);
    return !isSign;
}

bool isCapital(char32_t c) {
    if (within(c, 0x139, 0x148) || within(c, 0x179, 0x17E)) {
        return c % 2 == 1;
    }
    if (within(c, 0x100, 0x177) || within(c, 0x218, 0x21B)) {
        return c % 2 == 0;
    }
    return within(c, U'A', U'Z') || (within(c, 0xC0, 0xDE) && c != U'×') || within(c, 0x391, 0x3A9) ||
           within(c, 0x400, 0x42F);
}

bool isPrime(char32_t c) {
    return c == U'\'' || c == U'′' || c == U'’' || c == U'″';
}

std::u32string lowered(std::u32string_view text) {
    std::u32string lower(text);
    for (char32_t& c : lower) {
        c = within(c, U'A', U'Z') ? c - U'A' + U'a' : c;
    }
    return lower;
}

std::u32string_view trimmed(std::u32string_view text) {
    while (!text.empty() && isSpace(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isSpace(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

} // namespace derivo
