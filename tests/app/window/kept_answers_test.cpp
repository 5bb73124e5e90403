#include "tests/support/student.h"
#include "tests/support/suite.h"
#include "widgets/export/export.h"

#include <derivo/internal/text/typesetting.h>

#include <QComboBox>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {
namespace {

/// In row 0, whose columns are + * ( ) id. The one under ( is wrong.
void beginTable(Student& student) {
    student.say({"", "", "r2", ""});
    student.typeOn("s");
}

/// The caption, the answer box and every cell.
QStringList allShownTo(User& user) {
    const Playback& playback = user.window.session().playback();
    QStringList shown{user.caption(), typedBy(user)};
    const PaneId pane = playback.lesson()->findPane(playback.chapter(), "table").value_or(PaneId());
    for (const Table::Entry& entry : std::get<Table>(playback.lesson()->panes[pane].content).entries) {
        shown << QString::fromStdString(plainText(entry.text));
    }
    return shown;
}

QStringList keptFiles() {
    QStringList paths;
    for (const QFileInfo& file : keptAnswersFolder().entryInfoList({"*.json"}, QDir::Files)) {
        paths << file.filePath();
    }
    return paths;
}

/// Ends a run with a table begun, and returns what it showed.
QStringList leaveTableBegun(const Arguments& arguments = atChapter("lr-expressions", "table")) {
    Student student(arguments);
    beginTable(student);
    return allShownTo(student);
}

void appendToText(User& user, const QString& text) {
    user.window.workbench().editor().moveCursor(QTextCursor::End);
    user.type("editor", text);
}

void addRule(User& user) {
    user.window.session().document().apply({{{{3, 1}, {3, 1}}, "F -> n\n"}});
    user.settle();
}

class KeptAnswersTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { QSettings().clear(); }

    static void lookingSomethingUpLosesNothing() {
        Student student;
        beginTable(student);
        student.press(Qt::Key_H, 1, Qt::ControlModifier);
        const QStringList before = allShownTo(student);
        QVERIFY(before.contains("r2") && before.contains("s"));

        student.pointAndClick(student.find("chapter-automaton"));
        const Playback& playback = student.window.session().playback();
        QVERIFY2(playback.step() == playback.lastStep() && playback.step() > 0, "The whole automaton is to be seen.");
        student.pointAndClick(student.find("chapter-table"));
        QCOMPARE(allShownTo(student), before);

        student.chooseLesson("FIRST, FOLLOW, EFF");
        student.pointAndClick(student.find("chapter-follow"));
        QVERIFY(playback.step() == playback.lastStep() && !student.sees("answer"));
        student.clickButton("Back to my answers");
        QCOMPARE(allShownTo(student), before);
        QCOMPARE(focusedName(), "answer");

        student.chooseLesson("LL table");
        student.chooseLesson("LR, SLR, LALR");
        QCOMPARE(allShownTo(student), before);

        student.clickButton("Stop practising");
        student.clickButton("Practise");
        QCOMPARE(allShownTo(student), before);
    }

    static void aLaterChapterAsksBeforeItShows() {
        Student student;
        beginTable(student);
        const QStringList before = allShownTo(student);
        student.click(student.find("chapter-parse"));
        QVERIFY(student.sees("answer"));
        student.click(student.find("chapter-automaton"));
        QVERIFY(!student.sees("answer"));
        student.click(student.find("chapter-parse"));
        QVERIFY(student.sees("answer"));
        student.click(student.find("chapter-table"));
        QCOMPARE(allShownTo(student), before);
    }

    static void theOfferDoesNotStandAboveTheSolution() {
        leaveTableBegun();
        User user(showingExample("lr-expressions"), Start::Again);
        QVERIFY(user.sees("notice"));
        QCOMPARE(user.window.session().playback().chapter().name, "table");
        QCOMPARE(user.window.session().playback().step(), 0U);
    }

    static void quittingAsksOnlyAboutAChangedText() {
        Student student;
        beginTable(student);
        appendToText(student, "x");
        QString reassurance;
        QTimer::singleShot(0, [&] {
            auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            QVERIFY(box != nullptr);
            reassurance = box->informativeText();
            box->reject();
        });
        QVERIFY(!student.window.close());
        QVERIFY(reassurance.startsWith("Your answers in practice are kept"));
        QTest::keyClick(&student.find("editor"), Qt::Key_Backspace);
        student.settle();
        QVERIFY(!student.window.isWindowModified());
        QVERIFY(student.window.close());
    }

    static void eachChapterModeAndMethodKeepsItsOwn() {
        Student student;
        beginTable(student);
        const QStringList slr = allShownTo(student);
        student.click(student.find("chapter-automaton"));
        student.clickButton("Practise here");
        student.typeOn("E->.T");
        student.click(student.find("chapter-table"));
        QCOMPARE(allShownTo(student), slr);
        student.click(student.find("chapter-automaton"));
        QCOMPARE(typedBy(student), "E->.T");
        student.click(student.find("chapter-table"));

        student.find<QComboBox>("option-method").setCurrentText("LR(1)");
        student.settle();
        QVERIFY(!allShownTo(student).contains("r2"));
        student.find<QComboBox>("option-method").setCurrentText("SLR(1)");
        student.settle();
        QCOMPARE(allShownTo(student), slr);

        student.window.session().practiceController().setMode(PracticeMode::NextStep);
        QCOMPARE(typedBy(student), "");
        student.window.session().practiceController().setMode(PracticeMode::FillIn);
        QCOMPARE(allShownTo(student), slr);
    }

    static void whatLeavesTheGrammarAloneLeavesTheAnswers() {
        Student student;
        beginTable(student);
        const QStringList before = allShownTo(student);
        appendToText(student, "// mine");
        QCOMPARE(allShownTo(student), before);
        student.type("option-input", "+id");
        student.click(student.find("chapter-table"));
        QCOMPARE(allShownTo(student), before);
        student.trigger("entries=long");
        QVERIFY(allShownTo(student).contains("r2") && typedBy(student) == "s");
        student.trigger("choose-dark");
        QVERIFY(allShownTo(student).contains("r2") && typedBy(student) == "s");
        QVERIFY(!student.sees("notice"));
    }

    static void aChangeOfTheGrammarWarnsAndCanBeTakenBack() {
        Student student;
        beginTable(student);
        const QStringList before = allShownTo(student);
        const QString text = student.text();
        addRule(student);
        QVERIFY(student.find<QLabel>("noticeText").text().startsWith("Your 2 answers"));
        QVERIFY(!allShownTo(student).contains("r2"));
        student.window.workbench().editor().undo();
        student.settle();
        QCOMPARE(allShownTo(student), before);
        QVERIFY(!student.sees("notice"));

        addRule(student);
        addRule(student);
        student.clickButton("Take the change back");
        QCOMPARE(student.text(), text);
        QCOMPARE(allShownTo(student), before);

        addRule(student);
        student.clickButton("Discard the answers");
        student.window.workbench().editor().undo();
        student.settle();
        QVERIFY(!allShownTo(student).contains("r2"));
        QCOMPARE(keptFiles(), QStringList());
    }

    static void theAutomatonComesBackAsItWas() {
        Student student;
        beginTable(student);
        const auto looks = [&] {
            const auto& view = student.find<FigureView>("view-automaton");
            return QList<QRectF>{view.rect(), view.figure().rectOf(Place::of(NodeId(1))),
                                 view.figure().rectOf(Place::of(NodeId(9)))};
        };
        const QList<QRectF> before = looks();
        addRule(student);
        student.window.workbench().editor().undo();
        student.settle();
        // The bars find their heights in later rounds of events.
        const auto isAsBefore = [&] { return looks() == before; };
        QVERIFY(QTest::qWaitFor(isAsBefore));
        student.click(student.find("chapter-parse"));
        student.click(student.find("chapter-table"));
        QVERIFY(QTest::qWaitFor(isAsBefore));
    }

    static void anotherDocumentAsksFirst() {
        Student student;
        beginTable(student);
        const QStringList before = allShownTo(student);
        const auto leave = [&] { student.trigger("example-aiiib"); };
        const auto comeBack = [&] {
            student.trigger("example-lr-expressions");
            student.click(student.find("chapter-table"));
        };
        QVERIFY(student.answering("Cancel", leave).startsWith("You have given 2 answers"));
        QCOMPARE(allShownTo(student), before);
        student.answering("Keep for later", leave);
        QVERIFY(student.text().contains("aL") && !student.sees("notice"));
        comeBack();
        QCOMPARE(allShownTo(student), before);
        student.answering("Discard the answers", leave);
        comeBack();
        QVERIFY(!allShownTo(student).contains("r2"));
        QCOMPARE(keptFiles(), QStringList());
    }

    static void onceMoreStartsAfresh() {
        Student student;
        beginTable(student);
        student.clickButton("Finish");
        const QString score = student.caption();
        student.click(student.find("chapter-automaton"));
        student.click(student.find("chapter-table"));
        QCOMPARE(student.caption(), score);
        student.clickButton("Once more");
        QVERIFY(!allShownTo(student).contains("r2"));
        QCOMPARE(focusedName(), "answer");
    }

    static void theyAreOfferedBackAfterARestart() {
        QStringList before = leaveTableBegun();
        for (const char* example : {"aiiib", "lr-expressions"}) {
            User user(showingExample(example), Start::Again);
            QVERIFY(user.find<QLabel>("noticeText").text().contains("2 answers were kept"));
            user.clickButton("Go on practising");
            QCOMPARE(allShownTo(user), before);
            user.press(Qt::Key_End);
            user.typeOn("5");
            QVERIFY(typedBy(user).endsWith('5') && !user.sees("notice"));
            before = allShownTo(user);
        }
        QCOMPARE(keptFiles().size(), 1);
        User({}, Start::Again).clickButton("Keep for later");
        User({}, Start::Again).clickButton("Discard the answers");
        QVERIFY(!User({}, Start::Again).sees("notice"));
    }

    static void aClickedAnswerStaysRightInAnotherLanguage() {
        Arguments greek = showingExample("aiiib");
        greek.language = "el";
        {
            User user(greek);
            user.press(Qt::Key_R, 1, Qt::ControlModifier);
            user.clickButton("ολίσθηση");
        }
        User user({}, Start::Again);
        user.clickButton("Go on practising");
        QVERIFY2(user.caption().startsWith("✓ Right."), qPrintable(user.caption()));
    }

    static void theyAreOnTheDiskAtOnceAndStayTheirWindows() {
        Student student;
        beginTable(student);
        QVERIFY(QTest::qWaitFor([] { return !keptFiles().isEmpty(); }, 30'000));
        QVERIFY(!User({}, Start::Again).sees("notice"));
    }

    static void aFileThatHasChangedSinceIsLeftAlone() {
        const QTemporaryDir folder;
        Arguments arguments;
        arguments.file = folder.filePath("g.derivo").toStdString();
        arguments.lesson = "lr";
        arguments.chapter = "table";
        saveFile(folder.filePath("g.derivo"), "E -> E+T | T\nT -> T*F | F\nF -> (E) | i");
        const QStringList before = leaveTableBegun(arguments);
        saveFile(folder.filePath("g.derivo"), "S -> a");
        User user(arguments, Start::Again);
        user.clickButton("Go on practising");
        QCOMPARE(allShownTo(user), before);
        QCOMPARE(user.window.session().document().path(), "");
    }

    static void aDamagedFileIsReportedAndHarmsNothing() {
        leaveTableBegun();
        const QString path = keptFiles().value(0);
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray whole = file.readAll();
        const auto with = [&](const char* before, const char* after) {
            return QByteArray(whole).replace(before, after);
        };
        for (const QByteArray& damaged :
             {whole.left(whole.size() / 2), QByteArray(), with("\"enter\"", "7"), with("\"lr\"", "\"gone\""),
              with("fill-in", "sing"), with("\"answers\":2", "\"answers\":-2")}) {
            saveFile(path, damaged);
            User user({}, Start::Again);
            QVERIFY2(user.find<QLabel>("noticeText").text().contains("cannot be read"), damaged.constData());
            QVERIFY(user.window.session().isLessonCurrent());
        }
        saveFile(path, with("[\"enter\"]", R"(["click","cell",999999])"));
        User user({}, Start::Again);
        user.clickButton("Go on practising");
        QCOMPARE(typedBy(user), "s");
    }

    static void theUserIsToldIfTheyCannotBeKept() {
        Student student;
        QVERIFY(QDir().mkpath(QFileInfo(keptAnswersFolder().path()).path()));
        saveFile(keptAnswersFolder().path(), "in the way");
        beginTable(student);
        const bool isTold = QTest::qWaitFor([&] { return student.sees("notice"); }, 30'000);
        QFile::remove(keptAnswersFolder().path());
        QVERIFY(isTold && student.find<QLabel>("noticeText").text().startsWith("Your answers will be lost"));
    }
};

} // namespace

DERIVO_SUITE(KeptAnswersTest)

} // namespace derivo::testing

#include "kept_answers_test.moc"
