// The search for one word with two trees, after Isradisaikul and Myers, Finding Counterexamples from Parsing
// Conflicts (2015). Two partial trees grow outwards from the two clashing items. To the left they share the parser's
// stack; to the right their open symbols are expanded until they agree. Unlike the paper's, a configuration holds
// the set of all the states that could lie at its left edge, which spares a branch for each predecessor.
//
// Ambiguity is undecidable, so the search has a budget, and finding nothing proves nothing.
#pragma once

#include "core/src/conflicts/example.h"

#include <array>
#include <functional>

namespace derivo {

/// An LL parser has chosen the rules above the conflict already, so both trees must share them.
enum class Ancestors : std::uint8_t { Shared, Free };

struct UnificationTask {
    StateId state;
    /// The search starts from all of these pairs at once.
    std::vector<std::array<Item, 2>> clashes{};
    Ancestors ancestors = Ancestors::Free;
    /// Is given each pair that is found. If it refuses, the search goes on.
    std::function<bool(ExamplePair&)> accept{};
};

struct UnificationOutcome {
    bool isAccepted = false;
    /// The open symbols of all the configurations that were made. Time and memory follow them.
    std::size_t symbols = 0;
};

/// The prefix of `yields` is the lookahead that must come next. Gives up after `effort` configurations, of which a long
/// one counts as several, so time and memory are linear in the effort.
UnificationOutcome findTwoTrees(LeftContexts& contexts, const ShortestYields& yields, const UnificationTask& task,
                                std::size_t effort, const Budget& budget);

} // namespace derivo
