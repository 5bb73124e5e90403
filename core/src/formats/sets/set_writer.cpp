#include <derivo/internal/formats/set_writer.h>

#include "core/src/formats/sets/set_tokens.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <map>
#include <vector>

namespace derivo {
namespace {

using WrittenPart = SetSpellings::Written;

constexpr int unbreakable = 9;

std::string atLeastAsTight(const WrittenPart& part, int binding) {
    return part.binding < binding ? '(' + part.text + ')' : part.text;
}

std::string asExponent(const std::string& text) {
    std::u32string tight = toCodePoints(text);
    std::erase(tight, U' ');
    const std::u32string high = text.find("mod") == std::string::npos && text != "R" ? superscriptOf(tight) : U"";
    return high.empty() ? "^(" + text + ")" : toUtf8(high);
}

std::string symbolInSet(const Alphabet& alphabet, const PatternSet& set, Symbol symbol) {
    const std::string& name = alphabet[symbol];
    const std::vector<SetToken> tokens = setTokensOf(toCodePoints(name));
    const bool isVariable =
        std::ranges::any_of(set.variables, [&](const Variable& each) { return each.isWord() && each.name == name; });
    const bool isPlain = tokens.size() == 1 && tokens.front().spelling() == name && name != "Σ" &&
                         (tokens.front().isLetter() || isDigit(tokens.front().sign) || name == "#");
    const char quote = name.find('"') == std::string::npos ? '"' : '\'';
    return isPlain && !isVariable ? name : quote + name + quote;
}

WrittenPart writeMeasure(const Alphabet& alphabet, const PatternSet& set, const Quantity& quantity) {
    std::string words;
    for (const VariableId variable : quantity.variables) {
        words += set.variables[variable].name;
    }
    std::string counted;
    for (const Symbol symbol : quantity.counted) {
        counted += symbolInSet(alphabet, set, symbol);
    }
    if (quantity.kind == Quantity::Kind::NumberVariable) {
        return {words, unbreakable};
    }
    return {counted.empty() ? '|' + words + '|' : '#' + counted + '(' + words + ')', unbreakable};
}

WrittenPart writeOperation(const PatternSet& set, const Quantity& quantity,
                           const IdVector<QuantityId, WrittenPart>& written) {
    using enum Quantity::Kind;
    const WrittenPart& left = written[quantity.left];
    if (quantity.kind == Factorial) {
        return {atLeastAsTight(left, unbreakable) + '!', 4};
    }
    const WrittenPart& right = written[quantity.right];
    const auto infix = [&](const char* sign, int binding) {
        return WrittenPart{atLeastAsTight(left, binding) + sign + atLeastAsTight(right, binding + 1), binding};
    };
    switch (quantity.kind) {
    case Sum:
        return infix(" + ", 1);
    case Difference:
        return infix(" - ", 1);
    case Product:
        return infix(
            set.quantities[quantity.left].kind == Number && set.quantities[quantity.right].kind == NumberVariable ? ""
                                                                                                                  : "·",
            2);
    case Power:
        return {atLeastAsTight(left, unbreakable) + asExponent(right.text), 3};
    default:
        return {atLeastAsTight(left, 2) + " mod " + atLeastAsTight(right, 2), 0};
    }
}

std::string joinedParts(const auto& parts, const char* separator, const auto& write) {
    std::string text;
    for (const auto& part : parts) {
        text += (text.empty() ? "" : separator) + write(part);
    }
    return text;
}

WrittenPart writePatternPart(const Alphabet& alphabet, const PatternSet& set, const Pattern& pattern,
                             const IdVector<PatternId, WrittenPart>& written, const SetSpellings& spellings) {
    using enum Pattern::Kind;
    const auto base = [&] { return atLeastAsTight(written[pattern.parts.front()], unbreakable); };
    switch (pattern.kind) {
    case Letter:
        return {symbolInSet(alphabet, set, pattern.symbol), unbreakable};
    case WordVariable:
        return {set.variables[pattern.variable].name, unbreakable};
    case Choice:
        return {pattern.parts.empty()
                    ? "∅"
                    : '{' + joinedParts(pattern.parts, ",", [&](PatternId id) { return written[id].text; }) + '}',
                unbreakable};
    case Power:
        return {base() + asExponent(spellings[pattern.exponent]), 1};
    case Star:
        return {base() + '*', 1};
    case Plus:
        return {base() + "⁺", 1};
    case Reversal:
        return {base() + "ᴿ", 1};
    default:
        break;
    }
    if (pattern.parts.size() < 2) {
        return pattern.parts.empty() ? WrittenPart{"ε", unbreakable} : written[pattern.parts.front()];
    }
    return {joinedParts(pattern.parts, "", [&](PatternId id) { return written[id].text; }), 0};
}

std::string signOfComparison(Condition::Kind kind) {
    using enum Condition::Kind;
    const std::map<Condition::Kind, std::string> signs{{Less, " < "},    {AtMost, " ≤ "},  {Equal, " = "},
                                                       {Unequal, " ≠ "}, {AtLeast, " ≥ "}, {Greater, " > "}};
    return signs.at(kind);
}

enum class Polarity : std::uint8_t { Affirmed, Denied };

/// `w = wᴿ` for one word, and `w ∈ {a,b}*` for several.
std::string writeMatch(const std::string& variable, const std::string& pattern, Polarity polarity) {
    const bool isDenied = polarity == Polarity::Denied;
    if (pattern.find_first_of("{*") == std::string::npos && pattern.find("⁺") == std::string::npos) {
        return variable + (isDenied ? " ≠ " : " = ") + pattern;
    }
    return variable + (isDenied ? " ∉ " : " ∈ ") + pattern;
}

WrittenPart writeConditionPart(const PatternSet& set, const Condition& condition,
                               const IdVector<ConditionId, WrittenPart>& written, const SetSpellings& spellings) {
    using enum Condition::Kind;
    const auto operand = [&](ConditionId id) { return atLeastAsTight(written[id], 1); };
    switch (condition.kind) {
    case All:
        return {joinedParts(condition.parts, " ∧ ", operand), 0};
    case Any:
        return {joinedParts(condition.parts, " ∨ ", operand), 0};
    case Prime:
        return {spellings[condition.left] + " is prime", 1};
    case Matches:
        return {writeMatch(set.variables[condition.word].name, spellings[condition.pattern], Polarity::Affirmed), 1};
    case Not:
        if (const Condition& denied = set.conditions[condition.parts.front()]; denied.kind == Matches) {
            return {writeMatch(set.variables[denied.word].name, spellings[denied.pattern], Polarity::Denied), 1};
        }
        return {"¬(" + written[condition.parts.front()].text + ')', 1};
    default:
        break;
    }
    // A remainder on the right alone would read as a congruence.
    const bool isTurned = (condition.kind == Equal || condition.kind == Unequal) &&
                          set.quantities[condition.right].kind == Quantity::Kind::Remainder &&
                          set.quantities[condition.left].kind != Quantity::Kind::Remainder;
    return {spellings[isTurned ? condition.right : condition.left] + signOfComparison(condition.kind) +
                spellings[isTurned ? condition.left : condition.right],
            1};
}

/// Conditions that share a quantity were typed as a list or a chain, and are written so again.
std::vector<std::string> writeRequirements(const PatternSet& set, const SetSpellings& spellings) {
    std::vector<std::string> clauses;
    const Condition* last = nullptr;
    bool isChain = false;
    for (const ConditionId id : set.requirements) {
        const Condition& next = set.conditions[id];
        const bool areComparisons = last != nullptr && last->right.isValid() && next.right.isValid();
        const std::string ending = areComparisons ? signOfComparison(next.kind) + spellings[next.right] : "";
        if (areComparisons && next.left == last->right && clauses.back().find(", ") == std::string::npos &&
            set.quantities[next.right].kind != Quantity::Kind::Remainder) {
            clauses.back() += ending;
            isChain = true;
        } else if (areComparisons && next.right == last->right && next.kind == last->kind && !isChain &&
                   clauses.back().ends_with(ending)) {
            clauses.back().insert(clauses.back().size() - ending.size(), ", " + spellings[next.left]);
        } else if (areComparisons && set.quantities[last->left].kind == Quantity::Kind::Number) {
            // With a comma, 1 ≤ i, j ≤ n would be a list.
            clauses.back() += " ∧ " + spellings[id];
            isChain = true;
        } else {
            clauses.push_back(spellings[id]);
            isChain = false;
        }
        last = &next;
    }
    return clauses;
}

} // namespace

SetSpellings::SetSpellings(const Alphabet& alphabet, const PatternSet& set) {
    for (const Quantity& quantity : set.quantities) {
        if (quantity.kind == Quantity::Kind::Number) {
            m_quantities.add({std::to_string(quantity.number), unbreakable});
        } else {
            m_quantities.add(quantity.left.isValid() ? writeOperation(set, quantity, m_quantities)
                                                     : writeMeasure(alphabet, set, quantity));
        }
    }
    for (const Pattern& pattern : set.patterns) {
        m_patterns.add(writePatternPart(alphabet, set, pattern, m_patterns, *this));
    }
    for (const Condition& condition : set.conditions) {
        m_conditions.add(writeConditionPart(set, condition, m_conditions, *this));
    }
    std::vector<std::string> clauses;
    for (const Variable& variable : set.variables) {
        if (variable.isWord()) {
            clauses.push_back(variable.name + " ∈ " + (*this)[variable.domain]);
        }
    }
    std::ranges::copy(writeRequirements(set, *this), std::back_inserter(clauses));
    const std::string conditions = joinedParts(clauses, ", ", [](const std::string& clause) { return clause; });
    const std::vector<PatternId>& parts = set.patterns[set.pattern].parts;
    const bool isList = clauses.empty() && parts.size() == 1 &&
                        set.patterns[parts.front()].kind == Pattern::Kind::Choice &&
                        !set.patterns[parts.front()].parts.empty();
    m_whole = isList ? (*this)[set.pattern]
                     : "{ " + (*this)[set.pattern] + (clauses.empty() ? "" : " | " + conditions) + " }";
}

std::string writeSetLanguage(const SetLanguage& language) {
    return joinedParts(language.sets.ids(), " ∪ ",
                       [&](SetId id) { return SetSpellings(language.alphabet, language.sets[id]).whole(); });
}

} // namespace derivo
