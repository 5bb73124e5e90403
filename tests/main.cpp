#include "tests/support/suites.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

#include <map>

/// derivo-tests SUITE [Qt Test's options]
int main(int argc, char** argv) {
    using namespace derivo::testing;
    const std::map<QString, std::unique_ptr<QObject> (*)()> suites{
        {"automata", makeAutomataTest},   {"automata_lessons", makeAutomataLessonsTest},
        {"documents", makeDocumentsTest}, {"drawing", makeDrawingTest},
        {"bottomup", makeBottomUpTest},   {"cli", makeCliTest},
        {"clicking", makeClickingTest},   {"conflicts", makeConflictsTest},
        {"exports", makeExportsTest},     {"lessons", makeLessonsTest},
        {"notation", makeNotationTest},   {"precedence", makePrecedenceTest},
        {"sets", makeSetsTest},           {"topdown", makeTopDownTest},
        {"general", makeGeneralTest},     {"grammar_lessons", makeGrammarLessonsTest},
        {"transform", makeTransformTest}, {"slides", makeSlidesTest},
        {"lecture", makeLectureTest},     {"practice", makePracticeTest},
        {"course", makeCourseTest},       {"practising", makePractisingTest},
        {"window", makeWindowTest},       {"yacc", makeYaccTest}};

    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QApplication::setOrganizationName("Derivo");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());

    QStringList arguments = QApplication::arguments();
    const auto suite = arguments.size() > 1 ? suites.find(arguments.takeAt(1)) : suites.end();
    if (suite == suites.end()) {
        for (const auto& [name, make] : suites) {
            qInfo("derivo-tests %s", qPrintable(name));
        }
        return 2;
    }
    return QTest::qExec(suite->second().get(), arguments);
}
