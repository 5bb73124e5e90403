#include "core/src/formats/tools/text_marks.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {

std::string_view afterBlanks(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
}

std::vector<std::string_view> trimmedLines(std::string_view text) {
    std::vector<std::string_view> lines;
    for (std::size_t begin = 0; begin <= text.size();) {
        const std::size_t end = std::min(text.find('\n', begin), text.size());
        const std::string_view line = afterBlanks(text.substr(begin, end - begin));
        lines.push_back(line.substr(0, line.find_last_not_of(" \t\r") + 1));
        begin = end + 1;
    }
    return lines;
}

std::string_view takeWord(std::string_view& text, std::string_view more) {
    const auto fits = [&](char byte) {
        const char32_t c = static_cast<unsigned char>(byte);
        return c < 0x80 && (isLetter(c) || isDigit(c) || c == U'_' || more.find(byte) != std::string_view::npos);
    };
    const std::string_view word(text.begin(), std::ranges::find_if_not(text, fits));
    text = afterBlanks(text.substr(word.size()));
    return word;
}

bool takeMark(std::string_view& text, std::string_view mark) {
    const bool isThere = text.starts_with(mark);
    text = isThere ? afterBlanks(text.substr(mark.size())) : text;
    return isThere;
}

} // namespace derivo
