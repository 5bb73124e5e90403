#include "widgets/painting/text_renderer.h"

#include "widgets/painting/language.h"

#include <QFontMetricsF>
#include <QPaintEngine>
#include <QPainterPath>
#include <QTextLayout>

#include <algorithm>
#include <array>
#include <ranges>
#include <span>
#include <utility>

namespace derivo::widgets {
namespace {

constexpr int subscriptSize = 12;
constexpr qreal baseline = 16.8;
constexpr qreal subscriptDrop = 3.5;
constexpr std::array roles{Role::Prose, Role::Terminal, Role::Nonterminal, Role::Marker,
                           Role::State, Role::Sign,     Role::Index};

constexpr qreal relationWidth = 19;

/// In fonts the dot of these signs melts into their lines, and a class must tell them apart from afar.
void drawRelation(QPainter& painter, const QString& sign, QPointF centre, const QColor& colour) {
    painter.setPen(QPen(colour, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    QPointF dot = centre + QPointF(0, -5.5);
    if (sign == "≐") {
        painter.drawLine(centre + QPointF(-6.5, -0.8), centre + QPointF(6.5, -0.8));
        painter.drawLine(centre + QPointF(-6.5, 3.8), centre + QPointF(6.5, 3.8));
    } else {
        const qreal open = sign == "⋖" ? 6.5 : -6.5;
        painter.drawPolyline(
            QPolygonF({centre + QPointF(open, -6.5), centre + QPointF(-open, 0), centre + QPointF(open, 6.5)}));
        dot = centre + QPointF(open * 0.7, 0);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(dot, 1.8, 1.8);
}

/// With the baseline at 0.
QList<QGlyphRun> shaped(const QString& text, const QFont& font) {
    QTextLayout layout(text, font);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    line.setNumColumns(static_cast<int>(text.size()));
    line.setPosition({0, -line.ascent()});
    layout.endLayout();
    return layout.glyphRuns();
}

/// Cuts after each space that is not beside an arrow, so that a line can break there.
QStringList piecesOf(const Span& span, bool mayBreak) {
    const QString text = QString::fromStdString(span.text);
    if (!mayBreak || span.role != Role::Prose) {
        return {text};
    }
    QStringList pieces;
    for (qsizetype at = 0; at < text.size(); at += pieces.back().size()) {
        qsizetype space = text.indexOf(' ', at);
        while (space > 0 && text.mid(space - 1, 3).contains(u'→')) {
            space = text.indexOf(' ', space + 1);
        }
        pieces.push_back(text.mid(at, space < 0 ? -1 : space + 1 - at));
    }
    return pieces;
}

/// A formula is kept whole if the line can break in the prose before it.
int breakQuality(const Paragraph::Run& run) {
    if (run.text.endsWith(", ") ||
        (run.style.role == Role::Prose && run.text.endsWith(' ') && !run.text.startsWith('('))) {
        return 2;
    }
    return run.text.endsWith(' ') || run.text == "|" ? 1 : 0;
}

/// The index after the last run that belongs on the line starting at `first`.
std::size_t endOfLine(const std::vector<Paragraph::Run>& runs, std::size_t first, qreal width) {
    // The latest break of each quality.
    std::array<std::size_t, 3> breaks{};
    qreal x = 0;
    for (std::size_t i = first; i < runs.size(); ++i) {
        x += runs[i].width;
        if (x > width && i > first && runs[i].text != " ") {
            return *std::ranges::find_if(std::views::reverse(breaks), [](std::size_t end) { return end > 0; });
        }
        breaks.at(static_cast<std::size_t>(breakQuality(runs[i]))) = i + 1;
    }
    return runs.size();
}

} // namespace

bool isRelation(const Span& span) {
    return span.role == Role::Sign && (span.text == "⋖" || span.text == "≐" || span.text == "⋗");
}

TextRenderer::TextRenderer(const Theme& theme, Glyphs glyphs)
    : m_theme(theme), m_drawsOutlines(glyphs == Glyphs::AsOutlines), m_translator(qtTranslator()) {
    for (const Role role : roles) {
        for (const int size : {textSize, subscriptSize}) {
            for (const Weight weight : {Weight::Normal, Weight::Bold}) {
                QFont font = fontFor(role, size);
                font.setWeight(weight == Weight::Bold && (role == Role::Prose || role == Role::State) ? QFont::DemiBold
                                                                                                      : QFont::Normal);
                font.setWordSpacing(role == Role::Sign ? -1.4 : 0);
                m_faces.push_back({font});
            }
        }
    }
}

QFont TextRenderer::fontFor(Role role, int pixelSize) {
    QFont font;
    if (role == Role::Terminal) {
        font.setFamilies({"DejaVu Sans Mono", "Menlo", "Consolas"});
    } else if (role == Role::Nonterminal) {
        font.setFamilies({"DejaVu Serif", "Georgia"});
        font.setItalic(true);
    } else if (role == Role::Sign || role == Role::Marker) {
        font.setFamilies({"DejaVu Sans", "Segoe UI Symbol", "Apple Symbols"});
    } else {
        font.setFamilies({"Open Sans", "Segoe UI", "Helvetica Neue", "DejaVu Sans"});
    }
    font.setPixelSize(pixelSize);
    // Hinted widths would not scale with the figure.
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

const TextRenderer::Face& TextRenderer::faceFor(const Span& style, Weight weight) const {

    return m_faces[(static_cast<std::size_t>(style.role) * 4) + (style.isSubscript ? 2 : 0) +
                   (weight == Weight::Bold ? 1 : 0)];
}

qreal TextRenderer::measure(const QString& text, const Span& style, Weight weight) const {
    if (isRelation(style)) {
        return relationWidth;
    }
    const Face& face = faceFor(style, weight);
    auto known = face.widths.constFind(text);
    if (known == face.widths.constEnd()) {
        // An italic capital leans into whatever follows it.
        const qreal lean = style.role == Role::Nonterminal ? 1.5 : 0;
        known = face.widths.insert(text, QFontMetricsF(face.font).horizontalAdvance(text) + lean);
    }
    return *known;
}

Paragraph TextRenderer::layOut(const Text& text, qreal width, Weight weight) const {
    return layOut(typeset(text, m_translator), width, weight);
}

Paragraph TextRenderer::layOut(const std::vector<Span>& spans, qreal width, Weight weight) const {
    Paragraph paragraph{{}, {0, 0}, weight};
    for (const Span& span : spans) {
        for (const QString& piece : piecesOf(span, width != unlimited)) {
            paragraph.runs.push_back({piece, span, {}, measure(piece, span, weight), 0});
        }
    }
    for (std::size_t first = 0; first < paragraph.runs.size();) {
        const std::size_t end = endOfLine(paragraph.runs, first, width);
        const auto line = std::span(paragraph.runs).subspan(first, end - first);
        qreal x = 0;
        for (Paragraph::Run& run : line) {
            run.at = {std::exchange(x, x + run.width), paragraph.size.height()};
        }
        for (Paragraph::Run& run : line) {
            run.lineWidth = x;
        }
        paragraph.size = {std::max(paragraph.size.width(), x), paragraph.size.height() + lineHeight};
        first = end;
    }
    return paragraph;
}

void TextRenderer::drawString(QPainter& painter, const QString& text, const Face& face, QPointF origin,
                              const QColor& colour) const {
    if (m_drawsOutlines) {
        QPainterPath path;
        path.addText(origin, face.font, text);
        painter.fillPath(path, colour);
        return;
    }
    painter.setPen(colour);
    // A PDF needs the characters, to be searchable.
    if (painter.paintEngine()->type() != QPaintEngine::Raster) {
        // SVG has no word spacing, so a leading space would push a sign too far.
        const bool skipsSpace = painter.paintEngine()->type() == QPaintEngine::SVG && text.startsWith(' ');
        painter.setFont(face.font);
        painter.drawText(origin + QPointF(skipsSpace ? QFontMetricsF(face.font).horizontalAdvance(QString(" ")) : 0, 0),
                         text.mid(skipsSpace ? 1 : 0));
        return;
    }
    auto known = face.glyphs.constFind(text);
    if (known == face.glyphs.constEnd()) {
        known = face.glyphs.insert(text, shaped(text, face.font));
    }
    for (const QGlyphRun& glyphs : *known) {
        painter.drawGlyphRun(origin, glyphs);
    }
}

void TextRenderer::drawRun(QPainter& painter, const Paragraph::Run& run, QPointF at, Weight weight,
                           const Ink& ink) const {
    const Emphasis emphasis = run.style.emphasis;
    const QRectF box(at.x(), at.y() + 1, run.width, lineHeight - 2);
    const bool isProse = run.style.role == Role::Prose || run.style.role == Role::Index;
    QColor colour = isProse && ink.prose.isValid() ? ink.prose : m_theme.colourOf(run.style.role);
    if (emphasis == Emphasis::Fresh || emphasis == Emphasis::Handle) {
        painter.fillRect(box.adjusted(-0.3, 0, 0.3, 0),
                         emphasis == Emphasis::Fresh ? m_theme.freshFill : m_theme.changedFill);
    }
    if (emphasis == Emphasis::Handle || emphasis == Emphasis::Wrong) {
        colour = emphasis == Emphasis::Wrong ? m_theme.bad : colour;
        painter.fillRect(QRectF(box.left() - 0.3, box.bottom() - 1, run.width + 0.6, 2),
                         emphasis == Emphasis::Wrong ? m_theme.bad : m_theme.changedLine);
    }
    colour = emphasis == Emphasis::Struck ? m_theme.faded : colour;
    const QPointF origin(at.x(), at.y() + baseline + (run.style.isSubscript ? subscriptDrop : 0));
    if (isRelation(run.style)) {
        drawRelation(painter, run.text, box.center(), colour);
    } else if (run.text != " ") {
        drawString(painter, run.text, faceFor(run.style, weight), origin, colour);
    }
    if (emphasis == Emphasis::Struck) {
        painter.fillRect(QRectF(box.left() - 1, box.center().y(), run.width + 2, 1.6), m_theme.bad);
    }
}

void TextRenderer::draw(QPainter& painter, const Paragraph& paragraph, const QRectF& box, const Ink& ink) const {
    const bool isScaled = ink.scale != 1;
    const QTransform before = painter.transform();
    if (isScaled) {
        painter.scale(ink.scale, ink.scale);
    }
    const QRectF room(box.topLeft() / ink.scale, box.size() / ink.scale);
    const qreal top =
        room.top() + (ink.alignment.testFlag(Qt::AlignVCenter) ? (room.height() - paragraph.size.height()) / 2 : 0);
    const qreal share =
        (ink.alignment.testFlag(Qt::AlignRight) ? 1 : 0) + (ink.alignment.testFlag(Qt::AlignHCenter) ? 0.5 : 0);
    for (const Paragraph::Run& run : paragraph.runs) {
        drawRun(painter, run, run.at + QPointF(room.left() + (share * (room.width() - run.lineWidth)), top),
                paragraph.weight, ink);
    }
    if (isScaled) {
        painter.setTransform(before);
    }
}

/// The ellipsis goes into the middle if it can, because the top of a stack may be at either end.
void TextRenderer::shorten(Paragraph& line, qreal width, bool keepsEnd) const {
    std::vector<Paragraph::Run>& runs = line.runs;
    const Paragraph::Run ellipsis = layOut(Text::sign("…")).runs.front();
    const qreal room = width - ellipsis.width;
    const qreal tailStart = line.size.width() - (keepsEnd ? room / 2 : 0);
    const auto tail = std::ranges::find_if(runs, [&](const Paragraph::Run& run) { return run.at.x() >= tailStart; });
    const qreal headRoom = room - (tail == runs.end() ? 0 : line.size.width() - tail->at.x());
    auto cut =
        std::find_if(runs.begin(), tail, [&](const Paragraph::Run& run) { return run.at.x() + run.width > headRoom; });
    if (cut != tail && (cut == runs.begin() || cut->style.role == Role::Prose)) {
        const QFontMetricsF metrics(faceFor(cut->style, line.weight).font);
        cut->text = metrics.elidedText(cut->text, Qt::ElideRight, headRoom - cut->at.x() + ellipsis.width).remove(u'…');
        cut->width = metrics.horizontalAdvance(cut->text);
        ++cut;
    }
    runs.insert(runs.erase(cut, tail), ellipsis);
    qreal x = 0;
    for (Paragraph::Run& run : runs) {
        run.at.setX(std::exchange(x, x + run.width));
    }
    for (Paragraph::Run& run : runs) {
        run.lineWidth = x;
    }
}

void TextRenderer::drawFitted(QPainter& painter, const Text& text, const QRectF& box, const Ink& ink,
                              Weight weight) const {
    constexpr std::size_t mostSpans = 500;
    const std::vector<Span> spans = typeset(text, m_translator, mostSpans);
    Paragraph line = layOut(spans, unlimited, weight);
    if (!spans.empty() && line.size.width() * ink.scale > box.width() + 0.5) {
        shorten(line, box.width() / ink.scale, spans.size() < mostSpans && spans.back().role != Role::Prose);
    }
    draw(painter, line, box, ink);
}

} // namespace derivo::widgets
