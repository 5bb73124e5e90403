// The fixed parts of the deck formats, which are files among the resources.
#pragma once

#include <QString>

#include <map>

namespace derivo::widgets {

/// Each {{name}} gives way to its value. A value is never searched for names itself.
QString filledTemplate(const QString& name, const std::map<QString, QString>& values = {});

} // namespace derivo::widgets
