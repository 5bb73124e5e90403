// A derivation tree, stored flat so that nothing recurses on its depth.
#pragma once

#include <derivo/grammar/grammar.h>

namespace derivo {

using TreeNodeId = Id<struct TreeNodeTag>;

struct ParseTree {
    struct Node {
        Symbol symbol;
        /// Invalid for a leaf.
        ProductionId production{};
        std::vector<TreeNodeId> children{};
    };

    IdVector<TreeNodeId, Node> nodes;
    TreeNodeId root;

    TreeNodeId addLeaf(Symbol symbol) { return nodes.add({.symbol = symbol}); }
    /// Gives a leaf one new child for each symbol of the right side.
    void expand(TreeNodeId node, const Grammar& grammar, ProductionId id);

    /// Parents before their children, left to right: the order of a leftmost derivation.
    [[nodiscard]] std::vector<TreeNodeId> preorder(TreeNodeId from) const;
    /// Children before their parents, left to right: the order of an LR parser's moves.
    [[nodiscard]] std::vector<TreeNodeId> postorder(TreeNodeId from) const;
    /// The symbols of its leaves, from left to right. Each of the three takes time linear in the subtree.
    [[nodiscard]] Word frontier(TreeNodeId from) const;
};

/// The productions of the leftmost derivation. Time: linear.
std::vector<ProductionId> leftmostOf(const ParseTree& tree);

/// The reductions of a bottom-up parser, which are the rightmost derivation backwards. Time: linear.
std::vector<ProductionId> canonicalParseOf(const ParseTree& tree);

/// The productions must be a leftmost derivation from the start symbol, which may be unfinished. Time: linear.
ParseTree treeOfLeftmost(const Grammar& grammar, std::span<const ProductionId> productions);

} // namespace derivo
