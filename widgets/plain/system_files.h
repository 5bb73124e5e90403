// What differs between operating systems in the handling of files. It is here, below the programs, because the
// widgets save files too.
#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>

namespace derivo::widgets {

struct FileCloser {
    void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

/// As fopen: null on failure, with the cause in errno.
File openFile(const std::filesystem::path& path, const std::string& mode);

/// Whether it is a name such as /dev/fd/1, for a stream that this process has open.
bool namesOwnStream(const std::filesystem::path& path);
/// To write on from where that stream stands. Null on failure, with the cause in errno.
File openOwnStream(const std::filesystem::path& path);

/// Waits until what was flushed is on the disk. False on failure, with the cause in errno.
bool syncToDisk(std::FILE* file);

/// Gives the file the owner, group and permissions of another. False if the system refuses.
bool copyAccess(const std::filesystem::path& from, std::FILE* to);

} // namespace derivo::widgets
