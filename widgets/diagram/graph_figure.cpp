#include "widgets/diagram/graph_figure.h"

#include "widgets/diagram/graph_painter.h"

namespace derivo::widgets {

using namespace lessons;

GraphFigure::GraphFigure(std::shared_ptr<const GraphMeasures> measures, std::shared_ptr<const GraphGeometry> geometry)
    : Figure(measures->renderer()), m_measures(std::move(measures)), m_geometry(std::move(geometry)) {}

std::unique_ptr<Figure> GraphFigure::rearranged(const Arrangement& arrangement) const {
    return std::make_unique<GraphFigure>(
        m_measures, std::make_shared<const GraphGeometry>(layOutAsDrawn(arrangement, m_measures->measureAll())));
}

/// Nothing leads the eye from a tag to its target, so the target is lit with it.
Highlights GraphFigure::litPlaces() const {
    Highlights lit = highlights();
    if (m_hovered.isValid()) {
        lit.read.insert(Place::of(m_hovered));
    }
    std::vector<Place> marked(lit.read.begin(), lit.read.end());
    marked.insert(marked.end(), lit.changed.begin(), lit.changed.end());
    for (const Place place : marked) {
        if (place.part == Place::edge && m_measures->hasTags() && !m_geometry->edges.contains(EdgeId(place.element))) {
            lit.read.insert(Place::of(graph().edges[EdgeId(place.element)].to));
        }
    }
    return lit;
}

void GraphFigure::paint(QPainter& painter, const QRectF& visible) const {
    const QRectF shown = visible.marginsAdded(contexts());
    const Highlights lit = litPlaces();
    const GraphPainter parts(*m_measures, lit);
    // Marked edges come last, since edges may share a stretch.
    for (const bool isMarked : {false, true}) {
        for (const auto& [id, shape] : m_geometry->edges) {
            if (graph().edges[id].lifetime.covers(now()) && (marking(Place::of(id)) != Marking::None) == isMarked &&
                shape.spline.boundingRect().united(shape.label).intersects(shown)) {
                parts.paint(painter, id, shape);
            }
        }
    }
    for (const auto& [id, box] : m_geometry->nodes) {
        if (graph().nodes[id].lifetime.covers(now()) && box.intersects(shown)) {
            parts.paintStartArrow(painter, id, m_geometry->startArrowOf(id, isRound(graph())));
            parts.paint(painter, id, box);
        }
    }
}

std::optional<Place> GraphFigure::focus() const {
    return graph().nodes.empty() ? std::nullopt : std::optional(Figure::focus().value_or(Place::of(NodeId(0))));
}

NodeId GraphFigure::nodeInPlay() const {
    // A step that makes a successor is about the state that it comes from.
    const bool changesNothing = highlights().changed.empty();
    const std::set<Place>& places = changesNothing ? highlights().read : highlights().changed;
    if (const auto edge = std::ranges::find(places, Place::edge, &Place::part); edge != places.end()) {
        return graph().edges[EdgeId(edge->element)].from;
    }
    return NodeId(highlights().focus.value_or(Place::of(NodeId(0))).element);
}

QRectF GraphFigure::rectOf(Place place) const {
    const bool isEdge = place.part == Place::edge;
    if (const auto edge = m_geometry->edges.find(EdgeId(place.element)); isEdge && edge != m_geometry->edges.end()) {
        return edge->second.label;
    }
    const auto node =
        m_geometry->nodes.find(isEdge ? graph().edges[EdgeId(place.element)].from : NodeId(place.element));
    if (node == m_geometry->nodes.end()) {
        return {};
    }
    const auto& [id, box] = *node;
    if (isEdge) {
        return m_measures->tagsOf(id, box, now())[EdgeId(place.element)].box;
    }
    if (place.part == Place::whole) {
        return box;
    }
    return place.part < m_measures->linesIn(id, box) ? GraphMeasures::lineBox(box, place.part) : QRectF();
}

GraphGeometry GraphFigure::graphGeometry() const {
    GraphGeometry shown = *m_geometry;
    std::erase_if(shown.nodes,
                  [this](const auto& entry) { return !graph().nodes[entry.first].lifetime.covers(now()); });
    std::erase_if(shown.edges,
                  [this](const auto& entry) { return !graph().edges[entry.first].lifetime.covers(now()); });
    for (const auto& [id, box] : shown.nodes) {
        shown.tags.merge(m_measures->tagsOf(id, box, now()));
        shown.lines[id] = {m_measures->linesIn(id, box), m_measures->lineCount(id)};
    }
    return shown;
}

NodeId GraphFigure::nodeAt(QPointF point) const {
    for (const auto& [id, box] : m_geometry->nodes) {
        if (graph().nodes[id].lifetime.covers(now()) && box.contains(point)) {
            return id;
        }
    }
    return {};
}

EdgeId GraphFigure::tagAt(QPointF point) const {
    if (const NodeId node = nodeAt(point); node.isValid()) {
        for (const auto& [edge, tag] : m_measures->tagsOf(node, m_geometry->nodes.at(node), now())) {
            if (tag.box.contains(point)) {
                return edge;
            }
        }
    }
    return {};
}

StepId GraphFigure::stepAt(QPointF point, const QRectF& /*visible*/) const {
    if (const NodeId id = nodeAt(point); id.isValid()) {
        const Graph::Node& node = graph().nodes[id];
        for (std::size_t i = 0; i < node.lines.size(); ++i) {
            if (rectOf(Place::of(id, i)).contains(point)) {
                return node.lines[i].text.versionAt(now()).from;
            }
        }
        return node.title.versionAt(now()).from;
    }
    for (const auto& [id, shape] : m_geometry->edges) {
        if (graph().edges[id].lifetime.covers(now()) && shape.label.contains(point)) {
            return graph().edges[id].lifetime.from;
        }
    }
    return {};
}

std::optional<Place> GraphFigure::placeAt(QPointF point, const QRectF& /*visible*/) const {
    if (const NodeId id = nodeAt(point); id.isValid()) {
        return Place::of(id);
    }
    QPainterPathStroker nearby;
    nearby.setWidth(10);
    for (const auto& [id, shape] : m_geometry->edges) {
        if (graph().edges[id].lifetime.covers(now()) &&
            (shape.label.contains(point) || nearby.createStroke(GraphPainter::pathOf(shape)).contains(point))) {
            return Place::of(id);
        }
    }
    return {};
}

std::optional<Place> GraphFigure::destinationAt(QPointF point) const {
    const EdgeId tag = tagAt(point);
    return tag.isValid() ? std::optional(Place::of(graph().edges[tag].to)) : std::nullopt;
}

bool GraphFigure::hover(std::optional<QPointF> point) {
    const EdgeId tag = point ? tagAt(*point) : EdgeId();
    return std::exchange(m_hovered, tag) != tag;
}

} // namespace derivo::widgets
