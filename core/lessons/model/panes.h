// The kinds of thing that a lesson can show.
#pragma once

#include "core/lessons/model/question.h"
#include "core/lessons/model/timeline.h"

#include <derivo/internal/text/text.h>

#include <functional>
#include <map>
#include <optional>
#include <span>

namespace derivo::lessons {

enum class Tone : std::uint8_t { Plain, Good, Bad, Faded };

using PaneId = Id<struct PaneTag>;
using RowId = Id<struct RowTag>;
using ColumnId = Id<struct ColumnTag>;
using NodeId = Id<struct NodeTag>;
using EdgeId = Id<struct EdgeTag>;

struct Table {
    enum class Style : std::uint8_t {
        Grid,    ///< Looked up by row and column.
        Rows,    ///< Read from top to bottom, like a trace.
        Listing, ///< Lines without a header.
    };
    enum class Align : std::uint8_t { Left, Centre, Right };
    /// How the entries of one cell are put together. Paragraphs are lines that would rather wrap than shrink. A set
    /// whose only entry is an empty text shows as ∅.
    enum class Join : std::uint8_t { Lines, Paragraphs, Set, Commas, Spaces };

    /// In practice. Usually the columns of a grid are asked for, and no others.
    enum class Use : std::uint8_t { Usual, Asked, Given, Withheld };

    struct Column {
        Text title;
        Align align = Align::Left;
        Join join = Join::Lines;
        /// Starts a group of columns, such as "action" or "goto".
        Text group{};
        Use use = Use::Usual;
        /// To write in, in characters.
        std::size_t room = 0;
        /// A picture that is short of room may leave it out, the last such column first.
        bool isOptional = false;
    };
    struct Row {
        Text title;
        Lifetime lifetime;
        /// What the row stands for, where a blank table would not tell.
        Text clue{};
        /// A table that is folded keeps it with the row before.
        bool continuesGroup = false;
    };
    struct Entry {
        RowId row;
        ColumnId column;
        Text text;
        Lifetime lifetime;
        /// Its place within the cell.
        std::uint32_t rank;
    };
    struct Flag {
        Timeline<Tone> tone;
        /// Where a click leads, if not to the step that made the cell.
        StepId explanation;
    };

    /// How it is practised.
    struct Exercise {
        using Cell = std::pair<RowId, ColumnId>;

        /// Asks for a cell, given the titles of its row and column.
        Text (*prompt)(const Text& row, const Text& column) = nullptr;
        /// The second hint; by default the chapter's introduction.
        Text principle;
        /// It only repeats or records what other panes show.
        bool isWithheld = false;
        /// A cell without entries is no cell, as in a triangle.
        bool hasHoles = false;
        bool hasUnlikeColumns = false;
        /// Each step that writes into it asks for what it writes.
        bool asksSteps = true;
        std::set<Cell> givens;
        /// For an entry that can be said in other ways, by its rank and its step.
        std::map<std::pair<std::uint32_t, StepId>, Fact> facts;
        /// For a cell whose entries are not its facts.
        std::map<Cell, std::vector<Answer>> answers;
    };

    Style style = Style::Rows;
    Text corner;
    /// It records a run, a configuration in each row. A format that holds one table takes it before any other.
    bool isTrace = false;
    /// Its rows are the states of a finite automaton, so a file of it must read back as one.
    bool isAutomaton = false;
    /// Row n has the columns up to n only.
    bool isTriangle = false;
    /// The titles only count the rows, so a picture may leave them out.
    bool hasOptionalTitles = false;
    IdVector<ColumnId, Column> columns;
    IdVector<RowId, Row> rows;
    /// By row, column and rank.
    std::vector<Entry> entries;
    std::map<std::pair<RowId, ColumnId>, Flag> flags;
    Exercise exercise;
    /// To write in, in every row.
    std::size_t linesOfRoom = 0;

    /// In a large table, what findLongestRows gives for one row. Looking would stall a view.
    IdVector<ColumnId, std::vector<RowId>> longestRows;

    /// Too large to wrap its cells, or to measure many of them.
    [[nodiscard]] bool isLarge() const;
    /// For each column, the rows of its cells with the most characters.
    [[nodiscard]] IdVector<ColumnId, std::vector<RowId>> findLongestRows(std::size_t count) const;
    /// Calls `visit` with the entries of each cell that has any.
    void forEachCell(const std::function<void(std::span<const Entry>)>& visit) const;
    /// Of all steps.
    [[nodiscard]] std::span<const Entry> entriesOf(RowId row, ColumnId column) const;
    [[nodiscard]] std::vector<RowId> rowsAt(StepId step) const;
    /// Entries made in `freshFrom` or later are emphasised, if the cell has older ones too.
    [[nodiscard]] std::vector<Text> linesAt(RowId row, ColumnId column, StepId step, StepId freshFrom = {}) const;
    /// The cell when it holds the most, to make room for.
    [[nodiscard]] std::vector<Text> fullestLines(RowId row, ColumnId column) const;
    [[nodiscard]] Tone toneAt(RowId row, ColumnId column, StepId step) const;
};

struct Graph {
    /// For nodes with lines. A tree has the edge by which each node was first reached, and tags for the others.
    enum class EdgeStyle : std::uint8_t { Auto, Tree, All };
    /// In steps from node to node.
    struct Position {
        double column = 0;
        double row = 0;
    };
    /// In the units of a figure, with y downwards.
    struct Point {
        double x = 0;
        double y = 0;

        bool operator==(const Point&) const = default;
    };

    /// Under which the document keeps the positions. A narrator gives the name, and the builder the rest.
    struct Drawing {
        std::string name{};
        std::string shape{};
    };

    /// What a finite or pushdown automaton has beside its states and moves, so that a file of it can be read back.
    struct Machine {
        std::vector<std::string> alphabet{};
        /// With the top first. A finite automaton has none.
        std::optional<std::vector<std::string>> initialStack{};
    };

    struct Line {
        Timeline<Text> text;
        /// Below the rule that parts a kernel from its closure.
        bool isDerived = false;
    };
    struct Node {
        Timeline<Text> title;
        /// A node without lines is drawn round.
        std::vector<Line> lines{};
        Lifetime lifetime;
        /// Nodes with the same number above 0 share a colour and a sign.
        Timeline<std::size_t> family{};
        Timeline<Tone> tone{};
        Timeline<bool> isStart{};
        Timeline<bool> isAccepting{};
        /// Its name, for editing.
        std::string typed{};
        /// Where the graph's shape means something. Either all nodes have one or none has.
        std::optional<Position> position{};
        /// Where the user has put it. Once any node has a point, the positions no longer count.
        std::optional<Point> point{};
    };
    struct Edge {
        NodeId from;
        NodeId to;
        Timeline<Text> label;
        Lifetime lifetime;
        Timeline<Tone> tone{};
        bool isDashed = false;
        /// Further lines of the label.
        std::vector<Text> moreLabels{};
        /// The label, for editing.
        std::string typed{};
        /// The line of its node that leads there.
        std::optional<std::size_t> line{};
        /// Among nodes with positions, the row that it arches through to get round others.
        std::optional<double> archRow{};
        /// It is no transition, and only shows how two states belong together.
        bool isLink = false;
        /// As the user has bent it: how far its middle lies to the left of the straight way. Of a loop, the direction
        /// in degrees, anticlockwise from the right.
        std::optional<double> bend{};

        [[nodiscard]] std::vector<Text> labelsAt(StepId step) const {
            std::vector<Text> labels{label.at(step)};
            labels.insert(labels.end(), moreLabels.begin(), moreLabels.end());
            return labels;
        }
    };

    IdVector<NodeId, Node> nodes;
    IdVector<EdgeId, Edge> edges;
    /// It is the user's own automaton, and can be drawn in.
    bool isEditable = false;
    EdgeStyle edgeStyle = EdgeStyle::Auto;
    /// How a label is typed, if it is editable.
    Text labelHint{};
    /// Its nodes can be moved, and its edges bent. Each node then has a typed name of its own.
    std::optional<Drawing> drawing{};
    /// None unless its labels are the moves of such an automaton.
    std::optional<Machine> machine{};

    [[nodiscard]] bool isDrawnByHand() const;
};

/// Trees in the order of their roots. They are laid out as they end, and revealed step by step.
struct Forest {
    /// A box holds something that is no symbol, such as a configuration.
    enum class Shape : std::uint8_t { Inner, Leaf, Empty, Folded, Box };
    /// A few words beside a node, such as an attribute with its value. Its place is that of a line of the node.
    struct Note {
        enum class Side : std::uint8_t { Left, Right };

        Side side = Side::Right;
        /// It shows while this is not empty, and has room for the longest.
        Timeline<Text> text{};
        Timeline<Tone> tone{};
    };
    /// One of a node's notes, or else the node itself.
    struct Anchor {
        NodeId node;
        std::optional<std::size_t> note{};

        auto operator<=>(const Anchor&) const = default;
    };
    /// It stays within one node, or leads to a parent, a child or a sibling.
    struct Arrow {
        Anchor from;
        Anchor to;
        Lifetime lifetime;
        Timeline<Tone> tone{};
    };
    struct Node {
        Text label;
        Shape shape;
        Lifetime lifetime;
        NodeId parent{};
        std::vector<NodeId> children{};
        /// When the parser read this leaf.
        StepId read{};
        /// Bad for a symbol that recovery made up.
        Timeline<Tone> tone{};
        /// Those of each side stand from left to right.
        std::vector<Note> notes{};
        /// It is no part of the tree proper, as an action is not, and hangs by a dashed line.
        bool isAside = false;
    };
    /// Later steps may show other trees instead. A page runs up to the next one's first node.
    struct Page {
        NodeId first{0};
        Text heading;
    };

    /// Leaves stand on one line if the tree grows upwards.
    bool growsUpwards = false;
    IdVector<NodeId, Node> nodes{};
    Timeline<Page> pages{};
    IdVector<EdgeId, Arrow> arrows{};

    [[nodiscard]] IdRange<NodeId> nodesOnPageAt(StepId step) const;
    /// It has notes, arrows or asides. Such a tree never grows upwards.
    [[nodiscard]] bool isAnnotated() const;
    /// The notes that show on one side of a node.
    [[nodiscard]] std::vector<Text> notesAt(NodeId node, Note::Side side, StepId step) const;
    /// For a format without a picture: a node's label, or that with one of its notes.
    [[nodiscard]] Text nameAt(const Anchor& anchor, StepId step) const;
};

/// All the stacks of a run, sharing their tails.
struct Stack {
    struct Node {
        Text label;
        Text detail;
        NodeId below;
        StepId pushed;
    };

    IdVector<NodeId, Node> nodes;
    Timeline<NodeId> top;
    /// Stands in its place while it is empty.
    Text emptyLabel;
    /// When it is drawn lying.
    bool hasTopLeft = false;

    /// Top first, and at most `most` of them.
    [[nodiscard]] std::vector<NodeId> contentAt(StepId step, std::size_t most) const;
};

struct Tape {
    struct Cell {
        Text label;
        StepId read{};
        /// From when it is the place of an error, and from when it is skipped.
        StepId blamed{};
        StepId skipped{};
    };

    /// What a scanner has matched so far: the cells from `begin` up to `end`, which may be none.
    struct Match {
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    std::vector<Cell> cells;
    Timeline<std::size_t> head;
    std::size_t lookahead = 1;
    /// Only the cells before it count as read. The head may be further on, and come back.
    Timeline<std::optional<Match>> match{};
};

/// Overlapping regions with a pin among them, in units of a line of text.
struct RegionMap {
    struct Point {
        double x = 0;
        double y = 0;
    };
    struct Region {
        Text title;
        Point topLeft;
        Point bottomRight;
        /// Regions of one family share a colour.
        std::size_t family = 0;
        bool hasTitleBelow = false;
        Timeline<Tone> tone{};
    };

    IdVector<NodeId, Region> regions;
    Text pinLabel;
    Timeline<std::optional<Point>> pin;
};

struct Pane {
    /// For --pane. It is unique within a chapter.
    std::string name;
    Text title;
    std::variant<Table, Graph, Forest, Stack, Tape, RegionMap> content;
    /// It shows the next move, so practice hides it.
    bool tellsAhead = false;

    /// Made of nodes and edges, so that it can be written as DOT.
    [[nodiscard]] bool isDiagram() const {
        return std::holds_alternative<Graph>(content) || std::holds_alternative<Forest>(content);
    }
};

} // namespace derivo::lessons
