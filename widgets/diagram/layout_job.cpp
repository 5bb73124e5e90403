#include "widgets/diagram/layout_job.h"

#include "widgets/diagram/graph_layouts.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>

#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr int patienceInMilliseconds = 10'000;

/// QByteArray::number ignores the locale, which Graphviz needs: it reads "2,5" as 2.
QByteArray inches(qreal points) {
    return QByteArray::number(points / 72, 'f', 3);
}

QByteArray whole(qreal points) {
    return QByteArray::number(static_cast<int>(std::ceil(points)));
}

QByteArray nameOf(auto id) {
    return QByteArray::number(static_cast<qulonglong>(id.index()));
}

/// dot makes a loop as large as the gap between nodes, which is too small to read in a tight layout. So its label asks
/// for this much more room, and the loop is drawn out into that.
QSizeF loopRoom(const GraphSizes::Edge& edge, DotStyle style) {
    constexpr qreal growth = 10;
    if (edge.from != edge.to || style == DotStyle::Airy) {
        return {0, 0};
    }
    return style == DotStyle::Downwards ? QSizeF(growth, 0) : QSizeF(0, growth);
}

void drawOut(GraphGeometry::Edge& loop, QSizeF room) {
    constexpr qreal widening = 0.08;
    const QPointF outwards(room.width(), -room.height());
    const QPointF middle = (loop.spline.front() + loop.tip) / 2;
    for (qsizetype i = 1; i + 1 < loop.spline.size(); ++i) {
        const QPointF offset = loop.spline[i] - middle;
        const QPointF sideways = QPointF(offset.x() * room.height(), offset.y() * room.width()) * widening;
        loop.spline[i] += (i == 1 || i + 2 == loop.spline.size() ? 0.5 : 1) * (outwards + sideways);
    }
    loop.label.translate(outwards / 2);
}

/// An empty table is the way to give an edge label a size without giving it text.
QByteArray toDot(const GraphSizes& sizes, DotStyle style) {
    const bool isRound = std::ranges::all_of(sizes.nodes, [](const auto& entry) { return entry.second.isRound; });
    QByteArray dot = QByteArray("digraph { ") + (style == DotStyle::Downwards ? "rankdir=TB; " : "rankdir=LR; ") +
                     (style == DotStyle::Airy ? "nodesep=0.22; ranksep=0.2;" : "nodesep=0.14; ranksep=0.14;") +
                     (isRound ? "" : " nslimit=4;") + " node [fixedsize=true, label=\"\"];\n";
    // dot breaks cycles in the order of the nodes, so those that start come first.
    std::vector<std::pair<NodeId, GraphSizes::Node>> nodes(sizes.nodes.begin(), sizes.nodes.end());
    std::ranges::stable_partition(nodes, [](const auto& entry) { return entry.second.isStart; });
    for (const auto& [id, node] : nodes) {
        dot += nameOf(id) + (node.isRound ? " [shape=ellipse, width=" : " [shape=box, width=") +
               inches(node.size.width()) + ", height=" + inches(node.size.height()) + "];\n";
        // Two starts in one rank would have their edges drawn through their loops.
        dot += node.isStart && id == nodes.front().first ? "{ rank=min; " + nameOf(id) + " }\n" : QByteArray();
    }
    for (const auto& [id, edge] : sizes.edges) {
        const QSizeF label = edge.label + loopRoom(edge, style);
        dot += nameOf(edge.from) + " -> " + nameOf(edge.to) + " [id=" + nameOf(id) +
               R"(, label=<<table border="0" cellspacing="0" cellpadding="0" fixedsize="true" width=")" +
               whole(label.width()) + R"(" height=")" + whole(label.height()) + "\"><tr><td></td></tr></table>>];\n";
    }
    return dot + "}\n";
}

QString layoutProgram() {
    const QString name = "derivo-layout";
    const QString beside = QCoreApplication::applicationDirPath();
    const QString found = QStandardPaths::findExecutable(name, {beside, beside + "/" DERIVO_LAYOUT_FOLDER});
    return found.isEmpty() ? beside + '/' + name : found;
}

QPointF pointOf(const QJsonValue& value) {
    return {value[0].toDouble(), value[1].toDouble()};
}

std::optional<GraphGeometry> fromJson(const QByteArray& output, const GraphSizes& sizes, DotStyle style) {
    const QJsonObject root = QJsonDocument::fromJson(output).object();
    GraphGeometry geometry;
    for (const auto& [id, node] : sizes.nodes) {
        const QJsonValue centre = root["nodes"][QString(nameOf(id))];
        if (!centre.isArray()) {
            return std::nullopt;
        }
        geometry.nodes[id] = centredAt(pointOf(centre), node.size);
    }
    for (const auto& [id, edge] : sizes.edges) {
        const QJsonValue shape = root["edges"][QString(nameOf(id))];
        GraphGeometry::Edge& placed =
            geometry.edges[id] = {{}, pointOf(shape["tip"]), centredAt(pointOf(shape["label"]), edge.label)};
        for (const auto& control : shape["spline"].toArray()) {
            placed.spline << pointOf(control);
        }
        if (placed.spline.size() % 3 != 1) {
            return std::nullopt;
        }
        drawOut(placed, loopRoom(edge, style));
    }
    aimStartArrows(geometry, sizes);
    placeLabels(geometry);
    geometry.frame(sizes);
    return geometry;
}

} // namespace

LayoutJob::LayoutJob(const QString& program, GraphSizes sizes, DotStyle style)
    : m_sizes(std::move(sizes)), m_style(style) {
    connect(&m_process, &QProcess::finished, this, &LayoutJob::collect);
    connect(&m_process, &QProcess::errorOccurred, this, [this, program](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart) {
            finish(Text::tr("The diagram cannot be drawn, because %1 could not be started.", program.toStdString()));
        }
    });
    connect(&m_deadline, &QTimer::timeout, &m_process, &QProcess::kill);
    m_deadline.start(patienceInMilliseconds);
    m_process.start(program, {});
    if (m_process.isWritable()) {
        m_process.write(toDot(m_sizes, style));
        m_process.closeWriteChannel();
    }
}

LayoutJob::~LayoutJob() {
    m_process.disconnect(this);
    m_process.kill();
    m_process.waitForFinished();
}

void LayoutJob::wait() {
    if (!m_isFinished && !m_process.waitForFinished(patienceInMilliseconds)) {
        m_process.kill();
        m_process.waitForFinished();
    }
}

void LayoutJob::collect() {
    const bool succeeded = m_process.exitStatus() == QProcess::NormalExit && m_process.exitCode() == 0;
    if (auto geometry = succeeded ? fromJson(m_process.readAllStandardOutput(), m_sizes, m_style) : std::nullopt) {
        m_geometry = std::move(*geometry);
        finish({});
    } else {
        finish(Text::tr("The diagram cannot be drawn, because Graphviz failed or took too long."));
    }
}

void LayoutJob::finish(Text problem) {
    m_deadline.stop();
    m_problem = std::move(problem);
    m_isFinished = true;
    emit finished();
}

std::shared_ptr<LayoutJob> LayoutCache::jobFor(GraphSizes sizes, DotStyle style) {
    constexpr std::size_t mostKept = 48;
    // Once nobody waits for it, a job that runs is ended, and one that failed may be tried again.
    std::erase_if(m_jobs, [](const auto& entry) {
        return entry.second.use_count() == 1 && (!entry.second->isFinished() || !entry.second->problem().empty());
    });
    const QByteArray dot = toDot(sizes, style);
    if (const auto known = std::ranges::find(m_jobs, dot, [](const auto& entry) { return entry.first; });
        known != m_jobs.end()) {
        return known->second;
    }
    if (m_jobs.size() == mostKept) {
        m_jobs.pop_front();
    }
    const QString program = m_program.isEmpty() ? layoutProgram() : m_program;
    return m_jobs.emplace_back(dot, std::make_shared<LayoutJob>(program, std::move(sizes), style)).second;
}

} // namespace derivo::widgets

#include "moc_layout_job.cpp"
