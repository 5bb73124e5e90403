// The simple-precedence parser: shift on ⋖ and ≐; on ⋗, reduce the symbols back to the nearest ⋖.
// Its stack starts as the end marker.
#pragma once

#include "../grammar/parse_result.h"
#include "precedence_table.h"

namespace derivo {

struct PrecedenceShifted {
    PrecedenceRelation relation;
    Symbol terminal;
};

struct PrecedenceReduced {
    ProductionId production;
};

/// Why the parser stopped short of accepting.
struct PrecedenceStuck {
    enum class Cause : std::uint8_t { NoRelation, SeveralRelations, NoRule, SeveralRules, Cycle };
    Cause cause;
    /// The pair of neighbours, or the handle.
    Word symbols;
};

using PrecedenceParseStep = std::variant<PrecedenceShifted, PrecedenceReduced, PrecedenceStuck>;

/// The relations cannot find an empty handle, so in a grammar with ε-rules a failure is Outcome::Unfit.
ParseResult parse(const PrecedenceTable& table, WordView word, const Observer<PrecedenceParseStep>& observer = {},
                  const Budget& budget = {});

} // namespace derivo
