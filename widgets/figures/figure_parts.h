// What a figure shows and where, for the formats that draw it with shapes and tables of their own.
#pragma once

#include "widgets/painting/marks.h"

#include <array>

namespace derivo::widgets {

/// A table, or one of the blocks that it is folded into.
struct TableBlock {
    /// A row or a column. One that has `leftOut` stands for that many, from its id on.
    template <class Key> struct Line {
        Key id;
        qreal extent;
        std::size_t leftOut = 0;
        /// Of a column: how far its text may reach into the next.
        qreal overhang = 0;
    };

    QPointF origin;
    qreal padding = 0;
    /// Each is 0 if there is none.
    qreal titleWidth = 0;
    qreal groupHeight = 0;
    qreal headerHeight = 0;
    bool hasHeaderBelow = false;
    std::vector<Line<lessons::ColumnId>> columns{};
    std::vector<Line<lessons::RowId>> rows{};
};

/// A node of a tree, or a cell of a stack or a tape.
struct LabelledBox {
    QRectF box;
    Text label;
    Marking marking = Marking::None;
    lessons::Tone tone = lessons::Tone::Plain;
    /// An empty one on a tape stands for the cells that are left out.
    lessons::Forest::Shape shape = lessons::Forest::Shape::Box;
    qreal labelScale = 1;
    /// A second line.
    Text detail{};
    /// By its place in the same list.
    std::optional<std::size_t> parent{};
    /// No other box of the figure has it, and it stays from step to step.
    std::size_t number = 0;
    /// The parser has read this leaf.
    bool isMatched = false;
    /// Of the edge from its parent: whether the step made it, and the height from which it runs straight down.
    bool isBranchNew = false;
    qreal branchBend = 0;
    /// An aside hangs by a dashed line, and a tree under arrows is dotted.
    Qt::PenStyle branchStyle = Qt::SolidLine;
};

/// The notes beside the nodes of a tree, and the arrows over it.
struct Annotations {
    struct Note {
        lessons::Place place;
        QRectF box;
        Text text;
        Marking marking = Marking::None;
        lessons::Tone tone = lessons::Tone::Plain;
    };
    struct Arrow {
        lessons::EdgeId id;
        /// One cubic piece, which ends at the tip.
        std::array<QPointF, 4> curve;
        Marking marking = Marking::None;
        lessons::Tone tone = lessons::Tone::Plain;
    };

    std::vector<Note> notes{};
    std::vector<Arrow> arrows{};
};

/// What a figure shows besides its nodes, edges and cells.
struct Fittings {
    struct Note {
        Text text;
        QRectF box;
        /// Bold and centred.
        bool isHeading = false;
    };

    /// Of a map, the title of each region.
    std::vector<Note> notes{};
    /// What a stack stands on.
    QRectF base{};
    std::optional<QPointF> pin{};
    Annotations annotations{};
};

/// What stands in a table for the rows that are left out.
inline Text leftOutText(std::size_t count) {
    return Text::plural("… %n more", "… %n more", count);
}

} // namespace derivo::widgets
