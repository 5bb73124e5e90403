// One line of Markdown, as far as it may be a rule.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace derivo {

enum class RuleLikeness : std::uint8_t {
    None,
    /// A word and then : or =, as in prose and in programs too.
    Weak,
    Sure
};

struct MarkdownHead {
    RuleLikeness likeness = RuleLikeness::None;
    std::u32string head{};
};

/// A number or a bullet may stand before the head.
MarkdownHead markdownHeadOf(std::u32string_view line);

struct MarkdownLine {
    /// With blanks in place of the markup, and of the words around a rule in backticks.
    std::u32string text;
    /// The column of its bullet or number, if it is an item of a list.
    std::optional<std::size_t> bullet{};
    bool isRule = false;
    /// It has backticks or bold type.
    bool isMarked = false;
};

MarkdownLine withoutMarkup(std::u32string_view line);

} // namespace derivo
