// A place among the tokens of set notation.
#pragma once

#include "core/src/formats/sets/set_tokens.h"

#include <string_view>

namespace derivo {

class SetCursor {
public:
    /// `end` is where to point if something is missing after the last token.
    SetCursor(SetTokens tokens, Position end) : m_rest(tokens), m_end{.range = {end, end}} {}

    [[nodiscard]] bool isAtEnd() const { return m_rest.empty(); }
    [[nodiscard]] SetTokens rest() const { return m_rest; }
    /// Past the end, a token with the sign 0.
    [[nodiscard]] const SetToken& peek(std::size_t ahead = 0) const {
        return ahead < m_rest.size() ? m_rest[ahead] : m_end;
    }
    /// The letters that stand together from there on.
    [[nodiscard]] std::u32string lettersAt(std::size_t ahead = 0) const;
    /// Whether a word or sign that joins conditions, such as “and”, starts there.
    [[nodiscard]] bool joinsConditions(std::size_t ahead = 0) const;

    const SetToken& next();
    void skip(std::size_t count) { m_rest = m_rest.subspan(count); }
    /// Goes past the next token if it is one of the signs.
    bool take(std::u32string_view signs);
    bool takeWord(std::u32string_view word);

    /// What comes next, a whole word if it is one, for a message.
    [[nodiscard]] Text upcoming() const;
    /// Throws InputError there.
    [[noreturn]] void fail(const Text& message) const;

private:
    SetTokens m_rest;
    SetToken m_end;
};

/// Where the bracket closes that the tokens start with; their number if it does not.
std::size_t closerOf(SetTokens tokens);
/// The first of the signs that stands outside all brackets; the number of tokens if there is none.
std::size_t findOutsideBrackets(SetTokens tokens, std::u32string_view signs);
/// Whether they hold a relation, or a word such as “is” that stands for one.
bool hasCondition(SetTokens tokens);

} // namespace derivo
