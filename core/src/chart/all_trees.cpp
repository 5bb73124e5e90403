#include <derivo/chart/all_trees.h>

#include <stdexcept>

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
    std::vector<std::pair<EarleyItemId, EarleyLinkId>> open{{chart.root, chart.items[chart.root].link}};
    while (!open.empty()) {
        const auto [item, linkId] = open.back();
        visits[item] = linkId.isValid() ? Progress::Open : Progress::Done;
        if (!linkId.isValid()) {
            order.push_back(item);
            open.pop_back();
            continue;
        }
        const EarleyLink& link = chart.links[linkId];
        const EarleyItemId part = visits[link.previous] == Progress::Done ? link.child : link.previous;
        if (!part.isValid() || visits[part] == Progress::Done) {
            open.back().second = link.next;
        } else if (visits[part] == Progress::Open) {
            return std::nullopt;
        } else {
            open.emplace_back(part, chart.items[part].link);
        }
    }
    return order;
}

/// Where a tree leaves the first link of an item: at the n-th item with a choice, counted while building it.
struct Detour {
    std::size_t choice;
    EarleyLinkId link;
};

struct Unfolded {
    ParseTree tree;
    /// The first link of each item that had several.
    std::vector<EarleyLinkId> choices;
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
            EarleyLinkId link = chart.items[id].link;
            if (chart.links[link].next.isValid()) {
                result.choices.push_back(link);
                if (!detours.empty() && detours.front().choice + 1 == result.choices.size()) {
                    link = detours.front().link;
                    detours = detours.subspan(1);
                }
            }
            if (chart.links[link].child.isValid()) {
                open.emplace_back(chart.links[link].child, tree.nodes[node].children[dot - 1]);
            }
            id = chart.links[link].previous;
        }
    }
    tree.root = tree.nodes[top].children.front();
    return result;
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
        for (EarleyLinkId id = chart.items[item].link; id.isValid(); id = chart.links[id].next) {
            const EarleyLink& link = chart.links[id];
            const Natural& inner = link.child.isValid() ? counts[link.child] : one;
            budget.check(Limit::Work, work += 1 + (counts[link.previous].size() * inner.size() / 4));
            addProduct(counts[item], counts[link.previous], inner);
        }
    }
    return decimalOf(counts[chart.root]);
}

ParseTree firstTree(const Chart& chart, const Budget& budget) {
    if (!chart.root.isValid()) {
        throw std::invalid_argument("the word was rejected");
    }
    return unfold(chart, {}, budget).tree;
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
            for (EarleyLinkId link = chart.links[parent.choices[choice]].next; link.isValid() && trees.size() <= index;
                 link = chart.links[link].next) {
                trees.emplace_back(detours).push_back({choice, link});
                budget.check(Limit::Forms, trees.size());
            }
        }
    }
    return index < trees.size() ? std::optional(unfold(chart, trees[index], budget).tree) : std::nullopt;
}

} // namespace derivo
