// Types its argument into the real window, and then waits to be killed.
#include "app/window/main_window.h"

#include <QApplication>
#include <QTest>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Derivo");
    QApplication::setApplicationName("derivo-tests");
    derivo::app::MainWindow window;
    window.show();
    window.workbench().editor().selectAll();
    QTest::keyClicks(&window.workbench().editor(), QApplication::arguments().value(1));
    return QApplication::exec();
}
