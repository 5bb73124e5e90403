#include "core/lessons/kit/request/limits.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"

#include <QTemporaryFile>
#include <QTest>

namespace derivo::testing {
namespace {

Run withWordInFile(const QString& command, const QByteArray& grammar, const QByteArray& word) {
    QTemporaryFile file;
    if (!file.open() || file.write(word) != word.size() || !file.flush()) {
        return {};
    }
    return cli(command + " --input-file " + file.fileName(), grammar);
}

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    static void eachLimitIsReachedAndNamed() {
        const QByteArray sums = "E → E+T | T\nT → (E) | a";
        const std::map<std::string, std::pair<QString, QByteArray>> stopping{
            {"k", {"sets - -k 4", sums}},
            {"words", {"words -", sums}},
            {"states", {"lr -", sums}},
            {"cells", {"lr -", sums}},
            {"rules", {"grammar -", sums}},
            {"work", {"earley - --input a+a", sums}},
            {"bytes", {"grammar -", sums}},
            {"characters", {"grammar -", sums}},
            {"forms", {"words -", "S → aSBc | abc\ncB → Bc\nbB → bb"}}};
        for (const auto& [name, job] : stopping) {
            const QString flag = QString::fromStdString("--limit " + name);
            const Run run = cli(job.first + " " + flag + "=3", job.second);
            QVERIFY2(run.status == 3 && run.errors.contains(flag + "=N") && run.errors.contains("limit of 3"),
                     qPrintable(flag + run.errors));
            QCOMPARE(cli(job.first, job.second).status, 0);
        }
        const Run longRun = cli("lr - --method slr --input a+a+a --chapter parse --steps all --limit steps=3", sums);
        QVERIFY(longRun.status == 0 && longRun.out.contains("limit of 3 recorded steps") &&
                longRun.out.contains("accepted"));
        const QString search = "lr - --method lalr --examples --format json";
        const Run weaker = cli(search + " --limit search=3", "E → E+E | a");
        QVERIFY(weaker.status == 0 && weaker.out != cli(search, "E → E+E | a").out);
        QCOMPARE(stopping.size() + 2, limitNames().size());
    }

    static void depthOverflowsNothing() {
        constexpr int depth = 50'000;
        const QByteArray nested = QByteArray(depth, '(') + 'a' + QByteArray(depth, ')');
        for (const QString lesson : {"ll-table", "lr --method lalr", "precedence", "descent", "earley"}) {
            const Run run = withWordInFile(lesson + " - --summary --check", "Z → S\nS → (S) | a", nested);
            QVERIFY2(run.status == 0, qPrintable(lesson + run.errors));
        }
        QCOMPARE(withWordInFile("lr - --method lalr --chapter parse", "S → (S) | a", nested).status, 0);
        QCOMPARE(cli("minimize - --summary", "%regex " + nested).status, 0);
        QCOMPARE(cli("grammar - --summary", "%ebnf\nS → " + nested).status, 0);
    }

    static void aLongChainGetsItsSets() {
        constexpr int length = 9000;
        QByteArray chain;
        for (int i = 0; i < length; ++i) {
            chain += QString("n%1 -> n%2 x\n").arg(i).arg(i + 1).toUtf8();
        }
        const Run run = cli("sets - --format json", chain + QString("n%1 -> y").arg(length).toUtf8());
        QCOMPARE(run.json("first/n0"), "[[y]]");
        QCOMPARE(run.json("follow/n9000"), "[[x]]");
    }

    static void theWindowRaisesALimit() {
        Arguments arguments = showingExample("lr-expressions");
        arguments.limits.states = 8;
        User user(arguments);
        QVERIFY(user.find("problem").accessibleName().contains("limit of 8"));
        user.clickButton("Raise the limit to 16");
        QVERIFY(user.window.session().isLessonCurrent());
    }
};

} // namespace

DERIVO_SUITE(LimitsTest)

} // namespace derivo::testing

#include "limits_test.moc"
