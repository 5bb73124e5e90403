#include "core/general/all_trees.h"
namespace derivo {
namespace {

/// Digits in base 10⁹, the lowest first.
using Natural = std::vector<std::uint32_t>;
constexpr std::uint64_t naturalBase = 1'000'000'000;

void addProduct(Natural& sum, const Natural& left, const Natural& right) {
    sum.resize(std::max(sum.size(), left.size() + right.size()) + 1);
    for (std::size_t i = 0; i < left.size(); ++i) {
        std::uint64_t carry = 0;
        for (std::size_t j = 0; j < right.size() || carry > 0; ++j) {
            carry += sum[i + j] + (j < right.size() ? std::uint64_t{left[i]} * right[j] : 0);
            sum[i + j] = static_cast<std::uint32_t>(carry % naturalBase);
            carry /= naturalBase;
        }
    }
    while (sum.back() == 0) {
        sum.pop_back();
    }
}

std::string decimalOf(const Natural& number) {
    std::string text = std::to_string(number.back());
    for (std::size_t i = number.size() - 1; i-- > 0;) {
        text += std::to_string(naturalBase + number[i]).substr(1);
    }
    return text;
}

/// The items that `root` is made of, parts first. None if one is a part of itself.
std::optional<std::vector<EarleyItemId>> partsFirst(const Chart& chart) {
    enum class Progress : std::uint8_t { New, Open, Done };
    IdVector<EarleyItemId, Progress> visits(chart.items.size());
    std::vector<EarleyItemId> order;
    std::vector<std::pair<EarleyItemId, WayId>> open{{chart.root, chart.items[chart.root].way}};
    while (!open.empty()) {
        const auto [item, wayId] = open.back();
        visits[item] = wayId.isValid() ? Progress::Open : Progress::Done;
        if (!wayId.isValid()) {
            order.push_back(item);
            open.pop_back();
            continue;
        }
        const Way& way = chart.ways[wayId];
        const EarleyItemId part = visits[way.previous] == Progress::Done ? way.child : way.previous;
        if (!part.isValid() || visits[part] == Progress::Done) {
            open.back().second = way.next;
        } else if (visits[part] == Progress::Open) {
            return std::nullopt;
        } else {
            open.emplace_back(part, chart.items[part].way);
        }
    }
    return order;
}

struct Unfolded {
    ParseTree tree;
    /// The first way of each item that had several.
    std::vector<WayId> choices;
};

Unfolded unfold(const Chart& chart, std::span<const Detour> detours, const Budget& budget) {
    Unfolded result;
    ParseTree& tree = result.tree;
    const TreeNodeId top = tree.addLeaf(chart.grammar.addedStart());
    for (std::vector<std::pair<EarleyItemId, TreeNodeId>> open{{chart.root, top}}; !open.empty();) {
        auto [id, node] = open.back();
        open.pop_back();
        tree.expand(node, chart.grammar, chart.items[id].production);
        budget.check(Limit::Cells, tree.nodes.size());
        for (std::size_t dot = chart.items[id].dot; dot > 0; --dot) {
            WayId way = chart.items[id].way;
            if (chart.ways[way].next.isValid()) {
                result.choices.push_back(way);
                if (!detours.empty() && detours.front().choice + 1 == result.choices.size()) {
                    way = detours.front().way;
                    detours = detours.subspan(1);
                }
            }
            if (chart.ways[way].child.isValid()) {
                open.emplace_back(chart.ways[way].child, tree.nodes[node].children[dot - 1]);
            }
            id = chart.ways[way].previous;
        }
    }
    tree.root = tree.nodes[top].children.front();
    return result;
}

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

std::optional<std::string> countTrees(const Chart& chart, const Budget& budget) {
    if (!chart.root.isValid()) {
        return "0";
    }
    const std::optional<std::vector<EarleyItemId>> order = partsFirst(chart);
    if (!order) {
        return std::nullopt;
    }
    const Natural one{1};
    IdVector<EarleyItemId, Natural> counts(chart.items.size());
    std::size_t work = 0;
    for (const EarleyItemId item : *order) {
        counts[item] = chart.items[item].dot == 0 ? one : Natural();
        for (WayId id = chart.items[item].way; id.isValid(); id = chart.ways[id].next) {
            const Way& way = chart.ways[id];
            const Natural& inner = way.child.isValid() ? counts[way.child] : one;
            budget.check(Limit::Work, work += 1 + (counts[way.previous].size() * inner.size() / 4));
            addProduct(counts[item], counts[way.previous], inner);
        }
    }
    return decimalOf(counts[chart.root]);
}

ParseTree treeOf(const Chart& chart, std::span<const Detour> detours, const Budget& budget) {
    return unfold(chart, detours, budget).tree;
}

// Each tree's successors add one detour after its last, so breadth first reaches every tree exactly once.
std::optional<ParseTree> nthTree(const Chart& chart, std::size_t index, const Budget& budget) {
    if (!chart.root.isValid()) {
        return std::nullopt;
    }
    std::vector<std::vector<Detour>> trees(1);
    std::size_t work = 0;
    for (std::size_t next = 0; next < trees.size() && trees.size() <= index; ++next) {
        const std::vector<Detour> detours = trees[next];
        const Unfolded parent = unfold(chart, detours, budget);
        budget.check(Limit::Work, work += 10 * parent.tree.nodes.size());
        for (std::size_t choice = detours.empty() ? 0 : detours.back().choice + 1; choice < parent.choices.size();
             ++choice) {
            for (WayId way = chart.ways[parent.choices[choice]].next; way.isValid() && trees.size() <= index;
                 way = chart.ways[way].next) {
                trees.emplace_back(detours).push_back({choice, way});
                budget.check(Limit::Forms, trees.size());
            }
        }
    }
    return index < trees.size() ? std::optional(treeOf(chart, trees[index], budget)) : std::nullopt;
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
