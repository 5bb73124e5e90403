// The simple-precedence parser: shift on ⋖ and ≐; on ⋗, reduce the symbols back to the nearest ⋖.
// Its stack starts as the end marker.
#pragma once

#include <derivo/grammar/parse_result.h>
#include <derivo/precedence/precedence_table.h>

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

/// The verdict and the reductions for a word of the table's terminals. The relations cannot find an empty handle, so in
/// a grammar with ε-rules a failure is Outcome::Unfit. Throws LimitReached and Cancelled. Time: linear in the word.
ParseResult parse(const PrecedenceTable& table, WordView word, const Observer<PrecedenceParseStep>& observer = {},
                  const Budget& budget = {});

} // namespace derivo
