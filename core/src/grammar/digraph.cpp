#include "core/src/grammar/digraph.h"

namespace derivo {
namespace {

using Node = std::uint32_t;

class ComponentSearch {
public:
    using Visitor = std::function<void(std::span<const Node>)>;

    ComponentSearch(const Relation& relation, const Visitor& visit)
        : m_relation(relation), m_visit(visit), m_low(relation.size(), unseen) {}

    void from(Node root) {
        if (m_low[root] == unseen) {
            enter(root);
        }
        while (!m_path.empty()) {
            Frame& frame = m_path.back();
            if (frame.edge == m_relation[frame.node].size()) {
                leave();
            } else if (const Node next = m_relation[frame.node][frame.edge]; m_low[next] == unseen) {
                enter(next);
            } else {
                m_low[frame.node] = std::min(m_low[frame.node], m_low[next]);
                ++frame.edge;
            }
        }
    }

private:
    static constexpr std::size_t unseen = 0;
    static constexpr std::size_t finished = std::numeric_limits<std::size_t>::max();

    struct Frame {
        Node node;
        std::size_t depth;
        std::size_t edge;
    };

    void enter(Node node) {
        m_open.push_back(node);
        m_low[node] = m_open.size();
        m_path.push_back({node, m_open.size(), 0});
    }

    void leave() {
        const Frame frame = m_path.back();
        m_path.pop_back();
        if (m_low[frame.node] != frame.depth) {
            return;
        }
        const auto component = std::span<const Node>(m_open).subspan(frame.depth - 1);
        for (const Node member : component) {
            m_low[member] = finished;
        }
        m_visit(component);
        m_open.resize(frame.depth - 1);
    }

    const Relation& m_relation;
    const Visitor& m_visit;
    std::vector<std::size_t> m_low;
    std::vector<Node> m_open;
    std::vector<Frame> m_path;
};

/// Sweeps a component until it is stable, along real edges only, so that a listener can name each one.
void closeEdgeByEdge(const Relation& relation, std::span<const Node> component, std::vector<SymbolSet>& sets,
                     const GrowthListener& listener) {
    for (bool grew = true; grew;) {
        grew = false;
        for (const Node node : component) {
            for (const Node source : relation[node]) {
                const SymbolSet gained = sets[source].without(sets[node]);
                if (sets[node].unite(gained)) {
                    grew = true;
                    listener(node, source, gained);
                }
            }
        }
    }
}

/// All members of a component end with one set, so it is gathered once and copied.
void closeAtOnce(const Relation& relation, std::span<const Node> component, std::vector<SymbolSet>& sets) {
    SymbolSet& shared = sets[component.front()];
    for (const Node node : component) {
        for (const Node source : relation[node]) {
            shared.unite(sets[source]);
        }
    }
    for (const Node node : component.subspan(1)) {
        sets[node] = shared;
    }
}

} // namespace

void forEachComponent(const Relation& relation, const std::function<void(std::span<const Node>)>& visit) {
    ComponentSearch search(relation, visit);
    for (Node node = 0; node < relation.size(); ++node) {
        search.from(node);
    }
}

std::vector<bool> nodesOnCycles(const Relation& relation) {
    std::vector<bool> onCycle(relation.size());
    forEachComponent(relation, [&](std::span<const Node> component) {
        for (const Node node : component) {
            onCycle[node] = component.size() > 1 || std::ranges::count(relation[node], node) > 0;
        }
    });
    return onCycle;
}

void closeOver(const Relation& relation, std::vector<SymbolSet>& sets, const GrowthListener& listener) {
    forEachComponent(relation, [&](std::span<const Node> component) {
        if (listener) {
            closeEdgeByEdge(relation, component, sets, listener);
        } else {
            closeAtOnce(relation, component, sets);
        }
    });
}

} // namespace derivo
