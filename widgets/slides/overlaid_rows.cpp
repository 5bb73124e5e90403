#include "widgets/slides/overlaid_rows.h"

namespace derivo::widgets {

void OverlaidRows::add(const std::vector<BeamerRow>& rows, std::size_t slide) {
    QStringList names;
    for (const BeamerRow& row : rows) {
        names << row.key + row.height;
    }
    const std::vector<Row*> woven = weave(m_rows, names, slide);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        Row& row = *woven[i];
        row.command = rows[i].command;
        row.height = rows[i].height;
        row.cells.resize(rows[i].cells.size());
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            add(row.cells[column], rows[i].cells[column], slide, row.slides.before(slide));
        }
    }
}

void OverlaidRows::add(Cell& cell, const BeamerCell& shown, std::size_t slide, std::size_t lastSeen) {
    cell.spanning = shown.spanning;
    weave(cell.marks, shown.marks, slide);
    QStringList names;
    for (const LatexPiece& piece : shown.pieces) {
        names << piece.latex;
    }
    const std::vector<Piece*> woven = weave(cell.pieces, names, slide, lastSeen);
    for (std::size_t i = 0; i < woven.size(); ++i) {
        if (const QString& emphasis = shown.pieces[i].emphasis; !emphasis.isEmpty()) {
            weave(woven[i]->emphases, {emphasis}, slide);
        }
    }
}

/// Of pieces that are on the same slides.
QString OverlaidRows::markedTextOf(std::span<const Piece> pieces, const OverlayScope& scope) {
    QString latex;
    QString stretch;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        stretch += pieces[i].name;
        if (i + 1 < pieces.size() && pieces[i + 1].emphases == pieces[i].emphases) {
            continue;
        }
        for (const Overlaid& emphasis : pieces[i].emphases) {
            stretch = scope.only(emphasis.slides, emphasis.name) + '{' + stretch + '}';
        }
        latex += std::exchange(stretch, {});
    }
    return latex;
}

QString OverlaidRows::textOf(std::span<const Piece> pieces, const OverlayScope& scope) {
    QString text;
    for (auto first = pieces.begin(); first != pieces.end();) {
        const auto end =
            std::find_if(first, pieces.end(), [&](const Piece& piece) { return piece.slides != first->slides; });
        text += scope.only(first->slides, markedTextOf({first, end}, scope.within(first->slides)));
        first = end;
    }
    return text;
}

QString OverlaidRows::latexOf(const Cell& cell, const QString& rowCommand, const OverlayScope& scope) {
    QStringList parts{rowCommand};
    for (const Overlaid& mark : cell.marks) {
        parts << QString(mark.name).insert(mark.name.indexOf('{'), scope.specificationOf(mark.slides));
    }
    QString text;
    for (auto first = cell.pieces.begin(); first != cell.pieces.end();) {
        // The braces of a set enclose the members that come later.
        auto end = std::find_if(first, cell.pieces.end(),
                                [&](const Piece& piece) { return !first->slides.includes(piece.slides); });
        while ((end - 1)->slides != first->slides) {
            --end;
        }
        text += scope.only(first->slides, textOf({first, end}, scope.within(first->slides)));
        first = end;
    }
    parts << text;
    parts.removeAll(QString());
    return cell.spanning.isEmpty() ? parts.join(' ') : cell.spanning + '{' + parts.join(' ') + '}';
}

QStringList OverlaidRows::lines(const OverlayScope& scope) const {
    QStringList lines;
    for (const Row& row : m_rows) {
        QString line;
        for (const Cell& cell : row.cells) {
            const bool isFirst = &cell == &row.cells.front();
            const QString command = isFirst ? row.command + scope.specificationOf(row.slides) + row.height : QString();
            const QString latex = latexOf(cell, command, scope.within(row.slides));
            line += QString(isFirst ? "" : "& ") + (latex.isEmpty() ? latex : latex + ' ');
        }
        lines << line + "\\\\";
    }
    return lines;
}

} // namespace derivo::widgets
