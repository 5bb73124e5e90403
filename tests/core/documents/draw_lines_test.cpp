#include "tests/support/automata.h"
#include "tests/support/dice.h"
#include "tests/support/lessons.h"
#include "tests/support/readings.h"
#include "tests/support/suite.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/documents/jflap.h>
#include <derivo/internal/formats/automaton_drawing.h>
#include <derivo/internal/formats/automaton_edit.h>
#include <derivo/internal/formats/automaton_writer.h>
#include <derivo/internal/text/text_error.h>

#include <QTest>

namespace derivo::testing {
namespace {

using EditKind = DiagramEdit::Kind;

template <class Machine> Drawing someDrawingOf(const Machine& automaton, unsigned seed, double least) {
    Dice dice(seed);
    const auto below = [&](std::size_t bound) { return static_cast<double>(dice.below(bound)); };
    Drawing drawing;
    for (const State& state : automaton.states) {
        const double x = least + (100.0 * static_cast<double>(drawing.states.size())) + below(50);
        drawing.states[state.name] = {.x = x, .y = least + below(400)};
    }
    for (const auto& move : automaton.transitions) {
        if (dice.below(2) == 0) {
            drawing.bends[{automaton.states[move.from].name, automaton.states[move.to].name}] =
                move.from == move.to ? 15 * below(24) : below(80) - 40;
        }
    }
    return drawing;
}

std::string asJflapXml(const std::string& text) {
    return exportJflap(wholeReading(text), [](const auto& states, const auto& /*moves*/) {
        return IdVector<StateId, StatePosition>(states.size());
    });
}

const Graph& graphNamed(const Lesson& lesson, const char* pane) {
    return std::get<Graph>(lesson.panes[lesson.findPane(lesson.chapters.back(), pane).value_or(PaneId())].content);
}

/// "A 0; B 100" for the nodes that have a point, with its x.
QString placesIn(const Graph& graph) {
    QStringList places;
    for (const Graph::Node& node : graph.nodes) {
        if (const std::optional<Graph::Point> point = node.point) {
            places << QString("%1 %2").arg(node.typed.c_str()).arg(point->x);
        }
    }
    return places.join("; ");
}

QString afterDrawing(const std::string& text, const char* lesson, const DiagramEdit& edit) {
    return QString::fromStdString(SourceText(text).edited({lessonOn(text, lesson).editText(edit)}));
}

/// The text once the states of the lesson's result have been put in a row, 100 apart.
std::string withResultInARow(const std::string& text, const char* name, const OptionValues& options = {}) {
    const Lesson lesson = lessonOn(text, name, options);
    const Graph& graph = graphNamed(lesson, "automaton");
    DiagramEdit edit{.kind = EditKind::Arrange, .drawing = graph.drawing.value_or(Graph::Drawing())};
    for (const NodeId id : graph.nodes.ids()) {
        edit.points[graph.nodes[id].typed] = {.x = 100.0 * static_cast<double>(id.index())};
    }
    return SourceText(text).edited({lesson.editText(edit)});
}

std::multiset<std::string> stackMovesOf(const Pushdown& automaton) {
    std::multiset<std::string> moves;
    for (const PushdownTransition& move : automaton.transitions) {
        moves.insert(automaton.states[move.from].name + ' ' + writeLabel(automaton, move) + ' ' +
                     automaton.states[move.to].name);
    }
    return moves;
}

class DrawLinesTest : public QObject {
    Q_OBJECT

private slots:
    static void linesAreRead() {
        const Reading reading =
            wholeReading("start p\np a \"the end\"\n%draw p at 80, -20 // here\n%draw \"the end\" at "
                         "200 0\n%draw p → \"the end\" bend -30\n%draw p loop 90\n%draw dfa: p at 1, 2");
        QCOMPARE(messagesOf(reading), "");
        QVERIFY(drawingOf(reading) ==
                Drawing({{"p", {80, -20}}, {"the end", {200, 0}}}, {{{"p", "the end"}, -30}, {{"p", "p"}, 90}}));
    }

    static void aBadLineOnlyWarns() {
        const std::map<std::string, QString> cases{
            {"%draw", "3:1: warning: This line is not understood"},
            {"%draw p at 1", "3:1: warning: This line is not understood"},
            {"%draw p at 1, 2, 3", "3:1: warning: This line is not understood"},
            {"%draw p -> p bend 3", "3:1: warning: This line is not understood"},
            {"%draw p at 1.5, 2", "3:12: warning: A whole number"},
            {"%draw p at 1, x", "3:15: warning: A whole number"},
            {"%draw p loop 99999999999999999999", "3:14: warning: A whole number"},
            {"%draw r at 1, 2", "3:1: note: There is no state r,"},
            {"%draw p -> r bend 2", "3:1: note: There is no state r,"}};
        for (const auto& [line, message] : cases) {
            const std::string text = "start p\np a q\n" + line;
            QVERIFY2(messagesOf(wholeReading(text)).startsWith(message), qPrintable(messagesOf(wholeReading(text))));
            QCOMPARE(placesIn(graphNamed(lessonOn(text, "run"), "automaton")), "");
        }
        QVERIFY(messagesOf(wholeReading("S -> aS | b\n%draw dfa: A")).startsWith("2:1: warning"));
        QVERIFY(messagesOf(wholeReading("a*|b\n%draw dfa: A")).startsWith("2:1: warning"));
    }

    static void aDrawingReadsBack() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            const Automaton automaton = randomAutomaton(seed);
            const std::string bare = (seed % 2 == 0 ? writeAutomaton : writeTransitionTable)(automaton);
            const Drawing drawing = someDrawingOf(automaton, seed, -200);
            const std::string text = withDrawing(withDrawing(bare, someDrawingOf(automaton, seed + 1, 0)), drawing);
            QVERIFY2(drawingOf(wholeReading(text)) == drawing, text.c_str());
            QCOMPARE(describe(*wholeReading(text).as<Automaton>()), describe(automaton));
            QCOMPARE(withDrawing(text, drawing), text);
            QCOMPARE(withDrawing(text, {}), bare);
        }
    }

    static void linesStayAsTyped() {
        const std::string text =
            "start p\n%draw p at 1 2 // mine\n%draw q at 3 4 // gone\np a q\n%draw dfa: A at 0, 0\n";
        QCOMPARE(withDrawing(text, {.states = {{"p", {1, 2}}, {"r", {5.4, 6.6}}}}),
                 "start p\n%draw p at 1 2 // mine\n // gone\n%draw r at 5, 7\np a q\n%draw dfa: A at 0, 0\n");
    }

    static void positionsFollowTheirStates() {
        const std::string text = "start p\np a q\nq b q\n%draw p at 0, 0\n%draw q at 90, 0\n%draw p -> q bend 9\n"
                                 "%draw q loop 45\n";
        QCOMPARE(afterDrawing(text, "run", {EditKind::Rename, NodeId(1), {}, " at last "}),
                 "start p\np a \"at last\"\n\"at last\" b \"at last\"\n%draw p at 0, 0\n%draw \"at last\" at 90, 0\n"
                 "%draw \"at last\" loop 45\n%draw p -> \"at last\" bend 9\n");
        QCOMPARE(afterDrawing(text, "run", {EditKind::DeleteNode, NodeId(1)}), "start p\n%draw p at 0, 0\n");
        QCOMPARE(afterDrawing(text, "run", {EditKind::Label, NodeId(1), NodeId(1)}),
                 "start p\np a q\n%draw p at 0, 0\n%draw q at 90, 0\n%draw p -> q bend 9\n");
        QCOMPARE(afterDrawing(text, "run", {EditKind::Tidy}), "start p\np a q\nq b q\n");
    }

    static void otherLessonsShowTheDocumentAsDrawn() {
        const std::string text = "start p\naccept q\np a q\nq b p\n%draw p at 10, 0\n%draw q at 200, 0\n";
        QCOMPARE(placesIn(graphNamed(lessonOn(text, "dfa"), "nfa")), "p 10; q 200");
        QCOMPARE(placesIn(graphNamed(lessonOn(text, "words"), "given")), "p 10; q 200");
        QCOMPARE(placesIn(graphNamed(lessonOn(text, "regular-grammar"), "automaton")), "p 10; q 200");
        QCOMPARE(placesIn(graphNamed(lessonOn(text, "minimize"), "dfa")), "p 10; q 200");
        QCOMPARE(placesIn(graphNamed(lessonOn(text, "regex"), "automaton")), "p 10; q 200");
        QCOMPARE(placesIn(graphNamed(lessonOn(text, "dfa"), "automaton")), "");
    }

    static void everyComputedAutomatonKeepsItsOwnPositions() {
        const std::vector<std::pair<const char*, OptionValues>> results{
            {"nfa", {{"construction", "thompson"}}},
            {"nfa", {{"construction", "merged"}}},
            {"nfa", {{"construction", "direct"}}},
            {"dfa", {}},
            {"minimize", {}},
            {"regex", {}},
            {"combine", {{"op", "star"}}},
            {"combine", {{"op", "union"}, {"second", "%regex b*"}}}};
        std::string text = "(a|b)*abb";
        for (const auto& [lesson, options] : results) {
            text = withResultInARow(text, lesson, options);
        }
        QCOMPARE(messagesOf(wholeReading(text)), "");
        for (const auto& [lesson, options] : results) {
            const Graph graph = graphNamed(lessonOn(text, lesson, options), "automaton");
            for (const NodeId id : graph.nodes.ids()) {
                QVERIFY2(graph.nodes[id].point == Graph::Point{.x = 100.0 * static_cast<double>(id.index())}, lesson);
            }
        }
    }

    static void stalePositionsDoNoHarm() {
        const std::string text = withResultInARow("ab*\n", "minimize");
        QCOMPARE(QString::fromStdString(text).section('\n', 1, 2),
                 "%draw minimal: shape f7cd5b\n%draw minimal: A at 0, 0");
        QCOMPARE(placesIn(graphNamed(lessonOn(text, "minimize", {{"hide-dead", flagOn}}), "automaton")), "A 0; BD 100");
        const std::string other = "bb" + text;
        QCOMPARE(placesIn(graphNamed(lessonOn(other, "minimize"), "automaton")), "");
        QVERIFY(
            std::ranges::is_permutation(withResultInARow(other, "minimize"), withResultInARow("bbab*\n", "minimize")));
        QCOMPARE(placesIn(graphNamed(lessonOn("ab*\n%draw minimal: A at 7, 0", "minimize"), "automaton")), "A 7");
    }

    static void everyOperationsResultCanBeArranged() {
        const Catalogue catalogue;
        for (const auto& choice : catalogue.find("combine")->info.find("op")->choices) {
            const OptionValues options{{"op", choice.value}, {"second", "start p\naccept p\np b p"}};
            const std::string text = withResultInARow("start p\naccept q\np a q\nq b q\n", "combine", options);
            QCOMPARE(messagesOf(wholeReading(text)), "");
            const Graph graph = graphNamed(lessonOn(text, "combine", options), "automaton");
            QCOMPARE(std::size_t(QString::fromStdString(text).count(" at ")), graph.nodes.size());
            QVERIFY(std::ranges::all_of(graph.nodes, [](const Graph::Node& node) { return node.point.has_value(); }));
        }
    }

    static void aGrammarInAnyNotationSurvivesArranging() {
        for (const char* grammar : {"S \\to aS \\mid b\n", "<s> ::= a <s> | b", "S -> aS | b /* open\n*/"}) {
            const std::string text = withResultInARow(grammar, "dfa");
            QCOMPARE(placesIn(graphNamed(lessonOn(text, "dfa"), "automaton")), "A 0; B 100; C 200");
        }
        QVERIFY(!graphNamed(lessonOn("%%\ns : 'a' s | 'b' ;\n", "dfa"), "automaton").drawing);
    }

    static void anAdoptedResultKeepsItsPositions() {
        const std::string text = withResultInARow("S -> aS | b\n", "dfa");
        const Lesson lesson = lessonOn(text, "dfa");
        const std::string adopted = edited(text, lesson.steps[lesson.chapters.back().last].offers.at(0));
        QCOMPARE(placesIn(graphNamed(lessonOn(adopted, "run"), "automaton")), "A 0; B 100; C 200");
    }

    static void jflapFilesKeepTheDrawing() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            const Automaton automaton = randomAutomaton(seed);
            const Pushdown pushdown = *wholeReading(randomPushdownText(seed)).as<Pushdown>();
            for (const auto& [bare, drawing] :
                 {std::pair(writeAutomaton(automaton), someDrawingOf(automaton, seed, 170)),
                  std::pair(writePushdown(pushdown), someDrawingOf(pushdown, seed, 170))}) {
                Drawing back = drawingOf(wholeReading(asJflapXml(withDrawing(bare, drawing))));
                // A start state may have been added.
                std::erase_if(back.states,
                              [own = drawing](const auto& state) { return !own.states.contains(state.first); });
                QVERIFY2(back == drawing, bare.c_str());
            }
        }
    }

    static void jflapsOwnPositionsAreRead() {
        const auto file = [](const char* x) {
            return std::string("<structure><type>fa</type><automaton><state id='0' name='p'><x>100.0</x><y>80.5</y>"
                               "<initial/></state><state id='1' name='q'><x>") +
                   x +
                   "</x><y>80.5</y></state><transition><from>0</from><to>1</to><controlx>190</controlx>"
                   "<controly>20</controly><read>a</read></transition></automaton></structure>";
        };
        const std::string bare = "start p\naccept\np a q\n";
        QCOMPARE(wholeReading(file("300.0")).source,
                 bare + "%draw p at 100, 81\n%draw q at 300, 81\n%draw p -> q bend 30\n");
        QCOMPARE(wholeReading(file("NaN")).source, bare + "%draw p at 100, 81\n");
        QCOMPARE(wholeReading(file("1e30")).source, bare + "%draw p at 100, 81\n");
        QCOMPARE(wholeReading(file("100")).source, bare);
        QCOMPARE(wholeReading(asJflapXml(bare + "%draw p at -100, 0\n%draw q at 0, 50")).source,
                 bare + "%draw p at 60, 60\n%draw q at 160, 110\n");
    }

    static void aPushdownAutomatonIsDrawnIn() {
        const std::string text = "start p\nstack Z0\nδ(p, a, Z0) = {(p, AZ0), (q, ε)} // both\nq b q\n";
        QCOMPARE(afterDrawing(text, "pda", {EditKind::Rename, NodeId(0), {}, "s"}),
                 "start s\nstack Z0\nδ(s, a, Z0) = {(s, AZ0), (q, ε)} // both\nq b q\n");
        QCOMPARE(
            afterDrawing(text, "pda", {EditKind::Label, NodeId(0), NodeId(1), "b, A / ε | ε, Z0 / Z0"}),
            "start p\nstack Z0\np  a, \"Z0\" / A \"Z0\"  p // both\nq b q\np  b, A / ε  q\np  ε, \"Z0\" / \"Z0\"  q\n");
        QVERIFY(afterDrawing(text, "pda", {EditKind::ToggleStart, NodeId(1)}).startsWith("start q\n"));
        QCOMPARE(afterDrawing("start p\np a, Z / Z q", "pda", {EditKind::DeleteNode, NodeId(1)}), "start p\nstack Z");
        QVERIFY_THROWS_EXCEPTION(TextError, labelEdge(wholeReading(text), StateId(0), StateId(1), "a, b"));
    }

    static void aPushdownLabelReadsBackAsItIsOffered() {
        for (unsigned seed = 0; seed < 100; ++seed) {
            const std::string text = randomPushdownText(seed);
            const auto moves = stackMovesOf(*wholeReading(text).as<Pushdown>());
            const Lesson lesson = lessonOn(text, "pda");
            for (const Graph::Edge& edge : graphNamed(lesson, "automaton").edges) {
                const std::string more = SourceText(text).edited(
                    {lesson.editText({EditKind::Label, edge.from, edge.to, edge.typed + " | z, Y / XY"})});
                const auto after = stackMovesOf(*wholeReading(more).as<Pushdown>());
                QVERIFY2(after.size() == moves.size() + 1 && std::ranges::includes(after, moves), more.c_str());
            }
        }
    }
};

} // namespace

DERIVO_SUITE(DrawLinesTest)

} // namespace derivo::testing

#include "draw_lines_test.moc"
