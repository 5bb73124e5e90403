// Why a word is not in a FIRST, FOLLOW or EFF set. A common slip is named where one would explain the word.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"

#include <derivo/grammar/lookahead_sets.h>

namespace derivo::lessons {

/// A place on a right side.
struct Occurrence {
    ProductionId rule;
    /// What stands after it.
    WordView rest;
};

/// It is made for one question, and refers to what it is given.
class SetObjections {
public:
    SetObjections(const Grammar& grammar, const GrammarText& text, const LookaheadSets& sets);

    /// The word has at most k symbols, and is not in that set.
    [[nodiscard]] Text to(SetKind kind, Symbol nonterminal, const Word& word) const;
    /// The same for the FIRST or EFF set of a string.
    [[nodiscard]] Text to(SetKind kind, WordView string, const Word& word) const;

private:
    [[nodiscard]] Text nameOf(SetKind kind, const Text& of) const;
    /// What keeps the word out of every set of its kind, if anything does.
    [[nodiscard]] Text toShape(SetKind kind, const Word& word) const;
    [[nodiscard]] Text toFirst(Symbol nonterminal, const Word& word) const;
    [[nodiscard]] Text toFollow(Symbol nonterminal, const Word& word) const;
    [[nodiscard]] Text slipInFollow(Symbol nonterminal, const std::vector<Occurrence>& places, const Word& word) const;
    /// Where a later symbol can start with the terminal, but one before it cannot vanish.
    [[nodiscard]] Text blockedIn(WordView symbols, const Text& where, const Word& terminal) const;

    const Grammar& m_grammar;
    const GrammarText& m_text;
    const LookaheadSets& m_sets;
    SymbolSet m_nullable;
};

/// In the rules that are in force.
std::vector<Occurrence> occurrencesOf(const Grammar& grammar, Symbol nonterminal);
/// Each once.
std::vector<ProductionId> rulesOf(const std::vector<Occurrence>& places);

} // namespace derivo::lessons
