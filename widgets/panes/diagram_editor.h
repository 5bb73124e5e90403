// Lets someone move the states and bend the edges of an automaton in its view, and draw in it if it is editable. It
// changes nothing itself, but shows what a drag would give, and says what was asked for.
#pragma once

#include "widgets/panes/diagram_drag.h"
#include "widgets/panes/diagram_menus.h"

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
    /// The rim that can be dragged, the arrow that is being drawn, and the lines that a state has fallen into.
    void paintEvent(QPaintEvent* event) override;

private:
    /// What lies under the pointer.
    struct Grip {
        enum class Kind : std::uint8_t { Nothing, State, Rim, Edge };

        Kind kind = Kind::Nothing;
        lessons::Place place{};
    };

    [[nodiscard]] Grip gripAt(QPoint point) const;
    [[nodiscard]] QPointF drawingPoint(QPoint point) const;
    [[nodiscard]] std::optional<DiagramDrag> dragFrom(QPoint point) const;
    [[nodiscard]] lessons::NodeId targetAt(QPoint point) const;
    [[nodiscard]] bool isConnecting(QPoint point) const;
    [[nodiscard]] QLineF arrowTowards(QPoint point) const;
    [[nodiscard]] QRectF boxOf(lessons::NodeId node) const;

    bool handle(const QMouseEvent& event);
    bool hover(QPoint point);
    bool press(const QMouseEvent& event);
    void drag(const QMouseEvent& event);
    bool release(const QMouseEvent& event);
    void cancel();
    void preview(std::optional<Arrangement> arrangement);
    /// With the arrangement, so that what is on the screen stays where it is.
    void send(lessons::DiagramEdit edit, const std::optional<Arrangement>& arrangement);
    [[nodiscard]] std::optional<Arrangement> arrangementInView() const;

    void paintRim(QPainter& painter, lessons::NodeId node) const;
    void paintGuides(QPainter& painter) const;

    FigureView& m_view;
    const lessons::Graph& m_graph;
    DiagramMenus* m_menus;
    QColor m_ink;

    Grip m_hovered;
    /// What the button went down on, and where.
    Grip m_pressed;
    QPoint m_origin;
    bool m_isDragging = false;
    std::optional<DiagramDrag> m_drag;
    /// What the view shows in place of the figure that it had when the drag began.
    std::optional<Arrangement> m_preview;
    std::unique_ptr<Figure> m_original;
    /// Of a transition that is being drawn, until its label is typed.
    std::optional<QLineF> m_arrow;
    lessons::NodeId m_target;
};

} // namespace derivo::widgets
