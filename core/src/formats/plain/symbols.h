// The symbols stage: turns the rules' lexemes into terminals and nonterminals.
#pragma once

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/layout.h"

namespace derivo {

/// Adds the rules to the draft, and tells the kinds of the symbols in its declarations.
void readSymbols(const Layout& layout, const SymbolHints& hints, GrammarDraft& draft, Reading& reading);

} // namespace derivo
