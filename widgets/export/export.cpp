#include "widgets/export/export.h"

#include "widgets/painting/language.h"
#include "widgets/plain/plain_text.h"
#include "widgets/plain/saving.h"

#include <QFileInfo>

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
    if (const std::error_code error =
            saveBytes(QFileInfo(path).filesystemFilePath(), {bytes.data(), static_cast<std::size_t>(bytes.size())})) {
        throw TextError(Text::tr("%1 could not be written: %2", verbatim(path), error.message()));
    }
}

} // namespace derivo::widgets
