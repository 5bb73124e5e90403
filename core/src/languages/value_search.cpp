#include "core/src/languages/value_search.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace derivo {
namespace {

class NumberSearch {
public:
    NumberSearch(const PatternSet& set, const Bindings& bindings, Wanted wanted, WorkMeter& meter)
        : m_set(set), m_bindings(bindings), m_wanted(wanted), m_meter(meter), m_evaluation(set, bindings, meter) {}

    FoundValues run() {
        add(firstBox());
        for (std::size_t tried = 0; !m_boxes.empty(); ++tried) {
            const NumberRanges box = std::move(m_boxes.extract(m_boxes.begin()).mapped());
            const NumberRanges corner = lowestIn(box);
            const Truth atCorner = truthIn(corner);
            if (atCorner == Truth::Yes) {
                return valuesAt(corner);
            }
            const VariableId variable = variableToSplit(box);
            if (atCorner == Truth::Maybe || tried > m_meter.limits().search) {
                return {.exist = Truth::Maybe, .open = variable};
            }
            if (variable.isValid()) {
                split(box, variable);
            }
        }
        return {};
    }

private:
    /// An exponent that is just a variable needs no search.
    [[nodiscard]] NumberRanges firstBox() const {
        NumberRanges box;
        for (const Variable& variable : m_set.variables) {
            box.add(variable.isWord() ? Interval::of(0) : Interval());
        }
        for (const auto& [id, count] : m_bindings.counts) {
            if (const Quantity& exponent = m_set.quantities[id]; exponent.kind == Quantity::Kind::NumberVariable) {
                box[exponent.variables.front()] = intersectionOf(box[exponent.variables.front()], count);
            }
        }
        return box;
    }

    Truth truthIn(const NumberRanges& box) {
        m_evaluation.evaluate(box);
        return std::min(m_evaluation.countsAgree(),
                        m_wanted == Wanted::Counts ? Truth::Yes : m_evaluation.meetsRequirements());
    }

    void add(NumberRanges box) {
        if (std::ranges::none_of(box, &Interval::isEmpty) && truthIn(box) != Truth::No) {
            double size = 0;
            for (const Interval range : box) {
                size += range.least;
            }
            m_boxes.emplace(size, std::move(box));
        }
    }

    static NumberRanges lowestIn(NumberRanges box) {
        for (Interval& range : box) {
            range.most = range.least;
        }
        return box;
    }

    /// A finite range before an endless one, which may have no part in what is wrong; and then the lowest.
    static VariableId variableToSplit(const NumberRanges& box) {
        const auto rank = [&](VariableId id) { return std::pair(std::isinf(box[id].most), box[id].least); };
        VariableId best;
        for (const VariableId id : box.ids()) {
            if (!box[id].isPoint() && (!best.isValid() || rank(id) < rank(best))) {
                best = id;
            }
        }
        return best;
    }

    void split(NumberRanges box, VariableId variable) {
        const Interval range = box[variable];
        const double middle = std::isinf(range.most) ? 2 * range.least : std::floor((range.least + range.most) / 2);
        box[variable] = {range.least, middle};
        add(box);
        box[variable] = {middle + 1, range.most};
        add(std::move(box));
    }

    [[nodiscard]] FoundValues valuesAt(const NumberRanges& corner) const {
        FoundValues found{.exist = Truth::Yes};
        for (const VariableId id : corner.ids()) {
            const auto word = m_bindings.words.find(id);
            found.values.add(word == m_bindings.words.end() ? VariableValue(static_cast<std::int64_t>(corner[id].least))
                                                            : VariableValue(word->second));
        }
        for (const QuantityId id : m_set.quantities.ids()) {
            const Quantity::Kind kind = m_set.quantities[id].kind;
            if (kind == Quantity::Kind::Length || kind == Quantity::Kind::Count) {
                found.measures[id] = static_cast<std::int64_t>(m_evaluation[id].least);
            }
        }
        const auto failed =
            std::ranges::find_if(m_set.requirements, [&](ConditionId id) { return m_evaluation[id] != Truth::Yes; });
        found.failed = failed == m_set.requirements.end() ? ConditionId() : *failed;
        return found;
    }

    const PatternSet& m_set;
    const Bindings& m_bindings;
    Wanted m_wanted;
    WorkMeter& m_meter;
    SetEvaluation m_evaluation;
    /// By the sum of their lowest numbers. Each may hold a solution, and no other place does.
    std::multimap<double, NumberRanges> m_boxes;
};

VariableId firstUnmetWord(const PatternSet& set, const Bindings& bindings) {
    for (const VariableId id : set.variables.ids()) {
        if (set.variables[id].isWord() && !bindings.words.contains(id)) {
            return id;
        }
    }
    return {};
}

/// The bindings with each short value for a word variable, the shortest last.
void addShortValues(const PatternSet& set, const Bindings& bindings, VariableId variable, WorkMeter& meter,
                    std::vector<Bindings>& all) {
    constexpr std::size_t longest = 12;
    constexpr std::size_t most = 2000;
    std::vector<Bindings> found;
    for (std::size_t length = 0; length <= longest; ++length) {
        PatternWalk walk(set, set.variables[variable].domain, length, bindings, meter);
        while (found.size() < most && walk.next()) {
            found.emplace_back(walk.bindings()).words[variable] = walk.word();
        }
    }
    all.insert(all.end(), found.rbegin(), found.rend());
}

} // namespace

/// A word variable that is repeated 0 times is not in the word, but must still have a value. Short ones are tried,
/// unless no value could help.
FoundValues searchValues(const PatternSet& set, const Bindings& bindings, Wanted wanted, WorkMeter& meter) {
    FoundValues first = NumberSearch(set, bindings, wanted, meter).run();
    const VariableId unmet = firstUnmetWord(set, bindings);
    if (first.exist == Truth::No || !unmet.isValid()) {
        return first;
    }
    std::vector<Bindings> untried;
    addShortValues(set, bindings, unmet, meter, untried);
    while (!untried.empty()) {
        const Bindings next = std::move(untried.back());
        untried.pop_back();
        FoundValues found = NumberSearch(set, next, wanted, meter).run();
        if (const VariableId other = firstUnmetWord(set, next); other.isValid() && found.exist != Truth::No) {
            addShortValues(set, next, other, meter, untried);
        } else if (found.exist == Truth::Yes) {
            return found;
        }
    }
    return {.exist = Truth::Maybe, .open = unmet};
}

} // namespace derivo
