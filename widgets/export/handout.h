// A whole lesson on paper: each table and diagram once, as it ends, and each chapter's last word.
#pragma once

#include "widgets/export/export.h"

class QPagedPaintDevice;
namespace derivo::widgets {

/// These throw TextError.
void printHandout(const lessons::Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts,
                  QPagedPaintDevice& device);
QByteArray writeHandout(const lessons::Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts);

/// A lesson of one step, in any format that is not one for slides. As PDF it is laid out like a handout.
QByteArray writeSheet(const lessons::Lesson& sheet, const std::string& format, const Theme& theme,
                      LayoutCache& layouts);

} // namespace derivo::widgets
