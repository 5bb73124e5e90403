#include "widgets/export/export.h"

#include "widgets/painting/language.h"

#include <QSaveFile>

namespace derivo {

std::vector<ExportFormat> exportFormats() {
    return {{"svg", "svg", Text::tr("SVG picture"), true, false, writeSvg},
            {"png", "png", Text::tr("PNG picture"), true, false, writePng},
            {"pdf", "pdf", Text::tr("PDF page"), true, false, writePdf},
            {"dot", "dot", Text::tr("Graphviz DOT"), false, true, writeDot},
            {"text", "txt", Text::tr("Plain text"), false, false, writeText}};
}

void saveFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw TextError(Text::tr("%1 could not be written: %2", verbatim(path), verbatim(file.errorString())));
    }
}

} // namespace derivo
