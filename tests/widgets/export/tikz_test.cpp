#include "tests/support/lessons.h"
#include "tests/support/suite.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/tikz_edges.h"
#include "widgets/export/tikz_parts.h"
#include "widgets/figures/forms.h"

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

constexpr auto sumsAndProducts = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

/// At each step of the last chapter.
std::vector<TikzPicture> picturesOf(const Lesson& lesson, const char* name) {
    const TextRenderer renderer(Theme::light());
    LayoutCache layouts;
    const Chapter& chapter = lesson.chapters.back();
    const PaneId pane = lesson.findPane(chapter, name).value_or(PaneId());
    const std::unique_ptr<Figure> figure = readyFigure({lesson, chapter, pane, renderer, layouts});
    std::vector<TikzPicture> pictures;
    std::ranges::transform(momentsOf(lesson, chapter, Grain::Fine), std::back_inserter(pictures), [&](Moment moment) {
        figure->show(highlightsAt(lesson, pane, moment));
        return tikzPictureOf(lesson.panes[pane], *figure, renderer);
    });
    return pictures;
}

QStringList linesOf(const TikzPicture& picture) {
    QStringList lines;
    std::ranges::transform(picture.statements, std::back_inserter(lines), &TikzStatement::whole);
    return lines;
}

TikzEnd stateAt(const char* name, QPointF centre) {
    return {name, centredAt(centre, {34, 34})};
}

class TikzTest : public QObject {
    Q_OBJECT

private slots:
    static void anAutomatonReadsAsItWouldBeWritten() {
        const Lesson lesson = lessonOn("start p\naccept q\np a q\n%draw p at 0, 0\n%draw q at 120, 0\n", "run");
        const QStringList lines = linesOf(picturesOf(lesson, "automaton").front());
        QCOMPARE(lines.size(), 3);
        QCOMPARE(QString(lines.join('\n')).remove(QRegularExpression(R"( at \(\d+,\d+\)|pos=[\d.]+, |, swap)")),
                 "\\node[state, initial] (p) {p};\n\\node[state, accepting] (q) {q};\n"
                 "\\draw[transition] (p) -- node[auto] {\\tm{a}} (q);");
    }

    static void namesAreSafeAndDistinct() {
        QCOMPARE(tikzName(Text::verbatim("q10", Role::State)), "q10");
        QCOMPARE(tikzName(Text::verbatim("E'", Role::Nonterminal)), "Eprime");
        QCOMPARE(tikzName(Text::verbatim("(")), "open");
        QCOMPARE(tikzName(Text::verbatim("4"), 'I'), "I4");
        QCOMPARE(tikzName(Text::verbatim("λέξη.żó,\\:")), "zo");
        QCOMPARE(tikzName({}), "n");
        const Lesson lesson = lessonOn("start \"a.b\"\n\"a.b\" x \"a:b\"\n\"a:b\" x ab\n", "run");
        const QString tikz = linesOf(picturesOf(lesson, "automaton").front()).join('\n');
        QVERIFY2(tikz.contains("(ab) at") && tikz.contains("(ab_2) at") && tikz.contains("(ab_3) at"),
                 qPrintable(tikz));
    }

    static void whatStaysBetweenStepsIsWrittenTheSame() {
        const Lesson lesson = lessonOn(sumsAndProducts, "lr", {{"input", "id+id*id"}});
        for (const char* pane : {"tree", "input", "automaton"}) {
            std::map<QString, QString> lasting;
            for (const TikzPicture& picture : picturesOf(lesson, pane)) {
                std::set<QString> keys;
                for (const TikzStatement& statement : picture.statements) {
                    QVERIFY2(keys.insert(statement.key).second, qPrintable(statement.key));
                    const QString text = statement.opening + statement.rest;
                    if (statement.key != "head" && statement.key != "lookahead") {
                        QCOMPARE(lasting.try_emplace(statement.key, text).first->second, text);
                    }
                    QVERIFY2(!statement.whole().contains(QRegularExpression("derivo|color|\\dpt|\n")),
                             qPrintable(text));
                }
            }
            QVERIFY(lasting.size() > 5);
        }
    }

    static void aStackStandsOnItsBase() {
        const std::vector<TikzPicture> pictures =
            picturesOf(lessonOn(sumsAndProducts, "lr", {{"input", "id+id"}}), "stack");
        QCOMPARE(linesOf(pictures.at(1)).size(), 3);
        QCOMPARE(pictures.at(1).statements.at(1).opening, "\\node[cell, above=of base");
        QCOMPARE(pictures.at(1).statements.at(1).rest, pictures.front().statements.at(1).rest);
    }

    static void aLongLineKeepsBothItsEnds() {
        const TextRenderer renderer(Theme::light());
        std::vector<Text> symbols(40, Text::verbatim("x", Role::Terminal));
        symbols.front() = Text::verbatim("A1", Role::Nonterminal);
        symbols.back() = Text::verbatim("end", Role::Terminal);
        const Text line = Text::join(symbols, Text::sign(" "));
        QCOMPARE(latexWithin(2000, line, renderer).count("{x}"), 38);
        const QString cut = latexWithin(150, line, renderer);
        QVERIFY2(cut.startsWith("\\nt{A\\textsubscript{1}}") && cut.endsWith("\\tm{end}") && cut.count("{x}") < 8,
                 qPrintable(cut));
    }

    static void anEvenArcIsABend() {
        const GraphGeometry::Edge arc{QPolygonF({{14.7, -8.5}, {72.6, -41.9}, {127.4, -41.9}, {176.6, -13.5}}),
                                      {185.3, -8.5},
                                      centredAt({100, -45}, {16, 20})};
        QCOMPARE(tikzPathOf({stateAt("p", {0, 0}), stateAt("q", {200, 0}), arc, {"a"}}).path,
                 "(p) to[bend left=30] node[auto] {a} (q)");
    }

    /// TikZ would turn the corners into spikes.
    static void noCornerIsRounderThanItsSidesAreLong() {
        const GraphGeometry::Edge step{QPolygonF({{50, 0},
                                                  {55, 0},
                                                  {60, 0},
                                                  {68, 0},
                                                  {70, 0},
                                                  {70, 0},
                                                  {70, 2},
                                                  {70, 2},
                                                  {70, 2},
                                                  {70, 2},
                                                  {70, 4},
                                                  {70, 4},
                                                  {72, 4},
                                                  {80, 4},
                                                  {85, 4},
                                                  {90, 4}}),
                                       {100, 4},
                                       {}};
        const TikzEnd from{"I0", {0, -20, 50, 40}, false, {{"(I0.east)", {50, 0}}}};
        const TikzEnd to{"I1", {100, -16, 50, 40}, false, {{"(I1.west)", {100, 4}}}};
        const TikzPath path = tikzPathOf({from, to, step, {}});
        QCOMPARE(path.path, "(I0.east) -- ++(20,0) |- (I1.west)");
        QCOMPARE(path.options, ", elbows=2");
    }

    static void aPreambleHasOnlyTheStylesInUse() {
        QCOMPARE(tikzStyles("\\tm{forest} \\nt{state}"), "");
        const QString styles = tikzStyles(R"(\begin{tikzpicture}[derivo] \node[state] (p) {p};)");
        QVERIFY(styles.contains("transition/.style") && !styles.contains("leaf/.style"));
    }
};

} // namespace

DERIVO_SUITE(TikzTest)

} // namespace derivo::testing

#include "tikz_test.moc"
