#include "widgets/panes/figure_view.h"

#include "widgets/painting/language.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QScrollBar>

#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr int scrollBarRoom = 10;

/// Moves as little as it takes to show the span. If that is too long, it may show its start.
void reveal(QScrollBar& bar, qreal begin, qreal end, bool showsStart) {
    const auto first = static_cast<int>(std::floor(begin));
    const int last = static_cast<int>(std::ceil(end)) - bar.pageStep();
    if (last <= first) {
        bar.setValue(std::clamp(bar.value(), last, first));
    } else if (showsStart) {
        bar.setValue(first);
    }
}

bool markTheSame(const Highlights& one, const Highlights& other) {
    return one.focus == other.focus && one.changed == other.changed && one.read == other.read;
}

/// It reaches all of the span, and stays where it is.
void spanScrollBar(QScrollBar& bar, qreal begin, qreal end, int room) {
    bar.setPageStep(room);
    bar.setRange(std::min({0, bar.value(), static_cast<int>(std::floor(begin))}),
                 std::max({0, bar.value(), static_cast<int>(std::ceil(end)) - room}));
}

} // namespace

FigureView::FigureView(const TextRenderer& renderer, QWidget* parent)
    : QAbstractScrollArea(parent), m_figure(blankForm({}, renderer).make({})), m_renderer(renderer) {
    setFrameShape(QFrame::NoFrame);
    setMinimumSize(20, 20);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    horizontalScrollBar()->setSingleStep(30);
    verticalScrollBar()->setSingleStep(30);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this] {
        if (m_hidesEmptyColumns) {
            narrow();
        }
    });
}

void FigureView::setForm(const Forms& forms, std::size_t form) {
    const Measurement& measurement = forms.all[form].measurement;
    m_extent = measurement.size.expandedTo(measurement.fullSize);
    m_isWaiting = forms.pending != nullptr;
    m_problem = forms.problem;
    m_staysPut = false;
    const std::unique_ptr<Figure> earlier = std::exchange(m_figure, forms.all[form].make({}));
    m_figure->show(earlier->highlights());
}

void FigureView::setScale(qreal scale) {
    m_legibleScale = scale;
    rescale();
    follow();
}

void FigureView::resetZoom() {
    m_zoom = Zoom::Legible;
    m_anchor.reset();
    m_staysPut = false;
}

void FigureView::holdStill() {
    m_anchor = corner() + (m_figure->origin() * m_scale);
    m_zoom = Zoom::Manual;
    m_staysPut = true;
}

std::unique_ptr<Figure> FigureView::swapFigure(std::unique_ptr<Figure> figure) {
    figure->show(m_figure->highlights());
    std::swap(figure, m_figure);
    updateScrollBars();
    return figure;
}

FigureView::Standpoint FigureView::standpoint() const {
    return {.zoom = m_zoom,
            .scale = m_scale,
            .scrolled = {horizontalScrollBar()->value(), verticalScrollBar()->value()},
            .anchor = m_anchor,
            .highlights = m_figure->highlights()};
}

void FigureView::takeStandpoint(const Standpoint& standpoint) {
    m_zoom = standpoint.zoom;
    m_scale = standpoint.scale;
    m_anchor = standpoint.anchor ? std::optional(*standpoint.anchor - standpoint.scrolled) : std::nullopt;
    rescale();
    updateScrollBars();
    horizontalScrollBar()->setValue(m_anchor ? 0 : standpoint.scrolled.x());
    verticalScrollBar()->setValue(m_anchor ? 0 : standpoint.scrolled.y());
    m_staysPut = markTheSame(standpoint.highlights, m_figure->highlights());
    follow();
}

void FigureView::showMoment(Highlights highlights) {
    m_staysPut = m_staysPut && markTheSame(highlights, m_figure->highlights());
    m_figure->show(std::move(highlights));
    rescale();
    follow();
}

void FigureView::pointAt(Place place) {
    Highlights highlights = m_figure->highlights();
    highlights.read = {place};
    highlights.focus = place;
    showMoment(std::move(highlights));
}

void FigureView::travelTo(Place place) {
    emit travelled(m_figure->focus().value_or(Place()));
    pointAt(place);
}

void FigureView::hideEmptyColumns(bool hides) {
    m_hidesEmptyColumns = hides;
    narrow();
}

void FigureView::narrow() {
    const QRectF visible = visiblePart();
    m_figure->hideColumnsEmptyIn(m_hidesEmptyColumns ? std::optional(std::pair(visible.top(), visible.bottom()))
                                                     : std::nullopt);
    updateScrollBars();
}

void FigureView::rescale() {
    const QSizeF size = m_figure->size().expandedTo({1, 1});
    const QSizeF room = (maximumViewportSize() - QSize(2 * padding, 2 * padding)).expandedTo({1, 1});
    if (m_zoom == Zoom::Whole) {
        m_scale = std::min({m_legibleScale, room.width() / size.width(), room.height() / size.height()});
    } else if (m_zoom == Zoom::Legible) {
        m_scale = m_legibleScale;
    }
}

void FigureView::updateScrollBars() {
    const QSizeF content = m_figure->size() * m_scale;
    if (m_anchor) {
        const QRectF box(corner(), content);
        spanScrollBar(*horizontalScrollBar(), box.left(), box.right(), viewport()->width());
        spanScrollBar(*verticalScrollBar(), box.top(), box.bottom(), viewport()->height());
        viewport()->update();
        return;
    }
    QSize room = maximumViewportSize();
    const bool scrollsAcross = content.width() > room.width() - (content.height() > room.height() ? scrollBarRoom : 0);
    room.rheight() -= scrollsAcross ? scrollBarRoom : 0;
    room.rwidth() -= content.height() > room.height() ? scrollBarRoom : 0;
    horizontalScrollBar()->setPageStep(room.width());
    verticalScrollBar()->setPageStep(room.height());
    horizontalScrollBar()->setRange(0, std::max(0, static_cast<int>(std::ceil(content.width())) - room.width()));
    verticalScrollBar()->setRange(0,
                                  snapped(std::max(0, static_cast<int>(std::ceil(content.height())) - room.height())));
    viewport()->update();
}

int FigureView::snapped(int position) const {
    return static_cast<int>(std::lround(m_figure->snappedDown(position / m_scale) * m_scale));
}

void FigureView::scrollTo(Place place) {
    if (const QRectF own = m_figure->rectOf(place); !own.isNull()) {
        const QRectF box = own.marginsAdded(m_figure->contexts());
        const QRectF scaled((box.topLeft() * m_scale) + (m_anchor ? corner() : QPointF()), box.size() * m_scale);
        reveal(*horizontalScrollBar(), scaled.left(), scaled.right(), m_figure->isZoomable());
        reveal(*verticalScrollBar(), scaled.top(), scaled.bottom(), true);
        verticalScrollBar()->setValue(
            std::min(snapped(verticalScrollBar()->value()), static_cast<int>(std::lround(scaled.top()))));
    }
}

/// Reasons first and the focus last, so that it wins if not everything fits.
void FigureView::follow() {
    constexpr std::size_t mostPlaces = 40;
    narrow();
    if (m_staysPut) {
        return;
    }
    for (const std::set<Place>* places : {&m_figure->highlights().read, &m_figure->highlights().changed}) {
        if (places->size() <= mostPlaces) {
            for (const Place place : *places) {
                scrollTo(place);
            }
        }
    }
    if (const std::optional<Place> focus = m_figure->focus()) {
        scrollTo(*focus);
        // Going down may have changed which columns show.
        scrollTo(*focus);
    }
}

/// The figure's room for the whole chapter is centred, so that what has been drawn stays where it is.
QPointF FigureView::corner() const {
    if (m_anchor) {
        return *m_anchor - (m_figure->origin() * m_scale);
    }
    const QSizeF content = m_figure->size() * m_scale;
    const QSizeF extent = (m_extent * m_scale).boundedTo(viewport()->size()).expandedTo(content);
    const bool hangs = m_figure->alignment().testFlag(Qt::AlignTop);
    QPointF place = alignedIn(viewport()->rect(), extent, Qt::AlignCenter);
    place.setY(hangs ? std::min<qreal>(place.y(), padding) : place.y());
    place = alignedIn({place, extent}, content, m_figure->alignment());
    return {std::floor(place.x()), std::floor(place.y())};
}

QPointF FigureView::offset() const {
    return corner() - QPointF(horizontalScrollBar()->value(), verticalScrollBar()->value());
}

void FigureView::zoomAbout(QPointF anchor, qreal factor) {
    const QPointF point = toFigure(anchor);
    m_zoom = Zoom::Manual;
    m_scale = std::clamp(m_scale * factor, std::min(m_scale, 0.1), 5.0);
    if (m_anchor) {
        *m_anchor += anchor - fromFigure(point);
        updateScrollBars();
        return;
    }
    updateScrollBars();
    const QPoint scrolled = ((point * m_scale) - anchor).toPoint();
    horizontalScrollBar()->setValue(scrolled.x());
    verticalScrollBar()->setValue(scrolled.y());
}

void FigureView::toggleFit() {
    const bool wasWhole = m_zoom == Zoom::Whole;
    resetZoom();
    m_zoom = wasWhole ? Zoom::Legible : Zoom::Whole;
    rescale();
    follow();
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), m_renderer.theme().paper);
    painter.setRenderHint(QPainter::Antialiasing);
    if (!m_problem.empty()) {
        const QRect box = viewport()->rect().adjusted(16, 0, -16, 0);
        m_renderer.draw(painter, m_renderer.layOut(m_problem, box.width()), box,
                        {Qt::AlignCenter, m_renderer.theme().bad});
        return;
    }
    painter.translate(offset());
    painter.scale(m_scale, m_scale);
    m_figure->paint(painter, visiblePart());
    if (!isEnabled()) {
        QColor veil = m_renderer.theme().paper;
        veil.setAlphaF(0.62F);
        painter.resetTransform();
        painter.fillRect(viewport()->rect(), veil);
    }
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) {
    rescale();
    follow();
}

void FigureView::wheelEvent(QWheelEvent* event) {
    // A touchpad scrolls, as it does everywhere; a wheel, or Ctrl, zooms.
    const bool zooms = event->pixelDelta().isNull() || event->modifiers().testFlag(Qt::ControlModifier);
    if (m_figure->isZoomable() && zooms && event->angleDelta().y() != 0) {
        zoomAbout(event->position(), std::pow(1.0015, event->angleDelta().y()));
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

std::vector<Offer> FigureView::offersAt(QPointF point) const {
    const std::optional<Place> place = m_figure->placeAt(point, visiblePart());
    return place && m_offerSource ? m_offerSource(*place) : std::vector<Offer>();
}

void FigureView::askAmong(const std::vector<Offer>& offers, QPoint where) {
    auto* menu = new QMenu(this);
    menu->setObjectName("offers");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setFont(TextRenderer::fontFor(Role::Sign, 18));
    for (const Offer& offer : offers) {
        menu->addAction(toLabel(offer.label), this, [this, offer] { emit offerTaken(offer); });
    }
    menu->popup(where);
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    m_pressed = m_dragged = event->pos();
    m_isDragging = false;
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        const bool isLink = m_figure->stepAt(toFigure(event->position()), visiblePart()).isValid();
        viewport()->setCursor(isLink ? Qt::PointingHandCursor : Qt::ArrowCursor);
        if (m_figure->hover(toFigure(event->position()))) {
            viewport()->update();
        }
        return;
    }
    m_isDragging = m_isDragging || (event->pos() - m_pressed).manhattanLength() > QApplication::startDragDistance();
    if (m_isDragging) {
        const QPoint moved = event->pos() - std::exchange(m_dragged, event->pos());
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - moved.x());
        verticalScrollBar()->setValue(verticalScrollBar()->value() - moved.y());
        viewport()->setCursor(Qt::ClosedHandCursor);
    }
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
    viewport()->unsetCursor();
    if (!m_isDragging && event->button() == Qt::LeftButton) {
        click(toFigure(event->position()));
    }
}

void FigureView::leaveEvent(QEvent* /*event*/) {
    if (m_figure->hover({})) {
        viewport()->update();
    }
}

void FigureView::clickFocus() {
    if (const std::optional<Place> focus = m_figure->focus()) {
        click(m_figure->rectOf(*focus).center());
    }
}

void FigureView::click(QPointF point) {
    // Travel comes first, or what is out of view could not be reached. The centre then has its offers.
    if (const std::optional<Place> destination = m_figure->destinationAt(point)) {
        travelTo(*destination);
    } else if (const std::vector<Offer> offers = offersAt(point); offers.size() == 1) {
        emit offerTaken(offers.front());
    } else if (!offers.empty()) {
        askAmong(offers, viewport()->mapToGlobal(fromFigure(point).toPoint()));
    } else if (const StepId step = m_figure->stepAt(point, visiblePart()); step.isValid()) {
        emit stepChosen(step);
    }
}

} // namespace derivo::widgets

#include "moc_figure_view.cpp"
