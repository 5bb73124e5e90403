#include "core/src/formats/tables/state_cells.h"

#include <algorithm>
#include <utility>

namespace derivo {
namespace {

bool takeMarkWord(LabelTokens& name, MarkedState& state) {
    const std::size_t size = name.size();
    if (size < 4 || !name[size - 3].is(U'(') || !name.back().is(U')')) {
        return false;
    }
    const bool isStart = isOneOf(name[size - 2].text, startWords);
    const bool accepts = isOneOf(name[size - 2].text, acceptWords);
    state.isStart = state.isStart || isStart;
    state.accepts = state.accepts || accepts;
    name.erase(name.end() - (isStart || accepts ? 3 : 0), name.end());
    return isStart || accepts;
}

} // namespace

MarkedState markedStateIn(const PlacedText& cell) {
    MarkedState state{.name = labelTokensOf(cell)};
    LabelTokens& name = state.name;
    const auto first = std::ranges::find_if_not(name, [](const LabelToken& each) { return each.isAnyOf(U"→>↔←*"); });
    state.isStart = std::any_of(name.begin(), first, [](const LabelToken& each) { return each.isAnyOf(U"→>↔"); });
    state.accepts = std::any_of(name.begin(), first, [](const LabelToken& each) { return each.isAnyOf(U"←*↔"); });
    name.erase(name.begin(), first);
    // An export shows how a run ended by a sign after the state.
    while (name.size() > 1 && (name.back().is(U'*') || (name.back().isAnyOf(U"✓!") && name.back().followsSpace))) {
        state.accepts = state.accepts || name.back().is(U'*');
        name.pop_back();
    }
    while (takeMarkWord(name, state)) {
    }
    return state;
}

MarkedState marksIn(const PlacedText& cell) {
    MarkedState marks = markedStateIn(cell);
    for (const LabelToken& word : std::exchange(marks.name, {})) {
        marks.isStart = marks.isStart || isOneOf(word.text, startWords);
        marks.accepts = marks.accepts || isOneOf(word.text, acceptWords);
    }
    return marks;
}

std::u32string stateKeyOf(LabelView name) {
    const bool isSet = name.size() > 2 && name.front().isAnyOf(U"{[") && name.back().isAnyOf(U"}]");
    std::vector<std::u32string> parts;
    for (const LabelToken& token : isSet ? name.subspan(1, name.size() - 2) : name) {
        if (!isSet || !token.is(U',')) {
            parts.push_back(token.text);
        }
    }
    if (isSet) {
        std::ranges::sort(parts);
    }
    std::u32string key(isSet ? 1 : 0, U'\n');
    for (const std::u32string& part : parts) {
        key.append(part).push_back(U'\n');
    }
    return key;
}

bool meansNoState(LabelView cell) {
    return cell.empty() ||
           (cell.size() <= 3 && cell[0].kind != LabelToken::Kind::Quoted &&
            isOneOf(labelSpelling(cell), U" - -- --- ∅ Ø ø ⌀ φ ϕ Φ {} {_} [] {∅} / . _ none null n/a "));
}

std::optional<bool> answerIn(const PlacedText& cell) {
    if (isOneOf(cell.view(), U" yes y true t 1 x * + ✓ ✔ → -> ")) {
        return true;
    }
    return cell.empty() || isOneOf(cell.view(), U" no n false 0 - ") ? std::optional(false) : std::nullopt;
}

} // namespace derivo
