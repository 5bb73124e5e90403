// Reading the user's files.
#pragma once

#include <QString>

#include <string>

namespace derivo {

/// The text of a file, or of standard input for "-", as decodeText gives it. Throws TextError and InputError.
std::string readTextFile(const QString& path);

} // namespace derivo
