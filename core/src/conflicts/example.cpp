#include "core/src/conflicts/example.h"

#include <map>
#include <queue>
#include <set>
#include <tuple>
#include <unordered_map>

namespace derivo {
namespace {

using Cost = ShortestYields::Cost;

class WayOut {
public:
    WayOut(LeftContexts& contexts, const ShortestYields& yields) : m_contexts(contexts), m_yields(yields) {}

    std::optional<std::vector<Link>> from(StateId state, Item item, std::size_t done, const Budget& budget) {
        enter(state, item, item.dot, done, 0, std::nullopt);
        while (!m_open.empty()) {
            budget.poll();
            const auto [cost, point] = m_open.top();
            m_open.pop();
            if (cost > m_visits.at(point).cost) {
                continue;
            }
            if (point.item == Item{startProduction, 0} && point.done == m_yields.prefix().size()) {
                return linksTo(point);
            }
            leave(point, cost);
        }
        return std::nullopt;
    }

private:
    struct Point {
        StateId state;
        Item item;
        std::size_t done;

        auto operator<=>(const Point&) const = default;
    };
    struct PointHash {
        std::size_t operator()(const Point& point) const {
            constexpr std::size_t prime = 1'000'003;
            const std::size_t place = (point.state.index() * prime) + point.item.production.index();
            return (((place * prime) + point.item.dot) * prime) + point.done;
        }
    };
    struct Visit {
        Cost cost;
        std::optional<Point> previous;
        std::optional<Link> link;
    };

    void leave(const Point& point, Cost cost) {
        const Production& rule = m_contexts.grammar()[point.item.production];
        if (point.item.dot == 0) {
            // All rules of a nonterminal have the same parents, and the first to get here is the cheapest.
            if (!m_risen.emplace(point.state, rule.head(), point.done).second) {
                return;
            }
            for (const Item parent : m_contexts.parents(point.state, rule.head())) {
                enter(m_contexts.enclosing(point.state), parent, parent.dot + 1, point.done, cost + 1, point);
            }
            return;
        }
        const Item earlier{point.item.production, point.item.dot - 1};
        const Cost more = m_yields.cost(rule.rhs[earlier.dot], m_yields.unconstrained());
        for (const StateId previous : m_contexts.predecessors(point.state)) {
            reach({previous, earlier, point.done}, {cost + more, point, std::nullopt});
        }
    }

    void enter(StateId state, Item item, std::size_t tailStart, std::size_t done, Cost cost,
               std::optional<Point> from) {
        std::vector<Cost>& tail = m_tails[{{item.production, static_cast<std::uint32_t>(tailStart)}, done}];
        if (tail.empty()) {
            tail = m_yields.costs(m_contexts.rightSide(item.production).subspan(tailStart), done);
        }
        for (std::size_t after = done; after < tail.size(); ++after) {
            reach({state, item, after}, {cost + tail[after], from, Link{item, {done, after}}});
        }
    }

    void reach(const Point& point, const Visit& visit) {
        if (visit.cost >= ShortestYields::impossible) {
            return;
        }
        const auto [entry, isNew] = m_visits.try_emplace(point, visit);
        if (isNew || visit.cost < entry->second.cost) {
            entry->second = visit;
            m_open.emplace(visit.cost, point);
        }
    }

    [[nodiscard]] std::vector<Link> linksTo(const Point& goal) const {
        std::vector<Link> links;
        for (std::optional<Point> point = goal; point; point = m_visits.at(*point).previous) {
            if (const auto& link = m_visits.at(*point).link) {
                links.push_back(*link);
            }
        }
        std::ranges::reverse(links);
        return links;
    }

    LeftContexts& m_contexts;
    const ShortestYields& m_yields;
    std::unordered_map<Point, Visit, PointHash> m_visits;
    /// By the item before the tail, and the progress there. Many states share an item.
    std::map<std::pair<Item, std::size_t>, std::vector<Cost>> m_tails;
    std::set<std::tuple<StateId, Symbol, std::size_t>> m_risen;
    std::priority_queue<std::pair<Cost, Point>, std::vector<std::pair<Cost, Point>>, std::greater<>> m_open;
};

} // namespace

ExampleDraft::ExampleDraft(const LeftContexts& contexts, Item item) : m_contexts(contexts) {
    plantRoot(item.production);
    m_example.node = m_example.focus = m_example.tree.root;
    m_example.item = item;
}

void ExampleDraft::plantRoot(ProductionId id) {
    ParseTree& tree = m_example.tree;
    const Grammar& grammar = m_contexts.grammar();
    tree.root = tree.addLeaf(grammar[id].head());
    tree.expand(tree.root, grammar, id);
    if (id == startProduction) {
        const TreeNodeId end = tree.addLeaf(grammar.endMarker());
        tree.nodes[tree.root].children.push_back(end);
    }
}

std::vector<TreeNodeId> ExampleDraft::childrenFrom(std::size_t index) const {
    const auto children = std::span(m_example.tree.nodes[m_example.tree.root].children).subspan(index);
    return {children.begin(), children.end()};
}

void ExampleDraft::wrapIn(Item parent) {
    const TreeNodeId inner = m_example.tree.root;
    plantRoot(parent.production);
    m_example.tree.nodes[m_example.tree.root].children[parent.dot] = inner;
}

std::size_t ExampleDraft::tokensBeforeDot() const {
    const ParseTree& tree = m_example.tree;
    std::size_t tokens = 0;
    for (const TreeNodeId node : tree.preorder(tree.root)) {
        if (node == m_example.node) {
            break;
        }
        tokens += tree.nodes[node].production.isValid() ? 0 : 1;
    }
    for (const TreeNodeId child : std::span(tree.nodes[m_example.node].children).first(m_example.item.dot)) {
        tokens += tree.frontier(child).size();
    }
    return tokens;
}

ConflictExample ExampleDraft::finish(const ShortestYields& yields) {
    ParseTree& tree = m_example.tree;
    for (const TreeNodeId node : tree.preorder(tree.root)) {
        if (!tree.nodes[node].production.isValid() && m_contexts.grammar().isNonterminal(tree.nodes[node].symbol)) {
            m_example.fillers.push_back(node);
        }
    }
    yields.grow(tree, m_example.fillers, yields.unconstrained());
    m_example.position = tokensBeforeDot();

    const TreeNodeId start = tree.nodes[tree.root].children.front();
    if (m_example.focus == tree.root) {
        m_example.focus = start;
    }
    tree.root = start;
    m_example.word = tree.frontier(start);
    return std::move(m_example);
}

std::optional<std::vector<Link>> findWayOut(LeftContexts& contexts, const ShortestYields& yields, StateId state,
                                            Item item, std::size_t done, const Budget& budget) {
    return WayOut(contexts, yields).from(state, item, done, budget);
}

std::optional<std::vector<Link>> findWayOut(LeftContexts& contexts, const ShortestYields& yields, StateId state,
                                            std::span<const Item> items, const Budget& budget) {
    for (const Item item : items) {
        if (auto links = findWayOut(contexts, yields, state, item, 0, budget)) {
            return links;
        }
    }
    return std::nullopt;
}

ConflictExample exampleAlong(const LeftContexts& contexts, const ShortestYields& yields, std::span<const Link> links,
                             std::optional<std::size_t> focused) {
    ExampleDraft draft(contexts, links.front().item);
    for (std::size_t i = 0; i < links.size(); ++i) {
        const Link& link = links[i];
        if (i > 0) {
            draft.wrapIn(link.item);
        }
        const bool spells = link.tail.before < yields.prefix().size();
        if (spells) {
            yields.grow(draft.tree(), draft.childrenFrom(link.item.dot + (i == 0 ? 0 : 1)), link.tail);
        }
        if (focused ? i < *focused : spells) {
            draft.focusOnRoot();
        }
    }
    return draft.finish(yields);
}

} // namespace derivo
