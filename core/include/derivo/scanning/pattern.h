// A programmer's regular expression over Unicode. It is stored flat, with the parts before the whole, so that nothing
// recurses on its depth. <derivo/formats/parse_pattern.h> reads one.
#pragma once

#include <derivo/scanning/char_set.h>

#include <optional>
#include <string_view>

namespace derivo {

using PatternTermId = Id<struct PatternTermTag>;

struct PatternTerm {
    enum class Kind : std::uint8_t { Characters, Sequence, Choice, Repeat };

    Kind kind;
    /// A sequence of no parts is the empty word. A repeat has one part.
    std::vector<PatternTermId> parts{};
    /// It matches one of them.
    CharSet characters{};
    /// How often a repeat takes its part. r* has 0 and no most.
    std::size_t least = 0;
    std::optional<std::size_t> most{};
};

struct TokenPattern {
    /// Terms may be shared.
    IdVector<PatternTermId, PatternTerm> terms{};
    PatternTermId root{};

    /// Time: linear.
    [[nodiscard]] bool matchesEmptyWord() const;
};

/// Matches this text and nothing else. Time: linear.
TokenPattern literalPattern(std::u32string_view text);

} // namespace derivo
