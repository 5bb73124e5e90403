// Content is stamped with the steps in which it exists, so showing step n is a query, not a replay.
#pragma once

#include <derivo/grammar/id.h>

#include <algorithm>

namespace derivo::lessons {

/// Counts through a whole lesson. An invalid one is "never".
using StepId = Id<struct StepTag>;

struct Lifetime {
    StepId from;
    StepId until{};

    [[nodiscard]] bool covers(StepId step) const { return from <= step && step < until; }
};

/// A value that changes from step to step.
template <class Value> class Timeline {
public:
    struct Version {
        StepId from;
        Value value;
    };

    /// Steps must not decrease.
    void set(StepId step, Value value) {
        if (!m_versions.empty() && m_versions.back().from == step) {
            m_versions.pop_back();
        }
        m_versions.push_back({step, std::move(value)});
    }

    /// Before the first version, a default value that began never.
    [[nodiscard]] Version versionAt(StepId step) const {
        const auto later = std::ranges::upper_bound(m_versions, step, {}, &Version::from);
        return later == m_versions.begin() ? Version{} : *(later - 1);
    }
    [[nodiscard]] Value at(StepId step) const { return versionAt(step).value; }
    [[nodiscard]] const std::vector<Version>& versions() const { return m_versions; }

private:
    std::vector<Version> m_versions;
};

} // namespace derivo::lessons
