#include "widgets/export/markup.h"
#include "widgets/painting/language.h"

#include <array>

namespace derivo::widgets {
namespace {

using Commands = std::map<char32_t, QString>;

/// Each entry is a character and then its command, and spaces part the entries.
void addCommands(Commands& commands, const QString& entries, const QString& before, const QString& after) {
    for (const QString& entry : entries.split(' ', Qt::SkipEmptyParts)) {
        commands[entry[0].unicode()] = before + entry.mid(1) + after;
    }
}

Commands makeCommands() {
    Commands commands;
    addCommands(
        commands,
        R"(\textbackslash {textbraceleft }textbraceright ~textasciitilde ^textasciicircum <textless >textgreater |textbar "textquotedbl 'textquotesingle `textasciigrave ## $$ %% && __ –textendash —textemdash …dots “textquotedblleft ”textquotedblright ‘textquoteleft ’textquoteright «guillemotleft »guillemotright „quotedblbase)",
        "\\", "{}");
    addCommands(commands,
                "→rightarrow ←leftarrow ⇒Rightarrow ⇐Leftarrow ↔leftrightarrow •bullet ·cdot ∅emptyset ⋖lessdot ≐doteq "
                "⋗gtrdot ⊣dashv ⊢vdash ⊥bot ≡equiv ≤leq ≥geq ≠neq ∪cup ∩cap ∈in ⋮vdots ⟨langle ⟩rangle ✓checkmark "
                "✗times ×times ∗ast ▸triangleright ∧wedge ∨vee ¬neg "
                "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi "
                "πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi χchi ψpsi ωomega "
                "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega",
                "\\ensuremath{\\", "}");
    addCommands(commands, "οo ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX", "", "");
    addCommands(commands, "⁺+ ⁿn ᵐm", "\\textsuperscript{", "}");
    addCommands(commands, "₁1 ₙn", "\\textsubscript{", "}");
    // Braces keep these from ligatures, and from being taken for an argument.
    addCommands(commands, "-- ,, [[ ]] **", "{", "}");
    return commands;
}

bool isSetByT1(char32_t c) {
    return (c >= U' ' && c < 0x7F) ||
           (c >= 0xC0 && c < 0x17F && std::u32string_view(U"ĦħĸĿŀŉŦŧ").find(c) == std::u32string_view::npos) ||
           (c >= 0x218 && c <= 0x21B);
}

const Commands& latexCommands() {
    static const Commands commands = makeCommands();
    return commands;
}

bool isGreekLetter(char32_t c) {
    return c >= U'Ά' && c <= U'ώ' && QChar::isLetter(c);
}

/// Without its Greek fonts, pdflatex has these letters only as mathematics.
char32_t withoutGreekAccent(char32_t c) {
    return isGreekLetter(c) ? QString::fromUcs4(&c, 1).normalized(QString::NormalizationForm_D).front().unicode() : c;
}

bool speaksGreek() {
    return languageTag().startsWith("el");
}

/// Greek text where its fonts are installed, and the letters of mathematics where not.
QString greekPackages() {
    QString fallback;
    for (char32_t c = U'Ά'; c <= U'ώ'; ++c) {
        if (isGreekLetter(c)) {
            fallback += QString("\\DeclareUnicodeCharacter{0%1}{%2}")
                            .arg(QString::number(c, 16).toUpper(), latexCommands().at(withoutGreekAccent(c)));
        }
    }
    return "\\IfFileExists{textalpha.sty}{\\usepackage{textalpha}}{" + fallback + "}\n";
}

QString latexEscaped(const QString& text, Role role) {
    const Commands& commands = latexCommands();
    const bool keepsGreek = role == Role::Prose && speaksGreek();
    QString latex;
    for (const char32_t original : text.toStdU32String()) {
        const char32_t c = withoutGreekAccent(original);
        if (keepsGreek && isGreekLetter(c)) {
            latex += QString::fromUcs4(&original, 1);
        } else if (c == U'\'' && role == Role::Nonterminal) {
            latex += "\\ensuremath{'}";
        } else if (c == U' ' && role != Role::Prose) {
            latex += role == Role::Sign ? "\\hspace{0.25em}" : "\\ ";
        } else if (const auto command = commands.find(c); command != commands.end()) {
            latex += command->second;
        } else {
            latex += isSetByT1(c) ? QString::fromUcs4(&c, 1) : "{[}U+" + QString::number(c, 16).toUpper() + "{]}";
        }
    }
    return latex;
}

QString coloured(const char* command, const QColor& colour, const QString& content) {
    return command + ("[HTML]{" + hexOf(colour) + "}{") + content + '}';
}

QString emphasised(const QString& latex, Emphasis emphasis, const Theme& theme) {
    switch (emphasis) {
    case Emphasis::Fresh:
        return "{\\fboxsep=0.5pt" + coloured("\\colorbox", theme.freshFill, latex) + '}';
    case Emphasis::Handle:
    case Emphasis::Wrong:
        return "\\underline{" + latex + '}';
    case Emphasis::Struck:
        return "{\\setbox0\\hbox{" + latex + R"(}\rlap{\rule[0.5ex]{\wd0}{0.6pt}}\box0})";
    case Emphasis::None:
        break;
    }
    return latex;
}

QString columnsOf(const Tabulation& table, qreal unit) {
    constexpr std::array letters{"l", "c", "r"};
    constexpr std::array ragged{"\\raggedright", "\\centering", "\\raggedleft"};
    const QString rule = table.isGrid ? "|" : "";
    QString columns = rule;
    for (std::size_t i = 0; i < table.rows.back().size(); ++i) {
        const auto align = static_cast<std::size_t>(table.rows.back()[i].align);
        columns += table.widths.empty()
                       ? QString(letters.at(align))
                       : QString(">{%1\\arraybackslash}p{%2pt}")
                             .arg(ragged.at(align))
                             .arg(((table.widths[i] - (2 * table.padding) + 3) * unit) - 0.4, 0, 'f', 1);
        columns += rule;
    }
    return columns;
}

/// For a table with measures, in text of 10 points on lines of 13.
QString spacingOf(const Tabulation& table, qreal unit) {
    return table.heights.empty()
               ? QString()
               : QString("\\setlength{\\tabcolsep}{%1pt}\\renewcommand{\\arraystretch}{%2}%\n")
                     .arg((table.padding - 1.5) * unit, 0, 'f', 1)
                     .arg(std::min(1.3, ((std::ranges::min(table.heights) * unit) - 0.4) / 13), 0, 'f', 2);
}

QString ruleAbove(const std::vector<Tabulation::Cell>& row) {
    const auto cells = std::ranges::find_if(row, &Tabulation::Cell::isHole) - row.begin();
    return cells == std::ssize(row) ? QString("\\hline") : QString("\\cline{1-%1}").arg(cells);
}

QString cellLatex(const Tabulation::Cell& cell, const Theme& theme, bool wraps) {
    if (cell.isHole) {
        return "\\multicolumn{1}{l}{}";
    }
    QStringList lines;
    for (const Text& line : signedLines(cell)) {
        lines << '{' + toLatex(line, theme) + '}';
    }
    if (toQString(Text::join(cell.lines)).isEmpty() && cell.room.width() + cell.room.height() > 0) {
        lines = {QString(R"(\rule[-%1pt]{0pt}{%2pt}\hspace{%3em})")
                     .arg((16 * std::max(cell.room.height(), 1)) - 10)
                     .arg((16 * std::max(cell.room.height(), 1)) + 4)
                     .arg(0.55 * cell.room.width())};
    }
    const QString fill =
        fillOf(cell, theme).isValid() ? "\\cellcolor[HTML]{" + hexOf(fillOf(cell, theme)) + '}' : QString();
    if (cell.isOneLine && !cell.joinsNext) {
        return fill + "\\leavevmode\\smash{" + lines.join(' ') + '}';
    }
    if (cell.joinsNext) {
        return fill + "\\leavevmode\\rlap{" + lines.join(' ') + '}';
    }
    return fill + (lines.size() < 2 || wraps ? lines.join("\\newline ")
                                             : "\\begin{tabular}[t]{@{}l@{}}" + lines.join("\\\\") + "\\end{tabular}");
}

} // namespace

QString hexOf(const QColor& colour) {
    return colour.name().mid(1).toUpper();
}

QString latexPackages() {
    return "\\usepackage[T1]{fontenc}\n\\usepackage[utf8]{inputenc}\n\\usepackage{lmodern,amssymb,array,tikz,colortbl}"
           "\n\\usetikzlibrary{automata,shapes.geometric}\n" +
           (speaksGreek() ? greekPackages() : QString());
}

QString toLatex(const Text& text, const Theme& theme) {
    QString latex;
    const std::vector<Span> spans = typeset(text, qtTranslator());
    QString stretch;
    for (std::size_t i = 0; i < spans.size(); ++i) {
        const Span& span = spans[i];
        QString piece = latexEscaped(QString::fromStdString(span.text), span.role);
        if (span.role == Role::Terminal || span.role == Role::Nonterminal) {
            piece = coloured("\\textcolor", theme.colourOf(span.role),
                             (span.role == Role::Terminal ? "\\texttt{" : "\\textrm{\\itshape ") + piece + '}');
        }
        stretch += span.isSubscript ? "\\textsubscript{" + piece + '}' : piece;
        if (i + 1 == spans.size() || spans[i + 1].emphasis != span.emphasis) {
            latex += emphasised(std::exchange(stretch, {}), span.emphasis, theme);
        }
    }
    return latex;
}

QString toLatex(const Tabulation& table, const Theme& theme, const QString& environment, qreal unit) {
    if (table.rows.empty() || table.rows.back().empty()) {
        return {};
    }
    QString latex = spacingOf(table, unit) + "\\begin{" + environment + "}{" + columnsOf(table, unit) + "}" +
                    (table.isGrid ? ruleAbove(table.rows.front()) : QString()) + '\n';
    for (const Tabulation::Group& group : table.groups) {
        latex += QString("\\multicolumn{%1}{%2l|}{\\rlap{")
                     .arg(group.columns)
                     .arg(&group == &table.groups.front() ? "|" : "") +
                 toLatex(group.title, theme) + (&group == &table.groups.back() ? "}} \\\\\n" : "}} & ");
    }
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        QStringList cells;
        for (const Tabulation::Cell& cell : table.rows[i]) {
            cells << cellLatex(cell, theme, !table.widths.empty());
        }
        const std::vector<Tabulation::Cell>& wider =
            table.rows[i].back().isHole && i + 1 < table.rows.size() ? table.rows[i + 1] : table.rows[i];
        latex += cells.join(" & ") + " \\\\" + (table.hasRules ? ruleAbove(wider) : QString()) + '\n';
    }
    return latex + "\\end{" + environment + "}\n";
}

} // namespace derivo::widgets
