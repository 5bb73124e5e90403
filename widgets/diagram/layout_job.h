// Asks derivo-layout, a child process, for the geometry of a graph. See layout_main.cpp for why.
#pragma once

#include "widgets/diagram/graph_geometry.h"

#include <QProcess>
#include <QTimer>

#include <deque>

namespace derivo::widgets {

/// The shapes that Graphviz can be asked for.
enum class DotStyle : std::uint8_t { Airy, Tight, Downwards };

class LayoutJob : public QObject {
    Q_OBJECT

public:
    LayoutJob(const QString& program, GraphSizes sizes, DotStyle style);
    LayoutJob(const LayoutJob&) = delete;
    LayoutJob& operator=(const LayoutJob&) = delete;
    ~LayoutJob() override;

    [[nodiscard]] bool isFinished() const { return m_isFinished; }
    void wait();
    /// Empty until it has finished, and if it failed.
    [[nodiscard]] const GraphGeometry& geometry() const { return m_geometry; }
    [[nodiscard]] const Text& problem() const { return m_problem; }

signals:
    void finished();

private:
    void collect();
    void finish(Text problem);

    GraphSizes m_sizes;
    DotStyle m_style;
    QProcess m_process;
    QTimer m_deadline;
    bool m_isFinished = false;
    GraphGeometry m_geometry;
    Text m_problem;
};

/// Keeps the last few layouts, so that a new input word or theme does not move or blank an automaton.
class LayoutCache {
public:
    /// By default, derivo-layout beside the running program, or where it is installed.
    explicit LayoutCache(QString program = {}) : m_program(std::move(program)) {}

    std::shared_ptr<LayoutJob> jobFor(GraphSizes sizes, DotStyle style);

private:
    QString m_program;
    std::deque<std::pair<QByteArray, std::shared_ptr<LayoutJob>>> m_jobs;
};

} // namespace derivo::widgets
