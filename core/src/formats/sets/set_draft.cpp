#include "core/src/formats/sets/set_draft.h"

#include <derivo/internal/formats/source_text.h>

#include <algorithm>
#include <utility>

namespace derivo {

Symbol SetDraft::symbolNamed(const std::string& name) {
    const auto known = std::ranges::find(alphabet, name);
    return known == alphabet.end() ? alphabet.add(name) : Symbol(static_cast<std::size_t>(known - alphabet.begin()));
}

VariableId SetDraft::variableFor(const SetToken& letter) {
    const auto known = std::ranges::find(set.variables, letter.spelling(), &Variable::name);
    reading.map.pieces.push_back({letter.range, SourceMap::Kind::Nonterminal});
    if (known != set.variables.end()) {
        return VariableId(static_cast<std::size_t>(known - set.variables.begin()));
    }
    firstUses.add(letter.range);
    return set.variables.add({.name = letter.spelling()});
}

PatternId SetDraft::add(Pattern pattern, SourceRange place) {
    patternPlaces.add(place);
    return set.patterns.add(std::move(pattern));
}

bool SetDraft::isOnlyUse(const SetToken& letter) const {
    return std::ranges::count(tokens, letter.sign, &SetToken::sign) == 1;
}

std::string SetDraft::textAt(SourceRange range) const {
    return SourceText(reading.source).slice(range);
}

} // namespace derivo
