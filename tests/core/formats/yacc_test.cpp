#include "core/src/formats/readers.h"
#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/bottomup/lr_table.h>
#include <derivo/formats/writers.h>
#include <derivo/grammar/properties.h>
#include <derivo/internal/formats/reading.h>

#include <QDirIterator>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {
namespace {

QString describeCounts(std::size_t states, std::size_t shiftReduce, std::size_t reduceReduce) {
    return QString("%1 states, %2 s/r, %3 r/r").arg(states).arg(shiftReduce).arg(reduceReduce);
}

QString ownCounts(const Grammar& grammar, LrMethod method) {
    const LrTable table = buildLrTable(collectionFor(grammar, method), method);
    return describeCounts(table.collection().states().size(), table.conflictCounts().shiftReduce,
                          table.conflictCounts().reduceReduce);
}

std::size_t sumOf(const QString& report, const QString& pattern) {
    std::size_t sum = 0;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(report)) {
        sum += match.hasCaptured(1) ? match.captured(1).toUInt() : 1;
    }
    return sum;
}

/// Bison has one state more: the one after the end marker.
QString bisonCounts(const std::string& text, LrMethod method) {
    const QTemporaryDir folder;
    QFile source(folder.filePath("grammar.y"));
    if (!source.open(QIODevice::WriteOnly) || source.write(text.c_str()) < 0 || !source.flush()) {
        return source.errorString();
    }
    QProcess bison;
    bison.setWorkingDirectory(folder.path());
    bison.setEnvironment(QProcess::systemEnvironment() << "LC_ALL=C");
    const QString type = method == LrMethod::Lr1 ? "canonical-lr" : "lalr";
    bison.start("bison", {"-Wnone", text.find("api.header.include") == std::string::npos ? "--no-lines" : "--header",
                          "-Flr.keep-unreachable-state=true", "-Flr.type=" + type, "--report=state",
                          "--report-file=report", "grammar.y"});
    QFile file(folder.filePath("report"));
    if (!bison.waitForFinished() || bison.exitCode() != 0 || !file.open(QIODevice::ReadOnly)) {
        return "bison failed: " + bison.errorString() + " " + bison.readAllStandardError();
    }
    const QString report = file.readAll();
    return describeCounts(sumOf(report, "^State \\d+$") - 1, sumOf(report, "^State.* (\\d+) shift/reduce"),
                          sumOf(report, "^State.* (\\d+) reduce/reduce"));
}

QString errorIn(const char* text) {
    try {
        return rulesOf(parseGrammar(text));
    } catch (const SyntaxError& error) {
        return QString(error.what()).section(": ", 0, 0);
    }
}

std::string textOfFile(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

class YaccTest : public QObject {
    Q_OBJECT

private slots:
    static void codeTypesAndAliasesAreHandled() {
        const Reading reading =
            readGrammar(std::string() + "%{ int brace = '}'; /* %} */ %}\n"
                                        "%union { struct { int n; } value; }\n"
                                        "%define api.value.type {std::variant<int, char>}\n"
                                        "%token <std::vector<int>> NUM 300 \"number\" END 0 \"end of file\"\n"
                                        "%left '+'\n%precedence NEG\n%%\n"
                                        "exp[result] : exp[l] '+' { puts(\"}\"); } exp { $$ = $l; }\n"
                                        "  | '-' exp %prec NEG | \"number\" | error '\\n' | %empty\n"
                                        "other : 'x' x ; | ;\n%token x;\n%%\nint main() { ' }\n");
        QVERIFY(reading.is<Grammar>());
        QCOMPARE(reading.is<Grammar>() ? rulesOf(*reading.as<Grammar>()) : "",
                 "$@1 ->; exp -> exp + $@1 exp; exp -> - exp; exp -> NUM; exp -> error \\n; exp ->; other -> 'x' x; "
                 "other ->");
        QVERIFY(reading.is<Grammar>() && reading.as<Grammar>()->name(reading.as<Grammar>()->start()) == "exp");
        QVERIFY(reading.settings.endMarker == "END");
    }

    static void aMalformedFileGetsItsPlace() {
        QCOMPARE(errorIn("%%\ns : a { unclosed ;"), "2:7");
        QCOMPARE(errorIn("%%\ns a ;"), "2:1");
        QCOMPARE(errorIn("%%\ns : a + b ;"), "2:7");
        QCOMPARE(errorIn("%token s\n%%\ns : 'a' ;"), "3:1");
        QCOMPARE(errorIn("%%\ns : 'a ;"), "2:5");
        QCOMPARE(errorIn("stray\n%%\ns : ;"), "1:1");
        QCOMPARE(errorIn("%%\n"), "1:1");
    }

    static void countsAgreeWithBisonOnRandomGrammars() {
        int compared = 0;
        for (unsigned seed = 0; seed < 400; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed, {true, true}));
            // Bison refuses an empty language. With useless rules, the canonical LR(1) of 3.8.2 misses conflicts that
            // it finds once they are deleted.
            const bool isReduced = withoutUselessRules(grammar).productions().size() == grammar.productions().size();
            if (productiveSymbols(grammar).contains(grammar.start())) {
                const LrMethod method = seed % 2 == 0 && isReduced ? LrMethod::Lr1 : LrMethod::Lalr;
                const std::string text = writeYacc(grammar);
                const QString expected = bisonCounts(text, method);
                QVERIFY2(ownCounts(grammar, method) == expected,
                         qPrintable(ownCounts(grammar, method) + " against " + expected + "\n" + text.c_str()));
                QCOMPARE(rulesOf(parseGrammar(text)), rulesOf(grammar));
                QCOMPARE(ownCounts(parseGrammar(text), method), expected);
                ++compared;
            }
        }
        QVERIFY(compared > 250);
    }

    static void awkwardNamesExportAsAFileThatBisonAccepts() {
        const Grammar grammar = parseGrammar(
            "%left \"<=\" if\n<a b> ::= <a b'> \"<=\" <error> | <a_b> if \"\\\\\" \"'\" '\"' \"%%\" \"a\\\"b\"\n"
            "<a b'> ::= żółw | ε\n<a_b> ::= α | 12 | YYEOF | \"*/\"\n<error> ::= <δ> <a b>\n<δ> ::= x");
        QCOMPARE(bisonCounts(writeYacc(grammar), LrMethod::Lalr), ownCounts(grammar, LrMethod::Lalr));
        QCOMPARE(ownCounts(parseGrammar(writeYacc(grammar)), LrMethod::Lalr), ownCounts(grammar, LrMethod::Lalr));
    }

    static void bisonsOwnExamplesOpenWithItsCounts() {
        QDirIterator examples("/usr/share/doc/bison/examples", {"*.y", "*.yy"}, QDir::Files,
                              QDirIterator::Subdirectories);
        if (!examples.hasNext()) {
            QSKIP("This system has not installed the examples of the bison package.");
        }
        while (examples.hasNext()) {
            const std::string text = textOfFile(examples.next());
            QCOMPARE(examples.filePath() + ownCounts(parseGrammar(text), LrMethod::Lalr),
                     examples.filePath() + bisonCounts(text, LrMethod::Lalr));
        }
    }
};

} // namespace

DERIVO_SUITE(YaccTest)

} // namespace derivo::testing

#include "yacc_test.moc"
