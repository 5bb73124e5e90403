// A table on one slide, for the `slidetable` of resources/slides/beamer/steps.tex.
#pragma once

#include "widgets/export/latex_text.h"
#include "widgets/slides/slide_parts.h"

namespace derivo::widgets {

struct BeamerCell {
    std::vector<LatexPiece> pieces{};
    /// The calls of \markrow and \markcell, without slides: \markcell{read}.
    QStringList marks{};
    /// If it covers several columns, \multicolumn and its first two arguments.
    QString spanning{};
};

struct BeamerRow {
    /// The same on each slide that has the row.
    QString key;
    /// \row, \headrow or \grouprow.
    QString command;
    /// [44], unless it has the usual one.
    QString height{};
    std::vector<BeamerCell> cells{};
};

struct BeamerTable {
    /// The options and the columns.
    QString arguments;
    std::vector<BeamerRow> rows;
};

/// One for each block that the part shows.
std::vector<BeamerTable> beamerTablesOf(const lessons::Table& table, const SlidePart& part,
                                        const TextRenderer& renderer);

} // namespace derivo::widgets
