// With token rules, every parser takes source text.
#include "core/lessons/course/grading.h"
#include "core/lessons/kit/request/source_input.h"
#include "core/lessons/kit/request/unreadable_input.h"
#include "tests/fuzz/fuzz_tokens.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* someTokenRules = "%lex id /[a-z]+/\n%lex num /\\d+/\n%skip /\\s+/\n";

/// Every method takes it.
std::string scannedAssignments() {
    return std::string("S -> id = E \";\"\nE -> num | id | ( id )\n") + someTokenRules;
}

QString leavesOf(const Forest& tree) {
    QStringList labels;
    for (const Forest::Node& node : tree.nodes) {
        if (node.shape == Forest::Shape::Leaf) {
            labels << plain(node.label);
        }
    }
    labels.sort();
    return labels.join(' ');
}

/// The leaves of the last parse tree.
QString leavesIn(const Lesson& lesson) {
    QString leaves = "no tree";
    for (const Pane& pane : lesson.panes) {
        leaves = pane.name == "tree" ? leavesOf(std::get<Forest>(pane.content)) : leaves;
    }
    return leaves;
}

QString tapeIn(const Lesson& lesson) {
    QStringList labels;
    for (const Tape::Cell& cell :
         std::get<Tape>(std::ranges::find(lesson.panes, "input", &Pane::name)->content).cells) {
        labels << plain(cell.label);
    }
    return labels.join('|');
}

std::vector<std::string> inputsOfferedBy(const Lesson& lesson) {
    std::vector<std::string> inputs;
    const auto collect = [&](const std::vector<Offer>& offers) {
        for (const Offer& offer : offers) {
            if (offer.options.contains(inputOption)) {
                inputs.push_back(offer.options.at(inputOption));
            }
        }
    };
    std::ranges::for_each(lesson.steps, collect, &Step::offers);
    std::ranges::for_each(lesson.hotspots, collect, &Hotspot::offers);
    return inputs;
}

Request requestOn(const std::string& text, const OptionValues& options = {}) {
    return requestFor(*Catalogue().find("earley"), text, options);
}

QString wordIn(const std::string& text, const std::string& input) {
    try {
        const Request request = requestOn(text, {{inputOption, input}});
        return spelled(request.grammar, request.input);
    } catch (const OptionError& error) {
        return plain(describe(error.diagnostic()));
    }
}

class SourceTextTest : public QObject {
    Q_OBJECT

private slots:
    static void everyParserShowsLexemesAndPlaces_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"ll-table", "ll-automaton", "descent", "lr", "precedence", "operator-precedence",
                                 "earley", "cyk", "pda", "derive"}) {
            QTest::newRow(name) << name;
        }
    }
    static void everyParserShowsLexemesAndPlaces() {
        QFETCH(const QString, name);
        QCOMPARE(leavesIn(lessonOn(scannedAssignments(), name.toStdString(), {{inputOption, "x =\n (abc);"}})),
                 "( ) ; = id(abc) id(x)");
        const OptionValues wrong{{inputOption, "x =\n  12 345;"}};
        const QString json = reportOn(scannedAssignments(), name.toStdString(), wrong);
        QVERIFY2(json.contains(R"("accepted":false)"), qPrintable(json));
        QVERIFY2(json.contains(R"("offset":9,"line":2,"column":6)"), qPrintable(json));
        const Lesson lesson = lessonOn(scannedAssignments(), name.toStdString(), wrong);
        QVERIFY2(allCaptions(lesson).contains(name == "cyk" ? "line 2, column 6, where it has num(345)"
                                                            : "line 2, column 6 the text has num(345)"),
                 qPrintable(allCaptions(lesson)));
        const SourceRange range = lesson.unreadableInput.value_or(SourceRange());
        QVERIFY(range.begin == Position(2, 6) && range.end == Position(2, 9));
    }

    static void theTapeShowsLexemesThatTellSomething() {
        const Lesson lesson =
            lessonOn(scannedAssignments(), "lr", {{inputOption, "id = abcdefghijklmnopqrstuvwxyz \n"}});
        QCOMPARE(tapeIn(lesson), "id|=|id(abcdefghijklmno…)|#");
        QVERIFY(allCaptions(lesson).contains("ends too early, at line 1, column 32"));
    }

    static void recoveryLeavesEachLexemeWithItsLeaf() {
        const Lesson lesson = lessonOn(scannedAssignments(), "lr", {{inputOption, "x 1 = 2 ;"}, {"recover", "skip"}});
        QCOMPARE(leavesIn(lesson), "; = id(x) num(2)");
    }

    static void whatAnInputIsReadAs() {
        QCOMPARE(wordIn(scannedAssignments(), "num=1"), "id = num");
        QCOMPARE(wordIn(scannedAssignments(), "%tokens num = id"), "num = id");
        QCOMPARE(wordIn(scannedAssignments(), "ε"), "ε");
        QVERIFY(wordIn(scannedAssignments(), "%tokens num ?").startsWith("1:13: error: "));
        QVERIFY(wordIn(scannedAssignments(), "x =\n λ").startsWith("2:2: error: "));
        QCOMPARE(wordIn("S -> n\n%lex n /\\d+/", "12\n"), "n");
        QVERIFY(wordIn("S -> n\n%lex n /\\d+/", "12\n3").startsWith("1:3: error: "));
        QVERIFY(wordIn("S -> a\n%lex n /\\d+/", "a12").startsWith("1:2: error: 12 is scanned as the token n"));
    }

    static void anAntlrFileTakesTokenNamesToo() {
        const std::string file = "grammar G; s: ID '=' NUM; ID: [a-zA-Z]+; NUM: [0-9]+; WS: ' ' -> skip;";
        QCOMPARE(wordIn(file, "x = 42"), "ID = NUM");
        QCOMPARE(wordIn(file, "ID = NUM #"), "ID = NUM");
        QCOMPARE(wordIn(file, "x = NUM"), "ID = ID");
    }

    static void namesOfTokensAreSaidToBeNames() {
        const std::string file = "grammar G; s: ID '=' NUM; ID: [a-zA-Z]+; NUM: [0-9]+; WS: ' ' -> skip;";
        for (const char* name : {"lr", "earley", "cyk"}) {
            QVERIFY(captionOf(lessonOn(file, name, {{inputOption, "ID = NUM"}}), parseChapter, 0)
                        .contains("read as names of tokens"));
            QVERIFY(captionOf(lessonOn(file, name, {{inputOption, "x = 1"}}), parseChapter, 0)
                        .contains("tokens of the text “x = 1”"));
        }
        const Word word = requestOn(file, {{inputOption, "ID = NUM"}}).input;
        const ReadInput offered = readInput(requestOn(file), inputFor(requestOn(file), word));
        QVERIFY(offered.source != nullptr && offered.word == word);
    }

    static void aParseIsHeadedByItsText() {
        const Lesson lesson = lessonOn(scannedAssignments(), "ll-table", {{inputOption, "x =\n42;"}});
        QCOMPARE(plain(lesson.findChapter(parseChapter)->heading), "LL(1): parsing x = 42;");
    }

    static void anErrorNamesItsEmptyCell() {
        const OptionValues wrong{{inputOption, "x = = 1;"}};
        QVERIFY(allCaptions(lessonOn(scannedAssignments(), "lr", wrong))
                    .contains("Now the lookahead is =, and its cell in state 3 is empty."));
        QVERIFY(allCaptions(lessonOn(scannedAssignments(), "ll-table", wrong))
                    .contains("Now E is on top, and its cell for = is empty."));
    }

    static void anUnreadableTextIsShownWithItsLineAndItsCure() {
        const std::string text = "S -> n n\n%lex n /\\d+/\n%skip /\\n/\n";
        const std::string input = "1\n23 4\n5";
        Lesson lesson = lessonOn(text, "lr");
        addUnreadableInput(lesson, requestOn(text), input, {Severity::Error, {{2, 3}, {2, 4}}, Text::verbatim("No.")});
        QCOMPARE(tapeIn(lesson), "23|␣|4");
        QCOMPARE(captionOf(lesson, parseChapter, 0), "Line 2, column 3: No.");

        const std::string bare = "S -> n n\n%lex n /\\d+/\n";
        addUnreadableInput(lesson, requestOn(bare), "1 2", {Severity::Error, {{1, 2}, {1, 3}}, {}});
        QCOMPARE(wordIn(edited(bare, lesson.steps[lesson.chapters.back().last].offers.at(0)), "1 2"), "n n");
    }

    static void everyWordHasAnInput_data() {
        QTest::addColumn<QString>("tokens");
        QTest::addColumn<bool>("isSource");
        QTest::newRow("spaces") << someTokenRules << true;
        QTest::newRow("another gap") << "%lex id /[a-z]+/\n%lex num /\\d+/\n%skip /_/" << true;
        QTest::newRow("no gap") << "%lex id /[a-z]+/\n%lex num /\\d+/" << false;
        QTest::newRow("a rule that never wins") << "%lex id /[^ ]+/\n%lex num /\\d+/\n%skip / /" << false;
    }
    static void everyWordHasAnInput() {
        QFETCH(const QString, tokens);
        QFETCH(const bool, isSource);
        const Request request = requestOn("S -> a | id | num | \"=\" | \"==\"\n" + tokens.toStdString());
        bool areAllSource = true;
        for (const Word& word : allWords(request.grammar, 3)) {
            const std::string input = inputFor(request, word);
            QVERIFY2(readInput(request, input).word == word, input.c_str());
            areAllSource = areAllSource && !input.starts_with("%tokens");
        }
        QCOMPARE(areAllSource, isSource);
    }

    static void offeredWordsAreInTheLanguage() {
        const std::string text = std::string("E -> E + E | num | id num\n") + someTokenRules;
        for (const auto& [name, options] : {std::pair<const char*, OptionValues>("grammar", {}),
                                            {"words", {{"max-length", "3"}}},
                                            {"ambiguity", {}},
                                            {"lr", {{"examples", flagOn}}},
                                            {"compare", {{secondOption, "E -> num"}}}}) {
            const std::vector<std::string> inputs = inputsOfferedBy(lessonOn(text, name, options));
            QVERIFY2(!inputs.empty(), name);
            for (const std::string& input : inputs) {
                QVERIFY2(reportOn(text, "earley", {{inputOption, input}}).contains(R"("accepted":true)"),
                         input.c_str());
            }
        }
    }

    static void testWordsAreSourceText() {
        const auto verdicts = [](const std::string& rules, const std::string& tests) {
            const QString json = reportOn(rules + someTokenRules, "run", {{"tests", tests}});
            return json.mid(json.indexOf(R"("tests")")).remove('"').remove("input:").remove("accepted:");
        };
        QCOMPARE(verdicts("S -> id S | num\n", "x y 1, 1 x\n?"), "tests:[{x y 1,true},{1 x,false},{?,false}]}");
        QCOMPARE(verdicts("S -> id \",\" S | num\n", "x, 1; 2"), "tests:[{x, 1,true},{2,true}]}");
    }

    static void aGradeTellsItsWordAsSourceText() {
        const Grader grader(std::make_shared<const Reading>(readDocument(scannedAssignments())), {}, Budget());
        QVERIFY(grader.grade("same", scannedAssignments).passes());
        const Grade grade = grader.grade("less", [] { return R"(S -> id = id ";" | id = ( id ) ";")"; });
        QCOMPARE(plain(grader.reasonFor(grade)),
                 "It lacks the word id = num ;. As source text, that could be “a = 0 ;”.");
    }

    static void everyTransformationKeepsTheTokenRules() {
        const Catalogue catalogue;
        const std::string wanted = writtenTokenRules(readDocument(scannedAssignments()));
        for (const std::string& text :
             {scannedAssignments(), std::string("%ebnf\nS ::= id { \"=\" num } ;\n") + someTokenRules}) {
            for (const OptionSpec::Choice& choice : catalogue.find("transform")->info.find("op")->choices) {
                const QString result = outputFileOf(text, "transform", {{"op", choice.value}});
                QVERIFY2(writtenTokenRules(readDocument(result.toStdString())) == wanted, qPrintable(result));
            }
        }
    }
};

} // namespace

DERIVO_SUITE(SourceTextTest)

} // namespace derivo::testing

#include "source_text_test.moc"
