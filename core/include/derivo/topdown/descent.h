// Recursive descent: one procedure for each nonterminal of an LL(1) grammar.
#pragma once

#include <derivo/grammar/parse_result.h>
#include <derivo/topdown/ll_table.h>

namespace derivo {

struct Branch {
    ProductionId production;
    /// The terminals, perhaps with the end marker, on which it is taken.
    Word lookaheads;
};

struct Procedure {
    Symbol nonterminal;
    std::vector<Branch> branches;
};

/// The start symbol's comes first. The table must have k = 1 and no conflict. Time: linear in the table.
std::vector<Procedure> proceduresOf(const LlTable& table);

/// A place in a right side. Production 0 is the main program.
struct Statement {
    ProductionId production;
    std::size_t position;

    auto operator<=>(const Statement&) const = default;
};

struct Called {
    Statement statement;
};

struct BranchTaken {
    ProductionId production;
};

struct TerminalRead {
    Statement statement;
};

/// To the statement that made the call.
struct Returned {
    Statement statement;
};

/// At a terminal that does not come next, or else in the procedure that has no branch for the lookahead.
struct DescentFailed {
    Statement statement;
};

using DescentStep = std::variant<Called, BranchTaken, TerminalRead, Returned, DescentFailed>;

/// The verdict of those procedures on a word of the table's terminals. It keeps the calls on a stack of its own, so the
/// depth of the word does not matter. Throws LimitReached and Cancelled. Time: linear in the word.
ParseResult descend(const LlTable& table, WordView word, const Observer<DescentStep>& observer = {},
                    const Budget& budget = {});

} // namespace derivo
