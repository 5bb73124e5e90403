// The % lines of Derivo's own notation.
#pragma once

#include "core/src/formats/grammar_draft.h"
#include "core/src/formats/plain/scanner.h"

#include <set>

namespace derivo {

/// What the % lines settle about symbols.
struct SymbolHints {
    using Names = std::set<std::u32string, std::less<>>;

    std::optional<ReadingMode> mode;
    /// Declared terminals. They stay whole, and are never taken for the empty word.
    Names tokens;
    /// Terminals with a precedence, which also stay whole.
    Names ranked;
    Names emptyWords;
    Names nonterminals;
    /// What a tuple or a header lists, of either kind.
    Names listed;
    /// Other names that stay whole.
    Names whole;
    std::optional<bool> isEbnf;
};

/// Fills in the draft's start, precedence levels and token rules, and the reading's settings.
SymbolHints readDirectives(const std::vector<DirectiveLine>& lines, GrammarDraft& draft, Reading& reading);

/// Whether it is one of the % lines that every kind of document may have.
bool isForAnyDocument(const DirectiveLine& line);

/// As a token with the spelling that a declaration needs.
Token tokenOf(const Lexeme& lexeme);

/// Reads those lines alone, and refuses the others. What the scanner objected to is forgotten.
void readSettingsOnly(const std::vector<DirectiveLine>& lines, Reading& reading);

} // namespace derivo
