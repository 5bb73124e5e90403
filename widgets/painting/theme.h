// The colours of the window and of every export.
#pragma once

#include "core/text/text.h"

#include <QColor>

namespace derivo {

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

    static Theme light();
    static Theme dark();

    [[nodiscard]] bool isDark() const { return paper.lightness() < text.lightness(); }
    [[nodiscard]] QColor colourOf(Role role) const;
    /// A pale fill, or a strong line, for each number of a family.
    [[nodiscard]] QColor familyFill(std::size_t family) const;
    [[nodiscard]] QColor familyLine(std::size_t family) const;
};

} // namespace derivo
