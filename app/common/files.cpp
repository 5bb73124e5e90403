#include "app/common/files.h"

#include "app/common/platform.h"
#include "widgets/plain/saving.h"
#include "widgets/plain/system_files.h"

#include <derivo/internal/text/text_error.h>

#include <array>
#include <cerrno>

namespace derivo::app {
using namespace widgets;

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
        throw TextError(Text::tr("%1 could not be read: %2", path, std::generic_category().message(errno)));
    }
    return decodeAnyText(bytes, encoding);
}

void writeOutput(const std::string& path, std::string_view bytes) {
    if (path.empty() || path == "-") {
        if (const std::error_code error = writeAll(stdout, bytes)) {
            throw TextError(Text::tr("The output could not be written: %1", error.message()));
        }
    } else if (const std::error_code error = saveBytes(toPath(path), bytes)) {
        throw TextError(Text::tr("%1 could not be written: %2", path, error.message()));
    }
}

} // namespace derivo::app
