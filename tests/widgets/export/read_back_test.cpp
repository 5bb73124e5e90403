#include "tests/support/automata.h"
#include "tests/support/dice.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/export.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/decoding.h>

#include <QTest>

#include <tuple>

namespace derivo::testing {
namespace {

const QStringList& awkwardNames() {
    static const QStringList names =
        QString(
            R"(q0¦q_0¦q₀¦p'¦0¦1¦a¦b¦c¦d¦e¦Z¦Z0¦A¦A1¦-¦--¦+¦=x¦@¦*¦*p¦→¦->¦,¦;¦|¦/¦p,q¦p q¦ ¦{p}¦{¦}¦[¦∅¦ε¦eps¦"¦'¦\¦\N¦a\n¦)"
            R"($¦$x_1$¦#¦%¦&amp;¦<br>¦**¦`¦_¦x !¦…¦start¦final¦stack¦State¦Subset¦Transitions¦to¦λέξη¦0-9¦//¦/*)")
            .split("¦");
    return names;
}

std::vector<std::string> someAwkwardNames(Dice& dice, std::size_t count) {
    std::set<std::string> names;
    while (names.size() < count) {
        names.insert(awkwardNames()[static_cast<qsizetype>(dice.below(static_cast<std::size_t>(awkwardNames().size())))]
                         .toStdString());
    }
    return {names.begin(), names.end()};
}

std::string inOwnQuotes(const std::string& name) {
    const QString text = QString::fromStdString(name).replace('\\', "\\\\");
    return (name == "\"" ? "'\"'" : '"' + text + '"').toStdString();
}

enum class RandomMachine : std::uint8_t { Finite, WithStack };

std::string awkwardAutomatonText(unsigned seed, RandomMachine kind) {
    Dice dice(seed);
    const std::vector<std::string> states = someAwkwardNames(dice, 1 + dice.below(4));
    const std::vector<std::string> symbols = someAwkwardNames(dice, 1 + dice.below(4));
    const std::vector<std::string> stack = someAwkwardNames(dice, 3);
    const auto any = [&](const std::vector<std::string>& names) {
        return inOwnQuotes(names[dice.below(names.size())]);
    };
    const auto word = [&](const std::vector<std::string>& names) {
        const std::string text = dice.below(4) == 0 ? "ε" : any(names);
        return text == "ε" || dice.below(2) == 0 ? text : text + ' ' + any(names);
    };
    std::string text = "start " + any(states);
    text += "\naccept " + any(states);
    text += "\nalphabet " + any(symbols) + '\n';
    text += kind == RandomMachine::WithStack ? "stack " + any(stack) + '\n' : "";
    for (std::size_t moves = 1 + dice.below(8); moves > 0; --moves) {
        text += any(states) + ' ';
        if (kind == RandomMachine::WithStack) {
            text += word(symbols) + ", ";
            text += word(stack) + " / ";
            text += word(stack);
        } else {
            text += dice.below(5) == 0 ? "ε" : any(symbols);
        }
        text += ' ' + any(states) + '\n';
    }
    return text;
}

/// All that makes it the automaton that it is, in an order of its own.
QString essenceOf(const Reading& reading) {
    if (!reading.is<Automaton>() && !reading.is<Pushdown>()) {
        return reading.hasErrors() ? plain(derivo::describe(*reading.firstError())) : "another kind";
    }
    const auto* pushdown = reading.as<Pushdown>();
    QStringList parts = pushdown != nullptr ? QString::fromStdString(writePushdown(*pushdown)).split('\n').mid(1)
                                            : QStringList{describe(*reading.as<Automaton>())};
    for (const std::string& symbol : pushdown != nullptr ? pushdown->alphabet : reading.as<Automaton>()->alphabet) {
        parts << QString::fromStdString(symbol);
    }
    parts.sort();
    parts.removeDuplicates();
    return parts.join('\n');
}

std::string exportOfPane(const Lesson& lesson, const char* format, const char* pane) {
    const Chapter& chapter = lesson.chapters.back();
    LayoutCache layouts;
    const Excerpt excerpt{lesson, {chapter.last, chapter.last}, lesson.findPane(chapter, pane)};
    return decodeText(writeAs(format, excerpt, {}, layouts).toStdString());
}

using FormatsAndPanes = std::vector<std::pair<const char*, const char*>>;

const FormatsAndPanes& diagramExports() {
    static const FormatsAndPanes all{
        {"csv", "automaton"}, {"markdown", "automaton"}, {"dot", "automaton"}, {"markdown", ""}};
    return all;
}

void checkReadsBack(const Lesson& lesson, const FormatsAndPanes& exports, const QString& wanted) {
    for (const auto& [format, pane] : exports) {
        const std::string file = exportOfPane(lesson, format, pane);
        const QString found = essenceOf(readDocument(file));
        QVERIFY2(found == wanted, qPrintable(QString::fromStdString(file) + '\n' + found + "\n\n" + wanted));
    }
}

std::string someEmptyWord(unsigned seed) {
    return "%notation empty-word=" + std::array<std::string, 3>{"ε", "λ", "nil"}.at(seed % 3) + '\n';
}

class ReadBackTest : public QObject {
    Q_OBJECT

private slots:
    static void aFiniteAutomatonReadsBack() {
        for (unsigned seed = 0; seed < 150 && !QTest::currentTestFailed(); ++seed) {
            const std::string text = awkwardAutomatonText(seed, RandomMachine::Finite) + someEmptyWord(seed);
            const Lesson lesson = lessonOn(text, "run");
            checkReadsBack(lesson, diagramExports(), essenceOf(wholeReading(text)));
            checkReadsBack(lesson, {{"csv", "table"}, {"markdown", "table"}}, essenceOf(wholeReading(text)));
        }
    }

    static void aPushdownAutomatonReadsBack() {
        for (unsigned seed = 0; seed < 150 && !QTest::currentTestFailed(); ++seed) {
            const std::string text = awkwardAutomatonText(seed, RandomMachine::WithStack) + someEmptyWord(seed);
            checkReadsBack(lessonOn(text, "pda"), diagramExports(), essenceOf(wholeReading(text)));
        }
    }

    static void aComputedAutomatonReadsBack() {
        for (unsigned seed = 0; seed < 20 && !QTest::currentTestFailed(); ++seed) {
            const std::string text = awkwardAutomatonText(seed, RandomMachine::Finite);
            for (const std::string name : {"dfa", "minimize"}) {
                const Lesson lesson = lessonOn(text, name);
                const Offer& adoption = lesson.steps[lesson.chapters.back().last].offers.at(0);
                const QString wanted = essenceOf(wholeReading(adoption.edits.at(0).text));
                checkReadsBack(lesson, diagramExports(), wanted);
                checkReadsBack(lesson, name == "dfa" ? FormatsAndPanes{{"csv", "table"}} : FormatsAndPanes(), wanted);
            }
        }
    }

    static void longLabelsAndDrawingsReadBack() {
        std::string text = "start p\naccept q\np [a-z] q\n%draw p at 0, 0\n%draw q at 200, 0\n";
        for (int i = 0; i < 40; ++i) {
            text += "q s" + std::to_string(i) + " p\n";
        }
        checkReadsBack(lessonOn(text, "run"), diagramExports(), essenceOf(wholeReading(text)));
    }

    static void noOtherExportIsTakenForAnAutomaton() {
        const std::string grammar = "S -> a S b | ε";
        const std::vector<std::tuple<Lesson, const char*, const char*>> exports{
            {lessonOn(grammar, "lr", {{"input", "ab"}}), "dot", "tree"},
            {lessonOn(grammar, "lr", {{"input", "ab"}}), "csv", "tree"},
            {lessonOn(grammar, "lr"), "csv", "table"},
            {lessonOn(grammar, "lr"), "markdown", "table"},
            {lessonOn(grammar, "ll-table"), "markdown", ""},
            {lessonOn("start p\naccept r\np a q\nq b r", "regex"), "markdown", "automaton"},
            {lessonOn("start p\naccept r\np a q\nq b r", "regex"), "dot", "automaton"}};
        for (const auto& [lesson, format, pane] : exports) {
            const std::string file = exportOfPane(lesson, format, pane);
            const Reading reading = readDocument(file);
            QVERIFY2(reading.hasErrors() && reading.isForeign(), file.c_str());
        }
    }

    static void anotherToolsFileIsNotDrawnIn() {
        for (const char* text : {"state,a\n->*p,p\n", "digraph { i [shape=point]; i -> p; p -> p [label=a] }"}) {
            const Lesson lesson = lessonOn(text, "run");
            const auto& graph = std::get<Graph>(
                lesson.panes[lesson.findPane(lesson.chapters.front(), "automaton").value_or(PaneId())].content);
            QVERIFY(!graph.isEditable && !graph.drawing && !lesson.editText);
            const Reading adopted =
                wholeReading(edited(text, lesson.steps[lesson.chapters.front().first].offers.at(0)));
            QVERIFY(!adopted.isForeign());
            QCOMPARE(essenceOf(adopted), essenceOf(wholeReading(text)));
        }
    }
};

} // namespace

DERIVO_SUITE(ReadBackTest)

} // namespace derivo::testing

#include "read_back_test.moc"
