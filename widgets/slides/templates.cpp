#include "widgets/slides/templates.h"

#include <QFile>

#include <stdexcept>

namespace derivo::widgets {

QString filledTemplate(const QString& name, const std::map<QString, QString>& values) {
    QFile file(":/slides/" + name);
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::runtime_error("the resource " + name.toStdString() + " is missing");
    }
    const QString text = QString::fromUtf8(file.readAll());
    QString filled;
    qsizetype done = 0;
    for (qsizetype open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", done)) {
        const qsizetype close = text.indexOf("}}", open);
        filled += text.mid(done, open - done) + values.at(text.mid(open + 2, close - open - 2));
        done = close + 2;
    }
    return filled + text.mid(done);
}

} // namespace derivo::widgets
