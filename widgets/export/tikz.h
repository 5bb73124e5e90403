// Diagrams as TikZ that someone can go on editing: a few styles, named nodes, and edges that are attached to them.
#pragma once

#include "widgets/figures/figure.h"

namespace derivo::widgets {

/// Text of 10 points then has the size that it has in a figure.
inline constexpr qreal pointsPerUnit = 0.6;

/// One node or edge. Its marks are kept apart, so that the steps of a chapter can share the rest.
struct TikzStatement {
    /// Unique in the picture, and the same at every step.
    QString key;
    /// The command and its lasting options, with the bracket left open.
    QString opening;
    /// The styles that come and go, in the order in which they apply.
    QStringList marks;
    /// From the closing bracket to the semicolon.
    QString rest;

    [[nodiscard]] QString whole() const { return (QStringList(opening) + marks).join(", ") + rest; }
};

struct TikzPicture {
    /// For the scope around it. May be empty.
    QString options{};
    /// The point of the figure that is (0,0) here. A stack counts from its base, which stays put while it grows.
    QPointF origin{};
    /// A node comes before whatever is attached to it.
    std::vector<TikzStatement> statements{};
};

/// (x,y) in whole units of a figure, with y downwards, as the style `derivo` reads it.
QString tikzPoint(QPointF point);
/// The libraries and styles that this LaTeX uses, for its preamble. They name the colours that it has to define.
QString tikzStyles(const QString& body);
/// What the figure of anything but a table shows, at the figure's places.
TikzPicture tikzPictureOf(const lessons::Pane& pane, const Figure& figure, const TextRenderer& renderer);

} // namespace derivo::widgets
