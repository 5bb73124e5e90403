#include "widgets/diagram/graph_measures.h"

#include "widgets/diagram/arrangement.h"

#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal labelHeight = 20;
constexpr qreal widestLine = 520;
constexpr qreal bottomPadding = 3;
constexpr qreal largestCircle = 64;
constexpr qreal tagGap = 6;

bool ever(const Timeline<bool>& timeline) {
    return std::ranges::any_of(timeline.versions(), &Timeline<bool>::Version::value);
}

Text tagSign() {
    return Text::sign("▸");
}

} // namespace

bool isRound(const Graph& graph) {
    return graph.nodes.empty() || graph.nodes[NodeId(0)].lines.empty();
}

bool isShownAsDrawn(const Graph& graph) {
    return Arrangement::suits(graph.nodes.size(), graph.edges.size()) && graph.isDrawnByHand();
}

bool canBeArranged(const Graph& graph) {
    return graph.drawing && Arrangement::suits(graph.nodes.size(), graph.edges.size()) && canBeDrawnWhole(graph);
}

bool canBeDrawnWhole(const Graph& graph) {
    const bool isPlaced = isShownAsDrawn(graph) || (!graph.nodes.empty() && graph.nodes[NodeId(0)].position);
    const bool needsGraphviz = isRound(graph) ? !isPlaced : graph.edgeStyle == Graph::EdgeStyle::All;
    return needsGraphviz ? GraphSizes::fitsGraphviz(graph.nodes.size(), graph.edges.size())
                         : graph.nodes.size() <= mostNodesInTree;
}

GraphMeasures::GraphMeasures(const Graph& graph, const TextRenderer& renderer, Look look)
    : m_graph(graph), m_renderer(renderer), m_look(look) {
    if (look.edges != Edges::All) {
        assignTags();
    }
    if (isRound(graph) && canBeDrawnWhole(graph)) {
        for (const Graph::Node& node : graph.nodes) {
            const qreal diameter = diameterFor(node);
            m_diameter = diameter <= largestCircle ? std::max(m_diameter, diameter) : m_diameter;
        }
    }
}

void GraphMeasures::assignTags() {
    for (const Graph::Node& node : m_graph.nodes) {
        m_titleWidths.add(widestOf(node.title, Weight::Normal));
    }
    IdVector<NodeId, bool> isReached(m_graph.nodes.size(), false);
    for (const EdgeId id : m_graph.edges.ids()) {
        const Graph::Edge& edge = m_graph.edges[id];
        if (edge.lifetime.from > m_look.lastStep) {
            break;
        }
        // Nodes are numbered as they are found, so these edges can form no cycle.
        if (m_look.edges == Edges::Tree && edge.from < edge.to && !isReached[edge.to]) {
            isReached[edge.to] = true;
            m_treeEdges.push_back(id);
            continue;
        }
        m_firstTag = std::min(m_firstTag, id);
        if (const std::optional<std::size_t> line = shownLineOf(edge)) {
            m_tagged[edge.from].byLine[*line].push_back(id);
        } else if (!isSkeleton()) {
            addLooseTag(m_tagged[edge.from], id);
        }
    }
}

void GraphMeasures::addLooseTag(Tagged& tagged, EdgeId id) const {
    // A node with many of them may be wider, so that it is not taller than a screen.
    const qreal rowWidth = m_graph.nodes.size() > 100 ? widestLine : 130;
    const auto widthOf = [this](EdgeId edge) {
        return widestOf(m_graph.edges[edge].label, Weight::Normal) + tagWidth(edge);
    };
    LooseTag tag{id, 0, 0};
    if (!tagged.loose.empty()) {
        const LooseTag& last = tagged.loose.back();
        tag = {id, last.row, last.left + widthOf(last.edge) + tagGap};
        tag = tag.left + widthOf(id) > rowWidth ? LooseTag{id, last.row + 1, 0} : tag;
    }
    tagged.looseWidth = std::max(tagged.looseWidth, tag.left + widthOf(id));
    tagged.loose.push_back(tag);
}

std::optional<std::size_t> GraphMeasures::shownLineOf(const Graph::Edge& edge) const {
    const std::size_t count = lineCount(edge.from);
    return edge.line < (count > mostLines ? mostLines - 1 : count) ? edge.line : std::nullopt;
}

qreal GraphMeasures::widestOf(const Timeline<Text>& text, Weight weight) const {
    qreal width = 0;
    for (const auto& version : text.versions()) {
        width = version.from <= m_look.lastStep ? std::max(width, m_renderer.widthOf(version.value, weight)) : width;
    }
    return std::min(std::ceil(width), widestLine);
}

qreal GraphMeasures::tagWidth(EdgeId id) const {
    constexpr qreal signWidth = 9;
    return signWidth + m_titleWidths[m_graph.edges[id].to] + tagGap;
}

/// While states are being merged, a line may have several tags at once.
qreal GraphMeasures::tagRoom(const std::vector<EdgeId>& edges) const {
    qreal most = 0;
    for (const EdgeId newest : edges) {
        qreal together = 0;
        for (const EdgeId id : edges) {
            together += m_graph.edges[id].lifetime.covers(m_graph.edges[newest].lifetime.from) ? tagWidth(id) : 0;
        }
        most = std::max(most, together);
    }
    return most;
}

qreal GraphMeasures::diameterFor(const Graph::Node& node) const {
    constexpr qreal smallestCircle = 34;
    return std::max(smallestCircle, widestOf(node.title, Weight::Bold) + (ever(node.isAccepting) ? 15 : 11));
}

std::size_t GraphMeasures::lineCount(NodeId id) const {
    const std::vector<Graph::Line>& lines = m_graph.nodes[id].lines;
    if (m_look.detail == Detail::Kernels) {
        return static_cast<std::size_t>(std::ranges::find_if(lines, &Graph::Line::isDerived) - lines.begin());
    }
    return m_look.detail == Detail::Full ? lines.size() : 0;
}

std::size_t GraphMeasures::linesIn(NodeId id, const QRectF& box) const {
    return std::min(
        {lineCount(id), mostLines, static_cast<std::size_t>(std::max(0.0, box.height() - headerHeight) / lineHeight)});
}

GraphSizes::Node GraphMeasures::measure(NodeId id, std::size_t lines) const {
    const Graph::Node& node = m_graph.nodes[id];
    GraphSizes::Node result{{}, node.lines.empty(), node.isStart.at(StepId()), ever(node.isStart)};
    if (result.isRound) {
        const qreal diameter = std::max(diameterFor(node), m_diameter);
        result.size = {diameter, diameter <= largestCircle ? diameter : std::max(m_diameter, 42.0)};
        return result;
    }
    const Tagged none;
    const Tagged& tagged = m_tagged.contains(id) ? m_tagged.at(id) : none;
    qreal width = std::max(widestOf(node.title, Weight::Bold) + (node.family.at(m_look.lastStep) > 0 ? 44 : 0),
                           tagged.looseWidth);
    const std::size_t shown = std::min(lineCount(id), lines);
    for (std::size_t i = 0; i < shown; ++i) {
        const auto tags = tagged.byLine.find(i);
        width = std::max(width, widestOf(node.lines[i].text, Weight::Normal) +
                                    (tags == tagged.byLine.end() ? 0 : tagRoom(tags->second) + 2));
    }
    const std::size_t rows = shown + (tagged.loose.empty() ? 0 : tagged.loose.back().row + 1);
    result.size = {std::max(width, 24.0) + (2 * padding),
                   headerHeight + (lineHeight * static_cast<qreal>(rows)) + (rows > 0 ? bottomPadding : 0)};
    return result;
}

GraphSizes::Edge GraphMeasures::measure(EdgeId id) const {
    const Graph::Edge& edge = m_graph.edges[id];
    qreal width = widestOf(edge.label, Weight::Normal);
    for (const Text& line : edge.moreLabels) {
        width = std::max(width, std::min(m_renderer.widthOf(line), widestLine));
    }
    const std::optional<std::size_t> line = shownLineOf(edge);
    const qreal row = m_graph.nodes[edge.from].position.value_or(Graph::Position()).row;
    return {edge.from,
            edge.to,
            {width + 6, labelHeight * static_cast<qreal>(edge.moreLabels.size() + 1)},
            line ? std::optional(lineBox({}, *line).center().y()) : std::nullopt,
            edge.archRow.value_or(row) - row};
}

GraphSizes GraphMeasures::measureAll() const {
    GraphSizes sizes;
    for (const NodeId id : m_graph.nodes.ids()) {
        sizes.nodes[id] = measure(id);
    }
    const auto add = [&](EdgeId id) {
        if (m_graph.edges[id].lifetime.from <= m_look.lastStep) {
            sizes.edges[id] = measure(id);
        }
    };
    if (m_look.edges != Edges::All) {
        for (const EdgeId edge : m_treeEdges) {
            add(edge);
        }
    } else {
        for (const EdgeId edge : m_graph.edges.ids()) {
            add(edge);
        }
    }
    return sizes;
}

QRectF GraphMeasures::lineBox(const QRectF& node, std::size_t line) {
    return {node.left(), node.top() + headerHeight + 1 + (lineHeight * static_cast<qreal>(line)), node.width(),
            lineHeight};
}

std::map<EdgeId, GraphGeometry::Tag> GraphMeasures::tagsOf(NodeId id, const QRectF& box, StepId step) const {
    std::map<EdgeId, GraphGeometry::Tag> tags;
    const auto tagged = m_tagged.find(id);
    if (tagged == m_tagged.end()) {
        return tags;
    }
    const auto add = [&](EdgeId edge, const Text& label, const QRectF& line) -> QRectF& {
        const Text text = Text::join({label, tagSign(), m_graph.nodes[m_graph.edges[edge].to].title.at(step)});
        return (tags[edge] = {text, {line.topLeft(), QSizeF(m_renderer.widthOf(text) + tagGap, lineHeight)}}).box;
    };
    for (const auto& [line, edges] : tagged->second.byLine) {
        qreal right = box.right() - 2;
        for (const EdgeId edge : edges) {
            if (m_graph.edges[edge].lifetime.covers(step)) {
                QRectF& own = add(edge, {}, lineBox(box, line));
                own.moveRight(std::exchange(right, right - own.width()));
            }
        }
    }
    for (const LooseTag& tag : tagged->second.loose) {
        if (m_graph.edges[tag.edge].lifetime.covers(step)) {
            add(tag.edge, m_graph.edges[tag.edge].label.at(step),
                lineBox(box, linesIn(id, box) + tag.row).translated(tag.left + 2, 0));
        }
    }
    return tags;
}

} // namespace derivo::widgets
