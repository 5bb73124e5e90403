#include "widgets/controls/look.h"

#include <QFile>
#include <QPainter>
#include <QSvgRenderer>

namespace derivo {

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
    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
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
                                       {"@changedLine", theme.changedLine},
                                       {"@badFill", theme.badFill},
                                       {"@bad", theme.bad},
                                       {"@terminal", theme.terminal}}) {
        sheet.replace(name, colour.name());
    }
    return sheet;
}

QIcon iconNamed(const QString& name, const QColor& colour) {
    QFile file(":/icons/" + name + ".svg");
    QSvgRenderer renderer(file.open(QIODevice::ReadOnly)
                              ? file.readAll().replace("currentColor", colour.name().toLatin1())
                              : QByteArray());
    QIcon icon;
    for (const int size : {16, 20, 32, 40, 64}) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        renderer.render(&painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

} // namespace derivo
