// Reading the user's files.
#pragma once

#include "app/common/code_pages.h"

#include <QString>

namespace derivo {

/// Reads standard input for "-". Without an encoding it is detected. Throws TextError and InputError.
DecodedText readTextFile(const QString& path, const std::string& encoding = {});

} // namespace derivo
