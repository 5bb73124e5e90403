#include "app/window/sheet_dialog.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {
namespace {

/// A user with the dialog of that action open.
class SheetMaker : public User {
public:
    SheetMaker(const Arguments& arguments, const char* action) : User(arguments) { open(action); }

    void open(const char* action) {
        trigger(action);
        dialog().resize(1240, 688);
        wait();
    }
    [[nodiscard]] SheetDialog& dialog() const { return find<SheetDialog>("sheetDialog"); }
    void wait() const {
        QVERIFY(QTest::qWaitFor([this] { return !dialog().isBusy(); }, 120'000));
    }
    void choose(const QString& box, const QString& text) const {
        QVERIFY(find<QComboBox>(box).findText(text) >= 0);
        find<QComboBox>(box).setCurrentText(text);
        wait();
    }
    void set(const QString& box, int value) const {
        find<QSpinBox>(box).setValue(value);
        wait();
    }
    void key(Qt::Key key) const {
        QTest::keyClick(dialog().windowHandle(), key);
        wait();
    }
    [[nodiscard]] QString said(const QString& label) const { return find<QLabel>(label).text(); }
    [[nodiscard]] QImage page() const { return find<QLabel>("sheetPage").pixmap().toImage(); }
    [[nodiscard]] QList<QComboBox*> uses() const {
        return dialog().findChildren<QComboBox*>(QRegularExpression("^use-"));
    }

    /// The text of the sheet.
    [[nodiscard]] QString save(const QString& name) const {
        dialog().saveTo(folder.filePath(name));
        wait();
        return saved(name);
    }
    [[nodiscard]] QString saved(const QString& name) const {
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    QTemporaryDir folder;
};

class SheetDialogTest : public QObject {
    Q_OBJECT

private slots:
    static void theChoicesReachThePageAndTheFiles() {
        const SheetMaker user(showingExample("ll-expressions"), "worksheet");
        QVERIFY(user.page().width() >= 700);
        QVERIFY(user.dialog().minimumSizeHint().height() <= 688 && user.dialog().minimumSizeHint().width() <= 1240);
        QCOMPARE(user.find<QLineEdit>("sheetTitle").placeholderText(), "LL(1) parsing");
        const QImage usual = user.page();
        user.find<QLineEdit>("sheetTitle").setText("Quiz <3>");
        user.wait();
        QVERIFY(user.page() != usual);

        user.choose("sheetFormat", "HTML");
        for (QComboBox* use : user.uses()) {
            use->setCurrentText("Leave out");
        }
        user.choose("use-table", "Ask");
        user.set("marks-table", 37);
        QCOMPARE(user.said("sheetTotal"), "Marks in all: 37");
        const QString asked = user.save("quiz.html");
        QVERIFY(asked.contains("Quiz &lt;3&gt;") && asked.contains("37 marks"));
        QVERIFY(user.saved("quiz-answers.html").contains("answers") && !asked.contains("answers"));
        QCOMPARE(user.said("sheetStatus"), "Saved quiz.html and quiz-answers.html in " + user.folder.path() + '.');

        user.uses().front()->setCurrentText("Give");
        QVERIFY(user.save("given.html").count("<table") > asked.count("<table"));
        QCOMPARE(user.said("sheetTotal"), "Marks in all: 37");
    }

    static void anExamIsThatOfTheCommandLine() {
        const SheetMaker user(showingExample("thompson"), "exam");
        user.choose("examKind", "A DFA to minimise");
        user.set("examSeed", 5);
        user.choose("sheetFormat", "Markdown");
        const QString command = "generate --class dfa --seed 5 --variants 4 --format markdown ";
        QCOMPARE(user.save("even.md"), cli(command + "--worksheet --even", {}).out);
        QCOMPARE(user.saved("even-answers.md"), cli(command + "--answers --even", {}).out);
        user.find<QCheckBox>("examIsEven").setChecked(false);
        QCOMPARE(user.save("any.md"), cli(command + "--worksheet", {}).out);

        user.choose("sheetFormat", "Moodle XML");
        QVERIFY(user.save("bank.xml").contains(user.find<QLineEdit>("sheetTitle").placeholderText() + ", variant 4"));
        QCOMPARE(QDir(user.folder.path()).entryList({"bank*"}), {"bank.xml"});
    }

    static void oldAnswersAreReplacedOnlyIfAllowed() {
        SheetMaker user(showingExample("ll-expressions"), "worksheet");
        saveFile(user.folder.filePath("a-answers.md"), "mine");
        const auto saveAnswering = [&](QMessageBox::StandardButton button) {
            QTimer::singleShot(0, &user.window, [button] {
                qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(button)->click();
            });
            return user.save("a.md");
        };
        QCOMPARE(saveAnswering(QMessageBox::Cancel), "");
        QVERIFY(!saveAnswering(QMessageBox::No).isEmpty());
        QCOMPARE(user.saved("a-answers.md"), "mine");
        QVERIFY(user.said("sheetStatus").startsWith("Saved a.md in"));
        saveAnswering(QMessageBox::Yes);
        QVERIFY(user.saved("a-answers.md").contains("answers"));
    }

    static void theKeyboardTurnsEveryPageAndReachesEveryPart() {
        const SheetMaker user(showingExample("thompson"), "exam");
        user.set("examVariants", 2);
        QVERIFY(QTest::qWaitForWindowActive(&user.dialog()));
        const QImage first = user.page();
        const QScrollBar& bar = *user.find<QScrollArea>("sheetScroller").verticalScrollBar();
        const int pages = user.said("sheetPosition").section(' ', -1).toInt();
        for (int page = 1; page <= pages; ++page) {
            QCOMPARE(user.said("sheetPosition"), QString("Page %1 of %2").arg(page).arg(pages));
            while (bar.value() < bar.maximum()) {
                const int before = bar.value();
                user.key(Qt::Key_PageDown);
                QVERIFY(bar.value() > before);
            }
            user.key(Qt::Key_PageDown);
        }
        QCOMPARE(user.find<QSpinBox>("shownVariant").value(), 2);
        QVERIFY(user.page() != first);
        user.key(Qt::Key_PageUp);
        QCOMPARE(user.said("sheetPosition"), QString("Page %1 of %1").arg(pages));
        QVERIFY(bar.value() > 0 && bar.value() == bar.maximum());
        for (int page = pages; page > 1; --page) {
            user.find<QPushButton>("previousPage").click();
            user.wait();
        }
        QCOMPARE(user.page(), first);
        user.choose("sheetKind", "Answers");
        QVERIFY(user.page() != first);

        user.find("sheetFormat").setFocus();
        for (const QComboBox* use : user.uses()) {
            user.key(Qt::Key_Tab);
            QCOMPARE(QApplication::focusWidget(), use);
            if (use->currentText() == "Ask") {
                user.key(Qt::Key_Tab);
            }
        }
        user.key(Qt::Key_Tab);
        QCOMPARE(QApplication::focusWidget()->objectName(), "sheetKind");
    }

    static void itSaysWhyThereIsNoPage() {
        SheetMaker user(showingExample("ll-expressions"), "worksheet");
        for (QComboBox* use : user.uses()) {
            use->setCurrentText("Give");
        }
        user.wait();
        QVERIFY(user.said("sheetPage").startsWith("Nothing is asked."));
        QVERIFY(!user.find("saveSheet").isEnabled());

        // The window still shows the last good lesson, which is not this text's.
        for (const auto& [text, reason] :
             {std::pair("S -> a\nwhat is this\nS -> b\n", "Line 2"), {"", "Type a grammar"}}) {
            user.dialog().reject();
            user.window.workbench().editor().setPlainText(text);
            user.settle();
            user.open("worksheet");
            QVERIFY2(user.said("sheetPage").contains(reason), qPrintable(user.said("sheetPage")));
            QVERIFY(!user.find("saveSheet").isEnabled());
        }
        user.window.workbench().editor().setPlainText("S -> a S | b");
        QVERIFY(QTest::qWaitFor([&] { return !user.page().isNull(); }, 30'000));
    }

    static void tooManyPagesAreExplainedAndOtherFormatsRemain() {
        SheetMaker user(showingExample("lr-expressions"), "worksheet");
        QString grammar = "S -> x y";
        for (int i = 1; i < 200; ++i) {
            grammar += QString(" | a_rather_long_terminal_%1 x y").arg(i);
        }
        user.window.session().document().replace(grammar.toStdString() + "\n%lesson lr\n", "wide");
        user.settle();
        user.wait();
        QVERIFY2(user.said("sheetPage").contains("pages"), qPrintable(user.said("sheetPage")));
        QVERIFY(!user.find("saveSheet").isEnabled());
        user.choose("sheetFormat", "HTML");
        QVERIFY(user.find("saveSheet").isEnabled());
        user.choose("use-table", "Leave out");
        QVERIFY(!user.page().isNull());
    }

    static void aFailedSavingIsReported() {
        SheetMaker user(showingExample("ll-expressions"), "worksheet");
        const QString complaint = user.answering("OK", [&] { QCOMPARE(user.save("missing/a.md"), ""); });
        QVERIFY2(complaint.contains("a.md could not be written"), qPrintable(complaint));
        QVERIFY(!user.said("sheetStatus").startsWith("Saved") && user.find("saveSheet").isEnabled());
    }

    static void aHundredVariantsLeaveTheWindowAliveAndCanBeGivenUp() {
        SheetMaker user(showingExample("thompson"), "exam");
        const QPointer<SheetDialog> dialog = &user.dialog();

        user.find<QComboBox>("examKind").setCurrentText("LL(2), but not LL(1)");
        user.find<QSpinBox>("examVariants").setValue(100);
        dialog->saveTo(user.folder.filePath("exam.pdf"));
        QTest::qWait(200);
        QVERIFY(dialog->isBusy());
        dialog->reject();

        // It opens again as it was left, and its thread is free for the next exam.
        user.trigger("exam");
        QCOMPARE(&user.dialog(), dialog.data());
        QCOMPARE(user.find<QSpinBox>("examVariants").value(), 100);
        user.set("examVariants", 1);
        QVERIFY(!user.page().isNull());
        QVERIFY(QDir(user.folder.path()).isEmpty());
    }
};

} // namespace

DERIVO_SUITE(SheetDialogTest)

} // namespace derivo::testing

#include "sheet_dialog_test.moc"
