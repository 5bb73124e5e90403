#include "core/src/grammar/digraph.h"

namespace derivo {
namespace {

using Vertex = std::uint32_t;

class ComponentSearch {
public:
    using Visitor = std::function<void(std::span<const Vertex>)>;

    ComponentSearch(const Relation& relation, const Visitor& visit)
        : m_relation(relation), m_visit(visit), m_low(relation.size(), unseen) {}

    void from(Vertex root) {
        if (m_low[root] == unseen) {
            enter(root);
        }
        while (!m_path.empty()) {
            Frame& frame = m_path.back();
            if (frame.edge == m_relation[frame.node].size()) {
                leave();
            } else if (const Vertex next = m_relation[frame.node][frame.edge]; m_low[next] == unseen) {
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
        Vertex node;
        std::size_t depth;
        std::size_t edge;
    };

    void enter(Vertex node) {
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
        const auto component = std::span<const Vertex>(m_open).subspan(frame.depth - 1);
        for (const Vertex member : component) {
            m_low[member] = finished;
        }
        m_visit(component);
        m_open.resize(frame.depth - 1);
    }

    const Relation& m_relation;
    const Visitor& m_visit;
    std::vector<std::size_t> m_low;
    std::vector<Vertex> m_open;
    std::vector<Frame> m_path;
};

/// Sweeps a component until it is stable, along real edges only, so that a listener can name each one.
void closeEdgeByEdge(const Relation& relation, std::span<const Vertex> component, std::vector<SymbolSet>& sets,
                     const GrowthListener& listener) {
    for (bool grew = true; grew;) {
        grew = false;
        for (const Vertex node : component) {
            for (const Vertex source : relation[node]) {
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
void closeAtOnce(const Relation& relation, std::span<const Vertex> component, std::vector<SymbolSet>& sets) {
    SymbolSet& shared = sets[component.front()];
    for (const Vertex node : component) {
        for (const Vertex source : relation[node]) {
            shared.unite(sets[source]);
        }
    }
    for (const Vertex node : component.subspan(1)) {
        sets[node] = shared;
    }
}

} // namespace

void forEachComponent(const Relation& relation, const std::function<void(std::span<const Vertex>)>& visit) {
    ComponentSearch search(relation, visit);
    for (Vertex node = 0; node < relation.size(); ++node) {
        search.from(node);
    }
}

std::vector<bool> nodesOnCycles(const Relation& relation) {
    std::vector<bool> onCycle(relation.size());
    forEachComponent(relation, [&](std::span<const Vertex> component) {
        for (const Vertex node : component) {
            onCycle[node] = component.size() > 1 || std::ranges::count(relation[node], node) > 0;
        }
    });
    return onCycle;
}

void closeOver(const Relation& relation, std::vector<SymbolSet>& sets, const GrowthListener& listener) {
    forEachComponent(relation, [&](std::span<const Vertex> component) {
        if (listener) {
            closeEdgeByEdge(relation, component, sets, listener);
        } else {
            closeAtOnce(relation, component, sets);
        }
    });
}

} // namespace derivo
