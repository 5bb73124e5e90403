// What can be wrong with a picture, found from its geometry. Each function gives a line for each fault.
#pragma once
#include "tests/support/namespaces.h"
#include "tests/support/pictures/ink_recorder.h"
#include "widgets/figures/figure.h"

#include <QStringList>

namespace derivo::testing {

/// Text that leaves the area, lies on other text, or is smaller than `leastSize`.
QStringList textFaults(const std::vector<Inscription>& inscriptions, const QRectF& area, qreal leastSize = 0);
/// Those, text that is cut short although the pane is shown whole, and the faults of a graph.
QStringList figureFaults(const Figure& figure, const Pane& pane, bool isWhole);
/// Nodes on each other, edges through nodes, and labels that do not plainly belong to their edges.
QStringList graphFaults(const GraphGeometry& geometry, const Graph& graph);
/// Of a tree with notes: boxes on each other, and arrows or branches that run through a box or leave the area.
QStringList annotationFaults(const std::vector<LabelledBox>& nodes, const Annotations& annotations, const QRectF& area);

/// How many pairs of arrows cross.
std::size_t arrowCrossings(const Annotations& annotations);

/// The marks of the current step that are not within `visible`.
QStringList marksOutOfView(const Figure& figure, const Pane& pane, const QRectF& visible);

} // namespace derivo::testing
