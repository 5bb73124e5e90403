// Names for states that are made up.
#pragma once

#include <map>
#include <set>
#include <string>

namespace derivo {

/// Hands out names that differ from all before.
class NameSupply {
public:
    /// The name itself if it is free, else with primes.
    std::string take(std::string name);
    /// The stem with the next free number from 1.
    std::string takeNumbered(const std::string& stem);

private:
    std::set<std::string> m_taken;
    std::map<std::string, std::size_t> m_numbers;
};

} // namespace derivo
