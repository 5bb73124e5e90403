#include "widgets/export/markup.h"
#include "widgets/slides/beamer_frame.h"
#include "widgets/slides/deck.h"
#include "widgets/slides/templates.h"

namespace derivo::widgets {
namespace {

QString framesOf(const Deck& deck) {
    QString latex;
    std::optional<BeamerFrame> frame;
    deck.forEachSlide([&](const Slide& slide) {
        BeamerSlide next = beamerSlideOf(slide);
        if (frame && frame->leadsTo(next)) {
            frame->add(std::move(next));
        } else {
            latex += frame ? frame->latex() : QString();
            frame.emplace(std::move(next));
        }
    });
    return frame ? latex + frame->latex() : latex;
}

} // namespace

QByteArray writeBeamer(const Deck& deck) {
    const QSizeF page = deck.style.page;
    const bool isWide = page.width() > 1.5 * page.height();
    // Beamer's paper is 90 or 96 mm high.
    const auto fontOf = [&](qreal points) {
        return QString("{%1pt}{%1pt}").arg(points * (isWide ? 256.1 : 273.1) / page.height(), 0, 'f', 1);
    };
    const QString frames = framesOf(deck);
    const QString machinery = filledTemplate("beamer/steps.tex");
    const QString look =
        filledTemplate("beamer/look.tex", {{"titleSize", fontOf(23)}, {"counterSize", fontOf(leastPoints)}});
    return (QString("\\documentclass[aspectratio=%1]{beamer}\n\n").arg(isWide ? 169 : 43) +
            "%%% To paste a frame into other slides, copy from here into their preamble ...\n" +
            latexPreamble(frames + machinery, deck.theme) + machinery + "%%% ... up to here.\n" + look +
            "\n\\begin{document}\n\n" + wrapped(frames) + "\\end{document}\n")
        .toUtf8();
}

} // namespace derivo::widgets
