#include "core/src/formats/sets/set_cursor.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {

std::u32string SetCursor::lettersAt(std::size_t ahead) const {
    std::u32string letters;
    for (; peek(ahead).isLetter() && (letters.empty() || !peek(ahead).followsSpace); ++ahead) {
        letters += peek(ahead).sign;
    }
    return letters;
}

bool SetCursor::joinsConditions(std::size_t ahead) const {
    const std::u32string word = peek(ahead).followsSpace ? lowered(lettersAt(ahead)) : U"";
    return peek(ahead).isAnyOf(U",;∧∨") || word == U"and" || word == U"or" || word == U"for" || word == U"where" ||
           word == U"with";
}

const SetToken& SetCursor::next() {
    const SetToken& token = peek();
    skip(isAtEnd() ? 0 : 1);
    return token;
}

bool SetCursor::take(std::u32string_view signs) {
    const bool isThere = peek().isAnyOf(signs);
    skip(isThere ? 1 : 0);
    return isThere;
}

bool SetCursor::takeWord(std::u32string_view word) {
    const bool isThere = lowered(lettersAt()) == word;
    skip(isThere ? word.size() : 0);
    return isThere;
}

Text SetCursor::upcoming() const {
    return Text::verbatim(lettersAt().size() > 1 ? toUtf8(lettersAt()) : peek().spelling());
}

void SetCursor::fail(const Text& message) const {
    const Position begin = peek().range.begin;
    const Position end = peek(std::max<std::size_t>(lettersAt().size(), 1) - 1).range.end;
    throw InputError({begin, std::max(begin, end)}, message);
}

std::size_t closerOf(SetTokens tokens) {
    std::size_t depth = 0;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        depth += tokens[at].isAnyOf(U"({") ? 1 : 0;
        if (tokens[at].isAnyOf(U")}") && --depth == 0) {
            return at;
        }
    }
    return tokens.size();
}

std::size_t findOutsideBrackets(SetTokens tokens, std::u32string_view signs) {
    std::size_t at = 0;
    for (; at < tokens.size() && !tokens[at].isAnyOf(signs); ++at) {
        at += tokens[at].isAnyOf(U"({") ? closerOf(tokens.subspan(at)) : 0;
    }
    return std::min(at, tokens.size());
}

bool hasCondition(SetTokens tokens) {
    for (SetCursor cursor(tokens, {}); !cursor.isAtEnd(); cursor.next()) {
        const std::u32string word =
            cursor.peek(1).followsSpace && !cursor.peek().isAnyOf(U",{") ? cursor.lettersAt(1) : U"";
        if (cursor.peek().isAnyOf(relationSigns) || word == U"is" || word == U"are" || word == U"even" ||
            word == U"odd" || word == U"prime") {
            return true;
        }
    }
    return false;
}

} // namespace derivo
