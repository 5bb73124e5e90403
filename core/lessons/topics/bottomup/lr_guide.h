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

    /// A place in the table. The parser may also meet a lookahead that has no column.
    struct Entry {
        StateId state;
        /// A lookahead, or one nonterminal.
        Word heading;
    };

    [[nodiscard]] Guidance onCell(const Entry& entry) const;
    [[nodiscard]] Guidance onMove(const Entry& entry) const;

private:
    [[nodiscard]] Text name(StateId state) const { return stateName(m_table.collection(), state); }
    [[nodiscard]] LookaheadText lookaheadText() const { return {m_text, m_table.collection()}; }
    [[nodiscard]] LrCell cellOf(const Entry& entry) const {
        return {entry.state, m_table.lookaheads().find(entry.heading)};
    }
    [[nodiscard]] Text followOf(Symbol nonterminal) const;
    [[nodiscard]] const WordSet& following(Symbol nonterminal) const;
    [[nodiscard]] Text ruleForCell(const Entry& entry) const;
    [[nodiscard]] Text whenShifting(const Entry& entry) const;
    [[nodiscard]] Text whenReducing(const Entry& entry, Item item) const;
    [[nodiscard]] std::vector<Proposal> proposalsOn(const Entry& entry, const Mentions& mentions) const;
    /// Each of these is empty if the entry is right.
    [[nodiscard]] Text against(Action action, const Entry& entry) const;
    [[nodiscard]] Text againstShifting(const Entry& entry, StateId target) const;
    [[nodiscard]] Text againstTransition(StateId state, Symbol symbol, StateId target) const;
    [[nodiscard]] Text againstReducing(const Entry& entry, ProductionId id) const;
    [[nodiscard]] Text againstLookahead(const Entry& entry, const LrItem& item) const;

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
