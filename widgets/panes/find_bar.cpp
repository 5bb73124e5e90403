#include "widgets/panes/find_bar.h"

#include "widgets/controls/look.h"
#include "widgets/figures/pane_search.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace derivo::widgets {

using namespace lessons;

FindBar::FindBar(const Pane& pane, FigureView& view, const Theme& theme, QWidget* parent)
    : QWidget(parent), m_pane(pane), m_view(view), m_theme(theme), m_query(new QLineEdit(this)),
      m_count(new QLabel(this)) {
    setObjectName("findBar");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFocusProxy(m_query);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 3, 4, 3);
    row->setSpacing(4);
    m_back = addButton("back", tr("Back to where you were"), [this] { retrace(m_behind, m_ahead); });
    m_forward = addButton("forward", tr("Forward again"), [this] { retrace(m_ahead, m_behind); });
    m_query->setObjectName("find-" + QString::fromStdString(pane.name));
    m_query->setPlaceholderText(tr("Find"));
    m_query->setAccessibleName(tr("Find"));
    m_query->setToolTip(tr("A state, a symbol, or a row and a column. Enter goes to the next, and Shift+Enter back."));
    m_count->setObjectName("found");
    row->addWidget(m_query, 1);
    row->addWidget(m_count);
    m_conflict = addButton("conflict", tr("Next conflict"), [this] { visitNextConflict(); });
    m_conflict->setText(tr("Next conflict"));
    if (const auto* table = std::get_if<Table>(&pane.content); table != nullptr && table->style == Table::Style::Grid) {
        QAbstractButton* hide = addButton("columns", tr("Hide the columns that are empty in the rows in view"), [] {});
        hide->setCheckable(true);
        connect(hide, &QAbstractButton::toggled, &view, &FigureView::hideEmptyColumns);
    }
    connect(m_query, &QLineEdit::returnPressed, this,
            [this] { find(QApplication::keyboardModifiers().testFlag(Qt::ShiftModifier)); });
    connect(m_query, &QLineEdit::textEdited, this, [this] {
        m_visited.reset();
        m_count->clear();
    });
    connect(&view, &FigureView::travelled, this, &FindBar::remember);
}

QAbstractButton* FindBar::addButton(const QString& name, const QString& tip, const std::function<void()>& action) {
    auto* button = new QToolButton(this);
    button->setObjectName("go-" + name);
    button->setIcon(iconNamed(name, name == "conflict" ? m_theme.bad : m_theme.text));
    button->setToolButtonStyle(name == "conflict" && !m_pane.isDiagram() ? Qt::ToolButtonTextBesideIcon
                                                                         : Qt::ToolButtonIconOnly);
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QToolButton::clicked, this, action);
    layout()->addWidget(button);
    return button;
}

void FindBar::refresh() {
    m_count->clear();
    m_visited.reset();
    m_conflict->setVisible(!conflictsIn(m_pane, m_view.figure().highlights().moment.last, 1).empty());
    enableButtons();
}

void FindBar::enableButtons() {
    m_back->setEnabled(!m_behind.empty());
    m_forward->setEnabled(!m_ahead.empty());
}

void FindBar::find(bool goesBack) {
    visitNext(placesWith(m_pane, m_query->text(), m_view.figure().highlights().moment.last), goesBack);
}

void FindBar::visitNextConflict() {
    visitNext(conflictsIn(m_pane, m_view.figure().highlights().moment.last), false);
}

void FindBar::visitNext(const std::vector<Place>& places, bool goesBack) {
    if (places.empty()) {
        m_count->setText(tr("none"));
        return;
    }
    const auto current = static_cast<std::size_t>(std::ranges::find(places, m_visited) - places.begin());
    const std::size_t next =
        current == places.size() ? 0 : (current + (goesBack ? places.size() - 1 : 1)) % places.size();
    m_visited = places[next];
    m_count->setText(QString("%1/%2").arg(next + 1).arg(places.size()));
    m_view.travelTo(places[next]);
}

void FindBar::remember(Place from) {
    m_behind.push_back(from);
    m_ahead.clear();
    enableButtons();
}

void FindBar::retrace(std::vector<Place>& from, std::vector<Place>& to) {
    to.push_back(m_view.figure().focus().value_or(Place()));
    m_view.pointAt(from.back());
    from.pop_back();
    enableButtons();
}

} // namespace derivo::widgets

#include "moc_find_bar.cpp"
