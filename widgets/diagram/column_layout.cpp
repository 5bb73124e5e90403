// Lays a tree of boxes out in columns, with square edges that run only in the gaps between them. A long tree is cut
// into bands, and each runs back under the one before.
//
// Graphviz is not asked for this: dot prefers straight edges to a low picture, and cannot turn a chain.
#include "widgets/diagram/column_plan.h"
#include "widgets/diagram/graph_layouts.h"

#include <QTransform>

#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// An edge that must bend anyway enters a node at its title.
constexpr qreal middleOfTitle = 11;
constexpr qreal stubLength = 9;
constexpr qreal laneSpacing = 7;

qreal runBefore(const Column& column) {
    return std::max(column.labelWidth + 5, 21.0);
}

qreal exitOf(const Column& before, const ColumnSlot& slot) {
    return before.places[slot.source].top + slot.port;
}

/// Level with `from` if that is on the node, and leaves room for the label of the node below.
qreal entryOf(const ColumnSlot& slot, std::optional<qreal> from = {}) {
    constexpr qreal labelRoom = 21;
    if (!slot.isNode()) {
        return slot.top + (slot.height / 2);
    }
    const bool isLevel = from && *from >= slot.top + 6 && *from <= slot.top + slot.height - labelRoom;
    return isLevel ? *from : slot.top + middleOfTitle;
}

/// Puts the slots as near to the wanted tops as their order and `height` allow, by pooling adjacent violators.
void settle(Column& column, const std::vector<qreal>& wanted, qreal height) {
    struct Pool {
        qreal sum;
        std::size_t count;
        [[nodiscard]] qreal mean() const { return sum / static_cast<qreal>(count); }
    };
    std::vector<Pool> pools;
    qreal packed = 0;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        column.places[i].top = std::exchange(packed, packed + column.places[i].height + Column::slotGap);
        Pool pool{wanted[i] - column.places[i].top, 1};
        for (; !pools.empty() && pools.back().mean() >= pool.mean(); pools.pop_back()) {
            pool = {pool.sum + pools.back().sum, pool.count + pools.back().count};
        }
        pools.push_back(pool);
    }
    const qreal slack = std::max(0.0, height - column.height());
    auto slot = column.places.begin();
    for (const Pool& pool : pools) {
        for (std::size_t i = 0; i < pool.count; ++i) {
            slot++->top += std::clamp(pool.mean(), 0.0, slack);
        }
    }
}

void followSources(Column& column, const Column& before, qreal height) {
    std::vector<qreal> wanted;
    std::ranges::transform(column.places, std::back_inserter(wanted),
                           [&](const ColumnSlot& slot) { return slot.top + exitOf(before, slot) - entryOf(slot); });
    settle(column, wanted, height);
}

void followTargets(Column& column, const Column& after, qreal height) {
    std::vector<qreal> wanted(column.places.size());
    std::ranges::transform(column.places, wanted.begin(), &ColumnSlot::top);
    std::vector<qreal> counts(wanted.size(), 0);
    for (const ColumnSlot& slot : after.places) {
        wanted[slot.source] += (entryOf(slot) - slot.port - wanted[slot.source]) / ++counts[slot.source];
    }
    settle(column, wanted, height);
}

/// No column reaches beyond the tallest.
void alignColumns(std::span<Column> band) {
    const qreal height = std::ranges::max_element(band, {}, &Column::height)->height();
    for (Column& column : band) {
        settle(column, std::vector<qreal>(column.places.size(), (height - column.height()) / 2), height);
    }
    for (int sweep = 0; sweep < 2; ++sweep) {
        for (std::size_t i = band.size() - 1; i > 0; --i) {
            followTargets(band[i - 1], band[i], height);
        }
        for (std::size_t i = 1; i < band.size(); ++i) {
            followSources(band[i], band[i - 1], height);
        }
    }
}

/// For edges from and to these heights, in order: an edge's lane lies beyond those of the edges whose start it passes.
std::vector<std::size_t> lanesOf(const std::vector<std::pair<qreal, qreal>>& spans) {
    constexpr qreal closeness = 5;
    std::vector<std::size_t> lanes(spans.size(), 0);
    const auto pass = [&](std::size_t edge, std::size_t neighbour, qreal downwards) {
        const auto [from, to] = spans[edge];
        const auto [otherFrom, otherTo] = spans[neighbour];
        if ((to - from) * downwards > 0 && (otherTo - otherFrom) * downwards > 0 &&
            (otherFrom - to) * downwards < closeness) {
            lanes[edge] = lanes[neighbour] + (from == otherFrom ? 0 : 1);
        }
    };
    for (std::size_t i = 1; i < spans.size(); ++i) {
        pass(i, i - 1, -1);
        pass(spans.size() - 1 - i, spans.size() - i, 1);
    }
    return lanes;
}

/// Rounds the corners, and stops short of the last point by an arrow's head.
QPolygonF splineThrough(const QPolygonF& route) {
    constexpr qreal cornerRadius = 7;
    QPolygonF corners({route.front()});
    for (qsizetype i = 1; i + 1 < route.size(); ++i) {
        const QPointF across = route[i + 1] - corners.back();
        if (std::abs(across.x()) > 0.1 && std::abs(across.y()) > 0.1) {
            corners << route[i];
        }
    }
    corners << route.back() - QPointF(route.back().x() > corners.back().x() ? arrowHeadLength : -arrowHeadLength, 0);
    QPolygonF spline({corners.front()});
    const auto lineTo = [&](QPointF point) {
        const QPointF from = spline.back();
        spline << ((2 * from) + point) / 3 << (from + (2 * point)) / 3 << point;
    };
    const auto towards = [&](QPointF corner, QPointF other) {
        const qreal length = std::max((other - corner).manhattanLength(), 0.01);
        return corner + ((other - corner) * std::min(0.5, cornerRadius / length));
    };
    for (qsizetype i = 1; i + 1 < corners.size(); ++i) {
        lineTo(towards(corners[i], corners[i - 1]));
        spline << corners[i] << corners[i] << towards(corners[i], corners[i + 1]);
    }
    lineTo(corners.back());
    return spline;
}

/// One band, running to the right from 0, or all the bands so far in their places.
struct Drawing {
    std::map<NodeId, QRectF> nodes;
    std::map<EdgeId, QPolygonF> routes;
    std::map<EdgeId, QRectF> labels;
    /// What another band must keep clear of.
    std::vector<QRectF> obstacles;
    qreal end = 0;

    void addRoute(EdgeId edge, const QPolygonF& points) {
        routes[edge] << points;
        obstacles.push_back(points.boundingRect().adjusted(0, -2, 0, 2));
    }

    void add(const Drawing& band, const QTransform& move) {
        for (const auto& [id, box] : band.nodes) {
            nodes[id] = move.mapRect(box);
        }
        for (const auto& [id, route] : band.routes) {
            routes[id] << move.map(route);
        }
        for (const auto& [id, box] : band.labels) {
            labels[id] = move.mapRect(box);
        }
        for (const QRectF& box : band.obstacles) {
            obstacles.push_back(move.mapRect(box));
        }
    }
};

class BandDrawer {
public:
    BandDrawer(std::span<const Column> band, const GraphSizes& sizes) : m_sizes(sizes) {
        for (std::size_t i = 0; i < band.size(); ++i) {
            const std::vector<qreal> entries = i == 0 ? enterBand(band[i]) : crossGap(band[i - 1], band[i]);
            drawColumn(band[i], entries);
        }
    }

    Drawing drawing;

private:
    /// Each returns the heights at which the edges enter the column's slots.
    std::vector<qreal> enterBand(const Column& column) {
        std::vector<qreal> entries;
        for (const ColumnSlot& slot : column.places) {
            entries.push_back(entryOf(slot));
            if (slot.edge.isValid()) {
                drawing.addRoute(slot.edge, QPolygonF() << QPointF(0, entries.back())
                                                        << QPointF(runBefore(column), entries.back()));
            }
        }
        drawing.end = runBefore(column);
        return entries;
    }

    std::vector<qreal> crossGap(const Column& before, const Column& column) {
        std::vector<std::pair<qreal, qreal>> spans;
        spans.reserve(column.places.size());
        for (const ColumnSlot& slot : column.places) {
            spans.emplace_back(exitOf(before, slot), entryOf(slot, exitOf(before, slot)));
        }
        const std::vector<std::size_t> lanes = lanesOf(spans);
        const qreal start = drawing.end;
        const auto xOf = [&](std::size_t lane) {
            return start + stubLength + (laneSpacing * static_cast<qreal>(lane));
        };
        drawing.end = xOf(std::ranges::max(lanes)) + 3 + runBefore(column);
        std::vector<qreal> entries;
        for (std::size_t i = 0; i < spans.size(); ++i) {
            const auto [from, to] = spans[i];
            drawing.addRoute(column.places[i].edge,
                             QPolygonF({{start, from}, {xOf(lanes[i]), from}, {xOf(lanes[i]), to}, {drawing.end, to}}));
            entries.push_back(to);
        }
        return entries;
    }

    void drawColumn(const Column& column, const std::vector<qreal>& entries) {
        const qreal left = std::exchange(drawing.end, drawing.end + column.width);
        for (std::size_t i = 0; i < entries.size(); ++i) {
            const ColumnSlot& slot = column.places[i];
            const QRectF box(left, slot.top, column.width, slot.height);
            drawing.obstacles.push_back(box);
            if (slot.isNode()) {
                drawing.nodes[slot.node] = {box.topLeft(),
                                            QSizeF(box.width(), m_sizes.nodes.at(slot.node).size.height())};
            }
            if (slot.isNode() && slot.edge.isValid()) {
                const QSizeF size = m_sizes.edges.at(slot.edge).label;
                const QPointF corner(left - size.width() - 4, entries[i] - size.height() - 2.5);
                drawing.obstacles.push_back(drawing.labels[slot.edge] = {corner, size});
            }
        }
    }

    const GraphSizes& m_sizes;
};

/// How far down the band must go to clear all that is there.
qreal clearanceOf(const Drawing& band, const QTransform& move, const Drawing& above) {
    constexpr qreal bandGap = 10;
    qreal drop = std::numeric_limits<qreal>::lowest();
    for (const QRectF& own : band.obstacles) {
        const QRectF box = move.mapRect(own).adjusted(-bandGap, 0, bandGap, 0);
        for (const QRectF& other : above.obstacles) {
            drop = box.left() < other.right() && other.left() < box.right()
                       ? std::max(drop, other.bottom() + bandGap - box.top())
                       : drop;
        }
    }
    return drop;
}

GraphGeometry drawBands(std::vector<Column> columns, std::set<std::size_t> turns, const GraphSizes& sizes) {
    Drawing whole;
    QTransform move;
    turns.insert(columns.size());
    std::size_t first = 0;
    for (const std::size_t end : turns) {
        const std::span<Column> band = std::span(columns).subspan(first, end - first);
        alignColumns(band);
        const Drawing drawing = BandDrawer(band, sizes).drawing;
        if (first > 0) {
            const QTransform before = move;
            const QTransform back(-before.m11(), 0, 0, 1, before.map(QPointF(whole.end + stubLength, 0)).x(), 0);
            const std::vector<ColumnSlot>& turning = band.front().places;
            for (std::size_t i = 0; i < turning.size(); ++i) {
                const qreal y = exitOf(columns[first - 1], turning[i]);
                const qreal lane = whole.end + stubLength + 3 + (laneSpacing * static_cast<qreal>(i));
                whole.addRoute(turning[i].edge, before.map(QPolygonF() << QPointF(whole.end, y) << QPointF(lane, y)));
            }
            move = back * QTransform::fromTranslate(0, clearanceOf(drawing, back, whole));
            for (const ColumnSlot& slot : turning) {
                const QPointF corner = whole.routes.at(slot.edge).back();
                whole.addRoute(slot.edge, QPolygonF() << corner << QPointF(corner.x(), entryOf(slot) + move.dy()));
            }
        }
        whole.add(drawing, move);
        whole.end = drawing.end;
        first = end;
    }
    GraphGeometry geometry{{}, std::move(whole.nodes), {}};
    for (const auto& [id, route] : whole.routes) {
        geometry.edges[id] = {splineThrough(route), route.back(), whole.labels.at(id)};
    }
    geometry.frame(sizes);
    return geometry;
}

/// For each width at which some band would be full, the columns before which the bands turn.
std::set<std::set<std::size_t>> turnsToTry(const std::vector<Column>& columns) {
    constexpr std::size_t mostTurns = 4;
    std::vector<qreal> edges{0};
    for (const Column& column : columns) {
        edges.push_back(edges.back() + column.width + runBefore(column) + (2 * stubLength));
    }
    std::set<std::set<std::size_t>> choices;
    for (std::size_t first = 0; first < columns.size(); ++first) {
        for (std::size_t end = first + 2; end <= columns.size(); ++end) {
            std::set<std::size_t> turns;
            for (std::size_t start = 0, i = 1; i < columns.size(); ++i) {
                if (edges[i + 1] - edges[start] > edges[end] - edges[first] + 0.1) {
                    turns.insert(start = i);
                }
            }
            if (!turns.empty() && turns.size() <= mostTurns) {
                choices.insert(std::move(turns));
            }
        }
    }
    return choices;
}

} // namespace

std::vector<ColumnLayout> layOutInColumns(const GraphSizes& sizes) {
    // No room shows more than this whole, whatever their shape.
    constexpr std::size_t mostNodesReshaped = 48;
    const ColumnPlanner planner(sizes);
    if (sizes.nodes.size() > mostNodesReshaped) {
        return {{drawBands(planner.columns({}), {}, sizes)}};
    }
    // Each edge that is longer than it need be makes the picture harder to follow.
    std::multimap<std::size_t, ColumnLayout> byDetours;
    for (const ColumnPlanner::Delays& delays : planner.flattenings()) {
        std::set<std::set<std::size_t>> choices = turnsToTry(planner.columns(delays));
        choices.emplace();
        for (const std::set<std::size_t>& turns : choices) {
            std::vector<Column> columns = planner.columns(delays, turns);
            std::size_t turning = 0;
            for (const std::size_t turn : turns) {
                turning += columns[turn].places.size();
            }
            byDetours.emplace((2 * turning) + delays.size(),
                              ColumnLayout{drawBands(std::move(columns), turns, sizes), turning, delays.size()});
        }
    }
    std::vector<ColumnLayout> layouts;
    for (auto& [detours, layout] : byDetours) {
        const QSizeF size = layout.geometry.size;
        const auto isAsSmall = [&](const ColumnLayout& other) { return other.geometry.size.expandedTo(size) == size; };
        if (std::ranges::none_of(layouts, isAsSmall)) {
            layouts.push_back(std::move(layout));
        }
    }
    return layouts;
}

} // namespace derivo::widgets
