// The forms of a graph: all its edges, a tree with tags, an outline, a neighbourhood, or one state.
#include "widgets/diagram/graph_figure.h"
#include "widgets/diagram/graph_layouts.h"
#include "widgets/diagram/layout_job.h"

#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

using Edges = GraphMeasures::Edges;
using Detail = GraphMeasures::Detail;
using SharedMeasures = std::shared_ptr<const GraphMeasures>;

/// A simple planar graph has fewer than three edges a node, and a picture of many nodes has no room for them anyway.
bool mayHaveNoCrossing(const Graph& graph, const Chapter& chapter) {
    constexpr std::size_t mostNodes = 16;
    const auto edges =
        std::ranges::count_if(graph.edges, [&](const Graph::Edge& edge) { return edge.lifetime.from <= chapter.last; });
    return graph.nodes.size() <= mostNodes && static_cast<std::size_t>(edges) < 3 * graph.nodes.size();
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
        : m_graph(graph), m_request(request), m_plain(measuresFor({})), m_marked(request.markedPlaces()) {}

    Forms list() {
        if (!canBeDrawnWhole(m_graph)) {
            addNeighbourhood();
            return std::move(m_forms);
        }
        const bool needsAllEdges = isRound(m_graph) || m_graph.edgeStyle == Graph::EdgeStyle::All;
        const SharedMeasures tree = needsAllEdges ? nullptr : measuresFor({Edges::Tree});
        if (isShownAsDrawn(m_graph)) {
            addAsDrawn();
        } else if (!m_graph.nodes.empty() && m_graph.nodes[NodeId(0)].position) {
            addAllEdges(layOutAsPlaced(m_graph, m_plain->measureAll(), Spacing::Airy), Loss::None);
            addAllEdges(layOutAsPlaced(m_graph, m_plain->measureAll(), Spacing::Tight), Loss::Air);
        } else if (needsAllEdges || (m_graph.edgeStyle == Graph::EdgeStyle::Auto && tree->hasTags() &&
                                     mayHaveNoCrossing(m_graph, m_request.chapter))) {
            if (std::optional<Forms> blank = askGraphviz(needsAllEdges)) {
                return std::move(*blank);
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
        look.lastStep = m_request.chapter.last;
        return std::make_shared<const GraphMeasures>(m_graph, m_request.renderer, look);
    }

    /// Adds its layouts, or returns a blank while it works or if it has failed.
    std::optional<Forms> askGraphviz(bool allowsCrossings) {
        std::vector<std::pair<DotStyle, Loss>> styles{
            {DotStyle::Tight, isRound(m_graph) ? Loss::Simplified : Loss::None}};
        if (isRound(m_graph)) {
            styles.insert(styles.begin(), {DotStyle::Airy, Loss::None});
        }
        // The start belongs at the left, so this is only better than cropping.
        if (isRound(m_graph) && !m_request.scrolls) {
            styles.emplace_back(DotStyle::Downwards, Loss::Folded);
        }
        const qreal side = std::min(80 + (70 * std::sqrt(static_cast<qreal>(m_graph.nodes.size()))), 340.0);
        Forms blank({blankForm({1.6 * side, side}, m_request.renderer)});
        const GraphSizes sizes = m_plain->measureAll();
        for (const auto& [style, loss] : styles) {
            const std::shared_ptr<LayoutJob>& job = blank.jobs.emplace_back(m_request.layouts.jobFor(sizes, style));
            blank.pending = job->isFinished() ? blank.pending : job;
        }
        for (std::size_t i = 0; i < styles.size() && !blank.pending; ++i) {
            const LayoutJob& job = *blank.jobs[i];
            if (job.problem().empty() && (allowsCrossings || !job.geometry().hasCrossing())) {
                addAllEdges(job.geometry(), styles[i].second);
            }
            blank.problem = job.problem();
        }
        return blank.pending || (allowsCrossings && m_forms.empty()) ? std::optional(std::move(blank)) : std::nullopt;
    }

    [[nodiscard]] Text keyOf(const GraphMeasures& measures) const {
        if (!measures.hasTags() || measures.isSkeleton()) {
            return {};
        }
        const Graph::Edge& example = m_graph.edges[measures.firstTag()];
        // A state that is renamed on the way is no example for every step.
        const auto& names = m_graph.nodes[example.to].title.versions();
        const Text name = names.size() == 1 ? names.front().value : Text::verbatim("n");
        const Text tag = Text::join({Text::sign("▸"), name});
        return example.line ? Text::tr("%1 means that the symbol after the dot leads to state %2.", tag, name)
                            : Text::tr("%1 stands for an edge to state %2.", tag, name);
    }

    void add(const SharedMeasures& measures, GraphGeometry geometry, Loss loss) {
        // An automaton that is being drawn needs room for its next state.
        const QSizeF size =
            geometry.size.expandedTo(m_graph.isEditable && m_request.scrolls ? QSizeF(460, 260) : QSizeF(1, 1));
        m_forms.push_back({{size, loss},
                           [measures, shared = std::make_shared<const GraphGeometry>(std::move(geometry))](
                               Confinement) { return std::make_unique<GraphFigure>(measures, shared); },
                           keyOf(*measures)});
    }

    void addAllEdges(const GraphGeometry& geometry, Loss loss) {
        add(m_plain, geometry, loss);
        if (isRound(m_graph) && loss <= Loss::Simplified) {
            for (TurnedLayout& turned : turnedLayouts(geometry, m_plain->measureAll())) {
                add(m_plain, std::move(turned.geometry), turned.splitsAPart ? Loss::Folded : Loss::Simplified);
            }
        }
    }

    /// It is never turned. A slide may have it with shorter edges, which is better than a part of it.
    void addAsDrawn() {
        const Arrangement arrangement = arrangementOf(m_graph);
        const GraphSizes sizes = m_plain->measureAll();
        add(m_plain, layOutAsDrawn(arrangement, sizes), Loss::None);
        for (const qreal factor : {0.8, 0.62, 0.45}) {
            if (auto closer = m_request.scrolls ? std::nullopt : layOutCloser(arrangement, sizes, factor)) {
                add(m_plain, std::move(*closer), Loss::Simplified);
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
        for (const std::set<Place>& places : m_marked) {
            for (const Place place : places) {
                nodes.insert(nodeOf(place));
            }
        }
        QSizeF largest(0, 0);
        for (const NodeId id : nodes) {
            largest = largest.expandedTo(measures.measure(id).size);
        }
        return largest;
    }

    /// Only then does one state in full show all that a step is about.
    [[nodiscard]] bool marksOneStateAtATime() const {
        return std::ranges::all_of(m_marked, [this](const std::set<Place>& places) {
            return std::ranges::all_of(places, [&](Place place) { return nodeOf(place) == nodeOf(*places.begin()); });
        });
    }

    /// Some step marks the ε-edges of several states, as a closure does, so an outline without tags would hide its
    /// reason.
    [[nodiscard]] bool followsEmptyMoves() const {
        return std::ranges::any_of(m_marked, [this](const std::set<Place>& places) {
            std::set<NodeId> sources;
            for (const Place place : places) {
                if (place.part == Place::edge && m_graph.edges[EdgeId(place.element)].isDashed) {
                    sources.insert(nodeOf(place));
                }
            }
            return sources.size() > 1;
        });
    }

    [[nodiscard]] NodeId nodeOf(Place place) const {
        return place.part == Place::edge ? m_graph.edges[EdgeId(place.element)].from : NodeId(place.element);
    }

    void addParts() {
        if (!isRound(m_graph)) {
            addOutlines();
        }
        addNeighbourhood();
    }

    void addOutlines() {
        constexpr std::size_t mostNodesInOutline = 60;

        const SharedMeasures full = measuresFor({Edges::None});
        const QSizeF inset = largestNode(*full).expandedTo({m_request.renderer.widthOf(insetNote(m_graph, true)), 0}) +
                             QSizeF(6, TextRenderer::lineHeight + 4);
        const auto hasClosure = [](const Graph::Node& node) { return node.lines.back().isDerived; };
        if (m_graph.nodes.size() <= mostNodesInOutline && m_graph.edgeStyle != Graph::EdgeStyle::All) {
            if (std::ranges::any_of(m_graph.nodes, hasClosure)) {
                addOutlines(measuresFor({Edges::Tree, Detail::Kernels}), full, inset, Loss::Kernels);
            }
            addOutlines(measuresFor({Edges::Tree, Detail::Names}), full, inset, Loss::Names);
            addOutlines(measuresFor({Edges::Tree, Detail::Skeleton}), full, inset,
                        followsEmptyMoves() ? Loss::Rows : Loss::Names);
        }
        addOutline(full, {{0, 0}, {}, {}}, full, {{0, 0}, inset}, Loss::Rows);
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
            for (const auto& entry : layout.geometry.nodes) {
                avoid(entry.second);
            }
            for (const auto& entry : layout.geometry.edges) {
                avoid(entry.second.spline.boundingRect());
            }
            addOutline(outline, layout.geometry, full, inset, loss);
            addOutline(outline, layout.geometry, full, {{layout.geometry.size.width() + gap, 0}, size}, loss);
        }
    }

    void addOutline(const SharedMeasures& outline, const GraphGeometry& geometry, const SharedMeasures& full,
                    const QRectF& inset, Loss loss) {
        // To look things up in, the one state serves better than an outline beside it.
        const bool holdsMarks = geometry.nodes.empty() && marksOneStateAtATime();
        const auto shared = std::make_shared<const GraphGeometry>(geometry);
        QSizeF size = geometry.size.expandedTo({inset.right(), inset.bottom()});
        if (const Text note = omissionNote(*outline); !note.empty()) {
            size = size.expandedTo({m_request.renderer.widthOf(note) + 1, size.height() + TextRenderer::lineHeight});
        }
        m_forms.push_back(
            {{size, loss, {}, holdsMarks},
             [outline, shared, full, inset](Confinement) { return makeOutlineFigure(outline, shared, full, inset); },
             keyOf(*outline)});
    }

    void addScrolling() {
        constexpr QSizeF leastView(300, 220);
        const auto tree = std::ranges::find_if(m_forms, [](const Form& form) { return !form.key.empty(); });
        Form part = tree == m_forms.end() ? m_forms.front() : *tree;
        const QSizeF widest(std::min(largestNode(*m_plain).width() + 70, 480.0), 0);
        part.measurement = {leastView.expandedTo(widest).boundedTo(part.measurement.size), Loss::Cropped,
                            part.measurement.size, marksOneStateAtATime()};
        m_forms.push_back(std::move(part));
    }

    void addNeighbourhood() {
        constexpr QSizeF forNeighbours(190, 100);
        constexpr QSizeF reasonable(520, 330);
        if (m_graph.nodes.empty()) {
            return;
        }
        const QSizeF centre = m_request.scrolls ? QSizeF(110, 120) : largestNode(*m_plain);
        const Clicks clicks = m_request.scrolls ? Clicks::Followed : Clicks::None;
        const QSizeF least = (centre + forNeighbours).boundedTo(reasonable);
        m_forms.push_back(
            {{least, Loss::Cropped, m_request.scrolls ? QSizeF(900, 900) : least + QSizeF(200, 150),
              marksOneStateAtATime()},
             [plain = m_plain, clicks](Confinement room) { return makeNeighbourhoodFigure(plain, room, clicks); },
             {},
             true});
    }

    const Graph& m_graph;
    const FormRequest& m_request;
    SharedMeasures m_plain;
    std::vector<std::set<Place>> m_marked;
    std::vector<Form> m_forms;
};

} // namespace

Forms formsOf(const Graph& graph, const FormRequest& request) {
    return GraphForms(graph, request).list();
}

} // namespace derivo::widgets
