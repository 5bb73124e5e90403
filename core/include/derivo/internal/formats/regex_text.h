// Regular expressions as text.
#pragma once
#include <derivo/automata/regex.h>
#include <derivo/formats/parse_automaton.h>
#include <derivo/internal/formats/reading.h>

namespace derivo {

/// By the word of --plus or %plus.
inline PlusMeaning plusMeaningOf(std::string_view word) {
    if (word == "union" || word == "repeat") {
        return word == "union" ? PlusMeaning::Union : PlusMeaning::Repeat;
    }
    return PlusMeaning::Guess;
}

/// `text` is one line, which starts at `origin`. Throws InputError; notes and colours go to the reading.
Regex readRegex(std::u32string_view text, Position origin, PlusMeaning plus, Reading& reading);

/// A symbol, or a sign such as a bracket.
struct RegexPiece {
    std::string text;
    Role role;
};

/// With as few brackets as it needs. It stops with an ellipsis after `most` pieces.
std::vector<RegexPiece> piecesOf(const Regex& regex, TermId term,
                                 std::size_t most = std::numeric_limits<std::size_t>::max());

/// The characters from one to the other, each as a name.
std::vector<std::string> charactersBetween(char32_t first, char32_t last);

} // namespace derivo
