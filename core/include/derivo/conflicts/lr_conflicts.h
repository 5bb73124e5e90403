// Explains the conflicts of one LR table.
#pragma once
#include <derivo/bottomup/lr_table.h>
#include <derivo/bottomup/shortest_ways.h>
#include <derivo/conflicts/explanation.h>

#include <map>
#include <memory>
#include <set>

namespace derivo {

/// What more lookahead does for a conflict that no method with one terminal removes.
struct LookaheadRemedy {
    /// The least k with no conflict in any state with this core, under any word that starts with this lookahead.
    std::optional<std::size_t> k;
    /// For each move, the words under which that table makes it after the same viable prefix.
    std::vector<WordSet> lookaheads;
    /// Every k up to this one leaves the conflict. Below the bound, and without `k`, the next was too large to try.
    std::size_t failsUpTo = 1;
};

struct LrExplanation : ConflictExplanation {
    LrCell cell;
    std::vector<Action> actions;
    /// A shortest viable prefix that leads to the state.
    Word way;
    /// The weakest stronger method that has no conflict on this terminal in any state with this core.
    std::optional<LrMethod> remedy;
    /// False if the LR(1) collection was too large to try.
    bool triedAllMethods = true;
    /// Only sought where there is no ambiguity and no `remedy`.
    LookaheadRemedy moreLookahead{};
};

/// A cell must be one of the table's conflicts. A search for examples that reaches the budget's limit ends without an
/// error, and the explanation then says less. Throws Cancelled.
class LrExplainer {
public:
    /// More lookahead is tried up to `maxK`.
    LrExplainer(const LrTable& table, const Budget& budget = {}, std::size_t maxK = 1);
    LrExplainer(const LrExplainer&) = delete;
    LrExplainer& operator=(const LrExplainer&) = delete;
    ~LrExplainer();

    /// Without any search: no examples and no remedy.
    [[nodiscard]] LrExplanation outline(LrCell cell) const;
    /// With examples, but no remedy. Time: a search within the limit.
    LrExplanation illustrate(LrCell cell);
    /// With examples, and the method or the k that removes it. Time: that search, and once for each stronger method and
    /// each k its table.
    LrExplanation explain(LrCell cell);

private:
    struct StrongerTable {
        LrTable table;
        /// The core and the lookahead of each conflict.
        std::set<std::pair<std::vector<Item>, Word>> conflicts;
    };

    [[nodiscard]] std::vector<Item> itemsBehind(LrCell cell, Action action) const;
    void findRemedy(LrExplanation& explanation);
    void findLookahead(LrExplanation& explanation);
    [[nodiscard]] bool keeps(const StrongerTable& stronger, LrCell cell) const;
    /// None if it is too large.
    const std::optional<StrongerTable>& tableOf(LrMethod method, std::size_t k);

    LrTable m_table;
    Budget m_budget;
    std::size_t m_maxK;
    ShortestWays m_ways;
    std::unique_ptr<ExampleFinder> m_finder;
    std::map<std::pair<LrMethod, std::size_t>, std::optional<StrongerTable>> m_stronger;
};

} // namespace derivo
