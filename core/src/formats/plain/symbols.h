// The symbols stage: turns the rules' lexemes into terminals and nonterminals.
#pragma once

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/layout.h"

namespace derivo {

/// A symbol with a rule is a nonterminal. Where left sides have several symbols, so is every capital.
class SymbolKinds {
public:
    SymbolKinds(const Layout& layout, const SymbolHints& hints);

    [[nodiscard]] bool hasRule(std::u32string_view name) const { return m_heads.contains(name); }
    [[nodiscard]] bool isUnrestricted() const { return m_isUnrestricted; }
    [[nodiscard]] bool isNonterminal(const Lexeme& lexeme) const;
    [[nodiscard]] Token classify(const Lexeme& lexeme) const;

private:
    const SymbolHints& m_hints;
    std::map<std::u32string, Lexeme::Kind, std::less<>> m_heads;
    bool m_isUnrestricted = false;
    bool m_usesAngles = false;
};

/// Adds the rules to the draft, and tells the kinds of the symbols in its declarations.
void readSymbols(const Layout& layout, const SymbolHints& hints, GrammarDraft& draft, Reading& reading,
                 const Budget& budget);

} // namespace derivo
