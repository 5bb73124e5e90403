#include "widgets/export/tabulation.h"

#include <derivo/internal/text/text_error.h>

namespace derivo::widgets {

using namespace lessons;

namespace {

using Cell = Tabulation::Cell;

Cell heading(Text text, Table::Align align = Table::Align::Left) {
    return {
        .lines = {std::move(text)}, .align = align, .marking = Marking::None, .tone = Tone::Plain, .isHeading = true};
}

bool hasRowTitles(const Table& table) {
    return std::ranges::any_of(table.rows, [](const Table::Row& row) { return !row.title.empty(); });
}

std::vector<Tabulation::Group> groupsOf(const Table& table, const std::vector<ColumnId>& columns, bool hasTitles) {
    std::vector<Tabulation::Group> groups(hasTitles ? 1 : 0, {{}, 1});
    if (std::ranges::all_of(table.columns, [](const Table::Column& column) { return column.group.empty(); })) {
        return {};
    }
    Text title;
    auto next = columns.begin();
    for (const ColumnId column : table.columns.ids()) {
        const Text& started = table.columns[column].group;
        title = started.empty() ? title : started;
        if (next != columns.end() && *next == column) {
            if (next++ == columns.begin() || !started.empty()) {
                groups.push_back({title, 0});
            }
            ++groups.back().columns;
        }
    }
    return groups;
}

Tabulation cellsOf(const Table& table, const Highlights& highlights, const std::vector<RowId>& rows,
                   const std::vector<ColumnId>& columns, bool hasTitles) {
    constexpr std::size_t mostCells = 1'000'000;
    if (rows.size() * columns.size() > mostCells) {
        throw TextError(
            Text::tr("This table is too large to print: %1 rows by %2 columns. Ask for a summary, or for JSON.",
                     rows.size(), columns.size()));
    }
    const StepId now = highlights.moment.last;

    Tabulation result{{},
                      table.style != Table::Style::Listing,
                      table.style == Table::Style::Grid,
                      table.style != Table::Style::Listing};
    if (result.hasHeader) {
        result.groups = groupsOf(table, columns, hasTitles);
        std::vector<Cell>& header = result.rows.emplace_back(hasTitles ? 1 : 0, heading(table.corner));
        for (const ColumnId column : columns) {
            header.push_back(heading(table.columns[column].title, table.columns[column].align));
        }
    }
    for (const RowId row : rows) {
        std::vector<Cell>& cells = result.rows.emplace_back(
            hasTitles ? 1 : 0,
            Cell{{table.rows[row].title}, Table::Align::Left, Marking::None, Tone::Plain, result.isGrid});
        for (const ColumnId column : columns) {
            const Marking own = markingOf(highlights, Place::of(row, column));
            cells.push_back(
                {table.linesAt(row, column, now, own == Marking::Changed ? highlights.moment.first : StepId()),
                 table.columns[column].align, own == Marking::None ? markingOf(highlights, Place::of(row)) : own,
                 table.toneAt(row, column, now), false,
                 QSize(static_cast<int>(table.columns[column].room), static_cast<int>(table.linesOfRoom)),
                 table.isTriangle && column.index() > row.index()});
        }
    }
    return result;
}

class Tabulator {
public:
    explicit Tabulator(const Highlights& highlights) : m_highlights(highlights), m_now(highlights.moment.last) {}

    Tabulation operator()(const Table& table) const {
        std::vector<ColumnId> columns;
        for (const ColumnId column : table.columns.ids()) {
            columns.push_back(column);
        }
        return cellsOf(table, m_highlights, table.rowsAt(m_now), columns, hasRowTitles(table));
    }

    Tabulation operator()(const Graph& graph) const {
        IdVector<NodeId, std::vector<Text>> moves(graph.nodes.size());
        for (const Graph::Edge& edge : graph.edges) {
            if (edge.lifetime.covers(m_now) && !edge.isLink) {
                moves[edge.from].push_back(Text::join({Text::join(edge.labelsAt(m_now), Text::sign("; ")),
                                                       Text::sign(" → "), graph.nodes[edge.to].title.at(m_now)}));
            }
        }
        Tabulation result{.rows = {{heading(Text::tr("State")), heading(Text::tr("Transitions"))}}, .hasHeader = true};
        for (const NodeId id : graph.nodes.ids()) {
            const Graph::Node& node = graph.nodes[id];
            std::vector<Text> lines{
                Text::join({Text::sign(node.isStart.at(m_now) ? "→" : ""),
                            Text::sign(node.isAccepting.at(m_now) ? "*" : ""), node.title.at(m_now)})};
            std::ranges::transform(node.lines, std::back_inserter(lines),
                                   [this](const Graph::Line& line) { return line.text.at(m_now); });
            std::erase_if(lines, [](const Text& line) { return line.empty(); });
            if (node.lifetime.covers(m_now)) {
                result.rows.push_back(
                    {{lines, Table::Align::Left, markingOf(m_highlights, Place::of(id)), node.tone.at(m_now)},
                     {moves[id]}});
            }
        }
        return result;
    }

    Tabulation operator()(const Forest& forest) const {
        const auto withNotes = [&](NodeId id) {
            std::vector<Text> notes = forest.notesAt(id, Forest::Note::Side::Left, m_now);
            std::ranges::copy(forest.notesAt(id, Forest::Note::Side::Right, m_now), std::back_inserter(notes));
            const Text& label = forest.nodes[id].label;
            return notes.empty() ? label : Text::join({label, Text::sign(" ["), Text::list(notes), Text::sign("]")});
        };
        Tabulation result{.rows = {{heading(Text::tr("Node")), heading(Text::tr("Children"))}}, .hasHeader = true};
        for (const NodeId id : forest.nodesOnPageAt(m_now)) {
            std::vector<Text> children;
            for (const NodeId child : forest.nodes[id].children) {
                children.push_back(forest.nodes[child].lifetime.covers(m_now) ? withNotes(child) : Text());
            }
            if (const Text below = Text::join(children, Text::sign(" "));
                forest.nodes[id].lifetime.covers(m_now) && !below.empty()) {
                result.rows.push_back({{{withNotes(id)}}, {{below}}});
            }
        }
        return result;
    }

    Tabulation operator()(const Stack& stack) const {
        Tabulation result{.isGrid = true};
        for (const NodeId id : stack.contentAt(m_now, stack.nodes.size())) {
            result.rows.push_back(
                {{{stack.nodes[id].label}, Table::Align::Centre, markingOf(m_highlights, Place::of(id))}});
        }
        return result;
    }

    Tabulation operator()(const Tape& tape) const {
        Tabulation result{.rows = {{}}, .isGrid = true};
        const std::size_t head = tape.head.at(m_now);
        for (std::size_t i = 0; i < tape.cells.size(); ++i) {
            const Tone read = i < head ? Tone::Faded : Tone::Plain;
            result.rows[0].push_back({{tape.cells[i].label},
                                      Table::Align::Centre,
                                      i >= head && i < head + tape.lookahead ? Marking::Read : Marking::None,
                                      tape.cells[i].blamed <= m_now ? Tone::Bad : read});
        }
        return result;
    }

    Tabulation operator()(const RegionMap& map) const {
        Tabulation result;
        for (const RegionMap::Region& region : map.regions) {
            result.rows.push_back({{{region.title}, Table::Align::Left, Marking::None, region.tone.at(m_now)}});
        }
        return result;
    }

private:
    const Highlights& m_highlights;
    StepId m_now;
};

} // namespace

Tabulation tabulate(const Pane& pane, const Highlights& highlights) {
    return std::visit(Tabulator(highlights), pane.content);
}

Tabulation tabulate(const Table& table, const Highlights& highlights, const TableBlock& block) {
    const std::size_t titles = block.titleWidth > 0 ? 1 : 0;
    const std::size_t headers = block.headerHeight > 0 ? 1 : 0;
    std::vector<RowId> rows(block.rows.size());
    std::vector<ColumnId> columns(block.columns.size());
    std::ranges::transform(block.rows, rows.begin(), &TableBlock::Line<RowId>::id);
    std::ranges::transform(block.columns, columns.begin(), &TableBlock::Line<ColumnId>::id);
    Tabulation result = cellsOf(table, highlights, rows, columns, titles > 0);
    result.widths.assign(titles, block.titleWidth);
    result.heights.assign(headers, block.headerHeight - block.groupHeight);
    result.groupHeight = block.groupHeight;
    result.padding = block.padding;
    for (const auto& column : block.columns) {
        for (std::size_t row = 0; column.leftOut > 0 && row < result.rows.size(); ++row) {
            result.rows[row][result.widths.size()] = row < headers ? heading(Text::sign("…")) : Cell();
        }
        for (std::vector<Cell>& row : result.rows) {
            row[result.widths.size()].joinsNext = column.overhang > 0;
        }
        result.widths.push_back(column.extent);
    }
    for (const auto& row : block.rows) {
        if (std::vector<Cell>& cells = result.rows[result.heights.size()]; row.leftOut > 0) {
            std::ranges::fill(cells, Cell());
            cells.front().lines = {Text::sign("⋮")};
        }
        for (Cell& cell : result.rows[result.heights.size()]) {
            cell.isOneLine = row.extent < 2 * TextRenderer::lineHeight;
        }
        result.heights.push_back(row.extent);
    }
    if (block.hasHeaderBelow) {
        std::ranges::rotate(result.rows, result.rows.begin() + 1);
        std::ranges::rotate(result.heights, result.heights.begin() + 1);
        result.hasHeader = false;
    }
    return result;
}

std::vector<Text> signedLines(const Tabulation::Cell& cell) {
    std::vector<Text> lines = cell.lines;
    if (cell.tone == Tone::Good || cell.tone == Tone::Bad) {
        Text& last = lines.empty() ? lines.emplace_back() : lines.back();
        last = Text::join({last, Text::sign(cell.tone == Tone::Good ? " ✓" : " !")});
    }
    return lines;
}

QColor fillOf(const Tabulation::Cell& cell, const Theme& theme) {
    if (cell.tone == Tone::Good || cell.tone == Tone::Bad) {
        return cell.tone == Tone::Good ? theme.goodFill : theme.badFill;
    }
    return fillFor(theme, cell.marking, cell.isHeading ? theme.shade : QColor());
}

} // namespace derivo::widgets
