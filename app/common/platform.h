// What differs between operating systems, for the programs that have not loaded Qt. All text here is UTF-8.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace derivo::app {

/// Without the program's name. On Windows they come from the Unicode command line, since argv has lost characters.
std::vector<std::string> wordsOf(int argc, char** argv);

/// Keeps Windows from changing line ends in standard input and output, which would corrupt a picture.
void useBinaryStreams();

std::filesystem::path toPath(const std::string& name);
std::string nameOf(const std::filesystem::path& path);

/// The folder of the running program, with links followed.
std::filesystem::path programFolder();

/// Lets another program take this one's place, arguments and streams. It returns only on failure, with the cause.
std::error_code handOverTo(std::filesystem::path program, char** argv);

} // namespace derivo::app
