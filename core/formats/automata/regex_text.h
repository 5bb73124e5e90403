// Regular expressions as text.
#pragma once

#include "core/automata/regex.h"
#include "core/formats/reading.h"
namespace derivo {

enum class PlusMeaning : std::uint8_t { Guess, Union, Repeat };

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
/// It reads back the same. For an expression with +, that takes PlusMeaning::Repeat.
std::string writeRegex(const Regex& regex);

/// The characters from one to the other, each as a name.
std::vector<std::string> charactersBetween(char32_t first, char32_t last);

} // namespace derivo
