// Text in each format that we write. Whatever a symbol is called, it stays text.
#pragma once

#include "widgets/export/tabulation.h"

namespace derivo::widgets {

/// For XML and HTML, in content and in attributes. Characters that XML forbids become U+FFFD.
QString xmlEscaped(const QString& text);
QString toHtml(const Text& text, const Theme& theme);
QString toHtml(const Tabulation& table, const Theme& theme);

/// For pdflatex. A character that it has no way to set is written as its code.
QString toLatex(const Text& text, const Theme& theme);
/// With the tabulation's widths if it has any, at this many points for one of its units.
QString toLatex(const Tabulation& table, const Theme& theme, const QString& environment = "tabular", qreal unit = 0);
/// 1A56C4
QString hexOf(const QColor& colour);
/// The lines that the LaTeX of this module needs before \begin{document}.
QString latexPackages();

} // namespace derivo::widgets
