// Cuts the text into lexemes. It does not yet know what a symbol is: `bYa` is one lexeme here.
#pragma once

#include <derivo/internal/formats/reading.h>

#include <set>

namespace derivo {

struct Lexeme {
    enum class Kind : std::uint8_t {
        Name,     ///< Letters, digits and primes.
        Quoted,   ///< The text is what stands between the quotes.
        Angled,   ///< The same for <…>.
        Sign,     ///< One character, or a known arrow or operator.
        Keyword,  ///< %empty or %prec.
        Unclosed, ///< A quote without a partner, which is an error unless it is in a comment.
    };

    Kind kind;
    std::u32string text;
    SourceRange range;
    /// The spaces before it. A tab or the start of a line counts as two.
    std::size_t gap = 0;
    /// It stands for a part of an EBNF rule, and is not in the text.
    bool isMadeUp = false;

    [[nodiscard]] bool is(std::u32string_view sign) const { return kind == Kind::Sign && text == sign; }
};

using Lexemes = std::vector<Lexeme>;

struct DirectiveLine {
    std::u32string keyword;
    SourceRange range;
    /// The rest of the line, which starts at `range.end`.
    std::u32string rest;
};

struct ScannedText {
    /// Without the empty ones.
    std::vector<Lexemes> lines;
    std::vector<DirectiveLine> directives;
    bool isLatex = false;
    /// Those that LaTeX marks as one symbol.
    std::set<std::u32string, std::less<>> words;
};

ScannedText scan(std::u32string_view text, Reading& reading, const Budget& budget = {});

/// Scans what follows a directive's keyword.
Lexemes scanArguments(const DirectiveLine& directive, Reading& reading);

} // namespace derivo
