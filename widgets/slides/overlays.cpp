#include "widgets/slides/overlays.h"

#include <QHash>

namespace derivo::widgets {

QString SlideSet::specification(std::size_t slideCount) const {
    QStringList ranges;
    for (std::size_t first = 0, last = 0; first < m_slides.size(); first = ++last) {
        while (last + 1 < m_slides.size() && m_slides[last + 1] == m_slides[last] + 1) {
            ++last;
        }
        ranges << QString::number(m_slides[first]);
        if (last > first) {
            ranges.back() += m_slides[last] == slideCount ? "-" : '-' + QString::number(m_slides[last]);
        }
    }
    return '<' + ranges.join(',') + '>';
}

/// A longest common subsequence, by the method of Hunt and Szymanski.
std::vector<std::size_t> placesAmong(const std::vector<const Overlaid*>& known, const QStringList& names,
                                     std::optional<std::size_t> grownFrom) {
    struct Match {
        std::size_t name;
        std::size_t place;
        /// In `matches`. The first of a chain has none, and names itself.
        std::size_t before;
    };
    QHash<QString, std::vector<std::size_t>> candidates;
    std::size_t candidateCount = 0;
    for (std::size_t place = known.size(); place-- > 0;) {
        if (!grownFrom || known[place]->slides.endsWith(*grownFrom)) {
            candidates[known[place]->name].push_back(place);
            ++candidateCount;
        }
    }
    std::vector<std::size_t> places(static_cast<std::size_t>(names.size()), known.size());
    std::vector<Match> matches;
    // For each length, the chain that ends earliest.
    std::vector<std::size_t> chains;
    for (std::size_t name = 0; name < places.size(); ++name) {
        for (const std::size_t place : candidates.value(names[static_cast<qsizetype>(name)])) {
            const auto chain =
                std::ranges::lower_bound(chains, place, {}, [&](std::size_t match) { return matches[match].place; });
            if (chain != chains.end() && matches[*chain].place == place) {
                continue;
            }
            matches.push_back({name, place, chain == chains.begin() ? matches.size() : *(chain - 1)});
            (chain == chains.end() ? chains.emplace_back() : *chain) = matches.size() - 1;
        }
    }
    if (chains.empty() || (grownFrom && chains.size() < std::min(candidateCount, places.size()))) {
        return places;
    }
    for (std::size_t left = chains.size(), match = chains.back(); left-- > 0; match = matches[match].before) {
        places[matches[match].name] = matches[match].place;
    }
    return places;
}

} // namespace derivo::widgets
