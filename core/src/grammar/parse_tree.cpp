#include <derivo/grammar/parse_tree.h>

#include <algorithm>

namespace derivo {
namespace {

std::vector<ProductionId> productionsAt(const ParseTree& tree, const std::vector<TreeNodeId>& nodes) {
    std::vector<ProductionId> productions;
    for (const TreeNodeId node : nodes) {
        if (tree.nodes[node].production.isValid()) {
            productions.push_back(tree.nodes[node].production);
        }
    }
    return productions;
}

} // namespace
namespace {

enum class SiblingOrder : std::uint8_t { LeftToRight, RightToLeft };

std::vector<TreeNodeId> parentsFirst(const ParseTree& tree, TreeNodeId from, SiblingOrder siblings) {
    std::vector<TreeNodeId> order;
    for (std::vector<TreeNodeId> open{from}; !open.empty();) {
        order.push_back(open.back());
        open.pop_back();
        const std::vector<TreeNodeId>& children = tree.nodes[order.back()].children;
        if (siblings == SiblingOrder::LeftToRight) {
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
    return parentsFirst(*this, from, SiblingOrder::LeftToRight);
}

std::vector<TreeNodeId> ParseTree::postorder(TreeNodeId from) const {
    std::vector<TreeNodeId> order = parentsFirst(*this, from, SiblingOrder::RightToLeft);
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

std::vector<ProductionId> leftmostOf(const ParseTree& tree) {
    return productionsAt(tree, tree.preorder(tree.root));
}

std::vector<ProductionId> canonicalParseOf(const ParseTree& tree) {
    return productionsAt(tree, tree.postorder(tree.root));
}

ParseTree treeOfLeftmost(const Grammar& grammar, std::span<const ProductionId> productions) {
    ParseTree tree;
    tree.root = tree.addLeaf(grammar.start());
    std::vector<TreeNodeId> open{tree.root};
    for (const ProductionId id : productions) {
        while (grammar.isTerminal(tree.nodes[open.back()].symbol)) {
            open.pop_back();
        }
        const TreeNodeId node = open.back();
        open.pop_back();
        tree.expand(node, grammar, id);
        open.insert(open.end(), tree.nodes[node].children.rbegin(), tree.nodes[node].children.rend());
    }
    return tree;
}

} // namespace derivo
