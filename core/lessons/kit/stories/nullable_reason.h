// Why a nonterminal is not nullable, for the guides that object to it or to an ε in its FIRST set.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"

namespace derivo::lessons {

/// The nonterminal must not be among the nullable ones.
Text whyNotNullable(const GrammarText& text, const Grammar& grammar, const SymbolSet& nullable, Symbol nonterminal);

} // namespace derivo::lessons
