// Makes what derivo-cli prints or saves.
#pragma once

#include "app/common/command_line.h"

namespace derivo::app {

class Exporter;

struct Output {
    std::string bytes;
    /// Only worked out for --check.
    bool isNegative = false;
    /// For standard error.
    Text remark{};
    /// It was a folder of files, which is written already.
    bool isSaved = false;
};

/// The exporter may be null unless `needsExporter`. Throws TextError, InputError and LimitReached.
Output makeOutput(const lessons::LessonType& type, const lessons::Request& request, const CliArguments& arguments,
                  const Exporter* exporter);

/// A lesson of one step, such as a table of grades. Throws TextError.
std::string sheetOutput(const lessons::Lesson& sheet, const CliArguments& arguments, const Exporter* exporter);

} // namespace derivo::app
