// Hints for the LR table and its parser, and why an action is not one of a cell's.
#pragma once

#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/bottomup/lr_text.h"

#include <derivo/grammar/lookahead_sets.h>

#include <mutex>

namespace derivo::lessons {

class LrGuide {
public:
    LrGuide(GrammarText text, LrTable table);

    [[nodiscard]] Guidance onCell(StateId state, Symbol symbol) const;
    [[nodiscard]] Guidance onMove(LrCell cell) const;

private:
    [[nodiscard]] Text name(StateId state) const { return stateName(m_table.collection(), state); }
    [[nodiscard]] Text followOf(Symbol nonterminal) const;
    [[nodiscard]] const WordSet& following(Symbol nonterminal) const;
    [[nodiscard]] Text ruleForCell(LrCell cell) const;
    [[nodiscard]] Text whenReducing(LrCell cell, Item item) const;
    [[nodiscard]] std::vector<Proposal> proposalsOn(StateId state, Symbol symbol, const Mentions& mentions) const;
    /// Each of these is empty if the entry is right.
    [[nodiscard]] Text against(Action action, StateId state, Symbol symbol) const;
    [[nodiscard]] Text againstTransition(StateId state, Symbol symbol, StateId target) const;
    [[nodiscard]] Text againstReducing(LrCell cell, ProductionId id) const;
    [[nodiscard]] Text againstLookahead(LrCell cell, const LrItem& item) const;

    GrammarText m_text;
    LrTable m_table;
    Grammar m_grammar;
    mutable std::once_flag m_hasSets;
    mutable LookaheadSets m_sets;
};

/// To go to a state, after a reduction.
Fact gotoFact(const Text& state);
/// To shift, without the state.
Fact shiftingFact();

} // namespace derivo::lessons
