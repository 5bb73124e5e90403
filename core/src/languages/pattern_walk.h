// Finds the ways in which a pattern gives a word, depth first, and knows nothing of numbers: a power repeats any number
// of times, but equally often wherever it is met.
#pragma once

#include "core/src/languages/interval.h"
#include "core/src/languages/work_meter.h"

#include <derivo/languages/set_language.h>

#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace derivo {

/// What one way has settled.
struct Bindings {
    /// Without those that it did not meet, such as w in w⁰.
    std::map<VariableId, Word> words{};
    /// What each exponent may be. One that repeats the empty word has no upper end.
    std::map<QuantityId, Interval> counts{};
    /// Where each part of the set's own pattern starts.
    std::vector<std::size_t> cuts{};
};

class PatternWalk {
public:
    /// For that word, which must outlive it.
    PatternWalk(const PatternSet& set, PatternId pattern, WordView word, Bindings given, WorkMeter& meter);
    /// For every word of that length.
    PatternWalk(const PatternSet& set, PatternId pattern, std::size_t length, Bindings given, WorkMeter& meter);

    /// Goes on to the next way. False if there is none.
    bool next();

    [[nodiscard]] const Word& word() const { return m_word; }
    [[nodiscard]] const Bindings& bindings() const { return *m_way.bindings; }
    /// The most symbols that any way has given so far.
    [[nodiscard]] std::size_t farthest() const { return m_farthest; }

private:
    /// What is left to do, as a list whose tails the ways share. It is no longer than the patterns are deep.
    struct Goal {
        PatternId pattern;
        bool isReversed = false;
        /// The parts or the rounds that are behind it.
        std::size_t done = 0;
        /// Where the last round, or the variable's value, began.
        std::size_t start = 0;
        std::shared_ptr<const Goal> rest{};
    };

    struct Way {
        std::shared_ptr<const Goal> goal;
        std::shared_ptr<const Bindings> bindings;
        /// So much of `m_word` is its own. The search is depth first, so that part stays until the way is taken up.
        std::size_t length = 0;
    };

    // These return false at a dead end.
    bool advance();
    bool give(Symbol symbol);
    bool walkVariable(const Goal& goal, VariableId variable);
    bool walkRepetition(const Goal& goal, const Pattern& pattern);
    bool settleCount(QuantityId exponent, Interval count);

    void walkSequence(const Goal& goal, const Pattern& pattern);
    /// The goal of walking a part, and of then coming back with one more done.
    [[nodiscard]] std::shared_ptr<const Goal> inside(const Goal& goal, PatternId part) const;
    Bindings& changeBindings();

    const PatternSet& m_set;
    WorkMeter& m_meter;
    std::size_t m_length;
    std::optional<WordView> m_wanted;
    std::vector<Way> m_untried;
    Way m_way;
    Word m_word;
    std::size_t m_farthest = 0;
};

} // namespace derivo
