// The formats and themes by name, for a program that has not loaded Qt.
#pragma once

#include <derivo/internal/text/text.h>

namespace derivo::widgets {

struct ExportFormat {
    /// For --format.
    std::string name;
    std::string extension;
    Text title;
    /// Pictures need fonts, and so a QGuiApplication.
    bool isPicture = false;
    bool needsDiagram = false;
};

std::vector<ExportFormat> exportFormats();

/// For --theme, in the order of allThemes.
std::vector<std::string> themeNames();

} // namespace derivo::widgets
