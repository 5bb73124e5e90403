// Merges what the slides of one Beamer frame show, so that each thing is written once, with the slides that have it.
#pragma once

#include <QStringList>

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

namespace derivo::widgets {

/// Slides of a frame, which Beamer counts from 1.
class SlideSet {
public:
    /// In rising order.
    void add(std::size_t slide) { m_slides.push_back(slide); }
    /// The last one before that slide, or 0.
    [[nodiscard]] std::size_t before(std::size_t slide) const {
        const auto later = std::ranges::lower_bound(m_slides, slide);
        return later == m_slides.begin() ? 0 : *(later - 1);
    }
    [[nodiscard]] bool endsWith(std::size_t slide) const { return !m_slides.empty() && m_slides.back() == slide; }
    [[nodiscard]] bool includes(const SlideSet& other) const { return std::ranges::includes(m_slides, other.m_slides); }
    /// <2,5-7,9->, in a frame of that many slides.
    [[nodiscard]] QString specification(std::size_t slideCount) const;

    bool operator==(const SlideSet&) const = default;

private:
    std::vector<std::size_t> m_slides;
};

/// The slides on which something is shown, within a frame.
struct OverlayScope {
    SlideSet slides;
    std::size_t slideCount;

    /// Empty if they are all of the scope's.
    [[nodiscard]] QString specificationOf(const SlideSet& some) const {
        return some == slides ? QString() : some.specification(slideCount);
    }
    /// Within \only, if it needs that.
    [[nodiscard]] QString only(const SlideSet& some, const QString& latex) const {
        return some == slides ? latex : "\\only" + some.specification(slideCount) + '{' + latex + '}';
    }
    [[nodiscard]] OverlayScope within(const SlideSet& some) const { return {some, slideCount}; }
};

/// Something that is the same thing on each slide that has its name.
struct Overlaid {
    QString name{};
    SlideSet slides{};

    bool operator==(const Overlaid&) const = default;
};

/// For each name its place in `known`, or `known.size()` if it has none. The places rise. With `grownFrom`,
/// nothing has a place unless the list of that slide has just grown or shrunk: two texts that share a few words are
/// still two.
std::vector<std::size_t> placesAmong(const std::vector<const Overlaid*>& known, const QStringList& names,
                                     std::optional<std::size_t> grownFrom);

/// Adds a slide that shows these names in this order, and gives the entry of each. Whatever earlier slides show stays
/// in its order too. `Entry` derives from Overlaid.
template <class Entry>
std::vector<Entry*> weave(std::vector<Entry>& entries, const QStringList& names, std::size_t slide,
                          std::optional<std::size_t> grownFrom = {}) {
    std::vector<const Overlaid*> known;
    known.reserve(entries.size());
    for (const Entry& entry : entries) {
        known.push_back(&entry);
    }
    const std::vector<std::size_t> places = placesAmong(known, names, grownFrom);
    const std::set<std::size_t> kept(places.begin(), places.end());
    std::vector<Entry> woven;
    // It never has to move, so the pointers hold.
    woven.reserve(entries.size() + places.size());
    std::vector<Entry*> present;
    std::size_t next = 0;
    for (std::size_t i = 0; i < places.size(); ++i) {
        // What is new comes after what it replaces.
        const bool isKnown = places[i] < entries.size();
        while (next < entries.size() && (isKnown ? next < places[i] : !kept.contains(next))) {
            woven.push_back(std::move(entries[next++]));
        }
        present.push_back(&woven.emplace_back(isKnown ? std::move(entries[next++]) : Entry()));
        present.back()->name = names[static_cast<qsizetype>(i)];
        present.back()->slides.add(slide);
    }
    std::move(entries.begin() + static_cast<std::ptrdiff_t>(next), entries.end(), std::back_inserter(woven));
    entries = std::move(woven);
    return present;
}

} // namespace derivo::widgets
