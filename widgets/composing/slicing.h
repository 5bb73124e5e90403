// Finds a way to slice an area into rows and columns so that each piece gets one of the sizes that it offers.
//
// For each set of pieces it keeps the outlines that no other outline of that set beats in both width and height. Those
// of a set come from those of its two-part divisions, side by side or stacked (Stockmeyer, "Optimal orientations of
// cells in slicing floorplan designs", 1983). The time grows as 3 to the number of pieces, which is small.
#pragma once

#include "widgets/composing/tiling.h"

namespace derivo::widgets {

struct Piece {
    std::size_t claim;
    /// Each with the number of its form.
    std::vector<std::pair<QSizeF, std::size_t>> sizes;
    /// No cut may part it from the piece before, but for the one between just those two.
    bool isTied = false;
};

struct Slicing {
    /// Each box has the least size that its content needs, and no place yet.
    Tiling tiling;
    /// By claim.
    std::vector<std::pair<std::size_t, std::size_t>> forms;
};

/// With `Kept`, the pieces read from left to right and from top to bottom in the order given.
enum class Order : std::uint8_t { Kept, Free };

/// The one that leaves the widest margin, or none if none fits. There must be a piece.
std::optional<Slicing> slice(const std::vector<Piece>& pieces, QSizeF area, qreal gap, Order order);

} // namespace derivo::widgets
