#include "core/lessons/kit/writing/automaton_text.h"

#include <derivo/internal/formats/regex_text.h>
#include <derivo/internal/text/unicode.h>

namespace derivo::lessons {

Text labelText(const Alphabet& alphabet, const GrammarText& text, const Word& symbols) {
    const auto follows = [&](std::size_t i) {
        if (i >= symbols.size() || !symbols[i].isValid()) {
            return false;
        }
        const std::u32string before = toCodePoints(alphabet[symbols[i - 1]]);
        return before.size() == 1 && toCodePoints(alphabet[symbols[i]]) == std::u32string(1, before[0] + 1);
    };
    std::vector<Text> parts;
    for (std::size_t first = 0; first < symbols.size() && parts.size() <= GrammarText::longestList; ++first) {
        std::size_t last = first;
        while (follows(last + 1)) {
            ++last;
        }
        if (last >= first + 3) {
            parts.push_back(
                Text::join({text(symbols[std::exchange(first, last)]), Text::sign("–"), text(symbols[last])}));
        } else {
            parts.push_back(symbols[first].isValid() ? text(symbols[first]) : text.emptyWord());
        }
    }
    if (parts.size() > GrammarText::longestList) {
        parts.back() = Text::sign("…");
    }
    return Text::join(std::move(parts), Text::sign(","));
}

GrammarText textOver(const Alphabet& alphabet, const Request& request) {
    return {grammarOver(alphabet), request.notation};
}

Text regexText(const Request& request, const Regex& regex, TermId term, std::size_t mostPieces) {
    std::vector<Text> parts;
    for (const RegexPiece& piece : piecesOf(regex, term, mostPieces)) {
        const bool isEmptyWord = piece.role != Role::Terminal && piece.text == Notation().emptyWord;
        parts.push_back(isEmptyWord ? request.text.emptyWord() : Text::verbatim(piece.text, piece.role));
    }
    return Text::join(std::move(parts));
}

} // namespace derivo::lessons
