// An area cut in two again and again, until each piece holds one pane.
#pragma once

#include <QRectF>

#include <optional>
#include <vector>

namespace derivo::widgets {

struct Tile {
    QRectF box{};
    /// Of a piece that is not cut: what it holds, by its place among the claims.
    std::optional<std::size_t> claim{};
    /// Of one that is: its two halves, side by side or one above the other.
    Qt::Orientation orientation = Qt::Horizontal;
    std::size_t first = 0;
    std::size_t second = 0;
};

struct Tiling {
    /// The whole area first, and each tile before its halves.
    std::vector<Tile> tiles;
    qreal gap = 0;

    /// Null if the claim has no tile.
    [[nodiscard]] QRectF boxOf(std::size_t claim) const;
    /// The strip between the halves of a tile.
    [[nodiscard]] QRectF dividerOf(std::size_t tile) const;

    /// Gives the first half that length. The tiles within both halves keep their proportions.
    void divide(std::size_t tile, qreal firstLength);
    /// All tiles keep their proportions.
    void stretchTo(const QRectF& area);
};

inline qreal lengthOf(QSizeF size, Qt::Orientation orientation) {
    return orientation == Qt::Horizontal ? size.width() : size.height();
}

} // namespace derivo::widgets
