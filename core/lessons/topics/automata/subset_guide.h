// Hints for the subset construction, and why a state is not in a subset.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/model/guidance.h"

#include <derivo/automata/subsets.h>

namespace derivo::lessons {

/// The table has a row for each subset, a first column with its members, and then a column for each symbol.
class SubsetGuide {
public:
    SubsetGuide(GrammarText text, Automaton automaton, SubsetAutomaton result);
    SubsetGuide(const SubsetGuide&) = delete;
    SubsetGuide(SubsetGuide&&) = delete;
    SubsetGuide& operator=(const SubsetGuide&) = delete;
    SubsetGuide& operator=(SubsetGuide&&) = delete;
    virtual ~SubsetGuide() = default;

    [[nodiscard]] Guidance onCell(RowId row, ColumnId column) const;
    /// For the start, `from` is invalid. The first `named` subsets can be given by their names.
    [[nodiscard]] Guidance onMove(StateId from, Symbol on, std::size_t named) const;

protected:
    [[nodiscard]] Text subsetName(StateId subset) const;
    [[nodiscard]] bool holds(StateId subset, StateId member) const;
    [[nodiscard]] const Text& symbolText(Symbol symbol) const { return m_text(symbol); }

    // The wording, which differs where the members are not states.
    [[nodiscard]] virtual Guidance hintsOn(StateId from, Symbol on, std::size_t named) const;
    /// The move does not reach that member.
    [[nodiscard]] virtual Text againstStranger(StateId from, Symbol on, StateId member) const;
    /// The move reaches more than the members of `named`.
    [[nodiscard]] virtual Text againstSmaller(StateId from, Symbol on, StateId named) const;

private:
    [[nodiscard]] Text memberName(StateId state) const;
    /// Where the members lead, with the empty moves after that.
    [[nodiscard]] std::set<StateId> reachedFrom(std::span<const StateId> members, Symbol on) const;
    [[nodiscard]] StateList believedMembers(const Belief& belief, StateId subset) const;
    [[nodiscard]] std::vector<Proposal> proposalsOn(StateId from, Symbol on, std::size_t named,
                                                    const Mentions& mentions) const;
    [[nodiscard]] Text againstMember(StateId from, Symbol on, StateId member) const;
    [[nodiscard]] Text againstName(StateId from, Symbol on, StateId named) const;

    GrammarText m_text;
    Automaton m_automaton;
    SubsetAutomaton m_result;
};

} // namespace derivo::lessons
