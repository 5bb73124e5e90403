// The look of every diagram in LaTeX. It follows the painters of the figures, at 0.6 points to their unit.
#include "widgets/export/tikz.h"

#include <QRegularExpression>

namespace derivo::widgets {
namespace {

struct StyleGroup {
    /// A pattern that the LaTeX which needs the group matches.
    const char* use;
    const char* definitions;
};

/// A pane is scaled on the canvas, because `scale` leaves out line widths, dashes, arrow heads and rounded corners.
constexpr StyleGroup pictureStyles{R"(\[derivo|\\begin\{forest\})",
                                   R"(% Pictures. Coordinates and sizes are in units of 0.6pt, with y downwards.
\tikzset{
  derivo/.style={x=.6pt, y=-.6pt, text=derivo text, node font=\sffamily\fontsize{10.2}{13}\selectfont},
  pane/.style n args={3}{transform canvas={shift={(#1*.6pt,-#2*.6pt)}, scale=#3}},
}
)"};

constexpr StyleGroup markStyles{
    R"(\\node\[(state|item set|inner|leaf|empty leaf|box|tree heading|remark|cell|tape|region)|\\begin\{forest\})",
    R"(% What a step changed and what it read, and what all diagrams share
\tikzset{
  changed/.style={draw=derivo changed, line width=\derivoMark, solid, tint=derivo changed fill},
  read/.style={draw=derivo read, line width=\derivoMark, tint=derivo read fill,
    dash pattern=on 3*\derivoMark off 1.6*\derivoMark},
  good/.style={if good, badge={derivo good}{$\checkmark$}}, bad/.style={if bad, badge={derivo bad}{!}},
  faded/.style={opacity=.36}, if good/.style={}, if bad/.style={},
  tint/.style={fill=#1}, mark width/.store in=\derivoMark, mark width=1.4pt,
  size/.style args={#1x#2}{minimum width=#1*.6pt, minimum height=#2*.6pt}, wide/.style={minimum width=#1*.6pt},
  node size/.style={usual/.style={size=#1}}, node size=32x32, text size/.style={font=\fontsize{#1}{13}\selectfont},
  one line/.style={inner sep=0pt, text height=8.2pt, text depth=2pt, execute at begin node=\spaceskip.24em\relax},
  lines/.default=12, lines/.style={align=center, text height=, text depth=, font=\fontsize{10.2}{#1}\selectfont},
  fitted/.style={execute at begin node=\setbox0\hbox\bgroup,
    execute at end node=\egroup\ifdim\wd0>#1\resizebox{#1}{\height}{\box0}\else\hbox to#1{\box0\hss}\fi},
  remark/.style={one line, anchor=west, text=derivo faded},
  attach/.style={alias=its node, append after command={#1}}, badge shift/.style={shift={(-2,2)}},
  badge/.style 2 args={attach={node[badge disc, fill=#1] at (its node.north -| its node.east) {#2}}},
  badge disc/.style={badge shift, circle, inner sep=0pt, size=16x16, text=derivo paper, font=\bfseries\scriptsize},
}
)"};

constexpr StyleGroup automatonStyles{R"(\\node\[(state|item set))", R"(% Automata
\usetikzlibrary{arrows.meta, calc, shapes.geometric}
\tikzset{
  any state/.style={one line, draw=derivo line, line width=.8pt, fill=derivo paper, font=\bfseries,
    mark width=1.7pt, if bad/.style={draw=derivo bad, line width=1.2pt}},
  state/.style={any state, circle, usual}, oval/.style args={#1x#2}{ellipse, size=#1x#2, inner xsep=-#1*.09pt},
  accepting/.style={path picture={\draw[derivo text, solid, line width=.7pt] let \p1=(path picture bounding box.north east),
    \p2=(path picture bounding box.center) in (\p2) ellipse ({\x1-\x2-1.9pt} and {\y1-\y2-1.9pt});}},
  initial/.style={start arrow={#1}{#1}}, initial/.default=180,
  start arrow/.style 2 args={attach={(its node.#1) edge[transition, arrows=<-] +(#2:13pt)}},
  transition/.style={->, >={Triangle[length=6.3pt, width=5pt, line width=0pt]}, draw=derivo line, line width=.85pt,
    mark width=1.8pt, nodes={edge label text}, tint/.style={nodes={fill=##1}},
    bad/.style={draw=derivo bad, line width=1.45pt, solid}},
  edge label text/.style={one line, inner xsep=1.4pt, inner ysep=.3pt, outer sep=1.5pt, sharp corners},
  on edge/.style={fill=derivo paper}, elbows/.style={rounded corners=#1*.6pt}, elbows/.default=4,
  link/.style={transition, -, draw=derivo rule, line width=2.4pt, shorten <=.6pt, shorten >=.6pt, text=derivo faded},
}
)"};

constexpr StyleGroup familyStyles{R"([ {]family=)", R"(% States that belong together share a colour and a sign
\tikzset{
  family/.style 2 args={family fill=derivo family #1, family sign={$\ifcase#1 \maltese\or\blacktriangle\or\blacksquare
    \or\blacklozenge\or\bigstar\or\bullet\else\blacktriangledown\fi$#2}}, family fill/.style={fill=#1},
  family sign/.style={attach={node[one line, right, shift={(-11,-4)}] at (its node.south -| its node.east) {#1}}},
}
)"};

constexpr StyleGroup itemStyles{
    R"(\\node\[item set)",
    R"(% Item sets. `item=2 of I0` is the second line of the node I0, and is named I0-2. A tag names the target of a transition.
\tikzset{
  item set/.style args={#1x#2}{any state, size=#1x#2, anchor=north west, outer sep=0pt, rounded corners=3pt, band=derivo rule,
    text height=6.6pt+.5ex, text depth=#2*.6pt-6.6pt-.5ex,
    execute at begin node=\lower.9pt\hbox\bgroup, execute at end node=\egroup,
    tint/.style={band=##1}, family fill/.style={band=##1, tint/.style={}}, initial/.style={start arrow={mid west}{180}},
    family sign/.style={attach={node[one line, right=3pt] at (its node.mid west) {##1}}}},
  band/.style={path picture={\fill[#1, sharp corners] (path picture bounding box.north west)
    rectangle ([yshift=-12.6pt]path picture bounding box.north east);}},
  item/.code args={#1 of #2}{\pgfextractx{\derivoItem}{\pgfpointdiff{\pgfpointanchor{#2}{west}}{\pgfpointanchor{#2}{east}}}%
    \pgfkeysalso{in item set, name=#2-#1, at=(#2.north), yshift=-7.05pt-#1*12.3pt, minimum height=12.3pt,
      minimum width=\derivoItem-1.8pt, outer xsep=.9pt, fitted=\dimexpr\derivoItem-6pt\relax}},
  in item set/.style={one line, mark width=.9pt, tint/.style={fill=##1, rounded corners=1.8pt, minimum height=11.1pt}},
  closure/.style={fill=derivo shade},
  first closure/.style={closure, attach={(its node.north west) edge[derivo line, line width=.6pt] (its node.north east)}},
  tag/.style={in item set, anchor=east, outer sep=1.8pt, minimum width=#1*.6pt-1.2pt},
}
\newdimen\derivoItem
)"};

constexpr StyleGroup treeStyles{R"(\\node\[(inner|leaf|empty leaf|box|tree heading)|\\begin\{forest\})", R"(% Trees
\usetikzlibrary{shapes.misc}
\tikzset{
  tree node/.style={one line, usual, line width=.65pt, outer sep=0pt, fill=derivo paper, faded/.style={draw=derivo rule},
    if good/.style={fill=derivo good fill}, if bad/.style={draw=derivo bad, line width=1.2pt, densely dotted, fill=derivo bad fill}},
  inner/.style={tree node, circle, draw=derivo nonterminal, fill=derivo shade, wide/.append style={rounded rectangle}},
  leaf/.style={tree node, rounded corners=3.6pt, draw=derivo terminal}, matched/.style={fill=derivo good fill, line width=1.1pt},
  empty leaf/.style={leaf, draw=derivo rule, matched/.style={fill=derivo good fill}},
  box/.style={leaf, draw=derivo line, matched/.style={fill=derivo good fill}},
  branch/.style={draw=derivo line, line width=.85pt, line join=round, mark width=1.55pt, tint/.style={}},
  tree heading/.style={remark, anchor=center, font=\bfseries},
}
)"};

constexpr StyleGroup noteStyles{R"(\\node\[note=|\\draw\[note arrow|\\draw\[branch[^\]]*aside)",
                                R"(% Notes beside the nodes of a tree, and arrows between them
\usetikzlibrary{arrows.meta}
\tikzset{
  note/.style args={#1x#2}{one line, size=#1x#2, fitted=\dimexpr.6pt*#1-6pt\relax, outer sep=0pt, rounded corners=1.8pt,
    draw=derivo rule, line width=.6pt, fill=derivo shade, mark width=1.2pt,
    faded/.style={fill=derivo paper, text=derivo faded},
    good/.style={draw=derivo terminal, line width=1.1pt, fill=derivo good fill},
    bad/.style={draw=derivo bad, line width=1.2pt, densely dotted, fill=derivo bad fill}},
  note arrow/.style={->, >={Triangle[length=5.7pt, width=4.6pt, line width=0pt]}, draw=derivo text, line width=.8pt,
    mark width=1.45pt, tint/.style={}, bad/.style={draw=derivo bad, line width=1.45pt}},
  aside/.style={dash pattern=on 4.2pt off .9pt},
  under arrows/.style={dash pattern=on 1.2pt off 1.3pt},
}
)"};

constexpr StyleGroup forestStyles{R"(\\begin\{forest\})", R"(\forestset{
  parse tree/.style={begin draw/.code={\begin{tikzpicture}[derivo]},
    for tree={derivo, text size=11.2, anchor=center, child anchor=north, edge=branch, l=31pt, l sep=12pt, s sep=5.4pt}},
  new branch/.style={edge={branch, changed}},
  folded/.style={edge path'={(.north west) -- (!u) -- (.north east) -- (.north west)}},
  good/.style={if good, signed={derivo good}{$\checkmark$}}, bad/.style={if bad, signed={derivo bad}{!}},
  signed/.style 2 args={tikz+={\node[badge disc, fill=#1] at (.north -| .east) {#2};}},
}
)"};

constexpr StyleGroup cellStyles{R"(\\node\[(cell|tape))", R"(% Stacks and tapes
\usetikzlibrary{positioning}
\tikzset{
  cell/.style={one line, usual, outer sep=0pt, node distance=0pt, draw=derivo line, line width=.6pt, fill=derivo paper,
    mark width=1pt, faded/.style={draw=derivo rule}},
  stack base/.style={inner sep=0pt, outer sep=0pt, fill=derivo line},
  tape cell/.style={cell, read/.style={fill=derivo read fill}, bad/.style={fill=derivo bad fill},
    faded/.style={draw=derivo rule, fill=derivo shade, text opacity=.6}},
  tape gap/.style={cell, draw=none, fill=none}, error sign/.style={badge disc, fill=derivo bad},
  lookahead/.style={mark width=1.1pt, read, fill=none}, tape head/.style={fill=derivo read},
  pointer/.pic={\path[pic actions] (0,2) -- (6,9) -- (-6,9) -- cycle;},
}
)"};

constexpr StyleGroup regionStyles{R"(\\node\[region)", R"(% The map of classes
\tikzset{
  region/.style={draw=derivo family line #1, line width=.85pt, fill=derivo family #1, fill opacity=.3, rounded corners=6pt,
    outer sep=0pt, mark width=2.1pt, tint/.style={}},
  region title/.style={one line, anchor=east, outer sep=0pt, inner xsep=12pt, text=derivo family line #1, font=\bfseries,
    badge/.style 2 args={attach={node[badge disc, shift={(-6,-2)}, fill=##1] at (its node.east) {##2}}}},
  text room/.style={fitted=\dimexpr.6pt*#1\relax},
  map pin/.style={one line, circle, size=23x23, draw=derivo changed, line width=1.45pt, fill=derivo fresh, font=\bfseries},
}
)"};

} // namespace

QString tikzStyles(const QString& body) {
    QString latex;
    for (const StyleGroup& group : {pictureStyles, markStyles, automatonStyles, familyStyles, itemStyles, treeStyles,
                                    noteStyles, forestStyles, cellStyles, regionStyles}) {
        latex += body.contains(QRegularExpression(group.use)) ? group.definitions : "";
    }
    return latex;
}

} // namespace derivo::widgets
