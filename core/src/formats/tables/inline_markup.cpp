#include "core/src/formats/tables/inline_markup.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

namespace derivo {
namespace {

struct NamedSigns {
    std::u32string_view names;
    char32_t sign;
};

/// HTML's entities and LaTeX's commands.
std::optional<char32_t> signNamed(std::u32string_view name) {
    constexpr std::array<NamedSigns, 17> signs{{{U" epsilon varepsilon epsi epsiv straightepsilon ", U'ε'},
                                                {U" lambda ", U'λ'},
                                                {U" delta ", U'δ'},
                                                {U" sigma ", U'Σ'},
                                                {U" rarr to rightarrow longrightarrow ", U'→'},
                                                {U" larr gets leftarrow ", U'←'},
                                                {U" harr leftrightarrow ", U'↔'},
                                                {U" empty emptyset varnothing oslash phi ", U'∅'},
                                                {U" ast star lowast ", U'*'},
                                                {U" ndash mdash minus ", U'-'},
                                                {U" nbsp ensp emsp quad ", U' '},
                                                {U" amp ", U'&'},
                                                {U" lt ", U'<'},
                                                {U" gt ", U'>'},
                                                {U" quot ", U'"'},
                                                {U" apos prime ", U'\''},
                                                {U" vert mid ", U'|'}}};
    const auto* const found =
        std::ranges::find_if(signs, [&](const NamedSigns& each) { return isOneOf(name, each.names); });
    return found == signs.end() ? std::nullopt : std::optional(found->sign);
}

std::optional<char32_t> signNumbered(std::u32string_view digits) {
    const bool isHexadecimal = digits.starts_with(U'x') || digits.starts_with(U'X');
    const std::u32string_view known = isHexadecimal ? U"0123456789abcdef" : U"0123456789";
    std::size_t value = 0;
    for (const char32_t digit : lowered(digits.substr(isHexadecimal ? 1 : 0))) {
        if (known.find(digit) == PlacedText::npos) {
            return std::nullopt;
        }
        value = std::min<std::size_t>((value * known.size()) + known.find(digit), 0x110000);
    }
    const bool isCharacter = value >= U' ' && value < 0x110000 && (value < 0xD800 || value > 0xDFFF);
    return isCharacter ? std::optional(static_cast<char32_t>(value)) : std::nullopt;
}

/// Each of these adds to `plain` what starts at `at`, and returns its length, or 0 if there is no such thing.
std::size_t takeEntity(const PlacedText& text, std::size_t at, PlacedText& plain) {
    constexpr std::size_t longest = 20;
    const std::size_t end = text[at] == U'&' ? text.view().substr(at, longest).find(U';') : PlacedText::npos;
    if (end == PlacedText::npos) {
        return 0;
    }
    const std::u32string_view name = text.view().substr(at + 1, end - 1);
    const std::optional<char32_t> sign = name.starts_with(U'#') ? signNumbered(name.substr(1)) : signNamed(name);
    if (sign) {
        plain.add(*sign, text.placeOf(at));
    }
    return sign ? end + 1 : 0;
}

enum class KnownTags : std::uint8_t { Inline, All };

std::size_t takeTag(const PlacedText& text, std::size_t at, KnownTags known, PlacedText& plain) {
    const std::size_t end = text[at] == U'<' ? text.view().find_first_of(U"<>", at + 1) : PlacedText::npos;
    if (end == PlacedText::npos || text[end] != U'>') {
        return 0;
    }
    std::u32string_view name = text.view().substr(at + 1, end - at - 1);
    name.remove_prefix(name.starts_with(U'/') ? 1 : 0);
    name = name.substr(0, name.find_first_of(U" /\n"));
    if (known == KnownTags::Inline && !isOneOf(name, U" br b i u em strong sub sup code tt span center font ")) {
        return 0;
    }
    if (isOneOf(name, U" br tr ")) {
        plain.add(U'\n', text.placeOf(at));
    }
    return end + 1 - at;
}

std::size_t takeCommand(const PlacedText& text, std::size_t at, PlacedText& plain) {
    std::size_t end = at + 1;
    while (text[end] < 0x80 && isLetter(text[end])) {
        ++end;
    }
    const std::u32string_view name = text.view().substr(at + 1, end - at - 1);
    if (name.empty()) {
        const bool isGap = std::u32string_view(U",;:! ").find(text[end]) != PlacedText::npos || end == text.size();
        plain.add(isGap ? U' ' : text[end], text.placeOf(at));
        return 2;
    }
    if (const std::optional<char32_t> sign = signNamed(name)) {
        plain.add(*sign, text.placeOf(at));
    } else if (name == U"lbrace" || name == U"rbrace") {
        plain.add(name == U"lbrace" ? U'{' : U'}', text.placeOf(at));
    } else if (!name.starts_with(U"math") && !name.starts_with(U"text") && name != U"left" && name != U"right") {
        plain.add(text.part(at, end));
    }
    return end - at;
}

/// q_{0} is q0, as it is shown.
PlacedText plainMathematics(const PlacedText& text) {
    PlacedText plain(text.placeOf(0));
    for (std::size_t at = 0; at < text.size();) {
        if (text[at] == U'\\') {
            at += takeCommand(text, at, plain);
            continue;
        }
        if (std::u32string_view(U"{}_^").find(text[at]) == PlacedText::npos) {
            plain.add(text[at], text.placeOf(at));
        }
        ++at;
    }
    return plain;
}

class MarkdownPlainer {
public:
    explicit MarkdownPlainer(const PlacedText& text) : m_text(text), m_plain(text.placeOf(0)) {}

    PlacedText run() {
        while (m_at < m_text.size()) {
            std::size_t length = takeEscape();
            length = length > 0 ? length : takeSpan();
            length = length > 0 ? length : takeBold();
            length = length > 0 ? length : takeTag(m_text, m_at, KnownTags::Inline, m_plain);
            length = length > 0 ? length : takeEntity(m_text, m_at, m_plain);
            if (length == 0) {
                m_plain.add(m_text[m_at], m_text.placeOf(m_at));
            }
            m_at += std::max<std::size_t>(length, 1);
        }
        return m_plain.stripped();
    }

private:
    std::size_t takeEscape() {
        const char32_t next = m_text[m_at + 1];
        if (m_text[m_at] != U'\\' || next <= U' ' || next > U'~' || isLetter(next) || isDigit(next)) {
            return 0;
        }
        m_plain.add(next, m_text.placeOf(m_at + 1));
        return 2;
    }

    /// Code or mathematics. A search that fails has passed the last such sign, so it fails once.
    std::size_t takeSpan() {
        const char32_t sign = m_text[m_at];
        if (sign != U'`' && sign != U'$') {
            return 0;
        }
        const std::size_t width = m_text[m_at + 1] == sign ? 2 : 1;
        const std::size_t end = m_text.view().find(m_text.view().substr(m_at, width), m_at + width);
        const bool isPrice = sign == U'$' && end != PlacedText::npos && isSpace(m_text[end - 1]) &&
                             !isSpace(m_text[m_at + width]) && m_text[m_at + width] != U'\\';
        if (end == PlacedText::npos || isPrice) {
            return 0;
        }
        const PlacedText inner = m_text.part(m_at + width, end);
        m_plain.add(sign == U'$' ? plainMathematics(inner) : withoutEscapedBars(inner));
        return end + width - m_at;
    }

    static PlacedText withoutEscapedBars(const PlacedText& code) {
        PlacedText plain;
        for (std::size_t at = 0; at < code.size(); ++at) {
            if (!code.hasAt(at, U"\\|")) {
                plain.add(code[at], code.placeOf(at));
            }
        }
        return plain;
    }

    /// A single asterisk is left, since it marks an accepting state.
    std::size_t takeBold() {
        if (!m_text.hasAt(m_at, U"**") && !m_text.hasAt(m_at, U"__")) {
            return 0;
        }
        if (!m_isBold && m_text.view().find(m_text.view().substr(m_at, 2), m_at + 2) == PlacedText::npos) {
            return 0;
        }
        m_isBold = !m_isBold;
        return 2;
    }

    const PlacedText& m_text;
    PlacedText m_plain;
    std::size_t m_at = 0;
    bool m_isBold = false;
};

} // namespace

PlacedText withoutMarkdown(const PlacedText& text) {
    const PlacedText whole = text.stripped();
    const std::size_t last = whole.size() - 1;
    const bool isItalic = whole.size() > 2 && (whole[0] == U'*' || whole[0] == U'_') && whole[last] == whole[0] &&
                          whole[1] != whole[0] && whole[last - 1] != whole[0] && whole[last - 1] != U'\\';
    return MarkdownPlainer(isItalic ? whole.part(1, last) : whole).run();
}

PlacedText withoutHtml(const PlacedText& text) {
    PlacedText plain(text.placeOf(0));
    for (std::size_t at = 0; at < text.size();) {
        std::size_t length = takeTag(text, at, KnownTags::All, plain);
        length = length > 0 ? length : takeEntity(text, at, plain);
        if (length == 0) {
            plain.add(text[at] == U'\n' ? U' ' : text[at], text.placeOf(at));
        }
        at += std::max<std::size_t>(length, 1);
    }
    return plain;
}

PlacedText withoutEntities(const PlacedText& text) {
    PlacedText plain(text.placeOf(0));
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t length = takeEntity(text, at, plain);
        if (length == 0) {
            plain.add(text[at], text.placeOf(at));
        }
        at += std::max<std::size_t>(length, 1);
    }
    return plain;
}

PlacedText withoutMathematics(const PlacedText& text) {
    const bool isFormula = text.size() > 2 && text[0] == U'$' && (text[1] == U'\\' || isLetter(text[1])) &&
                           text.view().find(U'$', 1) == text.size() - 1 &&
                           text.view().find_first_of(U"\\_") != PlacedText::npos;
    return isFormula ? plainMathematics(text.part(1, text.size() - 1)) : text;
}

} // namespace derivo
