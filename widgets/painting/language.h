// Puts the core's messages into the language of Qt's installed translators.
#pragma once

#include <derivo/internal/text/typesetting.h>

#include <QString>

namespace derivo::widgets {

Translator qtTranslator();
/// Of the language in use, such as pl-PL.
QString languageTag();

QString toQString(const Text& text);
/// For a button or a menu, where & would mark a shortcut.
QString toLabel(const Text& text);
/// For a tool tip, which Qt would otherwise search for markup.
QString toToolTip(const Text& text);
inline Text verbatim(const QString& text) {
    return Text::verbatim(text.toStdString());
}

} // namespace derivo::widgets
