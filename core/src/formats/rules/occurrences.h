// Which symbol of a production a semantic rule means by E, E1 or T.
#pragma once

#include "core/src/formats/rules/occurrence_numbers.h"
#include "core/src/formats/rules/rule_tokens.h"

#include <map>

namespace derivo {

/// The symbols of one production, by the names that its rules may use for them.
class Occurrences {
public:
    Occurrences(const RuleDraft& production, const OccurrenceNumbers& numbers);

    /// 0 for the head. Throws InputError if the reference names no symbol, or several.
    [[nodiscard]] std::size_t find(const RuleToken& reference) const;
    /// Throws InputError if the node is a bare name, and that of one of the nonterminals.
    void refuseBare(const FormulaNode& node) const;

private:
    struct OfSymbol {
        /// On the right side, in order.
        std::vector<std::size_t> right;
        /// With the head.
        std::vector<std::size_t> bare;
        std::multimap<std::u32string, std::size_t> numbered;
        bool isNonterminal = false;
    };

    [[nodiscard]] const Token& at(std::size_t occurrence) const;
    [[nodiscard]] static std::optional<std::size_t> findBare(const OfSymbol& symbol);
    [[nodiscard]] static std::optional<std::size_t> findNumbered(const OfSymbol& symbol, const std::u32string& number);

    const RuleDraft& m_production;
    std::map<std::u32string, OfSymbol> m_symbols;
};

} // namespace derivo
