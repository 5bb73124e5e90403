#include "widgets/controls/look.h"

#include <QFile>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace derivo::widgets {
namespace {

QByteArray resource(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QPixmap render(const QString& name, const QColor& colour, int size) {
    QPixmap pixmap(size, size);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    QSvgRenderer(resource(":/icons/" + name + ".svg").replace("currentColor", colour.name().toLatin1()))
        .render(&painter);
    painter.end();
    return pixmap;
}

} // namespace

QPalette paletteFor(const Theme& theme) {
    QPalette palette(theme.paper, theme.window);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.faded);
    }
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::ToolTipBase, theme.paper);
    palette.setColor(QPalette::PlaceholderText, theme.faded);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

QString styleSheetFor(const Theme& theme) {
    QString sheet = QString::fromUtf8(resource(":/style.qss"));
    for (const auto& [name, colour] : {std::pair("@window", theme.window),
                                       {"@paper", theme.paper},
                                       {"@shade", theme.shade},
                                       {"@rule", theme.rule},
                                       {"@line", theme.line},
                                       {"@text", theme.text},
                                       {"@faded", theme.faded},
                                       {"@accent", theme.accent},
                                       {"@readFill", theme.readFill},
                                       {"@readLine", theme.readLine},
                                       {"@changedFill", theme.changedFill},
                                       {"@changedLine", theme.changedLine},
                                       {"@badFill", theme.badFill},
                                       {"@bad", theme.bad},
                                       {"@terminal", theme.terminal}}) {
        sheet.replace(name, colour.name());
    }
    return sheet;
}

QIcon iconNamed(const QString& name, const QColor& colour) {
    QIcon icon;
    for (const int size : {16, 20, 40, 64}) {
        // Every chapter makes dozens of buttons.
        const QString key = QString("derivo %1 %2 %3").arg(name, colour.name()).arg(size);
        QPixmap pixmap;
        if (!QPixmapCache::find(key, &pixmap)) {
            pixmap = render(name, colour, size);
            QPixmapCache::insert(key, pixmap);
        }
        icon.addPixmap(pixmap);
    }
    return icon;
}

} // namespace derivo::widgets
