// Grammars for tests, and slow but plainly right methods to hold the algorithms against.
#pragma once

#include <derivo/formats/parse_grammar.h>
#include <derivo/grammar/word_set.h>

#include <QString>

namespace derivo::testing {

/// Its symbols mean something in HTML, LaTeX, Markdown or a spreadsheet.
inline constexpr const char* hostileGrammar =
    R"(S -> "<b>" S | "&" | "%" "_" "{" | "\\input" | "=1+1" | "\"q'" | λέξη | żółć | "@x")";
inline constexpr const char* llExpressions = "E → TE'\nE' → +TE' | ε\nT → FT'\nT' → *FT' | ε\nF → (E) | id\n";
inline constexpr const char* lrExpressions = "E → E + T | T\nT → T * F | F\nF → (E) | id\n";
inline constexpr const char* bcaa = "Z → X\nX → Y | bYa\nY → c | ca\n";
inline constexpr const char* aiiib = "R → S\nS → A | aL\nL → Sb | SL\nA → i | n\n";
inline constexpr const char* twoAs = "S → AA\nA → aA | b\n";
inline constexpr const char* ambiguousExpressions = "E → E+E | E*E | n\n";
inline constexpr const char* danglingElse = "S → if E then S | if E then S else S | a\nE → b\n";
inline constexpr const char* notLalr = "S → aAd | bBd | aBe | bAe\nA → c\nB → c\n";

struct RandomShape {
    bool hasEmptyRules = true;
    bool hasPrecedence = false;
};

/// Over a, b, c and up to four nonterminals, with cycles and useless symbols. One seed gives one text everywhere.
std::string randomGrammarText(unsigned seed, RandomShape shape = {});

/// All words over the terminals, up to that length.
std::vector<Word> allWords(const Grammar& grammar, std::size_t length);
/// For each symbol, the words up to that length that it derives, by brute force.
IdVector<Symbol, WordSet> wordsOf(const Grammar& grammar, std::size_t length);

/// What the productions derive when applied leftmost, or in reverse order rightmost. None if one does not apply.
std::optional<Word> deriveLeftmost(const Grammar& grammar, std::span<const ProductionId> productions);
std::optional<Word> deriveRightmost(const Grammar& grammar, std::span<const ProductionId> reductions);

/// "a b", "ε"; a set is sorted as text and joined with ", ".
QString spelled(const Grammar& grammar, WordView word);
QString spelled(const Grammar& grammar, const WordSet& words);
QString numbers(std::span<const ProductionId> productions);
/// "S -> a B; B ->"
QString rulesOf(const Grammar& grammar);

} // namespace derivo::testing
