#include "core/src/formats/automata/state_ranges.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <optional>
#include <string>

namespace derivo {
namespace {

struct NumberedStateName {
    std::string stem;
    std::size_t number = 0;
};

std::optional<NumberedStateName> numberedStateName(const std::string& name) {
    constexpr std::size_t mostDigits = 6;
    const std::size_t stem = name.find_last_not_of("0123456789") + 1;
    const std::size_t digits = name.size() - stem;
    if (digits == 0 || digits > mostDigits || (digits > 1 && name[stem] == '0')) {
        return std::nullopt;
    }
    return NumberedStateName{name.substr(0, stem), std::stoul(name.substr(stem))};
}

/// Adds those between the last of `states` and `end`, if they are sure.
bool addStatesUpTo(const std::string& end, const Lexeme& mark, Mentions& states) {
    constexpr std::size_t mostStates = 1000;
    const auto first = states.empty() ? std::nullopt : numberedStateName(states.back().name);
    const auto last = numberedStateName(end);
    if (!first || !last || first->stem != last->stem || first->number >= last->number ||
        states.size() + last->number - first->number > mostStates) {
        return false;
    }
    // `q0, q2, ..., q8` may go in steps.
    const auto before = states.size() < 2 ? std::nullopt : numberedStateName(states[states.size() - 2].name);
    if (before && before->stem == first->stem && before->number + 1 != first->number && !mark.is(U"-")) {
        return false;
    }
    for (std::size_t number = first->number + 1; number < last->number; ++number) {
        states.push_back({first->stem + std::to_string(number), mark.range});
    }
    return true;
}

} // namespace

bool marksStateRange(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::Sign &&
           (lexeme.is(U"-") || lexeme.text.find_first_not_of(U".…⋯–") == std::u32string::npos);
}

Mentions statesAndRangesIn(LexemeView lexemes) {
    const bool isSet = lexemes.size() > 1 && lexemes.front().is(U"{") && lexemes.back().is(U"}");
    const LexemeView list = isSet ? lexemes.subspan(1, lexemes.size() - 2) : lexemes;
    if (list.size() < 2 || std::ranges::none_of(list, marksStateRange)) {
        return statesIn(lexemes);
    }
    Mentions states;
    for (auto at = list.begin(); at != list.end();) {
        const auto mark = std::find_if(at, list.end(), marksStateRange);
        const Mentions listed = statesIn({at, mark});
        states.insert(states.end(), listed.begin(), listed.end());
        at =
            std::find_if(mark, list.end(), [](const Lexeme& each) { return !marksStateRange(each) && !each.is(U","); });
        const bool isLoneDot = at - mark == 1 && mark->is(U".");
        if (mark != list.end() && (at == list.end() || isLoneDot || !addStatesUpTo(toUtf8(at->text), *mark, states))) {
            throw InputError(mark->range, Text::tr("It is not clear which states are meant here. List every state, and "
                                                   "put a name with a dash or a dot in quotes."));
        }
    }
    return states;
}

} // namespace derivo
