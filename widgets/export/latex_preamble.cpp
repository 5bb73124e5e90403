#include "widgets/export/latex_text.h"
#include "widgets/export/markup.h"
#include "widgets/export/tikz.h"

namespace derivo::widgets {
namespace {

constexpr auto latexPackages = R"(\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern,amssymb,array,tikz,colortbl}
)";

/// No name is one that LaTeX, Beamer or a common package has, as \read, \mark and \alert are. They are only provided,
/// so that a lecturer's own \nt stands, and the preambles of two files can be pasted into one.
constexpr auto latexMacros = R"(
% Symbols: a nonterminal, in which ' is a prime, and a terminal.
\providecommand{\nt}[1]{\textcolor{derivo nonterminal}{\textrm{\mdseries\itshape\derivoPrimes#1'\relax}}}
\providecommand{\tm}[1]{\textcolor{derivo terminal}{\texttt{\mdseries#1}}}
% Marks in text: what is new, a handle, what is struck out, and a mistake.
\providecommand{\fresh}[1]{\derivoBand{derivo fresh}{#1}}
\providecommand{\handle}[1]{\derivoLine{derivo changed}{-0.33em}{\derivoBand{derivo changed fill}{#1}}}
\providecommand{\struck}[1]{\derivoLine{derivo bad}{0.25em}{\derivoInk{derivo faded}{#1}}}
\providecommand{\wrong}[1]{\derivoLine{derivo bad}{-0.33em}{\derivoInk{derivo bad}{#1}}}
% The signs of success and failure, and several lines in one cell.
\providecommand{\good}{\derivoBadge{derivo good}{$\checkmark$}}
\providecommand{\bad}{\derivoBadge{derivo bad}{\sffamily\bfseries!}}
\providecommand{\stacked}[1]{\begin{tabular}[t]{@{}l@{}}#1\end{tabular}}
% What those are made of.
\def\derivoPrimes#1'#2\relax{#1\ifx\relax#2\relax\else$'$\derivoPrimes#2\relax\fi}
\providecommand{\derivoBand}[2]{{\fboxsep=0pt\colorbox{#1}{\rule[-0.28em]{0pt}{1.14em}#2}}}
\providecommand{\derivoLine}[3]{{\sbox0{#3}\usebox0\llap{\textcolor{#1}{\rule[#2]{\wd0}{0.1em}}}}}
\providecommand{\derivoInk}[2]{{\colorlet{derivo nonterminal}{#1}\colorlet{derivo terminal}{#1}\textcolor{#1}{#2}}}
\providecommand{\derivoBadge}[2]{\makebox[1em]{\textcolor{#1}{\raisebox{-0.3em}[0pt][0pt]{\scalebox{2.4}{$\bullet$}}}}%
  \llap{\makebox[1em]{\textcolor{derivo paper}{\raisebox{0.05em}{\scalebox{0.7}{#2}}}}}}
)";

/// In fonts the dot of these signs melts into their lines, and a class must tell them apart from afar.
constexpr auto precedenceMacros = R"(% The precedence relations.
\providecommand{\precLess}{\derivoRelation{(1,1) -- (-1,0) -- (1,-1)}{0.7,0}}
\providecommand{\precEqual}{\derivoRelation{(-1,0.1) -- (1,0.1) (-1,-0.6) -- (1,-0.6)}{0,0.85}}
\providecommand{\precGreater}{\derivoRelation{(-1,1) -- (1,0) -- (-1,-1)}{-0.7,0}}
\DeclareRobustCommand{\derivoRelation}[2]{\makebox[1.1em]{\tikz[x=0.38em, y=0.38em, baseline=-0.32em]{%
  \draw[., solid, -, line width=0.09em, line cap=round, line join=round] #1; \fill[.] (#2) circle (0.105em);}}}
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
           (body.contains("\\prec") ? precedenceMacros : "") + (styles.isEmpty() ? QString() : '\n' + styles);
}

QByteArray latexDocument(const QString& opening, const QString& body, const Theme& theme) {
    const QString page = theme.isDark() ? "\\pagecolor{derivo paper}\\color{derivo text}\n" : "";
    return (opening + latexPreamble(opening + body, theme) + "\n\\begin{document}\n" + page + wrapped(body) +
            "\\end{document}\n")
        .toUtf8();
}

} // namespace derivo::widgets
