// Warnings about %draw lines. None is an error, since the document means the same without them.
#pragma once

#include "core/src/formats/plain/scanner.h"

namespace derivo {

/// Warns if the line cannot be understood.
void checkDrawLine(const DirectiveLine& line, Reading& reading);

/// Notes each line that names a state which the document's automaton lacks.
void checkDrawnStates(const ScannedText& scanned, const IdVector<StateId, State>& states, Reading& reading);

} // namespace derivo
