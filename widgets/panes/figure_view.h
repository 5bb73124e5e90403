// Shows a figure at the scale that it is given, and scrolls to keep the current change in view. A diagram also zooms
// and pans.
#pragma once

#include "widgets/figures/forms.h"

#include <QAbstractScrollArea>

namespace derivo::widgets {

class FigureView : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// Around the figure.
    static constexpr int padding = 4;

    enum class Zoom : std::uint8_t { Legible, Whole, Manual };

    /// How the user looks at a figure.
    struct Standpoint {
        Zoom zoom = Zoom::Legible;
        qreal scale = 1;
        QPoint scrolled;
        /// While it is held still, where the figure's origin is with nothing scrolled.
        std::optional<QPointF> anchor;
        lessons::Highlights highlights;
    };

    explicit FigureView(const TextRenderer& renderer, QWidget* parent = nullptr);

    /// Shows that one of the forms from now on, at the same step.
    void setForm(const Forms& forms, std::size_t form);
    /// Unless the user has zoomed.
    void setScale(qreal scale);
    void resetZoom();
    /// Keeps the scale, and the figure's origin where it is, however the figure grows. Resetting the zoom ends that.
    void holdStill();
    [[nodiscard]] bool isHeldStill() const { return m_anchor.has_value(); }
    /// Shows that figure at the same step, and returns the one before.
    std::unique_ptr<Figure> swapFigure(std::unique_ptr<Figure> figure);
    [[nodiscard]] Standpoint standpoint() const;
    /// From there, it scrolls on only if other places are marked now.
    void takeStandpoint(const Standpoint& standpoint);
    /// For Graphviz, with a blank in the meantime.
    [[nodiscard]] bool isWaiting() const { return m_isWaiting; }
    /// In the figure's coordinates.
    [[nodiscard]] QRectF visiblePart() const { return {toFigure({0, 0}), QSizeF(viewport()->size()) / m_scale}; }

    [[nodiscard]] const Figure& figure() const { return *m_figure; }
    void showMoment(lessons::Highlights highlights);
    /// Marks the place and brings it into view, until the next step.
    void pointAt(lessons::Place place);
    /// The same, as a move that can be taken back.
    void travelTo(lessons::Place place);
    /// As a click on the place that is pointed at.
    void clickFocus();
    void hideEmptyColumns(bool hides);
    /// Tells what a click on a place offers, if anything.
    void setOfferSource(std::function<std::vector<lessons::Offer>(lessons::Place)> source) {
        m_offerSource = std::move(source);
    }

    void zoomIn() { zoomAbout(viewport()->rect().center(), zoomStep); }
    void zoomOut() { zoomAbout(viewport()->rect().center(), 1 / zoomStep); }
    /// Shows the whole figure, however small that makes it. A second call goes back to a legible size.
    void toggleFit();

    [[nodiscard]] std::optional<lessons::Place> placeAt(QPointF point) const {
        return m_figure->placeAt(toFigure(point), visiblePart());
    }
    [[nodiscard]] qreal scale() const { return m_scale; }
    [[nodiscard]] QPointF fromFigure(QPointF point) const { return (point * m_scale) + offset(); }
    [[nodiscard]] QPointF toFigure(QPointF point) const { return (point - offset()) / m_scale; }

signals:
    void stepChosen(derivo::lessons::StepId step);
    void offerTaken(const derivo::lessons::Offer& offer);
    void travelled(derivo::lessons::Place from);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    static constexpr qreal zoomStep = 1.25;
    [[nodiscard]] std::vector<lessons::Offer> offersAt(QPointF point) const;
    void click(QPointF point);
    void askAmong(const std::vector<lessons::Offer>& offers, QPoint where);
    void rescale();
    void narrow();
    void updateScrollBars();
    [[nodiscard]] int snapped(int position) const;
    void follow();
    void scrollTo(lessons::Place place);
    void zoomAbout(QPointF anchor, qreal factor);
    [[nodiscard]] QPointF offset() const;
    /// Where the figure's corner is with nothing scrolled.
    [[nodiscard]] QPointF corner() const;

    std::unique_ptr<Figure> m_figure;
    const TextRenderer& m_renderer;
    std::function<std::vector<lessons::Offer>(lessons::Place)> m_offerSource;
    Zoom m_zoom = Zoom::Legible;
    std::optional<QPointF> m_anchor;
    /// The marks have been followed already, and the user's own scrolling since then stands.
    bool m_staysPut = false;
    bool m_isWaiting = false;
    Text m_problem;
    bool m_hidesEmptyColumns = false;
    qreal m_scale = 1;
    qreal m_legibleScale = 1;
    /// The most that the figure takes in this chapter.
    QSizeF m_extent{0, 0};
    QPoint m_pressed;
    QPoint m_dragged;
    bool m_isDragging = false;
};

} // namespace derivo::widgets
