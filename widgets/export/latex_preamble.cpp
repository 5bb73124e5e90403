#include "widgets/export/latex_text.h"
#include "widgets/export/markup.h"
#include "widgets/export/tikz.h"

namespace derivo::widgets {
namespace {

constexpr auto latexPackages = R"(\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern,amssymb,array,tikz,colortbl}
)";

/// No name is one that LaTeX, Beamer or a common package has, as \read, \mark and \alert are.
constexpr auto latexMacros = R"(
% Symbols: a nonterminal, in which ' is a prime, and a terminal.
\newcommand{\nt}[1]{\textcolor{derivo nonterminal}{\textrm{\mdseries\itshape\derivoPrimes#1'\relax}}}
\newcommand{\tm}[1]{\textcolor{derivo terminal}{\texttt{\mdseries#1}}}
% Marks in text: what is new, a handle, what is struck out, and a mistake.
\newcommand{\fresh}[1]{\derivoBand{derivo fresh}{#1}}
\newcommand{\handle}[1]{\derivoLine{derivo changed}{-0.33em}{\derivoBand{derivo changed fill}{#1}}}
\newcommand{\struck}[1]{\derivoLine{derivo bad}{0.25em}{\derivoInk{derivo faded}{#1}}}
\newcommand{\wrong}[1]{\derivoLine{derivo bad}{-0.33em}{\derivoInk{derivo bad}{#1}}}
% The signs of success and failure, and several lines in one cell.
\newcommand{\good}{\derivoBadge{derivo good}{$\checkmark$}}
\newcommand{\bad}{\derivoBadge{derivo bad}{\sffamily\bfseries!}}
\newcommand{\stacked}[1]{\begin{tabular}[t]{@{}l@{}}#1\end{tabular}}
% What those are made of.
\def\derivoPrimes#1'#2\relax{#1\ifx\relax#2\relax\else$'$\derivoPrimes#2\relax\fi}
\newcommand{\derivoBand}[2]{{\fboxsep=0pt\colorbox{#1}{\rule[-0.28em]{0pt}{1.14em}#2}}}
\newcommand{\derivoLine}[3]{{\sbox0{#3}\usebox0\llap{\textcolor{#1}{\rule[#2]{\wd0}{0.1em}}}}}
\newcommand{\derivoInk}[2]{{\colorlet{derivo nonterminal}{#1}\colorlet{derivo terminal}{#1}\textcolor{#1}{#2}}}
\newcommand{\derivoBadge}[2]{\makebox[1em]{\textcolor{#1}{\raisebox{-0.3em}[0pt][0pt]{\scalebox{2.4}{$\bullet$}}}}%
  \llap{\makebox[1em]{\textcolor{derivo paper}{\raisebox{0.05em}{\scalebox{0.7}{#2}}}}}}
)";

QString colourDefinition(const QString& name, const QColor& colour) {
    return "\\definecolor{derivo " + name + "}{HTML}{" + hexOf(colour) + '}';
}

QString latexColours(const Theme& theme, bool hasFamilies) {
    using Line = std::vector<std::pair<QString, QColor>>;
    std::vector<Line> lines{
        {{"nonterminal", theme.nonterminal}, {"terminal", theme.terminal}},
        {{"text", theme.text}, {"faded", theme.faded}},
        {{"paper", theme.paper}, {"shade", theme.shade}},
        {{"line", theme.line}, {"rule", theme.rule}},
        {{"changed", theme.changedLine}, {"changed fill", theme.changedFill}},
        {{"read", theme.readLine}, {"read fill", theme.readFill}},
        {{"good", theme.terminal}, {"good fill", theme.goodFill}},
        {{"bad", theme.bad}, {"bad fill", theme.badFill}},
        {{"fresh", theme.freshFill}},
    };
    constexpr std::size_t familyHues = 7;
    for (std::size_t family = 0; hasFamilies && family < familyHues; ++family) {
        lines.push_back({{QString("family %1").arg(family), theme.familyFill(family)},
                         {QString("family line %1").arg(family), theme.familyLine(family)}});
    }
    QString latex = "\n% Colours. A step marks what it changed, and what it read.\n";
    for (const Line& line : lines) {
        QStringList definitions;
        for (const auto& [name, colour] : line) {
            definitions << colourDefinition(name, colour);
        }
        latex += definitions.join(' ') + '\n';
    }
    return latex;
}

} // namespace

QString hexOf(const QColor& colour) {
    return colour.name().mid(1).toUpper();
}

QString latexPreamble(const QString& body, const Theme& theme) {
    const QString styles = tikzStyles(body);
    return latexPackages + QString(body.contains("\\begin{forest}") ? "\\usepackage{forest}\n" : "") + greekPackages() +
           latexColours(theme, styles.contains("derivo family") || body.contains("derivo family")) + latexMacros +
           (styles.isEmpty() ? QString() : '\n' + styles);
}

QByteArray latexDocument(const QString& opening, const QString& body, const Theme& theme) {
    const QString page = theme.isDark() ? "\\pagecolor{derivo paper}\\color{derivo text}\n" : "";
    return (opening + latexPreamble(body, theme) + "\n\\begin{document}\n" + page + wrapped(body) + "\\end{document}\n")
        .toUtf8();
}

} // namespace derivo::widgets
