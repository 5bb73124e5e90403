#include "core/lessons/topics/automata/position_guide.h"

#include <algorithm>

namespace derivo::lessons {
namespace {

bool hasPosition(const StateList& positions, StateId position) {
    return std::ranges::binary_search(positions, position);
}

Text formOfPositions() {
    return Text::tr("Type the numbers of positions, parted by commas, or - for none.");
}

/// A leaf has no cell, so the student is taken to know it.
bool believesAt(const PositionTree& tree, const Belief& belief, TermId node, NodeFunction function, const Text& entry,
                bool isTrue) {
    const auto row = std::ranges::find(tree.innerNodes(), node);
    if (row == tree.innerNodes().end()) {
        return isTrue;
    }
    return belief({{RowId(static_cast<std::size_t>(row - tree.innerNodes().begin())),
                    ColumnId(static_cast<std::size_t>(function))},
                   entry,
                   isTrue});
}

bool believesNullable(const PositionTree& tree, const Belief& belief, TermId node) {
    return believesAt(tree, belief, node, NodeFunction::Nullable, truthFact(true).spellings.front(),
                      tree.measures(node).isNullable);
}

bool followsAsNullable(const PositionTree& tree, const Belief& belief, const Term& term) {
    const auto vanishes = [&](TermId part) { return believesNullable(tree, belief, part); };
    if (term.kind == Term::Kind::Star || term.kind == Term::Kind::Optional) {
        return true;
    }
    return term.kind == Term::Kind::Union ? std::ranges::any_of(term.parts, vanishes)
                                          : std::ranges::all_of(term.parts, vanishes);
}

/// The part in which a word begins, or ends, unless it is nullable.
TermId nearPartOf(const Term& term, NodeFunction function) {
    return function == NodeFunction::Firstpos ? term.parts.front() : term.parts.back();
}

bool followsAsMember(const PositionTree& tree, const Belief& belief, const Term& term, NodeFunction function,
                     StateId position) {
    const TermId near = nearPartOf(term, function);
    return std::ranges::any_of(term.parts, [&](TermId part) {
        return believesAt(tree, belief, part, function, positionText(position),
                          hasPosition(tree.set(part, function), position)) &&
               (part == near || term.kind == Term::Kind::Union || believesNullable(tree, belief, near));
    });
}

Text notAmong(const PositionTree& tree, TermId node, NodeFunction function, StateId position) {
    return Text::tr("Position %1 is not in the %2 of %3.", positionText(position), functionName(function),
                    tree.nameOf(node));
}

Text notWithin(const PositionTree& tree, TermId node, StateId position) {
    return Text::tr("Position %1 lies outside %2.", positionText(position), tree.nameOf(node));
}

Text againstPositionAt(const PositionTree& tree, TermId node, NodeFunction function, StateId position) {
    if (hasPosition(tree.set(node, function), position)) {
        return {};
    }
    if (!tree.holds(node, position)) {
        return notWithin(tree, node, position);
    }
    const std::vector<TermId>& parts = tree.term(node).parts;
    const TermId part = tree.holds(parts.front(), position) ? parts.front() : parts.back();
    return hasPosition(tree.set(part, function), position) ? tree.ruleAt(node, function)
                                                           : notAmong(tree, part, function, position);
}

Text againstFollower(const PositionTree& tree, StateId position, StateId follower) {
    if (hasPosition(tree.positions().followpos[position], follower)) {
        return {};
    }
    if (position == tree.endMarker()) {
        return Text::tr("Nothing follows the end marker.");
    }
    Text joining = Text::tr("No concatenation has position %1 in its left part and %2 in its right part.",
                            positionText(position), positionText(follower));
    Text repeating;
    for (const FollowersAdded& addition : tree.additions()) {
        const TermId left = tree.term(addition.term).parts.front();
        const TermId right = tree.term(addition.term).parts.back();
        if (!tree.holds(left, position) || !tree.holds(right, follower)) {
            continue;
        }
        if (left == right) {
            repeating = Text::tr("Nor does a repetition have %1 in its lastpos and %2 in its firstpos.",
                                 positionText(position), positionText(follower));
        } else {
            joining = hasPosition(addition.positions, position)
                          ? notAmong(tree, right, NodeFunction::Firstpos, follower)
                          : notAmong(tree, left, NodeFunction::Lastpos, position);
        }
    }
    return Text::sentences({joining, repeating});
}

/// `assess` gives an Assessment or an objection for a position.
auto proposingPositions(const PositionTree& tree, auto assess) {
    return [&tree, assess](const Mentions& mentions) {
        ProposalList proposals(mentions);
        for (const StateId position : tree.positions().leaves.ids()) {
            proposals.add({{positionText(position)}}, [&] { return assess(position); });
        }
        return proposals.take();
    };
}

Guidance guidanceOnNullable(const PositionTree& tree, TermId node) {
    const Text rule = tree.ruleAt(node, NodeFunction::Nullable);
    std::vector<Proposal> both;
    for (const bool value : {true, false}) {
        both.push_back(
            {truthFact(value),
             {value == tree.measures(node).isNullable ? Text() : rule, [&tree, node, value](const Belief& belief) {
                  return followsAsNullable(tree, belief, tree.term(node)) == value;
              }}});
    }
    return {.where = Text::tr("Look at the operator of %1, and at the nodes below it.", tree.nameOf(node)),
            .rule = rule,
            .form = Text::tr("Choose one, or type it."),
            .proposals = [both](const Mentions&) { return both; },
            .choices = {truthFact(true).spellings.front(), truthFact(false).spellings.front()}};
}

} // namespace

Fact truthFact(bool value) {
    return {{value ? Text::tr("yes") : Text::tr("no"), Text::verbatim(value ? "true" : "false")}};
}

Answer positionsAnswer(std::span<const StateId> positions) {
    Answer answer;
    for (const StateId position : positions) {
        answer.push_back({{positionText(position)}});
    }
    return answer;
}

std::vector<Text> positionChoices(const PositionTree& tree) {
    return cellChoices(tree.positions().leaves.ids(), positionText);
}

Guidance guidanceAtNode(const PositionTree& tree, TermId node, NodeFunction function) {
    if (function == NodeFunction::Nullable) {
        return guidanceOnNullable(tree, node);
    }
    const auto assess = [&tree, node, function](StateId position) {
        return Assessment{againstPositionAt(tree, node, function, position),
                          [&tree, node, function, position](const Belief& belief) {
                              return followsAsMember(tree, belief, tree.term(node), function, position);
                          }};
    };
    return {.where = Text::tr("Look at the operator of %1, and at the nodes below it.", tree.nameOf(node)),
            .rule = tree.ruleAt(node, function),
            .form = formOfPositions(),
            .proposals = proposingPositions(tree, assess),
            .choices = positionChoices(tree)};
}

Guidance guidanceOnFollowpos(const PositionTree& tree, StateId position) {
    return {.where = Text::tr("Look at the nodes that have position %1 in their lastpos.", positionText(position)),
            .rule = Text::tr("If such a node is the left part of a concatenation, take the firstpos of the right part. "
                             "If it is a star or a plus, take its own firstpos."),
            .form = formOfPositions(),
            .proposals = proposingPositions(
                tree, [&tree, position](StateId follower) { return againstFollower(tree, position, follower); }),
            .choices = positionChoices(tree)};
}

Guidance guidanceOnAddition(const PositionTree& tree, const FollowersAdded& addition) {
    const TermId next = tree.term(addition.term).parts.back();
    const auto against = [&tree, next](StateId position) {
        if (hasPosition(tree.measures(next).firstpos, position)) {
            return Text();
        }
        return tree.holds(next, position) ? notAmong(tree, next, NodeFunction::Firstpos, position)
                                          : notWithin(tree, next, position);
    };
    return {.where = Text::tr("Look at the operator of %1, and at the nodes below it.", tree.nameOf(addition.term)),
            .rule = Text::tr("Next comes a word of %1, so take its firstpos.", tree.nameOf(next)),
            .form = formOfPositions(),
            .proposals = proposingPositions(tree, against)};
}

PositionSetGuide::PositionSetGuide(GrammarText text, Automaton automaton, SubsetAutomaton result,
                                   std::shared_ptr<const PositionTree> tree)
    : SubsetGuide(std::move(text), std::move(automaton), std::move(result)), m_tree(std::move(tree)) {}

Guidance PositionSetGuide::hintsOn(StateId from, Symbol on, std::size_t named) const {
    const Text form = named == 0 ? formOfPositions() : SubsetGuide::hintsOn(from, on, named).form;
    if (!from.isValid()) {
        return {.where = Text::tr("Look at the root of the syntax tree."),
                .rule = Text::tr("The start is the firstpos of the root."),
                .form = form};
    }
    return {.where = Text::tr("Look up the positions of %1 in the table of followpos.", subsetName(from)),
            .rule = Text::tr("Take those positions of %1 that read %2, and unite their followpos.", subsetName(from),
                             symbolText(on)),
            .form = form};
}

Text PositionSetGuide::againstStranger(StateId from, Symbol on, StateId member) const {
    const Positions& positions = m_tree->positions();
    if (!from.isValid()) {
        return notAmong(*m_tree, positions.tree.root, NodeFunction::Firstpos, member);
    }
    for (const StateId position : positions.leaves.ids()) {
        if (holds(from, position) && hasPosition(positions.followpos[position], member)) {
            return Text::tr("Position %1 follows %2, but %2 does not read %3.", positionText(member),
                            positionText(position), symbolText(on));
        }
    }
    return Text::tr("Position %1 follows none of the positions of %2.", positionText(member), subsetName(from));
}

Text PositionSetGuide::againstSmaller(StateId from, Symbol on, StateId named) const {
    return Text::tr("%1 lacks a position that follows when %2 reads %3.", subsetName(named), subsetName(from),
                    symbolText(on));
}

} // namespace derivo::lessons
