// Explains the conflicts of one LL table.
#pragma once
#include <derivo/conflicts/explanation.h>
#include <derivo/grammar/symbol_set.h>
#include <derivo/topdown/ll_table.h>

#include <map>
#include <memory>

namespace derivo {

struct LlExplanation : ConflictExplanation {
    LlCell cell;
    /// Then no k helps.
    bool isLeftRecursive = false;
    /// The least k with which the table, or the automaton of situations, tells these rules apart.
    std::optional<std::size_t> strongRemedy;
    std::optional<std::size_t> fullRemedy;
    /// The largest k that was tried; less than asked for if a limit came first.
    std::size_t triedUpTo = 0;
};

/// A cell must be one of the table's conflicts. A search for examples that reaches the budget's limit ends without an
/// error, and the explanation then says less. Throws Cancelled.
class LlExplainer {
public:
    /// The table must outlive the explainer.
    LlExplainer(const LlTable& table, std::size_t maxK, const Budget& budget = {});
    LlExplainer(const LlExplainer&) = delete;
    LlExplainer& operator=(const LlExplainer&) = delete;
    ~LlExplainer();

    /// Without any search: no examples and no remedy.
    [[nodiscard]] LlExplanation outline(const LlCell& cell) const;
    /// With examples, and the least k that removes it. Time: a search within the limit, and once for each k its tables.
    LlExplanation explain(const LlCell& cell);

private:
    /// The conflicts that remain with one k.
    struct Remaining {
        std::vector<LlCell> strong;
        std::vector<LlCell> full;
    };

    void findRemedy(LlExplanation& explanation);
    const std::optional<Remaining>& remainingWith(std::size_t k);

    const LlTable& m_table;
    std::size_t m_maxK;
    Budget m_budget;
    SymbolSet m_leftRecursive;
    std::unique_ptr<ExampleFinder> m_finder;
    std::map<std::size_t, std::optional<Remaining>> m_remaining;
};

} // namespace derivo
