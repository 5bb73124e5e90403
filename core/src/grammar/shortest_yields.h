// The shortest words that symbols derive, optionally spelling out part of a given prefix. It is the product of the
// grammar with the automaton for "prefix, then anything" (Bar-Hillel, Perles and Shamir), solved for least cost.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/parse_tree.h>

namespace derivo {

class ShortestYields {
public:
    /// Mostly the length of the word; the size of the tree breaks ties.
    using Cost = std::uint64_t;
    static constexpr Cost impossible = Cost{1} << 60U;
    static constexpr Cost terminalCost = 64;

    /// How much of the prefix is spelled out before and after a yield. At the prefix's length, anything may follow.
    struct Progress {
        std::size_t before = 0;
        std::size_t after = 0;
    };

    ShortestYields(Grammar grammar, Word prefix, const Budget& budget);

    [[nodiscard]] const Word& prefix() const { return m_prefix; }
    [[nodiscard]] Progress unconstrained() const { return {m_prefix.size(), m_prefix.size()}; }

    [[nodiscard]] Cost cost(Symbol symbol, Progress progress) const;
    /// By the progress made in the end.
    [[nodiscard]] std::vector<Cost> costs(WordView symbols, std::size_t before) const;

    /// Expands these leaves down to terminals. The cost must not be impossible. Throws LimitReached rather than
    /// build a tree too large to show.
    void grow(ParseTree& tree, const std::vector<TreeNodeId>& leaves, Progress progress) const;

private:
    struct Best {
        Cost cost = impossible;
        ProductionId production;
    };

    [[nodiscard]] std::size_t slot(Progress progress) const {
        return (progress.before * (m_prefix.size() + 1)) + progress.after;
    }
    [[nodiscard]] std::vector<Cost> advance(const std::vector<Cost>& costs, Symbol symbol) const;
    [[nodiscard]] std::vector<Progress> split(WordView symbols, Progress progress) const;
    bool relax(ProductionId id);

    Grammar m_grammar;
    Word m_prefix;
    Budget m_budget;
    IdVector<Symbol, std::vector<Best>> m_best;
};

} // namespace derivo
