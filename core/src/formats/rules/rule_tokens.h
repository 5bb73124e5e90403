// Cuts a whole document as the language of semantic rules would. That is enough to tell where the rules are.
#pragma once

#include <derivo/internal/formats/diagnostic.h>

#include <span>

namespace derivo {

struct RuleToken {
    enum class Kind : std::uint8_t {
        Name,
        Reference, ///< E1.val, without spaces. The text is its symbol.
        Number,
        String,   ///< The text is what it stands for.
        Sign,     ///< Other spellings of an operator are given as its usual one.
        Unclosed, ///< A quote without a partner.
        Directive ///< A whole % line.
    };

    Kind kind = Kind::Sign;
    std::u32string text{};
    std::u32string attribute{};
    /// A view of the document, and where that begins in it.
    std::u32string_view written{};
    std::size_t offset = 0;
    SourceRange range{};
    bool followsSpace = false;
    bool startsLine = false;

    [[nodiscard]] bool is(std::u32string_view sign) const { return kind == Kind::Sign && text == sign; }
    [[nodiscard]] bool isWord(std::u32string_view word) const { return kind == Kind::Name && text == word; }
    [[nodiscard]] bool assigns() const { return is(U"=") || is(U":="); }
};

using RuleTokens = std::span<const RuleToken>;

/// Without the comments. The text must outlive them. Time: linear.
std::vector<RuleToken> ruleTokensOf(std::u32string_view text);

} // namespace derivo
