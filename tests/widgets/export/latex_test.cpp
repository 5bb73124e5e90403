#include "tests/support/namespaces.h"
#include "tests/support/suite.h"
#include "widgets/export/markup.h"

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

Text terminalNamed(const char* name) {
    return Text::verbatim(name, Role::Terminal);
}

Text nonterminalNamed(const char* name) {
    return Text::verbatim(name, Role::Nonterminal);
}

/// As TeX reads the ends of lines.
QString unwrapped(QString latex) {
    return latex.remove(QRegularExpression(R"((?<!\\)(?:\\\\)*\K%\n *)")).replace(QRegularExpression("\n *"), " ");
}

class LatexTest : public QObject {
    Q_OBJECT

private slots:
    static void textIsAsOneWouldTypeIt() {
        const Text rule = Text::join(
            {nonterminalNamed("E'"), Text::sign(" → "), terminalNamed("id"), Text::sign(" "), nonterminalNamed("A1'")});
        QCOMPARE(toLatex(rule), R"(\nt{E'} $\to$ \tm{id} \nt{A\textsubscript{1}'})");
        QCOMPARE(toLatex(Text::verbatim("It's well-formed, “żółć” și αβ.")),
                 R"(It's well-formed, “żółć” și $\alpha\beta$.)");
        QCOMPARE(toLatex(Text::verbatim("a²ⁿwᴿ, k₁ ∈ ℕ")),
                 R"(a\textsuperscript{2n}w\textsuperscript{R}, k\textsubscript{1} $\in$ $\mathbb{N}$)");
        QCOMPARE(toLatex(Text::join({terminalNamed("a"), terminalNamed("b")}).emphasised(Emphasis::Handle)),
                 R"(\handle{\tm{a}\tm{b}})");
    }

    static void whateverASymbolIsCalledItStaysText() {
        QCOMPARE(toLatex(terminalNamed("#$%&_{}")), R"(\tm{\#\$\%\&\_\{\}})");
        QCOMPARE(toLatex(terminalNamed("\\x ~<")), R"(\tm{\textbackslash{}x\ \textasciitilde{}\textless{}})");
        QCOMPARE(toLatex(terminalNamed("λέξηΆ")), R"(\tm{$\lambda\acute{\varepsilon}\xi\eta$\'{A}})");
        QCOMPARE(toLatex(terminalNamed("--,,")), R"(\tm{-{}-,{},})");
        QCOMPARE(toLatex(Text::join({Text::sign("-"), Text::sign("-")})), "-{}-");
        QCOMPARE(toLatex(Text::verbatim("[1] * 2")), "{[}1] * 2");
        QCOMPARE(toLatex(Text::verbatim("中\n")), "{[U+4E2D]}{[U+A]}");
    }

    static void aTableHasOneRowToALine() {
        const Tabulation table{
            .rows = {{{.lines = {}, .isHeading = true}, {.lines = {terminalNamed("a")}, .isHeading = true}},
                     {{.lines = {nonterminalNamed("S")}},
                      {.lines = {Text::number(1), Text::number(2)}, .marking = Marking::Read}}},
            .hasHeader = true,
            .isGrid = true};
        QCOMPARE(toLatex(table, "longtable"), R"(\begin{longtable}{|l|l|} \hline
  \rowcolor{derivo shade}  & \tm{a} \\ \hline \endhead
  \nt{S} & \cellcolor{derivo read fill}\stacked{1 \\ 2} \\ \hline
\end{longtable}
)");
    }

    static void longLinesAreBrokenWhereTexReadsThemTheSame() {
        for (const char* piece : {"word ", "\\tm{a}", "x", "ż", "\\ ", "\\\\", "\\%", "\\textbackslash{}", "a & "}) {
            const QString line = "  \\row" + QString(" .") + QString(piece).repeated(300) + '.';
            const QString broken = wrapped(line);
            QCOMPARE(unwrapped(broken), line);
            for (const QByteArray& part : broken.toUtf8().split('\n')) {
                QVERIFY2(part.size() <= 200, piece);
            }
            QCOMPARE(broken.count("\\textbackslash"), line.count("\\textbackslash"));
        }
        QVERIFY(wrapped(QString("one two & ").repeated(30)).contains("two\n    & one"));
        const QString comment = "% " + QString("word ").repeated(60);
        QCOMPARE(wrapped(comment), comment);
    }

    static void thePrecedenceSignsAreDrawn() {
        const QString sign = toLatex(Text::sign("⋖"));
        QCOMPARE(sign, "\\precLess{}");
        QVERIFY(latexPreamble(sign, Theme::light()).contains("\\providecommand{\\precLess}"));
    }

    static void onlyThePreambleKnowsTheTheme() {
        for (const NamedTheme& named : allThemes()) {
            const QString document = latexDocument("\\documentclass{article}\n", "\\nt{S}\n", named.theme);
            QVERIFY(document.contains("\\definecolor{derivo nonterminal}{HTML}{" + hexOf(named.theme.nonterminal)));
            QCOMPARE(document.contains("\\pagecolor{derivo paper}"), named.theme.isDark());
            QVERIFY(document.count('\n') < 45);
        }
    }
};

} // namespace

DERIVO_SUITE(LatexTest)

} // namespace derivo::testing

#include "latex_test.moc"
