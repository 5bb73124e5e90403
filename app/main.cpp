#include "app/common/platform.h"
#include "app/window/main_window.h"

#include <QApplication>

#include <iostream>

namespace derivo::app {

using namespace lessons;

namespace {

int run(int argc, char** argv) {
    // Parsed before Qt starts, so that --help and a mistake need no display.
    const auto parsed = parseWindowArguments(Catalogue(), wordsOf(argc, argv));
    if (const auto* status = std::get_if<ExitStatus>(&parsed)) {
        return static_cast<int>(*status);
    }
    int ownArguments = 1;
    const QApplication application(ownArguments, argv);
    QApplication::setOrganizationName("Derivo");
    QApplication::setApplicationName("Derivo");
    QGuiApplication::setDesktopFileName("derivo");
    MainWindow window(std::get<Arguments>(parsed));
    window.show();
    return QApplication::exec();
}

} // namespace
} // namespace derivo::app

int main(int argc, char** argv) {
    try {
        return derivo::app::run(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << "derivo: internal error: " << error.what() << '\n';
        return static_cast<int>(derivo::app::ExitStatus::BadInput);
    }
}
