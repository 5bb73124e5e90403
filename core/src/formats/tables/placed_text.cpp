#include "core/src/formats/tables/placed_text.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {

PlacedText PlacedText::of(std::string_view utf8) {
    PlacedText text;
    text.m_text = toCodePoints(utf8);
    text.m_places.reserve(text.size());
    Position place;
    for (const char32_t c : text.m_text) {
        text.m_places.push_back(place);
        place = c == U'\n' ? Position{place.line + 1, 1} : Position{place.line, place.column + 1};
    }
    return text;
}

Position PlacedText::placeOf(std::size_t at) const {
    if (at < size()) {
        return m_places[at];
    }
    return empty() ? m_origin : Position{m_places.back().line, m_places.back().column + 1};
}

SourceRange PlacedText::range(std::size_t begin, std::size_t end) const {
    end = std::min(end, size());
    if (begin >= end) {
        return {placeOf(begin), placeOf(begin)};
    }
    return {m_places[begin], {m_places[end - 1].line, m_places[end - 1].column + 1}};
}

PlacedText PlacedText::part(std::size_t begin, std::size_t end) const {
    PlacedText result(placeOf(begin));
    if (end = std::min(end, size()); begin < end) {
        result.m_text = m_text.substr(begin, end - begin);
        result.m_places.assign(m_places.begin() + static_cast<std::ptrdiff_t>(begin),
                               m_places.begin() + static_cast<std::ptrdiff_t>(end));
    }
    return result;
}

PlacedText PlacedText::stripped() const {
    const auto isBlank = [](char32_t c) { return c == U'\n' || isSpace(c); };
    std::size_t begin = 0;
    std::size_t end = size();
    while (end > 0 && isBlank(m_text[end - 1])) {
        --end;
    }
    while (begin < end && isBlank(m_text[begin])) {
        ++begin;
    }
    return part(begin, end);
}

std::vector<PlacedText> PlacedText::lines() const {
    std::vector<PlacedText> result;
    for (std::size_t begin = 0; begin < size();) {
        const std::size_t end = std::min(m_text.find(U'\n', begin), size());
        result.push_back(part(begin, end));
        begin = end + 1;
    }
    return result;
}

void PlacedText::add(char32_t c, Position place) {
    m_text += c;
    m_places.push_back(place);
}

void PlacedText::add(const PlacedText& other) {
    m_text += other.m_text;
    m_places.insert(m_places.end(), other.m_places.begin(), other.m_places.end());
}

bool isOneOf(std::u32string_view word, std::u32string_view list) {
    if (word.empty() || word.size() > list.size()) {
        return false;
    }
    std::u32string wanted = U' ' + lowered(word) + U' ';
    std::replace_if(wanted.begin() + 1, wanted.end() - 1, isSpace, U'_');
    return list.find(wanted) != std::u32string_view::npos;
}

} // namespace derivo
