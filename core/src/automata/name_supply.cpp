#include <derivo/internal/automata/name_supply.h>

namespace derivo {

std::string NameSupply::take(std::string name) {
    constexpr std::size_t mostPrimes = 2;
    for (std::size_t primes = 0; primes <= mostPrimes; ++primes) {
        if (std::string primed = name + std::string(primes, '\''); m_taken.insert(primed).second) {
            return primed;
        }
    }
    return takeNumbered(name += '_');
}

std::string NameSupply::takeNumbered(const std::string& stem) {
    std::size_t& number = m_numbers[stem];
    while (!m_taken.insert(stem + std::to_string(++number)).second) {
    }
    return stem + std::to_string(number);
}

} // namespace derivo
