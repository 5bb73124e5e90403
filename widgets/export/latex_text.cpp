#include "widgets/export/latex_text.h"

#include "widgets/export/markup.h"
#include "widgets/painting/language.h"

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
    addCommands(commands, "## $$ %% && __ {{ }}", "\\", "");
    // Beamer takes < for an overlay, and Babel " for a shorthand.
    addCommands(commands,
                "\\textbackslash ~textasciitilde ^textasciicircum <textless >textgreater \"textquotedbl "
                "'textquotesingle `textasciigrave …dots ␣textvisiblespace ‹guilsinglleft ›guilsinglright",
                "\\", "{}");
    addCommands(commands,
                "→to ←gets ⇒Rightarrow ⇐Leftarrow ↔leftrightarrow •bullet ·cdot ∅emptyset "
                "⊣dashv ⊢vdash ⊥bot ≡equiv ≤leq ≥geq ≠neq ∪cup ∩cap ∈in ⋮vdots ⟨langle ⟩rangle ✓checkmark "
                "✗times ×times ∗ast ▸blacktriangleright ∧wedge ∨vee ¬neg ∉notin ⊆subseteq ∞infty "
                "▲blacktriangle ■blacksquare ◆blacklozenge ★bigstar ●bullet ▼blacktriangledown ✚maltese "
                "ℕmathbb{N} ℤmathbb{Z} ∣mid ∖setminus ↦mapsto ⩽leqslant ⩾geqslant ⋆star ⋅cdot ⟶longrightarrow "
                "⟹Longrightarrow ⇔Leftrightarrow ↑uparrow ±pm ÷div ∀forall ∃exists ⊂subset ⊕oplus ⊤top ∘circ "
                "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi "
                "πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi χchi ψpsi ωomega "
                "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega",
                "$\\", "$");
    addCommands(commands, "⋖precLess ≐precEqual ⋗precGreater", "\\", "{}");
    addCommands(commands, "οo ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX \u00A0~ ′$^\\prime$ −$-$", "", "");
    return commands;
}

bool isSetByT1(char32_t c) {
    return (c >= U' ' && c < 0x7F) ||
           (c >= 0xC0 && c < 0x17F && std::u32string_view(U"ĦħĸĿŀŉŦŧ").find(c) == std::u32string_view::npos) ||
           (c >= 0x218 && c <= 0x21B) || std::u32string_view(U"–—“”‘’«»„°§€£").find(c) != std::u32string_view::npos;
}

const Commands& latexCommands() {
    static const Commands commands = makeCommands();
    return commands;
}

bool isGreekLetter(char32_t c) {
    return c >= U'Ά' && c <= U'ώ' && QChar::isLetter(c);
}

/// Without its Greek fonts, pdflatex has these letters only as mathematics, or as the Latin ones that look the same.
QString borrowedGreek(char32_t c) {
    const QString parts = QString::fromUcs4(&c, 1).normalized(QString::NormalizationForm_D);
    const QString& letter = latexCommands().at(parts.front().unicode());
    if (parts.size() == 1) {
        return letter;
    }
    const bool isAcute = parts.back() == u'\u0301';
    if (letter.startsWith('$')) {
        return (isAcute ? "$\\acute{" : "$\\ddot{") + letter.mid(1).chopped(1) + "}$";
    }
    return (isAcute ? "\\'{" : "\\\"{") + letter + '}';
}

bool speaksGreek() {
    return languageTag().startsWith("el");
}

/// The fonts would make one sign of the two, as they make a dash of two hyphens.
bool wouldJoin(const QString& before, const QString& after) {
    const auto isDash = [](QChar c) { return c == '-' || c == u'–'; };
    const auto isQuote = [](QChar c) { return c == '\'' || c == u'’'; };
    if (before.isEmpty() || after.isEmpty()) {
        return false;
    }
    const QChar last = before.back();
    const QChar next = after.front();
    return (isDash(last) && next == '-') || (last == ',' && next == ',') || (isQuote(last) && isQuote(next)) ||
           (next == u'‘' && QStringView(u"!?‘").contains(last));
}

QString characterLatex(char32_t c, Role role) {
    // \nt makes primes of its own.
    const bool isApostrophe = c == U'\'' && (role == Role::Prose || role == Role::Nonterminal);
    if (isApostrophe || (role == Role::Prose && isGreekLetter(c) && speaksGreek())) {
        return QString::fromUcs4(&c, 1);
    }
    if (isGreekLetter(c)) {
        return borrowedGreek(c);
    }
    if (const auto command = latexCommands().find(c); command != latexCommands().end()) {
        return command->second;
    }
    return isSetByT1(c) ? QString::fromUcs4(&c, 1) : "{[U+" + QString::number(c, 16).toUpper() + "]}";
}

/// The command that raises or lowers the letter of ⁿ or ₁. Empty for any other character.
QString scriptCommandOf(char32_t c) {
    const QChar::Decomposition tag = QChar::decompositionTag(c);
    if (tag != QChar::Super && tag != QChar::Sub) {
        return {};
    }
    return tag == QChar::Super ? "\\textsuperscript{" : "\\textsubscript{";
}

QString latexEscaped(const Span& span) {
    const bool isSymbol = span.role == Role::Terminal || span.role == Role::Nonterminal;
    QString latex;
    char32_t previous = 0;
    for (const char32_t c : QString::fromStdString(span.text).toStdU32String()) {
        const QString next = c == U' ' && (isSymbol || previous == U' ') ? "\\ " : characterLatex(c, span.role);
        const bool isPrime = c == U'\'' && span.role == Role::Nonterminal;
        if (const QString script = scriptCommandOf(c); !script.isEmpty()) {
            const bool goesOn = script == scriptCommandOf(previous);
            latex = goesOn ? latex.chopped(1) : latex + script;
            for (const char32_t letter : QChar::decomposition(c).toStdU32String()) {
                latex += characterLatex(letter, span.role);
            }
            latex += '}';
        } else if (isGreekLetter(previous) && isGreekLetter(c) && latex.endsWith('$') && next.startsWith('$')) {
            latex.replace(latex.size() - 1, 1, next.mid(1));
        } else {
            latex += !isPrime && wouldJoin(latex, next) ? "{}" + next : next;
        }
        previous = c;
    }
    return span.isSubscript ? "\\textsubscript{" + latex + '}' : latex;
}

QString macroFor(Emphasis emphasis) {
    switch (emphasis) {
    case Emphasis::Fresh:
        return "\\fresh";
    case Emphasis::Handle:
        return "\\handle";
    case Emphasis::Wrong:
        return "\\wrong";
    case Emphasis::Struck:
        return "\\struck";
    case Emphasis::None:
        break;
    }
    return {};
}

/// The typesetter cuts A1' into three spans.
bool continuesSymbol(const Span& before, const Span& span) {
    return span.role == before.role && span.emphasis == before.emphasis &&
           (span.isSubscript || (before.isSubscript && span.text.starts_with('\'')));
}

QString inRole(const QString& latex, Role role) {
    if (role == Role::Terminal || role == Role::Nonterminal) {
        return (role == Role::Terminal ? "\\tm{" : "\\nt{") + latex + '}';
    }
    return latex;
}

} // namespace

QString greekPackages() {
    if (!speaksGreek()) {
        return {};
    }
    constexpr int lettersOnALine = 3;
    QString fallback;
    int count = 0;
    for (char32_t c = U'Ά'; c <= U'ώ'; ++c) {
        if (isGreekLetter(c)) {
            // The o of mathematics, which Beamer would take from another font than its neighbours.
            const QString omicron = c == U'ο' ? "$\\mathchar367$" : "$\\acute{\\mathchar367}$";
            fallback += QString("%1\\DeclareUnicodeCharacter{0%2}{%3}")
                            .arg(count++ % lettersOnALine == 0 ? "\n  " : " ", QString::number(c, 16).toUpper(),
                                 c == U'ο' || c == U'ό' ? omicron : borrowedGreek(c));
        }
    }
    return "\\IfFileExists{textalpha.sty}{\\usepackage{textalpha}}{% Without Greek fonts, mathematics lends its "
           "letters." +
           fallback + "}\n";
}

std::vector<LatexPiece> latexPieces(const std::vector<Span>& spans) {
    std::vector<LatexPiece> pieces;
    for (std::size_t i = 0; i < spans.size(); ++i) {
        QString latex = latexEscaped(spans[i]);
        while (i + 1 < spans.size() && continuesSymbol(spans[i], spans[i + 1])) {
            latex += latexEscaped(spans[++i]);
        }
        if (latex.isEmpty()) {
            continue;
        }
        latex = inRole(latex, spans[i].role);
        if (pieces.empty() && (latex.startsWith('[') || latex.startsWith('*'))) {
            // After \\, it would be taken for an argument.
            latex.insert(1, '}').prepend('{');
        } else if (!pieces.empty() && wouldJoin(pieces.back().latex, latex)) {
            latex.prepend("{}");
        }
        pieces.push_back({latex, macroFor(spans[i].emphasis)});
    }
    return pieces;
}

QString toLatex(const Text& text) {
    const std::vector<LatexPiece> pieces = latexPieces(typeset(text, qtTranslator()));
    QString latex;
    QString stretch;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const QString& emphasis = pieces[i].emphasis;
        stretch += pieces[i].latex;
        if (i + 1 == pieces.size() || pieces[i + 1].emphasis != emphasis) {
            latex += emphasis.isEmpty() ? stretch : emphasis + '{' + stretch + '}';
            stretch.clear();
        }
    }
    return latex;
}

} // namespace derivo::widgets
