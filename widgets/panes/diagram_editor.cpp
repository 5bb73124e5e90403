#include "widgets/panes/diagram_editor.h"

#include "widgets/diagram/edge_curves.h"
#include "widgets/diagram/graph_figure.h"
#include "widgets/panes/kept_view.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// In pixels, outside a state.
constexpr qreal rimWidth = 12;

bool snapsFor(const QMouseEvent& event) {
    return !event.modifiers().testFlag(Qt::ControlModifier);
}

void drawSketchedArrow(QPainter& painter, const QLineF& arrow, qreal head) {
    painter.drawLine(arrow);
    for (const qreal turn : {152.0, -152.0}) {
        painter.drawLine(QLineF::fromPolar(head, arrow.angle() + turn).translated(arrow.p2()));
    }
}

} // namespace

DiagramEditor::DiagramEditor(FigureView& view, const Graph& graph, const Theme& theme)
    : QWidget(view.viewport()), m_view(view), m_graph(graph), m_menus(new DiagramMenus(view, graph)),
      m_ink(theme.changedLine) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    view.installEventFilter(this);
    view.viewport()->installEventFilter(this);
    connect(m_menus, &DiagramMenus::chosen, this, [this](const DiagramEdit& edit) { send(edit, arrangementInView()); });
    connect(m_menus, &DiagramMenus::unbendChosen, this, [this](EdgeId edge) {
        if (std::optional<Arrangement> arrangement = arrangementInView()) {
            arrangement->bends.erase(edge);
            send({DiagramEdit::Kind::Arrange}, arrangement);
        }
    });
    connect(m_menus, &DiagramMenus::fieldClosed, this, [this] {
        m_arrow.reset();
        update();
    });
}

bool DiagramEditor::eventFilter(QObject* watched, QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        key != nullptr && m_isDragging && key->key() == Qt::Key_Escape) {
        // Accepting the override keeps the key from the window's shortcut, and it then comes as a press.
        if (event->type() == QEvent::KeyPress) {
            cancel();
        }
        event->accept();
        return true;
    }
    if (watched != parent()) {
        return false;
    }
    if (event->type() == QEvent::Resize) {
        resize(m_view.viewport()->size());
    } else if (event->type() == QEvent::Leave) {
        m_hovered = {};
        update();
    } else if (const auto* menu = dynamic_cast<QContextMenuEvent*>(event);
               menu != nullptr && m_graph.isEditable && gripAt(menu->pos()).kind != Grip::Kind::Nothing) {
        m_menus->showFor(gripAt(menu->pos()).place, menu->pos());
        return true;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    return mouse != nullptr && m_view.isEnabled() && handle(*mouse);
}

QPointF DiagramEditor::drawingPoint(QPoint point) const {
    return m_view.toFigure(point) - m_view.figure().origin();
}

QRectF DiagramEditor::boxOf(NodeId node) const {
    const QRectF box = m_view.figure().rectOf(Place::of(node));
    return {m_view.fromFigure(box.topLeft()), m_view.fromFigure(box.bottomRight())};
}

/// None unless the view shows the whole graph, and its states may be moved.
std::optional<DiagramDrag> DiagramEditor::dragFrom(QPoint point) const {
    const auto* figure = dynamic_cast<const GraphFigure*>(&m_view.figure());
    if (figure == nullptr || !canBeArranged(m_graph)) {
        return std::nullopt;
    }
    return DiagramDrag(m_graph, figure->wholeGeometry(), drawingPoint(point));
}

std::optional<Arrangement> DiagramEditor::arrangementInView() const {
    const std::optional<DiagramDrag> still = dragFrom({});
    return still ? std::optional(still->start()) : std::nullopt;
}

DiagramEditor::Grip DiagramEditor::gripAt(QPoint point) const {
    const std::optional<Place> place = m_view.placeAt(point);
    const bool isOnEdge = place && place->part == Place::edge;
    if (place && !isOnEdge && distanceToRim(point, boxOf(NodeId(place->element))) < -2) {
        return {Grip::Kind::State, *place};
    }
    if (m_graph.isEditable && !(isOnEdge && m_view.figure().rectOf(*place).contains(m_view.toFigure(point)))) {
        for (const NodeId node : m_graph.nodes.ids()) {
            if (const QRectF box = boxOf(node); !box.isEmpty() && distanceToRim(point, box) <= rimWidth) {
                return {Grip::Kind::Rim, Place::of(node)};
            }
        }
    }
    if (!place) {
        return {};
    }
    return {isOnEdge ? Grip::Kind::Edge : Grip::Kind::State, *place};
}

/// As the states stood when the drag began.
NodeId DiagramEditor::targetAt(QPoint point) const {
    if (m_drag) {
        const qreal reach = m_pressed.kind == Grip::Kind::Rim ? rimWidth / m_view.scale() : 0;
        return m_drag->nodeAt(drawingPoint(point), m_view.figure().highlights().moment.last, reach);
    }
    const Grip grip = gripAt(point);
    return grip.kind == Grip::Kind::State || grip.kind == Grip::Kind::Rim ? NodeId(grip.place.element) : NodeId();
}

/// A state that is dropped on another is joined to it too.
bool DiagramEditor::isConnecting(QPoint point) const {
    const NodeId target = targetAt(point);
    const bool isOnOther = target.isValid() && target != NodeId(m_pressed.place.element);
    return m_graph.isEditable &&
           (m_pressed.kind == Grip::Kind::Rim || (m_pressed.kind == Grip::Kind::State && (isOnOther || !m_drag)));
}

bool DiagramEditor::handle(const QMouseEvent& event) {
    // What is left of a drag that was given up is nobody's.
    if (m_isDragging && m_pressed.kind == Grip::Kind::Nothing) {
        m_isDragging = event.buttons().testFlag(Qt::LeftButton) && event.type() == QEvent::MouseMove;
        return true;
    }
    if (event.type() != QEvent::MouseMove) {
        return event.button() == Qt::LeftButton &&
               (event.type() == QEvent::MouseButtonRelease ? release(event) : press(event));
    }
    if (m_pressed.kind == Grip::Kind::Nothing) {
        return event.buttons() == Qt::NoButton && hover(event.pos());
    }
    m_isDragging = m_isDragging || (event.pos() - m_origin).manhattanLength() >= QApplication::startDragDistance() / 2;
    if (m_isDragging) {
        drag(event);
    }
    return true;
}

bool DiagramEditor::hover(QPoint point) {
    const Grip before = std::exchange(m_hovered, gripAt(point));
    if (before.kind != m_hovered.kind || before.place != m_hovered.place || m_hovered.kind == Grip::Kind::Rim) {
        m_origin = point;
        update();
    }
    if (m_hovered.kind == Grip::Kind::Nothing || !(m_graph.isEditable || canBeArranged(m_graph))) {
        return false;
    }
    m_view.viewport()->setCursor(m_hovered.kind == Grip::Kind::Rim ? Qt::CrossCursor : Qt::OpenHandCursor);
    return true;
}

bool DiagramEditor::press(const QMouseEvent& event) {
    m_origin = event.pos();
    m_hovered = {};
    m_drag.reset();
    if (std::optional<DiagramDrag> fresh = dragFrom(m_origin)) {
        m_drag.emplace(std::move(*fresh));
    }
    m_pressed = m_drag || m_graph.isEditable ? gripAt(m_origin) : Grip();
    if (event.type() == QEvent::MouseButtonDblClick && m_pressed.kind == Grip::Kind::Nothing && m_graph.isEditable) {
        DiagramEdit edit{DiagramEdit::Kind::AddNode};
        if (m_drag) {
            const QPointF centre = m_drag->newCentre(snapsFor(event));
            edit.point = {.x = centre.x(), .y = centre.y()};
        }
        send(std::move(edit), arrangementInView());
    }
    // In a computed automaton a click is still the view's, and leads to a step.
    return m_pressed.kind != Grip::Kind::Nothing && m_graph.isEditable;
}

/// From the rim of the pressed state to the pointer, or to the rim of another state that it is on.
QLineF DiagramEditor::arrowTowards(QPoint point) const {
    const auto rimTowards = [](const QRectF& box, QPointF aim) {
        const QLineF ray(box.center(), aim);
        return ray.pointAt(1 - (distanceToRim(aim, box) / std::max(ray.length(), 1.0)));
    };
    const NodeId source(m_pressed.place.element);
    const QPointF end =
        m_target.isValid() && m_target != source ? rimTowards(boxOf(m_target), boxOf(source).center()) : point;
    return {rimTowards(boxOf(source), end), end};
}

void DiagramEditor::drag(const QMouseEvent& event) {
    const QPoint point = event.pos();
    m_arrow.reset();
    m_target = {};
    if (isConnecting(point)) {
        preview(std::nullopt);
        m_target = targetAt(point);
        m_arrow = arrowTowards(point);
    } else if (m_drag && m_pressed.kind == Grip::Kind::State) {
        preview(m_drag->withNodeAt(NodeId(m_pressed.place.element), drawingPoint(point), snapsFor(event)));
    } else if (m_drag) {
        preview(m_drag->withEdgeAt(EdgeId(m_pressed.place.element), drawingPoint(point), snapsFor(event)));
    }
    m_view.viewport()->setCursor(m_arrow ? Qt::CrossCursor : Qt::ClosedHandCursor);
    update();
}

void DiagramEditor::preview(std::optional<Arrangement> arrangement) {
    const auto* figure = dynamic_cast<const GraphFigure*>(&m_view.figure());
    if (figure == nullptr || arrangement == m_preview) {
        return;
    }
    m_preview = std::move(arrangement);
    m_view.holdStill();
    if (!m_preview) {
        m_view.swapFigure(std::exchange(m_original, nullptr));
    } else if (std::unique_ptr<Figure> earlier = m_view.swapFigure(figure->rearranged(*m_preview)); !m_original) {
        m_original = std::move(earlier);
    }
}

bool DiagramEditor::release(const QMouseEvent& event) {
    if (m_pressed.kind == Grip::Kind::Nothing) {
        return false;
    }
    const bool wasDragged = std::exchange(m_isDragging, false);
    if (wasDragged) {
        drag(event);
    }
    const Place place = std::exchange(m_pressed, {}).place;
    const NodeId target = std::exchange(m_target, {});
    const std::optional<Arrangement> arrangement = std::exchange(m_preview, std::nullopt);
    const std::optional<QLineF> arrow = std::exchange(m_arrow, std::nullopt);
    if (const std::unique_ptr<Figure> original = std::move(m_original); original && showsAllOf(m_view, *original)) {
        bringAllIntoSight(m_view);
    }
    m_view.viewport()->unsetCursor();
    if (arrangement) {
        // A drag that ends where it began is nothing to undo.
        if (*arrangement != arrangementOf(m_graph)) {
            send({DiagramEdit::Kind::Arrange}, arrangement);
        }
    } else if (arrow && target.isValid()) {
        // Above the arrow, so that the field does not hide it.
        m_menus->askForLabel(NodeId(place.element), target, arrow->center().toPoint() - QPoint(0, 30));
        m_arrow = target == NodeId(place.element) ? std::nullopt : arrow;
    } else if (!wasDragged && m_graph.isEditable) {
        m_menus->showFor(place, event.pos());
    }
    update();
    return wasDragged || m_graph.isEditable;
}

void DiagramEditor::cancel() {
    preview(std::nullopt);
    m_pressed = {};
    m_arrow.reset();
    m_target = {};
    update();
}

void DiagramEditor::send(DiagramEdit edit, const std::optional<Arrangement>& arrangement) {
    edit.drawing = m_graph.drawing.value_or(Graph::Drawing());
    if (arrangement) {
        m_view.holdStill();
        for (const auto& [node, centre] : arrangement->centres) {
            edit.points[m_graph.nodes[node].typed] = {.x = centre.x(), .y = centre.y()};
        }
        for (const auto& [id, bend] : arrangement->bends) {
            const Graph::Edge& edge = m_graph.edges[id];
            edit.bends[{m_graph.nodes[edge.from].typed, m_graph.nodes[edge.to].typed}] = bend;
        }
    }
    emit edited(edit);
}

void DiagramEditor::paintRim(QPainter& painter, NodeId node) const {
    QColor band = m_ink;
    band.setAlphaF(0.22F);
    painter.setPen(QPen(band, rimWidth));
    painter.drawEllipse(boxOf(node).marginsAdded(QMarginsF() + (rimWidth / 2)));
}

void DiagramEditor::paintGuides(QPainter& painter) const {
    const QPointF own = boxOf(NodeId(m_pressed.place.element)).center();
    painter.setPen(QPen(m_ink, 1, Qt::DotLine));
    for (const NodeId node : m_graph.nodes.ids()) {
        const QLineF line(own, boxOf(node).center());
        if (m_graph.nodes[node].lifetime.covers(m_view.figure().highlights().moment.last) &&
            std::min(std::abs(line.dx()), std::abs(line.dy())) < 0.5) {
            painter.drawLine(line);
        }
    }
}

void DiagramEditor::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_preview && m_pressed.kind == Grip::Kind::State) {
        paintGuides(painter);
    }
    if (m_target.isValid()) {
        paintRim(painter, m_target);
    }
    if (m_graph.isEditable && (m_hovered.kind == Grip::Kind::State || m_hovered.kind == Grip::Kind::Rim)) {
        const NodeId node(m_hovered.place.element);
        const QRectF box = boxOf(node);
        paintRim(painter, node);
        // A stub of an arrow tells what the rim is for.
        const QPointF out = unitAt(m_hovered.kind == Grip::Kind::Rim ? QLineF(box.center(), m_origin).angle() : 45);
        const QPointF rim = box.center() + QPointF(out.x() * box.width() / 2, out.y() * box.height() / 2);
        painter.setPen(QPen(m_ink, 2, Qt::SolidLine, Qt::RoundCap));
        drawSketchedArrow(painter, {rim + out, rim + (out * (rimWidth + 3))}, 6);
    }
    if (m_arrow) {
        painter.setPen(QPen(m_ink, 3, Qt::SolidLine, Qt::RoundCap));
        drawSketchedArrow(painter, *m_arrow, 14);
    }
}

} // namespace derivo::widgets

#include "moc_diagram_editor.cpp"
