// The figures of a graph that is too large for its room: an outline, or the neighbourhood of one node.
#include "widgets/diagram/graph_figure.h"
#include "widgets/diagram/graph_layouts.h"
#include "widgets/diagram/graph_painter.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

class OutlineFigure : public GraphFigure {
public:
    OutlineFigure(std::shared_ptr<const GraphMeasures> outline, const std::shared_ptr<const GraphGeometry>& geometry,
                  std::shared_ptr<const GraphMeasures> full, const QRectF& inset)
        : GraphFigure(std::move(outline), geometry), m_full(std::move(full)), m_inset(inset),
          m_isAlone(geometry->nodes.empty()), m_omission(omissionNote(measures())) {}

    [[nodiscard]] QSizeF size() const override {
        const QRectF below = omissionBox();
        return m_omission.empty() ? drawingSize() : drawingSize().expandedTo({below.right(), below.bottom()});
    }

    void paint(QPainter& painter, const QRectF& visible) const override {
        GraphFigure::paint(painter, visible);
        for (const Fittings::Note& each : fittings().notes) {
            renderer().drawFitted(painter, each.text, each.box, {Ink().alignment, theme().faded});
        }
        if (m_open.isValid()) {
            GraphPainter(*m_full, highlights()).paint(painter, m_open, m_openBox);
        }
    }

    [[nodiscard]] QRectF rectOf(Place place) const override {
        const QRectF inOutline = GraphFigure::rectOf(place);
        if (!inOutline.isNull() || !m_open.isValid()) {
            return inOutline;
        }
        if (place.part == Place::edge) {
            return m_full->tagsOf(m_open, m_openBox, now())[EdgeId(place.element)].box;
        }
        if (NodeId(place.element) != m_open) {
            return {};
        }
        const bool hasLine = place.part < m_full->linesIn(m_open, m_openBox);
        return hasLine ? GraphMeasures::lineBox(m_openBox, place.part) : m_openBox;
    }

    [[nodiscard]] GraphGeometry graphGeometry() const override {
        GraphGeometry shown = GraphFigure::graphGeometry();
        if (m_open.isValid()) {
            shown.inset = {m_open,
                           m_openBox,
                           {m_full->linesIn(m_open, m_openBox), m_full->lineCount(m_open)},
                           m_full->tagsOf(m_open, m_openBox, now())};
        }
        return shown;
    }

    [[nodiscard]] Fittings fittings() const override {
        Fittings all;
        if (m_open.isValid()) {
            all.notes.push_back(note());
        }
        if (!m_omission.empty()) {
            all.notes.push_back({m_omission, omissionBox()});
        }
        return all;
    }

private:
    [[nodiscard]] QSizeF drawingSize() const {
        return GraphFigure::size().expandedTo({m_inset.right(), m_inset.bottom()});
    }

    [[nodiscard]] QRectF omissionBox() const {
        return {0, drawingSize().height(), renderer().widthOf(m_omission) + 1, TextRenderer::lineHeight};
    }

    [[nodiscard]] Fittings::Note note() const {
        return {insetNote(graph(), m_isAlone), {m_inset.topLeft(), QSizeF(m_inset.width(), TextRenderer::lineHeight)}};
    }

    /// It opens the state of which the step marks a hidden item. The step's reasons matter most.
    void update() override {
        m_open = m_isAlone ? nodeInPlay() : NodeId();
        for (const std::set<Place>* places : {&highlights().changed, &highlights().read}) {
            for (const Place place : *places) {
                const NodeId node(place.element);
                if (place.part < Place::edge && (m_isAlone || place.part >= measures().lineCount(node))) {
                    m_open = node;
                } else if (place.part == Place::edge && !m_open.isValid() && GraphFigure::rectOf(place).isNull()) {
                    m_open = graph().edges[EdgeId(place.element)].from;
                }
            }
        }
        if (m_open.isValid()) {
            m_openBox = {m_inset.topLeft() + QPointF(2, TextRenderer::lineHeight), m_full->measure(m_open).size};
        }
    }

    std::shared_ptr<const GraphMeasures> m_full;
    QRectF m_inset;
    bool m_isAlone;
    Text m_omission;
    NodeId m_open;
    QRectF m_openBox;
};

class NeighbourhoodFigure : public GraphFigure {
public:
    NeighbourhoodFigure(std::shared_ptr<const GraphMeasures> measures, Confinement room, Clicks clicks)
        : GraphFigure(std::move(measures), std::make_shared<const GraphGeometry>()), m_room(room), m_clicks(clicks) {}

    [[nodiscard]] QSizeF size() const override {
        return GraphFigure::size().expandedTo({renderer().widthOf(m_note) + 8, 0});
    }
    [[nodiscard]] Qt::Alignment alignment() const override {
        return (m_room ? Qt::AlignLeft : Qt::AlignHCenter) | Qt::AlignVCenter;
    }
    [[nodiscard]] std::optional<Place> focus() const override { return Place::of(m_centre); }
    [[nodiscard]] Fittings fittings() const override {
        return {{{m_note, {4, 0, size().width() - 4, TextRenderer::lineHeight}}}};
    }

    void paint(QPainter& painter, const QRectF& visible) const override {
        GraphFigure::paint(painter, visible);
        const QRectF band(std::max(visible.left(), 0.0), std::max(visible.top(), 0.0),
                          std::min(visible.width(), size().width()), TextRenderer::lineHeight);
        painter.fillRect(band, theme().backing());
        renderer().drawFitted(painter, m_note, band.adjusted(4, 0, 0, 0), {Ink().alignment, theme().faded});
    }

    [[nodiscard]] std::optional<Place> destinationAt(QPointF point) const override {
        const NodeId node = nodeAt(point);
        return node.isValid() && node != m_centre ? std::optional(Place::of(node)) : std::nullopt;
    }

private:
    void update() override {
        constexpr std::size_t mostEdges = 48;
        m_centre = m_room || !highlights().focus || highlights().focus.value_or(Place()).part == Place::edge
                       ? nodeInPlay()
                       : NodeId(highlights().focus.value_or(Place()).element);
        const std::vector<EdgeId> edges = edgesOfCentre();
        std::size_t count = std::min(edges.size(), mostEdges);
        GraphGeometry around = layOut(std::span(edges).first(count));
        while (m_room && count > 0 && around.size.expandedTo(m_room.value_or(QSizeF())) != m_room) {
            around = layOut(std::span(edges).first(--count));
        }
        setGeometry(std::move(around));
        if (m_room && count < edges.size()) {
            m_note = Text::tr("One of %1 states, %2 of %3 edges:", graph().nodes.size(), count, edges.size());
        } else if (m_room) {
            m_note = Text::tr("Around one of %1 states:", graph().nodes.size());
        } else if (edges.empty()) {
            m_note = Text::tr("One of %1 states, with no transitions so far.", graph().nodes.size());
        } else {
            m_note =
                Text::sentences({Text::tr("One of %1 states, with %2 of its %3 transitions.", graph().nodes.size(),
                                          count, edges.size()),
                                 m_clicks == Clicks::Followed ? Text::tr("Click a neighbour to go there.") : Text()});
        }
    }

    /// In case there are too many to show: first those that this step is about, and then those that leave.
    [[nodiscard]] std::vector<EdgeId> edgesOfCentre() const {
        std::vector<EdgeId> edges;
        for (const EdgeId id : graph().edges.ids()) {
            const Graph::Edge& edge = graph().edges[id];
            // On a slide it stays at the left, unless the step is about how it is reached.
            const bool arrives = edge.to == m_centre && (!m_room || marking(Place::of(id)) != Marking::None);
            if ((edge.from == m_centre || arrives) && edge.lifetime.covers(now())) {
                edges.push_back(id);
            }
        }
        std::ranges::stable_sort(edges, {}, [this](EdgeId id) {
            return std::pair(marking(Place::of(id)) == Marking::None, graph().edges[id].from != m_centre);
        });
        return edges;
    }

    [[nodiscard]] GraphGeometry layOut(std::span<const EdgeId> edges) const {
        constexpr qreal widestNeighbour = 190;
        GraphSizes sizes;
        const qreal linesInRoom = (m_room.value_or(QSizeF(0, 1000)).height() / GraphMeasures::lineHeight) - 3;
        sizes.nodes[m_centre] = measures().measure(
            m_centre, static_cast<std::size_t>(std::clamp<qreal>(linesInRoom, 2, GraphMeasures::mostLines)));
        for (const EdgeId id : edges) {
            const Graph::Edge& edge = graph().edges[id];
            const NodeId other = edge.from == m_centre ? edge.to : edge.from;
            GraphSizes::Node neighbour = measures().measure(other, m_room ? 0 : 2);
            neighbour.size.setWidth(std::min(neighbour.size.width(), widestNeighbour));
            sizes.nodes.try_emplace(other, neighbour);
            sizes.edges[id] = measures().measure(id);
        }
        GraphGeometry around = layOutAround(m_centre, sizes);
        around.translate({0, TextRenderer::lineHeight});
        around.size.rheight() += TextRenderer::lineHeight;
        return around;
    }

    Confinement m_room;
    Clicks m_clicks;
    NodeId m_centre{0};
    Text m_note;
};

} // namespace

Text insetNote(const Graph& graph, bool isAlone) {
    return isAlone ? Text::tr("One of %1 states:", graph.nodes.size()) : Text::tr("In full:");
}

Text omissionNote(const GraphMeasures& outline) {
    return outline.isSkeleton() && outline.hasTags() ? Text::tr("Not all edges are drawn.") : Text();
}

std::unique_ptr<Figure> makeOutlineFigure(std::shared_ptr<const GraphMeasures> outline,
                                          const std::shared_ptr<const GraphGeometry>& geometry,
                                          std::shared_ptr<const GraphMeasures> full, const QRectF& inset) {
    return std::make_unique<OutlineFigure>(std::move(outline), geometry, std::move(full), inset);
}

std::unique_ptr<Figure> makeNeighbourhoodFigure(std::shared_ptr<const GraphMeasures> measures, Confinement room,
                                                Clicks clicks) {
    return std::make_unique<NeighbourhoodFigure>(std::move(measures), room, clicks);
}

} // namespace derivo::widgets
