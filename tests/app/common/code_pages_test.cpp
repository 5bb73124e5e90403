#include "app/common/code_pages.h"
#include "tests/support/suite.h"

#include <QTest>

namespace derivo::testing {
namespace {

class CodePagesTest : public QObject {
    Q_OBJECT

private slots:
    static void aLoneEmptyWordIsGreek() {
        QCOMPARE(app::decodeAnyText("S -> aSb | \xE5\n", "").text, "S -> aSb | ε\n");
        QCOMPARE(app::decodeAnyText("S->aS|\xEB", "").text, "S->aS|λ");
    }

    static void theSameByteInAWordIsNot() {
        QCOMPARE(app::decodeAnyText("mening -> hon g\xE5r p\xE5 gatan | han st\xE5r", "").text,
                 "mening -> hon går på gatan | han står");
    }
};

} // namespace

DERIVO_SUITE(CodePagesTest)

} // namespace derivo::testing

#include "code_pages_test.moc"
