// Reads the states and moves out of a table whose columns are known.
#pragma once

#include "core/src/formats/tables/state_table.h"

#include <derivo/internal/formats/reading.h>

namespace derivo {

/// Sets the reading's content, unless it reports or throws an error.
void readStateTable(const StateTable& table, const Budget& budget, Reading& reading);

/// What to say of a table that is no automaton's.
Text tableIsNoAutomaton();

} // namespace derivo
