// One set while it is read, and the readers of its three kinds of expression. Each keeps its open brackets on a stack
// of its own, and throws InputError.
#pragma once

#include "core/src/formats/sets/set_cursor.h"

#include <derivo/internal/formats/reading.h>
#include <derivo/languages/set_language.h>

#include <set>
#include <string>
#include <vector>

namespace derivo {

struct SetDraft {
    /// Shared by the sets of a union.
    Alphabet& alphabet;
    Reading& reading;
    SetTokens tokens;
    /// Known before the pattern is read, where any other letter is a symbol.
    std::set<std::string> wordVariables{};

    PatternSet set{};
    IdVector<VariableId, SourceRange> firstUses{};
    IdVector<PatternId, SourceRange> patternPlaces{};

    Symbol symbolNamed(const std::string& name);
    VariableId variableFor(const SetToken& letter);
    PatternId add(Pattern pattern, SourceRange place);
    QuantityId number(std::int64_t value) { return set.quantities.add({.number = value}); }

    [[nodiscard]] bool isWordVariable(const SetToken& token) const {
        return token.isLetter() && wordVariables.contains(token.spelling());
    }
    [[nodiscard]] bool isOnlyUse(const SetToken& letter) const;
    /// As the user typed it.
    [[nodiscard]] std::string textAt(SourceRange range) const;
};

/// Up to the end, or to what joins or closes a condition. The result is a sequence.
PatternId readSetPattern(SetCursor& cursor, SetDraft& draft);
/// As far as it goes on.
QuantityId readQuantity(SetCursor& cursor, SetDraft& draft);
/// Up to the end. All of the result must hold.
std::vector<ConditionId> readSetConditions(SetCursor& cursor, SetDraft& draft);

/// The letters that the conditions give a set of words to range over.
std::set<std::string> wordVariablesIn(SetTokens conditions);
/// Makes one requirement on each word variable its domain, and refuses variables that mean nothing.
void settleVariables(SetDraft& draft);

} // namespace derivo
