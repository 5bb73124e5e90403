#include <derivo/internal/text/unicode.h>

#include <utf8.h>
#include <utf8proc.h>

#include <algorithm>
#include <iterator>

namespace derivo {
namespace {

constexpr char32_t firstBeyondAscii = 0x80;

utf8proc_category_t categoryOf(char32_t c) {
    return utf8proc_category(static_cast<utf8proc_int32_t>(c));
}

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
    constexpr char32_t zeroWidthSpace = 0x200B;
    constexpr char32_t byteOrderMark = 0xFEFF;
    if (c < firstBeyondAscii) {
        return c == U' ' || within(c, U'\t', U'\r');
    }
    return categoryOf(c) == UTF8PROC_CATEGORY_ZS || c == zeroWidthSpace || c == byteOrderMark;
}

bool isDigit(char32_t c) {
    return within(c, U'0', U'9');
}

bool isLetter(char32_t c) {
    if (c < U'À') {
        return within(c, U'a', U'z') || within(c, U'A', U'Z');
    }
    // These blocks hold signs, of which Unicode counts some as letters or numbers: ℕ, ₁, ①, the ⁺ of a closure.
    const bool isSign = within(c, 0x2000, 0x2BFF) || within(c, 0x3000, 0x303F) || within(c, 0xFE00, 0xFFFF);
    const utf8proc_category_t category = categoryOf(c);
    return !isSign && category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

bool isCapital(char32_t c) {
    const utf8proc_category_t category = categoryOf(c);
    return isLetter(c) && (category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LT);
}

std::size_t columnsOf(std::string_view utf8) {
    std::size_t columns = 0;
    for (const char32_t c : toCodePoints(utf8)) {
        columns +=
            c < firstBeyondAscii ? 1 : static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(c)));
    }
    return columns;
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
