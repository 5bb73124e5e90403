// Writes a lesson's panes, at one moment, in any format.
#pragma once

#include "core/lessons/model/moment.h"
#include "core/text/text_error.h"
#include "widgets/painting/theme.h"

#include <QByteArray>
#include <QImage>
#include <QString>

namespace derivo {

class LayoutCache;

struct Excerpt {
    const Lesson& lesson;
    Moment moment;
    /// Without one: every pane of the chapter, and the caption.
    std::optional<PaneId> pane;

    [[nodiscard]] const Chapter& chapter() const { return lesson.chapterOf(moment.last); }
    [[nodiscard]] std::vector<PaneId> panes() const { return pane ? std::vector{*pane} : chapter().panes(); }
    /// The tree if there is one, else the first diagram. Throws TextError if there is none.
    [[nodiscard]] PaneId mainDiagram() const;
};

struct ExportFormat {
    /// For --format.
    std::string name;
    std::string extension;
    Text title;
    /// Pictures need fonts, and so a QGuiApplication.
    bool isPicture;
    bool needsDiagram;
    /// Throws TextError.
    QByteArray (*write)(const Excerpt&, const Theme&, LayoutCache&);
};

std::vector<ExportFormat> exportFormats();

QByteArray writeText(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts);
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

/// Leaves any earlier file intact if it fails. Throws TextError.
void saveFile(const QString& path, const QByteArray& bytes);

} // namespace derivo
