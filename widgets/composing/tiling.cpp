#include "widgets/composing/tiling.h"

#include <algorithm>

namespace derivo::widgets {
namespace {

/// The part of `box` from `begin` to `end` along the orientation.
QRectF stripOf(const QRectF& box, Qt::Orientation orientation, qreal begin, qreal end) {
    return orientation == Qt::Horizontal ? QRectF(box.left() + begin, box.top(), end - begin, box.height())
                                         : QRectF(box.left(), box.top() + begin, box.width(), end - begin);
}

void cut(Tiling& tiling, const Tile& tile, qreal firstLength) {
    const qreal length = lengthOf(tile.box.size(), tile.orientation);
    tiling.tiles[tile.first].box = stripOf(tile.box, tile.orientation, 0, firstLength);
    tiling.tiles[tile.second].box = stripOf(tile.box, tile.orientation, firstLength + tiling.gap, length);
}

/// Cuts each tile from `from` on anew, in the proportion that its halves have.
void recut(Tiling& tiling, const std::vector<Tile>& before, std::size_t from) {
    for (std::size_t i = from; i < before.size(); ++i) {
        if (const Tile& tile = tiling.tiles[i]; !tile.claim) {
            const qreal first = lengthOf(before[tile.first].box.size(), tile.orientation);
            const qreal both = first + lengthOf(before[tile.second].box.size(), tile.orientation);
            cut(tiling, tile,
                (lengthOf(tile.box.size(), tile.orientation) - tiling.gap) * (both > 0 ? first / both : 0.5));
        }
    }
}

} // namespace

QRectF Tiling::boxOf(std::size_t claim) const {
    const auto found = std::ranges::find(tiles, claim, &Tile::claim);
    return found == tiles.end() ? QRectF() : found->box;
}

QRectF Tiling::dividerOf(std::size_t tile) const {
    const Tile& whole = tiles[tile];
    const qreal begin = lengthOf(tiles[whole.first].box.size(), whole.orientation);
    return stripOf(whole.box, whole.orientation, begin, begin + gap);
}

void Tiling::divide(std::size_t tile, qreal firstLength) {
    const std::vector<Tile> before = tiles;
    cut(*this, tiles[tile], firstLength);
    recut(*this, before, tile + 1);
}

void Tiling::stretchTo(const QRectF& area) {
    if (!tiles.empty()) {
        const std::vector<Tile> before = tiles;
        tiles.front().box = area;
        recut(*this, before, 0);
    }
}

} // namespace derivo::widgets
