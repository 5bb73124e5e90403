// An exam: fresh variants of one exercise, as sheets.
#pragma once

#include "core/lessons/course/fresh_exercise.h"

namespace derivo::lessons {

struct ExamRecipe {
    ExerciseKind kind;
    std::uint32_t seed = 0;
    std::size_t variants = 1;
    bool isEven = false;
};

/// As documents. Throws TextError and Cancelled.
std::vector<std::string> exercisesOf(const ExamRecipe& exam, const Budget& budget = {});
/// Their answers name the recipe. Throws likewise.
std::vector<WorksheetPart> sheetsOf(const ExamRecipe& exam, const OptionValues& notation, const Budget& budget = {});

} // namespace derivo::lessons
