// Light handles through which a narrator fills each kind of pane.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

namespace derivo::lessons {

template <class Content> class PaneWriter {
public:
    PaneWriter(LessonBuilder& lesson, std::string name, Text title) : m_lesson(&lesson) {
        std::tie(m_id, m_content) = lesson.addPane<Content>(std::move(name), std::move(title));
    }

    [[nodiscard]] PaneId id() const { return m_id; }
    [[nodiscard]] Content& content() const { return *m_content; }

    /// Marks a reason of the current step. Takes what Place::of takes.
    template <class... Parts> void read(Parts... parts) const {
        m_lesson->mark(m_id, Place::of(parts...), Mark::Kind::Read);
    }
    template <class... Parts> void touch(Parts... parts) const {
        m_lesson->mark(m_id, Place::of(parts...), Mark::Kind::Changed);
    }

    /// From now on, or from that step, a click on that place takes the offer, or asks which of several.
    void link(Place place, std::vector<Offer> offers) const { linkFrom(now(), place, std::move(offers)); }
    void linkFrom(StepId step, Place place, std::vector<Offer> offers) const {
        m_lesson->link({m_id, place, {step}, std::move(offers)});
    }

protected:
    [[nodiscard]] StepId now() const { return m_lesson->now(); }
    void spend() const { m_lesson->spend(); }
    [[nodiscard]] Text shared(Text text) const { return m_lesson->shared(std::move(text)); }

private:
    LessonBuilder* m_lesson;
    PaneId m_id;
    Content* m_content = nullptr;
};

class TableWriter : public PaneWriter<Table> {
public:
    using EntryId = Id<struct EntryTag>;

    TableWriter(LessonBuilder& lesson, std::string name, Text title, Table::Style style, Text corner = {});

    ColumnId addColumn(Table::Column column) { return content().columns.add(std::move(column)); }
    /// One that a picture may leave out.
    ColumnId addOptionalColumn(Table::Column column) {
        column.isOptional = true;
        return addColumn(std::move(column));
    }
    RowId addRow(Text title = {});
    /// A row with one text for each column, marked as a whole.
    RowId addRow(Text title, std::vector<Text> cells);
    /// Keeps a row's place, for `revealRow` to show it later.
    RowId reserveRow(Text title);
    void revealRow(RowId row) { content().rows[row].lifetime = {std::min(content().rows[row].lifetime.from, now())}; }
    void removeRow(RowId row) { content().rows[row].lifetime.until = now(); }

    EntryId put(RowId row, ColumnId column, Text text);
    /// Without marking a change.
    EntryId putQuietly(RowId row, ColumnId column, Text text);
    /// The new text keeps the old one's place in its cell.
    EntryId replace(EntryId entry, Text text);
    [[nodiscard]] const Text& textOf(EntryId entry) const { return content().entries[entry.index()].text; }

    [[nodiscard]] Table::Exercise& exercise() const { return content().exercise; }
    /// Tells practice how else the entry can be said. Only a table of a size to practise keeps that.
    EntryId spell(EntryId entry, const std::invocable auto& makeFact) {
        constexpr std::size_t mostSpelled = 4000;
        if (const Table::Entry& own = content().entries[entry.index()]; entry.index() < mostSpelled) {
            exercise().facts[{own.rank, own.lifetime.from}] = makeFact();
        }
        return entry;
    }

    void flag(RowId row, ColumnId column, Tone tone) { content().flags[{row, column}].tone.set(now(), tone); }
    /// A click on the cell will lead to the current step.
    void explainNow(RowId row, ColumnId column) { content().flags[{row, column}].explanation = now(); }
};

/// Where the nodes of a graph are the states of an automaton, in their order.
inline NodeId nodeOf(StateId state) {
    return NodeId(state.index());
}

class GraphWriter : public PaneWriter<Graph> {
public:
    using PaneWriter::PaneWriter;

    /// The first node is the start.
    NodeId addNode(Text title);
    void retitle(NodeId node, Text title);
    void removeNode(NodeId node) { content().nodes[node].lifetime.until = now(); }
    std::size_t addLine(NodeId node, Text text, bool isDerived = false);
    void setLine(NodeId node, std::size_t line, Text text);
    void setStart(NodeId node, bool isStart) { content().nodes[node].isStart.set(now(), isStart); }
    void setAccepting(NodeId node, bool accepts) { content().nodes[node].isAccepting.set(now(), accepts); }
    void setFamily(NodeId node, std::size_t family) { content().nodes[node].family.set(now(), family); }
    void flag(NodeId node, Tone tone) { content().nodes[node].tone.set(now(), tone); }

    EdgeId addEdge(NodeId from, NodeId to, Text label, bool isDashed = false);
    void relabel(EdgeId edge, Text label);
    void removeEdge(EdgeId edge) { content().edges[edge].lifetime.until = now(); }
    void flag(EdgeId edge, Tone tone) { content().edges[edge].tone.set(now(), tone); }
};

class ForestWriter : public PaneWriter<Forest> {
public:
    using PaneWriter::PaneWriter;

    NodeId addNode(Text label, Forest::Shape shape);
    /// Keeps a node's place, for `reveal` to show it later.
    NodeId reserveNode(Text label, Forest::Shape shape);
    void reveal(NodeId node) {
        content().nodes[node].lifetime.from = std::min(content().nodes[node].lifetime.from, now());
    }
    void flag(NodeId node, Tone tone);
    /// The edge shows as soon as both ends do.
    void adopt(NodeId parent, NodeId child);
    void markRead(NodeId leaf);
    void turnPage(Text heading) { content().pages.set(now(), {NodeId(content().nodes.size()), std::move(heading)}); }
};

class StackWriter : public PaneWriter<Stack> {
public:
    using PaneWriter::PaneWriter;

    void push(Text label, Text detail = {});
    void pop(std::size_t count = 1);

    /// For a run that jumps between stacks: a cell that no stack has yet, and the jump, which marks `fresh` cells.
    NodeId addCell(Text label, NodeId below);
    void setTop(NodeId top, std::size_t fresh);

private:
    NodeId m_top;
};

} // namespace derivo::lessons
