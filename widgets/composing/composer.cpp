#include "widgets/composing/composer.h"

#include "widgets/composing/slicing.h"

#include <numeric>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// Another order of the panes must gain this much.
constexpr qreal gainToReorder = 1.15;
/// This much of the size is given up to keep something richer.
constexpr qreal tolerance = 0.96;
constexpr qreal mostGrowth = 1.3;
/// Of the area's width and height, for the part of a pane that is only consulted.
constexpr qreal excerptShare = 0.45;

/// The largest value for which `holds` does, given that it does for `low` and stops doing so once.
qreal largestWhere(qreal low, qreal high, const auto& holds) {
    constexpr int halvings = 6;
    if (high <= low || holds(high)) {
        return std::max(low, high);
    }
    for (int i = 0; i < halvings; ++i) {
        const qreal middle = (low + high) / 2;
        (holds(middle) ? low : high) = middle;
    }
    return low;
}

int urgencyOf(PaneRole role) {
    return role == PaneRole::Current ? 3 : static_cast<int>(role);
}

/// What a claim is allowed so far. Invariant: the panes fit at the current scale within their allowances.
struct Allowance {
    bool isShown = true;
    Loss worst = Loss::Cropped;
    /// What a partial form must get at least, as far as it can use it.
    QSizeF window{0, 0};
};

class Composer {
public:
    Composer(const std::vector<Claim>& claims, const Room& room)
        : m_claims(claims), m_room(room), m_allowances(claims.size()), m_byUrgency(claims.size()), m_scale(room.least) {
        std::iota(m_byUrgency.begin(), m_byUrgency.end(), 0);
        std::ranges::stable_sort(m_byUrgency, {}, [&](std::size_t i) { return urgencyOf(claims[i].role); });
        for (const std::size_t i : m_byUrgency) {
            m_allowances[i].isShown = claims[i].role != PaneRole::Extra || i == m_byUrgency.front();
        }
    }

    Composition run() {
        constexpr qreal widening = 1.1;
        const QRectF area = m_room.area;
        qreal squeeze = 1;
        // If not even the smallest forms fit, compose for a larger area and shrink the result.
        for (; !fits(m_scale); squeeze *= widening) {
            m_room.area.setSize(m_room.area.size() * widening);
        }
        winBack({Loss::Cropped, Loss::Rows, Loss::Names, Loss::Kernels, Loss::Folded, Loss::Excerpt, Loss::Simplified});
        chooseOrderAndScale();
        widenWindows(Loss::Rows, Loss::Cropped, 1);
        winBack({Loss::Optional, Loss::Shape});
        widenWindows(Loss::Excerpt, Loss::Folded, excerptShare);
        winBack({Loss::Air});
        addExtras();
        m_scale = worstLoss() >= Loss::Rows ? m_scale : largestScale(m_room.most);
        Composition result = placed(sliced(m_scale).value_or(Slicing()));
        result.tiling.stretchTo(area);
        result.scale /= squeeze;
        for (std::optional<Placement>& placement : result.placements) {
            if (placement) {
                placement->scale /= squeeze;
            }
        }
        return result;
    }

private:
    [[nodiscard]] QSizeF sizeOf(std::size_t claim, const Measurement& form) const {
        return form.isPartial() ? form.size.expandedTo(m_allowances[claim].window.boundedTo(form.fullSize)) : form.size;
    }

    [[nodiscard]] std::optional<Slicing> sliced(qreal scale) const {
        std::vector<Piece> pieces;
        for (std::size_t i = 0; i < m_claims.size(); ++i) {
            const Claim& claim = m_claims[i];
            if (!m_allowances[i].isShown) {
                continue;
            }
            Piece& piece = pieces.emplace_back(Piece{i, {}, claim.isTwin});
            for (std::size_t form = 0; form < claim.forms.size(); ++form) {
                if (claim.lossOf(form) <= m_allowances[i].worst) {
                    piece.sizes.emplace_back(claim.needs(sizeOf(i, claim.forms[form]), scale), form);
                }
            }
        }
        return slice(pieces, m_room.area.size(), m_room.gap, m_order);
    }

    [[nodiscard]] bool fits(qreal scale) const { return sliced(scale).has_value(); }

    [[nodiscard]] qreal largestScale(qreal most) const {
        return largestWhere(m_scale, most, [&](qreal scale) { return fits(scale); });
    }

    [[nodiscard]] Loss worstLoss() const {
        Loss worst = Loss::None;
        for (const Allowance& allowance : m_allowances) {
            worst = allowance.isShown ? std::max(worst, allowance.worst) : worst;
        }
        return worst;
    }

    /// Keeps the change only if all still fits.
    void attempt(std::size_t claim, const Allowance& wanted) {
        const Allowance before = std::exchange(m_allowances[claim], wanted);
        if (!fits(m_scale)) {
            m_allowances[claim] = before;
        }
    }

    /// Forbids each of these losses, worst first, to each pane that can do without it.
    void winBack(std::initializer_list<Loss> losses) {
        for (const Loss loss : losses) {
            const auto milder = static_cast<Loss>(static_cast<int>(loss) - 1);
            for (const std::size_t i : m_byUrgency) {
                const Claim& claim = m_claims[i];
                if (!m_allowances[i].isShown || m_allowances[i].worst != loss) {
                    continue;
                }
                bool hasSuchForm = false;
                for (std::size_t form = 0; form < claim.forms.size(); ++form) {
                    hasSuchForm = hasSuchForm || claim.lossOf(form) == loss;
                }
                if (hasSuchForm) {
                    attempt(i, {.isShown = true, .worst = milder});
                } else {
                    m_allowances[i].worst = milder;
                }
            }
        }
    }

    void chooseOrderAndScale() {
        // While rows are missing, any spare room is for them.
        const qreal most = worstLoss() >= Loss::Rows ? m_scale : m_room.most;
        const qreal free = largestScale(most);
        m_order = Order::Kept;
        const qreal kept = fits(m_scale) ? largestScale(most) : 0;
        m_order =
            kept * gainToReorder >= std::min(free, m_room.comfortable * gainToReorder) ? Order::Kept : Order::Free;
        m_scale = std::max(m_scale, std::min(m_room.comfortable, (m_order == Order::Kept ? kept : free) * tolerance));
    }

    /// The panes that are left with such a loss get as much as can be had, all alike so that none starves.
    void widenWindows(Loss mildest, Loss worst, qreal mostShare) {
        const auto grant = [&](qreal share) {
            bool hasAny = false;
            for (Allowance& allowance : m_allowances) {
                if (allowance.isShown && allowance.worst >= mildest && allowance.worst <= worst) {
                    allowance.window = m_room.area.size() / m_scale * share;
                    hasAny = true;
                }
            }
            return !hasAny || fits(m_scale);
        };
        grant(largestWhere(0, mostShare, grant));
    }

    void addExtras() {
        for (const std::size_t i : m_byUrgency) {
            if (!m_allowances[i].isShown && (m_claims[i].isWelcome || m_scale >= m_room.comfortable * tolerance)) {
                attempt(i, {.isShown = true, .worst = Loss::Simplified});
            }
        }
    }

    /// For each tile, what it would take with every partial form whole.
    [[nodiscard]] std::vector<QSizeF> appetitesOf(const Composition& result) const {
        const std::vector<Tile>& tiles = result.tiling.tiles;
        std::vector<QSizeF> sizes(tiles.size());
        for (std::size_t i = tiles.size(); i-- > 0;) {
            const Tile& tile = tiles[i];
            if (const std::optional<std::size_t> claim = tile.claim) {
                const Measurement& form = m_claims[*claim].forms[result.placements[*claim].value_or(Placement()).form];
                sizes[i] = m_claims[*claim].needs(form.size.expandedTo(form.fullSize), m_scale);
                continue;
            }
            const QSizeF both = sizes[tile.first] + sizes[tile.second] + QSizeF(m_room.gap, m_room.gap);
            sizes[i] = sizes[tile.first].expandedTo(sizes[tile.second]);
            tile.orientation == Qt::Horizontal ? sizes[i].setWidth(both.width()) : sizes[i].setHeight(both.height());
        }
        return sizes;
    }

    /// Spare room goes to what shows only a part, and the rest to both halves by their size.
    void spread(Composition& result) const {
        const std::vector<QSizeF> appetites = appetitesOf(result);
        const std::vector<Tile> needs = result.tiling.tiles;
        result.tiling.tiles.front().box = m_room.area;
        for (std::size_t i = 0; i < needs.size(); ++i) {
            if (const Tile& tile = needs[i]; !tile.claim) {
                const auto along = [&](QSizeF size) { return lengthOf(size, tile.orientation); };
                const qreal first = along(needs[tile.first].box.size());
                const qreal second = along(needs[tile.second].box.size());
                const qreal spare = along(result.tiling.tiles[i].box.size()) - along(tile.box.size());
                const qreal firstWants = std::min(along(appetites[tile.first]) - first, spare);
                const qreal wanted = firstWants + std::min(along(appetites[tile.second]) - second, spare);
                const qreal granted = std::min(spare, wanted);
                result.tiling.divide(i, first + (wanted > 0 ? granted * firstWants / wanted : 0) +
                                            ((spare - granted) * first / std::max(first + second, 1.0)));
            }
        }
    }

    [[nodiscard]] Composition placed(const Slicing& slicing) const {
        Composition result{slicing.tiling, std::vector<std::optional<Placement>>(m_claims.size()), m_scale,
                           slicing.tiling.tiles.front().box.size()};
        for (const auto& [claim, form] : slicing.forms) {
            result.placements[claim] = {form, m_scale};
        }
        spread(result);
        enrich(result);
        growDiagrams(result);
        return result;
    }

    /// The slicer took the smallest forms, but their boxes may hold better ones.
    void enrich(Composition& result) const {
        for (std::size_t i = 0; i < m_claims.size(); ++i) {
            if (std::optional<Placement>& own = result.placements[i]) {
                own->form = richestFitting(m_claims[i], result.tiling.boxOf(i).size(), m_scale).value_or(own->form);
            }
        }
        matchTwins(m_claims, result);
    }

    void growDiagrams(Composition& result) const {
        qreal grown = std::min(m_room.most, m_scale * mostGrowth);
        for (std::size_t i = 0; i < m_claims.size(); ++i) {
            if (const std::optional<Placement>& own = result.placements[i]; own && m_claims[i].mayGrow) {
                const Measurement& form = m_claims[i].forms[own->form];
                const QSizeF size = form.size.expandedTo(form.fullSize).expandedTo({1, 1});
                const QSizeF room = result.tiling.boxOf(i).size() - m_claims[i].margins;
                grown = std::min({grown, room.width() / size.width(), room.height() / size.height()});
            }
        }
        for (std::size_t i = 0; i < m_claims.size(); ++i) {
            if (std::optional<Placement>& own = result.placements[i]; own && m_claims[i].mayGrow) {
                own->scale = std::max(m_scale, grown);
            }
        }
    }

    const std::vector<Claim>& m_claims;
    Room m_room;
    std::vector<Allowance> m_allowances;
    std::vector<std::size_t> m_byUrgency;
    qreal m_scale;
    Order m_order = Order::Free;
};

} // namespace

Loss Claim::lossOf(std::size_t form) const {
    const bool needNotBeWhole = role == PaneRole::Consulted || role == PaneRole::Current;
    const Loss loss = forms[form].loss;
    if (!needNotBeWhole || !forms[form].holdsMarks) {
        return loss;
    }
    return loss == Loss::Cropped ? Loss::Folded : std::min(loss, Loss::Excerpt);
}

QSizeF Claim::needs(QSizeF figure, qreal scale) const {
    return ((figure * scale) + margins).expandedTo({leastWidth, 0});
}

Composition compose(const std::vector<Claim>& claims, const Room& room) {
    Room usable = room;
    usable.area.setSize(room.area.size().expandedTo({1, 1}));
    return claims.empty() ? Composition() : Composer(claims, usable).run();
}

void matchTwins(const std::vector<Claim>& claims, Composition& composition) {
    for (std::size_t i = 1; i < claims.size(); ++i) {
        std::optional<Placement>& first = composition.placements[i - 1];
        std::optional<Placement>& second = composition.placements[i];
        if (claims[i].isTwin && first && second && claims[i].forms.size() == claims[i - 1].forms.size()) {
            first->form = second->form = std::max(first->form, second->form);
            first->scale = second->scale = std::min(first->scale, second->scale);
        }
    }
}

std::optional<std::size_t> richestFitting(const Claim& claim, QSizeF box, qreal scale) {
    constexpr qreal rounding = 0.01;
    std::optional<std::size_t> richest;
    for (std::size_t form = 0; form < claim.forms.size(); ++form) {
        const QSizeF needed = claim.needs(claim.forms[form].size, scale);
        if (needed.width() <= box.width() + rounding && needed.height() <= box.height() + rounding &&
            (!richest || claim.lossOf(form) < claim.lossOf(*richest))) {
            richest = form;
        }
    }
    return richest;
}

} // namespace derivo::widgets
