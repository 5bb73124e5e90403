#include "tests/support/suite.h"
#include "tests/support/user.h"

#include <QLineEdit>
#include <QMenu>
#include <QTest>

namespace derivo::testing {
namespace {

void chooseFromMenu(User& user, int index) {
    auto& menu = user.find<QMenu>("offers");
    user.click(menu, menu.actionGeometry(menu.actions().at(index)).center());
}

class ClickingTest : public QObject {
    Q_OBJECT

private slots:
    static void aShortWordBecomesTheInput() {
        User user;
        user.trigger("example-overview");
        user.clickIn("words", Place::of(RowId(2)));
        QCOMPARE(user.find<QLineEdit>("option-input").text(), "a b");
        QVERIFY(user.caption().endsWith("The word ab is in the language."));
        user.clickButton("Show its derivation");
        QVERIFY(user.caption().startsWith("The leftmost derivation is 1, 2, 6."));
    }

    static void applyIsOneEditThatCanBeUndone() {
        User user;
        user.trigger("example-factoring");
        const QString before = user.text();
        user.press(Qt::Key_End);
        user.clickButton("Apply to my grammar");
        QVERIFY(user.text().startsWith("X → YX'\nX' → c | d\nY → a | bY\n\n%lesson"));
        QVERIFY(user.caption().startsWith("There is nothing to change."));
        user.press(Qt::Key_Z, 1, Qt::ControlModifier);
        QCOMPARE(user.text(), before);
    }

    static void aWordIsDerivedByClickingItsTree() {
        User user;
        user.trigger("example-binary-numbers");
        user.click(user.find("chapter-hand"));
        user.clickIn("tree", Place::of(NodeId(0)));
        chooseFromMenu(user, 1);
        QVERIFY(user.caption().endsWith("cannot be reached."));
        user.clickIn("moves", Place::of(RowId(1)));
        QVERIFY(user.caption().contains("1 is a word of the language"));
        user.clickButton("Take the last move back");
        QCOMPARE(user.step(), "step 1 of 1");
    }

    static void treesArePagedThrough() {
        User user;
        user.trigger("example-many-trees");
        user.press(Qt::Key_End);
        user.clickButton("Next tree");
        QVERIFY(user.caption().endsWith("has 5 trees, so the grammar is ambiguous. This is tree 2."));
    }

    static void anExampleOpensAtItsPoint() {
        User user;
        user.trigger("example-operator-cycle");
        user.press(Qt::Key_End);
        QVERIFY2(user.caption().startsWith("The graph has a cycle"), qPrintable(user.caption()));
    }

    static void aLessonThatDoesNotApplyOffersTheFix() {
        User user;
        user.trigger("example-lr-expressions");
        user.chooseLesson("Recursive descent");
        user.clickButton("Try to make it LL(1)");
        user.press(Qt::Key_End);
        user.clickButton("Apply to my grammar");
        QCOMPARE(user.verdictOf("Recursive descent"), "✓ LL(1)");
    }
};

} // namespace

DERIVO_SUITE(ClickingTest)

} // namespace derivo::testing

#include "clicking_test.moc"
