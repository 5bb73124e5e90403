// Writes set notation as a textbook prints it, with raised exponents. It reads back as the same language.
#pragma once

#include <derivo/languages/set_language.h>

#include <string>

namespace derivo {

/// The parts of one set, each as it is written.
class SetSpellings {
public:
    SetSpellings(const Alphabet& alphabet, const PatternSet& set);

    [[nodiscard]] const std::string& operator[](PatternId id) const { return m_patterns[id].text; }
    [[nodiscard]] const std::string& operator[](QuantityId id) const { return m_quantities[id].text; }
    [[nodiscard]] const std::string& operator[](ConditionId id) const { return m_conditions[id].text; }
    /// With its braces.
    [[nodiscard]] const std::string& whole() const { return m_whole; }

    struct Written {
        std::string text;
        /// Higher binds tighter.
        int binding = 0;
    };

private:
    IdVector<QuantityId, Written> m_quantities;
    IdVector<PatternId, Written> m_patterns;
    IdVector<ConditionId, Written> m_conditions;
    std::string m_whole;
};

std::string writeSetLanguage(const SetLanguage& language);

} // namespace derivo
