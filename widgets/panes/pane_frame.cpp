#include "widgets/panes/pane_frame.h"

#include "widgets/controls/look.h"
#include "widgets/painting/language.h"

#include "widgets/controls/discard.h"
#include "widgets/figures/pane_search.h"
#include <QApplication>
#include <QBoxLayout>
#include <QContextMenuEvent>
#include <QStackedLayout>
#include <QStyle>
#include <QTabBar>
#include <QToolButton>

namespace derivo {
namespace {

constexpr int headerHeight = 27;

} // namespace

PaneFrame::PaneFrame(std::shared_ptr<const Lesson> lesson, std::vector<PaneId> panes, Moment moment,
                     const Scribe& scribe, LayoutCache& layouts, QWidget* parent)
    : QFrame(parent), m_lesson(std::move(lesson)), m_panes(std::move(panes)), m_scribe(scribe), m_layouts(layouts),
      m_moment(moment), m_stack(new QStackedLayout) {
    setObjectName("pane");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(1, 0, 1, 3);
    layout->setSpacing(0);
    layout->addWidget(makeHeader());
    layout->addLayout(m_stack, 1);
    connect(m_tabs, &QTabBar::currentChanged, this, &PaneFrame::showTab);
    showTab();
}

/// The figures refer to the lesson, which would otherwise go first.
PaneFrame::~PaneFrame() {
    for (const auto& [pane, bar] : m_findBars) {
        delete bar;
    }
    for (const auto& [pane, view] : m_views) {
        view->removeEventFilter(this);
        delete view;
    }
}

QWidget* PaneFrame::makeHeader() {
    auto* header = new QFrame(this);
    m_tabs = new QTabBar(header);
    header->setObjectName("paneHeader");
    header->setAttribute(Qt::WA_StyledBackground);
    header->setFixedHeight(m_scribe.theme().zoomed(headerHeight));
    m_tabs->installEventFilter(this);
    m_tabs->setToolTip(tr("Drag this pane into another program"));
    header->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_tabs->setAccessibleName(tr("Panes"));
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setElideMode(Qt::ElideRight);
    m_tabs->setFocusPolicy(m_panes.size() > 1 ? Qt::TabFocus : Qt::NoFocus);
    for (const PaneId id : m_panes) {
        m_tabs->addTab(toLabel(m_lesson->panes[id].title));
    }
    auto* layout = new QHBoxLayout(header);
    layout->setContentsMargins(0, 0, 3, 0);
    layout->setSpacing(0);
    layout->addWidget(m_tabs, 1);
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
    button->setIcon(iconNamed(icon, m_scribe.theme().faded));
    button->setFixedSize(21, 22);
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
    return *m_views.at(pane());
}

void PaneFrame::replace(std::shared_ptr<const Lesson> lesson, std::vector<PaneId> panes, Moment moment) {
    const auto retire = [this](QWidget* widget) {
        // It refers to the old lesson until it is deleted.
        connect(widget, &QObject::destroyed, [old = m_lesson] {});
        widget->removeEventFilter(this);
        discard(widget);
    };
    for (const auto& [id, bar] : std::exchange(m_findBars, {})) {
        retire(bar);
    }
    for (const auto& [id, view] : std::exchange(m_views, {})) {
        m_stack->removeWidget(view);
        retire(view);
    }
    m_lesson = std::move(lesson);
    m_panes = std::move(panes);
    m_moment = moment;
    for (int tab = 0; tab < m_tabs->count(); ++tab) {
        if (const QString title = toLabel(m_lesson->panes[m_panes[static_cast<std::size_t>(tab)]].title);
            title != m_tabs->tabText(tab)) {
            m_tabs->setTabText(tab, title);
        }
    }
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
            placeBeside(m_lesson->panes[pane()], view().figure().focus(), direction->second, m_moment.last)) {
        view().pointAt(*place);
    }
    return true;
}

void PaneFrame::showTab() {
    const Pane& shown = m_lesson->panes[pane()];
    FigureView*& known = m_views[pane()];
    if (known == nullptr) {
        known = new FigureView(makeFigure(shown, m_scribe, m_layouts), m_scribe, this);
        known->setObjectName("view-" + QString::fromStdString(shown.name));
        known->setAccessibleName(toQString(shown.title));
        connect(known, &FigureView::stepChosen, this, &PaneFrame::stepChosen);
        connect(known, &FigureView::offerTaken, this, &PaneFrame::offerTaken);
        known->setOfferSource(
            [this, id = pane()](Place place) { return m_lesson->offersAt(id, place, m_moment.last); });
        if (const auto* graph = std::get_if<Graph>(&shown.content); graph != nullptr && graph->isEditable) {
            connect(new DiagramEditor(*known, *graph, m_scribe.theme()), &DiagramEditor::edited, this,
                    &PaneFrame::diagramEdited);
        }
        known->installEventFilter(this);
        m_stack->addWidget(known);
    }
    m_stack->setCurrentWidget(known);
    for (QWidget* button : std::as_const(m_zoomButtons)) {
        button->setVisible(known->figure().manner().isZoomable);
    }
    for (const auto& [id, bar] : m_findBars) {
        bar->setVisible(id == pane());
    }
    showMoment(m_moment);
    if (isVast(shown)) {
        openFindBar();
    }
    known->setEnlarged(m_isEnlarged);
}

FindBar* PaneFrame::openFindBar() {
    if (!isSearchable(m_lesson->panes[pane()])) {
        return nullptr;
    }
    FindBar*& bar = m_findBars[pane()];
    if (bar == nullptr) {
        bar = new FindBar(m_lesson->panes[pane()], view(), m_scribe.theme(), this);
        qobject_cast<QBoxLayout*>(layout())->insertWidget(1, bar);
        bar->refresh();
    }
    bar->show();
    return bar;
}

QSize PaneFrame::naturalSize() const {
    const QSize figure = (view().figure().naturalSize() * m_scribe.theme().zoom).toSize();
    return {std::max(figure.width() + 6, m_tabs->sizeHint().width() + 52),
            figure.height() + m_scribe.theme().zoomed(headerHeight) + 8};
}

void PaneFrame::showMoment(Moment moment) {
    m_moment = moment;
    view().showMoment(highlightsAt(*m_lesson, pane(), moment));
    if (const auto bar = m_findBars.find(pane()); bar != m_findBars.end()) {
        bar->second->refresh();
    }
}

void PaneFrame::setEnlarged(bool isEnlarged) {
    if (std::exchange(m_isEnlarged, isEnlarged) != isEnlarged) {
        m_enlarge->setIcon(iconNamed(isEnlarged ? "restore" : "enlarge", m_scribe.theme().faded));
        view().setEnlarged(isEnlarged);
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

} // namespace derivo
