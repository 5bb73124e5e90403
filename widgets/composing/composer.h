// The one composer of the window, the presentation and every deck: a pure function from sizes to boxes.
//
// It looks for the slicing of the area that gives all panes the largest common text. To make room it gives up, in this
// order: the extras, air and optional columns, the size of the text down to its least, and then the rest of `Loss`.
#pragma once

#include "core/lessons/model/lesson.h"
#include "widgets/composing/loss.h"
#include "widgets/composing/tiling.h"

namespace derivo::widgets {

/// The size of one form of a figure, in the figure's units and for a whole chapter.
struct Measurement {
    QSizeF size;
    Loss loss = Loss::None;
    /// Of a form that shows a part: it needs `size`, and can use up to this.
    QSizeF fullSize{};
    /// Whatever it leaves out, it shows all that a step marks.
    bool holdsMarks = true;

    [[nodiscard]] bool isPartial() const { return fullSize.isValid(); }
};

struct Claim {
    /// A `Current` pane is treated as a consulted one.
    lessons::PaneRole role = lessons::PaneRole::Main;
    /// Richest first. There is at least one.
    std::vector<Measurement> forms;
    /// Around the figure, and the least width with that. Neither grows with the text.
    QSizeF margins{0, 0};
    qreal leastWidth = 0;
    /// A diagram may be somewhat larger than the common text. All such panes share one scale.
    bool mayGrow = false;
    /// It is to be compared with the pane before, so the two stand together and look alike.
    bool isTwin = false;
    /// An extra that is worth having even where the text is less than comfortable.
    bool isWelcome = false;

    /// For a consulted pane, a part that holds the marks is no great loss.
    [[nodiscard]] Loss lossOf(std::size_t form) const;
    [[nodiscard]] QSizeF needs(QSizeF figure, qreal scale) const;
};

struct Room {
    QRectF area;
    qreal gap = 0;
    /// Scales of the text. Extras and optional columns are not given up to go beyond the comfortable one.
    qreal least = 1;
    qreal comfortable = 1;
    qreal most = 1;
};

struct Placement {
    std::size_t form = 0;
    qreal scale = 1;
};

struct Composition {
    Tiling tiling;
    /// For each claim; none for an extra that was left out.
    std::vector<std::optional<Placement>> placements;
    /// Of the common text. It is below the least only if not even the smallest forms fit.
    qreal scale = 1;
    /// What it takes without the spare room.
    QSizeF needed{0, 0};
};

/// The claims are in reading order, which is kept unless another gives clearly larger text.
Composition compose(const std::vector<Claim>& claims, const Room& room);

/// Gives each pair of twins the poorer form and the smaller scale of the two.
void matchTwins(const std::vector<Claim>& claims, Composition& composition);
/// The richest form that fits a box of this size, if any does.
std::optional<std::size_t> richestFitting(const Claim& claim, QSizeF box, qreal scale);

} // namespace derivo::widgets
