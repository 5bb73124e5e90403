// The table-driven predictive parser. Its stack starts as the start symbol, with no bottom marker.
#pragma once

#include <derivo/grammar/parse_result.h>
#include <derivo/topdown/ll_table.h>

namespace derivo {

/// The nonterminal on top was replaced by the right side, first symbol on top.
struct Expanded {
    ProductionId production;
    bool wasConflict;
};

/// The terminal on top was popped and read.
struct Matched {
    Symbol terminal;
};

/// Panic mode skipped a token, or popped a terminal (Insert) or a nonterminal (Pop).
struct LlRepaired {
    Repair repair;
};

using LlParseStep = std::variant<Expanded, Matched, LlRepaired>;

struct LlParseOptions {
    ConflictPolicy conflicts;
    /// Go on after an error, synchronising on FOLLOW sets (Aho, Lam, Sethi and Ullman, Compilers, 4.4.5).
    bool panicMode = false;
};

/// The verdict, the leftmost derivation and the errors for a word of the table's terminals. Throws LimitReached and
/// Cancelled. Time: linear in the word.
ParseResult parse(const LlTable& table, WordView word, const Observer<LlParseStep>& observer = {},
                  const Budget& budget = {}, const LlParseOptions& options = {});

} // namespace derivo
