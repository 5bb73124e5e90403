#include "widgets/painting/language.h"

#include <QCoreApplication>

namespace derivo::widgets {

Translator qtTranslator() {
    return [](const char* source, const char* many, std::size_t count) -> std::optional<std::string> {
        const int n = many == nullptr ? -1 : static_cast<int>(count);
        const QString translated = QCoreApplication::translate("derivo::Text", source, many, n);
        // Without a translation Qt hands back the singular, with the count filled in.
        const QString untranslated =
            n < 0 ? QString::fromUtf8(source) : QString::fromUtf8(source).replace("%n", QString::number(n));
        return translated == untranslated ? std::nullopt : std::optional(translated.toStdString());
    };
}

QString toQString(const Text& text) {
    return QString::fromStdString(plainText(text, qtTranslator()));
}

QString toLabel(const Text& text) {
    return toQString(text).replace('&', "&&");
}

QString toToolTip(const Text& text) {
    return text.empty() ? QString() : "<p>" + toQString(text).toHtmlEscaped() + "</p>";
}

QString languageTag() {
    return toQString(Text::tr("en-GB"));
}

} // namespace derivo::widgets
