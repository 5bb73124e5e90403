#include "app/common/platform.h"

#include <derivo/internal/text/unicode.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <span>

#ifdef _WIN32
#define NOMINMAX
#include <windows.h>

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#else
#include <unistd.h>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace derivo::app {

std::filesystem::path toPath(const std::string& name) {
    return std::u8string(name.begin(), name.end());
}

std::string nameOf(const std::filesystem::path& path) {
    const std::u8string name = path.generic_u8string();
    return {name.begin(), name.end()};
}

#ifdef _WIN32

std::vector<std::string> wordsOf(int /*argc*/, char** /*argv*/) {
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> words;
    for (int i = 1; i < count; ++i) {
        const std::u8string word = std::filesystem::path(wide[i]).u8string();
        words.emplace_back(word.begin(), word.end());
    }
    LocalFree(wide);
    return words;
}

void useBinaryStreams() {
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    SetConsoleOutputCP(CP_UTF8);
}

std::filesystem::path programFolder() {
    std::wstring name(32768, L'\0');
    name.resize(GetModuleFileNameW(nullptr, name.data(), static_cast<DWORD>(name.size())));
    return std::filesystem::path(name).parent_path();
}

std::error_code handOverTo(std::filesystem::path program, char** /*argv*/) {
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    PROCESS_INFORMATION child{};
    std::wstring line = GetCommandLineW();
    program += ".exe";
    if (!CreateProcessW(program.c_str(), line.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &startup, &child)) {
        return {static_cast<int>(GetLastError()), std::system_category()};
    }
    DWORD status = 0;
    WaitForSingleObject(child.hProcess, INFINITE);
    GetExitCodeProcess(child.hProcess, &status);
    std::exit(static_cast<int>(status));
}

#else

std::vector<std::string> wordsOf(int argc, char** argv) {
    std::vector<std::string> words;
    for (const char* word : std::span(argv, static_cast<std::size_t>(argc)).subspan(1)) {
        words.push_back(toUtf8(toCodePoints(word)));
    }
    return words;
}

void useBinaryStreams() {}

std::filesystem::path programFolder() {
    std::error_code ignored;
#ifdef __APPLE__
    std::array<char, 4096> name{};
    auto size = static_cast<std::uint32_t>(name.size());
    _NSGetExecutablePath(name.data(), &size);
    return std::filesystem::canonical(name.data(), ignored).parent_path();
#else
    return std::filesystem::canonical("/proc/self/exe", ignored).parent_path();
#endif
}

std::error_code handOverTo(std::filesystem::path program, char** argv) {
    execv(program.make_preferred().c_str(), argv);
    return {errno, std::generic_category()};
}

#endif

} // namespace derivo::app
