// The commands that are no lessons: generate and grade. Both throw what a lesson may.
#pragma once

#include "app/cli/output.h"
namespace derivo {

Output generateExercises(const CliArguments& arguments);
Output gradeSubmissions(std::shared_ptr<const Reading> model, const CliArguments& arguments);

} // namespace derivo
