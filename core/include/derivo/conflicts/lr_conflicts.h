// Explains the conflicts of one LR table.
#pragma once
#include <derivo/bottomup/lr_table.h>
#include <derivo/bottomup/shortest_ways.h>
#include <derivo/conflicts/explanation.h>

#include <map>
#include <memory>
#include <set>

namespace derivo {

struct LrExplanation : ConflictExplanation {
    LrCell cell;
    std::vector<Action> actions;
    /// A shortest viable prefix that leads to the state.
    Word way;
    /// The weakest stronger method that has no conflict on this terminal in any state with this core.
    std::optional<LrMethod> remedy;
    /// False if the LR(1) collection was too large to try.
    bool triedAllMethods = true;
};

/// A cell must be one of the table's conflicts. A search for examples that reaches the budget's limit ends without an
/// error, and the explanation then says less. Throws Cancelled.
class LrExplainer {
public:
    LrExplainer(const LrTable& table, const Budget& budget = {});
    LrExplainer(const LrExplainer&) = delete;
    LrExplainer& operator=(const LrExplainer&) = delete;
    ~LrExplainer();

    /// Without any search: no examples and no remedy.
    [[nodiscard]] LrExplanation outline(LrCell cell) const;
    /// With examples, and the method that removes it. Time: a search within the limit, and once for each stronger
    /// method its table.
    LrExplanation explain(LrCell cell);

private:
    using ConflictPlaces = std::set<std::pair<std::vector<Item>, Symbol>>;

    [[nodiscard]] std::vector<Item> itemsBehind(LrCell cell, Action action) const;
    void findRemedy(LrExplanation& explanation);
    const std::optional<ConflictPlaces>& conflictsOf(LrMethod method);

    LrTable m_table;
    Budget m_budget;
    ShortestWays m_ways;
    std::unique_ptr<ExampleFinder> m_finder;
    std::map<LrMethod, std::optional<ConflictPlaces>> m_stronger;
};

} // namespace derivo
