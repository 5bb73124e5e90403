// Hints for the route by followpos, and why a position is not in a set.
#pragma once

#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/automata/position_tree.h"
#include "core/lessons/topics/automata/subset_guide.h"

#include <memory>

namespace derivo::lessons {

/// Yes or no, which may also be typed as true or false.
Fact truthFact(bool value);
Answer positionsAnswer(std::span<const StateId> positions);
/// None if they are too many to click.
std::vector<Text> positionChoices(const PositionTree& tree);

/// The guidance refers to the tree. In the table of the nodes, each inner one has a row, and each function a column.
Guidance guidanceAtNode(const PositionTree& tree, TermId node, NodeFunction function);
/// For the whole followpos of a position.
Guidance guidanceOnFollowpos(const PositionTree& tree, StateId position);
/// For what one node adds.
Guidance guidanceOnAddition(const PositionTree& tree, const FollowersAdded& addition);

/// For the DFA, whose states are sets of positions.
class PositionSetGuide : public SubsetGuide {
public:
    PositionSetGuide(GrammarText text, Automaton automaton, SubsetAutomaton result,
                     std::shared_ptr<const PositionTree> tree);

private:
    [[nodiscard]] Guidance hintsOn(StateId from, Symbol on, std::size_t named) const override;
    [[nodiscard]] Text againstStranger(StateId from, Symbol on, StateId member) const override;
    [[nodiscard]] Text againstSmaller(StateId from, Symbol on, StateId named) const override;

    std::shared_ptr<const PositionTree> m_tree;
};

} // namespace derivo::lessons
