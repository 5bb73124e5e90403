#include "app/common/files.h"

#include "core/text/text_error.h"
#include "widgets/painting/language.h"

#include <QFile>

namespace derivo {

DecodedText readTextFile(const QString& path, const std::string& encoding) {
    constexpr std::size_t mebibyte = std::size_t{1} << 20U;
    constexpr std::size_t mostMebibytes = 16;
    QFile file(path);
    const bool isOpen = path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly);
    std::string bytes;
    for (QByteArray chunk; isOpen && !(chunk = file.read(mebibyte)).isEmpty();) {
        bytes.append(chunk.constData(), static_cast<std::size_t>(chunk.size()));
        if (bytes.size() > mostMebibytes * mebibyte) {
            throw TextError(Text::tr("%1 is larger than %2 MB, which is too much for a grammar or a word.",
                                     verbatim(path), mostMebibytes));
        }
    }
    if (!isOpen || file.error() != QFileDevice::NoError) {
        throw TextError(Text::tr("%1 could not be read: %2", verbatim(path), verbatim(file.errorString())));
    }
    return decodeAnyText(bytes, encoding);
}

} // namespace derivo
