#include "core/lessons/model/options.h"

#include <algorithm>
#include <charconv>

namespace derivo::lessons {

Text OptionSpec::objectionTo(const std::string& value) const {
    if (kind == Kind::Count && parseCount(value) < std::optional(least)) {
        return Text::tr("%1 must be a whole number from %2 up, not “%3”.", flag(), least, value);
    }
    if (kind == Kind::Choice && std::ranges::count(choices, value, &Choice::value) == 0) {
        std::vector<Text> values;
        values.reserve(choices.size());
        for (const Choice& choice : choices) {
            values.push_back(Text::verbatim(choice.value));
        }
        return Text::tr("%1 must be one of %2, not “%3”.", flag(), Text::list(values), value);
    }
    return {};
}

const OptionSpec* LessonInfo::find(std::string_view option) const {
    const auto found = std::ranges::find(options, option, &OptionSpec::name);
    return found == options.end() ? nullptr : &*found;
}

OptionValues LessonInfo::forWindow(const OptionValues& values) const {
    OptionValues own;
    for (const OptionSpec& spec : options) {
        const auto given = values.find(spec.name);
        if (given != values.end() && spec.objectionTo(given->second).empty()) {
            own[spec.name] = given->second;
        } else if (const auto& fallback = spec.fallbackInWindow ? spec.fallbackInWindow : spec.fallback) {
            own[spec.name] = *fallback;
        }
    }
    return own;
}

std::optional<std::size_t> parseCount(std::string_view text) {
    std::size_t value = 0;
    const char* end = std::to_address(text.end());
    const auto [stop, error] = std::from_chars(std::to_address(text.begin()), end, value);
    return error == std::errc() && stop == end ? std::optional(value) : std::nullopt;
}

} // namespace derivo::lessons
