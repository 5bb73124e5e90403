// One transition, in any of its spellings.
#pragma once

#include "core/src/formats/automata/automaton_draft.h"

#include <optional>
#include <vector>

namespace derivo {

/// What the rest of the text tells about a transition.
struct MoveContext {
    WholeSymbols whole{};
    /// Those that are declared, or else those that surely are states.
    NameSet states{};
    bool hasStack = false;
    /// Three names are the state, the next state and the symbol.
    bool hasSymbolLast = false;
};

struct TransitionReading {
    /// One, except for δ(q, a, Z) = {…} with several pairs.
    std::vector<AutomatonLine> lines;
    /// Words after the last pair.
    std::optional<SourceRange> remark{};
    /// Only the context says how it is meant.
    bool needsContext = false;
};

/// The lexemes are not empty. Throws InputError.
TransitionReading readTransition(LexemeView lexemes, const MoveContext& context);

/// `δ(…` or `(…`.
bool isFunctionMove(LexemeView lexemes);

} // namespace derivo
