#include "app/window/gallery.h"
#include "app/window/shortcut_sheet.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"

#include <QAccessible>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QTest>

namespace derivo::testing {
namespace {

QString ruleInUse(const User& user) {
    for (const QWidget* row : user.window.findChildren<QWidget*>("rule")) {
        if (row->isVisible() && row->property("inUse").toBool()) {
            return row->accessibleName();
        }
    }
    return {};
}

class ComfortTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { QSettings().clear(); }

    static void theLanguageChangesAtOnceAndIsRemembered() {
        {
            User user;
            user.trigger("choose-pl");
            QCOMPARE(user.window.menuBar()->actions().front()->iconText(), "Plik");
            QVERIFY2(user.step().startsWith("krok"), qPrintable(user.step()));
            user.trigger("choose-el");
            QVERIFY(user.caption().contains(QRegularExpression("[α-ω]{4}")));
        }
        const User again;
        QCOMPARE(again.window.menuBar()->actions().front()->iconText(), "Αρχείο");
        const QMessageBox box(QMessageBox::Question, {}, {}, QMessageBox::Cancel);
        QCOMPARE(box.button(QMessageBox::Cancel)->text(), "Ακύρωση");
    }

    static void theCommandLineHasProperPluralsAndOneJson() {
        const auto states = [](const char* language, int length) {
            return QString(
                cli(QString("lr - --summary --language ") + language, "S → " + QByteArray(length - 2, 'a')).out);
        };
        QVERIFY2(states("pl", 3).contains("3 stany"), qPrintable(states("pl", 3)));
        QVERIFY(states("pl", 5).contains("5 stanów"));
        QVERIFY(states("ro", 5).contains("5 stări"));
        QVERIFY(states("ro", 20).contains("20 de stări"));
        QVERIFY(QString(cli("lr --help --language el", {}).out).contains("γλώσσα", Qt::CaseInsensitive));
        const QString command = "lr - --input a+ --examples --format json";
        QCOMPARE(cli(command + " --language el", "E → E+E | a").out, cli(command, "E → E+E | a").out);
    }

    static void theLastDocumentAndLayoutComeBack() {
        {
            User user(showingExample("aiiib"));
            user.window.session().chooseLesson("sets");
            user.window.workbench().setSizes({400, 961});
            user.settle();
            QVERIFY(user.window.close());
        }
        User again;
        QVERIFY(again.text().contains("aiiib"));
        QCOMPARE(again.window.session().lesson().name, "sets");
        QVERIFY(again.window.workbench().sizes().front() > 350);
    }

    static void aDarkSystemGivesTheDarkTheme() {
        QApplication::setPalette(QPalette(Qt::darkGray, Qt::black));
        User user;
        QCOMPARE(QApplication::palette().base().color(), Theme::dark().paper);
        user.trigger("choose-light");
        QCOMPARE(QApplication::palette().base().color(), Theme::light().paper);
    }

    static void theRuleInUseIsMarked() {
        User user(showingExample("lr-expressions"));
        user.press(Qt::Key_F1);
        user.press(Qt::Key_Right);
        QVERIFY2(ruleInUse(user).contains("shift", Qt::CaseInsensitive), qPrintable(ruleInUse(user)));
        user.press(Qt::Key_Right);
        QVERIFY2(ruleInUse(user).contains("reduce", Qt::CaseInsensitive), qPrintable(ruleInUse(user)));
    }

    static void aCellIsClickedByKeyboard() {
        User user(showingExample("ll-expressions"));
        user.window.session().take({{}, {}, {}, {}, "table", Offer::lastStep});
        user.settle();
        user.press(Qt::Key_F6, 2);
        user.press(Qt::Key_Down, 2, Qt::ShiftModifier);
        user.press(Qt::Key_Return);
        QVERIFY2(user.markedProduction().contains("+"), qPrintable(user.caption()));
    }

    static void theGalleryAndTheShortcutSheetOpen() {
        User user;
        user.trigger("gallery");
        user.find<QListWidget>("topics").setCurrentRow(1);
        QVERIFY(!user.find<QListWidget>("examples").item(0)->data(Qt::AccessibleDescriptionRole).toString().isEmpty());
        user.window.findChild<Gallery*>()->accept();
        user.settle();
        QCOMPARE(user.window.session().lesson().name, "transform");
        user.trigger("shortcuts");
        QString sheet;
        for (const QLabel* label : user.window.findChild<ShortcutSheet*>()->findChildren<QLabel*>()) {
            sheet += label->text();
        }
        QVERIFY(sheet.contains("Present") && sheet.contains("F5"));
    }

    static void everyControlHasAName() {
        User user;
        for (const LessonType& type : user.window.session().catalogue().lessons()) {
            user.window.session().chooseLesson(type.info.name);
            user.settle();
            for (QWidget* widget : user.window.workbench().findChildren<QWidget*>()) {
                const bool isControl =
                    (widget->focusPolicy() & Qt::TabFocus) != 0 || widget->inherits("QAbstractButton");
                if (widget->isVisible() && isControl && widget->focusProxy() == nullptr) {
                    QVERIFY2(!QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty(),
                             qPrintable(widget->metaObject()->className() + widget->objectName()));
                }
            }
        }
    }
};

} // namespace

DERIVO_SUITE(ComfortTest)

} // namespace derivo::testing

#include "comfort_test.moc"
