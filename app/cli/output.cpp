#include "app/cli/output.h"

#include "app/cli/selection.h"
#include "app/common/jflap_file.h"
#include "core/formats/documents/document.h"
#include "core/formats/grammar_writer.h"
#include "core/formats/yacc/yacc_writer.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/handout.h"
#include "widgets/painting/language.h"

namespace derivo {
namespace {

QByteArray captions(const Lesson& lesson, const CliArguments& arguments) {
    const std::vector<Moment> moments = momentsOf(lesson, chosenChapter(lesson, arguments), arguments.grain);
    const auto [first, last] = chosenSteps(arguments, moments.size());
    QString text;
    for (std::size_t step = first; step <= last; ++step) {
        text += QString("%1. %2\n").arg(QString::number(step), toQString(captionAt(lesson, moments[step])));
    }
    return text.toUtf8();
}

/// Each caption, and the chapter's first pane at that step.
QByteArray everyStep(const Lesson& lesson, const Chapter& chapter, LayoutCache& layouts) {
    QByteArray text;
    const std::vector<Moment> moments = momentsOf(lesson, chapter, Grain::Fine);
    for (const Moment moment : std::span(moments).subspan(1)) {
        text += toQString(captionAt(lesson, moment)).toUtf8() + "\n\n" +
                writeText({lesson, moment, chapter.panes().front()}, {}, layouts) + "\n";
    }
    return text;
}

QByteArray excerpt(const Lesson& lesson, const CliArguments& arguments, const std::string& name) {
    const std::vector<ExportFormat> formats = exportFormats();
    const ExportFormat& format = *std::ranges::find(formats, name, &ExportFormat::name);
    LayoutCache layouts;
    const Excerpt chosen = chosenExcerpt(lesson, arguments);
    const Chapter& chapter = lesson.chapterOf(chosen.moment.last);
    if (name == "text" && chapter.hasSeparateSteps && !arguments.step && !chosen.pane) {
        return everyStep(lesson, chapter, layouts);
    }
    return format.write(chosen, chosenTheme(arguments), layouts);
}

void tell(Lesson lesson, const Text& title, const CliArguments& arguments, Output& output) {
    LayoutCache layouts;
    const std::optional<DeckFormat> format = chosenDeckFormat(arguments);
    const auto deck = [&] {
        Deck chosen = chosenDeck(lesson, arguments, title, layouts);
        chosen.warn = [&](const Text& shortfall) { output.remark = Text::sentences({output.remark, shortfall}); };
        return chosen;
    };
    if (const std::optional<SheetKind> sheet = arguments.sheet) {
        output.bytes = writeSheet(worksheetOf({{title, std::make_shared<const Lesson>(std::move(lesson))}}, *sheet),
                                  chosenFormat(arguments), chosenTheme(arguments), layouts);
    } else if (arguments.wantsHandout) {
        output.bytes = writeHandout(lesson, title, chosenTheme(arguments), layouts);
    } else if (format && format->isFolder) {
        saveDeck(deck(), *format, QString::fromStdString(arguments.output));
        output.isSaved = true;
    } else if (format) {
        output.bytes = format->write(deck()).front();
    } else {
        output.bytes =
            arguments.steps.empty() ? excerpt(lesson, arguments, chosenFormat(arguments)) : captions(lesson, arguments);
    }
}

void requireAgreement(const CliArguments& arguments) {
    const std::string format = chosenFormat(arguments);
    const std::optional<DeckFormat> deck = chosenDeckFormat(arguments);
    if (!arguments.steps.empty() && format != "text" && !deck) {
        throw TextError(Text::tr("--steps makes slides as pdf, pptx, beamer, html, svg or png, or prints captions as "
                                 "text. For %1, choose one step with --step.",
                                 format));
    }
    if (deck && deck->isFolder && (arguments.output.empty() || arguments.output == "-")) {
        throw TextError(Text::tr("These slides are a file each. Name a folder for them with -o."));
    }
    if (arguments.wantsHandout && (format != "pdf" || !arguments.steps.empty())) {
        throw TextError(
            Text::tr("A handout is a PDF of the whole lesson, so it takes no other format and no --steps."));
    }
    const bool isPage = std::ranges::count(exportFormats(), format, &ExportFormat::name) > 0;
    if (arguments.sheet && (!isPage || arguments.wantsSummary || !arguments.steps.empty())) {
        throw TextError(Text::tr(
            "A worksheet is a whole lesson as pdf, latex, markdown, html or text, and takes no --steps or --summary."));
    }
    if (arguments.wantsSummary && format != "text" && format != "json") {
        throw TextError(Text::tr("--summary gives text or JSON only."));
    }
}

std::string ownTextOf(const Reading& reading) {
    const std::optional<Grammar> grammar = reading.grammar;
    if (grammar && reading.mode == ReadingMode::Yacc) {
        return writeGrammar(*grammar);
    }
    return reading.expression ? writeExpression(*reading.expression) : reading.source;
}

/// The lesson's result if that is a document, and else the given one.
QByteArray documentAs(const std::string& format, const LessonType& type, const Request& request) {
    const Reading reading = type.document == nullptr
                                ? *request.reading
                                : readDocument(type.document(request), PlusMeaning::Guess, limitsForOwnText());
    const std::optional<Grammar> grammar = reading.grammar;
    if (format == "jff") {
        return toJflapFile(reading);
    }
    if (format == "derivo") {
        return QByteArray::fromStdString(ownTextOf(reading));
    }
    if (!grammar || !grammar->isContextFree()) {
        throw TextError(Text::tr("Only a context-free grammar without errors can be written as a Yacc file."));
    }
    return QByteArray::fromStdString(writeYacc(*grammar));
}

bool wantsProduct(const LessonType& type, const CliArguments& arguments) {
    return type.produce != nullptr && chosenFormat(arguments) == "text" && !arguments.wantsSummary &&
           !arguments.sheet && arguments.pane.empty() && arguments.chapter.empty() && arguments.steps.empty() &&
           !arguments.step;
}

} // namespace

Output makeOutput(const LessonType& type, const Request& request, const CliArguments& arguments) {
    const std::string format = chosenFormat(arguments);
    requireAgreement(arguments);
    Output output;
    if (format == "json" || arguments.wantsSummary || arguments.checks) {
        Request reporting = request;
        reporting.wantsSummary = arguments.wantsSummary || format != "json";
        reporting.wantsTrace = arguments.wantsTrace && format == "json";
        const auto [verdict, json] = reportAsText(type, reporting);
        output.isNegative = arguments.checks && verdict.tone == Tone::Bad;
        output.bytes = (format == "json" ? QByteArray::fromStdString(json) : toQString(verdict.full).toUtf8()) + "\n";
    }
    if (const std::optional<Product> product = wantsProduct(type, arguments) ? type.produce(request) : std::nullopt) {
        output.bytes = QByteArray::fromStdString(product->text);
        output.remark = product->remark;
    } else if (format == "yacc" || format == "jff" || format == "derivo") {
        output.bytes = documentAs(format, type, request);
    } else if (format != "json" && !arguments.wantsSummary) {
        tell(type.narrate(request), titleOf(*request.reading, type.info), arguments, output);
    }
    return output;
}

} // namespace derivo
