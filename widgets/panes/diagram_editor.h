// Lets someone draw in the view of an editable graph. It changes nothing itself, but says what was asked for.
#pragma once

#include "core/lessons/model/diagram_edit.h"
#include "widgets/panes/figure_view.h"

class QMouseEvent;
namespace derivo::widgets {

class DiagramEditor : public QWidget {
    Q_OBJECT

public:
    /// It lies over the view, which owns it. The graph must outlive both.
    DiagramEditor(FigureView& view, const lessons::Graph& graph, const Theme& theme);

signals:
    void edited(const derivo::lessons::DiagramEdit& edit);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    /// The arrow that is being dragged.
    void paintEvent(QPaintEvent* event) override;

private:
    bool handle(const QMouseEvent& event);
    void release(QPoint point);
    [[nodiscard]] lessons::NodeId nodeAt(QPoint point) const;
    void showNodeMenu(lessons::NodeId node, QPoint point);
    void showEdgeMenu(lessons::EdgeId id, QPoint point);
    /// A small field at that point. Enter sends the edit with its text, and anything else drops it.
    void askForText(lessons::DiagramEdit edit, const QString& placeholder, QPoint point);
    void askForLabel(lessons::NodeId from, lessons::NodeId to, QPoint point);

    FigureView& m_view;
    const lessons::Graph& m_graph;
    QColor m_ink;
    /// What the button went down on, and where.
    std::optional<lessons::Place> m_pressed;
    QPoint m_origin;
    QPoint m_pointer;
    bool m_hasLeftNode = false;
};

} // namespace derivo::widgets
