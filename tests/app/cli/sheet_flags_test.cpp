#include "tests/support/command.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* flaggedGrammar = "S -> aS | b\n";

class SheetFlagsTest : public QObject {
    Q_OBJECT

private slots:

    static void theFlagsChooseTheTasksTheMarksAndTheTitle() {
        const Run run =
            cli("ll-table - --worksheet --ask table --give sets --marks table=7 --title Resit", flaggedGrammar);
        QCOMPARE(run.status, 0);
        QVERIFY(run.out.startsWith("== Resit ==\nName: ____"));
        QVERIFY(run.out.contains("7 marks in all") && run.out.contains("{a, b}"));
        QVERIFY(run.out.contains("1. Construct the LL(1) table.") && !run.out.contains("2. "));
        QVERIFY(cli("generate --class ll1 --seed 1 --variants 2 --answers --title Resit", {})
                    .out.contains("== Resit, variant 2: answers =="));
    }

    static void aFlagThatWouldDoNothingIsRefused() {
        for (const auto& [flags, reason] : {std::pair("--ask table", "Add --worksheet"),
                                            {"--format moodle", "Add --worksheet"},
                                            {"--bom", "CSV only"},
                                            {"--worksheet --marks table", "such as table=6"},
                                            {"--worksheet --give first", "Its tasks are sets, table"}}) {
            const Run run = cli(QString("ll-table - ") + flags, flaggedGrammar);
            QVERIFY2(run.status == 2 && run.errors.contains(reason), qPrintable(run.errors));
        }
    }

    static void theAnswersOfAnExamSayHowToMakeItAgain() {
        const QByteArray answers = cli("generate --class lalr --seed 3 --answers", {}).out;
        QVERIFY(answers.contains("Generated with --class lalr --seed 3 --variants 1\n"));
        QVERIFY(answers.contains("2. Merge the states"));
        QVERIFY(!cli("generate --class lalr --seed 3 --worksheet", {}).out.contains("seed"));
    }

    static void aWordThatIsNotUsedIsMentioned() {
        QVERIFY(cli("ll-table - --worksheet", "S -> a\n%input a\n").errors.contains("give it with --input"));
        QCOMPARE(cli("ll-table - --worksheet --input a", "S -> a\n%input a\n").errors, "");
    }

    static void aSheetIsInTheChosenLanguage() {
        const QString sheet = cli("lr - --method slr --input ab --worksheet --language el", flaggedGrammar).out;
        QVERIFY2(!sheet.contains(QRegularExpression("Name|marks|[Tt]he ")) &&
                     sheet.contains("Κατασκευάστε τον πίνακα SLR(1)."),
                 qPrintable(sheet));
    }

    static void aSeedIsNeverCutShort() {
        QCOMPARE(cli("generate --class ll1 --seed 4294967295", {}).status, 0);
        QVERIFY(cli("generate --class ll1 --seed 4294967297", {}).errors.contains("from 0 to 4294967295"));
    }

    static void aSheetCanBeWrittenInEveryFormat() {
        for (const auto& [format, mark] : {std::pair("pdf", "%PDF"),
                                           {"latex", "\\problem{1.}"},
                                           {"html", "class=\"problem\""},
                                           {"markdown", "**1.** "},
                                           {"svg", "<svg"},
                                           {"png", "PNG"},
                                           {"csv", "\"Stack\""},
                                           {"dot", "digraph"},
                                           {"tikz", "\\begin{forest}"}}) {
            const Run run = cli(QString("ll-table - --input ab --answers --format ") + format, flaggedGrammar);
            QVERIFY2(run.status == 0 && run.out.contains(mark), qPrintable(format + run.errors));
        }
    }

    static void aSheetThatAsksNothingSaysSo() {
        const Run run = cli("run --regex ab* --worksheet", {});
        QVERIFY2(run.status == 0 && run.errors.contains("give one with --input"), qPrintable(run.errors));
    }
};

} // namespace

DERIVO_SUITE(SheetFlagsTest)

} // namespace derivo::testing

#include "sheet_flags_test.moc"
