#include "widgets/export/export.h"

#include "widgets/painting/language.h"
#include "widgets/plain/plain_text.h"

#include <QSaveFile>

#include <map>

namespace derivo::widgets {

QByteArray writeAs(const std::string& format, const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    if (format == "text") {
        return QByteArray::fromStdString(writeText(excerpt, qtTranslator()));
    }
    const std::map<std::string, QByteArray (*)(const Excerpt&, const Theme&, LayoutCache&)> writers{
        {"svg", writeSvg},   {"png", writePng},           {"pdf", writePdf}, {"tikz", writeTikz}, {"latex", writeLatex},
        {"html", writeHtml}, {"markdown", writeMarkdown}, {"csv", writeCsv}, {"dot", writeDot}};
    return writers.at(format)(excerpt, theme, layouts);
}

void saveFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Qt 6.4's commit does not notice that its own flush failed, and would put an empty file in the old one's place.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit()) {
        throw TextError(Text::tr("%1 could not be written: %2", verbatim(path), verbatim(file.errorString())));
    }
}

} // namespace derivo::widgets
