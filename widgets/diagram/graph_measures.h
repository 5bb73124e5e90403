// What the nodes and edges of a graph hold in one of its forms, and how large that is.
#pragma once

#include "widgets/diagram/graph_geometry.h"
#include "widgets/painting/scribe.h"

namespace derivo {

/// Up to this, an item automaton is laid out whole.
inline constexpr std::size_t mostNodesInTree = 600;

/// Its nodes have no lines.
bool isRound(const Graph& graph);
/// Otherwise only the neighbourhood of one node is ever shown.
bool canBeDrawnWhole(const Graph& graph);

class GraphMeasures {
public:
    static constexpr qreal headerHeight = 21;
    static constexpr qreal lineHeight = 20.5;
    static constexpr qreal padding = 5;
    static constexpr std::size_t mostLines = 30;

    /// Which edges are drawn. The others are tags.
    enum class Edges : std::uint8_t { All, Tree, None };
    /// A skeleton has the names without the tags.
    enum class Detail : std::uint8_t { Full, Kernels, Names, Skeleton };
    struct Look {
        Edges edges = Edges::All;
        Detail detail = Detail::Full;
        /// What only comes after this step gets no room.
        StepId lastStep{};
    };

    GraphMeasures(const Graph& graph, const Scribe& scribe, Look look);

    [[nodiscard]] const Graph& graph() const { return m_graph; }
    [[nodiscard]] const Scribe& scribe() const { return m_scribe; }
    [[nodiscard]] bool isSkeleton() const { return m_look.detail == Detail::Skeleton; }
    [[nodiscard]] bool hasTags() const { return m_firstTag.isValid(); }
    [[nodiscard]] EdgeId firstTag() const { return m_firstTag; }

    /// With room for everything that it holds until the last step, up to `lines`.
    [[nodiscard]] GraphSizes::Node measure(NodeId id, std::size_t lines = mostLines) const;
    [[nodiscard]] GraphSizes::Edge measure(EdgeId id) const;
    /// All nodes, and the edges that are drawn.
    [[nodiscard]] GraphSizes measureAll() const;

    /// The lines that this form has, and how many of them a box shows. If it is not all, the last says so.
    [[nodiscard]] std::size_t lineCount(NodeId id) const;
    [[nodiscard]] std::size_t linesIn(NodeId id, const QRectF& box) const;
    static QRectF lineBox(const QRectF& node, std::size_t line);
    /// Those of the node's transitions that are not drawn.
    [[nodiscard]] std::map<EdgeId, GraphGeometry::Tag> tagsOf(NodeId id, const QRectF& box, StepId step) const;

private:
    /// A tag without a line to stand beside has the edge's label with it, and goes into rows below the lines.
    struct LooseTag {
        EdgeId edge;
        std::size_t row;
        qreal left;
    };
    struct Tagged {
        std::map<std::size_t, std::vector<EdgeId>> byLine;
        std::vector<LooseTag> loose;
        qreal looseWidth = 0;
    };

    void assignTags();
    void addLooseTag(Tagged& tagged, EdgeId id) const;
    [[nodiscard]] std::optional<std::size_t> shownLineOf(const Graph::Edge& edge) const;
    [[nodiscard]] qreal widestOf(const Timeline<Text>& text, bool isBold) const;
    [[nodiscard]] qreal tagWidth(EdgeId id) const;
    [[nodiscard]] qreal tagRoom(const std::vector<EdgeId>& edges) const;
    [[nodiscard]] qreal diameterFor(const Graph::Node& node) const;

    const Graph& m_graph;
    const Scribe& m_scribe;
    Look m_look;
    /// Of all round nodes whose names allow it.
    qreal m_diameter = 0;
    std::vector<EdgeId> m_treeEdges;
    EdgeId m_firstTag;
    std::map<NodeId, Tagged> m_tagged;
    IdVector<NodeId, qreal> m_titleWidths;
};

} // namespace derivo
