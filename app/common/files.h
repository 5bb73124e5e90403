// Reading and writing the user's files.
#pragma once

#include "app/common/code_pages.h"

#include <derivo/grammar/budget.h>

namespace derivo::app {

/// Reads standard input for "-". Without an encoding it is detected. Throws TextError, InputError and LimitReached.
DecodedText readTextFile(const std::string& path, const std::string& encoding = {}, const Limits& limits = {});

/// To standard output for "-" or no path. Any other is saved as `saveBytes` does it. Throws TextError.
void writeOutput(const std::string& path, std::string_view bytes);

} // namespace derivo::app
