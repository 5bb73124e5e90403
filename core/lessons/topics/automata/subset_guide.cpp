#include "core/lessons/topics/automata/subset_guide.h"

#include "core/lessons/kit/automata/automaton_pane.h"
#include "core/lessons/kit/writing/automaton_text.h"

#include <algorithm>

namespace derivo::lessons {

SubsetGuide::SubsetGuide(GrammarText text, Automaton automaton, SubsetAutomaton result)
    : m_text(std::move(text)), m_automaton(std::move(automaton)), m_result(std::move(result)) {}

Text SubsetGuide::memberName(StateId state) const {
    return stateText(m_automaton.states[state].name);
}

Text SubsetGuide::subsetName(StateId subset) const {
    return stateText(m_result.dfa.nameOf(subset));
}

bool SubsetGuide::holds(StateId subset, StateId member) const {
    return std::ranges::count(m_result.subsetOf(subset), member) > 0;
}

Guidance SubsetGuide::onCell(RowId row, ColumnId column) const {
    const Dfa& dfa = m_result.dfa;
    const StateId subset(row.index());
    // A subset's members are those of the move that first leads to it.
    const auto move = static_cast<std::size_t>(std::ranges::find(dfa.table, subset) - dfa.table.begin());
    Guidance guidance;
    if (column != ColumnId(0)) {
        guidance = onMove(subset, Symbol(column.index() - 1), dfa.size());
    } else if (subset == dfa.start || move == dfa.table.size()) {
        guidance = onMove({}, {}, 0);
    } else {
        guidance = onMove(StateId(move / dfa.alphabet.size()), Symbol(move % dfa.alphabet.size()), 0);
    }
    guidance.choices = cellChoices(m_automaton.states.ids(), [this](StateId state) { return memberName(state); });
    return guidance;
}

Guidance SubsetGuide::onMove(StateId from, Symbol on, std::size_t named) const {
    Guidance guidance = hintsOn(from, on, named);
    guidance.proposals = [this, from, on, named](const Mentions& mentions) {
        return proposalsOn(from, on, named, mentions);
    };
    return guidance;
}

Guidance SubsetGuide::hintsOn(StateId from, Symbol on, std::size_t named) const {
    Guidance guidance{
        .form = named == 0
                    ? Text::tr("Type the names of states, parted by commas, or - for none.")
                    : Text::tr("Type the members, parted by commas, or - for none. A subset's name will do too.")};
    const Text closing = std::ranges::count(m_automaton.transitions, Symbol(), &Arc::on) == 0
                             ? Text()
                             : Text::tr("Then add all that %1-moves lead to from there.", m_text.emptyWord());
    if (from.isValid()) {
        guidance.where = Text::tr("Look at the members of %1 in the given automaton, and at the moves that leave them.",
                                  subsetName(from));
        guidance.rule = Text::sentences({Text::tr("Follow every move on %1 from each of %2.", m_text(on),
                                                  stateSet(m_automaton, sorted(m_result.subsetOf(from)))),
                                         closing});
    } else {
        guidance.where = Text::tr("Look at where the given automaton starts.");
        guidance.rule = Text::sentences({Text::tr("Take every start state."), closing});
    }
    return guidance;
}

std::set<StateId> SubsetGuide::reachedFrom(std::span<const StateId> members, Symbol on) const {
    const auto leaving = m_automaton.leaving();
    std::set<StateId> reached;
    StateList open;
    const auto follow = [&](StateId state, Symbol symbol) {
        for (const Arc& move : leaving[state]) {
            if (move.on == symbol && reached.insert(move.to).second) {
                open.push_back(move.to);
            }
        }
    };
    for (const StateId member : members) {
        follow(member, on);
    }
    while (!open.empty()) {
        const StateId next = open.back();
        open.pop_back();
        follow(next, {});
    }
    return reached;
}

StateList SubsetGuide::believedMembers(const Belief& belief, StateId subset) const {
    StateList members;
    for (const StateId state : m_automaton.states.ids()) {
        if (belief({{RowId(subset.index()), ColumnId(0)}, memberName(state), holds(subset, state)})) {
            members.push_back(state);
        }
    }
    return members;
}

std::vector<Proposal> SubsetGuide::proposalsOn(StateId from, Symbol on, std::size_t named,
                                               const Mentions& mentions) const {
    ProposalList proposals(mentions);
    for (const StateId state : m_automaton.states.ids()) {
        proposals.add({{memberName(state)}}, [&] {
            return Assessment{againstMember(from, on, state), [this, from, on, state](const Belief& belief) {
                                  return from.isValid() ? reachedFrom(believedMembers(belief, from), on).contains(state)
                                                        : holds(m_result.dfa.start, state);
                              }};
        });
    }
    for (const StateId subset : IdRange<StateId>(0, named)) {
        proposals.add({{subsetName(subset)}}, [&] {
            return Assessment{againstName(from, on, subset), [this, from, on, subset](const Belief& belief) {
                                  return std::ranges::equal(reachedFrom(believedMembers(belief, from), on),
                                                            believedMembers(belief, subset));
                              }};
        });
    }
    return proposals.take();
}

Text SubsetGuide::againstMember(StateId from, Symbol on, StateId member) const {
    const StateId target = from.isValid() ? m_result.dfa.next(from, on) : m_result.dfa.start;
    return holds(target, member) ? Text() : againstStranger(from, on, member);
}

Text SubsetGuide::againstStranger(StateId from, Symbol on, StateId member) const {
    const Text name = memberName(member);
    const bool endsEmptyMove = std::ranges::any_of(
        m_automaton.transitions, [&](const Arc& move) { return move.to == member && !move.on.isValid(); });
    if (!from.isValid()) {
        return Text::sentences(
            {Text::tr("%1 is not a start state.", name),
             endsEmptyMove ? Text::tr("Nor do %1-moves alone lead to it from one.", m_text.emptyWord()) : Text()});
    }
    return Text::sentences(
        {Text::tr("No member of %1 has a move on %2 to %3.", subsetName(from), m_text(on), name),
         endsEmptyMove ? Text::tr("Nor do %1-moves lead to it after reading %2.", m_text.emptyWord(), m_text(on))
                       : Text(),
         holds(from, member) ? Text::tr("A member does not stay in the subset by itself.") : Text()});
}

Text SubsetGuide::againstName(StateId from, Symbol on, StateId named) const {
    const StateId target = m_result.dfa.next(from, on);
    if (named == target) {
        return {};
    }
    for (const StateId member : sorted(m_result.subsetOf(named))) {
        if (!holds(target, member)) {
            return Text::sentences(
                {Text::tr("%1 holds %2.", subsetName(named), memberName(member)), againstMember(from, on, member)});
        }
    }
    return againstSmaller(from, on, named);
}

Text SubsetGuide::againstSmaller(StateId from, Symbol on, StateId named) const {
    return Text::tr("%1 lacks a state that the members of %2 reach by reading %3.", subsetName(named), subsetName(from),
                    m_text(on));
}

} // namespace derivo::lessons
