#include "app/common/files.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"
#include "widgets/export/export.h"

#include <derivo/internal/text/text_error.h>

#include <QClipboard>
#include <QDir>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QStandardPaths>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

namespace derivo::testing {
namespace {

Arguments opening(const QString& path) {
    Arguments arguments;
    arguments.file = path.toStdString();
    return arguments;
}

/// Presses that button of the next message box, and keeps its text.
void answerNext(QMessageBox::StandardButton button, QString& text) {
    QTimer::singleShot(0, [button, &text] {
        if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            text = box->text();
            box->button(button)->click();
        }
    });
}

bool showsNotice(const User& user) {
    return std::ranges::any_of(user.window.findChildren<QWidget*>("notice"), &QWidget::isVisible);
}

void drop(User& user, const QMimeData& data) {
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent event({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&user.window, &enter);
    QCoreApplication::sendEvent(&user.window, &event);
    QCoreApplication::processEvents();
    user.settle();
}

class SafekeepingTest : public QObject {
    Q_OBJECT

private slots:
    static void textComesBackAfterAKill() {
        const QDir drafts(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/drafts");
        QProcess typist;
        typist.start(QCoreApplication::applicationDirPath() + "/derivo-typist", {"S -> aS | unsaved"});
        const auto isKept = [&] {
            const QStringList names = drafts.entryList({"*.json"}, QDir::Files);
            return !names.isEmpty() &&
                   readTextFile(drafts.filePath(names.front()).toStdString()).text.find("unsaved") != std::string::npos;
        };
        QVERIFY(QTest::qWaitFor(isKept, 60'000));
        QVERIFY2(!showsNotice(User()), "The draft of a running program is its own.");
        typist.kill();
        QVERIFY(typist.waitForFinished());
        {
            User user;
            user.clickButton("Restore the text");
            QCOMPARE(user.text(), "S -> aS | unsaved");
            QVERIFY(user.window.isWindowModified());
        }
        QVERIFY(!showsNotice(User()));
    }

    static void aChangeOnDiskIsNoticed() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("g.derivo");
        saveFile(path, "S → a");
        User user(opening(path));
        saveFile(path, "S → b");
        QVERIFY(QTest::qWaitFor([&] { return showsNotice(user); }, 30'000));
        user.settle();
        user.clickButton("Load its version");
        QCOMPARE(user.text(), "S → b");

        user.type("editor", " ");
        saveFile(path, "S → c");
        QString question;
        answerNext(QMessageBox::Cancel, question);
        user.window.findChild<QAction*>("save")->trigger();
        QVERIFY(question.contains("Save over its version?"));
        QCOMPARE(readTextFile(path.toStdString()).text, "S → c");
    }

    /// A limit on the size of files fails a write as a full disk does, and for the administrator too.
    static void aFailedSaveKeepsTheOldFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("g.derivo");
        saveFile(path, "old");
        QProcess shell;
        shell.start("sh", {"-c", R"(trap '' XFSZ; ulimit -f 0; exec "$0" nfa --regex ab -o "$1")",
                           QCoreApplication::applicationDirPath() + "/derivo-cli", path});
        QVERIFY(shell.waitForFinished());
        QCOMPARE(shell.exitCode(), 2);
        QVERIFY(shell.readAllStandardError().contains("could not be written"));
        QCOMPARE(readTextFile(path.toStdString()).text, "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), {"g.derivo"});

        User user(opening(path));
        user.type("editor", "new ");
        QVERIFY(QDir(folder.path()).removeRecursively());
        QString complaint;
        answerNext(QMessageBox::Ok, complaint);
        user.window.findChild<QAction*>("save")->trigger();
        QVERIFY2(complaint.contains("could not be written"), qPrintable(complaint));
        QVERIFY(user.window.isWindowModified());
    }

    static void damagedSettingsDoNotStopTheStart() {
        const QString path = QSettings().fileName();
        QVERIFY(QDir().mkpath(QFileInfo(path).path()));
        saveFile(path,
                 "[General\n\x01\xFF\n[General]\ntheme=plaid\nzoom=nan\nlanguage=../"
                 "x\ngeometry=@ByteArray(\\x1\\xd9\nlayout=@ByteArray(\\0\\0\\0\\xff)\nrecentFiles=@Variant(\\0\\0\n");
        QVERIFY(User().window.session().isLessonCurrent());
        QSettings().clear();
    }

    static void filesAndTextCanBeDroppedAndPasted() {
        const QTemporaryDir folder;
        saveFile(folder.filePath("γ.txt"), "S → dropped");
        User user;
        QMimeData file;
        file.setUrls({QUrl::fromLocalFile(folder.filePath("γ.txt"))});
        drop(user, file);
        QCOMPARE(user.text(), "S → dropped");
        QMimeData text;
        text.setText("S → ab\r\nS → ba\v");
        drop(user, text);
        QCOMPARE(user.text(), "S → ab\nS → ba\n");
        user.clickButton("Read it word by word");
        QVERIFY(user.find("readingSummary").accessibleName().contains("terminals ab ba"));
        QGuiApplication::clipboard()->setText("A → a\u2028B → b\r");
        user.window.workbench().editor().paste();
        QVERIFY(user.text().contains("A → a\nB → b\n"));
    }

    static void encodingsPathsAndLocalesChangeNothing() {
        const QTemporaryDir folder;
        QCOMPARE(QProcess::execute("localedef", {"-i", "pl_PL", "-f", "UTF-8", folder.filePath("pl_PL.UTF-8")}), 0);
        const QString grammar = "W → W+ż | (W) | ż\n";
        const QByteArray jflap = cli("nfa --regex (ż|b)*b --format jff", {}).out;
        for (const auto& [lesson, text] :
             {std::pair("lr --pane automaton", grammar), std::pair("dfa --pane automaton", QString(jflap))}) {
            const QString command = lesson + QString(" --format svg ");
            const Run plain = cli(command + "-", text.toUtf8());
            QVERIFY2(plain.out.contains("<path"), qPrintable(plain.errors));
            for (const auto& [encoding, lineEnd] :
                 {std::pair(QStringConverter::Utf8, "\r"), std::pair(QStringConverter::Utf16LE, "\r\n"),
                  std::pair(QStringConverter::Utf16BE, "\n")}) {
                const QString path = folder.filePath("żółć-γραμματική.txt");
                saveFile(path, QStringEncoder(encoding,
                                              QStringConverter::Flag::WriteBom)(QString(text).replace('\n', lineEnd)));
                QCOMPARE(cli(command + path, {}, {"LC_ALL=pl_PL.UTF-8", "LOCPATH=" + folder.path()}).out, plain.out);
            }
        }
        const QString legacy = folder.filePath("cp1253.txt");
        saveFile(legacy, "S -> \xE1S | \xE5");
        User user(opening(legacy));
        QVERIFY(user.find("diagnostic").accessibleName().contains("not in UTF-8"));
        user.trigger("WINDOWS-1253");
        QCOMPARE(user.text(), "S -> αS | ε");
    }
};

} // namespace

DERIVO_SUITE(SafekeepingTest)

} // namespace derivo::testing

#include "safekeeping_test.moc"
