#include "core/lessons/course/exam.h"

#include "core/lessons/course/even_variants.h"

namespace derivo::lessons {

std::vector<std::string> exercisesOf(const ExamRecipe& exam, const Budget& budget) {
    return (exam.isEven ? evenExercises : freshExercises)(exam.kind, exam.seed, exam.variants, budget);
}

std::vector<WorksheetPart> sheetsOf(const ExamRecipe& exam, const OptionValues& notation, const Budget& budget) {
    const std::string flags = "--class " + exam.kind.name + " --seed " + std::to_string(exam.seed) + " --variants " +
                              std::to_string(exam.variants) + (exam.isEven ? " --even" : "");
    std::vector<WorksheetPart> parts = variantsOf(exercisesOf(exam, budget), notation, budget);
    for (WorksheetPart& part : parts) {
        part.origin = Text::tr("Generated with %1", flags);
    }
    return parts;
}

} // namespace derivo::lessons
