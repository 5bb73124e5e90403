// Grades many files on all cores, and writes the results.
#pragma once

#include "core/lessons/course/grading.h"

#include <QStringList>
namespace derivo {

/// A folder stands for the files in and below it, by name.
QStringList submissionsIn(const QStringList& paths);

/// In the order of the files. `progress` is told on the calling thread how many are done, several times a second.
/// Throws Cancelled if the grader's budget is.
std::vector<Grade> gradeFiles(const Grader& grader, const QStringList& files, const std::string& encoding,
                              const std::function<void(std::size_t)>& progress);

/// One table for people, as a lesson of one step.
Lesson gradeTable(const Grader& grader, const std::vector<Grade>& grades);
/// With the JSON's keys as its columns.
QByteArray gradeCsv(const Grader& grader, const std::vector<Grade>& grades);

} // namespace derivo
