#include "app/window/preferences.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QPalette>
#include <QProcess>
#include <QSettings>
#include <QStyleHints>

#include <cmath>

namespace derivo::app {

using namespace lessons;

Preferences Preferences::load() {
    const QSettings settings;
    const auto text = [&](const char* key) { return settings.value(key).toString().toStdString(); };
    Preferences preferences{text("theme"),
                            text("language"),
                            1,
                            settings.value("geometry").toByteArray(),
                            settings.value("layout").toByteArray(),
                            settings.value("lastDocument").toString(),
                            text("lastLesson"),
                            settings.value("foldedGroups").toStringList()};
    preferences.setZoom(settings.value("zoom").toReal());
    return preferences;
}

void Preferences::save() const {
    QSettings settings;
    settings.setValue("theme", QString::fromStdString(theme));
    settings.setValue("language", QString::fromStdString(language));
    settings.setValue("zoom", zoom);
    settings.setValue("geometry", geometry);
    settings.setValue("layout", layout);
    settings.setValue("foldedGroups", foldedGroups);
    settings.setValue("lastDocument", lastDocument);
    settings.setValue("lastLesson", QString::fromStdString(lastLesson));
}

void Preferences::setZoom(qreal wanted) {
    zoom = std::isfinite(wanted) && wanted > 0 ? std::clamp(std::round(wanted * 10) / 10, 0.8, 2.0) : 1;
}

Arguments Preferences::resuming(Arguments arguments) const {
    if (arguments.file.empty() && !arguments.regex && QFileInfo(lastDocument).isFile()) {
        arguments.file = lastDocument.toStdString();
        if (arguments.lesson.empty() && Catalogue().find(lastLesson) != nullptr) {
            arguments.lesson = lastLesson;
        }
    }
    return arguments;
}

bool systemPrefersDark() {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    if (const Qt::ColorScheme scheme = QGuiApplication::styleHints()->colorScheme();
        scheme != Qt::ColorScheme::Unknown) {
        return scheme == Qt::ColorScheme::Dark;
    }
#endif
    // GNOME's choice does not reach the palette of an older Qt.
    if (qEnvironmentVariable("XDG_CURRENT_DESKTOP").contains("GNOME")) {
        constexpr int patienceInMilliseconds = 300;
        QProcess reader;
        reader.start("gsettings", {"get", "org.gnome.desktop.interface", "color-scheme"});
        if (reader.waitForFinished(patienceInMilliseconds) && reader.readAll().contains("dark")) {
            return true;
        }
    }
    const QPalette palette = QGuiApplication::palette();
    return qEnvironmentVariable("GTK_THEME").contains("dark", Qt::CaseInsensitive) ||
           palette.window().color().lightness() < palette.windowText().color().lightness();
}

} // namespace derivo::app
