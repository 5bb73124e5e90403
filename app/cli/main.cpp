#include "app/cli/huge_pages.h"
#include "app/cli/run.h"
#include "app/cli/selection.h"
#include "app/common/platform.h"

#include <derivo/internal/text/text_error.h>

namespace derivo::app {
namespace {

/// derivo-export stands beside this program in a build, and in a folder of its own once installed.
[[noreturn]] void handOverToExporter(char** argv) {
    const std::filesystem::path beside = programFolder() / "derivo-export";
    const std::filesystem::path installed =
        (beside.parent_path() / DERIVO_HELPER_FOLDER / beside.filename()).lexically_normal();
    std::error_code error = handOverTo(beside, argv);
    if (error == std::errc::no_such_file_or_directory) {
        error = handOverTo(installed, argv);
    }
    throw TextError(Text::tr("This format needs the program %1, which could not be started: %2", nameOf(installed),
                             error.message()));
}

} // namespace

} // namespace derivo::app

int main(int argc, char** argv) {
    using namespace derivo::app;
    preferHugePages();
    return runCommandLine(argc, argv,
                          [argv](const derivo::lessons::Catalogue& catalogue, const CliArguments& arguments) {
                              if (needsExporter(arguments)) {
                                  handOverToExporter(argv);
                              }
                              return runCommand(catalogue, arguments, nullptr);
                          });
}
