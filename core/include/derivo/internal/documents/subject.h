// What a lesson works on.
#pragma once

#include <cstdint>

namespace derivo {

enum class Subject : std::uint8_t {
    ContextFreeGrammar,
    AnyGrammar,
    RegularLanguage,
    PushdownLanguage,
    AnyLanguage,
    SetNotation
};

} // namespace derivo
