#include "widgets/diagram/annotation_painter.h"

#include <QPainterPath>

namespace derivo::widgets {

using namespace lessons;

namespace {

void paintTreeNote(QPainter& painter, const Annotations::Note& note, const TextRenderer& renderer) {
    const Theme& theme = renderer.theme();
    const bool isBad = note.tone == Tone::Bad;
    QColor fill = note.tone == Tone::Faded ? theme.paper : theme.shade;
    fill = note.tone == Tone::Good ? theme.goodFill : fill;
    const QPen plain = note.tone == Tone::Good ? QPen(theme.terminal, 1.8) : QPen(theme.rule, 1);
    painter.setPen(isBad ? QPen(theme.bad, 2, Qt::DotLine) : penFor(theme, note.marking, plain, 2));
    painter.setBrush(isBad ? theme.badFill : fillFor(theme, note.marking, fill));
    painter.drawRoundedRect(note.box, 3, 3);
    renderer.drawFitted(painter, note.text, note.box.adjusted(notePadding, 0, 1 - notePadding, 0),
                        {Ink().alignment, note.tone == Tone::Faded ? theme.faded : QColor()});
}

void paintTreeArrow(QPainter& painter, const Annotations::Arrow& arrow, const Theme& theme) {
    constexpr qreal headLength = 9.5;
    constexpr qreal headWidth = 3.8;
    const QPen pen = arrow.tone == Tone::Bad
                         ? QPen(theme.bad, 2.4, Qt::SolidLine, Qt::FlatCap)
                         : penFor(theme, arrow.marking, {theme.text, 1.3, Qt::SolidLine, Qt::FlatCap});
    const auto [from, first, second, tip] = arrow.curve;
    const QLineF last(second, tip);
    const QPointF direction = (tip - second) / last.length();
    // The line ends within the head, so that the tip stays sharp.
    const QPointF back = direction * (headLength - 2);
    QPainterPath path(from);
    path.cubicTo(first, second - (last.length() < headLength ? back : QPointF()), tip - back);
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawPath(path);
    const QPointF base = tip - (direction * headLength);
    const QPointF side = QPointF(-direction.y(), direction.x()) * headWidth;
    painter.setPen(Qt::NoPen);
    painter.setBrush(pen.color());
    painter.drawPolygon(QPolygonF({tip, base + side, base - side}));
}

} // namespace

Annotations annotationsOf(const Forest& forest, const TreeLayout& layout, const Highlights& highlights) {
    const StepId now = highlights.moment.last;
    Annotations shown;
    for (const auto& [anchor, box] : layout.notes) {
        const Forest::Node& node = forest.nodes[anchor.node];
        const Forest::Note& note = node.notes[anchor.note.value_or(0)];
        if (Text text = note.text.at(now); node.lifetime.covers(now) && !text.empty()) {
            const Place place = Place::of(anchor);
            shown.notes.push_back({place, box, std::move(text), markingOf(highlights, place), note.tone.at(now)});
        }
    }
    for (const auto& [id, curve] : layout.arrows) {
        if (const Forest::Arrow& arrow = forest.arrows[id]; arrow.lifetime.covers(now)) {
            shown.arrows.push_back({id, curve, markingOf(highlights, Place::of(id)), arrow.tone.at(now)});
        }
    }
    std::ranges::stable_sort(shown.arrows, {}, &Annotations::Arrow::marking);
    return shown;
}

void paintAnnotations(QPainter& painter, const Annotations& annotations, const TextRenderer& renderer) {
    for (const Annotations::Note& note : annotations.notes) {
        paintTreeNote(painter, note, renderer);
    }
    for (const Annotations::Arrow& arrow : annotations.arrows) {
        paintTreeArrow(painter, arrow, renderer.theme());
    }
}

} // namespace derivo::widgets
