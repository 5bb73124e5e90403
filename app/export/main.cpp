// derivo-export: derivo-cli with Qt, for the formats that need it. It takes the same arguments.
#include "app/cli/run.h"
#include "app/cli/selection.h"
#include "app/export/qt_exporter.h"
#include "app/qt_common/translations.h"
#include "widgets/plain/formats.h"

#include <QGuiApplication>
#include <QLoggingCategory>

namespace derivo::app {

using namespace widgets;

namespace {

/// Pictures need fonts, but never a display. The other formats need neither, and start faster without.
std::unique_ptr<QCoreApplication> makeApplication(const CliArguments& arguments, int& argc, char** argv) {
    const std::vector<ExportFormat> formats = exportFormats();
    const auto format = std::ranges::find(formats, chosenFormat(arguments), &ExportFormat::name);
    // DOT measures the labels of an automaton whose states are placed.
    if (!wantsSlides(arguments) && chosenFormat(arguments) != "moodle" &&
        (format == formats.end() || !(format->isPicture || format->name == "dot"))) {
        return std::make_unique<QCoreApplication>(argc, argv);
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Without a desktop session Qt warns of things that pictures do not need.
    QLoggingCategory::setFilterRules("default.warning=false");
    return std::make_unique<QGuiApplication>(argc, argv);
}

} // namespace

} // namespace derivo::app

int main(int argc, char** argv) {
    using namespace derivo::app;
    return runCommandLine(
        argc, argv, [argv](const derivo::lessons::Catalogue& catalogue, const CliArguments& arguments) {
            // Qt must not take a word such as "-style" for an option of its own.
            int ownArguments = 1;
            const std::unique_ptr<QCoreApplication> application = makeApplication(arguments, ownArguments, argv);
            const Translations translations(arguments.language);
            const QtExporter exporter(arguments);
            return runCommand(catalogue, arguments, &exporter);
        });
}
