// The rows that a table has on the slides of one frame, each written once.
#pragma once

#include "widgets/slides/beamer_table.h"
#include "widgets/slides/overlays.h"

#include <span>

namespace derivo::widgets {

class OverlaidRows {
public:
    void add(const std::vector<BeamerRow>& rows, std::size_t slide);
    /// One for each row.
    [[nodiscard]] QStringList lines(const OverlayScope& scope) const;

private:
    struct Piece : Overlaid {
        std::vector<Overlaid> emphases;
    };
    struct Cell {
        std::vector<Piece> pieces;
        std::vector<Overlaid> marks;
        QString spanning;
    };
    struct Row : Overlaid {
        QString command;
        QString height;
        std::vector<Cell> cells;
    };

    static void add(Cell& cell, const BeamerCell& shown, std::size_t slide, std::size_t lastSeen);
    [[nodiscard]] static QString markedTextOf(std::span<const Piece> pieces, const OverlayScope& scope);
    [[nodiscard]] static QString textOf(std::span<const Piece> pieces, const OverlayScope& scope);
    [[nodiscard]] static QString latexOf(const Cell& cell, const QString& rowCommand, const OverlayScope& scope);

    std::vector<Row> m_rows;
};

} // namespace derivo::widgets
