// Grades for a spreadsheet.
#pragma once

#include "core/lessons/course/grading.h"

#include <QByteArray>

namespace derivo::app {

/// With the JSON's keys as its columns.
QByteArray gradeCsv(const lessons::Grader& grader, const std::vector<lessons::Grade>& grades);

} // namespace derivo::app
