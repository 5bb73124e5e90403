// Counts the work of one search in set notation against its budget.
#pragma once

#include <derivo/grammar/budget.h>

namespace derivo {

class WorkMeter {
public:
    explicit WorkMeter(const Budget& budget) : m_budget(budget) {}

    /// A step here allocates, and takes as long as some ten of a parser's operations.
    void spend(std::size_t steps = 1) { m_budget.check(Limit::Work, m_done += 10 * steps); }
    [[nodiscard]] const Limits& limits() const { return m_budget.limits(); }

private:
    const Budget& m_budget;
    std::size_t m_done = 0;
};

} // namespace derivo
