// Reading the user's files.
#pragma once

#include "app/common/code_pages.h"

#include "core/grammar/budget.h"
#include <QString>

namespace derivo {

/// Reads standard input for "-". Without an encoding it is detected. Throws TextError, InputError and LimitReached.
DecodedText readTextFile(const QString& path, const std::string& encoding = {}, const Limits& limits = {});

} // namespace derivo
