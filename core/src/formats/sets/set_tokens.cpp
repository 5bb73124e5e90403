#include "core/src/formats/sets/set_tokens.h"

#include "core/src/formats/characters.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <utility>

namespace derivo {
namespace {

struct Script {
    std::u32string_view plain;
    std::u32string_view shifted;

    /// 0 if it is not of this script.
    [[nodiscard]] char32_t plainOf(char32_t c) const {
        return shifted.find(c) == std::u32string_view::npos ? 0 : plain[shifted.find(c)];
    }

    [[nodiscard]] std::u32string shift(std::u32string_view text) const {
        std::u32string result;
        for (const char32_t c : text) {
            if (plain.find(c) == std::u32string_view::npos) {
                return {};
            }
            result += shifted[plain.find(c)];
        }
        return result;
    }
};

constexpr Script superscripts{U"0123456789+-()abcdefghijklmnoprstuvwxyzR", U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿ"};
constexpr Script subscripts{U"0123456789aeox", U"₀₁₂₃₄₅₆₇₈₉ₐₑₒₓ"};

struct SetSpelling {
    std::u32string_view written;
    std::u32string_view meant;
};

constexpr auto setSigns = std::to_array<SetSpelling>(
    {{U">=", U"≥"},  {U"<=", U"≤"},  {U"!=", U"≠"},  {U"<>", U"≠"},         {U"/=", U"≠"},  {U"==", U"="},
     {U":=", U"="},  {U"&&", U"∧"},  {U"...", U"…"}, {U"..", U"…"},         {U"⩾", U"≥"},   {U"⩽", U"≤"},
     {U"∊", U"∈"},   {U"⋅", U"·"},   {U"×", U"·"},   {U"∗", U"*"},          {U"∣", U"|"},   {U"ϵ", U"ε"},
     {U"λ", U"ε"},   {U"ℕ", U"ℕ"},   {U"->", U"→"},  {U"\\{", U"{"},        {U"\\}", U"}"}, {U"\\#", U"#"},
     {U"\\,", U" "}, {U"\\;", U" "}, {U"\\:", U" "}, {U"\\ ", U" "},        {U"\\!", U""},  {U"\\(", U" "},
     {U"\\)", U" "}, {U"\\[", U" "}, {U"\\]", U" "}, {U"\\mathbb{N}", U"ℕ"}});

constexpr auto setCommands = std::to_array<SetSpelling>(
    {{U"mid", U"|"},        {U"vert", U"|"},     {U"lvert", U"|"},    {U"rvert", U"|"},      {U"colon", U":"},
     {U"ge", U"≥"},         {U"geq", U"≥"},      {U"geqslant", U"≥"}, {U"le", U"≤"},         {U"leq", U"≤"},
     {U"leqslant", U"≤"},   {U"lt", U"<"},       {U"gt", U">"},       {U"ne", U"≠"},         {U"neq", U"≠"},
     {U"equiv", U"≡"},      {U"in", U"∈"},       {U"notin", U"∉"},    {U"cup", U"∪"},        {U"cap", U"∩"},
     {U"emptyset", U"∅"},   {U"cdot", U"·"},     {U"times", U"·"},    {U"ast", U"*"},        {U"mod", U" mod "},
     {U"bmod", U" mod "},   {U"pmod", U" mod "}, {U"land", U"∧"},     {U"wedge", U"∧"},      {U"lor", U"∨"},
     {U"vee", U"∨"},        {U"neg", U"¬"},      {U"lnot", U"¬"},     {U"varepsilon", U"ε"}, {U"epsilon", U"ε"},
     {U"lambda", U"ε"},     {U"Sigma", U"Σ"},    {U"dots", U"…"},     {U"ldots", U"…"},      {U"to", U"→"},
     {U"rightarrow", U"→"}, {U"quad", U" "},     {U"qquad", U" "},    {U"left", U""},        {U"right", U""},
     {U"middle", U""},      {U"big", U""},       {U"bigl", U""},      {U"bigr", U""}});

/// Their braces only change the font.
constexpr std::array<std::u32string_view, 6> setFontCommands{U"text",   U"textrm", U"mbox",
                                                             U"mathrm", U"mathtt", U"mathit"};

class SetScanner {
public:
    std::vector<SetToken> tokens;

    void scanLine(std::u32string_view line, std::size_t number) {
        const std::u32string_view text = trimmed(line);
        m_line = text.starts_with(U'%') || text.starts_with(U"# ") ? std::u32string_view() : line;
        m_number = number;
        m_followsSpace = true;
        for (m_at = 0; m_at < m_line.size() && !rest().starts_with(U"//") && tokens.size() <= mostSetTokens;) {
            scanNext();
        }
    }

private:
    [[nodiscard]] std::u32string_view rest() const { return m_line.substr(m_at); }

    /// What the next `length` characters stand for.
    void add(std::u32string_view signs, std::size_t length, const std::string& name = {}) {
        for (const char32_t sign : signs) {
            if (sign != U' ') {
                tokens.push_back({.sign = sign,
                                  .range = {{m_number, m_at + 1}, {m_number, m_at + length + 1}},
                                  .followsSpace = m_followsSpace,
                                  .name = name});
            }
            m_followsSpace = sign == U' ';
        }
        m_at += length;
    }

    void scanNext() {
        const char32_t c = rest().front();
        const auto* const spelling =
            std::ranges::find_if(setSigns, [&](const SetSpelling& each) { return rest().starts_with(each.written); });
        m_isMath = m_isMath || (c == U'$' && tokens.empty());
        if (isSpace(c) || c == U'~' || (c == U'$' && m_isMath)) {
            add(U" ", 1);
        } else if (isInvisible(c)) {
            ++m_at;
        } else if (spelling != setSigns.end()) {
            add(spelling->meant, spelling->written.size());
        } else if (superscripts.plainOf(c) != 0) {
            scanSuperscript();
        } else if (!scanSubscript() && !scanQuoted() && !scanCommand()) {
            scanPlain(plainCharacter(c));
        }
    }

    void scanPlain(char32_t c) {
        const bool followsVariable = m_followsSpace && !tokens.empty() && tokens.back().isLetter();
        const bool closesFont = c == U'}' && std::exchange(m_isInFont, false);
        if (followsVariable && rest().starts_with(U"in ")) {
            add(U"∈", 2);
        } else if (followsVariable && rest().starts_with(U"not in ")) {
            add(U"∉", 6);
        } else {
            add(closesFont ? std::u32string() : std::u32string(1, c), 1);
        }
    }

    void scanSuperscript() {
        std::u32string exponent;
        while (exponent.size() < rest().size() && superscripts.plainOf(rest()[exponent.size()]) != 0) {
            exponent += superscripts.plainOf(rest()[exponent.size()]);
        }
        add(U"^{" + exponent + U"}", exponent.size());
    }

    /// `₁`, `_a` or `_{ab}` belongs to the token before it.
    bool scanSubscript() {
        const std::u32string_view text = rest();
        std::u32string subscript(1, subscripts.plainOf(text.front()));
        std::size_t length = 1;
        if (text.starts_with(U"_{") && text.find(U'}') != std::u32string_view::npos) {
            length = text.find(U'}') + 1;
            subscript = trimmed(text.substr(2, length - 3));
        } else if (text.size() > 1 && text.front() == U'_' && (isLetter(text[1]) || isDigit(text[1]))) {
            subscript = text.substr(length++, 1);
        }
        if (tokens.empty() || m_followsSpace || subscript.empty() || subscript.front() == 0) {
            return false;
        }
        m_at += length;
        tokens.back().subscript += subscript;
        tokens.back().range.end.column = m_at + 1;
        return true;
    }

    bool scanQuoted() {
        const char32_t opener = rest().front();
        const std::size_t close = rest().find(opener == U'“' ? U'”' : opener, 1);
        if ((opener != U'"' && opener != U'\'' && opener != U'“') || close == std::u32string_view::npos) {
            return false;
        }
        add(close == 1 ? U"ε" : U"\"", close + 1, toUtf8(rest().substr(1, close - 1)));
        return true;
    }

    bool scanCommand() {
        if (rest().front() != U'\\') {
            return false;
        }
        const std::u32string_view after = rest().substr(1);
        const std::u32string_view name = after.substr(
            0, std::ranges::find_if_not(after, [](char32_t c) { return c <= U'z' && isLetter(c); }) - after.begin());
        if (const auto* const known = std::ranges::find(setCommands, name, &SetSpelling::written);
            known != setCommands.end()) {
            add(known->meant, name.size() + 1);
        } else if (std::ranges::count(setFontCommands, name) > 0 && after.substr(name.size()).starts_with(U'{')) {
            m_isInFont = true;
            m_at += name.size() + 2;
        } else {
            add(U"\\", name.size() + 1, '\\' + toUtf8(name));
        }
        return true;
    }

    std::u32string_view m_line;
    std::size_t m_number = 0;
    std::size_t m_at = 0;
    bool m_followsSpace = true;
    /// The text starts with a dollar, which is then no symbol.
    bool m_isMath = false;
    bool m_isInFont = false;
};

} // namespace

bool SetToken::isLetter() const {
    return derivo::isLetter(sign) && !isAnyOf(U"εℕ");
}

std::string SetToken::spelling() const {
    if (!name.empty()) {
        return name;
    }
    const std::u32string low = subscriptOf(subscript);
    return toUtf8(sign + (low.empty() && !subscript.empty() ? U"_{" + subscript + U"}" : low));
}

std::vector<SetToken> setTokensOf(std::u32string_view text) {
    SetScanner scanner;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::u32string_view line = text.substr(0, text.find(U'\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        scanner.scanLine(line, number);
    }
    return std::move(scanner.tokens);
}

std::u32string superscriptOf(std::u32string_view text) {
    return superscripts.shift(text);
}

std::u32string subscriptOf(std::u32string_view text) {
    return subscripts.shift(text);
}

} // namespace derivo
