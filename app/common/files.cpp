#include "app/common/files.h"

#include "app/common/platform.h"

#include <derivo/internal/text/text_error.h>

#include <array>
#include <cerrno>
#include <random>

namespace derivo::app {
namespace {

namespace fs = std::filesystem;

std::error_code lastError() {
    return {errno, std::generic_category()};
}

std::error_code writeAll(std::FILE* file, std::string_view bytes) {
    const bool isWritten =
        file != nullptr && std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() && std::fflush(file) == 0;
    return isWritten ? std::error_code() : lastError();
}

/// Writes beside the file, and then renames. A link stays a link, and the file keeps its permissions.
std::error_code replaceFile(const fs::path& path, std::string_view bytes) {
    std::error_code error;
    const fs::file_status old = fs::status(path, error);
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        return writeAll(openFile(path, "wb").get(), bytes);
    }
    if (fs::exists(old) && !openFile(path, "ab")) {
        return lastError();
    }
    const fs::path target = fs::exists(old) ? fs::canonical(path, error) : path;
    const fs::path draft = target.parent_path() / (".derivo-" + std::to_string(std::random_device()()));
    error = writeAll(openFile(draft, "wbx").get(), bytes);
    if (!error && fs::exists(old)) {
        fs::permissions(draft, old.permissions(), error);
    }
    if (!error) {
        fs::rename(draft, target, error);
    }
    std::error_code ignored;
    fs::remove(draft, ignored);
    return error;
}

} // namespace

DecodedText readTextFile(const std::string& path, const std::string& encoding, const Limits& limits) {
    const Budget budget(limits);
    const File opened = path == "-" ? nullptr : openFile(toPath(path), "rb");
    std::FILE* file = path == "-" ? stdin : opened.get();
    std::string bytes;
    std::array<char, BUFSIZ> chunk{};
    while (file != nullptr && std::feof(file) == 0 && std::ferror(file) == 0) {
        bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file));
        budget.check(Limit::Bytes, bytes.size());
    }
    if (file == nullptr || std::ferror(file) != 0) {
        throw TextError(Text::tr("%1 could not be read: %2", path, lastError().message()));
    }
    return decodeAnyText(bytes, encoding);
}

void writeOutput(const std::string& path, std::string_view bytes) {
    if (path.empty() || path == "-") {
        if (const std::error_code error = writeAll(stdout, bytes)) {
            throw TextError(Text::tr("The output could not be written: %1", error.message()));
        }
    } else if (const std::error_code error = replaceFile(toPath(path), bytes)) {
        throw TextError(Text::tr("%1 could not be written: %2", path, error.message()));
    }
}

} // namespace derivo::app
