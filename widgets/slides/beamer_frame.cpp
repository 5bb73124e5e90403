#include "widgets/slides/beamer_frame.h"

#include "widgets/export/markup.h"
#include "widgets/painting/language.h"

#include <QSet>

namespace derivo::widgets {

using namespace lessons;

namespace {

QString boxOptionsOf(const Slide::Label& label) {
    return QString("at={%1}, scale=%2, width=%3, height=%4")
        .arg(tikzPoint(label.box.topLeft()), QString::number(label.scale, 'g', 3))
        .arg(qRound(label.box.width()))
        .arg(qRound(label.box.height()));
}

QString noteOf(const Slide::Label& note) {
    return "\\slidenote[" + boxOptionsOf(note) + "]{" +
           (note.isBold ? "\\textbf{" + toLatex(note.text) + '}' : toLatex(note.text)) + '}';
}

BeamerSlide::Part diagramOf(const Pane& pane, const SlidePart& part, const TextRenderer& renderer) {
    TikzPicture picture = tikzPictureOf(pane, *part.figure, renderer);
    const QPointF origin = part.origin() + (part.scale() * picture.origin);
    const QString place =
        QString("pane={%1}{%2}{%3}").arg(qRound(origin.x())).arg(qRound(origin.y())).arg(part.scale(), 0, 'g', 3);
    return {.heading = {},
            .opening = "\\begin{scope}[" + place + (picture.options.isEmpty() ? "]" : ", " + picture.options + ']'),
            .closing = "\\end{scope}",
            .statements = std::move(picture.statements)};
}

QStringList indentedLines(QStringList lines) {
    for (QString& line : lines) {
        line.prepend("  ");
    }
    return lines;
}

QStringList linesOnlyOn(const SlideSet& slides, const QStringList& lines, const OverlayScope& scope) {
    const QString specification = scope.specificationOf(slides);
    if (specification.isEmpty()) {
        return lines;
    }
    return lines.size() == 1 ? QStringList(scope.only(slides, lines.front()))
                             : QStringList("\\only" + specification + '{') + indentedLines(lines) + QStringList("}");
}

/// Each statement, and each symbol and word of a table, with where it stands.
QSet<QString> contentsOf(const BeamerSlide& slide) {
    QSet<QString> contents;
    for (const BeamerSlide::Part& part : slide.parts) {
        for (const TikzStatement& statement : part.statements) {
            contents << part.opening + statement.opening + statement.rest;
        }
        for (const BeamerRow& row : part.rows) {
            for (const BeamerCell& cell : row.cells) {
                for (const LatexPiece& piece : cell.pieces) {
                    contents << part.opening + row.key + piece.latex;
                }
            }
        }
    }
    return contents;
}

} // namespace

BeamerSlide beamerSlideOf(const Slide& slide) {
    constexpr qsizetype longestHeading = 40;
    // The number is Beamer's to count, and its place the translation's to say.
    const QString counter = toLatex(counterText(Text::verbatim("@"), slide.count().last)).replace('@', "\\slidestep{}");
    BeamerSlide result{.titles = '{' + toLatex(slide.title().text) + "}{" + counter + '}',
                       .count = slide.count(),
                       .width = slide.page().width()};
    for (const Slide::Label& note : slide.notes()) {
        result.notes << noteOf(note);
    }
    for (const SlidePart& part : slide.parts()) {
        const Pane& pane = slide.lesson().panes[part.pane];
        const QString heading = "% " + toQString(pane.title).simplified().left(longestHeading);
        if (const auto* table = std::get_if<Table>(&pane.content)) {
            for (BeamerTable& block : beamerTablesOf(*table, part, slide.renderer())) {
                result.parts.push_back({.heading = heading,
                                        .opening = "\\begin{slidetable}" + block.arguments,
                                        .closing = "\\end{slidetable}",
                                        .rows = std::move(block.rows)});
            }
        } else {
            result.parts.emplace_back(diagramOf(pane, part, slide.renderer())).heading = heading;
        }
    }
    if (const Slide::Label& caption = slide.caption(); !caption.box.isEmpty()) {
        result.captionBox = boxOptionsOf(caption);
        // A rule is not broken at its arrow.
        result.caption = toLatex(caption.text).replace(" $\\to$ ", "~$\\to$~");
    }
    return result;
}

BeamerFrame::BeamerFrame(BeamerSlide first) : m_firstStep(first.count.step) {
    add(std::move(first));
}

bool BeamerFrame::leadsTo(const BeamerSlide& next) const {
    // TeX reads the whole frame again for each of its slides.
    constexpr std::size_t mostSlides = 60;
    // So little is easily swapped in place.
    constexpr qsizetype fewThings = 12;
    if (m_scope.slideCount >= mostSlides || next.count.step != m_last.count.step + 1 || next.titles != m_last.titles ||
        next.notes != m_last.notes || next.captionBox != m_last.captionBox) {
        return false;
    }
    const QSet<QString> before = contentsOf(m_last);
    return (before - contentsOf(next)).size() <= std::max(before.size() / 2, fewThings);
}

void BeamerFrame::add(BeamerSlide slide) {
    m_scope.slides.add(++m_scope.slideCount);
    QStringList names;
    for (const BeamerSlide::Part& part : slide.parts) {
        names << part.heading + part.opening;
    }
    const std::vector<Part*> parts = weave(m_parts, names, m_scope.slideCount);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const BeamerSlide::Part& shown = slide.parts[i];
        parts[i]->heading = shown.heading;
        parts[i]->opening = shown.opening;
        parts[i]->closing = shown.closing;
        addStatements(*parts[i], shown.statements);
        parts[i]->rows.add(shown.rows, m_scope.slideCount);
    }
    m_captions << QString("\\slidecaption<%1>{").arg(m_scope.slideCount) + slide.caption + '}';
    m_last = std::move(slide);
}

void BeamerFrame::addStatements(Part& part, const std::vector<TikzStatement>& statements) const {
    QStringList names;
    for (const TikzStatement& statement : statements) {
        names << statement.key + '\n' + statement.opening + statement.rest;
    }
    const std::vector<Statement*> woven = weave(part.statements, names, m_scope.slideCount);
    for (std::size_t i = 0; i < woven.size(); ++i) {
        woven[i]->opening = statements[i].opening;
        woven[i]->rest = statements[i].rest;
        weave(woven[i]->marks, statements[i].marks, m_scope.slideCount);
    }
}

QStringList BeamerFrame::linesOf(const std::vector<Statement>& statements, const OverlayScope& scope) {
    QStringList lines;
    QStringList together;
    for (std::size_t i = 0; i < statements.size(); ++i) {
        const Statement& statement = statements[i];
        TikzStatement marked{.key = {}, .opening = statement.opening, .marks = {}, .rest = statement.rest};
        for (const Overlaid& mark : statement.marks) {
            const QString slides = scope.within(statement.slides).specificationOf(mark.slides);
            marked.marks << (slides.isEmpty() ? mark.name : "on={" + slides + "}{" + mark.name + '}');
        }
        together << marked.whole();
        if (i + 1 == statements.size() || statements[i + 1].slides != statement.slides) {
            lines << linesOnlyOn(statement.slides, std::exchange(together, {}), scope);
        }
    }
    return lines;
}

QStringList BeamerFrame::linesOf(const Part& part, const OverlayScope& frame) {
    const OverlayScope scope = frame.within(part.slides);
    const QStringList content = linesOf(part.statements, scope) + part.rows.lines(scope);
    if (content.empty()) {
        return {};
    }
    return linesOnlyOn(part.slides, QStringList(part.opening) + indentedLines(content) + QStringList(part.closing),
                       frame);
}

QString BeamerFrame::latex() const {
    QStringList lines = m_last.notes;
    QString heading;
    for (const Part& part : m_parts) {
        if (const QStringList own = linesOf(part, m_scope); !own.empty()) {
            lines << (std::exchange(heading, part.heading) == part.heading ? own : QStringList(part.heading) + own);
        }
    }
    if (!m_last.captionBox.isEmpty()) {
        lines << "\\begin{slidecaptions}[" + m_last.captionBox + ']' << indentedLines(m_captions)
              << "\\end{slidecaptions}";
    }
    const bool isWide = m_last.width == SlideStyle::widePage.width();
    return "\\begin{frame}[t]" + m_last.titles + "\n\\begin{slidesteps}" +
           (isWide ? QString() : QString("[%1]").arg(m_last.width)) +
           QString("{%1}{%2} % <1> is step %1, and the frame has %2 %3\n")
               .arg(m_firstStep)
               .arg(m_scope.slideCount)
               .arg(m_scope.slideCount == 1 ? "slide" : "slides") +
           indentedLines(lines).join('\n') + "\n\\end{slidesteps}\n\\end{frame}\n\n";
}

} // namespace derivo::widgets
