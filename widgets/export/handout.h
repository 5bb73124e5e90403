// A whole lesson on paper: each table and diagram once, as it ends, and each chapter's last word.
#pragma once
#include "core/lessons/model/paper.h"
#include "widgets/export/export.h"

class QPagedPaintDevice;
namespace derivo::widgets {

lessons::Paper handoutOf(const lessons::Lesson& lesson, const Text& title);

/// These throw TextError.
void printHandout(const lessons::Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts,
                  QPagedPaintDevice& device);
QByteArray writeHandout(const lessons::Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts);

/// A lesson of one step, such as a table of grades, in one of the exportFormats. As PDF it is laid out like a handout.
QByteArray writeSheet(const lessons::Lesson& sheet, const std::string& format, const Theme& theme,
                      LayoutCache& layouts);

} // namespace derivo::widgets
