// What is said about the steps of a theorem's construction, and about its new nonterminals.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"
#include "core/lessons/topics/transform/theorems.h"

#include <derivo/grammar/symbol_set.h>
#include <derivo/transform/lookahead_constructions.h>

namespace derivo::lessons {

/// A finished construction. Its steps are told afterwards, when every new symbol has its name. The guides share it.
struct TheoremRun {
    /// The user's, without its useless rules.
    Grammar given;
    SymbolSet nullable;
    Constructed constructed;
    /// For the symbols of the steps, and for the user's rules.
    GrammarText text;
    GrammarText givenText;

    [[nodiscard]] Meaning meaningOf(Symbol symbol) const;
};

/// The general sentence of a clause.
Text principleOf(const TheoremRun& run, Clause clause);
Text captionOf(const TheoremRun& run, const RulesMade& made);
/// For the pane of names: "a word of A without its first a".
Text explanationOf(const TheoremRun& run, const Meaning& meaning);

} // namespace derivo::lessons
