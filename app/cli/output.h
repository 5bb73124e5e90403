// Makes what derivo-cli prints or saves.
#pragma once

#include "app/common/command_line.h"

#include <QByteArray>

namespace derivo {

struct Output {
    QByteArray bytes;
    /// Only worked out for --check.
    bool isNegative = false;
    /// For standard error.
    Text remark;
    /// It was a folder of files, which is written already.
    bool isSaved = false;
};

/// Throws TextError, InputError and LimitReached.
Output makeOutput(const LessonType& type, const Request& request, const CliArguments& arguments);

} // namespace derivo
