#include "widgets/panes/pane_frame.h"

#include "widgets/controls/discard.h"
#include "widgets/controls/look.h"
#include "widgets/diagram/graph_measures.h"
#include "widgets/figures/pane_search.h"
#include "widgets/painting/language.h"

#include <QApplication>
#include <QBoxLayout>
#include <QContextMenuEvent>
#include <QLabel>
#include <QStackedLayout>
#include <QStyle>
#include <QTabBar>
#include <QToolButton>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr int headerHeight = 25;
constexpr int buttonWidth = 21;

} // namespace

PaneFrame::PaneFrame(const TextRenderer& renderer, QWidget* parent)
    : QFrame(parent), m_renderer(renderer), m_stack(new QStackedLayout) {
    setObjectName("pane");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(1, 0, 1, 3);
    layout->setSpacing(0);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->addWidget(makeHeader());
    layout->addLayout(m_stack, 1);
    connect(m_tabs, &QTabBar::currentChanged, this, &PaneFrame::showTab);
}

/// The figures refer to the lesson, which would otherwise go first.
PaneFrame::~PaneFrame() {
    for (const auto& [pane, tab] : m_made) {
        delete tab.findBar;
        tab.view->removeEventFilter(this);
        delete tab.view;
    }
}

qreal PaneFrame::tabWidthOf(const Pane& pane, const TextRenderer& renderer) {
    constexpr qreal widestTitle = 150;
    return (std::min(renderer.widthOf(pane.title, Weight::Bold) * 14 / TextRenderer::textSize, widestTitle) *
            renderer.theme().zoom) +
           26;
}

Claim PaneFrame::claimFor(ChapterForms& forms, ShownPane shown, const TextRenderer& renderer) {
    constexpr int borders = 6;
    constexpr int findBarHeight = 30;

    const Pane& pane = forms.lesson()->panes[shown.pane];
    const Theme& theme = renderer.theme();
    Claim claim = forms.of(shown.pane).claim(shown.role);
    claim.margins =
        QSizeF(borders + (2 * FigureView::padding),
               borders + FigureView::padding + theme.zoomed(headerHeight + (isVast(pane) ? findBarHeight : 0)));
    claim.leastWidth = tabWidthOf(pane, renderer) + (2 * buttonWidth);
    claim.mayGrow = pane.isDiagram();
    return claim;
}

QWidget* PaneFrame::makeHeader() {
    auto* header = new QFrame(this);
    m_tabs = new QTabBar(header);
    header->setObjectName("paneHeader");
    header->setAttribute(Qt::WA_StyledBackground);
    header->setFixedHeight(m_renderer.theme().zoomed(headerHeight));
    m_tabs->installEventFilter(this);
    m_tabs->setToolTip(tr("Drag this pane into another program"));
    header->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_tabs->setAccessibleName(tr("Panes"));
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setElideMode(Qt::ElideRight);
    m_key = new QLabel(header);
    m_key->setObjectName("paneKey");
    m_key->setTextFormat(Qt::PlainText);
    auto* layout = new QHBoxLayout(header);
    layout->setContentsMargins(0, 0, 3, 0);
    layout->setSpacing(0);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_key);
    m_tidy = new QToolButton(header);
    m_tidy->setObjectName("tidy");
    m_tidy->setText(tr("Tidy"));
    m_tidy->setToolTip(tr("Forget the positions and bends, and lay the diagram out afresh"));
    m_tidy->setFocusPolicy(Qt::TabFocus);
    connect(m_tidy, &QToolButton::clicked, this, &PaneFrame::tidy);
    layout->addWidget(m_tidy);
    m_zoomButtons = {addButton(*layout, "zoom-out", tr("Zoom out"), [this] { view().zoomOut(); }),
                     addButton(*layout, "zoom-in", tr("Zoom in"), [this] { view().zoomIn(); }),
                     addButton(*layout, "fit", tr("Fit the whole diagram"), [this] { view().toggleFit(); })};
    addButton(*layout, "export", tr("Copy or save this pane"),
              [this] { emit menuRequested(mapToGlobal(QPoint(width() - 45, headerHeight))); });
    m_enlarge = addButton(*layout, "enlarge", tr("Enlarge this pane, or go back"), [this] { emit enlargeToggled(); });
    return header;
}

QToolButton* PaneFrame::addButton(QBoxLayout& header, const QString& icon, const QString& tip,
                                  const std::function<void()>& action) {
    auto* button = new QToolButton(header.parentWidget());
    button->setObjectName(icon);
    button->setIcon(iconNamed(icon, m_renderer.theme().faded));
    button->setFixedSize(buttonWidth, 22);
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QToolButton::clicked, this, action);
    header.addWidget(button);
    return button;
}

PaneId PaneFrame::pane() const {
    return m_panes[static_cast<std::size_t>(m_tabs->currentIndex())];
}

FigureView& PaneFrame::view() const {
    return *m_made.at(pane()).view;
}

void PaneFrame::setPanes(std::shared_ptr<ChapterForms> forms, std::vector<PaneId> panes, Moment moment, bool keepsTab) {
    keepViews(*forms, keepsTab ? panes : std::vector<PaneId>());
    const auto retire = [this](QWidget* widget) {
        // It refers to the old lesson until it is deleted.
        connect(widget, &QObject::destroyed, [old = m_forms->lesson()] {});
        widget->removeEventFilter(this);
        discard(widget);
    };
    for (const auto& [id, tab] : std::exchange(m_made, {})) {
        if (tab.findBar != nullptr) {
            retire(tab.findBar);
        }
        m_stack->removeWidget(tab.view);
        retire(tab.view);
    }
    m_forms = std::move(forms);
    m_panes = std::move(panes);
    m_moment = moment;
    const QSignalBlocker blocker(m_tabs);
    while (m_tabs->count() > std::ssize(m_panes)) {
        m_tabs->removeTab(m_tabs->count() - 1);
    }
    for (int tab = 0; tab < std::ssize(m_panes); ++tab) {
        const QString title = toLabel(lesson().panes[m_panes[static_cast<std::size_t>(tab)]].title);
        if (tab == m_tabs->count()) {
            m_tabs->addTab(title);
        } else if (title != m_tabs->tabText(tab)) {
            m_tabs->setTabText(tab, title);
        }
    }
    m_tabs->setCurrentIndex(keepsTab ? m_tabs->currentIndex() : 0);
    m_tabs->setFocusPolicy(m_panes.size() > 1 ? Qt::TabFocus : Qt::NoFocus);
}

/// The panes take the places of those that it has, in the same order.
void PaneFrame::keepViews(ChapterForms& forms, const std::vector<PaneId>& panes) {
    m_kept.clear();
    for (std::size_t i = 0; i < std::min(panes.size(), m_panes.size()); ++i) {
        const auto tab = m_made.find(m_panes[i]);
        if (tab == m_made.end()) {
            continue;
        }
        const KeptView kept(*tab->second.view);
        if (!kept.isHeld() || kept.staysStillFor(forms.lesson()->panes[panes[i]], forms.of(panes[i]))) {
            m_kept.emplace(panes[i], kept);
        }
    }
}

bool PaneFrame::isHeldStill() const {
    return std::ranges::any_of(m_kept, [](const auto& entry) { return entry.second.isHeld(); }) ||
           std::ranges::any_of(m_made, [](const auto& entry) { return entry.second.view->isHeldStill(); });
}

void PaneFrame::letGo() {
    std::erase_if(m_kept, [](const auto& entry) { return entry.second.isHeld(); });
    for (const auto& [id, tab] : m_made) {
        if (tab.view->isHeldStill()) {
            tab.view->resetZoom();
        }
    }
}

void PaneFrame::tidy() {
    const auto& graph = std::get<Graph>(lesson().panes[pane()].content);
    emit diagramEdited({.kind = DiagramEdit::Kind::Tidy, .drawing = graph.drawing.value_or(Graph::Drawing())});
}

void PaneFrame::place(const Room& room, std::optional<Placement> placement) {
    m_room = room;
    m_placement = placement;
    setGeometry(room.area.toRect());
    showTab();
}

bool PaneFrame::takeKey(const QKeyEvent& press) const {
    const std::map<int, QPoint> directions{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    if (press.key() == Qt::Key_Return || press.key() == Qt::Key_Enter) {
        view().clickFocus();
        return true;
    }
    const auto direction = directions.find(press.key());
    if (direction == directions.end() || !press.modifiers().testFlag(Qt::ShiftModifier)) {
        return false;
    }
    if (const std::optional<Place> place =
            placeBeside(lesson().panes[pane()], view().figure().focus(), direction->second, m_moment.last)) {
        view().pointAt(*place);
    }
    return true;
}

FigureView* PaneFrame::makeView(PaneId id) {
    const Pane& shown = lesson().panes[id];
    auto* made = new FigureView(m_renderer, this);
    made->setObjectName("view-" + QString::fromStdString(shown.name));
    made->setAccessibleName(toQString(shown.title));
    connect(made, &FigureView::stepChosen, this, &PaneFrame::stepChosen);
    connect(made, &FigureView::offerTaken, this, &PaneFrame::offerTaken);
    made->setOfferSource([this, id](Place place) { return lesson().offersAt(id, place, m_moment.last); });
    if (const auto* graph = std::get_if<Graph>(&shown.content);
        graph != nullptr && (graph->isEditable || canBeArranged(*graph))) {
        connect(new DiagramEditor(*made, *graph, m_renderer.theme()), &DiagramEditor::edited, this,
                &PaneFrame::diagramEdited);
    }
    made->installEventFilter(this);
    m_stack->addWidget(made);
    return made;
}

void PaneFrame::showTab() {
    Tab& tab = m_made[pane()];
    const bool isNew = tab.view == nullptr;
    tab.view = isNew ? makeView(pane()) : tab.view;
    m_stack->setCurrentWidget(tab.view);
    for (const auto& [id, other] : m_made) {
        if (other.findBar != nullptr) {
            other.findBar->setVisible(id == pane());
        }
    }
    if (isVast(lesson().panes[pane()])) {
        openFindBar();
    }
    if (isNew || tab.view->figure().highlights().moment != m_moment) {
        showMoment(m_moment);
    }
    std::optional<Placement> placement = showsOwnPane() ? m_placement : std::nullopt;
    if (!placement) {
        placement = compose({claimFor(*m_forms, {pane()}, m_renderer)}, m_room).placements.front();
    }
    const auto [form, scale] = placement.value_or(Placement());
    const Forms& forms = m_forms->of(pane());
    if (!tab.view->isHeldStill() && (std::exchange(tab.form, form) != form || tab.view->isWaiting())) {
        tab.view->setForm(forms, form);
    }
    fitHeader(forms.all[form].key);
    layout()->activate();
    // Where not even the smallest forms fit, scrolling is better than text that cannot be read.
    tab.view->setScale(std::max(scale, m_room.least));
    if (const auto kept = m_kept.extract(pane())) {
        kept.mapped().handTo(*tab.view);
    }
}

/// The titles come first, then the buttons that the wheel can stand in for, and the key last.
void PaneFrame::fitHeader(const Text& key) {
    const auto* graph = std::get_if<Graph>(&lesson().panes[pane()].content);
    const bool hasTidy = graph != nullptr && (graph->isEditable || graph->isDrawnByHand());
    m_tidy->setVisible(hasTidy);
    m_tidy->setEnabled(hasTidy && graph->isDrawnByHand());
    const int spare =
        width() - m_tabs->sizeHint().width() - (5 * buttonWidth) - 8 - (hasTidy ? m_tidy->sizeHint().width() : 0);
    for (QWidget* button : std::as_const(m_zoomButtons)) {
        button->setVisible(view().figure().isZoomable() && spare >= 0);
    }
    const bool canBeNudged = graph != nullptr && !graph->isEditable && canBeArranged(*graph);
    m_key->setText(canBeNudged ? tr("Drag a state or an edge to move it.") : toQString(key));
    m_key->setVisible(!m_key->text().isEmpty() && m_key->sizeHint().width() < spare);
    m_key->parentWidget()->setToolTip(m_key->isHidden() ? m_key->text() : QString());
}

FindBar* PaneFrame::openFindBar() {
    if (!isSearchable(lesson().panes[pane()])) {
        return nullptr;
    }
    FindBar*& bar = m_made.at(pane()).findBar;
    if (bar == nullptr) {
        bar = new FindBar(lesson().panes[pane()], view(), m_renderer.theme(), this);
        qobject_cast<QBoxLayout*>(layout())->insertWidget(1, bar);
        bar->refresh();
    }
    bar->show();
    return bar;
}

void PaneFrame::showMoment(Moment moment) {
    m_moment = moment;
    view().showMoment(highlightsAt(lesson(), pane(), moment));
    if (FindBar* bar = m_made.at(pane()).findBar) {
        bar->refresh();
    }
}

void PaneFrame::setEnlarged(bool isEnlarged) {
    if (std::exchange(m_isEnlarged, isEnlarged) != isEnlarged) {
        m_enlarge->setIcon(iconNamed(isEnlarged ? "restore" : "enlarge", m_renderer.theme().faded));
        for (const auto& entry : m_made) {
            entry.second.view->resetZoom();
        }
    }
}

void PaneFrame::contextMenuEvent(QContextMenuEvent* event) {
    emit menuRequested(event->globalPos());
}

bool PaneFrame::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_tabs) {
        if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
            const auto* focus = dynamic_cast<QFocusEvent*>(event);
            setProperty("hasKeyboard", focus->gotFocus() && focus->reason() != Qt::MouseFocusReason);
            style()->polish(this);
            update();
        }
        return event->type() == QEvent::KeyPress && takeKey(dynamic_cast<QKeyEvent&>(*event));
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse != nullptr && event->type() == QEvent::MouseButtonPress) {
        m_pressed = mouse->pos();
    } else if (mouse != nullptr && event->type() == QEvent::MouseMove && mouse->buttons().testFlag(Qt::LeftButton) &&
               m_pressed && (mouse->pos() - *m_pressed).manhattanLength() > QApplication::startDragDistance()) {
        m_pressed.reset();
        emit dragStarted();
    }
    return QFrame::eventFilter(watched, event);
}

} // namespace derivo::widgets

#include "moc_pane_frame.cpp"
