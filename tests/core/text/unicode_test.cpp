#include "tests/support/suite.h"

#include <derivo/formats/parse_grammar.h>
#include <derivo/internal/text/unicode.h>

#include <QTest>

#include <algorithm>

namespace derivo::testing {
namespace {

class UnicodeTest : public QObject {
    Q_OBJECT

private slots:
    static void capitalsAgreeWithQt() {
        // The Latin, Greek and Cyrillic blocks, which no recent version of Unicode has changed.
        for (char32_t c = 0; c < 0x530; ++c) {
            QVERIFY2(isCapital(c) == (QChar::isUpper(c) || QChar::isTitleCase(c)), toUtf8({&c, 1}).c_str());
        }
    }

    static void anAccentedGreekCapitalIsANonterminal() {
        const Grammar grammar = parseGrammar("Ά → aΆΈ | b\nΈ → c");
        QCOMPARE(grammar[ProductionId(1)].rhs.size(), 3U);
    }

    static void signsAreNoLetters() {
        QVERIFY(std::ranges::none_of(std::u32string(U"×÷→∪⁺•、😀"), isLetter));
        QVERIFY(std::ranges::all_of(std::u32string(U"aŁεЖ文\u0301"), isLetter));
    }

    static void widthsAreATerminals() {
        QCOMPARE(columnsOf("S → ε"), 5U);
        QCOMPARE(columnsOf("文法"), 4U);
        QCOMPARE(columnsOf("e\u0301"), 1U);
    }
};

} // namespace

DERIVO_SUITE(UnicodeTest)

} // namespace derivo::testing

#include "unicode_test.moc"
