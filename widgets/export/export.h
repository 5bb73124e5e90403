// Writes a lesson's panes, at one moment, in any format.
#pragma once
#include "core/lessons/model/moment.h"
#include "widgets/painting/theme.h"
#include "widgets/plain/excerpt.h"
#include "widgets/plain/formats.h"

#include <derivo/internal/text/text_error.h>

#include <QByteArray>
#include <QImage>
#include <QString>

namespace derivo::widgets {

class LayoutCache;

/// The format must be one of exportFormats. Throws TextError.
QByteArray writeAs(const std::string& format, const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
QByteArray writeDot(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
QByteArray writeSvg(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
QByteArray writePng(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
QByteArray writePdf(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
QByteArray writeHtml(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
QByteArray writeCsv(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
QByteArray writeMarkdown(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
QByteArray writeLatex(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
QByteArray writeTikz(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
/// With its line end. No field can run as a formula.
QString csvRow(QStringList fields);
QImage drawImage(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);

/// Use this for every file. It is `saveBytes` with a message. Throws TextError.
void saveFile(const QString& path, const QByteArray& bytes);

} // namespace derivo::widgets
