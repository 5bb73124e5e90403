// Why a cell holds several moves: an input for each, or one input with two trees.
#pragma once

#include "core/conflicts/unification.h"

namespace derivo {

struct Explanation {
    struct Move {
        /// The items that ask for this move. For an LL move, its production with the dot at the start.
        std::vector<Item> items;
        /// None where no word needs this move here, so that only the method's coarse lookahead put it there.
        std::optional<Example> example;
    };

    /// In the order of the cell.
    std::vector<Move> moves;
    /// Two moves whose examples are one word, which proves the grammar ambiguous.
    std::optional<std::array<std::size_t, 2>> ambiguous;
    /// False if the shortest example is too long to build, so that a missing one proves nothing.
    bool isComplete = true;
};

/// The part of explaining that LL and LR share.
class ExampleFinder {
public:
    /// Fills in an example's choices, or leaves them empty if the parser cannot build its tree.
    using Replayer = std::function<void(Example&)>;

    /// The search effort of the budget is shared among `conflictCount` conflicts.
    ExampleFinder(Surroundings surroundings, Replayer replayer, std::size_t conflictCount, Budget budget);

    void addExamples(Explanation& explanation, StateId state, const Word& lookahead, bool sharesAncestors);

private:
    void unify(Explanation& explanation, const ShortestYields& yields, UnificationTask task);

    Surroundings m_surroundings;
    Replayer m_replayer;
    Budget m_budget;
    std::size_t m_effort;
    std::map<Word, ShortestYields> m_yields;
};

} // namespace derivo
