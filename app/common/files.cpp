#include "app/common/files.h"

#include "core/text/text_error.h"
#include "widgets/painting/language.h"

#include <QFile>

namespace derivo {

DecodedText readTextFile(const QString& path, const std::string& encoding, const Limits& limits) {
    constexpr std::size_t mebibyte = std::size_t{1} << 20U;
    const Budget budget(limits);
    QFile file(path);
    const bool isOpen = path == "-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly);
    std::string bytes;
    for (QByteArray chunk; isOpen && !(chunk = file.read(mebibyte)).isEmpty();) {
        bytes.append(chunk.constData(), static_cast<std::size_t>(chunk.size()));
        budget.check(Limit::Bytes, bytes.size());
    }
    if (!isOpen || file.error() != QFileDevice::NoError) {
        throw TextError(Text::tr("%1 could not be read: %2", verbatim(path), verbatim(file.errorString())));
    }
    return decodeAnyText(bytes, encoding);
}

} // namespace derivo
