#include "widgets/export/tikz.h"

#include "widgets/export/markup.h"
#include "widgets/export/tikz_parts.h"
#include "widgets/painting/language.h"

#include <cmath>
#include <span>

namespace derivo::widgets {

using namespace lessons;

namespace {

QString spelledOut(QChar sign) {
    static const QStringList words =
        QString("+plus -minus *star /slash (open )close [lbracket ]rbracket {lbrace }rbrace =equals <less >greater "
                "#end $dollar ;semicolon |bar 'prime εeps λlambda ∅empty …more ⋮more")
            .split(' ');
    const auto word = std::ranges::find_if(words, [sign](const QString& entry) { return entry.front() == sign; });
    return word == words.end() ? QString() : word->mid(1);
}

/// One piece for each letter of prose, and for each symbol together with its subscript.
std::vector<Text> cuttablePieces(const Text& text) {
    constexpr std::size_t mostSpans = 500;
    constexpr qsizetype longestSymbol = 24;
    std::vector<Span> spans;
    for (Span& span : typeset(text, qtTranslator(), mostSpans)) {
        if (span.isSubscript && span.role != Role::Index && !spans.empty()) {
            spans.back().text += span.text;
        } else {
            spans.push_back(std::move(span));
        }
    }
    std::vector<Text> pieces;
    for (const Span& span : spans) {
        const std::u32string letters = QString::fromStdString(span.text).toStdU32String();
        const std::size_t step = span.role == Role::Prose || std::ssize(letters) > longestSymbol ? 1 : letters.size();
        for (std::size_t i = 0; i < std::min(letters.size(), mostSpans); i += step) {
            const std::string piece = QString::fromStdU32String(letters.substr(i, step)).toStdString();
            pieces.push_back(Text::verbatim(piece, span.role).emphasised(span.emphasis));
        }
    }
    return pieces;
}

} // namespace

QString tikzNumber(qreal value, int decimals) {
    const qreal factor = std::pow(10, decimals);
    // Adding 0 turns -0 into 0.
    return QString::number((std::round(value * factor) / factor) + 0.0, 'g', 10);
}

QString tikzPoint(QPointF point) {
    return '(' + tikzNumber(point.x()) + ',' + tikzNumber(point.y()) + ')';
}

QString tikzSize(QSizeF size) {
    return tikzNumber(size.width()) + 'x' + tikzNumber(size.height());
}

QString tikzName(const Text& label, QChar letter) {
    constexpr qsizetype longest = 16;
    constexpr std::size_t mostSpans = 24;
    QString name;
    QString signs;
    for (const Span& span : typeset(label, qtTranslator(), mostSpans)) {
        for (const QChar c : QString::fromStdString(span.text).normalized(QString::NormalizationForm_D)) {
            if (c.unicode() < 0x80 && c.isLetterOrNumber()) {
                name += c;
            } else {
                (c == '\'' && !name.isEmpty() ? name : signs) += spelledOut(c);
            }
        }
    }
    name = name.isEmpty() ? signs : name;
    return (name.isEmpty() || name.front().isDigit() ? letter + name : name).left(longest);
}

QString tikzTextSize(qreal scale) {
    return scale == 1 ? QString() : ", text size=" + tikzNumber(scale * TextRenderer::textSize * pointsPerUnit, 1);
}

QStringList tikzMarks(Marking marking, Tone tone) {
    QStringList marks;
    if (tone == Tone::Good || tone == Tone::Bad) {
        marks << (tone == Tone::Good ? "good" : "bad");
    } else if (tone == Tone::Faded) {
        marks << "faded";
    }
    if (marking != Marking::None) {
        marks << (marking == Marking::Changed ? "changed" : "read");
    }
    return marks;
}

QString latexWithin(qreal width, const Text& text, const TextRenderer& renderer) {
    if (renderer.widthOf(text) <= width + 0.5) {
        return toLatex(text);
    }
    const Text ellipsis = Text::sign("…");
    const std::vector<Text> pieces = cuttablePieces(text);
    qreal room = width - renderer.widthOf(ellipsis);
    // As in a figure, a formula keeps both its ends.
    const std::vector<Span> last = pieces.empty() ? std::vector<Span>() : typeset(pieces.back());
    const qreal headRoom = last.empty() || last.back().role == Role::Prose ? room : room / 2;
    auto tail = pieces.end();
    for (; tail != pieces.begin() && room - renderer.widthOf(*(tail - 1)) >= headRoom; --tail) {
        room -= renderer.widthOf(*(tail - 1));
    }
    std::vector<Text> kept;
    for (auto head = pieces.begin(); head != tail && renderer.widthOf(*head) <= room; ++head) {
        room -= renderer.widthOf(*head);
        kept.push_back(*head);
    }
    kept.push_back(ellipsis);
    kept.insert(kept.end(), tail, pieces.end());
    return toLatex(Text::join(std::move(kept)));
}

TikzStatement tikzRemark(const Fittings::Note& note, const TextRenderer& renderer) {
    const QPointF at = note.isHeading ? note.box.center() : QPointF(note.box.left(), note.box.center().y());
    return {"remark",
            note.isHeading ? "\\node[tree heading" : "\\node[remark",
            {},
            "] at " + tikzPoint(at) + " {" + latexWithin(note.box.width(), note.text, renderer) + "};"};
}

TikzPicture tikzPictureOf(const Pane& pane, const Figure& figure, const TextRenderer& renderer) {
    return std::visit(
        [&]<class Content>(const Content& content) {
            if constexpr (std::is_same_v<Content, Table>) {
                return TikzPicture();
            } else {
                return tikzOf(content, figure, renderer);
            }
        },
        pane.content);
}

} // namespace derivo::widgets
