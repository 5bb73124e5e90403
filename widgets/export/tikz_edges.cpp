#include "widgets/export/tikz_edges.h"

#include "widgets/export/tikz_parts.h"

#include <cmath>
#include <limits>
#include <numeric>

namespace derivo::widgets {
namespace {

/// How far a simpler path, and a label without a shift, may lie from where the figure has them.
constexpr qreal pathSlack = 2;
constexpr qreal labelSlack = 3.5;
constexpr qreal elbowRadius = 4;

/// One operation of a path. A label stands between its two texts.
struct Leg {
    QString operation;
    QString target;
    /// Two points for a line, three for `|-`, and four for a curve.
    QPolygonF points;

    [[nodiscard]] QPointF at(qreal t) const {
        if (points.size() == 4) {
            return pointOn(points, 0, t);
        }
        const qreal along = t * static_cast<qreal>(points.size() - 1);
        const qsizetype first = std::clamp<qsizetype>(static_cast<qsizetype>(along), 0, points.size() - 2);
        return QLineF(points[first], points[first + 1]).pointAt(along - static_cast<qreal>(first));
    }
};

struct Course {
    QString start;
    std::vector<Leg> legs;
    QString options{};
};

qreal gapBetween(QPointF one, QPointF other) {
    return QLineF(one, other).length();
}

/// Angles are TikZ's: in degrees, anticlockwise from the right.
QPointF stepTowards(qreal angle, qreal length) {
    return QLineF::fromPolar(length, angle).p2();
}

qreal angleAt(const TikzEnd& end, QPointF point) {
    return QLineF(end.box.center(), point).angle();
}

QPointF outlineAt(const TikzEnd& end, qreal angle) {
    const QPointF way = stepTowards(angle, 1);
    const qreal across = std::abs(way.x()) / (end.box.width() / 2);
    const qreal down = std::abs(way.y()) / (end.box.height() / 2);
    return end.box.center() + (way / (end.isRound ? std::hypot(across, down) : std::max(across, down)));
}

/// A port that is there, or else the outline at an angle.
TikzEnd::Port portNear(const TikzEnd& end, QPointF point) {
    for (const TikzEnd::Port& port : end.ports) {
        if (std::abs(port.point.y() - point.y()) < 0.3 && std::abs(port.point.x() - point.x()) < 3) {
            return port;
        }
    }
    const qreal angle = angleAt(end, point);
    return {'(' + end.name + '.' + tikzNumber(angle, end.isRound ? 0 : 1) + ')', outlineAt(end, angle)};
}

Leg curveLeg(const QPolygonF& points, const QString& target) {
    return {".. controls +" + tikzPoint(points[1] - points[0]) + " and +" + tikzPoint(points[2] - points[3]) + " ..",
            target, points};
}

/// Points that part a line into equal lengths.
QPolygonF evenlyAlong(const QPolygonF& line) {
    constexpr int parts = 12;
    std::vector<qreal> lengths{0};
    for (qsizetype i = 1; i < line.size(); ++i) {
        lengths.push_back(lengths.back() + std::max(gapBetween(line[i - 1], line[i]), 1e-6));
    }
    QPolygonF points;
    std::size_t next = 1;
    for (int part = 0; part <= parts; ++part) {
        const qreal wanted = lengths.back() * part / parts;
        while (next + 1 < lengths.size() && lengths[next] < wanted) {
            ++next;
        }
        const auto end = static_cast<qsizetype>(next);
        points << QLineF(line[end - 1], line[end])
                      .pointAt((wanted - lengths[next - 1]) / (lengths[next] - lengths[next - 1]));
    }
    return points;
}

class CourseFinder {
public:
    explicit CourseFinder(const TikzEdge& edge) : m_edge(edge), m_wanted(evenlyAlong(edge.shape.trace())) {}

    [[nodiscard]] Course find() const {
        if (Course line = straight(); m_edge.from.name != m_edge.to.name && errorOf(line) < pathSlack) {
            return line;
        }
        if (const QPolygonF route = corners(); !route.isEmpty()) {
            return withElbows(route);
        }
        if (Course arc = bent(); errorOf(arc) < pathSlack) {
            return arc;
        }
        if (spline().size() > 4) {
            // A loose fit can have a kink, which a loop is too small for.
            const qreal slack = m_edge.from.name == m_edge.to.name ? pathSlack : pathSlack / 2;
            if (Course curve = smoothed(); errorOf(curve) < slack) {
                return curve;
            }
        }
        return exact();
    }

private:
    [[nodiscard]] const QPolygonF& spline() const { return m_edge.shape.spline; }

    /// Of a course of one leg.
    [[nodiscard]] qreal errorOf(const Course& course) const { return std::ranges::max(gapsOf(course.legs.front())); }

    /// From points along it to those along the figure's curve.
    [[nodiscard]] std::vector<qreal> gapsOf(Leg drawn) const {
        constexpr int samples = 16;
        const QPointF tip = drawn.points.back();
        // TikZ makes room for an arrow's head by moving the last point alone.
        if (m_edge.hasArrow && drawn.points.size() == 4) {
            drawn.points.back() += stepTowards(QLineF(tip, drawn.points[2]).angle(), arrowHeadLength);
        }
        QPolygonF line;
        for (int i = 0; i <= samples; ++i) {
            line << drawn.at(static_cast<qreal>(i) / samples);
        }
        const QPolygonF points = evenlyAlong(line << tip);
        std::vector<qreal> gaps;
        std::ranges::transform(points, m_wanted, std::back_inserter(gaps), gapBetween);
        return gaps;
    }

    [[nodiscard]] Course straight() const {
        const TikzEnd& from = m_edge.from;
        const TikzEnd& to = m_edge.to;
        if (!from.isRound) {
            const TikzEnd::Port start = portNear(from, spline().front());
            const TikzEnd::Port end = portNear(to, m_edge.shape.tip);
            return {start.coordinate, {{"--", end.coordinate, QPolygonF({start.point, end.point})}}};
        }
        const QPolygonF ends(
            {outlineAt(from, angleAt(from, to.box.center())), outlineAt(to, angleAt(to, from.box.center()))});
        return {'(' + from.name + ')', {{"--", '(' + to.name + ')', ends}}};
    }

    /// As TikZ draws `to[out, in, looseness]`.
    [[nodiscard]] Leg arcOf(qreal out, qreal in, qreal looseness) const {
        constexpr qreal reach = 0.3915;
        const QPointF start = outlineAt(m_edge.from, out);
        const QPointF end = outlineAt(m_edge.to, in);
        const qreal length = reach * looseness * gapBetween(start, end);
        const qreal chord = angleAt(m_edge.from, m_edge.to.box.center());
        const qreal bend = std::remainder(out - chord, 360);
        const bool isEven = m_edge.from.name != m_edge.to.name && m_edge.from.isRound &&
                            std::abs(std::remainder(chord + 180 - bend - in, 360)) < 1.5;
        QString options = isEven ? (bend > 0 ? "bend left=" : "bend right=") + tikzNumber(std::abs(bend))
                                 : "out=" + tikzNumber(out) + ", in=" + tikzNumber(in);
        options += std::abs(looseness - 1) < 0.01 ? QString() : ", looseness=" + tikzNumber(looseness, 1);
        return {"to[" + options + ']', '(' + m_edge.to.name + ')',
                QPolygonF({start, start + stepTowards(out, length), end + stepTowards(in, length), end})};
    }

    [[nodiscard]] Course bent() const {
        const qreal out = std::round(angleAt(m_edge.from, spline().front()));
        const qreal in = std::round(angleAt(m_edge.to, m_edge.shape.tip));
        const auto courseAt = [&](int tenths) {
            return Course{'(' + m_edge.from.name + ')', {arcOf(out, in, tenths / 10.0)}};
        };
        if (Course usual = courseAt(10); errorOf(usual) < pathSlack) {
            return usual;
        }
        int least = 3;
        for (int most = 200; least < most;) {
            const int middle = (least + most) / 2;
            if (errorOf(courseAt(middle)) <= errorOf(courseAt(middle + 1))) {
                most = middle;
            } else {
                least = middle + 1;
            }
        }
        return courseAt(least);
    }

    /// From start to tip, if it runs across and down in turn, and both starts and ends across. Otherwise empty.
    [[nodiscard]] QPolygonF corners() const {
        QPolygonF route({spline().front()});
        for (qsizetype i = 1; i + 2 < spline().size(); i += 3) {
            // The pieces between them are straight.
            if (i % 6 == 4 && spline()[i] == spline()[i + 1]) {
                route << spline()[i];
            }
        }
        route << m_edge.shape.tip;
        for (qsizetype i = 1; i < route.size(); ++i) {
            const QPointF step = route[i] - route[i - 1];
            if (std::abs(i % 2 == 1 ? step.y() : step.x()) > 0.5) {
                return {};
            }
        }
        return route.size() >= 4 && route.size() % 2 == 0 ? route : QPolygonF();
    }

    [[nodiscard]] Course withElbows(const QPolygonF& route) const {
        const TikzEnd::Port start = portNear(m_edge.from, route.front());
        const TikzEnd::Port end = portNear(m_edge.to, route.back());
        Course course{start.coordinate, {}};
        QPointF at = start.point;
        for (qsizetype i = 1; i + 2 < route.size(); ++i) {
            const QPoint step = (route[i] - at).toPoint();
            const QPointF along = i % 2 == 1 ? QPointF(step.x(), 0) : QPointF(0, step.y());
            course.legs.push_back({"--", "++" + tikzPoint(along), QPolygonF({at, at + along})});
            at += along;
        }
        course.legs.push_back({"|-", end.coordinate, QPolygonF({at, {at.x(), end.point.y()}, end.point})});
        // TikZ turns a corner that is rounder than its sides are long into a spike.
        qreal radius = elbowRadius;
        for (qsizetype i = 1; i < route.size(); ++i) {
            radius = std::min(radius, std::floor(gapBetween(route[i - 1], route[i]) / 2));
        }
        course.options = radius < elbowRadius ? ", elbows=" + tikzNumber(radius) : ", elbows";
        return course;
    }

    /// One curve in place of several. Its controls take ever shorter steps while that brings it nearer.
    [[nodiscard]] Course smoothed() const {
        const TikzEnd::Port start = portNear(m_edge.from, spline().front());
        const TikzEnd::Port end = portNear(m_edge.to, m_edge.shape.tip);
        const auto costOf = [this](const QPolygonF& points) {
            const std::vector<qreal> gaps = gapsOf({{}, {}, points});
            return std::inner_product(gaps.begin(), gaps.end(), gaps.begin(), 0.0);
        };
        QPolygonF best({start.point, start.point + ((m_wanted[1] - m_wanted[0]) * 4),
                        end.point + ((*(m_wanted.end() - 2) - m_wanted.back()) * 4), end.point});
        qreal least = costOf(best);
        for (int step = 16, round = 0; step > 0 && round < 30; ++round) {
            const qreal before = least;
            for (int move = 0; move < 8; ++move) {
                QPolygonF tried = best;
                tried[move < 4 ? 1 : 2] += stepTowards(90 * move, step);
                if (const qreal cost = costOf(tried); cost < least) {
                    least = cost;
                    best = tried;
                }
            }
            step = least < before ? step : step / 2;
        }
        return {start.coordinate, {curveLeg(best, end.coordinate)}};
    }

    /// Each point counts from the one before, so that they all move with the first node.
    [[nodiscard]] Course exact() const {
        const TikzEnd::Port start = portNear(m_edge.from, spline().front());
        const TikzEnd::Port end = portNear(m_edge.to, m_edge.shape.tip);
        Course course{start.coordinate, {}};
        QPointF at = start.point;
        for (qsizetype i = 1; i + 2 < spline().size(); i += 3) {
            const bool isLast = i + 3 == spline().size();
            const QPointF next = isLast ? end.point : at + (spline()[i + 2] - at).toPoint();
            const QString target = isLast ? end.coordinate : "++" + tikzPoint(next - at);
            const QLineF chord(at, next);
            const auto isOnChord = [&](QPointF control) {
                return std::abs(QPointF::dotProduct(control - at, stepTowards(chord.angle() + 90, 1))) < 1;
            };
            if (isOnChord(spline()[i]) && isOnChord(spline()[i + 1]) && chord.length() > 1) {
                course.legs.push_back({"--", target, QPolygonF({at, next})});
            } else {
                course.legs.push_back(curveLeg(QPolygonF({at, spline()[i], spline()[i + 1], next}), target));
            }
            at = next;
        }
        return course;
    }

    const TikzEdge& m_edge;
    QPolygonF m_wanted;
};

struct LabelSpot {
    std::size_t leg = 0;
    int percent = 50;
    /// The option that puts it beside the path.
    const char* side = "";
    /// From where TikZ puts it to where the figure has it.
    QPointF miss{};
    qreal cost = std::numeric_limits<qreal>::max();
};

struct LabelSide {
    const char* option;
    /// In halves of the label's width and height.
    QPointF offset;
    qreal cost;
};

/// `auto` takes the corner or side that the path's direction leaves free. It is not offered where that is a close call.
std::vector<LabelSide> sidesAt(const Leg& leg, qreal t) {
    std::vector<LabelSide> sides{
        {"above", {0, -1}, 2}, {"below", {0, 1}, 2}, {"left", {-1, 0}, 2}, {"right", {1, 0}, 2}};
    const QPointF way = stepTowards(QLineF(leg.at(t - 0.004), leg.at(t + 0.004)).angle(), 1);
    const auto isClear = [](qreal part) { return std::abs(part) < 0.025 || std::abs(part) > 0.09; };
    const auto direction = [](qreal part) { return std::abs(part) < 0.05 ? 0 : std::copysign(1, part); };
    if (isClear(way.x()) && isClear(way.y())) {
        const QPointF left(direction(way.y()), -direction(way.x()));
        sides.push_back({"auto", left, 0});
        sides.push_back({"auto, swap", -left, 0});
    }
    return sides;
}

/// Each option that the label would need, a position or a shift, adds to the distance.
qreal costOfMissing(QPointF miss, int percent) {
    const qreal far = gapBetween({}, miss);
    return far + (percent == 50 ? 0 : 1) + (far > labelSlack ? 5 : 0);
}

LabelSpot spotFor(const Course& course, const GraphGeometry::Edge& shape) {
    // As TeX sets it, with narrower letters and the gap that the style keeps round it.
    const QPointF half((0.45 * shape.label.width()) + 2, (shape.label.height() / 2) + 1.5);
    const std::vector<LabelSide> onPath{{"on edge", {}, 0}};
    LabelSpot best;
    for (std::size_t i = 0; i < course.legs.size(); ++i) {
        const Leg& leg = course.legs[i];
        const int stride = gapBetween(leg.points.front(), leg.points.back()) > 120 ? 2 : 5;
        for (int percent = stride; percent < 100; percent += stride) {
            const qreal t = percent / 100.0;
            const bool isCorner = leg.points.size() == 3 && percent == 50;
            for (const LabelSide& side : shape.isLabelOnEdge ? onPath : sidesAt(leg, t)) {
                const QPointF miss =
                    shape.label.center() - leg.at(t) - QPointF(side.offset.x() * half.x(), side.offset.y() * half.y());
                const qreal cost = side.cost + costOfMissing(miss, percent);
                if (cost < best.cost && !isCorner) {
                    best = {i, percent, side.option, miss, cost};
                }
            }
        }
    }
    return best;
}

QString labelNode(const LabelSpot& spot, const QStringList& lines) {
    QStringList options;
    if (spot.percent != 50) {
        options << "pos=" + tikzNumber(spot.percent / 100.0, 2);
    }
    options << spot.side;
    if (gapBetween({}, spot.miss) > labelSlack) {
        options << "shift={" + tikzPoint(spot.miss) + '}';
    }
    if (lines.size() > 1) {
        options << "lines";
    }
    return "node[" + options.join(", ") + "] {" + lines.join("\\\\{}") + "} ";
}

} // namespace

TikzPath tikzPathOf(const TikzEdge& edge) {
    const Course course = CourseFinder(edge).find();
    const LabelSpot spot = spotFor(course, edge.shape);
    const bool hasLabel = !edge.label.join(QString()).isEmpty();
    QString path = course.start;
    for (std::size_t i = 0; i < course.legs.size(); ++i) {
        path += ' ' + course.legs[i].operation + ' ' +
                (hasLabel && i == spot.leg ? labelNode(spot, edge.label) : QString()) + course.legs[i].target;
    }
    return {course.options, path};
}

} // namespace derivo::widgets
