// The part of explaining a conflict that LL and LR share.
#pragma once

#include "core/src/conflicts/unification.h"

#include <derivo/conflicts/explanation.h>

#include <functional>
#include <map>
#include <vector>

namespace derivo {

class ExampleFinder {
public:
    /// Fills in an example's choices, or leaves them empty if the parser cannot build its tree.
    using Replayer = std::function<void(ConflictExample&)>;

    /// The search effort of the budget is shared among `conflictCount` conflicts.
    ExampleFinder(LeftContexts contexts, Replayer replayer, std::size_t conflictCount, Budget budget);

    void addExamples(ConflictExplanation& explanation, StateId state, const Word& lookahead, Ancestors ancestors);

private:
    /// For each move that has an example, the way along which it was built.
    using Ways = std::vector<std::vector<Link>>;
    /// Takes two trees, and says whether they are good enough to stop.
    using Judge = std::function<bool(ExamplePair&)>;

    void findAmbiguity(ConflictExplanation& explanation, const Ways& ways, const ShortestYields& yields,
                       UnificationTask task);
    void parseAgain(const ConflictExplanation& explanation, const Ways& ways, const Judge& judge) const;
    void compareExamples(ConflictExplanation& explanation, const Ways& ways) const;

    LeftContexts m_contexts;
    Replayer m_replayer;
    Budget m_budget;
    std::size_t m_effort;
    std::map<Word, ShortestYields> m_yields;
};

} // namespace derivo
