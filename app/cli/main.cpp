#include "app/cli/huge_pages.h"
#include "app/cli/run.h"
#include "app/cli/selection.h"
#include "app/common/platform.h"

#include <derivo/internal/text/text_error.h>

namespace derivo::app {
namespace {

/// derivo-export stands beside this program in a build, and in a folder of its own once installed.
[[noreturn]] void handOverToExporter(char** argv) {
    const std::filesystem::path folder = programFolder();
    handOverTo(folder / "derivo-export", argv);
    const std::filesystem::path installed = (folder / DERIVO_HELPER_FOLDER / "derivo-export").lexically_normal();
    const std::error_code error = handOverTo(installed, argv);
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
