// What the nodes and edges of a graph hold in one of its forms, and how large that is.
#pragma once

#include "widgets/diagram/graph_geometry.h"
#include "widgets/painting/text_renderer.h"

namespace derivo::widgets {

/// Up to this, an item automaton is laid out whole.
inline constexpr std::size_t mostNodesInTree = 600;

/// Its nodes have no lines.
bool isRound(const lessons::Graph& graph);
/// Otherwise only the neighbourhood of one node is ever shown.
bool canBeDrawnWhole(const lessons::Graph& graph);
/// The user has placed states, and they are not too many to be shown so.
bool isShownAsDrawn(const lessons::Graph& graph);
/// Its states can be dragged.
bool canBeArranged(const lessons::Graph& graph);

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
        lessons::StepId lastStep{};
    };

    GraphMeasures(const lessons::Graph& graph, const TextRenderer& renderer, Look look);

    [[nodiscard]] const lessons::Graph& graph() const { return m_graph; }
    [[nodiscard]] const TextRenderer& renderer() const { return m_renderer; }
    [[nodiscard]] bool isSkeleton() const { return m_look.detail == Detail::Skeleton; }
    [[nodiscard]] bool hasTags() const { return m_firstTag.isValid(); }
    [[nodiscard]] lessons::EdgeId firstTag() const { return m_firstTag; }

    /// With room for everything that it holds until the last step, up to `lines`.
    [[nodiscard]] GraphSizes::Node measure(lessons::NodeId id, std::size_t lines = mostLines) const;
    [[nodiscard]] GraphSizes::Edge measure(lessons::EdgeId id) const;
    /// All nodes, and the edges that are drawn.
    [[nodiscard]] GraphSizes measureAll() const;

    /// The lines that this form has, and how many of them a box shows. If it is not all, the last says so.
    [[nodiscard]] std::size_t lineCount(lessons::NodeId id) const;
    [[nodiscard]] std::size_t linesIn(lessons::NodeId id, const QRectF& box) const;
    static QRectF lineBox(const QRectF& node, std::size_t line);
    /// Those of the node's transitions that are not drawn.
    [[nodiscard]] std::map<lessons::EdgeId, GraphGeometry::Tag> tagsOf(lessons::NodeId id, const QRectF& box,
                                                                       lessons::StepId step) const;

private:
    /// A tag without a line to stand beside has the edge's label with it, and goes into rows below the lines.
    struct LooseTag {
        lessons::EdgeId edge;
        std::size_t row;
        qreal left;
    };
    struct Tagged {
        std::map<std::size_t, std::vector<lessons::EdgeId>> byLine;
        std::vector<LooseTag> loose;
        qreal looseWidth = 0;
    };

    void assignTags();
    void addLooseTag(Tagged& tagged, lessons::EdgeId id) const;
    [[nodiscard]] std::optional<std::size_t> shownLineOf(const lessons::Graph::Edge& edge) const;
    [[nodiscard]] qreal widestOf(const lessons::Timeline<Text>& text, Weight weight) const;
    [[nodiscard]] qreal tagWidth(lessons::EdgeId id) const;
    [[nodiscard]] qreal tagRoom(const std::vector<lessons::EdgeId>& edges) const;
    [[nodiscard]] qreal diameterFor(const lessons::Graph::Node& node) const;

    const lessons::Graph& m_graph;
    const TextRenderer& m_renderer;
    Look m_look;
    /// Of all round nodes whose names allow it.
    qreal m_diameter = 0;
    std::vector<lessons::EdgeId> m_treeEdges;
    lessons::EdgeId m_firstTag;
    std::map<lessons::NodeId, Tagged> m_tagged;
    IdVector<lessons::NodeId, qreal> m_titleWidths;
};

} // namespace derivo::widgets
