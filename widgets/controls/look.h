// The look of the window's own controls.
#pragma once

#include "widgets/painting/theme.h"

#include <QIcon>
#include <QPalette>

namespace derivo::widgets {

QPalette paletteFor(const Theme& theme);
QString styleSheetFor(const Theme& theme);

/// One of resources/icons, in this colour.
QIcon iconNamed(const QString& name, const QColor& colour);

} // namespace derivo::widgets
