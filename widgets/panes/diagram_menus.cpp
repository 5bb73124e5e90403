#include "widgets/panes/diagram_menus.h"

#include "widgets/controls/discard.h"
#include "widgets/painting/language.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>

#include <algorithm>
#include <functional>
#include <tuple>
#include <utility>

namespace derivo::widgets {

using namespace lessons;

namespace {

enum class FieldEnd : std::uint8_t { Entered, Cancelled, ClickedAway, Left };

class DiagramField : public QLineEdit {
public:
    DiagramField(const QString& text, QWidget* parent) : QLineEdit(text, parent) {
        connect(this, &QLineEdit::returnPressed, this, [this] { finish(FieldEnd::Entered); });
    }

    /// It is called once.
    std::function<void(FieldEnd)> onEnd;

protected:
    bool event(QEvent* event) override {
        const auto* key = dynamic_cast<QKeyEvent*>(event);
        if (key == nullptr || key->key() != Qt::Key_Escape) {
            return QLineEdit::event(event);
        }
        // Accepting the override keeps the key from the window's shortcut, and it then comes as a press.
        if (event->type() == QEvent::KeyPress) {
            finish(FieldEnd::Cancelled);
        }
        event->accept();
        return true;
    }

    /// From a menu or another window the keyboard comes back, so the field waits.
    void focusOutEvent(QFocusEvent* event) override {
        QLineEdit::focusOutEvent(event);
        if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
            finish(event->reason() == Qt::MouseFocusReason ? FieldEnd::ClickedAway : FieldEnd::Left);
        }
    }

private:
    void finish(FieldEnd end) {
        if (const auto tell = std::exchange(onEnd, nullptr)) {
            tell(end);
        }
    }
};

} // namespace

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
    auto* field = new DiagramField(QString::fromStdString(edit.text), m_view.viewport());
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
    field->onEnd = [this, field, edit = std::move(edit)](FieldEnd end) mutable {
        const QString typed = field->text().trimmed();
        const bool isNews = !typed.isEmpty() && typed.toStdString() != edit.text;
        edit.text = (typed.isEmpty() && edit.kind == DiagramEdit::Kind::Label ? QString("ε") : typed).toStdString();
        if (field->hasFocus()) {
            m_view.setFocus();
        }
        discard(field);
        emit fieldClosed();
        if (end == FieldEnd::Entered || (end == FieldEnd::ClickedAway && isNews)) {
            emit chosen(edit);
        } else if (end == FieldEnd::Left && isNews) {
            // A new lesson takes the keyboard too, just before it hides this view, and may number the states afresh.
            const auto send = [this, edit] {
                if (!m_view.isHidden()) {
                    emit chosen(edit);
                }
            };
            QMetaObject::invokeMethod(this, send, Qt::QueuedConnection);
        }
    };
}

} // namespace derivo::widgets

#include "moc_diagram_menus.cpp"
