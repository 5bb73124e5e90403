// The layout of one chapter's slides, in points. Every box and scale is fixed for the whole chapter, so nothing moves
// between steps. What does not fit at a legible size is cropped to a window that follows the step.
#pragma once

#include "widgets/figures/figure.h"

#include <set>
namespace derivo {

struct SlideStyle {
    static constexpr QSizeF widePage{960, 540};
    static constexpr QSizeF narrowPage{720, 540};

    QSizeF page = widePage;
    bool showsCaptions = true;
    /// By name. In a chapter that has none of them, the front pane of each place shows.
    std::set<std::string> panes{};
    Text title{};
};

class Slide {
public:
    static constexpr qreal titleScale = 1.2;
    /// Text of 17 units is then 14.4 points high.
    static constexpr qreal leastScale = 0.85;

    struct Part {
        PaneId pane;
        std::unique_ptr<Figure> figure;
        /// Its title stands above it.
        QRectF box{};
        qreal scale = 1;
        /// The part of the figure that the box shows.
        QRectF visible{};
        /// The largest that it gets.
        QSizeF extent{};

        [[nodiscard]] QRectF titleBox() const { return {box.left(), box.top() - 21, box.width(), 20}; }
    };

    /// Waits for the diagrams to be laid out. Throws TextError if one cannot be.
    Slide(const Lesson& lesson, const Chapter& chapter, SlideStyle style, const Scribe& scribe, LayoutCache& layouts);

    /// `step` is the number to print.
    void show(Moment moment, std::size_t step);

    [[nodiscard]] const Lesson& lesson() const { return m_lesson; }
    [[nodiscard]] const Chapter& chapter() const { return m_chapter; }
    [[nodiscard]] const Scribe& scribe() const { return m_scribe; }
    [[nodiscard]] QSizeF page() const { return m_style.page; }
    [[nodiscard]] const std::vector<Part>& parts() const { return m_parts; }
    /// The titles of the panes that are only ever seen in part, although they are no long lists.
    [[nodiscard]] std::vector<Text> croppedPanes() const;

    [[nodiscard]] Text title() const { return Text::join({m_style.title, m_chapter.title}, Text::verbatim(" · ")); }
    [[nodiscard]] QRectF titleBox() const;
    [[nodiscard]] Text counter() const { return Text::tr("step %1", m_step); }
    [[nodiscard]] QRectF counterBox() const;
    [[nodiscard]] const Text& caption() const { return m_caption; }
    /// Empty without captions.
    [[nodiscard]] const QRectF& captionBox() const { return m_captionBox; }
    [[nodiscard]] qreal captionScale() const { return m_captionScale; }

    /// The background, the titles and the caption.
    void paintFrame(QPainter& painter) const;
    void paint(QPainter& painter) const;

private:
    /// Indices of parts, with their weights.
    struct Column {
        std::vector<std::pair<std::size_t, int>> stacked;
        int weight;
    };

    std::vector<Column> chooseParts(LayoutCache& layouts);
    void placeCaption();
    [[nodiscard]] QSizeF wantedBy(std::size_t part) const;
    [[nodiscard]] QSizeF wantedBy(const Column& column) const;
    /// Moves the last pane of a column that is too tall to a column of its own, where there is width to spare.
    [[nodiscard]] std::vector<Column> spread(std::vector<Column> columns, QSizeF room) const;
    void arrange(const std::vector<Column>& columns, const QRectF& area);
    void fit(Part& part, const QRectF& box) const;

    const Lesson& m_lesson;
    const Chapter& m_chapter;
    SlideStyle m_style;
    const Scribe& m_scribe;
    std::vector<Part> m_parts;
    QRectF m_captionBox;
    qreal m_captionScale = 1.12;
    Text m_caption;
    std::size_t m_step = 0;
};

} // namespace derivo
