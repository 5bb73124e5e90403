#include "widgets/panes/diagram_editor.h"

#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QMouseEvent>

#include <tuple>

namespace derivo::widgets {

using namespace lessons;

namespace {

QMenu* menuFor(QWidget* parent) {
    auto* menu = new QMenu(parent);
    menu->setObjectName("diagramMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

} // namespace

DiagramEditor::DiagramEditor(FigureView& view, const Graph& graph, const Theme& theme)
    : QWidget(view.viewport()), m_view(view), m_graph(graph), m_ink(theme.changedLine) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    view.viewport()->installEventFilter(this);
}

bool DiagramEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        resize(m_view.viewport()->size());
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    return mouse != nullptr && m_view.isEnabled() && handle(*mouse);
}

NodeId DiagramEditor::nodeAt(QPoint point) const {
    const std::optional<Place> place = m_view.placeAt(point);
    return place && place->part != Place::edge ? NodeId(place->element) : NodeId();
}

bool DiagramEditor::handle(const QMouseEvent& event) {
    if (event.type() == QEvent::MouseMove) {
        m_pointer = event.pos();
        m_hasLeftNode = m_pressed && m_pressed->part != Place::edge &&
                        (m_hasLeftNode || nodeAt(m_pointer) != NodeId(m_pressed->element));
        update();
        return m_pressed.has_value();
    }
    if (event.button() != Qt::LeftButton) {
        return false;
    }
    if (event.type() == QEvent::MouseButtonRelease) {
        const bool wasOurs = m_pressed.has_value();
        release(event.pos());
        return wasOurs;
    }
    m_origin = m_pointer = event.pos();
    m_pressed = m_view.placeAt(m_origin);
    if (event.type() == QEvent::MouseButtonDblClick && !m_pressed) {
        emit edited({DiagramEdit::Kind::AddNode});
    }
    return m_pressed.has_value();
}

void DiagramEditor::release(QPoint point) {
    const std::optional<Place> pressed = std::exchange(m_pressed, std::nullopt);
    const NodeId target = nodeAt(point);
    const bool wasDragged = std::exchange(m_hasLeftNode, false);
    update();
    if (!pressed) {
        return;
    }
    const NodeId source(pressed->element);
    if (pressed->part == Place::edge) {
        showEdgeMenu(EdgeId(pressed->element), point);
    } else if (!wasDragged && target == source) {
        showNodeMenu(source, point);
    } else if (target.isValid()) {
        askForLabel(source, target, (m_origin + point) / 2);
    }
}

void DiagramEditor::showNodeMenu(NodeId node, QPoint point) {
    using enum DiagramEdit::Kind;
    const Graph::Node& state = m_graph.nodes[node];
    const StepId now = m_view.figure().highlights().moment.last;
    QMenu* menu = menuFor(&m_view);
    for (const auto& [label, kind, isOn] : {std::tuple(tr("&Start State"), ToggleStart, state.isStart.at(now)),
                                            std::tuple(tr("&Accepting"), ToggleAccepting, state.isAccepting.at(now))}) {
        QAction* action = menu->addAction(label, this, [this, edit = DiagramEdit{kind, node}] { emit edited(edit); });
        action->setCheckable(true);
        action->setChecked(isOn);
    }
    menu->addSeparator();
    menu->addAction(tr("Add a &Loop…"), this, [this, node, point] { askForLabel(node, node, point); });
    menu->addAction(tr("&Rename…"), this, [this, node, point] {
        askForText({Rename, node, {}, m_graph.nodes[node].typed}, tr("name"), point);
    });
    menu->addAction(tr("&Delete"), this, [this, node] { emit edited({DeleteNode, node}); });
    menu->popup(mapToGlobal(point));
}

void DiagramEditor::showEdgeMenu(EdgeId id, QPoint point) {
    const NodeId from = m_graph.edges[id].from;
    const NodeId to = m_graph.edges[id].to;
    QMenu* menu = menuFor(&m_view);
    menu->addAction(tr("&Change the Symbols…"), this, [this, from, to, point] { askForLabel(from, to, point); });
    menu->addAction(tr("&Delete"), this, [this, from, to] { emit edited({DiagramEdit::Kind::Label, from, to}); });
    menu->popup(mapToGlobal(point));
}

void DiagramEditor::askForLabel(NodeId from, NodeId to, QPoint point) {
    const auto edge = std::ranges::find_if(m_graph.edges,
                                           [&](const Graph::Edge& each) { return each.from == from && each.to == to; });
    askForText({DiagramEdit::Kind::Label, from, to, edge == m_graph.edges.end() ? "" : edge->typed},
               tr("a, b; nothing for ε"), point);
}

void DiagramEditor::askForText(DiagramEdit edit, const QString& placeholder, QPoint point) {
    auto* field = new QLineEdit(QString::fromStdString(edit.text), m_view.viewport());
    field->setObjectName("diagramField");
    field->setAccessibleName(placeholder);
    field->setPlaceholderText(placeholder);
    field->setFont(TextRenderer::fontFor(Role::Prose, 16));
    field->resize(190, 32);
    field->move(std::clamp(point.x() - 95, 0, std::max(0, width() - 190)),
                std::clamp(point.y() - 16, 0, std::max(0, height() - 32)));
    field->show();
    field->setFocus();
    // Escape takes the focus away, as a click elsewhere does.
    connect(qApp, &QApplication::focusChanged, field, [field](const QWidget* lost) {
        if (lost == field) {
            field->hide();
            field->deleteLater();
        }
    });
    connect(field, &QLineEdit::returnPressed, this, [this, field, edit = std::move(edit)]() mutable {
        const bool meansEmptyWord = field->text().trimmed().isEmpty() && edit.kind == DiagramEdit::Kind::Label;
        edit.text = (meansEmptyWord ? QString("ε") : field->text()).toStdString();
        m_view.setFocus();
        emit edited(edit);
    });
}

void DiagramEditor::paintEvent(QPaintEvent* /*event*/) {
    if (m_hasLeftNode) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(m_ink, 3, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(m_origin, m_pointer);
        for (const qreal turn : {-25.0, 25.0}) {
            painter.drawLine(QLineF::fromPolar(14, QLineF(m_pointer, m_origin).angle() + turn).translated(m_pointer));
        }
    }
}

} // namespace derivo::widgets

#include "moc_diagram_editor.cpp"
