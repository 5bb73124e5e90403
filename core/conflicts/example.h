// A word, with its tree, on which a parser comes to a conflict and one particular move is the right one.
#pragma once

#include "core/conflicts/surroundings.h"
#include "core/grammar/shortest_yields.h"

namespace derivo {

struct Example {
    /// Rooted at the start symbol.
    ParseTree tree;
    /// The node whose production is the clashing item's, and that item.
    TreeNodeId node;
    Item item;
    /// The smallest subtree that shows the point; the rest only completes the word.
    TreeNodeId focus;
    /// The nodes that stand for any phrase of their kind, and were given a shortest one.
    std::vector<TreeNodeId> fillers;

    Word word;
    /// The number of tokens read when the conflict is met.
    std::size_t position = 0;
    /// The choices that make the parser build this tree. None if precedence forbids one of its moves.
    std::optional<std::vector<std::size_t>> choices;
};

/// Builds an Example from the inside out.
class ExampleDraft {
public:
    ExampleDraft(const Surroundings& surroundings, Item item);

    [[nodiscard]] ParseTree& tree() { return m_example.tree; }
    /// The children of the root from `index` on.
    [[nodiscard]] std::vector<TreeNodeId> childrenFrom(std::size_t index) const;
    /// Puts the tree so far under a new root, at the dot of `parent`.
    void wrapIn(Item parent);
    void focusOnRoot() { m_example.focus = m_example.tree.root; }
    /// The root must be production 0 by now. Gives every open nonterminal a shortest phrase.
    Example finish(const ShortestYields& yields);

private:
    void plantRoot(ProductionId id);
    [[nodiscard]] std::size_t tokensBeforeDot() const;

    const Surroundings& m_surroundings;
    Example m_example;
};

/// One link of the way from a point out to the start symbol: a rule, and what follows the point within it.
struct Link {
    Item item;
    ShortestYields::Progress tail;
};

/// The cheapest chain of rules from `item` in `state` out to production 0 along which the prefix of `yields` comes
/// next, of which `done` symbols are spelled out already. Exact: none means that no word has it. This is the
/// lookahead-sensitive path of Isradisaikul and Myers, found by Dijkstra's algorithm.
std::optional<std::vector<Link>> findWayOut(Surroundings& surroundings, const ShortestYields& yields, StateId state,
                                            Item item, std::size_t done, const Budget& budget);

/// A shortest example for the first of `items` that has one.
std::optional<Example> findExample(Surroundings& surroundings, const ShortestYields& yields, StateId state,
                                   std::span<const Item> items, const Budget& budget);

} // namespace derivo
