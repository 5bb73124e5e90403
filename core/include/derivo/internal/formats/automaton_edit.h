// The changes that someone makes by drawing, as changes to the text.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

/// The reading must have an automaton. Each throws TextError for a name or a label that will not do.
TextEdit addState(const Reading& reading);
TextEdit renameState(const Reading& reading, StateId state, const std::string& name);
TextEdit deleteState(const Reading& reading, StateId state);
TextEdit toggleMark(const Reading& reading, StateId state, bool State::* mark);
/// The label is as in a line: `a, b` or `ε`. It replaces the moves between the two, and an empty one deletes them.
TextEdit labelEdge(const Reading& reading, StateId from, StateId to, const std::string& label);

} // namespace derivo
