// What the window remembers from one run to the next. A missing or damaged value gives the default.
#pragma once

#include "app/common/command_line.h"

#include <QByteArray>
#include <QStringList>

namespace derivo::app {

struct Preferences {
    /// Each of these follows the system when it is empty.
    std::string theme;
    std::string language;
    qreal zoom = 1;
    QByteArray geometry;
    QByteArray layout;

    QString lastDocument;
    std::string lastLesson;
    QStringList foldedGroups;

    static Preferences load();
    void save() const;

    void setZoom(qreal wanted);
    /// The arguments with the last document and lesson, unless they name a document.
    [[nodiscard]] Arguments resuming(Arguments arguments) const;
};

/// Ask before the application's palette is replaced.
bool systemPrefersDark();

} // namespace derivo::app
