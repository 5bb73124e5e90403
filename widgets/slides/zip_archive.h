// Packs files into a ZIP archive in memory. This is the only place that knows libzip.
#pragma once

#include <QByteArray>
#include <QString>

#include <vector>

namespace derivo::widgets {

struct ZipEntry {
    QString name;
    QByteArray content;
};

/// Throws TextError.
QByteArray zipped(const std::vector<ZipEntry>& entries);

} // namespace derivo::widgets
