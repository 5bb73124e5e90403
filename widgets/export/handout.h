// A whole lesson on paper: each table and diagram once, as it ends, and each chapter's last word.
#pragma once

#include "widgets/export/export.h"

class QPagedPaintDevice;
namespace derivo {

/// These throw TextError.
void printHandout(const Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts,
                  QPagedPaintDevice& device);
QByteArray writeHandout(const Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts);

} // namespace derivo
