#include "widgets/export/markup.h"
#include "widgets/painting/language.h"
#include "widgets/slides/deck.h"
#include "widgets/slides/templates.h"

namespace derivo::widgets {

QByteArray writePlayer(const Deck& deck) {
    QString slides;
    deck.forEachSlide([&](const Slide& slide) {
        QString svg = QString::fromUtf8(slideSvg(slide));
        // The text stays text, so a reader without these fonts needs others of their kind.
        for (const auto& [font, kind] : {std::pair("DejaVu Sans Mono", "monospace"),
                                         {"DejaVu Serif", "Georgia,serif"},
                                         {"DejaVu Sans", "sans-serif"},
                                         {"Open Sans", "sans-serif"}}) {
            svg.replace(QString(R"(font-family="%1")").arg(font), QString(R"(font-family="%1,%2")").arg(font, kind));
        }
        slides += "<section hidden aria-label=\"" + xmlEscaped(toQString(slide.caption().text)) + "\">" + svg +
                  "</section>\n";
    });
    const auto said = [](const Text& text) { return xmlEscaped(toQString(text)); };
    return filledTemplate("player.html", {{"title", said(deck.style.title)},
                                          {"language", xmlEscaped(languageTag())},
                                          {"paper", deck.theme.paper.name()},
                                          {"text", deck.theme.text.name()},
                                          {"slides", slides},
                                          {"back", said(Text::tr("Back"))},
                                          {"forward", said(Text::tr("Forward"))},
                                          {"slide", said(Text::tr("Slide"))}})
        .toUtf8();
}

} // namespace derivo::widgets
