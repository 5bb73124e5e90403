#include "app/cli/course_commands.h"

#include "app/cli/exporter.h"
#include "app/cli/progress.h"
#include "app/cli/selection.h"
#include "app/cli/sheet_output.h"
#include "app/common/grade_files.h"
#include "core/lessons/course/exam.h"
#include "core/lessons/course/fresh_exercise.h"

#include <derivo/internal/text/text_error.h>

#include <algorithm>
#include <random>

namespace derivo::app {

using namespace lessons;

Output generateExercises(const CliArguments& arguments, const Exporter* exporter) {
    requireSheetAgreement(arguments);
    const std::vector<ExerciseKind> kinds = exerciseKinds();
    const ExerciseKind& kind = *std::ranges::find(kinds, arguments.exercise, &ExerciseKind::name);
    const std::uint32_t seed = arguments.seed.value_or(std::random_device()() % 1'000'000U);
    const ExamRecipe exam{kind, seed, arguments.variants, arguments.wantsEvenVariants};
    if (arguments.sheet) {
        return worksheetOutput(sheetsOf(exam, arguments.notation), arguments, exporter);
    }
    const std::vector<std::string> exercises = exercisesOf(exam);
    const std::string format = chosenFormat(arguments);
    Output output;
    if (format == "json") {
        output.bytes = reportOnExercises(kind, seed, exercises) + '\n';
    } else if ((format == "text" || format == "derivo") && exercises.size() == 1) {
        output.bytes = exercises.front();
    } else {
        throw TextError(Text::tr("One exercise is written as text or JSON. For other formats or several variants, add "
                                 "--worksheet or --answers."));
    }
    return output;
}

Output gradeSubmissions(const std::shared_ptr<const Reading>& model, const CliArguments& arguments,
                        const Exporter* exporter) {
    requireSheetAgreement(arguments);
    const Grader grader(model, arguments.options, Budget(gradingLimits(arguments.limits)));
    const std::vector<std::string> files = submissionsIn(arguments.submissions);
    TerminalProgress progress(arguments.translator);
    const std::vector<Grade> grades = gradeFiles(grader, files, arguments.encoding, [&](std::size_t done) {
        progress.show(Text::tr("Graded %1 of %2", done, files.size()));
    });
    const std::string format = chosenFormat(arguments);
    Output output;
    output.isNegative = arguments.checks && !std::ranges::all_of(grades, &Grade::passes);
    if (format == "json" || format == "csv") {
        output.bytes = format == "csv" ? exporter->gradesAsCsv(grader, grades) : grader.report(grades) + '\n';
    } else {
        output.bytes = sheetOutput(gradeTable(grader, grades), arguments, exporter);
    }
    return output;
}

} // namespace derivo::app
