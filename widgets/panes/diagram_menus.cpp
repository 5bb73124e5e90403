#include "widgets/panes/diagram_menus.h"

#include "widgets/painting/language.h"

#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QPointer>

#include <algorithm>
#include <tuple>

namespace derivo::widgets {

using namespace lessons;

void DiagramMenus::showFor(Place place, QPoint point) {
    auto* menu = new QMenu(&m_view);
    menu->setObjectName("diagramMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (place.part == Place::edge) {
        addEdgeActions(*menu, EdgeId(place.element), point);
    } else {
        addNodeActions(*menu, NodeId(place.element), point);
    }
    menu->popup(m_view.viewport()->mapToGlobal(point));
}

void DiagramMenus::addNodeActions(QMenu& menu, NodeId node, QPoint point) {
    using enum DiagramEdit::Kind;
    constexpr std::size_t mostTargets = 30;
    const Graph::Node& state = m_graph.nodes[node];
    const StepId now = m_view.figure().highlights().moment.last;
    for (const auto& [label, kind, isOn] : {std::tuple(tr("&Start State"), ToggleStart, state.isStart.at(now)),
                                            std::tuple(tr("&Accepting"), ToggleAccepting, state.isAccepting.at(now))}) {
        QAction* action = menu.addAction(label, this, [this, edit = DiagramEdit{kind, node}] { emit chosen(edit); });
        action->setCheckable(true);
        action->setChecked(isOn);
    }
    menu.addSeparator();
    if (m_graph.nodes.size() > 1 && m_graph.nodes.size() <= mostTargets) {
        QMenu* targets = menu.addMenu(tr("Add a &Transition To"));
        for (const NodeId target : m_graph.nodes.ids()) {
            if (target != node) {
                targets->addAction(toLabel(m_graph.nodes[target].title.at(now)), this,
                                   [this, node, target, point] { askForLabel(node, target, point); });
            }
        }
    }
    menu.addAction(tr("Add a &Loop…"), this, [this, node, point] { askForLabel(node, node, point); });
    menu.addAction(tr("&Rename…"), this, [this, node, point] {
        askForText({Rename, node, {}, m_graph.nodes[node].typed}, tr("name"), point);
    });
    menu.addAction(tr("&Delete"), this, [this, node] { emit chosen({DeleteNode, node}); });
}

void DiagramMenus::addEdgeActions(QMenu& menu, EdgeId id, QPoint point) {
    const NodeId from = m_graph.edges[id].from;
    const NodeId to = m_graph.edges[id].to;
    menu.addAction(tr("&Change the Symbols…"), this, [this, from, to, point] { askForLabel(from, to, point); });
    if (m_graph.edges[id].bend) {
        menu.addAction(tr("Remove My &Bend"), this, [this, id] { emit unbendChosen(id); });
    }
    menu.addAction(tr("&Delete"), this, [this, from, to] { emit chosen({DiagramEdit::Kind::Label, from, to}); });
}

void DiagramMenus::askForLabel(NodeId from, NodeId to, QPoint point) {
    const auto edge = std::ranges::find_if(m_graph.edges,
                                           [&](const Graph::Edge& each) { return each.from == from && each.to == to; });
    askForText({DiagramEdit::Kind::Label, from, to, edge == m_graph.edges.end() ? "" : edge->typed},
               toQString(m_graph.labelHint), point);
}

void DiagramMenus::askForText(DiagramEdit edit, const QString& placeholder, QPoint point) {
    const QSize room = m_view.viewport()->size();
    auto* field = new QLineEdit(QString::fromStdString(edit.text), m_view.viewport());
    field->setObjectName("diagramField");
    field->setAccessibleName(placeholder);
    field->setPlaceholderText(placeholder);
    field->setFont(TextRenderer::fontFor(Role::Prose, 16));
    const int width = std::min(std::max(190, field->fontMetrics().horizontalAdvance(field->text()) + 90), room.width());
    field->resize(width, 32);
    field->move(std::clamp(point.x() - (width / 2), 0, room.width() - width),
                std::clamp(point.y() - 16, 0, std::max(0, room.height() - 32)));
    field->show();
    field->setFocus();
    if (edit.kind == DiagramEdit::Kind::Rename) {
        field->selectAll();
    }
    // Escape takes the focus away, as a click elsewhere does.
    connect(qApp, &QApplication::focusChanged, field, [menus = QPointer(this), field](const QWidget* lost) {
        if (lost == field && menus != nullptr) {
            field->hide();
            field->deleteLater();
            emit menus->fieldClosed();
        }
    });
    connect(field, &QLineEdit::returnPressed, this, [this, field, edit = std::move(edit)]() mutable {
        const bool meansEmptyWord = field->text().trimmed().isEmpty() && edit.kind == DiagramEdit::Kind::Label;
        edit.text = (meansEmptyWord ? QString("ε") : field->text()).toStdString();
        m_view.setFocus();
        emit chosen(edit);
    });
}

} // namespace derivo::widgets

#include "moc_diagram_menus.cpp"
