// Turns the LaTeX source of a grammar into plain text of the same length, so that every place stays where it is.
#pragma once

#include <set>
#include <string>

namespace derivo {

/// Stands where a command was. It has no width and parts nothing.
inline constexpr char32_t filler = U'\u2060';

struct PlainedLatex {
    std::u32string text;
    /// What \texttt and its like hold, and unknown commands: each is one symbol.
    std::set<std::u32string, std::less<>> words;
};

/// The offset of a command such as \to or \varepsilon that is not in quotes; npos if there is none.
std::size_t findLatex(std::u32string_view text);
PlainedLatex plainedLatex(std::u32string_view text);

} // namespace derivo
