// Finds, for one move of a conflict, a word on which it is the right one.
#pragma once
#include "core/src/conflicts/left_contexts.h"
#include "core/src/grammar/shortest_yields.h"

#include <derivo/conflicts/explanation.h>

namespace derivo {

using ExamplePair = std::array<ConflictExample, 2>;

/// Builds a ConflictExample from the inside out.
class ExampleDraft {
public:
    ExampleDraft(const LeftContexts& contexts, Item item);

    [[nodiscard]] ParseTree& tree() { return m_example.tree; }
    /// The children of the root from `index` on.
    [[nodiscard]] std::vector<TreeNodeId> childrenFrom(std::size_t index) const;
    /// Puts the tree so far under a new root, at the dot of `parent`.
    void wrapIn(Item parent);
    void focusOnRoot() { m_example.focus = m_example.tree.root; }
    /// The root must be production 0 by now. Gives every open nonterminal a shortest phrase.
    ConflictExample finish(const ShortestYields& yields);

private:
    void plantRoot(ProductionId id);
    [[nodiscard]] std::size_t tokensBeforeDot() const;

    const LeftContexts& m_contexts;
    ConflictExample m_example;
};

/// One link of the way from a point out to the start symbol: a rule, and what follows the point within it.
struct Link {
    Item item;
    ShortestYields::Progress tail;
};

/// The cheapest chain of rules from `item` in `state` out to production 0 along which the prefix of `yields` comes
/// next, of which `done` symbols are spelled out already. Exact: none means that no word has it. This is the
/// lookahead-sensitive path of Isradisaikul and Myers, found by Dijkstra's algorithm.
std::optional<std::vector<Link>> findWayOut(LeftContexts& contexts, const ShortestYields& yields, StateId state,
                                            Item item, std::size_t done, const Budget& budget);

/// The way out for the first of `items` that has one.
std::optional<std::vector<Link>> findWayOut(LeftContexts& contexts, const ShortestYields& yields, StateId state,
                                            std::span<const Item> items, const Budget& budget);

/// The shortest example along a way out. Its focus takes in the first `focused` links, or else the prefix of `yields`.
ConflictExample exampleAlong(const LeftContexts& contexts, const ShortestYields& yields, std::span<const Link> links,
                             std::optional<std::size_t> focused = {});

} // namespace derivo
