#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* binaryNumbers = "N → ND | D\nD → 0 | 1";

QString lastCaption(const Lesson& lesson, const char* chapter) {
    return captionOf(lesson, chapter, Offer::lastStep);
}

int statusOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    return process.waitForFinished(60'000) && process.exitStatus() == QProcess::NormalExit &&
                   (process.exitCode() != 1 || process.readAllStandardError().startsWith("token "))
               ? process.exitCode()
               : -1;
}

class GrammarLessonsTest : public QObject {
    Q_OBJECT

private slots:
    static void theOverviewShowsEachRecursion() {
        const Lesson lesson = lessonOn("S → PSx | Ty\nT → zS | y\nP → ε", "grammar");
        QCOMPARE(columnOf(lesson, "overview", "symbols", 1),
                 "P ⇒ ε;S ⇒ PSx ⇒* Sx;S ⇒ PSx;T ⇒ zS ⇒ zTy;unproductive, unreachable, cyclic, right-recursive");
        QCOMPARE(columnOf(lesson, "overview", "words", 0).left(18), "yy;yyx;yyxx;zyyy;y");
        QCOMPARE(lastCaption(lesson, "overview"), "The grammar is of type 2, context-free; (1) S → PSx bars type 3.");
    }

    static void leftRecursionHasACycleAndATable() {
        const Lesson lesson = lessonOn("S → Aa | b\nA → Ac | Sd | ε", "transform", {{"order", "A,S"}});
        QVERIFY(lastCaption(lesson, "numbering").contains("S → Aa, A → Sd"));
        QCOMPARE(columnOf(lesson, "transform", "order", 0), "add A';substitute A");
        QCOMPARE(columnOf(lesson, "transform", "before", 0), "~Aa~ | ~b~;~Ac~ | ~Sd~ | ~ε~");
        QVERIFY_THROWS_EXCEPTION(OptionError, lessonOn("S → Sa | b", "transform", {{"order", "S,a"}}));
    }

    static void emptyRuleRemovalRaisesKAndFactoringLowersIt() {
        const Lesson first = lessonOn(llExpressions, "transform", {{"op", "remove-epsilon"}});
        QCOMPARE(columnOf(first, "transform", "classes", 1), "LL(1);not LL(3)");
        const std::string applied = edited(llExpressions, first.steps[first.chapters.back().last].offers.at(0));
        QCOMPARE(applied, "E → TE' | T\nE' → +TE' | +T\nT → FT' | F\nT' → *FT' | *F\nF → (E) | id\n");
        QCOMPARE(columnOf(lessonOn(applied, "transform", {{"op", "left-factor"}}), "transform", "classes", 1),
                 "not LL(3);LL(1)");
    }

    static void whatRemainsIsSaid() {
        QVERIFY(lastCaption(lessonOn(lrExpressions, "transform", {{"op", "stratify"}}), "transform")
                    .contains("have the same right side"));
        QVERIFY(lastCaption(lessonOn(danglingElse, "transform", {{"op", "to-ll1"}}), "transform")
                    .startsWith("A conflict remains: on else"));
        QVERIFY(
            lastCaption(lessonOn("S → ε", "transform", {{"op", "remove-epsilon"}, {"no-epsilon", flagOn}}), "transform")
                .contains("The language is empty"));
    }

    static void substitutionGoesWhereItIsTold() {
        QCOMPARE(outputFileOf("S → AbA\nA → a | c\n", "transform", {{"op", "substitute"}, {"at", "1.3"}}),
                 "S → Aba | Abc\nA → a | c\n");
        QVERIFY_THROWS_EXCEPTION(OptionError,
                                 outputFileOf("S → AbA\nA → a", "transform", {{"op", "substitute"}, {"at", "1.2"}}));
    }

    static void theCanonicalParseHasItsPhrases() {
        const Lesson lesson = lessonOn(binaryNumbers, "derive", {{"input", "0110"}});
        QVERIFY(lastCaption(lesson, "canonical").startsWith("The canonical parse is 3, 2, 4, 1, 4, 1, 3, 1"));
        QCOMPARE(columnOf(lesson, "rightmost", "derivation", 0), "N;ND;N0;ND0;N10;ND10;N110;D110;0110");
        const Table& phrases = tableIn(lesson, "canonical", "phrases");
        const StepId step(lesson.findChapter("canonical")->first.index() + 4);
        QStringList found;
        for (const RowId row : phrases.rowsAt(step)) {
            found << plain(phrases.linesAt(row, ColumnId(0), step).at(0)) + ' ' +
                         plain(phrases.linesAt(row, ColumnId(2), step).at(0));
        }
        QCOMPARE(found.join(';'), "1 handle;N1 phrase;0 simple phrase;N10 phrase");
    }

    static void aHugeCountIsStillANumber() {
        std::string input = "n";
        for (int i = 0; i < 40; ++i) {
            input += "+n";
        }
        QVERIFY(reportOn(ambiguousExpressions, "derive", {{"input", input}})
                    .contains("\"tree_count\":2622127042276492108820,"));
        QVERIFY_THROWS_EXCEPTION(OptionError,
                                 reportOn(ambiguousExpressions, "derive", {{"input", "n+n+n"}, {"tree", "3"}}));
    }

    static void movesByHandAreJudged() {
        const auto after = [](const char* option, const char* moves, const char* chapter) {
            return lastCaption(lessonOn(binaryNumbers, "derive", {{"input", "01"}, {option, moves}}), chapter);
        };
        QVERIFY(after("moves", "1,4@2", "hand").endsWith("From here 01 can still be reached."));
        QVERIFY(after("moves", "1,3@2", "hand").endsWith("From here 01 cannot be reached."));
        QVERIFY(after("reductions", "4@2,3,2,1", "reduce").endsWith("so the word is in the language."));
        QVERIFY(after("reductions", "4,3,2@2,2", "reduce").endsWith("this is a dead end."));
        QVERIFY_THROWS_EXCEPTION(OptionError, after("moves", "3", "hand"));
    }

    static void theTriangleIsTheTextbooks() {
        const Lesson lesson = lessonOn("S → AB | BC\nA → BA | a\nB → CC | b\nC → AB | a", "cyk", {{"input", "baaba"}});
        QCOMPARE(columnOf(lesson, "parse", "triangle", 1), ";{S, C, A};{B};{B};{A, C}");
        QVERIFY(lesson.findChapter("normal-form") == nullptr);
    }

    static void aClashFirstMeetsADeadEnd() {
        const char* text = "Z → S\nS → 0S1 | 01";
        const Lesson lesson = lessonOn(text, "ll-automaton", {{"input", "01#"}});
        QVERIFY(columnOf(lesson, "parse", "trace", 4).contains(QRegularExpression("^;+dead end;+accept$")));
        QVERIFY(reportOn(text, "ll-automaton", {{"input", "01"}, {"on-conflict", "stop"}})
                    .contains(R"("reason":"conflict")"));
    }

    static void boundedSearchesClaimNoProof() {
        QVERIFY(lastCaption(lessonOn(lrExpressions, "ambiguity", {{"max-length", "5"}}), "search")
                    .startsWith("No word of length up to 5 has two trees. That is no proof"));
        QVERIFY(reportOn(lrExpressions, "compare", {{"second", llExpressions}})
                    .contains(R"("equivalent":null,"witness":null)"));
        QVERIFY(reportOn("S → aSb | abS | ε", "compare", {{"second", "S → SS | aSb | ε"}})
                    .contains(R"("witness":["a","a","b","b","a","b"],"witness_in":"second")"));
        QVERIFY(reportOn("S → aSb | ε", "compare", {{"second", "S → aA\naA → ε"}}).contains(R"("equivalent":null)"));
        QVERIFY_THROWS_EXCEPTION(LimitReached,
                                 lessonOn("S → aS | bS | cS | ε", "words", {{"max-length", "40"}}, {.words = 10'000}));
    }

    static void theEmittedProgramsParse() {
        const char* text = "<a list> ::= <item> <a list'>\n<a list'> ::= '\\\\' <item> <a list'> | ε\n"
                           "<item> ::= '\"?\?/' | 'ż END' | '(' <a list> ')'";
        const QTemporaryDir folder;
        for (const char* language : {"python", "cpp"}) {
            QFile file(folder.filePath(QString("parser.") + language));
            QVERIFY(file.open(QIODevice::WriteOnly) &&
                    file.write(outputFileOf(text, "descent", {{"emit", language}}).toUtf8()) > 0);
        }
        QCOMPARE(statusOf(DERIVO_COMPILER,
                          {"-Wall", "-Werror", folder.filePath("parser.cpp"), "-o", folder.filePath("parser")}),
                 0);
        const std::map<QStringList, int> words{{{"\"?\?/"}, 0},
                                               {{"(", "ż END", "\\", "\"?\?/", ")"}, 0},
                                               {{}, 1},
                                               {{"(", "ż END"}, 1},
                                               {{"ż END", ")"}, 1},
                                               {{"END"}, 1}};
        for (const auto& [word, status] : words) {
            QCOMPARE(statusOf(folder.filePath("parser"), word), status);
            QCOMPARE(statusOf("python3", QStringList{folder.filePath("parser.python")} + word), status);
        }
    }
};

} // namespace

DERIVO_SUITE(GrammarLessonsTest)

} // namespace derivo::testing

#include "grammar_lessons_test.moc"
