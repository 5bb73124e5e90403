#include "tests/support/pictures/faults.h"

#include "tests/support/namespaces.h"
#include "widgets/export/tabulation.h"
#include "widgets/painting/language.h"

#include <QPainterPath>

#include <cmath>

namespace derivo::testing {
namespace {

QPolygonF pointsAlong(const GraphGeometry::Edge& edge) {
    QPainterPath path(edge.spline.front());
    for (qsizetype i = 1; i + 2 < edge.spline.size(); i += 3) {
        path.cubicTo(edge.spline[i], edge.spline[i + 1], edge.spline[i + 2]);
    }
    path.lineTo(edge.tip);
    const QPolygonF corners = path.toSubpathPolygons().value(0);
    QPolygonF points;
    for (qsizetype i = 1; i < corners.size(); ++i) {
        const QLineF line(corners[i - 1], corners[i]);
        const int count = static_cast<int>(line.length() / 2) + 1;
        for (int part = 0; part < count; ++part) {
            points << line.pointAt(static_cast<qreal>(part) / count);
        }
    }
    return points;
}

qreal distanceFrom(QPointF from, const QPolygonF& points) {
    qreal least = std::numeric_limits<qreal>::max();
    for (const QPointF point : points) {
        least = std::min(least, QPointF::dotProduct(point - from, point - from));
    }
    return std::sqrt(least);
}

bool isWithin(QPointF point, const QRectF& node, bool isRound) {
    const QRectF inner = node.adjusted(2, 2, -2, -2);
    const QPointF offset = point - inner.center();
    return isRound ? std::hypot(offset.x() / inner.width(), offset.y() / inner.height()) < 0.5 : inner.contains(point);
}

QString nameOf(const Graph& graph, NodeId id) {
    return toQString(graph.nodes[id].title.at(StepId()));
}

QStringList nodeFaults(const GraphGeometry& geometry, const Graph& graph) {
    QStringList faults;
    std::set<qreal> diameters;
    for (const auto& [id, box] : geometry.nodes) {
        for (const auto& [other, otherBox] : geometry.nodes) {
            if (id < other && box.intersects(otherBox)) {
                faults << "the nodes " + nameOf(graph, id) + " and " + nameOf(graph, other) + " overlap";
            }
        }
        if (graph.nodes[id].lines.empty() && nameOf(graph, id).size() <= 4) {
            diameters.insert({std::round(box.width()), std::round(box.height())});
        }
    }
    if (diameters.size() > 1) {
        faults << "the states are not circles of one size";
    }
    return faults;
}

QStringList labelFaults(const GraphGeometry& geometry, EdgeId id, const std::map<EdgeId, QPolygonF>& traces,
                        bool isRound) {
    const QRectF label = geometry.edges.at(id).label;
    const QRectF ink = label.adjusted(3, 4, -3, -4);
    const qreal own = distanceFrom(label.center(), traces.at(id));
    QStringList faults;
    if (own > (std::hypot(label.width(), label.height()) / 2) + 8) {
        faults << "has a label that floats loose";
    }
    for (const auto& [other, trace] : traces) {
        if (other != id && (distanceFrom(label.center(), trace) <= own ||
                            std::ranges::any_of(trace, [&](QPointF point) { return ink.contains(point); }))) {
            faults << "has a label that is as near to another edge";
        }
    }
    for (const auto& [node, box] : geometry.nodes) {
        const auto isOnNode = [&, outline = box](QPointF point) { return isWithin(point, outline, isRound); };
        if (std::ranges::any_of(QPolygonF(ink) << ink.center(), isOnNode)) {
            faults << "has its label on a node";
        }
    }
    return faults;
}

QPolygonF pointsAlong(const Annotations::Arrow& arrow) {
    const auto [from, first, second, tip] = arrow.curve;
    return pointsAlong(GraphGeometry::Edge{QPolygonF({from, first, second, tip}), tip, {}});
}

bool doCross(const QPolygonF& one, const QPolygonF& other) {
    for (qsizetype i = 1; i < one.size(); ++i) {
        for (qsizetype j = 1; j < other.size(); ++j) {
            if (QLineF(one[i - 1], one[i]).intersects({other[j - 1], other[j]}) == QLineF::BoundedIntersection) {
                return true;
            }
        }
    }
    return false;
}

bool existsAt(const Pane& pane, Place place, StepId step) {
    if (const auto* table = std::get_if<Table>(&pane.content)) {
        const ColumnId column(place.part);
        return table->rows[RowId(place.element)].lifetime.covers(step) &&
               !(column.isValid() && table->columns[column].isOptional);
    }
    if (const auto* graph = std::get_if<Graph>(&pane.content)) {
        return (place.part == Place::edge ? graph->edges[EdgeId(place.element)].lifetime
                                          : graph->nodes[NodeId(place.element)].lifetime)
            .covers(step);
    }
    const auto* stack = std::get_if<Stack>(&pane.content);
    return stack == nullptr || stack->top.at(step) == NodeId(place.element);
}

bool hasEllipsis(const Pane& pane, const Highlights& highlights) {
    return std::ranges::any_of(tabulate(pane, highlights).rows, [](const std::vector<Tabulation::Cell>& row) {
        return std::ranges::any_of(
            row, [](const Tabulation::Cell& cell) { return toQString(Text::join(cell.lines)).contains(u'…'); });
    });
}

} // namespace

QStringList textFaults(const std::vector<Inscription>& inscriptions, const QRectF& area, qreal leastSize) {
    QStringList faults;
    for (auto one = inscriptions.begin(); one != inscriptions.end(); ++one) {
        if (!area.adjusted(-1.5, -1.5, 1.5, 1.5).contains(one->box)) {
            faults << "“" + one->text + "” is cut off";
        }
        if (one->size < leastSize - 0.05) {
            faults << QString("“%1” has the size %2").arg(one->text).arg(one->size);
        }
        // The boxes of neighbouring letters overlap a little, above all in italics.
        const qreal touching = one->size / 5;
        for (auto other = inscriptions.begin(); other != one; ++other) {
            if (const QRectF both = one->box & other->box; both.width() > touching && both.height() > touching) {
                faults << "“" + one->text + "” lies on “" + other->text + "”";
            }
        }
    }
    return faults;
}

QStringList graphFaults(const GraphGeometry& geometry, const Graph& graph) {
    QStringList faults = nodeFaults(geometry, graph);
    const bool isRound = !graph.nodes.empty() && graph.nodes[NodeId(0)].lines.empty();
    std::map<EdgeId, QPolygonF> traces;
    for (const auto& entry : geometry.edges) {
        traces[entry.first] = pointsAlong(entry.second);
    }
    for (const auto& [id, trace] : traces) {
        QStringList own = labelFaults(geometry, id, traces, isRound);
        for (const auto& [node, box] : geometry.nodes) {
            if (std::ranges::any_of(trace,
                                    [&, outline = box](QPointF point) { return isWithin(point, outline, isRound); })) {
                own << "runs through " + nameOf(graph, node);
            }
        }
        for (const QString& fault : std::as_const(own)) {
            faults << QString("the edge from %1 to %2 %3")
                          .arg(nameOf(graph, graph.edges[id].from), nameOf(graph, graph.edges[id].to), fault);
        }
    }
    return faults;
}

QStringList annotationFaults(const std::vector<LabelledBox>& nodes, const Annotations& annotations,
                             const QRectF& area) {
    std::vector<std::pair<QRectF, QString>> boxes;
    std::vector<QPolygonF> lines;
    for (const LabelledBox& node : nodes) {
        boxes.emplace_back(node.box, toQString(node.label));
        if (const std::optional<std::size_t> parent = node.parent) {
            const QPointF from(nodes[*parent].box.center().x(), nodes[*parent].box.bottom());
            const QPointF to(node.box.center().x(), node.box.top());
            lines.push_back(pointsAlong(Annotations::Arrow{{}, {from, from, to, to}}));
        }
    }
    std::ranges::transform(annotations.notes, std::back_inserter(boxes),
                           [](const Annotations::Note& note) { return std::pair(note.box, toQString(note.text)); });
    std::ranges::transform(annotations.arrows, std::back_inserter(lines),
                           [](const Annotations::Arrow& arrow) { return pointsAlong(arrow); });
    QStringList faults;
    for (auto one = boxes.begin(); one != boxes.end(); ++one) {
        const QRectF inner = one->first.adjusted(1, 1, -1, -1);
        if (std::any_of(boxes.begin(), one, [&](const auto& other) { return other.first.intersects(inner); })) {
            faults << "“" + one->second + "” lies on another box";
        }
        if (std::ranges::any_of(lines, [&](const QPolygonF& line) {
                return line.boundingRect().adjusted(-1, -1, 1, 1).intersects(inner) &&
                       std::ranges::any_of(line, [&](QPointF point) { return inner.contains(point); });
            })) {
            faults << "a line runs through “" + one->second + "”";
        }
    }
    if (std::ranges::any_of(lines, [&](const QPolygonF& line) { return (area | line.boundingRect()) != area; })) {
        faults << "a line is cut off";
    }
    return faults;
}

std::size_t arrowCrossings(const Annotations& annotations) {
    std::vector<QPolygonF> lines;
    std::size_t count = 0;
    for (const Annotations::Arrow& arrow : annotations.arrows) {
        const QPolygonF line = pointsAlong(arrow);
        const QRectF around = line.boundingRect().adjusted(-1, -1, 1, 1);
        count += static_cast<std::size_t>(std::ranges::count_if(lines, [&](const QPolygonF& other) {
            return around.intersects(other.boundingRect().adjusted(-1, -1, 1, 1)) && doCross(line, other);
        }));
        lines.push_back(line);
    }
    return count;
}

QStringList figureFaults(const Figure& figure, const Pane& pane, bool isWhole) {
    const QRectF area({0, 0}, figure.size());
    InkRecorder recorder;
    QPainter painter(&recorder);
    figure.paint(painter, area);
    painter.end();
    QStringList faults = textFaults(recorder.inscriptions(), area, TextRenderer::textSize);
    if (isWhole &&
        std::ranges::any_of(recorder.inscriptions(),
                            [](const Inscription& each) { return each.text.contains(u'…'); }) &&
        !hasEllipsis(pane, figure.highlights())) {
        faults << "some text is cut short";
    }
    if (const auto* graph = std::get_if<Graph>(&pane.content)) {
        faults << graphFaults(figure.graphGeometry(), *graph);
    }
    if (const Annotations annotations = figure.fittings().annotations; !annotations.notes.empty()) {
        faults << annotationFaults(figure.labelledBoxes(), annotations, area);
    }
    return faults;
}

QStringList marksOutOfView(const Figure& figure, const Pane& pane, const QRectF& visible) {
    std::set<Place> marked = figure.highlights().changed;
    marked.insert(figure.highlights().read.begin(), figure.highlights().read.end());
    QStringList faults;
    for (const Place place : marked) {
        const QRectF box = figure.rectOf(place);
        if (existsAt(pane, place, figure.highlights().moment.last) &&
            (box.isNull() || !visible.adjusted(-2, -2, 2, 2).contains(box))) {
            faults << "a mark is out of view";
        }
    }
    return faults;
}

} // namespace derivo::testing
