#include "widgets/diagram/graph_painter.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/figures/figure.h"

namespace derivo {
namespace {

constexpr qreal margin = 18;
constexpr std::size_t mostLines = 30;
constexpr std::size_t mostLinesOfNeighbour = 2;
constexpr std::size_t mostNeighbours = 24;
constexpr qreal widestNeighbour = 150;

class GraphFigure : public Figure {
public:
    GraphFigure(const Graph& graph, const Scribe& scribe, LayoutCache& layouts)
        : Figure(scribe), m_graph(graph), m_painter(graph, scribe, highlights()) {
        if (!GraphSizes::fitsGraphviz(graph.nodes.size(), graph.edges.size())) {
            return;
        }
        GraphSizes sizes;
        for (const NodeId id : graph.nodes.ids()) {
            sizes.nodes[id] = m_painter.measure(id, mostLines);
        }
        for (const EdgeId id : graph.edges.ids()) {
            sizes.edges[id] = m_painter.measure(id);
        }
        m_job = layouts.jobFor(std::move(sizes));
    }

    [[nodiscard]] Manner manner() const override {
        const bool isRound = m_graph.nodes.empty() || m_graph.nodes[NodeId(0)].lines.empty();
        return {isRound ? 0.6 : 0.76, isRound ? 1.8 : 1.4, true, true, Qt::AlignCenter};
    }
    [[nodiscard]] QSizeF size() const override {
        return geometry().size.expandedTo({scribe().widthOf(m_note) * noteScale, 0}) +
               QSizeF(2 * margin, margin + origin().y());
    }
    [[nodiscard]] LayoutJob* pendingLayout() const override {
        return m_job && !m_job->isFinished() ? m_job.get() : nullptr;
    }
    [[nodiscard]] Text problem() const override { return m_job ? m_job->problem() : Text(); }

    void paint(QPainter& painter, const QRectF& visible) const override {
        const QRectF shown = visible.translated(-origin()).adjusted(-margin, -margin, margin, margin);
        painter.translate(origin());
        for (const auto& [id, shape] : geometry().edges) {
            if (m_graph.edges[id].life.covers(now()) &&
                shape.spline.boundingRect().united(shape.label).intersects(shown)) {
                m_painter.paint(painter, id, shape);
            }
        }
        for (const auto& [id, box] : geometry().nodes) {
            if (m_graph.nodes[id].life.covers(now()) && box.intersects(shown)) {
                m_painter.paint(painter, id, box);
            }
        }
        painter.translate(-origin());
        if (!m_note.empty()) {
            const QRectF band(std::max(visible.left(), 0.0), std::max(visible.top(), 0.0),
                              std::min(visible.width(), size().width()), Scribe::lineHeight);
            painter.fillRect(band, theme().paper);
            scribe().drawFitted(painter, m_note, band.adjusted(margin, 0, -margin, 0),
                                {Ink().alignment, theme().faded, noteScale});
        }
    }

    [[nodiscard]] std::optional<Place> focus() const override { return m_job ? Figure::focus() : Place::of(m_centre); }

    [[nodiscard]] QRectF rectOf(Place place) const override {
        if (place.part == Place::edge) {
            const auto edge = geometry().edges.find(EdgeId(place.element));
            return edge == geometry().edges.end() ? QRectF() : edge->second.label.translated(origin());
        }
        const auto node = geometry().nodes.find(NodeId(place.element));
        return node == geometry().nodes.end()
                   ? QRectF()
                   : node->second.translated(origin()).adjusted(-margin, -margin, margin, margin);
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& /*visible*/) const override {
        if (const NodeId id = nodeAt(point); id.isValid()) {
            const Graph::Node& node = m_graph.nodes[id];
            for (std::size_t i = 0; i < node.lines.size(); ++i) {
                if (GraphPainter::lineBox(geometry().nodes.at(id), i).contains(point - origin())) {
                    return node.lines[i].text.versionAt(now()).from;
                }
            }
            return node.title.versionAt(now()).from;
        }
        for (const auto& [id, shape] : geometry().edges) {
            if (m_graph.edges[id].life.covers(now()) && shape.label.contains(point - origin())) {
                return m_graph.edges[id].life.from;
            }
        }
        return {};
    }

    [[nodiscard]] std::optional<Place> placeAt(QPointF point, const QRectF& /*visible*/) const override {
        if (const NodeId id = nodeAt(point); id.isValid()) {
            return Place::of(id);
        }
        QPainterPathStroker nearby;
        nearby.setWidth(10);
        for (const auto& [id, shape] : geometry().edges) {
            if (m_graph.edges[id].life.covers(now()) &&
                (shape.label.contains(point - origin()) ||
                 nearby.createStroke(GraphPainter::pathOf(shape)).contains(point - origin()))) {
                return Place::of(id);
            }
        }
        return {};
    }

    [[nodiscard]] GraphGeometry graphGeometry() const override {
        GraphGeometry moved = geometry();
        for (auto& [id, box] : moved.nodes) {
            box.translate(origin());
        }
        for (auto& [id, shape] : moved.edges) {
            shape = {shape.spline.translated(origin()), shape.tip + origin(), shape.label.translated(origin())};
        }
        return moved;
    }

    [[nodiscard]] std::optional<Place> destinationAt(QPointF point) const override {
        const NodeId node = m_job ? NodeId() : nodeAt(point);
        return node.isValid() && node != m_centre ? std::optional(Place::of(node)) : std::nullopt;
    }

private:
    static constexpr qreal noteScale = 0.9;

    [[nodiscard]] const GraphGeometry& geometry() const { return m_job ? m_job->geometry() : m_neighbourhood; }
    [[nodiscard]] QPointF origin() const { return {margin, m_job ? margin : margin + Scribe::lineHeight}; }

    [[nodiscard]] NodeId nodeAt(QPointF point) const {
        for (const auto& [id, box] : geometry().nodes) {
            if (m_graph.nodes[id].life.covers(now()) && box.contains(point - origin())) {
                return id;
            }
        }
        return {};
    }

    void update() override {
        if (m_job) {
            return;
        }
        const Place place = highlights().focus.value_or(Place::of(NodeId(0)));
        centreOn(place.part == Place::edge ? m_graph.edges[EdgeId(place.element)].from : NodeId(place.element));
    }

    /// The edges that this step is about come first, in case there are too many to show.
    [[nodiscard]] std::vector<EdgeId> edgesOf(NodeId centre) const {
        std::vector<EdgeId> edges;
        for (const EdgeId id : m_graph.edges.ids()) {
            const Graph::Edge& edge = m_graph.edges[id];
            if ((edge.from == centre || edge.to == centre) && edge.life.covers(now())) {
                edges.push_back(id);
            }
        }
        std::ranges::stable_partition(edges, [this](EdgeId id) { return marking(Place::of(id)) != Marking::None; });
        return edges;
    }

    void centreOn(NodeId centre) {
        m_centre = centre;
        GraphSizes sizes;
        sizes.nodes[centre] = m_painter.measure(centre, mostLines);
        std::array<std::size_t, 2> counts{};
        const std::vector<EdgeId> edges = edgesOf(centre);
        for (const EdgeId id : edges) {
            const Graph::Edge& edge = m_graph.edges[id];
            if (counts.at(edge.from == centre ? 0 : 1)++ < mostNeighbours) {
                const NodeId other = edge.from == centre ? edge.to : edge.from;
                GraphSizes::Node neighbour = m_painter.measure(other, mostLinesOfNeighbour);
                neighbour.size.setWidth(std::min(neighbour.size.width(), widestNeighbour));
                sizes.nodes.try_emplace(other, neighbour);
                sizes.edges[id] = m_painter.measure(id);
            }
        }
        m_neighbourhood = layOutAround(centre, sizes);
        m_note = edges.empty()
                     ? Text::tr("One of %1 states, with no transitions so far.", m_graph.nodes.size())
                     : Text::tr("One of %1 states, with %2 of its %3 transitions. Click a neighbour to go there.",
                                m_graph.nodes.size(), sizes.edges.size(), edges.size());
    }

    const Graph& m_graph;
    GraphPainter m_painter;
    /// None for a large graph, of which one neighbourhood is shown.
    std::shared_ptr<LayoutJob> m_job;
    NodeId m_centre{0};
    GraphGeometry m_neighbourhood;
    Text m_note;
};

} // namespace

std::unique_ptr<Figure> makeFigure(const Graph& graph, const Scribe& scribe, LayoutCache& layouts) {
    return std::make_unique<GraphFigure>(graph, scribe, layouts);
}

} // namespace derivo
