// Cuts a long layout at vertical lines, and puts each band under the one before. Every second band is turned by 180°
// rather than mirrored, so that the edges which pass a cut nest and do not cross.
#include "widgets/diagram/graph_layouts.h"

#include <QTransform>

#include <cmath>

namespace derivo::widgets {
namespace {

constexpr std::size_t mostEdgesCut = 3;
constexpr qreal bandGap = 12;

struct Cut {
    qreal x;
    std::size_t edges;
};

/// Just to the right of each node, where no node or loop is in the way and few edges pass, each of them once.
std::vector<Cut> possibleCuts(const GraphGeometry& geometry, const GraphSizes& sizes) {
    std::vector<QRectF> solids;
    std::vector<QPolygonF> traces;
    std::ranges::transform(geometry.nodes, std::back_inserter(solids), [](const auto& entry) { return entry.second; });
    for (const auto& [id, edge] : geometry.edges) {
        traces.push_back(edge.trace());
        if (sizes.edges.at(id).from == sizes.edges.at(id).to) {
            solids.push_back(traces.back().boundingRect().united(edge.label));
        }
    }
    std::vector<Cut> cuts;
    for (const QRectF& solid : solids) {
        Cut cut{solid.right() + 2, 0};
        bool isClear = std::ranges::none_of(solids, [&](const QRectF& other) {
            return other.left() - arrowHeadLength - 4 < cut.x && cut.x < other.right();
        });
        for (const QPolygonF& trace : traces) {
            std::size_t passes = 0;
            for (qsizetype i = 1; i < trace.size(); ++i) {
                passes += (trace[i - 1].x() < cut.x) != (trace[i].x() < cut.x) ? 1 : 0;
            }
            cut.edges += passes;
            isClear = isClear && passes <= 1;
        }
        if (isClear && cut.edges > 0 && cut.edges <= mostEdgesCut) {
            cuts.push_back(cut);
        }
    }
    return cuts;
}

/// By de Casteljau's construction. The spline must pass x once.
std::pair<QPolygonF, QPolygonF> splitAt(const QPolygonF& spline, qreal x) {
    const bool startsLeft = spline.front().x() < x;
    qsizetype at = 0;
    while (at + 6 < spline.size() && (spline[at + 3].x() < x) == startsLeft) {
        at += 3;
    }
    qreal t = 0.5;
    for (int halving = 2; halving < 14; ++halving) {
        t += std::ldexp((pointOn(spline, at, t).x() < x) == startsLeft ? 1 : -1, -halving);
    }
    const auto between = [t](QPointF a, QPointF b) { return a + ((b - a) * t); };
    const QPointF a = between(spline[at], spline[at + 1]);
    const QPointF b = between(spline[at + 1], spline[at + 2]);
    const QPointF c = between(spline[at + 2], spline[at + 3]);
    const QPointF middle = between(between(a, b), between(b, c));
    return {QPolygonF(spline.mid(0, at + 1)) << a << between(a, b) << middle, QPolygonF({middle, between(b, c), c})
                                                                                  << spline.mid(at + 3)};
}

/// On from `end` as a spline runs there, so that a turn joins it without a kink. It is `distance` to the side whatever
/// the slope, which keeps the turns of one cut nested.
QPointF beyond(QPointF control, QPointF end, qreal distance) {
    constexpr qreal steepest = 0.6;
    const QPointF run = end - control;
    const qreal slope = std::clamp(run.y() / std::max(std::abs(run.x()), 0.001), -steepest, steepest);
    return end + QPointF(distance, slope * std::abs(distance));
}

class Bands {
public:
    Bands(const GraphGeometry& straight, std::vector<qreal> cuts) : m_cuts(std::move(cuts)) {
        std::vector<QRectF> extents(m_cuts.size() + 1);
        for (const auto& [id, box] : straight.nodes) {
            extents[at(box.center())] |= box;
        }
        for (const auto& [id, edge] : straight.edges) {
            extents[at(edge.label.center())] |= edge.label;
            for (const QPointF point : edge.trace()) {
                extents[at(point)] |= centredAt(point, {1, 1});
            }
        }
        qreal top = 0;
        for (std::size_t band = 0; band < extents.size(); ++band) {
            const qreal sign = band % 2 == 0 ? 1 : -1;
            const qreal joint = band == 0 ? 0 : m_cuts[band - 1];
            const qreal left = band == 0 ? 0 : m_moves.back().map(QPointF(joint, 0)).x() - (sign * joint);
            m_moves.emplace_back(sign, 0, 0, sign, left,
                                 top + (sign > 0 ? -extents[band].top() : extents[band].bottom()));
            top += extents[band].height() + bandGap;
        }
    }

    [[nodiscard]] std::size_t at(QPointF point) const {
        return static_cast<std::size_t>(std::ranges::upper_bound(m_cuts, point.x()) - m_cuts.begin());
    }
    [[nodiscard]] QRectF moved(const QRectF& box) const { return m_moves[at(box.center())].mapRect(box); }

    [[nodiscard]] GraphGeometry::Edge moved(const GraphGeometry::Edge& edge) const {
        QPolygonF spline;
        QPolygonF rest = edge.spline;
        const std::size_t last = at(edge.tip);
        for (std::size_t band = at(rest.front()); band != last;) {
            const std::size_t next = band < last ? band + 1 : band - 1;
            const std::size_t upper = std::min(band, next);
            const auto [before, after] = splitAt(rest, m_cuts[upper]);
            spline << m_moves[band].map(before);
            const QPointF from = spline.back();
            const QPointF to = m_moves[next].map(after.front());
            const qreal bulge = (upper % 2 == 0 ? 1 : -1) * (14 + (0.3 * std::abs(to.y() - from.y())));
            spline << beyond(m_moves[band].map(before[before.size() - 2]), from, bulge)
                   << beyond(m_moves[next].map(after[1]), to, bulge);
            rest = after;
            band = next;
        }
        return {spline << m_moves[last].map(rest), m_moves[last].map(edge.tip), moved(edge.label), edge.isLabelOnEdge};
    }

private:
    std::vector<qreal> m_cuts;
    std::vector<QTransform> m_moves;
};

/// Turning has put it under its edge.
void liftLabel(GraphGeometry::Edge& edge) {
    const QPointF centre = edge.label.center();
    const QPointF nearest =
        std::ranges::min(edge.trace(), {}, [&](QPointF point) { return QLineF(point, centre).length(); });
    if (nearest.y() < centre.y()) {
        edge.label.moveCenter((2 * nearest) - centre);
    }
}

GraphGeometry turnedAt(const GraphGeometry& straight, const GraphSizes& sizes, const std::vector<qreal>& cuts) {
    const Bands bands(straight, cuts);
    GraphGeometry turned;
    for (const auto& [id, box] : straight.nodes) {
        turned.nodes[id] = bands.moved(box);
        if (bands.at(box.center()) % 2 == 1) {
            turned.startDirections[id] = {1, 0};
        }
    }
    for (const auto& [id, edge] : straight.edges) {
        GraphGeometry::Edge& own = turned.edges[id] = bands.moved(edge);
        if (bands.at(edge.label.center()) % 2 == 1 && sizes.edges.at(id).from != sizes.edges.at(id).to) {
            liftLabel(own);
        }
    }
    aimStartArrows(turned, sizes);
    placeLabels(turned);
    turned.frame(sizes);
    return turned;
}

/// `edgeCost` is what a further edge to cut is as bad as, in distance from the ideal place.
std::vector<qreal> evenCuts(const std::vector<Cut>& possible, qreal width, std::size_t bands, qreal edgeCost) {
    std::set<qreal> cuts;
    for (std::size_t i = 1; i < bands; ++i) {
        const qreal ideal = width * static_cast<qreal>(i) / static_cast<qreal>(bands);
        const auto cost = [&](const Cut& cut) {
            return std::abs(cut.x - ideal) + (edgeCost * static_cast<qreal>(cut.edges));
        };
        cuts.insert(std::ranges::min(possible, {}, cost).x);
    }
    return {cuts.begin(), cuts.end()};
}

} // namespace

std::vector<TurnedLayout> turnedLayouts(const GraphGeometry& straight, const GraphSizes& sizes) {
    constexpr qreal narrowestBand = 280;
    constexpr std::size_t mostBands = 5;
    constexpr std::size_t mostNodes = 100;

    const qreal width = straight.size.width();
    if (width < 2 * narrowestBand || width < 2.2 * straight.size.height() || straight.nodes.size() > mostNodes) {
        return {};
    }
    const std::vector<Cut> possible = possibleCuts(straight, sizes);
    std::set<std::vector<qreal>> tried;
    std::vector<TurnedLayout> layouts;
    // First between the parts of the automaton, however uneven that is.
    for (const qreal edgeCost : {width, 45.0}) {
        for (std::size_t bands = 2;
             !possible.empty() && bands <= mostBands && width >= narrowestBand * static_cast<qreal>(bands); ++bands) {
            if (const std::vector<qreal> cuts = evenCuts(possible, width, bands, edgeCost); tried.insert(cuts).second) {
                const auto isWide = [&](const Cut& cut) {
                    return cut.edges > 1 && std::ranges::binary_search(cuts, cut.x);
                };
                layouts.push_back({turnedAt(straight, sizes, cuts), std::ranges::any_of(possible, isWide)});
            }
        }
    }
    if (!straight.hasCrossing()) {
        std::erase_if(layouts, [](const TurnedLayout& layout) { return layout.geometry.hasCrossing(); });
    }
    return layouts;
}

} // namespace derivo::widgets
