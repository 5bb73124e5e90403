#include "widgets/plain/saving.h"

#include "widgets/plain/system_files.h"

#include <algorithm>
#include <cerrno>
#include <optional>
#include <random>

namespace derivo::widgets {
namespace {

namespace fs = std::filesystem;

std::error_code lastFileError() {
    return {errno == 0 ? EIO : errno, std::generic_category()};
}

std::error_code writeToDisk(std::FILE* file, std::string_view bytes) {
    const std::error_code error = writeAll(file, bytes);
    return error || syncToDisk(file) ? error : lastFileError();
}

/// Unlike fs::canonical, it also leads to a file that is not there yet. A circle ends on one of its links.
fs::path endOfLinks(fs::path path) {
    constexpr int mostLinks = 64;
    std::error_code error;
    for (int i = 0; i < mostLinks && !namesOwnStream(path) && fs::is_symlink(path, error); ++i) {
        const fs::path next = fs::read_symlink(path, error);
        path = error ? path : path.parent_path() / next;
    }
    return path;
}

/// A full disk is none: the old file is safer left alone.
bool isRefusal(std::error_code error) {
    return error == std::errc::permission_denied || error == std::errc::operation_not_permitted ||
           error == std::errc::read_only_file_system || error == std::errc::device_or_resource_busy;
}

/// Writes beside the file, and then renames.
std::error_code replaceByDraft(const fs::path& path, std::string_view bytes) {
    const fs::path draft = path.parent_path() / (".derivo-" + std::to_string(std::random_device()()));
    File file = openFile(draft, "wbx");
    if (!file) {
        return lastFileError();
    }
    std::error_code ignored;
    // The permissions come first, so that nobody else can read a private file's draft.
    std::error_code error = fs::exists(path, ignored) && !copyAccess(path, file.get())
                                ? std::make_error_code(std::errc::operation_not_permitted)
                                : writeToDisk(file.get(), bytes);
    file.reset();
    if (!error) {
        fs::rename(draft, path, error);
    }
    if (error) {
        fs::remove(draft, ignored);
    }
    return error;
}

/// None if the file may be written but not read.
std::optional<std::string> startOfFile(const fs::path& path, std::size_t length) {
    const File file = openFile(path, "rb");
    std::string start(length, '\0');
    return file && std::fread(start.data(), 1, length, file.get()) == length ? std::optional(start) : std::nullopt;
}

/// The file first grows to its new size, so that a full disk is met before any old byte is touched.
std::error_code overwriteInPlace(const fs::path& path, std::string_view bytes) {
    std::error_code error;
    const std::uintmax_t oldSize = fs::file_size(path, error);
    if (error) {
        return error;
    }
    const auto shared = static_cast<std::size_t>(std::min<std::uintmax_t>(oldSize, bytes.size()));
    const std::optional<std::string> oldStart = startOfFile(path, shared);
    error = writeToDisk(openFile(path, "ab").get(), bytes.substr(shared));
    if (!error && !oldStart) {
        return writeToDisk(openFile(path, "wb").get(), bytes);
    }
    if (!error && oldStart) {
        error = writeToDisk(openFile(path, "r+b").get(), bytes.substr(0, shared));
        if (error) {
            // The first error is the one to report.
            [[maybe_unused]] const std::error_code second = writeToDisk(openFile(path, "r+b").get(), *oldStart);
        }
    }
    std::error_code cutError;
    fs::resize_file(path, error ? oldSize : bytes.size(), cutError);
    return error ? error : cutError;
}

} // namespace

std::error_code writeAll(std::FILE* file, std::string_view bytes) {
    const bool isWritten = file != nullptr &&
                           (bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size()) &&
                           std::fflush(file) == 0;
    return isWritten ? std::error_code() : lastFileError();
}

std::error_code saveBytes(const fs::path& path, std::string_view bytes) {
    const fs::path target = endOfLinks(path);
    if (namesOwnStream(target)) {
        return writeAll(openOwnStream(target).get(), bytes);
    }
    std::error_code error;
    const fs::file_status old = fs::status(path, error);
    if (old.type() == fs::file_type::not_found) {
        return replaceByDraft(target, bytes);
    }
    if (error) {
        return error;
    }
    if (!fs::is_regular_file(old)) {
        return writeAll(openFile(path, "wb").get(), bytes);
    }
    // Renaming would get round the file's own protection.
    if (!openFile(target, "ab")) {
        return lastFileError();
    }
    error = replaceByDraft(target, bytes);
    return isRefusal(error) ? overwriteInPlace(target, bytes) : error;
}

} // namespace derivo::widgets
