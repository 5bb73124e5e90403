#include "tests/support/runner.h"
#include "tests/support/suites.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

/// derivo-tests SUITE [Qt Test's options]
int main(int argc, char** argv) {
    using namespace derivo::testing;
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_DATA_HOME", home.filePath("data").toUtf8());
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toUtf8());
    qputenv("LANGUAGE", "en");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Derivo");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.filePath("config"));

    return runSuite({
        {"automata_lessons", makeAutomataLessonsTest},
        {"cli", makeCliTest},
        {"clicking", makeClickingTest},
        {"composer", makeComposerTest},
        {"diagrams", makeDiagramsTest},
        {"slide_geometry", makeSlideGeometryTest},
        {"window_geometry", makeWindowGeometryTest},
        {"course", makeCourseTest},
        {"drawing", makeDrawingTest},
        {"exports", makeExportsTest},
        {"grammar_lessons", makeGrammarLessonsTest},
        {"lecture", makeLectureTest},
        {"lessons", makeLessonsTest},
        {"practice", makePracticeTest},
        {"practising", makePractisingTest},
        {"slides", makeSlidesTest},
        {"limits", makeLimitsTest},
        {"safekeeping", makeSafekeepingTest},
        {"monkey", makeMonkeyTest},
        {"large", makeLargeTest},
        {"comfort", makeComfortTest},
        {"window", makeWindowTest},
    });
}
