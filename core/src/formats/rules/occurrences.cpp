#include "core/src/formats/rules/occurrences.h"

#include "core/src/formats/rules/rule_blocks.h"

#include <derivo/internal/formats/attribute_messages.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {

Occurrences::Occurrences(const RuleDraft& production, const OccurrenceNumbers& numbers) : m_production(production) {
    for (std::size_t occurrence = 0; occurrence <= production.rhs.size(); ++occurrence) {
        OfSymbol& symbol = m_symbols[toCodePoints(at(occurrence).name)];
        symbol.isNonterminal = at(occurrence).isNonterminal;
        symbol.right.insert(symbol.right.end(), occurrence > 0 ? 1 : 0, occurrence);
        if (const auto number = numbers.find(at(occurrence).range.begin); number != numbers.end()) {
            symbol.numbered.emplace(number->second, occurrence);
        } else {
            symbol.bare.push_back(occurrence);
        }
    }
}

const Token& Occurrences::at(std::size_t occurrence) const {
    return occurrence == 0 ? m_production.lhs.front() : m_production.rhs[occurrence - 1];
}

std::optional<std::size_t> Occurrences::findBare(const OfSymbol& symbol) {
    if (symbol.bare.size() == 1 || (!symbol.bare.empty() && symbol.bare.front() == 0)) {
        return symbol.bare.front();
    }
    const bool isAlone = symbol.bare.empty() && symbol.numbered.size() == 1;
    return isAlone ? std::optional(symbol.numbered.begin()->second) : std::nullopt;
}

std::optional<std::size_t> Occurrences::findNumbered(const OfSymbol& symbol, const std::u32string& number) {
    if (const std::size_t count = symbol.numbered.count(number); count > 0) {
        return count == 1 ? std::optional(symbol.numbered.find(number)->second) : std::nullopt;
    }
    constexpr std::size_t mostDigits = 6;
    const std::size_t index = number.size() > mostDigits ? symbol.right.size() + 1 : std::stoul(toUtf8(number));
    if (index > symbol.right.size()) {
        return std::nullopt;
    }
    const std::size_t occurrence = index == 0 ? 0 : symbol.right[index - 1];
    return std::ranges::binary_search(symbol.bare, occurrence) ? std::optional(occurrence) : std::nullopt;
}

void Occurrences::refuseBare(const FormulaNode& node) const {
    if (node.operation != Operation::Constant || node.constant.type() != ValueType::Term) {
        return;
    }
    const std::string& name = node.constant.termName();
    const auto symbol = m_symbols.find(numberedNameOf(toCodePoints(name)).stem);
    if (symbol != m_symbols.end() && symbol->second.isNonterminal) {
        throw InputError(
            rangeOf(node.place),
            Text::tr("%1 is a symbol, and has no value. Name one of its attributes, as in %2.", name, name + ".val"));
    }
}

std::size_t Occurrences::find(const RuleToken& reference) const {
    const std::string name = toUtf8(reference.text);
    if (const auto symbol = m_symbols.find(reference.text); symbol != m_symbols.end()) {
        if (const std::optional<std::size_t> occurrence = findBare(symbol->second)) {
            return *occurrence;
        }
        throw InputError(reference.range,
                         Text::tr("%1 stands more than once in this production. Say which you mean, as in %2.", name,
                                  name + "1." + toUtf8(reference.attribute)));
    }
    const NumberedName numbered = numberedNameOf(reference.text);
    const auto symbol = m_symbols.find(numbered.stem);
    if (symbol == m_symbols.end()) {
        throw InputError(reference.range, Text::tr("This production has no symbol %1. A semantic rule can use only "
                                                   "the symbols of its own production.",
                                                   name));
    }
    if (const std::optional<std::size_t> occurrence = findNumbered(symbol->second, numbered.number)) {
        return *occurrence;
    }
    throw InputError(reference.range,
                     Text::tr("It is not clear which %1 is meant by %2. The head has no number, and those on the right "
                              "count from 1, unless you number them yourself.",
                              toUtf8(numbered.stem), name));
}

} // namespace derivo
