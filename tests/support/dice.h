// Random numbers that are the same everywhere.
#pragma once

#include <random>

namespace derivo::testing {

class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}
    /// The standard's distributions differ between libraries; its engines do not.
    std::size_t below(std::size_t bound) { return m_engine() % bound; }

private:
    std::mt19937 m_engine;
};

} // namespace derivo::testing
