#include "widgets/composing/slicing.h"

#include <algorithm>
#include <bit>

namespace derivo::widgets {
namespace {

/// A bit for each piece.
using PieceSet = unsigned;

struct Outline {
    QSizeF size;
    /// Of a single piece, its form. Otherwise the pieces of the first half, and the outlines of the two halves.
    std::size_t form = 0;
    PieceSet firstSet = 0;
    std::size_t first = 0;
    std::size_t second = 0;
    Qt::Orientation orientation = Qt::Horizontal;
};

/// From narrow and tall to wide and flat.
using Staircase = std::vector<Outline>;

bool isUnbroken(PieceSet set) {
    return std::has_single_bit((set >> std::countr_zero(set)) + 1);
}

class Slicer {
public:
    Slicer(const std::vector<Piece>& pieces, QSizeF area, qreal gap, Order order)
        : m_pieces(pieces), m_area(area), m_gap(gap), m_stairs(PieceSet{1} << pieces.size()) {
        PieceSet tied = 0;
        for (std::size_t i = 1; i < pieces.size(); ++i) {
            tied |= pieces[i].isTied ? PieceSet{1} << i : 0;
        }
        for (PieceSet set = 1; set < m_stairs.size(); ++set) {
            if (std::has_single_bit(set)) {
                for (const auto& [size, form] : pieceOf(set).sizes) {
                    offer(set, {size, form});
                }
            } else if ((order == Order::Free || isUnbroken(set)) && (((set << 1) ^ set) & tied) == 0) {
                divide(set);
            }
            prune(m_stairs[set]);
        }
    }

    [[nodiscard]] std::optional<Slicing> best() const {
        const Staircase& whole = m_stairs.back();
        if (whole.empty()) {
            return std::nullopt;
        }
        const auto fill = [this](const Outline& outline) {
            return std::max(outline.size.width() / m_area.width(), outline.size.height() / m_area.height());
        };
        Slicing slicing{{{}, m_gap}, {}};
        std::vector<std::pair<PieceSet, Outline>> parts{
            {static_cast<PieceSet>(m_stairs.size() - 1), *std::ranges::min_element(whole, {}, fill)}};
        for (std::size_t next = 0; next < parts.size(); ++next) {
            const auto [set, outline] = parts[next];
            Tile tile{{{0, 0}, outline.size}, {}, outline.orientation, parts.size(), parts.size() + 1};
            if (std::has_single_bit(set)) {
                tile.claim = pieceOf(set).claim;
                slicing.forms.emplace_back(pieceOf(set).claim, outline.form);
            } else {
                parts.emplace_back(outline.firstSet, m_stairs[outline.firstSet][outline.first]);
                parts.emplace_back(set ^ outline.firstSet, m_stairs[set ^ outline.firstSet][outline.second]);
            }
            slicing.tiling.tiles.push_back(tile);
        }
        return slicing;
    }

private:
    [[nodiscard]] const Piece& pieceOf(PieceSet single) const {
        return m_pieces[static_cast<std::size_t>(std::countr_zero(single))];
    }

    void offer(PieceSet set, const Outline& outline) {
        if (outline.size.width() <= m_area.width() && outline.size.height() <= m_area.height()) {
            m_stairs[set].push_back(outline);
        }
    }

    /// The first half is the one with the earliest piece. A set that may not stand together has no outlines.
    void divide(PieceSet set) {
        const PieceSet earliest = PieceSet{1} << std::countr_zero(set);
        for (PieceSet first = (set - 1) & set; first > 0; first = (first - 1) & set) {
            if ((first & earliest) != 0) {
                putSideBySide(set, first);
                stack(set, first);
            }
        }
    }

    /// Only a flatter form of the taller half can make the pair flatter.
    void putSideBySide(PieceSet set, PieceSet first) {
        const Staircase& left = m_stairs[first];
        const Staircase& right = m_stairs[set ^ first];
        for (std::size_t i = 0, j = 0; i < left.size() && j < right.size();) {
            const QSizeF a = left[i].size;
            const QSizeF b = right[j].size;
            offer(set,
                  {{a.width() + m_gap + b.width(), std::max(a.height(), b.height())}, 0, first, i, j, Qt::Horizontal});
            ++(a.height() >= b.height() ? i : j);
        }
    }

    /// Likewise, only a narrower form of the wider half can make the pair narrower.
    void stack(PieceSet set, PieceSet first) {
        const Staircase& upper = m_stairs[first];
        const Staircase& lower = m_stairs[set ^ first];
        for (std::size_t i = upper.size(), j = lower.size(); i > 0 && j > 0;) {
            const QSizeF a = upper[i - 1].size;
            const QSizeF b = lower[j - 1].size;
            offer(set, {{std::max(a.width(), b.width()), a.height() + m_gap + b.height()},
                        0,
                        first,
                        i - 1,
                        j - 1,
                        Qt::Vertical});
            --(a.width() >= b.width() ? i : j);
        }
    }

    static void prune(Staircase& stairs) {
        std::ranges::stable_sort(
            stairs, {}, [](const Outline& outline) { return std::pair(outline.size.width(), outline.size.height()); });
        Staircase kept;
        for (const Outline& outline : stairs) {
            if (kept.empty() || outline.size.height() < kept.back().size.height()) {
                kept.push_back(outline);
            }
        }
        stairs = std::move(kept);
    }

    const std::vector<Piece>& m_pieces;
    QSizeF m_area;
    qreal m_gap;
    /// By set of pieces.
    std::vector<Staircase> m_stairs;
};

} // namespace

std::optional<Slicing> slice(const std::vector<Piece>& pieces, QSizeF area, qreal gap, Order order) {
    // Beyond this, trying every order would be felt.
    constexpr std::size_t mostFree = 7;
    return Slicer(pieces, area, gap, pieces.size() > mostFree ? Order::Kept : order).best();
}

} // namespace derivo::widgets
