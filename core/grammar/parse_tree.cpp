#include "core/grammar/parse_tree.h"

#include <algorithm>

namespace derivo {
namespace {

std::vector<TreeNodeId> parentsFirst(const ParseTree& tree, TreeNodeId from, bool leftToRight) {
    std::vector<TreeNodeId> order;
    for (std::vector<TreeNodeId> open{from}; !open.empty();) {
        order.push_back(open.back());
        open.pop_back();
        const std::vector<TreeNodeId>& children = tree.nodes[order.back()].children;
        if (leftToRight) {
            open.insert(open.end(), children.rbegin(), children.rend());
        } else {
            open.insert(open.end(), children.begin(), children.end());
        }
    }
    return order;
}

} // namespace

void ParseTree::expand(TreeNodeId node, const Grammar& grammar, ProductionId id) {
    nodes[node].production = id;
    for (const Symbol symbol : grammar[id].rhs) {
        const TreeNodeId child = addLeaf(symbol);
        nodes[node].children.push_back(child);
    }
}

std::vector<TreeNodeId> ParseTree::preorder(TreeNodeId from) const {
    return parentsFirst(*this, from, true);
}

std::vector<TreeNodeId> ParseTree::postorder(TreeNodeId from) const {
    std::vector<TreeNodeId> order = parentsFirst(*this, from, false);
    std::ranges::reverse(order);
    return order;
}

Word ParseTree::frontier(TreeNodeId from) const {
    Word word;
    for (const TreeNodeId node : preorder(from)) {
        if (!nodes[node].production.isValid()) {
            word.push_back(nodes[node].symbol);
        }
    }
    return word;
}

} // namespace derivo
