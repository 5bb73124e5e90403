// Measures and paints Text: the one place where roles become fonts and colours, for the screen and for pictures.
// Sizes are in a figure's own units, in which text is 17 high; whoever paints a figure scales it.
#pragma once
#include "widgets/painting/theme.h"

#include <derivo/internal/text/typesetting.h>

#include <QFont>
#include <QGlyphRun>
#include <QHash>
#include <QPainter>

#include <cstdint>
#include <limits>

namespace derivo::widgets {

enum class Weight : std::uint8_t { Normal, Bold };

/// A Text broken into lines.
struct Paragraph {
    struct Run {
        QString text;
        Span style;
        QPointF at;
        qreal width;
        /// The width of its whole line, for alignment.
        qreal lineWidth;
    };

    std::vector<Run> runs;
    QSizeF size;
    Weight weight = Weight::Normal;
};

struct Ink {
    Qt::Alignment alignment = Qt::AlignLeft | Qt::AlignVCenter;
    /// Replaces the colour of prose.
    QColor prose{};
    qreal scale = 1;
};

/// One of the three precedence signs, which fonts draw too faintly.
bool isRelation(const Span& span);

/// Outlines look the same where the fonts are missing.
enum class Glyphs : std::uint8_t { AsText, AsOutlines };

/// Not thread safe: it remembers the widths that it has measured.
class TextRenderer {
public:
    static constexpr int textSize = 17;
    static constexpr qreal lineHeight = 22;
    static constexpr qreal unlimited = std::numeric_limits<qreal>::max();

    /// With outlines, text is drawn as paths and needs no fonts on the reader's machine.
    explicit TextRenderer(const Theme& theme, Glyphs glyphs = Glyphs::AsText);

    [[nodiscard]] const Theme& theme() const { return m_theme; }

    /// Breaks at spaces, where it must.
    [[nodiscard]] Paragraph layOut(const Text& text, qreal width = unlimited, Weight weight = Weight::Normal) const;
    [[nodiscard]] qreal widthOf(const Text& text, Weight weight = Weight::Normal) const {
        return layOut(text, unlimited, weight).size.width();
    }
    void draw(QPainter& painter, const Paragraph& paragraph, const QRectF& box, const Ink& ink = {}) const;
    /// On one line. What the box has no room for gives way to an ellipsis, since smaller text could not be read.
    void drawFitted(QPainter& painter, const Text& text, const QRectF& box, const Ink& ink = {},
                    Weight weight = Weight::Normal) const;

    static QFont fontFor(Role role, int pixelSize);

private:
    struct Face {
        QFont font;
        mutable QHash<QString, qreal> widths{};
        /// Shaping a string costs more than painting it.
        mutable QHash<QString, QList<QGlyphRun>> glyphs{};
    };

    [[nodiscard]] Paragraph layOut(const std::vector<Span>& spans, qreal width, Weight weight) const;
    void shorten(Paragraph& line, qreal width, bool keepsEnd) const;
    [[nodiscard]] const Face& faceFor(const Span& style, Weight weight) const;
    [[nodiscard]] qreal measure(const QString& text, const Span& style, Weight weight) const;
    void drawString(QPainter& painter, const QString& text, const Face& face, QPointF origin,
                    const QColor& colour) const;
    void drawRun(QPainter& painter, const Paragraph::Run& run, QPointF at, Weight weight, const Ink& ink) const;

    Theme m_theme;
    bool m_drawsOutlines;
    Translator m_translator;
    std::vector<Face> m_faces;
};

} // namespace derivo::widgets
