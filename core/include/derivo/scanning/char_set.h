// A set of Unicode characters, stored as ranges, so that [^\n] costs no more than a.
#pragma once

#include <derivo/grammar/id.h>

#include <span>
#include <vector>

namespace derivo {

constexpr char32_t greatestCodePoint = 0x10FFFF;

/// With both its ends.
struct CharRange {
    char32_t first;
    char32_t last;

    auto operator<=>(const CharRange&) const = default;
};

class CharSet {
public:
    CharSet() = default;
    /// In any order, and they may overlap. Time: n log n.
    explicit CharSet(std::vector<CharRange> ranges);
    static CharSet of(char32_t c) { return between(c, c); }
    static CharSet between(char32_t first, char32_t last);
    static CharSet all() { return between(0, greatestCodePoint); }

    /// In ascending order. No two of them touch.
    [[nodiscard]] std::span<const CharRange> ranges() const { return m_ranges; }
    [[nodiscard]] bool empty() const { return m_ranges.empty(); }
    /// The number of characters.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] bool contains(char32_t c) const;
    [[nodiscard]] CharSet complement() const;
    [[nodiscard]] CharSet with(const CharSet& other) const;
    [[nodiscard]] CharSet without(const CharSet& other) const;
    /// One that is easy to show, such as a letter or a digit. The set must not be empty.
    [[nodiscard]] char32_t sample() const;

    auto operator<=>(const CharSet&) const = default;

private:
    std::vector<CharRange> m_ranges;
};

} // namespace derivo
