// A derivation tree, stored flat so that nothing recurses on its depth.
#pragma once

#include "core/grammar/grammar.h"

namespace derivo {

using TreeNodeId = Id<struct TreeNodeTag>;

struct ParseTree {
    struct Node {
        Symbol symbol;
        /// Invalid for a leaf.
        ProductionId production;
        std::vector<TreeNodeId> children;
    };

    IdVector<TreeNodeId, Node> nodes;
    TreeNodeId root;

    TreeNodeId addLeaf(Symbol symbol) { return nodes.add({symbol, {}, {}}); }
    /// Gives a leaf one new child for each symbol of the right side.
    void expand(TreeNodeId node, const Grammar& grammar, ProductionId id);

    /// Parents before their children, left to right: the order of a leftmost derivation.
    [[nodiscard]] std::vector<TreeNodeId> preorder(TreeNodeId from) const;
    /// Children before their parents, left to right: the order of an LR parser's moves.
    [[nodiscard]] std::vector<TreeNodeId> postorder(TreeNodeId from) const;
    [[nodiscard]] Word frontier(TreeNodeId from) const;
};

} // namespace derivo
