#include "core/lessons/model/panes.h"

namespace derivo {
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

std::vector<RowId> Table::rowsAt(StepId step) const {
    std::vector<RowId> shown;
    for (const RowId row : rows.ids()) {
        if (rows[row].life.covers(step)) {
            shown.push_back(row);
        }
    }
    return shown;
}

std::vector<Text> Table::linesAt(RowId row, ColumnId column, StepId step, StepId freshFrom) const {
    const auto cell = entriesOf(row, column);
    const bool hasOlder = std::ranges::any_of(
        cell, [&](const Entry& entry) { return entry.life.covers(step) && entry.life.from < freshFrom; });
    std::vector<Text> parts;
    for (const Entry& entry : cell) {
        if (entry.life.covers(step)) {
            parts.push_back(hasOlder && entry.life.from >= freshFrom ? entry.text.emphasised(Emphasis::Fresh)
                                                                     : entry.text);
        }
    }
    return joinedAs(columns[column].join, std::move(parts));
}

std::vector<Text> Table::fullestLines(RowId row, ColumnId column) const {
    std::map<StepId, std::ptrdiff_t> growth;
    for (const Entry& entry : entriesOf(row, column)) {
        const auto length = static_cast<std::ptrdiff_t>(entry.text.length()) + 1;
        growth[entry.life.from] += length;
        growth[entry.life.until] -= length;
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

IdRange<NodeId> Forest::nodesOnPageAt(StepId step) const {
    const auto& versions = pages.versions();
    const auto later = std::ranges::upper_bound(versions, step, {}, &Timeline<Page>::Version::from);
    return {pages.at(step).first.index(), later == versions.end() ? nodes.size() : later->value.first.index()};
}

std::vector<NodeId> Stack::contentAt(StepId step, std::size_t most) const {
    std::vector<NodeId> content;
    for (NodeId node = top.at(step); node.isValid() && content.size() < most; node = nodes[node].below) {
        content.push_back(node);
    }
    return content;
}

} // namespace derivo
