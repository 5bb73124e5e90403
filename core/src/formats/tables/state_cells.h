// What one cell of an automaton's table says: a state with its marks, no state, or yes or no.
#pragma once

#include "core/src/formats/tables/grid.h"
#include "core/src/formats/tables/move_labels.h"

namespace derivo {

// For isOneOf.
inline constexpr std::u32string_view startWords = U" start initial is_start is_initial start_state initial_state ";
inline constexpr std::u32string_view acceptWords = U" accept accepts accepting accepted final is_final is_accepting "
                                                   U"accept_state accepting_state final_state accept_states "
                                                   U"accepting_states final_states ";

/// A state's name with the marks around it, such as →*q0.
struct MarkedState {
    LabelTokens name;
    bool isStart = false;
    bool accepts = false;

    [[nodiscard]] bool isMarked() const { return isStart || accepts; }
};

MarkedState markedStateIn(const PlacedText& cell);
/// Of a cell in a column of marks, which may also say `start` and `final`.
MarkedState marksIn(const PlacedText& cell);
/// Equal for {p, q} and {q,p}, and different for a name in quotes and a list that reads the same.
std::u32string stateKeyOf(LabelView name);
/// -, ∅, {} and their like, or nothing.
bool meansNoState(LabelView cell);
/// None if it is neither a yes nor a no.
std::optional<bool> answerIn(const PlacedText& cell);

} // namespace derivo
