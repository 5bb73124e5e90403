// The changes that someone makes by drawing, as changes to the text.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

// The reading must have a finite or a pushdown automaton.

const IdVector<StateId, State>& statesOfDocument(const Reading& reading);
/// The one that `addState` gives.
std::string freshStateName(const Reading& reading);

/// Each throws TextError for a name or a label that will not do.
TextEdit addState(const Reading& reading);
TextEdit renameState(const Reading& reading, StateId state, const std::string& name);
TextEdit deleteState(const Reading& reading, StateId state);
/// A new start of a pushdown automaton takes the place of the old one.
TextEdit toggleMark(const Reading& reading, StateId state, bool State::* mark);
/// The label is as in a line: `a, b` or `ε`, and with a stack `a, Z / AZ | b, A / ε`. It replaces the moves between
/// the two, and an empty one deletes them.
TextEdit labelEdge(const Reading& reading, StateId from, StateId to, const std::string& label);

} // namespace derivo
