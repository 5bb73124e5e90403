// Random choices that are the same on every platform. The standard fixes mt19937's numbers, but neither its
// distributions nor the order in which arguments are evaluated: draw one number in a statement.
#pragma once

#include <cstdint>
#include <iterator>
#include <random>

namespace derivo {

class SeededRandom {
public:
    explicit SeededRandom(std::uint32_t seed) : m_engine(seed) {}

    std::size_t below(std::size_t bound) { return m_engine() % bound; }
    template <class Range> auto oneOf(const Range& range) {
        return *std::next(std::begin(range), static_cast<std::ptrdiff_t>(below(std::size(range))));
    }

private:
    std::mt19937 m_engine;
};

} // namespace derivo
