#include "core/src/formats/patterns/character_reader.h"

#include "core/src/formats/patterns/named_sets.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {

std::size_t posixClassLength(std::u32string_view text) {
    if (!text.starts_with(U"[:")) {
        return 0;
    }
    std::size_t end = text.starts_with(U"[:^") ? 3 : 2;
    const std::size_t nameStart = end;
    while (end < text.size() && isLetter(text[end])) {
        ++end;
    }
    return end > nameStart && text.substr(end).starts_with(U":]") ? end + 2 : 0;
}

std::string CharacterReader::since(std::size_t begin) const {
    return toUtf8(m_text.substr(begin, m_at - begin));
}

bool CharacterReader::take(std::u32string_view expected) {
    const bool isThere = rest().starts_with(expected);
    m_at += isThere ? expected.size() : 0;
    return isThere;
}

void CharacterReader::fail(std::size_t begin, std::size_t end, const Text& message) const {
    throw InputError({.begin = {.line = m_origin.line, .column = m_origin.column + begin},
                      .end = {.line = m_origin.line, .column = m_origin.column + end}},
                     message);
}

CharSet CharacterReader::readCharacters(LetterCase letters) {
    const std::size_t begin = m_at;
    if (const std::size_t length = posixClassLength(rest()); length > 0) {
        skip(length);
        fail(begin, Text::tr("A named class stands within brackets of its own. Write %1.", '[' + since(begin) + ']'));
    }
    if (take(U"[")) {
        return readClass(begin, letters);
    }
    return folded(take(U"\\") ? readEscape(begin) : CharSet::of(m_text[m_at++]), letters);
}

CharSet CharacterReader::folded(const CharSet& set, LetterCase letters) {
    if (letters == LetterCase::Exact) {
        return set;
    }
    const auto [entry, isNew] = m_folded.try_emplace(set);
    if (isNew) {
        entry->second = inBothCases(set);
    }
    return entry->second;
}

CharSet CharacterReader::readClass(std::size_t begin, LetterCase letters) {
    const bool isNegated = take(U"^");
    std::vector<CharRange> ranges;
    // A bracket that comes first is a member.
    for (const std::size_t first = m_at; m_at == first || !take(U"]");) {
        if (atEnd()) {
            fail(begin, begin + 1, Text::tr("This class is never closed. Add ], or write \\[ for the bracket itself."));
        }
        const std::size_t from = m_at;
        CharSet member = readClassMember();
        if (member.size() == 1 && rest().size() > 1 && !rest().starts_with(U"-]") && take(U"-")) {
            const CharSet last = readClassMember();
            if (last.size() != 1) {
                fail(from, Text::tr("A range needs one character at each end. Write \\- for the hyphen itself."));
            }
            member = CharSet::between(member.sample(), last.sample());
            if (member.empty()) {
                fail(from, Text::tr("The range %1 runs backwards. Swap its ends, or write \\- for the hyphen itself.",
                                    since(from)));
            }
        }
        ranges.insert(ranges.end(), member.ranges().begin(), member.ranges().end());
        if (constexpr std::size_t manyRanges = 100'000; ranges.size() > manyRanges && member.ranges().size() > 1) {
            const CharSet merged(std::move(ranges));
            ranges.assign(merged.ranges().begin(), merged.ranges().end());
        }
    }
    const CharSet set = folded(CharSet(std::move(ranges)), letters);
    return isNegated ? set.complement() : set;
}

CharSet CharacterReader::readClassMember() {
    const std::size_t begin = m_at;
    if (const std::size_t length = posixClassLength(rest()); length > 0) {
        const std::size_t opening = rest().starts_with(U"[:^") ? 3 : 2;
        const std::optional<CharSet> set = posixSet(rest().substr(opening, length - opening - 2));
        skip(length);
        if (!set) {
            fail(begin, Text::tr("There is no class %1. There are [:alpha:], [:digit:], [:alnum:], [:space:] and the "
                                 "others of POSIX.",
                                 since(begin)));
        }
        return opening == 3 ? set->complement() : *set;
    }
    if (take(U"\\b")) {
        return CharSet::of(U'\b');
    }
    return take(U"\\") ? readEscape(begin) : CharSet::of(m_text[m_at++]);
}

CharSet CharacterReader::readEscape(std::size_t begin) {
    if (atEnd()) {
        fail(begin, Text::tr("Nothing follows this backslash. Write \\\\ for the backslash itself."));
    }
    const char32_t letter = m_text[m_at++];
    if (const std::optional<CharSet> set = shorthandSet(letter)) {
        return *set;
    }
    if (const std::size_t at = std::u32string_view(U"ntrfvae").find(letter); at != std::u32string_view::npos) {
        return CharSet::of(std::u32string_view(U"\n\t\r\f\v\a\x1B")[at]);
    }
    if (letter == U'x' || letter == U'u') {
        return readCode(begin, letter == U'x' ? 2 : 4);
    }
    if (letter == U'p' || letter == U'P') {
        return letter == U'p' ? readCategory(begin) : readCategory(begin).complement();
    }
    if (letter == U'0') {
        char32_t code = 0;
        for (; m_at < begin + 4 && !atEnd() && m_text[m_at] >= U'0' && m_text[m_at] <= U'7'; ++m_at) {
            code = (code * 8) + (m_text[m_at] - U'0');
        }
        return CharSet::of(code);
    }
    if (letter < 0x80 && (isLetter(letter) || isDigit(letter))) {
        refuseEscape(begin, letter);
    }
    return CharSet::of(letter);
}

void CharacterReader::refuseEscape(std::size_t begin, char32_t letter) const {
    if (isDigit(letter) || letter == U'k' || letter == U'g') {
        fail(begin,
             Text::tr(
                 "%1 refers back to what a group matched. That is not regular: no finite automaton can remember it.",
                 since(begin)));
    }
    if (std::u32string_view(U"bBAzZG").find(letter) != std::u32string_view::npos) {
        fail(begin, Text::tr("A token rule has no anchors such as %1. A token starts where the last one ended, and is "
                             "as long as it can be.",
                             since(begin)));
    }
    fail(begin,
         Text::tr("%1 means nothing in a token rule. Leave out the backslash for the letter itself.", since(begin)));
}

std::u32string_view CharacterReader::readUpToBrace(std::size_t begin) {
    const std::size_t length = rest().find(U'}');
    if (length == std::u32string_view::npos) {
        fail(begin, Text::tr("The brace after %1 is never closed.", toUtf8(m_text.substr(begin, 2))));
    }
    const std::u32string_view inside = rest().substr(0, length);
    skip(length + 1);
    return inside;
}

CharSet CharacterReader::readCode(std::size_t begin, std::size_t digits) {
    const bool isBraced = take(U"{");
    const std::u32string written = lowered(isBraced ? readUpToBrace(begin) : rest().substr(0, digits));
    skip(isBraced ? 0 : written.size());
    constexpr std::u32string_view hexadecimal = U"0123456789abcdef";
    bool isWellFormed = isBraced ? !written.empty() : written.size() == digits;
    char32_t code = 0;
    for (const char32_t digit : written) {
        const std::size_t value = hexadecimal.find(digit);
        code = (code * 16) + static_cast<char32_t>(value % 16);
        isWellFormed = isWellFormed && value != std::u32string_view::npos && code <= greatestCodePoint;
    }
    if (!isWellFormed) {
        fail(begin, Text::tr(R"(%1 is no character. Write its code in hexadecimal, as in \x41, \u03B1 or \u{1F600}.)",
                             since(begin)));
    }
    return CharSet::of(code);
}

CharSet CharacterReader::readCategory(std::size_t begin) {
    const bool isBraced = take(U"{");
    const std::u32string_view name = isBraced ? readUpToBrace(begin) : rest().substr(0, 1);
    skip(isBraced ? 0 : name.size());
    if (const auto known = m_categories.find(name); known != m_categories.end()) {
        return known->second;
    }
    const std::optional<CharSet> set = categorySet(name);
    if (!set) {
        fail(begin, Text::tr("%1 is no general category of Unicode, such as \\p{L} or \\p{Nd}. For a script, write a "
                             "range such as [α-ω].",
                             since(begin)));
    }
    return m_categories.emplace(name, *set).first->second;
}

} // namespace derivo
