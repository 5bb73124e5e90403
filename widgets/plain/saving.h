// The one way in which either program saves a file.
#pragma once

#include <cstdio>
#include <filesystem>
#include <string_view>
#include <system_error>

namespace derivo::widgets {

/// Before a CSV file, it tells Excel that the text is UTF-8.
inline constexpr const char* utf8Mark = "\xEF\xBB\xBF";

/// Follows symbolic links, and writes into a pipe or a device. A regular file is replaced in one step, and keeps its
/// owner and permissions. Where the folder or the owner forbids that, it is overwritten in place: a failure then still
/// leaves the old content, unless the disk refuses to take that back too.
[[nodiscard]] std::error_code saveBytes(const std::filesystem::path& path, std::string_view bytes);

/// Writes and flushes. A null file is a failure, whose cause is in errno.
[[nodiscard]] std::error_code writeAll(std::FILE* file, std::string_view bytes);

} // namespace derivo::widgets
