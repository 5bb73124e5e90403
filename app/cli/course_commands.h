// The commands that are no lessons: generate and grade. Both throw what a lesson may.
#pragma once

#include "app/cli/output.h"

namespace derivo::app {

Output generateExercises(const CliArguments& arguments, const Exporter* exporter);
Output gradeSubmissions(const std::shared_ptr<const Reading>& model, const CliArguments& arguments,
                        const Exporter* exporter);

} // namespace derivo::app
