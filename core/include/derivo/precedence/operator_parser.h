// The operator-precedence parser. It compares the topmost terminal of its stack with the next one: it shifts on ⋖ and
// ≐, and on ⋗ reduces back to the nearest ⋖. It does not tell nonterminals apart, so it can accept a word that is not
// in the language. Its stack starts as the end marker.
#pragma once

#include <derivo/precedence/operator_table.h>
#include <derivo/precedence/precedence_parser.h>

namespace derivo {

/// Stands for every nonterminal in a skeleton and on the stack.
inline Symbol anyNonterminal(const Grammar& grammar) {
    return grammar.addedStart();
}

/// The right side with `anyNonterminal` for each nonterminal.
Word skeletonOf(const Grammar& grammar, ProductionId id);

/// Comes before a reduction that no rule with that skeleton allows, or before such an acceptance (production 0): the
/// nonterminal at `position` of the right side cannot derive what `operand` made. The parser goes on all the same.
struct OperandMistaken {
    ProductionId production;
    std::size_t position = 0;
    ProductionId operand;
};

/// Of the rules with the handle's skeleton, a PrecedenceReduced names the first that fits the operands, or else the
/// first. A PrecedenceStuck holds two terminals, or a skeleton.
using OperatorParseStep = std::variant<PrecedenceShifted, PrecedenceReduced, PrecedenceStuck, OperandMistaken>;

/// The verdict and the reductions for a word of the table's terminals. Unit rules are never reduced. Unless the table
/// has conflicts, settled or not, each word of the language is accepted, and just the others draw an OperandMistaken or
/// are rejected. With no operator grammar it is Outcome::Unfit at once. Throws Cancelled. Time: linear in the word.
ParseResult parse(const OperatorTable& table, WordView word, const Observer<OperatorParseStep>& observer = {},
                  const Budget& budget = {});

} // namespace derivo
