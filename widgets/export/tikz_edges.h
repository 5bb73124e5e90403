// The path of an edge in TikZ: the simplest one that starts and ends at its nodes and follows the figure's curve.
#pragma once

#include "widgets/diagram/graph_geometry.h"

#include <QString>

namespace derivo::widgets {

struct TikzEnd {
    /// A named place on a node's outline, such as the end of an item.
    struct Port {
        QString coordinate;
        QPointF point;
    };

    QString name;
    QRectF box;
    bool isRound = true;
    std::vector<Port> ports{};
};

struct TikzEdge {
    TikzEnd from;
    TikzEnd to;
    GraphGeometry::Edge shape;
    /// The LaTeX of each line of its label.
    QStringList label;
    bool hasArrow = true;
};

struct TikzPath {
    /// What the path needs besides its style, after a comma.
    QString options;
    QString path;
};

/// The label is a node on the path, so both follow when a state is moved.
TikzPath tikzPathOf(const TikzEdge& edge);

} // namespace derivo::widgets
