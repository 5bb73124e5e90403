#include "widgets/panes/figure_view.h"

#include "widgets/diagram/layout_job.h"
#include "widgets/painting/language.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QScrollBar>

#include <cmath>

namespace derivo {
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

} // namespace

FigureView::FigureView(std::unique_ptr<Figure> figure, const Scribe& scribe, QWidget* parent)
    : QAbstractScrollArea(parent), m_figure(std::move(figure)), m_scribe(scribe) {
    setFrameShape(QFrame::NoFrame);
    setMinimumSize(40, 30);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    horizontalScrollBar()->setSingleStep(30);
    verticalScrollBar()->setSingleStep(30);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, [this] {
        if (m_hidesEmptyColumns) {
            narrow();
        }
    });
    if (const LayoutJob* job = m_figure->pendingLayout()) {
        connect(job, &LayoutJob::finished, this, [this] { showMoment(m_figure->highlights()); });
    }
}

void FigureView::showMoment(Highlights highlights) {
    m_figure->show(std::move(highlights));
    if (m_figure->naturalSize() != m_fittedSize) {
        rescale();
    }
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

void FigureView::setEnlarged(bool isEnlarged) {
    m_isEnlarged = isEnlarged;
    m_zoom = Zoom::Legible;
    rescale();
    follow();
}

void FigureView::rescale() {
    Figure::Manner manner = m_figure->manner();
    const qreal zoom = m_scribe.theme().zoom;
    manner.leastScale *= zoom;
    manner.mostScale *= zoom;
    m_fittedSize = m_figure->naturalSize();
    const QSizeF natural = m_fittedSize.expandedTo({1, 1});
    QSizeF room = maximumViewportSize() - QSize(1, 1);
    // Leaving room for a scroll bar that may come keeps the scale the same at every step.
    const bool mayScroll = manner.alignment.testFlag(Qt::AlignTop) &&
                           (!manner.fitsHeight || natural.height() * manner.leastScale > room.height());
    room.rwidth() -= mayScroll ? scrollBarRoom : 0;
    qreal scale = room.width() / natural.width();
    if (manner.fitsHeight) {
        scale = std::min(scale, mayScroll ? 0.92 * zoom : room.height() / natural.height());
    }
    // A diagram that nearly fits is better seen whole.
    const bool showsWhole = m_zoom == Zoom::Whole || (manner.isZoomable && scale > 0.88 * manner.leastScale);
    if (m_zoom != Zoom::Manual) {
        m_scale = std::clamp(scale, showsWhole ? 0.01 : manner.leastScale, manner.mostScale * (m_isEnlarged ? 1.5 : 1));
    }
    m_figure->fitWidth(room.width() / m_scale);
}

void FigureView::updateScrollBars() {
    const QSizeF content = m_figure->size() * m_scale;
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

void FigureView::scrollTo(const QRectF& box) {
    if (!box.isNull()) {
        const QRectF scaled(box.topLeft() * m_scale, box.size() * m_scale);
        reveal(*horizontalScrollBar(), scaled.left(), scaled.right(), false);
        reveal(*verticalScrollBar(), scaled.top(), scaled.bottom(), true);
        verticalScrollBar()->setValue(
            std::min(snapped(verticalScrollBar()->value()), static_cast<int>(std::lround(scaled.top()))));
    }
}

/// Reasons first and the focus last, so that it wins if not everything fits.
void FigureView::follow() {
    constexpr std::size_t mostPlaces = 40;
    narrow();
    for (const std::set<Place>* places : {&m_figure->highlights().read, &m_figure->highlights().changed}) {
        if (places->size() <= mostPlaces) {
            std::ranges::for_each(*places, [this](Place place) { scrollTo(m_figure->rectOf(place)); });
        }
    }
    if (const std::optional<Place> focus = m_figure->focus()) {
        scrollTo(m_figure->rectOf(*focus));
        // Going down may have changed which columns show.
        scrollTo(m_figure->rectOf(*focus));
    }
}

QPointF FigureView::offset() const {
    const Qt::Alignment alignment = m_figure->manner().alignment;
    const QSizeF spare = (QSizeF(viewport()->size()) - (m_figure->size() * m_scale)).expandedTo({0, 0});
    const qreal across = alignment.testFlag(Qt::AlignHCenter) ? 0.5 : 0;
    const qreal down = (alignment.testFlag(Qt::AlignVCenter) ? 0.5 : 0) + (alignment.testFlag(Qt::AlignBottom) ? 1 : 0);
    return {std::floor(spare.width() * across) - horizontalScrollBar()->value(),
            std::floor(spare.height() * down) - verticalScrollBar()->value()};
}

void FigureView::zoomAbout(QPointF anchor, qreal factor) {
    const QPointF point = toFigure(anchor);
    m_zoom = Zoom::Manual;
    m_scale = std::clamp(m_scale * factor, std::min(m_scale, 0.1), 5.0);
    updateScrollBars();
    const QPoint corner = ((point * m_scale) - anchor).toPoint();
    horizontalScrollBar()->setValue(corner.x());
    verticalScrollBar()->setValue(corner.y());
}

void FigureView::toggleFit() {
    m_zoom = m_zoom == Zoom::Whole ? Zoom::Legible : Zoom::Whole;
    rescale();
    follow();
}

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), m_scribe.theme().paper);
    painter.setRenderHint(QPainter::Antialiasing);
    if (const Text problem = m_figure->problem(); !problem.empty()) {
        const QRect box = viewport()->rect().adjusted(16, 0, -16, 0);
        m_scribe.draw(painter, m_scribe.layOut(problem, box.width()), box, {Qt::AlignCenter, m_scribe.theme().bad});
        return;
    }
    painter.translate(offset());
    painter.scale(m_scale, m_scale);
    m_figure->paint(painter, visiblePart());
    if (!isEnabled()) {
        QColor veil = m_scribe.theme().paper;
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
    if (m_figure->manner().isZoomable && zooms && event->angleDelta().y() != 0) {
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
    menu->setFont(Scribe::fontFor(Role::Sign, 18));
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

void FigureView::clickFocus() {
    if (const std::optional<Place> focus = m_figure->focus()) {
        // A cell's box has the frozen headers as a margin above it and to its left.
        const QRectF box = m_figure->rectOf(*focus);
        click(m_figure->manner().isZoomable ? box.center() : box.bottomRight() - QPointF(9, 9));
    }
}

void FigureView::click(QPointF point) {
    if (const std::vector<Offer> offers = offersAt(point); offers.size() == 1) {
        emit offerTaken(offers.front());
    } else if (!offers.empty()) {
        askAmong(offers, viewport()->mapToGlobal(fromFigure(point).toPoint()));
    } else if (const std::optional<Place> destination = m_figure->destinationAt(point)) {
        travelTo(*destination);
    } else if (const StepId step = m_figure->stepAt(point, visiblePart()); step.isValid()) {
        emit stepChosen(step);
    }
}

} // namespace derivo
