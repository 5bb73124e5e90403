#include "tests/support/automata.h"
#include "tests/support/suite.h"

#include <derivo/internal/documents/jflap.h>
#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/typesetting.h>

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

/// The XML, or why there is none.
QString writtenForJflap(const Reading& reading) {
    try {
        return QString::fromStdString(exportJflap(reading, [](const auto& states, const auto& /*moves*/) {
            return IdVector<StateId, StatePosition>(states.size());
        }));
    } catch (const TextError& error) {
        return QString::fromStdString(plainText(error.message()));
    }
}

QString expressionForJflap(const std::string& text) {
    const QString xml = writtenForJflap(readExpression(text, PlusMeaning::Repeat));
    return xml.contains("<expression>") ? xml.section("<expression>", 1).section('<', 0, 0) : xml;
}

Reading readingOfJflap(const std::string& type, const std::string& body) {
    return readDocument("<structure><type>" + type + "</type>" + body + "</structure>");
}

QString jflapWarningsOn(const std::string& type, const std::string& body) {
    QStringList lines;
    for (const Diagnostic& diagnostic : readingOfJflap(type, body).diagnostics) {
        lines << QString::fromStdString(diagnostic.severity == Severity::Warning ? plainText(diagnostic.message) : "");
    }
    return lines.join(' ').trimmed();
}

std::string jflapLoopOn(const std::string& label) {
    return "<state id='0'><initial/><final/></state><transition><from>0</from><to>0</to><read>" + label +
           "</read></transition>";
}

class JflapAgreementTest : public QObject {
    Q_OBJECT

private slots:
    static void anExpressionIsOneThatJflapRuns() {
        QCOMPARE(expressionForJflap("aεb"), "ab");
        QCOMPARE(expressionForJflap("ε(a|b)ε"), "a+b");
        QCOMPARE(expressionForJflap("(εε)*a?b+"), "(a+!)bb*");
        QCOMPARE(expressionForJflap("a∅|b∅*"), "b");
        QVERIFY(expressionForJflap("a∅").contains("no sign for ∅"));
        // JFLAP takes ! only as a whole alternative.
        const QRegularExpression refused("[^(+]!|![^)+]|ø");
        for (unsigned seed = 0; seed < 300; ++seed) {
            const QString text = expressionForJflap(randomRegex(seed).text);
            QVERIFY2(!text.contains(refused), qPrintable(text));
        }
    }

    static void aSymbolThatJflapFailsOnIsRefusedByName() {
        QVERIFY(writtenForJflap(wholeReading("start p\np \"[\" p")).startsWith("JFLAP would misread the symbol [."));
        QVERIFY(writtenForJflap(wholeReading("start p\np \"😀\" p")).startsWith("JFLAP would misread the symbol 😀."));
        QVERIFY(expressionForJflap("a\\[").startsWith("JFLAP would misread the symbol [."));
        // Its pushdown automata know no ranges.
        QVERIFY(writtenForJflap(wholeReading("start p\np \"[\", Z / Z p")).contains("<read>[</read>"));
    }

    static void whatJflapReadsOtherwiseDrawsAWarning() {
        QCOMPARE(jflapWarningsOn("fa", jflapLoopOn("[0-9]")), "");
        QVERIFY(jflapWarningsOn("fa", jflapLoopOn("[")).startsWith("The [ in “[” is read as a symbol."));
        QVERIFY(jflapWarningsOn("pda", jflapLoopOn("[0-9]")).startsWith("“[0-9]” is read as a range."));
        QCOMPARE(jflapWarningsOn("re", "<expression>(a+!)b*</expression>"), "");
        QVERIFY(jflapWarningsOn("re", "<expression>a + b</expression>").startsWith("Spaces are passed over"));
        QVERIFY(jflapWarningsOn("re", "<expression>a+ε</expression>").startsWith("ε is read as the empty word."));
        QVERIFY(jflapWarningsOn("re", "<expression>a+ø</expression>").startsWith("ø is read as no word"));
        QVERIFY(jflapWarningsOn("re", "<expression>a!b</expression>").startsWith("JFLAP refuses"));
    }

    static void terminalsAloneMayStandOnTheLeft() {
        const std::string rules = "<production><left>S</left><right>xy</right></production>"
                                  "<production><left>xy</left><right>z</right></production>";
        const Reading reading = readingOfJflap("grammar", rules);
        QVERIFY(reading.is<Grammar>());
        QCOMPARE(QString::fromStdString(reading.source).simplified(), "S → T1 y T1 y → z T1 → x");
        QVERIFY(jflapWarningsOn("grammar", rules).startsWith("This left side has only terminals"));
    }
};

} // namespace

DERIVO_SUITE(JflapAgreementTest)

} // namespace derivo::testing

#include "jflap_agreement_test.moc"
