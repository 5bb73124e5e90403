#include "tests/support/command.h"
#include "tests/support/grammars.h"
#include "tests/support/suite.h"
#include "widgets/export/export.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {
namespace {

class CliTest : public QObject {
    Q_OBJECT

private slots:
    static void exercisesAreGeneratedAndGraded() {
        const Run fresh = cli("generate --class lalr --seed 3", {});
        QCOMPARE(cli("classify - --format json", fresh.out).json("slr"), "false");
        QCOMPARE(cli("generate --class lalr --seed 3 --format json", {}).json("grammar/start"), "S");
        QCOMPARE(
            cli("generate --class nfa --seed 3 --variants 3 --answers --format markdown", {}).out.count(": answers"),
            3);
        QCOMPARE(cli("generate --class easy", {}).status, 2);

        const QTemporaryDir folder;
        for (const auto& [name, text] : {std::pair("1", "S -> aS | eps"), {"2", "S -> a"}, {"3", "-> ->"}}) {
            saveFile(folder.filePath(name), text);
        }
        const Run graded = cli("grade --regex a* " + folder.path() + " nowhere --format json --check", {});
        QCOMPARE(graded.status, 1);
        QCOMPARE(graded.json("submissions/0/equivalent") + graded.json("submissions/1/witness"), "true[]");
        QVERIFY(graded.json("submissions/2/error").startsWith("Line 1") &&
                graded.json("submissions/3/error").contains("could not be read"));
        QCOMPARE(cli("grade - " + folder.path() + " --format csv", "%regex a*").out.count("\r\n"), 4);
    }

    static void sourceTextComesFromAFileAndLostRulesAreTold() {
        const QByteArray grammar = "S -> n S | n\n%lex n /\\d+/\n%skip /\\s+/\n";
        const QTemporaryDir folder;
        saveFile(folder.filePath("text"), "1 22\r\n3 ?\r\n");
        const Run run = cli("lr - --input-file " + folder.filePath("text"), grammar);
        QCOMPARE(run.status, 2);
        QVERIFY2(run.errors.contains("text:2:3: error: "), qPrintable(run.errors));
        QVERIFY(cli("grammar - --format yacc", grammar).errors.contains("warning: The token rules are left out"));
        QVERIFY(cli("dfa - --format derivo", grammar).errors.contains("warning: The token rules are left out"));
        const Run kept = cli("regular-grammar - --format derivo", grammar);
        QVERIFY(kept.errors.isEmpty() && kept.out.contains("%lex n /\\d+/"));
    }

    static void csvHasAByteOrderMarkOnRequest() {
        for (const QString command : {"ll-table - --format csv", "grade - nowhere --format csv"}) {
            const QByteArray plain = cli(command, llExpressions).out;
            QVERIFY(plain.startsWith('"'));
            QCOMPARE(cli(command + " --bom", llExpressions).out, "\uFEFF" + plain);
        }
        QCOMPARE(cli("ll-table - --format json --bom", llExpressions).status, 2);
    }

    static void anOptionWithoutEffectIsPointedOut() {
        const Run idle = cli("lr - -k 2 --summary", lrExpressions);
        QCOMPARE(idle.status, 0);
        QVERIFY(idle.errors.contains("-k has no effect with --method lalr."));
        QVERIFY(cli("lr - -k 2 --method lrk --summary", lrExpressions).errors.isEmpty());
    }

    static void standardOutputCanBeNamed() {
        for (const QString command : {"sets - --format json", "sets - --format csv"}) {
            const Run named = cli(command + " -o /dev/stdout", llExpressions);
            QCOMPARE(named.status, 0);
            QCOMPARE(named.out, cli(command, llExpressions).out);
        }
    }

    static void jsonHasThePromisedShape() {
        const Run sets = cli("sets - -k 2 --of T'E' --format json", llExpressions);
        QCOMPARE(sets.json("format_version"), "1");
        QCOMPARE(sets.json("first/E'"), "[[],[+,(],[+,id]]");
        QCOMPARE(sets.json("of/eff"), "[[*,(],[*,id]]");

        const Run table = cli("ll-table - --input id+ --format json", llExpressions);
        QCOMPARE(table.json("table/0"), "{lookahead:[(],nonterminal:E,productions:[1]}");
        QCOMPARE(table.json("parse/error"), "{expected:[[(],[id]],position:2}");

        const Run automaton = cli("ll-automaton - -k 3 --input bcaa# --trace --format json", bcaa);
        QCOMPARE(automaton.json("states/12"), "{context:[[a,$end]],dot:0,production:5}");
        QCOMPARE(automaton.json("parse/trace/3"), "{position:1,stack:[0,1,10],state:12}");

        const Run lr = cli("lr - --construction merge --input abb --trace --format json", twoAs);
        QCOMPARE(lr.json("states/47"),
                 "{actions:{$end:[r3],a:[r3],b:[r3]},goto:{},items:[{dot:1,lookaheads:[a,b,$end],production:3}]}");
        QCOMPARE(lr.json("parse/trace/2/stack"), "[0,36,47]");

        const Run precedence = cli("precedence - --input aiiib --end-marker $ --trace --format json", aiiib);
        QCOMPARE(precedence.json("parse/trace/1/stack"), "[$end,a]");
        QCOMPARE(cli("precedence - --format json", lrExpressions).json("violations"),
                 "[start-on-right-side,relation-conflict]");

        QCOMPARE(cli("classify - --format json", bcaa).json("ll"), "3");
        QCOMPARE(cli("lr - --examples --format json", danglingElse).json("examples/0/moves/1/example/choose"), "2,1");
        QCOMPARE(cli("lr - --input n+n+n --format json", ambiguousExpressions).json("parse/stopped"),
                 "{position:3,reason:conflict}");
    }

    static void exitStatuses() {
        QCOMPARE(cli("ll-table -", lrExpressions).status, 0);
        QCOMPARE(cli("ll-table - --check", lrExpressions).status, 1);
        QCOMPARE(cli("lr - --check --input id", lrExpressions).status, 0);
        QCOMPARE(cli("lr - --check --input id+", lrExpressions).status, 1);
        QCOMPARE(cli("lr - --limit states=5 --limit k=9", lrExpressions).status, 3);
        QVERIFY(cli("sets - -k 101", lrExpressions).errors.contains("--limit k=N"));
        QCOMPARE(cli("sets - --limit k=101 --limit steps=9 -k 101", bcaa).status, 0);
    }

    static void mistakesAreNamed_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("message");
        for (const auto& [command, message] : std::vector<std::pair<const char*, const char*>>{
                 {"lr - --input id+x", "<input>:1:4: error: x is not a terminal"},
                 {"sets - -k 0", "-k must be a whole number"},
                 {"lr - --method glr", "lr0, slr, lalr, lr1"},
                 {"lr - --pane tree", "The panes are automaton"},
                 {"lr - --chapter parse", "The chapters are"},
                 {"ll-table - --chapter parse", "There are more if you give an input with --input."},
                 {"lr - --step 999", "There is no step 999"},
                 {"lr - --steps 5-2", "--steps takes"},
                 {"lr - -o table.xyz", "no format for the extension"},
                 {"lr no-such-file", "could not be read"},
                 {"parse -", "Start with a lesson"},
                 {"lr - --recover error --input id", "needs a rule"},
                 {"sets - --format dot", "Only an automaton or a tree"},
                 {"lr - --limit time=1", "--limit takes NAME=N"}}) {
            QTest::newRow(command) << command << message;
        }
    }
    static void mistakesAreNamed() {
        QFETCH(const QString, command);
        QFETCH(const QString, message);
        const Run run = cli(command, lrExpressions);
        QVERIFY2(run.errors.contains(message), qPrintable(run.errors));
        QCOMPARE(run.status, 2);
    }

    static void aBadGrammarGetsItsPlace() {
        QVERIFY(cli("sets -", "S -> a\nS -> \"b").errors.startsWith("<stdin>:2:6: error: "));
        QVERIFY(cli("sets -", "S -> aXb\nXb -> bb")
                    .errors.startsWith("<stdin>:2:7: error: This lesson needs a context-free grammar"));
    }

    static void aWarningThatStopsTheLessonIsNotRepeated() {
        const Run run = cli("attributes - --summary", "S -> a { S.v = 1; S.v = 2 }");
        QCOMPARE(run.status, 2);
        QCOMPARE(run.errors.count("is defined twice"), 1);
        QVERIFY2(run.errors.contains("1:19: error: S.v is defined twice"), qPrintable(run.errors));
        QVERIFY(cli("sets -", "S -> a { S.v = 1; S.v = 2 }").errors.contains("1:19: warning: S.v is defined twice"));
    }

    static void aLegacyCodePageIsGuessedOrNamed() {
        const Run guessed =
            cli("lr - --summary", "/* \xC9tude de Fran\xE7ois, d\xE9j\xE0 corrig\xE9 */\n%%\ns : 'x' ;");
        QVERIFY2(guessed.status == 0 && guessed.errors.contains("1:4: note: This file is not in UTF-8"),
                 qPrintable(guessed.errors));
        const Run named = cli("sets - --encoding windows-1250 --format json", "s -> \xBF\xF3\xB3w");
        QCOMPARE(named.json("first/s"), "[[żółw]]");
        QVERIFY(cli("sets - --encoding ascii", "S -> a\nS -> \xBF").errors.startsWith("<stdin>:2:6: error: "));
        QCOMPARE(cli("sets - --encoding klingon", "S -> a").status, 2);
    }

    static void stepsAreCountedInTheChapter() {
        QCOMPARE(cli("ll-automaton - -k 3 --input bcaa --steps all", bcaa).out.count('\n'), 10);
        QCOMPARE(cli("ll-automaton - -k 3 --chapter automaton --grain coarse --steps all", bcaa).out.count('\n'), 20);
        QCOMPARE(cli("ll-automaton - -k 3 --input bcaa --pane tree --step 1", bcaa).out,
                 "Z\n  X\n    b\n    Y\n    a\n");
    }

    static void filesAreWrittenByTheirExtension() {
        const QTemporaryDir folder;
        const QString picture = folder.filePath("automatul ă.png");
        QCOMPARE(cli("lr - --pane automaton -o \"" + picture + '"', twoAs).errors, "");
        QVERIFY(QImage(picture).width() > 500);
        QCOMPARE(cli("lr - -o " + folder.filePath("grammar.y"), twoAs).status, 0);
        QCOMPARE(cli("lr " + folder.filePath("grammar.y") + " --summary --format json", {}).json("state_count"), "7");
    }
};

} // namespace

DERIVO_SUITE(CliTest)

} // namespace derivo::testing

#include "cli_test.moc"
