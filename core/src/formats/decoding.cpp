#include <derivo/internal/formats/decoding.h>

#include <derivo/internal/text/unicode.h>

#include <utf8.h>

#include <algorithm>
#include <optional>

namespace derivo {
namespace {

constexpr char endOfDosFile = '\x1A';

/// The offset of the high byte in each unit. Without a mark, the zero halves of ASCII characters give UTF-16 away.
std::optional<std::size_t> utf16HighByte(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return bytes.front() == '\xFF' ? 1 : 0;
    }
    if (bytes.find('\0') == std::string_view::npos) {
        return std::nullopt;
    }
    for (const std::size_t high : {0U, 1U}) {
        std::size_t ascii = 0;
        for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
            ascii += bytes[i + high] == '\0' && bytes[i + 1 - high] != '\0' ? 1 : 0;
        }
        // More than half of the 16-bit units are ASCII. No other encoding has so many zero bytes in those places.
        if (ascii * 4 > bytes.size()) {
            return high;
        }
    }
    return std::nullopt;
}

std::string fromUtf16(std::string_view bytes, std::size_t high) {
    std::u16string units;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        units += static_cast<char16_t>((static_cast<unsigned>(static_cast<unsigned char>(bytes[i + high])) << 8U) |
                                       static_cast<unsigned char>(bytes[i + 1 - high]));
    }
    std::string text;
    try {
        utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
    } catch (const utf8::exception&) {
        throw InputError(placeAfter(text), Text::tr("The UTF-16 text is damaged here."));
    }
    if (bytes.size() % 2 != 0) {
        throw InputError(placeAfter(text), Text::tr("The UTF-16 text ends in the middle of a character."));
    }
    return text;
}

/// Only with its mark.
std::optional<std::string> fromUtf32(std::string_view bytes) {
    constexpr std::size_t width = 4;
    const bool isLittle = bytes.starts_with(std::string_view("\xFF\xFE\0\0", width));
    if (!isLittle && !bytes.starts_with(std::string_view("\0\0\xFE\xFF", width))) {
        return std::nullopt;
    }
    std::string text;
    for (; !bytes.empty(); bytes.remove_prefix(width)) {
        char32_t c = bytes.size() < width ? ~char32_t() : 0;
        for (std::size_t i = 0; i < width && bytes.size() >= width; ++i) {
            c = (c << 8U) | static_cast<unsigned char>(bytes[isLittle ? width - 1 - i : i]);
        }
        try {
            utf8::append(c, std::back_inserter(text));
        } catch (const utf8::exception&) {
            throw InputError(placeAfter(text), Text::tr("This is a binary file, not text."));
        }
    }
    return text;
}

std::string fromAnyUnicode(std::string_view bytes) {
    if (std::optional<std::string> text = fromUtf32(bytes)) {
        return std::move(*text);
    }
    const auto high = utf16HighByte(bytes);
    return high ? fromUtf16(bytes, *high) : std::string(bytes);
}

std::string withUnixLineEnds(std::string text) {
    if (text.find('\r') == std::string::npos && text.find("\xE2\x80") == std::string::npos) {
        return text;
    }
    std::string result;
    result.reserve(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::string_view rest = std::string_view(text).substr(i);
        if (rest.starts_with("\u2028") || rest.starts_with("\u2029")) {
            result += '\n';
            i += 2;
        } else if (!rest.starts_with("\r\n")) {
            result += text[i] == '\r' ? '\n' : text[i];
        }
    }
    return result;
}

} // namespace

SourceRange placeAfter(std::string_view text) {
    const std::size_t lineStart = text.rfind('\n') + 1;
    const Position place{static_cast<std::size_t>(std::ranges::count(text, '\n')) + 1,
                         toCodePoints(text.substr(lineStart)).size() + 1};
    return {place, place};
}

std::size_t findBinary(std::string_view bytes) {
    const auto* const control = std::ranges::find_if(bytes, [](char c) {
        return static_cast<unsigned char>(c) < ' ' && (c < '\t' || c > '\r') && c != endOfDosFile;
    });
    if (bytes.starts_with("%PDF-")) {
        return 0;
    }
    return control == bytes.end() ? std::string_view::npos : static_cast<std::size_t>(control - bytes.begin());
}

std::string decodeText(std::string_view bytes) {
    std::string text = withUnixLineEnds(fromAnyUnicode(bytes));
    text.resize(text.size() - (text.ends_with(endOfDosFile) ? 1 : 0));
    if (constexpr std::string_view mark = "\xEF\xBB\xBF"; text.starts_with(mark)) {
        text.erase(0, mark.size());
    }
    if (const std::size_t control = findBinary(text); control != std::string::npos) {
        throw InputError(placeAfter(text.substr(0, control)), Text::tr("This is a binary file, not text."));
    }
    if (const auto invalid = utf8::find_invalid(text.begin(), text.end()); invalid != text.end()) {
        throw InputError(placeAfter(std::string(text.begin(), invalid)),
                         Text::tr("This character is not in UTF-8 or UTF-16. Save the file as UTF-8."));
    }
    return text;
}

} // namespace derivo
