// How an author writes rules, so that Derivo can write more of them in the same hand.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

struct RuleStyle {
    /// These three have the spaces around them.
    std::string arrow = " → ";
    std::string bar = " | ";
    std::string terminator;
    std::string emptyWord = "ε";
    std::string gap = " ";
    bool repeatsHeads = false;
    bool usesAngles = false;
    bool quotesTerminals = false;
    /// By name and by whether it is a nonterminal.
    std::map<std::pair<std::string, bool>, std::string> spellings;

    /// A text that is not in Derivo's notation gives the default style.
    static RuleStyle of(const Reading& reading);

    [[nodiscard]] std::string spell(const Grammar& grammar, Symbol symbol) const;
    /// Productions with one left side, without a final line end.
    [[nodiscard]] std::string write(const Grammar& grammar, std::span<const ProductionId> productions) const;
};

/// In quotes, with whatever escapes it needs.
std::string inQuotes(const std::string& name);
/// Letters, digits and underscores, then perhaps primes.
bool isPlainName(const std::string& name);

} // namespace derivo
