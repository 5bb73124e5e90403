#include "widgets/slides/zip_archive.h"

#include <derivo/internal/text/text_error.h>

#include <zip.h>

#include <memory>

namespace derivo::widgets {
namespace {

void requireZip(bool succeeded) {
    if (!succeeded) {
        throw TextError(Text::tr("The slides could not be packed into one file."));
    }
}

} // namespace

QByteArray zipped(const std::vector<ZipEntry>& entries) {
    constexpr zip_uint32_t fastest = 2;
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    requireZip(memory != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr),
                                                           zip_discard);
    requireZip(archive != nullptr);
    // The archive has taken the one reference.
    zip_source_keep(memory.get());
    for (const ZipEntry& entry : entries) {
        zip_source_t* source = zip_source_buffer(archive.get(), entry.content.constData(),
                                                 static_cast<zip_uint64_t>(entry.content.size()), 0);
        const zip_int64_t index =
            source == nullptr ? -1 : zip_file_add(archive.get(), entry.name.toUtf8().constData(), source, 0);
        if (index < 0) {
            zip_source_free(source);
        }
        requireZip(index >= 0);
        zip_set_file_compression(archive.get(), static_cast<zip_uint64_t>(index),
                                 entry.name.endsWith(".png") ? ZIP_CM_STORE : ZIP_CM_DEFLATE,
                                 entry.name.endsWith(".png") ? 0 : fastest);
    }
    requireZip(zip_close(archive.get()) == 0);
    // Closing has freed it.
    std::ignore = archive.release();
    zip_stat_t status;
    requireZip(zip_source_stat(memory.get(), &status) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray bytes(static_cast<qsizetype>(status.size), 0);
    requireZip(zip_source_read(memory.get(), bytes.data(), status.size) == bytes.size());
    zip_source_close(memory.get());
    return bytes;
}

} // namespace derivo::widgets
