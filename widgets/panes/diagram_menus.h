// The menus of an editable diagram's states and edges, and the small field in which a name or a label is typed.
#pragma once

#include "core/lessons/model/diagram_edit.h"
#include "widgets/panes/figure_view.h"

class QMenu;

namespace derivo::widgets {

class DiagramMenus : public QObject {
    Q_OBJECT

public:
    /// The view owns it. The graph must outlive both. Points are the viewport's.
    DiagramMenus(FigureView& view, const lessons::Graph& graph) : QObject(&view), m_view(view), m_graph(graph) {}

    void showFor(lessons::Place place, QPoint point);
    void askForLabel(lessons::NodeId from, lessons::NodeId to, QPoint point);

signals:
    void chosen(const derivo::lessons::DiagramEdit& edit);
    void unbendChosen(derivo::lessons::EdgeId edge);
    void fieldClosed();

private:
    void addNodeActions(QMenu& menu, lessons::NodeId node, QPoint point);
    void addEdgeActions(QMenu& menu, lessons::EdgeId id, QPoint point);
    /// Enter sends the edit with its text, and so does leaving the field after typing in it. Escape drops it.
    void askForText(lessons::DiagramEdit edit, const QString& placeholder, QPoint point);

    FigureView& m_view;
    const lessons::Graph& m_graph;
};

} // namespace derivo::widgets
