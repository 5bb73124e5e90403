// The forms of a graph: all its edges, a tree with tags, an outline, a neighbourhood, or one state.
#include "widgets/diagram/graph_figure.h"
#include "widgets/diagram/graph_layouts.h"
#include "widgets/diagram/layout_job.h"

#include <cmath>

namespace derivo {
namespace {

using Edges = GraphMeasures::Edges;
using Detail = GraphMeasures::Detail;
using SharedMeasures = std::shared_ptr<const GraphMeasures>;

/// A simple planar graph has fewer than three edges a node, and a picture of many nodes has no room for them anyway.
bool mayHaveNoCrossing(const Graph& graph) {
    constexpr std::size_t mostNodes = 16;
    return graph.nodes.size() <= mostNodes && graph.edges.size() < 3 * graph.nodes.size();
}

Loss lossOf(const ColumnLayout& layout) {
    constexpr std::size_t fewDetours = 2;
    if (layout.turningEdges == 0) {
        return layout.staggeredNodes == 0 ? Loss::None : Loss::Shape;
    }
    return layout.turningEdges + layout.staggeredNodes <= fewDetours ? Loss::Simplified : Loss::Folded;
}

class GraphForms {
public:
    GraphForms(const Graph& graph, const FormRequest& request)
        : m_graph(graph), m_request(request), m_plain(measuresFor({})) {}

    Forms list() {
        if (!canBeDrawnWhole(m_graph)) {
            addNeighbourhood();
            return std::move(m_forms);
        }
        const bool needsAllEdges = isRound(m_graph) || m_graph.edgeStyle == Graph::EdgeStyle::All;
        const SharedMeasures tree = needsAllEdges ? nullptr : measuresFor({Edges::Tree});
        if (!m_graph.nodes.empty() && m_graph.nodes[NodeId(0)].position) {
            addAllEdges(layOutAsPlaced(m_graph, m_plain->measureAll()));
        } else if (needsAllEdges ||
                   (m_graph.edgeStyle == Graph::EdgeStyle::Auto && tree->hasTags() && mayHaveNoCrossing(m_graph))) {
            const std::shared_ptr<LayoutJob> job = m_request.layouts.jobFor(m_plain->measureAll());
            if (!job->isFinished() || (needsAllEdges && !job->problem().empty())) {
                return waitingFor(job);
            }
            if (job->problem().empty() && (needsAllEdges || !job->geometry().hasCrossing())) {
                addAllEdges(job->geometry());
            }
        }
        if (tree) {
            addTrees(tree);
        }
        m_request.scrolls ? addScrolling() : addParts();
        return std::move(m_forms);
    }

private:
    [[nodiscard]] SharedMeasures measuresFor(GraphMeasures::Look look) const {
        return std::make_shared<const GraphMeasures>(m_graph, m_request.scribe, look);
    }

    [[nodiscard]] Forms waitingFor(const std::shared_ptr<LayoutJob>& job) const {
        const qreal side = std::min(80 + (70 * std::sqrt(static_cast<qreal>(m_graph.nodes.size()))), 340.0);
        Forms blank({blankForm({1.6 * side, side}, m_request.scribe)});
        blank.pending = job->isFinished() ? nullptr : job;
        blank.problem = job->problem();
        return blank;
    }

    [[nodiscard]] Text keyOf(const GraphMeasures& measures) const {
        if (!measures.hasTags()) {
            return {};
        }
        const Graph::Edge& example = m_graph.edges[measures.firstTag()];
        const Text name = m_graph.nodes[example.to].title.versions().front().value;
        const Text tag = Text::join({Text::sign("▸"), name});
        return example.line ? Text::tr("%1 means that the symbol after the dot leads to state %2.", tag, name)
                            : Text::tr("%1 stands for an edge to state %2.", tag, name);
    }

    void add(const SharedMeasures& measures, GraphGeometry geometry, Loss loss) {
        // An automaton that is being drawn needs room for its next state.
        const QSizeF size =
            geometry.size.expandedTo(m_graph.isEditable && m_request.scrolls ? QSizeF(360, 200) : QSizeF(1, 1));
        m_forms.push_back({{size, loss},
                           [measures, shared = std::make_shared<const GraphGeometry>(std::move(geometry))](
                               Confinement) { return std::make_unique<GraphFigure>(measures, shared); },
                           keyOf(*measures)});
    }

    void addAllEdges(const GraphGeometry& geometry) {
        add(m_plain, geometry, Loss::None);
        if (isRound(m_graph)) {
            for (GraphGeometry& turned : turnedLayouts(geometry, m_plain->measureAll())) {
                add(m_plain, std::move(turned), Loss::Simplified);
            }
        }
    }

    void addTrees(const SharedMeasures& tree) {
        const Loss least = m_forms.empty() ? Loss::None : Loss::Simplified;
        for (ColumnLayout& layout : layOutInColumns(tree->measureAll())) {
            add(tree, std::move(layout.geometry), std::max(least, lossOf(layout)));
        }
    }

    /// Of the nodes that the chapter marks.
    [[nodiscard]] QSizeF largestNode(const GraphMeasures& measures) const {
        std::set<NodeId> nodes{NodeId(0)};
        for (const std::set<Place>& places : m_request.markedPlaces()) {
            for (const Place place : places) {
                nodes.insert(place.part == Place::edge ? m_graph.edges[EdgeId(place.element)].from
                                                       : NodeId(place.element));
            }
        }
        QSizeF largest(0, 0);
        std::ranges::for_each(nodes, [&](NodeId id) { largest = largest.expandedTo(measures.measure(id).size); });
        return largest;
    }

    void addParts() {
        constexpr std::size_t mostNodesInOutline = 60;
        if (isRound(m_graph)) {
            addNeighbourhood();
            return;
        }
        const SharedMeasures full = measuresFor({Edges::None});
        const QSizeF inset = largestNode(*full).expandedTo({m_request.scribe.widthOf(insetNote(m_graph, true)), 0}) +
                             QSizeF(6, Scribe::lineHeight + 4);
        const auto hasClosure = [](const Graph::Node& node) { return node.lines.back().isDerived; };
        if (m_graph.nodes.size() <= mostNodesInOutline && m_graph.edgeStyle != Graph::EdgeStyle::All) {
            if (std::ranges::any_of(m_graph.nodes, hasClosure)) {
                addOutlines(measuresFor({Edges::Tree, Detail::Kernels}), full, inset, Loss::Kernels);
            }
            addOutlines(measuresFor({Edges::Tree, Detail::Names}), full, inset, Loss::Names);
        }
        addOutline(full, {{0, 0}, {}, {}}, full, {{0, 0}, inset}, Loss::Cropped);
    }

    /// The state in play stands in the bottom left corner, which a tree leaves free, or else to the right.
    void addOutlines(const SharedMeasures& outline, const SharedMeasures& full, QSizeF size, Loss loss) {
        constexpr qreal gap = 10;
        for (const ColumnLayout& layout : layOutInColumns(outline->measureAll())) {
            QRectF inset({0, 0}, size);
            const auto avoid = [&](const QRectF& box) {
                inset.moveTop(box.left() < inset.right() + gap ? std::max(inset.top(), box.bottom() + gap)
                                                               : inset.top());
            };
            std::ranges::for_each(layout.geometry.nodes, [&](const auto& entry) { avoid(entry.second); });
            std::ranges::for_each(layout.geometry.edges,
                                  [&](const auto& entry) { avoid(entry.second.spline.boundingRect()); });
            addOutline(outline, layout.geometry, full, inset, loss);
            addOutline(outline, layout.geometry, full, {{layout.geometry.size.width() + gap, 0}, size}, loss);
        }
    }

    void addOutline(const SharedMeasures& outline, const GraphGeometry& geometry, const SharedMeasures& full,
                    const QRectF& inset, Loss loss) {
        const auto shared = std::make_shared<const GraphGeometry>(geometry);
        m_forms.push_back(
            {{geometry.size.expandedTo({inset.right(), inset.bottom()}), loss},
             [outline, shared, full, inset](Confinement) { return makeOutlineFigure(outline, shared, full, inset); },
             keyOf(*outline)});
    }

    void addScrolling() {
        constexpr QSizeF leastView(300, 220);
        const auto tree = std::ranges::find_if(m_forms, [](const Form& form) { return !form.key.empty(); });
        Form part = tree == m_forms.end() ? m_forms.front() : *tree;
        part.measurement = {leastView.boundedTo(part.measurement.size), Loss::Cropped, part.measurement.size};
        m_forms.push_back(std::move(part));
    }

    void addNeighbourhood() {
        constexpr QSizeF forNeighbours(190, 100);
        constexpr QSizeF reasonable(520, 330);
        if (m_graph.nodes.empty()) {
            return;
        }
        const QSizeF centre = m_request.scrolls ? QSizeF(110, 120) : largestNode(*m_plain);
        const QSizeF least = (centre + forNeighbours).boundedTo(reasonable);
        m_forms.push_back({{least, Loss::Cropped, m_request.scrolls ? QSizeF(900, 900) : least + QSizeF(200, 150)},
                           [plain = m_plain](Confinement room) { return makeNeighbourhoodFigure(plain, room); },
                           {},
                           true});
    }

    const Graph& m_graph;
    const FormRequest& m_request;
    SharedMeasures m_plain;
    std::vector<Form> m_forms;
};

} // namespace

Forms formsOf(const Graph& graph, const FormRequest& request) {
    return GraphForms(graph, request).list();
}

} // namespace derivo
