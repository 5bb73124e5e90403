// Doubts about the names in an automaton's moves: fields in the wrong order, e for ε, and slips of the keyboard.
#pragma once

#include "core/src/formats/automata/automaton_draft.h"

#include <optional>

namespace derivo {

/// At most one note of each kind, since one cause often shows on many lines.
void doubtMoves(const AutomatonDraft& draft, Reading& reading);

/// Writes ε for all of them. None if one does not stand in the text as it is named.
std::optional<Fix> writingEmptyWord(const Mentions& symbols, const Reading& reading);

} // namespace derivo
