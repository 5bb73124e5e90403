#include "widgets/plain/system_files.h"

#include <cerrno>
#include <charconv>
#include <optional>

#ifdef _WIN32
#include <io.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace derivo::widgets {

#ifdef _WIN32

File openFile(const std::filesystem::path& path, const std::string& mode) {
    return File(_wfopen(path.c_str(), std::wstring(mode.begin(), mode.end()).c_str()));
}

bool namesOwnStream(const std::filesystem::path& /*path*/) {
    return false;
}

File openOwnStream(const std::filesystem::path& /*path*/) {
    errno = EBADF;
    return nullptr;
}

bool syncToDisk(std::FILE* file) {
    return _commit(_fileno(file)) == 0;
}

/// A new file inherits the rights of its folder.
bool copyAccess(const std::filesystem::path& /*from*/, std::FILE* /*to*/) {
    return true;
}

#else

namespace {

std::optional<int> descriptorIn(const std::filesystem::path& path) {
    const std::string name = path.filename().string();
    int descriptor = 0;
    const auto [end, error] = std::from_chars(name.data(), std::to_address(name.end()), descriptor);
    return error == std::errc() && end == std::to_address(name.end()) ? std::optional(descriptor) : std::nullopt;
}

} // namespace

File openFile(const std::filesystem::path& path, const std::string& mode) {
    return File(std::fopen(path.c_str(), mode.c_str()));
}

bool namesOwnStream(const std::filesystem::path& path) {
    std::error_code ignored;
    return descriptorIn(path) && std::filesystem::equivalent(path.parent_path(), "/dev/fd", ignored);
}

/// Linux would open the name anew, which empties a file that the shell appends to, and fails for a socket.
File openOwnStream(const std::filesystem::path& path) {
    const int copy = dup(descriptorIn(path).value_or(-1));
    File file(copy < 0 ? nullptr : fdopen(copy, "wb"));
    if (copy >= 0 && !file) {
        close(copy);
        errno = EBADF;
    }
    return file;
}

bool syncToDisk(std::FILE* file) {
    // Some file systems have no such thing.
    return fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP;
}

bool copyAccess(const std::filesystem::path& from, std::FILE* to) {
    constexpr mode_t permissionBits = 07777;
    struct stat wanted = {};
    struct stat has = {};
    if (stat(from.c_str(), &wanted) != 0 || fstat(fileno(to), &has) != 0) {
        return false;
    }
    // A memory stick may refuse even a change to what it has already.
    const bool hasOwner = has.st_uid == wanted.st_uid && has.st_gid == wanted.st_gid;
    return (hasOwner || fchown(fileno(to), wanted.st_uid, wanted.st_gid) == 0) &&
           (has.st_mode == wanted.st_mode || fchmod(fileno(to), wanted.st_mode & permissionBits) == 0);
}

#endif

} // namespace derivo::widgets
