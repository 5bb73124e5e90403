// The lower half of the reader of patterns: the place in the text, escapes, and classes in brackets.
#pragma once

#include <derivo/internal/formats/diagnostic.h>
#include <derivo/scanning/char_set.h>

#include <map>
#include <string>

namespace derivo {

enum class LetterCase : std::uint8_t { Exact, Either };

/// Whatever reads throws InputError.
class CharacterReader {
public:
    CharacterReader(std::u32string_view text, Position origin) : m_text(text), m_origin(origin) {}

    [[nodiscard]] std::size_t offset() const { return m_at; }
    [[nodiscard]] bool atEnd() const { return m_at == m_text.size(); }
    [[nodiscard]] std::u32string_view rest() const { return m_text.substr(m_at); }
    /// What was read from there on.
    [[nodiscard]] std::string since(std::size_t begin) const;
    void skip(std::size_t count) { m_at += count; }
    void goBackTo(std::size_t offset) { m_at = offset; }
    /// Passes over these characters if they come next.
    bool take(std::u32string_view expected);

    /// The next character as itself, whatever it is.
    CharSet readPlainCharacter(LetterCase letters) { return folded(CharSet::of(m_text[m_at++]), letters); }
    /// A character, an escape or a class.
    CharSet readCharacters(LetterCase letters);

    /// The fault runs from `begin` to the present place.
    [[noreturn]] void fail(std::size_t begin, const Text& message) const { fail(begin, m_at, message); }
    [[noreturn]] void fail(std::size_t begin, std::size_t end, const Text& message) const;

private:
    CharSet readClass(std::size_t begin, LetterCase letters);
    CharSet readClassMember();
    CharSet readEscape(std::size_t begin);
    CharSet readCode(std::size_t begin, std::size_t digits);
    CharSet readCategory(std::size_t begin);
    std::u32string_view readUpToBrace(std::size_t begin);
    [[noreturn]] void refuseEscape(std::size_t begin, char32_t letter) const;
    CharSet folded(const CharSet& set, LetterCase letters);

    std::u32string_view m_text;
    Position m_origin;
    std::size_t m_at = 0;
    /// Each costs a pass over Unicode's tables.
    std::map<std::u32string_view, CharSet> m_categories;
    std::map<CharSet, CharSet> m_folded;
};

/// The length of the [:name:] that the text starts with, or 0.
std::size_t posixClassLength(std::u32string_view text);

} // namespace derivo
