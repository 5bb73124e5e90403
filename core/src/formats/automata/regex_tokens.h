// The tokens of an expression, and the spellings that take several characters: powers, counts and LaTeX.
#pragma once

#include <derivo/automata/regex.h>
#include <derivo/internal/formats/diagnostic.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace derivo {

/// An operator or a bracket, or else an operand.
struct RegexToken {
    /// An opening brace stands for a count.
    char32_t sign = 0;
    Term::Kind kind = Term::Kind::Symbols;
    std::vector<std::string> names{};
    SourceRange range{};
    std::size_t fewest = 0;
    /// None if there is no bound.
    std::optional<std::size_t> most{};

    [[nodiscard]] bool startsOperand() const { return sign == 0 || sign == U'('; }
    [[nodiscard]] bool endsOperand() const {
        return sign == 0 || sign == U')' || sign == U'*' || sign == U'?' || sign == U'{' || sign == U'⁺';
    }
};

struct RegexPostfix {
    RegexToken token;
    std::size_t length;
};

struct RegexSpelling {
    /// A space if it only lays the text out.
    char32_t meaning;
    std::size_t length;
};

/// It stands between dollars, or has a command such as \cup.
bool isLatexExpression(std::u32string_view text);
std::optional<RegexSpelling> latexSpellingAt(std::u32string_view text);

/// `^*`, `^{+}`, `^2`, `{2}`, `{2,3}` or `{2,}` at the start of the text.
std::optional<RegexPostfix> postfixAt(std::u32string_view text, bool isLatex);

/// For the d of \d, and likewise w and s. Empty for any other character.
std::vector<std::string> symbolsOfShorthand(char32_t letter);

/// Writes a{2,3} out as (aaa?). Throws InputError if that would be too long.
std::vector<RegexToken> withoutCounts(const std::vector<RegexToken>& tokens);

} // namespace derivo
