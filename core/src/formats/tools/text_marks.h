// For telling formats apart by their marks. These work on UTF-8, and know only ASCII.
#pragma once

#include <string_view>
#include <vector>

namespace derivo {

inline bool hasPart(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Line ends are blanks too.
std::string_view afterBlanks(std::string_view text);
/// Without the blanks at either end of each.
std::vector<std::string_view> trimmedLines(std::string_view text);
/// Removes a name from the front, with the blanks after it. Letters, digits, _ and `more` make up a name.
std::string_view takeWord(std::string_view& text, std::string_view more = {});
/// Removes this from the front if it is there, with the blanks after it.
bool takeMark(std::string_view& text, std::string_view mark);

} // namespace derivo
