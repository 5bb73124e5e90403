// The parts of hints and objections that hold for both kinds of precedence.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/model/guidance.h"

#include <derivo/precedence/precedence_table.h>

namespace derivo::lessons {

Text edgeSetName(Side side);
/// leading(A)
Text edgeSetOf(Side side, const Text& nonterminal);
/// a ⋖ b
Text relationText(const GrammarText& text, Symbol left, PrecedenceRelation relation, Symbol right);
bool hasRelation(const PrecedenceMatrix& matrix, Symbol left, PrecedenceRelation relation, Symbol right);

/// To shift that terminal.
Fact precedenceShiftFact(const Text& terminal);
/// To reduce by a rule, for which its right side is enough.
Fact handleFact(const GrammarText& text, ProductionId id);

/// For a cell of the matrix. `objectionTo` is empty for a relation that holds.
Guidance guidanceOnPair(Text where, Text rule, std::function<Text(PrecedenceRelation)> objectionTo);

/// The top of the stack and the next terminal, whose relation decides a move.
struct DecidingPair {
    const GrammarText& text;
    const PrecedenceMatrix& matrix;
    Symbol top;
    Symbol next;

    [[nodiscard]] bool has(PrecedenceRelation relation) const { return hasRelation(matrix, top, relation, next); }
    /// Each is empty if the pair allows it.
    [[nodiscard]] Text againstShifting() const;
    [[nodiscard]] Text againstReducing() const;
    [[nodiscard]] Text againstRejecting(bool hasRuleForHandle) const;
    void proposeRelations(ProposalList& proposals) const;
};

} // namespace derivo::lessons
