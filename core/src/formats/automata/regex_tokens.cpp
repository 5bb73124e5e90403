#include "core/src/formats/automata/regex_tokens.h"

#include <derivo/internal/formats/regex_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <utility>

namespace derivo {
namespace {

/// How many symbols and operators the counts of one expression may add.
constexpr std::size_t mostRepeated = 100'000;

constexpr auto regexCommands = std::to_array<std::pair<std::u32string_view, char32_t>>(
    {{U"cup", U'|'},    {U"mid", U'|'},      {U"vert", U'|'},       {U"cdot", U'·'},    {U"circ", U'·'},
     {U"ast", U'*'},    {U"star", U'*'},     {U"varepsilon", U'ε'}, {U"epsilon", U'ε'}, {U"lambda", U'ε'},
     {U"Lambda", U'ε'}, {U"emptyset", U'∅'}, {U"varnothing", U'∅'}, {U"left", U' '},    {U"right", U' '},
     {U"big", U' '},    {U"bigl", U' '},     {U"bigr", U' '},       {U"quad", U' '},    {U"mathtt", U' '},
     {U"texttt", U' '}, {U"mathbf", U' '},   {U"mathrm", U' '},     {U"text", U' '}});

std::optional<RegexSpelling> regexCommandAt(std::u32string_view text) {
    for (const auto& [name, meaning] : regexCommands) {
        const std::size_t length = name.size() + 1;
        if (text.starts_with(U'\\') && text.substr(1).starts_with(name) &&
            (text.size() == length || text[length] > U'z' || !isLetter(text[length]))) {
            return RegexSpelling{meaning, length};
        }
    }
    return std::nullopt;
}

class RegexPostfixReader {
public:
    explicit RegexPostfixReader(std::u32string_view text) : m_text(text) {}

    std::optional<RegexPostfix> read(bool isLatex) {
        std::optional<RegexToken> token;
        const bool isPower = take(U"^");
        if (take(U"{") || (isLatex && take(U"\\{"))) {
            token = isPower ? takeClosure() : std::nullopt;
            token = token ? token : takeCount();
            token = take(U"}") || take(U"\\}") ? token : std::nullopt;
        } else if (isPower) {
            token = takeClosure();
            token = token ? token : takeDigit();
        }
        return token ? std::optional(RegexPostfix{*token, m_at}) : std::nullopt;
    }

private:
    [[nodiscard]] bool isDigitAt(std::size_t at) const { return at < m_text.size() && isDigit(m_text[at]); }

    void skipSpaces() {
        while (m_at > 0 && m_at < m_text.size() && m_text[m_at] == U' ') {
            ++m_at;
        }
    }

    bool take(std::u32string_view sign) {
        skipSpaces();
        const bool isNext = m_text.substr(m_at).starts_with(sign);
        m_at += isNext ? sign.size() : 0;
        return isNext;
    }

    std::optional<RegexToken> takeClosure() {
        if (take(U"*") || take(U"∗") || take(U"\\ast") || take(U"\\star")) {
            return RegexToken{.sign = U'*'};
        }
        // Unlike a plain +, this one is never a union.
        return take(U"+") ? std::optional(RegexToken{.sign = U'⁺'}) : std::nullopt;
    }

    /// Only a lone one: 0^21 could be either of two things.
    std::optional<RegexToken> takeDigit() {
        return isDigitAt(m_at) && !isDigitAt(m_at + 1) ? takeExact() : std::nullopt;
    }

    std::optional<std::size_t> takeNumber() {
        constexpr std::size_t base = 10;
        skipSpaces();
        std::optional<std::size_t> number;
        for (; isDigitAt(m_at); ++m_at) {
            number = std::min((number.value_or(0) * base) + (m_text[m_at] - U'0'), mostRepeated + 1);
        }
        return number;
    }

    std::optional<RegexToken> takeExact() {
        const std::optional<std::size_t> count = takeNumber();
        return count ? std::optional(RegexToken{.sign = U'{', .fewest = *count, .most = count}) : std::nullopt;
    }

    std::optional<RegexToken> takeCount() {
        std::optional<RegexToken> token = takeExact();
        if (!take(U",")) {
            return token;
        }
        const std::optional<std::size_t> most = takeNumber();
        return token || most
                   ? std::optional(RegexToken{.sign = U'{', .fewest = token ? token->fewest : 0, .most = most})
                   : std::nullopt;
    }

    std::u32string_view m_text;
    std::size_t m_at = 0;
};

/// Puts the copies that `count` asks for in place of the tokens from `start` on. Gives their size.
std::size_t repeatOperand(std::vector<RegexToken>& tokens, std::size_t start, const RegexToken& count,
                          std::size_t room) {
    if (count.most && *count.most < count.fewest) {
        throw InputError(count.range, Text::tr("The smaller number comes first, as in %1.", std::string("a{2,3}")));
    }
    const std::vector<RegexToken> operand(tokens.begin() + static_cast<std::ptrdiff_t>(start), tokens.end());
    const std::size_t copies = count.most.value_or(count.fewest + 1);
    std::size_t size = 0;
    for (const RegexToken& token : operand) {
        size += std::max<std::size_t>(token.names.size(), 1) * std::max<std::size_t>(copies, 1);
    }
    if (size > room) {
        throw InputError(count.range,
                         Text::tr("Written out, the repetitions would have more than %1 symbols.", mostRepeated));
    }
    tokens.resize(start);
    tokens.push_back({.sign = U'(', .range = count.range});
    for (std::size_t i = 0; i < copies; ++i) {
        std::ranges::copy(operand, std::back_inserter(tokens));
        if (i >= count.fewest) {
            tokens.push_back({.sign = count.most ? U'?' : U'*', .range = count.range});
        }
    }
    tokens.push_back({.sign = U')', .range = count.range});
    return size;
}

} // namespace

bool isLatexExpression(std::u32string_view text) {
    text = trimmed(text);
    for (std::size_t at = text.find(U'\\'); at != std::u32string_view::npos; at = text.find(U'\\', at + 2)) {
        if (regexCommandAt(text.substr(at))) {
            return true;
        }
    }
    return text.size() > 2 && text.starts_with(U'$') && text.ends_with(U'$') && !text.ends_with(U"\\$");
}

std::optional<RegexSpelling> latexSpellingAt(std::u32string_view text) {
    if (text.starts_with(U'$') || text.starts_with(U'~')) {
        return RegexSpelling{U' ', 1};
    }
    if (text.starts_with(U'{') || text.starts_with(U'}')) {
        return RegexSpelling{text[0] == U'{' ? U'(' : U')', 1};
    }
    if (text.size() > 1 && text[0] == U'\\' &&
        std::u32string_view(U",;:! ").find(text[1]) != std::u32string_view::npos) {
        return RegexSpelling{U' ', 2};
    }
    return regexCommandAt(text);
}

std::optional<RegexPostfix> postfixAt(std::u32string_view text, bool isLatex) {
    return RegexPostfixReader(text).read(isLatex);
}

std::vector<std::string> symbolsOfShorthand(char32_t letter) {
    if (letter != U'd' && letter != U'w') {
        return letter == U's' ? std::vector<std::string>{" ", "\t"} : std::vector<std::string>();
    }
    std::vector<std::string> names;
    for (std::u32string_view ends = letter == U'd' ? U"09" : U"09AZ__az"; !ends.empty(); ends.remove_prefix(2)) {
        std::ranges::move(charactersBetween(ends[0], ends[1]), std::back_inserter(names));
    }
    return names;
}

std::vector<RegexToken> withoutCounts(const std::vector<RegexToken>& tokens) {
    std::vector<RegexToken> plain;
    std::vector<std::size_t> openings;
    constexpr std::size_t none = std::u32string_view::npos;
    std::size_t operand = none;
    std::size_t room = mostRepeated;
    for (const RegexToken& token : tokens) {
        if (token.sign == U'{' && operand != none) {
            room -= repeatOperand(plain, operand, token, room);
            continue;
        }
        if (token.sign == 0) {
            operand = plain.size();
        } else if (token.sign == U')' && !openings.empty()) {
            operand = openings.back();
            openings.pop_back();
        } else if (std::u32string_view(U"()|·").find(token.sign) != none) {
            openings.insert(openings.end(), token.sign == U'(' ? 1 : 0, plain.size());
            operand = none;
        }
        plain.push_back(token);
    }
    return plain;
}

} // namespace derivo
