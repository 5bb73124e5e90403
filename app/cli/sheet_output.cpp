#include "app/cli/sheet_output.h"

#include "app/cli/exporter.h"
#include "app/cli/selection.h"
#include "core/lessons/course/fresh_exercise.h"
#include "core/lessons/practice/quiz.h"
#include "widgets/plain/formats.h"
#include "widgets/plain/paper_text.h"

#include <derivo/internal/text/text_error.h>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

void requireSheetAgreement(const CliArguments& arguments) {
    const std::string format = chosenFormat(arguments);
    const SheetChoice& choice = arguments.sheetChoice;
    if (!arguments.sheet &&
        (choice.asked || !choice.given.empty() || !choice.marks.empty() || !arguments.sheetTitle.empty())) {
        throw TextError(Text::tr("--ask, --give, --marks and --title are for a sheet. Add --worksheet or --answers."));
    }
    if (!arguments.sheet && format == "moodle") {
        throw TextError(Text::tr("Only a worksheet can be written for Moodle. Add --worksheet."));
    }
    const bool isPage = format == "moodle" || std::ranges::count(exportFormats(), format, &ExportFormat::name) > 0;
    if (arguments.sheet && (!isPage || arguments.wantsSummary || !arguments.steps.empty())) {
        throw TextError(Text::tr("A worksheet is a whole lesson as pdf, latex, markdown, html, text or moodle, and "
                                 "takes no --steps or --summary."));
    }
    if (arguments.wantsBom && format != "csv") {
        throw TextError(Text::tr("--bom is for CSV only."));
    }
}

Output worksheetOutput(std::vector<WorksheetPart> parts, const CliArguments& arguments, const Exporter* exporter) {
    for (std::size_t i = 0; i < parts.size() && !arguments.sheetTitle.empty(); ++i) {
        parts[i].title = variantTitle(Text::verbatim(arguments.sheetTitle), i, parts.size());
    }
    const std::vector<SheetPlan> plans = planSheets(parts, arguments.sheetChoice);
    const SheetKind kind = arguments.sheet.value_or(SheetKind::Blank);
    Output output{.bytes = needsExporter(arguments) ? exporter->worksheets(plans, kind)
                                                    : writePapersAsText(papersOf(plans, kind), arguments.translator)};
    if (plans.front().marks() == 0) {
        output.remark =
            Text::tr("This sheet asks nothing. Some lessons need a word to ask about: give one with --input.");
    }
    if (const std::vector<Text> leftOut =
            chosenFormat(arguments) == "moodle" ? leftOutOfQuiz(plans.front()) : std::vector<Text>();
        !leftOut.empty()) {
        output.remark = Text::tr("Moodle cannot mark these, so they are left out: %1.", Text::list(leftOut));
    }
    return output;
}

} // namespace derivo::app
