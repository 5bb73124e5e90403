// Reads one condition of a set, with its lists and chains: `n, m ≥ 1`, `0 < i ≤ j`, `u, v ∈ {a,b}*`, `n is even`.
#pragma once

#include "core/src/formats/sets/set_draft.h"

#include <vector>

namespace derivo {

/// All of the result must hold. Throws InputError.
std::vector<ConditionId> readComparison(SetCursor& cursor, SetDraft& draft);

} // namespace derivo
