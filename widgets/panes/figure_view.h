// Shows a figure as large as is useful, and scrolls to keep the current change in view. A diagram also zooms and pans.
#pragma once

#include "widgets/figures/figure.h"

#include <QAbstractScrollArea>

namespace derivo {

class FigureView : public QAbstractScrollArea {
    Q_OBJECT

public:
    FigureView(std::unique_ptr<Figure> figure, const Scribe& scribe, QWidget* parent = nullptr);

    [[nodiscard]] const Figure& figure() const { return *m_figure; }
    void showMoment(Highlights highlights);
    /// Marks the place and brings it into view, until the next step.
    void pointAt(Place place);
    /// The same, as a move that can be taken back.
    void travelTo(Place place);
    /// As a click on the place that is pointed at.
    void clickFocus();
    void hideEmptyColumns(bool hides);
    /// Tells what a click on a place offers, if anything.
    void setOfferSource(std::function<std::vector<Offer>(Place)> source) { m_offerSource = std::move(source); }
    /// Lets the figure grow beyond its usual size.
    void setEnlarged(bool isEnlarged);

    void zoomIn() { zoomAbout(viewport()->rect().center(), zoomStep); }
    void zoomOut() { zoomAbout(viewport()->rect().center(), 1 / zoomStep); }
    /// Shows the whole figure, however small that makes it. A second call goes back to a legible size.
    void toggleFit();

    [[nodiscard]] std::optional<Place> placeAt(QPointF point) const {
        return m_figure->placeAt(toFigure(point), visiblePart());
    }
    [[nodiscard]] qreal scale() const { return m_scale; }
    [[nodiscard]] QPointF fromFigure(QPointF point) const { return (point * m_scale) + offset(); }

signals:
    void stepChosen(derivo::StepId step);
    void offerTaken(const derivo::Offer& offer);
    void travelled(derivo::Place from);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    static constexpr qreal zoomStep = 1.25;
    enum class Zoom : std::uint8_t { Legible, Whole, Manual };

    [[nodiscard]] std::vector<Offer> offersAt(QPointF point) const;
    void click(QPointF point);
    void askAmong(const std::vector<Offer>& offers, QPoint where);
    void rescale();
    void narrow();
    void updateScrollBars();
    [[nodiscard]] int snapped(int position) const;
    void follow();
    void scrollTo(const QRectF& box);
    void zoomAbout(QPointF anchor, qreal factor);
    [[nodiscard]] QPointF offset() const;
    [[nodiscard]] QPointF toFigure(QPointF point) const { return (point - offset()) / m_scale; }
    [[nodiscard]] QRectF visiblePart() const { return {toFigure({0, 0}), QSizeF(viewport()->size()) / m_scale}; }

    std::unique_ptr<Figure> m_figure;
    const Scribe& m_scribe;
    std::function<std::vector<Offer>(Place)> m_offerSource;
    Zoom m_zoom = Zoom::Legible;
    bool m_isEnlarged = false;
    bool m_hidesEmptyColumns = false;
    qreal m_scale = 1;
    QSizeF m_fittedSize;
    QPoint m_pressed;
    QPoint m_dragged;
    bool m_isDragging = false;
};

} // namespace derivo
