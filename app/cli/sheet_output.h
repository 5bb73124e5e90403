// Worksheets and their answers, as the flags ask for them.
#pragma once

#include "app/cli/output.h"

namespace derivo::app {

/// Throws TextError for a flag that the format has no use for, or that only a sheet takes.
void requireSheetAgreement(const CliArguments& arguments);
/// `arguments.sheet` says which kind. Throws TextError.
Output worksheetOutput(std::vector<lessons::WorksheetPart> parts, const CliArguments& arguments,
                       const Exporter* exporter);

} // namespace derivo::app
