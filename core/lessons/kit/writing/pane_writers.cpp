#include "core/lessons/kit/writing/pane_writers.h"

namespace derivo::lessons {
namespace {

Timeline<Text> startingAt(StepId step, Text text) {
    Timeline<Text> timeline;
    timeline.set(step, std::move(text));
    return timeline;
}

} // namespace

TableWriter::TableWriter(LessonBuilder& lesson, std::string name, Text title, Table::Style style, Text corner)
    : PaneWriter(lesson, std::move(name), std::move(title)) {
    content().style = style;
    content().corner = std::move(corner);
}

RowId TableWriter::addRow(Text title) {
    spend();
    return content().rows.add({std::move(title), {now()}});
}

RowId TableWriter::addRow(Text title, std::vector<Text> cells) {
    const RowId row = addRow(std::move(title));
    for (std::size_t i = 0; i < cells.size(); ++i) {
        putQuietly(row, ColumnId(i), std::move(cells[i]));
    }
    touch(row);
    return row;
}

RowId TableWriter::reserveRow(Text title) {
    const RowId row = addRow(std::move(title));
    content().rows[row].lifetime = {};
    return row;
}

TableWriter::EntryId TableWriter::put(RowId row, ColumnId column, Text text) {
    touch(row, column);
    return putQuietly(row, column, std::move(text));
}

TableWriter::EntryId TableWriter::putQuietly(RowId row, ColumnId column, Text text) {
    spend();
    std::vector<Table::Entry>& entries = content().entries;
    entries.push_back({row, column, shared(std::move(text)), {now()}, static_cast<std::uint32_t>(entries.size())});
    return EntryId(entries.size() - 1);
}

TableWriter::EntryId TableWriter::replace(EntryId entry, Text text) {
    content().entries[entry.index()].lifetime.until = now();
    const Table::Entry old = content().entries[entry.index()];
    const EntryId fresh = put(old.row, old.column, std::move(text));
    content().entries.back().rank = old.rank;
    return fresh;
}

NodeId GraphWriter::addNode(Text title) {
    spend();
    const NodeId node = content().nodes.add({startingAt(now(), std::move(title)), {}, {now()}});
    content().nodes[node].isStart.set(now(), node == NodeId(0));
    touch(node);
    return node;
}

void GraphWriter::retitle(NodeId node, Text title) {
    content().nodes[node].title.set(now(), std::move(title));
    touch(node);
}

std::size_t GraphWriter::addLine(NodeId node, Text text, bool isDerived) {
    spend();
    std::vector<Graph::Line>& lines = content().nodes[node].lines;
    lines.push_back({{}, isDerived});
    setLine(node, lines.size() - 1, std::move(text));
    return lines.size() - 1;
}

void GraphWriter::setLine(NodeId node, std::size_t line, Text text) {
    content().nodes[node].lines[line].text.set(now(), std::move(text));
    touch(node, line);
}

EdgeId GraphWriter::addEdge(NodeId from, NodeId to, Text label, bool isDashed) {
    spend();
    const EdgeId edge = content().edges.add({from, to, startingAt(now(), std::move(label)), {now()}, {}, isDashed});
    touch(edge);
    return edge;
}

void GraphWriter::relabel(EdgeId edge, Text label) {
    content().edges[edge].label.set(now(), std::move(label));
    touch(edge);
}

NodeId ForestWriter::addNode(Text label, Forest::Shape shape) {
    spend();
    const NodeId node = content().nodes.add({std::move(label), shape, {now()}});
    touch(node);
    return node;
}

NodeId ForestWriter::reserveNode(Text label, Forest::Shape shape) {
    spend();
    return content().nodes.add({std::move(label), shape, {}});
}

void ForestWriter::flag(NodeId node, Tone tone) {
    content().nodes[node].tone.set(now(), tone);
    touch(node);
}

void ForestWriter::adopt(NodeId parent, NodeId child) {
    content().nodes[child].parent = parent;
    content().nodes[parent].children.push_back(child);
}

void ForestWriter::markRead(NodeId leaf) {
    content().nodes[leaf].read = now();
    touch(leaf);
}

void StackWriter::push(Text label, Text detail) {
    spend();
    m_top = content().nodes.add({std::move(label), std::move(detail), m_top, now()});
    content().top.set(now(), m_top);
    touch(m_top);
}

NodeId StackWriter::addCell(Text label, NodeId below) {
    spend();
    return content().nodes.add({std::move(label), {}, below, {}});
}

void StackWriter::setTop(NodeId top, std::size_t fresh) {
    m_top = top;
    content().top.set(now(), top);
    for (const NodeId cell : content().contentAt(now(), fresh)) {
        content().nodes[cell].pushed = std::min(content().nodes[cell].pushed, now());
        touch(cell);
    }
}

void StackWriter::pop(std::size_t count) {
    for (; count > 0; --count) {
        m_top = content().nodes[m_top].below;
    }
    content().top.set(now(), m_top);
}

} // namespace derivo::lessons
