// Lessons from short text.
#pragma once

#include "core/lessons/catalogue.h"

namespace derivo::testing {

inline Request requestFor(const LessonType& type, const std::string& text, const OptionValues& options,
                          const Limits& limits = {}) {
    return makeRequest(type, std::make_shared<const Reading>(readGrammar(text)), options, Budget(limits));
}

inline Lesson lessonOn(const std::string& text, const std::string& name, const OptionValues& options = {},
                       const Limits& limits = {}) {
    const Catalogue catalogue;
    const LessonType& type = *catalogue.find(name);
    return type.narrate(requestFor(type, text, options, limits));
}

/// Every option at one of its values, by the seed.
inline OptionValues someOptions(const LessonInfo& info, unsigned seed, const std::string& input) {
    OptionValues values;
    for (const OptionSpec& spec : info.options) {
        seed = (seed * 31) + 7;
        const unsigned pick = seed / 4;
        if (spec.kind == OptionSpec::Kind::Choice) {
            values[spec.name] = spec.choices[pick % spec.choices.size()].value;
        } else if (spec.kind == OptionSpec::Kind::Count) {
            values[spec.name] = std::to_string(1 + (pick % 2));
        } else if (spec.kind == OptionSpec::Kind::Flag) {
            values[spec.name] = pick % 3 == 0 ? "" : flagOn;
        } else if (spec.placement != OptionSpec::Placement::Passing) {
            values[spec.name] = input;
        }
    }
    // Random grammars have no error token.
    std::erase_if(values, [](const auto& option) { return option.second == "error"; });
    return values;
}

} // namespace derivo::testing
