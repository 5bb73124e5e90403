// The colours of the window and of every export.
#pragma once

#include <derivo/internal/text/text.h>

#include <QColor>

namespace derivo::widgets {

struct Theme {
    QColor window;
    QColor paper;
    QColor shade;
    QColor rule;
    QColor line;
    QColor text;
    QColor faded;
    QColor nonterminal;
    QColor terminal;
    /// Amber marks what a step changed, dashed blue what it read.
    QColor changedFill;
    QColor changedLine;
    QColor freshFill;
    QColor readFill;
    QColor readLine;
    QColor badFill;
    QColor bad;
    QColor goodFill;
    QColor accent;

    bool isMonochrome = false;
    /// An export leaves its background out.
    bool isTransparent = false;
    /// How much larger than usual the window shows everything.
    qreal zoom = 1;

    static Theme light();
    static Theme dark();
    static Theme highContrast();
    static Theme monochrome();
    /// The light one if there is none such.
    static Theme named(std::string_view name);

    /// What to fill a whole picture with.
    [[nodiscard]] QColor backing() const { return isTransparent ? QColor(Qt::transparent) : paper; }
    [[nodiscard]] int zoomed(int pixels) const { return qRound(pixels * zoom); }

    [[nodiscard]] bool isDark() const { return paper.lightness() < text.lightness(); }
    [[nodiscard]] QColor colourOf(Role role) const;
    /// A pale fill, or a strong line, for each number of a family.
    [[nodiscard]] QColor familyFill(std::size_t family) const;
    [[nodiscard]] QColor familyLine(std::size_t family) const;
};

struct NamedTheme {
    /// For --theme and the settings.
    std::string name;
    Text title;
    Theme theme;
};

std::vector<NamedTheme> screenThemes();
/// Those, and one for print.
std::vector<NamedTheme> allThemes();

} // namespace derivo::widgets
