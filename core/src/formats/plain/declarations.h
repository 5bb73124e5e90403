// What a text says of its grammar besides the rules: the tuple, sections, and header lines of bare symbols.
#pragma once

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/lines.h"

namespace derivo {

struct Declarations {
    /// Each lexeme is one whole symbol.
    std::optional<Lexemes> nonterminals;
    std::optional<Lexemes> terminals;
    std::optional<Lexeme> start;
    std::vector<Lexeme> counts;
    /// Whether any line was changed or taken out.
    bool isAny = false;
};

/// Before comments go: in a section that lists one terminal on each line, a lone # is one of them.
void keepListedHashes(std::vector<Lexemes>& lines);
/// Takes `VN = {…}`, `Terminals:`, the braces of `P = {…}` and their like out of the lines.
void takeTuple(std::vector<Lexemes>& lines, Declarations& declarations, Reading& reading);
/// Takes out the lines before the first rule that only count or list its symbols.
void takeHeaderLines(std::vector<Lexemes>& lines, Declarations& declarations, Reading& reading);

/// Symbols that are parted by commas, or else by spaces.
Lexemes listedSymbols(LexemeView lexemes);
/// The names that stand alone before an arrow.
SymbolHints::Names headsIn(const std::vector<Lexemes>& lines);

/// Before the symbols are read. A % line wins over a declaration.
void followDeclarations(Declarations& declarations, const SymbolHints::Names& heads, SymbolHints& hints,
                        GrammarDraft& draft, Reading& reading);
/// After they are read: warns where the rules say otherwise.
void checkDeclarations(const Declarations& declarations, const GrammarDraft& draft, Reading& reading);

} // namespace derivo
