// Cuts set notation into tokens of one character, with ASCII, Unicode and LaTeX spellings made one: `>=`, `≥` and
// `\geq` are all ≥, and `aⁿ⁺¹` is a^{n+1}.
#pragma once

#include <derivo/internal/formats/diagnostic.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace derivo {

struct SetToken {
    /// A quote for a quoted symbol, and a backslash for an unknown command.
    char32_t sign = 0;
    SourceRange range{};
    bool followsSpace = false;
    /// Of the quoted symbol or the command.
    std::string name{};
    std::u32string subscript{};

    [[nodiscard]] bool isAnyOf(std::u32string_view signs) const {
        return signs.find(sign) != std::u32string_view::npos;
    }
    [[nodiscard]] bool isLetter() const;
    /// As the name of a symbol or a variable.
    [[nodiscard]] std::string spelling() const;
};

using SetTokens = std::span<const SetToken>;

/// No language of a course comes near it. It bounds the reader's look-ahead and what lists of conditions expand to.
inline constexpr std::size_t mostSetTokens = 1000;
inline constexpr std::u32string_view relationSigns = U"<≤=≠≥>≡∈∉";

/// Without % lines and comments. It stops soon after `mostSetTokens`, and throws nothing.
std::vector<SetToken> setTokensOf(std::u32string_view text);

/// The raised or lowered form of each character; empty if one has none.
std::u32string superscriptOf(std::u32string_view text);
std::u32string subscriptOf(std::u32string_view text);

} // namespace derivo
