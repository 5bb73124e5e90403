// Steps of a lesson as slides, and the formats that they can be written in.
#pragma once
#include "widgets/export/export.h"
#include "widgets/painting/text_renderer.h"
#include "widgets/slides/slide.h"

namespace derivo::widgets {

struct DeckPage {
    lessons::Moment moment;
    StepCount count;
};

/// The steps from `first` to `last` that the chapter has.
std::vector<DeckPage> pagesOf(const lessons::Lesson& lesson, const lessons::Chapter& chapter, lessons::Grain grain,
                              std::size_t first = 0, std::size_t last = lessons::Offer::lastStep);

class ExportCancelled : public TextError {
public:
    ExportCancelled() : TextError(Text::tr("The export was cancelled, and nothing was written.")) {}
};

struct Deck {
    static constexpr std::size_t mostPages = 2000;

    const lessons::Lesson& lesson;
    std::vector<DeckPage> pages;
    SlideStyle style;
    Theme theme;
    LayoutCache& layouts;
    /// Is told how many slides are done. False cancels the export.
    std::function<bool(std::size_t)> progress{};
    /// Is told of each chapter that does not fit whole.
    std::function<void(const Text&)> warn{};

    /// Shows each page in turn. Throws TextError.
    void forEachSlide(const std::function<void(const Slide&)>& visit, Glyphs glyphs = Glyphs::AsText) const;
};

struct DeckFormat {
    /// For --format.
    std::string name;
    std::string extension;
    Text title;
    /// One file, or one for each slide.
    std::vector<QByteArray> (*write)(const Deck&);
    bool isFolder = false;
};

std::vector<DeckFormat> deckFormats();
/// Nothing is touched until all of it is made. In a folder, the slides of an earlier, longer deck are removed.
void saveDeck(const Deck& deck, const DeckFormat& format, const QString& path);

QByteArray writePptx(const Deck& deck);
QByteArray writeBeamer(const Deck& deck);
QByteArray writePlayer(const Deck& deck);

/// The part's box, with room for the outlines at its edges.
inline QRectF pictureBox(const SlidePart& part) {
    return part.box.adjusted(-2, -2, 2, 2);
}
/// An <svg> element, without an XML declaration.
QByteArray slideSvg(const Slide& slide);
/// These two show `pictureBox(part)`.
QByteArray partSvg(const SlidePart& part);
/// At the resolution of a projector.
QByteArray partPng(const SlidePart& part);

} // namespace derivo::widgets
