#include "app/cli/output.h"

#include "app/cli/exporter.h"
#include "app/cli/selection.h"
#include "app/cli/sheet_output.h"
#include "app/common/lost_rules.h"
#include "core/lessons/kit/writing/json_report.h"
#include "widgets/plain/formats.h"
#include "widgets/plain/plain_text.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/documents/document_kind.h>
#include <derivo/internal/formats/grammar_writer.h>
#include <derivo/internal/text/text_error.h>

#include <algorithm>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

std::string captions(const Lesson& lesson, const CliArguments& arguments) {
    const std::vector<Moment> moments = momentsOf(lesson, chosenChapter(lesson, arguments), arguments.grain);
    const auto [first, last] = chosenSteps(arguments, moments.size());
    std::string text;
    for (std::size_t step = first; step <= last; ++step) {
        text += std::to_string(step) + ". " + plainText(captionAt(lesson, moments[step]), arguments.translator) + "\n";
    }
    return text;
}

/// Each caption, and the chapter's first pane at that step.
std::string everyStep(const Lesson& lesson, const Chapter& chapter, const Translator& translator) {
    std::string text;
    const std::vector<Moment> moments = momentsOf(lesson, chapter, Grain::Fine);
    for (const Moment moment : std::span(moments).subspan(1)) {
        text += plainText(captionAt(lesson, moment), translator) + "\n\n" +
                writeText({lesson, moment, chapter.panes().front()}, translator) + "\n";
    }
    return text;
}

std::string excerpt(const Lesson& lesson, const CliArguments& arguments) {
    const Excerpt chosen = chosenExcerpt(lesson, arguments);
    const bool showsEveryStep = chosen.chapter().hasSeparateSteps && !arguments.step && !chosen.pane;
    return showsEveryStep ? everyStep(lesson, chosen.chapter(), arguments.translator)
                          : writeText(chosen, arguments.translator);
}

Output tell(Lesson lesson, const Text& title, const CliArguments& arguments, const Exporter* exporter) {
    if (arguments.sheet) {
        const Text own = sheetTitleOf(lesson, title);
        return worksheetOutput({{own, std::make_shared<const Lesson>(std::move(lesson))}}, arguments, exporter);
    }
    if (needsExporter(arguments)) {
        return exporter->lesson(lesson, title);
    }
    return {.bytes = arguments.steps.empty() ? excerpt(lesson, arguments) : captions(lesson, arguments)};
}

void requireAgreement(const CliArguments& arguments) {
    const std::string format = chosenFormat(arguments);

    if (!arguments.steps.empty() && format != "text" && !wantsSlides(arguments)) {
        throw TextError(Text::tr("--steps makes slides as pdf, pptx, beamer, html, svg or png, or prints captions as "
                                 "text. For %1, choose one step with --step.",
                                 format));
    }
    if (wantsSlides(arguments) && (format == "svg" || format == "png") &&
        (arguments.output.empty() || arguments.output == "-")) {
        throw TextError(Text::tr("These slides are a file each. Name a folder for them with -o."));
    }
    if (arguments.wantsHandout && (format != "pdf" || !arguments.steps.empty())) {
        throw TextError(
            Text::tr("A handout is a PDF of the whole lesson, so it takes no other format and no --steps."));
    }
    requireSheetAgreement(arguments);
    if (arguments.wantsSummary && format != "text" && format != "json") {
        throw TextError(Text::tr("--summary gives text or JSON only."));
    }
}

/// A text of Derivo's own keeps its comments and its layout.
std::string ownTextOf(const Reading& reading) {
    const bool isRewritten = reading.isForeign() || reading.is<Regex>();
    return isRewritten ? reading.kind->write(reading) : reading.source;
}

/// The lesson's result if that is a document, and else the given one.
Output documentAs(const std::string& format, const LessonType& type, const Request& request, const Exporter* exporter) {
    const Reading reading = type.document == nullptr
                                ? *request.reading
                                : readDocument(type.document(request), PlusMeaning::Guess, limitsForOwnText());
    const auto* grammar = reading.as<Grammar>();
    if (format == "jff") {
        return {.bytes = exporter->jflap(reading), .remark = rulesLostBetween(*request.reading, {})};
    }
    if (format == "derivo") {
        return {.bytes = ownTextOf(reading), .remark = rulesLostBetween(*request.reading, reading)};
    }
    if (grammar == nullptr || !grammar->isContextFree()) {
        throw TextError(Text::tr("Only a context-free grammar without errors can be written as a Yacc file."));
    }
    return {.bytes = writeYacc(*grammar), .remark = rulesLostBetween(*request.reading, {})};
}

bool wantsOutputFile(const LessonType& type, const CliArguments& arguments) {
    return type.produce != nullptr && chosenFormat(arguments) == "text" && !arguments.wantsSummary &&
           !arguments.sheet && arguments.pane.empty() && arguments.chapter.empty() && arguments.steps.empty() &&
           !arguments.step;
}

} // namespace

Output makeOutput(const LessonType& type, const Request& request, const CliArguments& arguments,
                  const Exporter* exporter) {
    const std::string format = chosenFormat(arguments);
    requireAgreement(arguments);
    Output output;
    if (format == "json" || arguments.wantsSummary || arguments.checks) {
        Request reporting = request;
        reporting.wantsSummary = arguments.wantsSummary || format != "json";
        reporting.wantsTrace = arguments.wantsTrace && format == "json";
        const auto [verdict, json] = reportAsText(type, reporting);
        output.isNegative = arguments.checks && verdict.tone == Tone::Bad;
        output.bytes = (format == "json" ? json : plainText(verdict.full, arguments.translator)) + "\n";
    }
    if (const std::optional<OutputFile> product =
            wantsOutputFile(type, arguments) ? type.produce(request) : std::nullopt) {
        output.bytes = product->text;
        output.remark = product->remark;
    } else if (format == "yacc" || format == "jff" || format == "derivo") {
        Output document = documentAs(format, type, request, exporter);
        output.bytes = std::move(document.bytes);
        output.remark = document.remark;
    } else if (format != "json" && !arguments.wantsSummary) {
        const bool isNegative = output.isNegative;
        output = tell(type.narrate(request), titleOf(*request.reading, type.info), arguments, exporter);
        output.isNegative = isNegative;
        if (arguments.sheet && !request.hasInput && request.reading->settings.input &&
            type.info.find(inputOption) != nullptr) {
            output.remark = Text::sentences(
                {output.remark,
                 Text::tr(
                     "The command line does not use the document’s %1 line. To ask about a word, give it with --input.",
                     std::string("%input"))});
        }
    }
    return output;
}

std::string sheetOutput(const Lesson& sheet, const CliArguments& arguments, const Exporter* exporter) {
    const std::string format = chosenFormat(arguments);
    if (std::ranges::count(exportFormats(), format, &ExportFormat::name) == 0) {
        throw TextError(Text::tr("This cannot be written as %1. Try pdf, latex or markdown.", format));
    }
    const StepId step = sheet.chapters.front().last;
    return needsExporter(arguments) ? exporter->sheet(sheet)
                                    : writeText({.lesson = sheet, .moment = {step, step}}, arguments.translator);
}

} // namespace derivo::app
