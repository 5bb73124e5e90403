// The shift-reduce parser for any LR table. Its stack holds states, and starts as state 0.
#pragma once

#include <derivo/bottomup/lr_table.h>
#include <derivo/grammar/parse_result.h>

namespace derivo {

/// The terminal that was read is the first of the cell's lookahead.
struct Shifted {
    LrCell cell;
    StateId to;
    bool wasConflict;
    /// Recovery supplied the terminal; it is not in the word.
    bool wasInserted;
};

struct Reduced {
    LrCell cell;
    ProductionId production;
    /// The state that the handle uncovered, and its goto on the head.
    StateId uncovered;
    StateId to;
    bool wasConflict;
};

/// Recovery acted because this cell is empty. An inserted terminal is read by the steps that follow.
struct LrRepaired {
    LrCell cell;
    Repair repair;
};

using LrParseStep = std::variant<Shifted, Reduced, LrRepaired>;

enum class Recovery : std::uint8_t {
    None,
    /// Supply the fewest terminals that let the current one be taken; skip it if none do.
    Insert,
    /// Drop terminals until one can be taken.
    Skip,
    /// As Yacc: pop until the terminal `error` can be taken, take it, and drop terminals until one fits.
    ErrorToken,
};

struct LrParseOptions {
    ConflictPolicy conflicts;
    Recovery recovery = Recovery::None;
};

/// The verdict, the reductions and the errors for a word of the table's terminals. Always ends: after each repair the
/// parser reads or drops a terminal of the word, or gives up. Throws LimitReached and Cancelled. Time: linear in the
/// word, with a bounded search at each error. Recovery needs k = 1, and throws std::invalid_argument otherwise.
ParseResult parse(const LrTable& table, WordView word, const Observer<LrParseStep>& observer = {},
                  const Budget& budget = {}, const LrParseOptions& options = {});

} // namespace derivo
