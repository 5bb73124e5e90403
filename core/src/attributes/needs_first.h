// The one order of evaluation: things in their turn, but each after what it needs.
#pragma once

#include <derivo/grammar/budget.h>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace derivo {

template <class Key> struct NeedsFirst {
    struct Turn {
        Key key;
        /// Invalid if it did not have to come early.
        Key neededBy;
    };

    /// Empty if there is a circle.
    std::vector<Turn> turns;
    /// Each is needed by the next, and the last by the first.
    std::vector<Key> circle;
};

/// Orders the ids below `count`. `needsOf` gives a reference to a vector of them. Time: linear.
template <class Key> NeedsFirst<Key> needsFirst(std::size_t count, const auto& needsOf, const Budget& budget = {}) {
    enum class Mark : std::uint8_t { Unseen, Open, Done };
    std::vector<Mark> marks(count, Mark::Unseen);
    NeedsFirst<Key> result;
    std::vector<std::pair<Key, std::size_t>> path;
    for (std::size_t first = 0; first < count; ++first) {
        if (marks[first] == Mark::Unseen) {
            path.emplace_back(Key(first), 0);
        }
        while (!path.empty()) {
            budget.poll();
            const Key key = path.back().first;
            const std::vector<Key>& needs = needsOf(key);
            const std::size_t next = path.back().second++;
            marks[key.index()] = next == needs.size() ? Mark::Done : Mark::Open;
            if (next == needs.size()) {
                path.pop_back();
                result.turns.push_back({key, path.empty() ? Key() : path.back().first});
            } else if (marks[needs[next].index()] == Mark::Unseen) {
                path.emplace_back(needs[next], 0);
            } else if (marks[needs[next].index()] == Mark::Open) {
                std::vector<Key> circle{needs[next]};
                for (; path.back().first != circle.front(); path.pop_back()) {
                    circle.push_back(path.back().first);
                }
                return {{}, std::move(circle)};
            }
        }
    }
    return result;
}

} // namespace derivo
