// Hints for the LL table and its parser, and why a rule or a move is not the one for a cell.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/model/guidance.h"

#include <derivo/topdown/ll_table.h>

namespace derivo::lessons {

/// The end marker on top stands for the empty stack.
class LlGuide {
public:
    LlGuide(GrammarText text, std::shared_ptr<const LlTable> table);

    [[nodiscard]] Guidance onCell(Symbol top, const Word& lookahead) const;
    [[nodiscard]] Guidance onMove(Symbol top, const Word& lookahead) const;

private:
    [[nodiscard]] std::vector<Proposal> proposalsOn(Symbol top, const Word& lookahead, const Mentions& mentions) const;
    [[nodiscard]] Text ruleForCell(Symbol nonterminal, const Word& lookahead) const;
    /// Each of these is empty if the move is right.
    [[nodiscard]] Text againstRule(ProductionId id, Symbol top, const Word& lookahead) const;
    [[nodiscard]] Text againstPopping(Symbol top, Symbol next, Symbol named) const;
    [[nodiscard]] Text againstAccepting(Symbol top, Symbol next) const;
    [[nodiscard]] Text againstRejecting(Symbol top, const Word& lookahead) const;
    [[nodiscard]] Text whyNotPredicted(ProductionId id, const Word& lookahead) const;
    [[nodiscard]] Text predictorsOf(ProductionId id) const;

    GrammarText m_text;
    std::shared_ptr<const LlTable> m_table;
    Grammar m_grammar;
    std::size_t m_k;
};

/// To pop the terminal on top and read it.
Fact poppingFact(const Text& terminal);

} // namespace derivo::lessons
