#include "app/window/grade_dialog.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"
#include "widgets/export/export.h"

#include <QComboBox>
#include <QProgressBar>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {
namespace {

bool comesToSay(const User& user, const QString& status) {
    return QTest::qWaitFor([&] { return user.find<QLabel>("gradeStatus").text() == status; }, 30'000);
}

/// Under these limits, the search for the words of `endlessSubmission` does not end within a test's lifetime.
Arguments withoutLimits() {
    constexpr std::size_t vast = 1'000'000'000'000;
    Arguments arguments = showingExample("lalr-merge");
    arguments.limits = {.words = vast, .states = vast, .forms = vast, .work = vast};
    return arguments;
}

/// Its DFA has 2^40 states.
QByteArray endlessSubmission() {
    return "%regex (a|b)*a" + QByteArray("(a|b)").repeated(39);
}

class GradingTest : public QObject {
    Q_OBJECT

private slots:
    static void theDialogGradesAFolder() {
        User user(showingExample("lalr-merge"));
        const QTemporaryDir folder;
        saveFile(folder.filePath("a.txt"), "%regex a*ba*b");
        saveFile(folder.filePath("=b.txt"), "S -> bb");
        saveFile(folder.filePath("c.txt"), QByteArray("\0\1\2\0\0\7", 6));
        user.trigger("grade");
        auto& dialog = user.find<GradeDialog>("gradeDialog");
        dialog.grade({folder.path()});
        QVERIFY(comesToSay(user, "Passed: 1 of 3."));
        dialog.saveTo(folder.filePath("grades.csv"));
        QFile file(folder.filePath("grades.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(file.read(9), "\uFEFF\"file\"");
        QVERIFY(file.readAll().contains("=b.txt\",\"false\",\"a b b\""));

        user.find<QComboBox>("requirement").setCurrentText("a DFA");
        QVERIFY2(comesToSay(user, "Passed: 0 of 3."), qPrintable(user.find<QLabel>("gradeStatus").text()));
    }

    static void gradingLeavesTheWindowAliveAndStopsWithinAFile() {
        User user(withoutLimits());
        user.window.session().document().replace("%regex a*", "model");
        user.settle();
        const QTemporaryDir folder;
        saveFile(folder.filePath("endless.txt"), endlessSubmission());
        saveFile(folder.filePath("quick.txt"), "%regex a*a*");
        user.trigger("grade");
        auto& dialog = user.find<GradeDialog>("gradeDialog");
        dialog.grade({folder.filePath("endless.txt")});
        QVERIFY(QTest::qWaitFor([&] { return user.find<QProgressBar>("gradeProgress").maximum() == 1; }, 30'000));
        QVERIFY(dialog.isWorking());
        user.clickButton("Cancel");
        QCOMPARE(user.find<QLabel>("gradeStatus").text(), "The grading was cancelled.");
        QVERIFY(QTest::qWaitFor([&] { return !dialog.isWorking(); }, 30'000));

        // New files take the place of those under way, and closing the dialog ends the work too.
        dialog.grade({folder.filePath("endless.txt")});
        dialog.grade({folder.filePath("quick.txt")});
        QVERIFY(comesToSay(user, "Passed: 1 of 1."));
        dialog.grade({folder.filePath("endless.txt")});
        dialog.reject();
        user.settle();
        QVERIFY(user.window.findChild<GradeDialog*>() == nullptr);
    }
};

} // namespace

DERIVO_SUITE(GradingTest)

} // namespace derivo::testing

#include "grading_test.moc"
