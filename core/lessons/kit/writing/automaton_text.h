// How the parts of automata and expressions are written.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

inline Text stateText(const std::string& name) {
    return Text::verbatim(name, Role::State);
}

/// For words over an alphabet.
GrammarText textOver(const Alphabet& alphabet, const Request& request);
/// The symbols of one edge, such as a,b,0–9. An invalid symbol is ε.
Text labelText(const Alphabet& alphabet, const GrammarText& text, const Word& symbols);
Text regexText(const Request& request, const Regex& regex, TermId term, std::size_t mostPieces = 40);

} // namespace derivo::lessons
