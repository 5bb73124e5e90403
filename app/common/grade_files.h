// Grades many files on all cores, and writes the results.
#pragma once
#include "core/lessons/course/grading.h"
#include "core/lessons/model/lesson.h"

namespace derivo::app {

/// A folder stands for the files in and below it, by name.
std::vector<std::string> submissionsIn(const std::vector<std::string>& paths);

/// In the order of the files. `progress` is told on the calling thread how many are done, several times a second.
/// Throws Cancelled if the grader's budget is.
std::vector<lessons::Grade> gradeFiles(const lessons::Grader& grader, const std::vector<std::string>& files,
                                       const std::string& encoding, const std::function<void(std::size_t)>& progress);

/// One table for people, as a lesson of one step.
lessons::Lesson gradeTable(const lessons::Grader& grader, const std::vector<lessons::Grade>& grades);

} // namespace derivo::app
