#include <derivo/scanning/char_set.h>

#include <algorithm>

namespace derivo {

CharSet::CharSet(std::vector<CharRange> ranges) {
    std::ranges::sort(ranges);
    for (const CharRange range : ranges) {
        if (range.first > range.last) {
            continue;
        }
        if (!m_ranges.empty() && range.first <= m_ranges.back().last + 1) {
            m_ranges.back().last = std::max(m_ranges.back().last, range.last);
        } else {
            m_ranges.push_back(range);
        }
    }
}

CharSet CharSet::between(char32_t first, char32_t last) {
    return CharSet({CharRange{.first = first, .last = last}});
}

std::size_t CharSet::size() const {
    std::size_t count = 0;
    for (const CharRange range : m_ranges) {
        count += range.last - range.first + 1;
    }
    return count;
}

bool CharSet::contains(char32_t c) const {
    const auto range = std::ranges::lower_bound(m_ranges, c, {}, &CharRange::last);
    return range != m_ranges.end() && range->first <= c;
}

CharSet CharSet::complement() const {
    CharSet others;
    char32_t next = 0;
    for (const CharRange range : m_ranges) {
        if (next < range.first) {
            others.m_ranges.push_back({.first = next, .last = range.first - 1});
        }
        next = range.last + 1;
    }
    if (next <= greatestCodePoint) {
        others.m_ranges.push_back({.first = next, .last = greatestCodePoint});
    }
    return others;
}

CharSet CharSet::with(const CharSet& other) const {
    std::vector<CharRange> both = m_ranges;
    both.insert(both.end(), other.m_ranges.begin(), other.m_ranges.end());
    return CharSet(std::move(both));
}

CharSet CharSet::without(const CharSet& other) const {
    return complement().with(other).complement();
}

char32_t CharSet::sample() const {
    for (const CharRange liked : {CharRange{U'a', U'z'}, CharRange{U'0', U'9'}, CharRange{U'A', U'Z'},
                                  CharRange{U'!', U'~'}, CharRange{U' ', U' '}, CharRange{U'¡', greatestCodePoint}}) {
        const auto range = std::ranges::lower_bound(m_ranges, liked.first, {}, &CharRange::last);
        if (range != m_ranges.end() && range->first <= liked.last) {
            return std::max(range->first, liked.first);
        }
    }
    return m_ranges.front().first;
}

} // namespace derivo
