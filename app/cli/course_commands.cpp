#include "app/cli/course_commands.h"

#include "app/cli/progress.h"
#include "app/cli/selection.h"
#include "app/common/grade_files.h"
#include "core/lessons/course/fresh_exercise.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/handout.h"

#include <QRandomGenerator>
namespace derivo {

Output generateExercises(const CliArguments& arguments) {
    const std::vector<ExerciseKind> kinds = exerciseKinds();
    const ExerciseKind& kind = *std::ranges::find(kinds, arguments.exercise, &ExerciseKind::name);
    const std::uint32_t seed = arguments.seed.value_or(QRandomGenerator::global()->bounded(1'000'000U));
    const std::vector<std::string> exercises = freshExercises(kind, seed, arguments.variants);
    const std::string format = chosenFormat(arguments);
    Output output;
    if (const std::optional<SheetKind> sheet = arguments.sheet) {
        LayoutCache layouts;
        output.bytes = writeSheet(worksheetOf(variantsOf(exercises, arguments.notation), *sheet), format,
                                  chosenTheme(arguments), layouts);
    } else if (format == "json") {
        output.bytes = QByteArray::fromStdString(reportOnExercises(kind, seed, exercises) + '\n');
    } else if ((format == "text" || format == "derivo") && exercises.size() == 1) {
        output.bytes = QByteArray::fromStdString(exercises.front());
    } else {
        throw TextError(Text::tr("One exercise is written as text or JSON. For other formats or several variants, add "
                                 "--worksheet or --answers."));
    }
    return output;
}

Output gradeSubmissions(std::shared_ptr<const Reading> model, const CliArguments& arguments) {
    const Grader grader(std::move(model), arguments.options, Budget(gradingLimits(arguments.limits)));
    QStringList paths;
    std::ranges::transform(arguments.submissions, std::back_inserter(paths), QString::fromStdString);
    const QStringList files = submissionsIn(paths);
    TerminalProgress progress;
    const std::vector<Grade> grades = gradeFiles(grader, files, arguments.encoding, [&](std::size_t done) {
        progress.show(Text::tr("Graded %1 of %2", done, static_cast<std::size_t>(files.size())));
    });
    const std::string format = chosenFormat(arguments);
    Output output;
    output.isNegative = arguments.checks && !std::ranges::all_of(grades, &Grade::passes);
    if (format == "json" || format == "csv") {
        output.bytes =
            format == "csv" ? gradeCsv(grader, grades) : QByteArray::fromStdString(grader.report(grades) + '\n');
    } else {
        LayoutCache layouts;
        output.bytes = writeSheet(gradeTable(grader, grades), format, chosenTheme(arguments), layouts);
    }
    return output;
}

} // namespace derivo
