#include <derivo/scanning/scanner.h>

#include <algorithm>
#include <map>
#include <set>

namespace derivo {

CharClasses::CharClasses(std::span<const CharSet> sets, const Budget& budget) {
    const std::set<CharSet> different(sets.begin(), sets.end());
    std::set<char32_t> cuts{0};
    for (const CharSet& set : different) {
        for (const CharRange range : set.ranges()) {
            cuts.insert({range.first, static_cast<char32_t>(range.last + 1)});
        }
    }
    m_starts.assign(cuts.begin(), cuts.upper_bound(greatestCodePoint));

    // Each set gives a new colour to the stretches in it, one for each colour that they had.
    std::vector<std::size_t> colours(m_starts.size());
    std::size_t used = 1;
    std::size_t work = 0;
    for (const CharSet& set : different) {
        std::map<std::size_t, std::size_t> recoloured;
        for (const CharRange range : set.ranges()) {
            auto at = static_cast<std::size_t>(std::ranges::lower_bound(m_starts, range.first) - m_starts.begin());
            for (; at < m_starts.size() && m_starts[at] <= range.last; ++at, work += 10) {
                colours[at] = recoloured.try_emplace(colours[at], used + recoloured.size()).first->second;
            }
        }
        used += recoloured.size();
        budget.check(Limit::Work, work);
    }

    std::map<std::size_t, CharClassId> numbers;
    IdVector<CharClassId, std::vector<CharRange>> ranges;
    for (std::size_t at = 0; at < m_starts.size(); ++at) {
        const auto [entry, isNew] = numbers.try_emplace(colours[at], ranges.size());
        if (isNew) {
            ranges.add({});
        }
        const char32_t last = at + 1 < m_starts.size() ? m_starts[at + 1] - 1 : greatestCodePoint;
        ranges[entry->second].push_back({.first = m_starts[at], .last = last});
        m_owners.push_back(entry->second);
    }
    for (std::vector<CharRange>& each : ranges) {
        m_classes.add(CharSet(std::move(each)));
    }
    for (char32_t c = 0; c < m_ascii.size(); ++c) {
        m_ascii[c] = search(c);
    }
}

CharClassId CharClasses::search(char32_t c) const {
    return m_owners[static_cast<std::size_t>(std::ranges::upper_bound(m_starts, c) - m_starts.begin()) - 1];
}

std::vector<CharClassId> CharClasses::within(const CharSet& set) const {
    std::vector<CharClassId> found;
    for (const CharRange range : set.ranges()) {
        auto at = static_cast<std::size_t>(std::ranges::lower_bound(m_starts, range.first) - m_starts.begin());
        for (; at < m_starts.size() && m_starts[at] <= range.last; ++at) {
            found.push_back(m_owners[at]);
        }
    }
    std::ranges::sort(found);
    found.erase(std::ranges::unique(found).begin(), found.end());
    return found;
}

} // namespace derivo
