#include "app/export/qt_exporter.h"

#include "app/cli/selection.h"
#include "app/qt_common/grade_csv.h"
#include "app/qt_common/jflap_file.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/export.h"
#include "widgets/export/handout.h"
#include "widgets/export/moodle.h"
#include "widgets/export/paper_export.h"
#include "widgets/slides/deck.h"

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

Theme chosenTheme(const CliArguments& arguments) {
    Theme theme = Theme::named(arguments.theme);
    theme.isTransparent = arguments.isTransparent;
    return theme;
}

Output slidesOf(const Lesson& lesson, const Text& title, const CliArguments& arguments, LayoutCache& layouts) {
    const SlideSelection slides = chosenSlides(lesson, arguments);
    Deck deck{lesson,
              {},
              {arguments.aspect == "4:3" ? SlideStyle::narrowPage : SlideStyle::widePage,
               !arguments.hidesCaptions,
               {slides.panes.begin(), slides.panes.end()},
               title},
              chosenTheme(arguments),
              layouts};
    for (const auto& [chapter, first, last] : slides.stretches) {
        std::ranges::copy(pagesOf(lesson, *chapter, arguments.grain, first, last), std::back_inserter(deck.pages));
    }
    Output output;
    deck.warn = [&](const Text& shortfall) { output.remark = Text::sentences({output.remark, shortfall}); };
    const std::vector<DeckFormat> formats = deckFormats();
    const DeckFormat& format = *std::ranges::find(formats, chosenFormat(arguments), &DeckFormat::name);
    output.isSaved = format.isFolder;
    if (format.isFolder) {
        saveDeck(deck, format, QString::fromStdString(arguments.output));
    } else {
        output.bytes = format.write(deck).front().toStdString();
    }
    return output;
}

} // namespace

Output QtExporter::lesson(const Lesson& lesson, const Text& title) const {
    LayoutCache layouts;
    if (wantsSlides(m_arguments)) {
        return slidesOf(lesson, title, m_arguments, layouts);
    }
    const Theme theme = chosenTheme(m_arguments);
    const QByteArray bytes = m_arguments.wantsHandout ? writeHandout(lesson, title, theme, layouts)
                                                      : writeAs(chosenFormat(m_arguments),
                                                                chosenExcerpt(lesson, m_arguments), theme, layouts);
    return {.bytes = bytes.toStdString()};
}

std::string QtExporter::worksheets(const std::vector<SheetPlan>& plans, SheetKind kind) const {
    LayoutCache layouts;
    const std::string format = chosenFormat(m_arguments);
    const Theme theme = chosenTheme(m_arguments);
    return (format == "moodle" ? writeMoodle(plans, theme, layouts)
                               : writePapers(papersOf(plans, kind), format, theme, layouts))
        .toStdString();
}

std::string QtExporter::sheet(const Lesson& sheet) const {
    LayoutCache layouts;
    return writeSheet(sheet, chosenFormat(m_arguments), chosenTheme(m_arguments), layouts).toStdString();
}

std::string QtExporter::jflap(const Reading& reading) const {
    return toJflapFile(reading).toStdString();
}

std::string QtExporter::gradesAsCsv(const Grader& grader, const std::vector<Grade>& grades) const {
    return gradeCsv(grader, grades).toStdString();
}

} // namespace derivo::app
