#include "core/lessons/model/panes.h"

#include <algorithm>

namespace derivo::lessons {
namespace {

std::vector<Text> joinedAs(Table::Join join, std::vector<Text> parts) {
    if (parts.empty() || join == Table::Join::Lines || join == Table::Join::Paragraphs) {
        return parts;
    }
    if (join == Table::Join::Spaces) {
        return {Text::join(std::move(parts), Text::sign(" "))};
    }
    const Text list = Text::list(std::move(parts));
    if (list.empty() && join == Table::Join::Set) {
        return {Text::sign("∅")};
    }
    return {join == Table::Join::Set ? Text::join({Text::sign("{"), list, Text::sign("}")}) : list};
}

} // namespace

std::span<const Table::Entry> Table::entriesOf(RowId row, ColumnId column) const {
    const auto found = std::ranges::equal_range(entries, std::pair(row, column), {},
                                                [](const Entry& entry) { return std::pair(entry.row, entry.column); });
    return {found.begin(), found.end()};
}

bool Table::isLarge() const {
    constexpr std::size_t mostEntries = 6000;
    return entries.size() > mostEntries;
}

void Table::forEachCell(const std::function<void(std::span<const Entry>)>& visit) const {
    for (std::span<const Entry> rest = entries; !rest.empty();) {
        const auto end = std::ranges::find_if(rest, [&](const Entry& entry) {
            return entry.row != rest.front().row || entry.column != rest.front().column;
        });
        const auto count = static_cast<std::size_t>(end - rest.begin());
        visit(rest.first(count));
        rest = rest.subspan(count);
    }
}

IdVector<ColumnId, std::vector<RowId>> Table::findLongestRows(std::size_t count) const {
    IdVector<ColumnId, std::vector<RowId>> longest(columns.size());
    IdVector<ColumnId, std::vector<std::size_t>> lengths(columns.size());
    forEachCell([&](std::span<const Entry> cell) {
        const ColumnId column = cell.front().column;
        std::size_t length = 0;
        for (const Entry& entry : cell) {
            length = columns[column].join <= Join::Paragraphs ? std::max(length, entry.text.length())
                                                              : length + entry.text.length() + 1;
        }
        if (lengths[column].size() < count) {
            lengths[column].push_back(length);
            longest[column].push_back(cell.front().row);
        } else if (const auto least = std::ranges::min_element(lengths[column]); length > *least) {
            *least = length;
            longest[column][static_cast<std::size_t>(least - lengths[column].begin())] = cell.front().row;
        }
    });
    return longest;
}

std::vector<RowId> Table::rowsAt(StepId step) const {
    std::vector<RowId> shown;
    for (const RowId row : rows.ids()) {
        if (rows[row].lifetime.covers(step)) {
            shown.push_back(row);
        }
    }
    return shown;
}

std::vector<Text> Table::linesAt(RowId row, ColumnId column, StepId step, StepId freshFrom) const {
    const auto cell = entriesOf(row, column);
    const bool hasOlder = std::ranges::any_of(
        cell, [&](const Entry& entry) { return entry.lifetime.covers(step) && entry.lifetime.from < freshFrom; });
    std::vector<Text> parts;
    for (const Entry& entry : cell) {
        if (entry.lifetime.covers(step)) {
            parts.push_back(hasOlder && entry.lifetime.from >= freshFrom ? entry.text.emphasised(Emphasis::Fresh)
                                                                         : entry.text);
        }
    }
    return joinedAs(columns[column].join, std::move(parts));
}

std::vector<Text> Table::fullestLines(RowId row, ColumnId column) const {
    std::map<StepId, std::ptrdiff_t> growth;
    for (const Entry& entry : entriesOf(row, column)) {
        const auto length = static_cast<std::ptrdiff_t>(entry.text.length()) + 1;
        growth[entry.lifetime.from] += length;
        growth[entry.lifetime.until] -= length;
    }
    std::pair<std::ptrdiff_t, StepId> fullest{0, StepId(0)};
    std::ptrdiff_t length = 0;
    for (const auto& [step, change] : growth) {
        length += change;
        fullest = length > 0 ? std::max(fullest, {length, step}) : fullest;
    }
    return linesAt(row, column, fullest.second);
}

Tone Table::toneAt(RowId row, ColumnId column, StepId step) const {
    const auto flag = flags.find({row, column});
    return flag == flags.end() ? Tone::Plain : flag->second.tone.at(step);
}

bool Graph::isDrawnByHand() const {
    return std::ranges::any_of(nodes, [](const Node& node) { return node.point.has_value(); });
}

IdRange<NodeId> Forest::nodesOnPageAt(StepId step) const {
    const auto& versions = pages.versions();
    const auto later = std::ranges::upper_bound(versions, step, {}, &Timeline<Page>::Version::from);
    return {pages.at(step).first.index(), later == versions.end() ? nodes.size() : later->value.first.index()};
}

bool Forest::isAnnotated() const {
    return !arrows.empty() ||
           std::ranges::any_of(nodes, [](const Node& node) { return node.isAside || !node.notes.empty(); });
}

std::vector<Text> Forest::notesAt(NodeId node, Note::Side side, StepId step) const {
    std::vector<Text> shown;
    for (const Note& note : nodes[node].notes) {
        if (Text text = note.text.at(step); note.side == side && !text.empty()) {
            shown.push_back(std::move(text));
        }
    }
    return shown;
}

Text Forest::nameAt(const Anchor& anchor, StepId step) const {
    const Node& node = nodes[anchor.node];
    return anchor.note ? Text::join({node.label, Text::sign("."), node.notes[*anchor.note].text.at(step)}) : node.label;
}

std::vector<NodeId> Stack::contentAt(StepId step, std::size_t most) const {
    std::vector<NodeId> content;
    for (NodeId node = top.at(step); node.isValid() && content.size() < most; node = nodes[node].below) {
        content.push_back(node);
    }
    return content;
}

} // namespace derivo::lessons
