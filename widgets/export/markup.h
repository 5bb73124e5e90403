// Text in each format that we write. Whatever a symbol is called, it stays text.
#pragma once

#include "widgets/export/tabulation.h"

namespace derivo::widgets {

/// For XML and HTML, in content and in attributes. Characters that XML forbids become U+FFFD.
QString xmlEscaped(const QString& text);
QString toHtml(const Text& text, const Theme& theme);
QString toHtml(const Tabulation& table, const Theme& theme);
QString toMarkdown(const Text& text);
/// 1A56C4
QString hexOf(const QColor& colour);

/// One line for pdflatex, in the macros of `latexPreamble`. A character that it cannot set is written as its code.
QString toLatex(const Text& text);
/// One row to a line. A `longtable` repeats its header.
QString toLatex(const Tabulation& table, const QString& environment = "tabular");
/// Breaks the lines that have more than 200 bytes, where TeX reads them the same.
QString wrapped(const QString& latex);
/// The packages, colours, macros and styles that the body needs.
QString latexPreamble(const QString& body, const Theme& theme);
/// `opening` has the class, and whatever else comes before `latexPreamble`.
QByteArray latexDocument(const QString& opening, const QString& body, const Theme& theme);

} // namespace derivo::widgets
