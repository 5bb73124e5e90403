#include "widgets/figures/pane_search.h"

#include "widgets/diagram/graph_measures.h"
#include "widgets/diagram/tree_layout.h"
#include "widgets/painting/language.h"

#include <unordered_map>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr std::size_t mostFound = 9999;

QString squeezed(QString text) {
    return text.remove(' ').replace("->", "→");
}

class PaneSearch {
public:
    PaneSearch(const QString& query, StepId step)
        : m_words(query.split(' ', Qt::SkipEmptyParts)), m_query(squeezed(query)), m_step(step) {}

    std::vector<Place> in(const Table& table) {
        const std::vector<RowId> rows = table.rowsAt(m_step);
        const auto named = [&](RowId row) {
            const auto first = table.entriesOf(row, ColumnId(0));
            return isNamed(table.rows[row].title.empty() && !first.empty() ? first.front().text : table.rows[row].title,
                           m_words.front());
        };
        const auto row = std::ranges::find_if(rows, named);
        const auto column = std::ranges::find_if(
            table.columns, [&](const Table::Column& each) { return isNamed(each.title, m_words.back()); });
        const ColumnId columnId = column == table.columns.end()
                                      ? ColumnId()
                                      : ColumnId(static_cast<std::size_t>(column - table.columns.begin()));
        if (row != rows.end() && m_words.size() == 2 && columnId.isValid()) {
            return {Place::of(*row, columnId)};
        }
        if (row != rows.end() && m_words.size() == 1) {
            return placesOfRow(table, *row);
        }
        const bool wantsColumn = columnId.isValid() && m_words.size() == 1;
        for (const Table::Entry& entry : table.entries) {
            if (entry.lifetime.covers(m_step) && table.rows[entry.row].lifetime.covers(m_step) &&
                (wantsColumn ? entry.column == columnId : matches(entry.text)) &&
                !add(Place::of(entry.row, entry.column))) {
                break;
            }
        }
        return std::move(m_found);
    }

    std::vector<Place> in(const Graph& graph) {
        for (const NodeId id : graph.nodes.ids()) {
            if (graph.nodes[id].lifetime.covers(m_step) && isNamed(graph.nodes[id].title.at(m_step), m_query)) {
                return {Place::of(id)};
            }
        }
        for (const NodeId id : graph.nodes.ids()) {
            const Graph::Node& node = graph.nodes[id];
            const auto hasIt = [this](const Graph::Line& line) { return matches(line.text.at(m_step)); };
            if (node.lifetime.covers(m_step) &&
                (matches(node.title.at(m_step)) || std::ranges::any_of(node.lines, hasIt)) && !add(Place::of(id))) {
                break;
            }
        }
        return std::move(m_found);
    }

    std::vector<Place> in(const Forest& forest) {
        for (const NodeId id : forest.nodesOnPageAt(m_step)) {
            const Forest::Node& node = forest.nodes[id];
            const auto isInNote = [&](const Forest::Note& note) { return matches(note.text.at(m_step)); };
            if (node.lifetime.covers(m_step) && (matches(node.label) || std::ranges::any_of(node.notes, isInNote)) &&
                !add(Place::of(id))) {
                break;
            }
        }
        return std::move(m_found);
    }

    static std::vector<Place> in(const auto& /*content*/) { return {}; }

private:
    /// Most of a large grid's row is empty, so there it is the cells with something in them.
    std::vector<Place> placesOfRow(const Table& table, RowId row) {
        for (const Table::Entry& entry : std::ranges::equal_range(table.entries, row, {}, &Table::Entry::row)) {
            if (table.style == Table::Style::Grid && entry.lifetime.covers(m_step) &&
                !add(Place::of(row, entry.column))) {
                break;
            }
        }
        return m_found.empty() ? std::vector{Place::of(row)} : std::move(m_found);
    }

    static bool isNamed(const Text& title, const QString& name) {
        return title.length() == static_cast<std::size_t>(name.size()) && toQString(title) == name;
    }

    /// Most entries of a large table share a few texts. A query with a capital minds case.
    bool matches(const Text& text) {
        const auto [known, isNew] = m_matches.try_emplace(text.node());
        if (isNew) {
            known->second =
                squeezed(toQString(text))
                    .contains(m_query, m_query.toLower() == m_query ? Qt::CaseInsensitive : Qt::CaseSensitive);
        }
        return known->second;
    }

    /// False once there are enough.
    bool add(Place place) {
        if (m_found.empty() || m_found.back() != place) {
            m_found.push_back(place);
        }
        return m_found.size() < mostFound;
    }

    QStringList m_words;
    QString m_query;
    StepId m_step;
    std::unordered_map<const Text::Node*, bool> m_matches;
    std::vector<Place> m_found;
};

/// The one that is `by` places on among those that exist.
template <class Key> Key movedAmong(const std::vector<Key>& all, Key from, int by) {
    const std::ptrdiff_t index = from.isValid() ? std::ranges::lower_bound(all, from) - all.begin() + by : 0;
    return all.empty() ? Key()
                       : all[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(index, 0, std::ssize(all) - 1))];
}

} // namespace

std::vector<Place> placesWith(const Pane& pane, const QString& query, StepId step) {
    if (squeezed(query).isEmpty()) {
        return {};
    }
    return std::visit([&](const auto& content) { return PaneSearch(query, step).in(content); }, pane.content);
}

std::vector<Place> conflictsIn(const Pane& pane, StepId step, std::size_t most) {
    std::vector<Place> places;
    if (const auto* table = std::get_if<Table>(&pane.content); table != nullptr && table->style == Table::Style::Grid) {
        for (auto flag = table->flags.begin(); flag != table->flags.end() && places.size() < most; ++flag) {
            if (flag->second.tone.at(step) == Tone::Bad) {
                places.push_back(Place::of(flag->first.first, flag->first.second));
            }
        }
    } else if (const auto* graph = std::get_if<Graph>(&pane.content)) {
        for (const NodeId id : graph->nodes.ids()) {
            if (places.size() < most && graph->nodes[id].lifetime.covers(step) &&
                graph->nodes[id].tone.at(step) == Tone::Bad) {
                places.push_back(Place::of(id));
            }
        }
    }
    return places;
}

bool isSearchable(const Pane& pane) {
    return pane.isDiagram() || std::holds_alternative<Table>(pane.content);
}

bool isVast(const Pane& pane) {
    if (const auto* table = std::get_if<Table>(&pane.content)) {
        constexpr std::size_t mostCells = 1500;
        constexpr std::size_t mostRows = 200;
        return table->style == Table::Style::Grid ? table->rows.size() * table->columns.size() > mostCells
                                                  : table->rows.size() > mostRows;
    }
    if (const auto* graph = std::get_if<Graph>(&pane.content)) {
        constexpr std::size_t mostNodes = 60;
        return graph->nodes.size() > mostNodes || !canBeDrawnWhole(*graph);
    }
    const auto* forest = std::get_if<Forest>(&pane.content);
    return forest != nullptr && needsFolding(*forest);
}

std::optional<Place> placeBeside(const Pane& pane, std::optional<Place> from, QPoint direction, StepId step) {
    const Place start = from && from->part != Place::edge ? *from : Place{Place::whole, Place::whole};
    if (const auto* table = std::get_if<Table>(&pane.content)) {
        const RowId row = movedAmong(table->rowsAt(step), RowId(start.element), direction.y());
        std::vector<ColumnId> columns;
        std::ranges::copy(table->columns.ids(), std::back_inserter(columns));
        const ColumnId column = movedAmong(columns, ColumnId(start.part), direction.x());
        return row.isValid() && column.isValid() ? std::optional(Place::of(row, column)) : std::nullopt;
    }
    std::vector<NodeId> nodes;
    if (const auto* graph = std::get_if<Graph>(&pane.content)) {
        std::ranges::copy_if(graph->nodes.ids(), std::back_inserter(nodes),
                             [&](NodeId id) { return graph->nodes[id].lifetime.covers(step); });
    } else if (const auto* forest = std::get_if<Forest>(&pane.content)) {
        std::ranges::copy_if(forest->nodesOnPageAt(step), std::back_inserter(nodes),
                             [&](NodeId id) { return forest->nodes[id].lifetime.covers(step); });
    }
    const NodeId node = movedAmong(nodes, NodeId(start.element), direction.x() + direction.y());
    return node.isValid() ? std::optional(Place::of(node)) : std::nullopt;
}

} // namespace derivo::widgets
