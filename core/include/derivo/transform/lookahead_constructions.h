// Three theorems on lookahead, each as the construction that proves it. A construction writes a new grammar from its
// start symbol outwards, so the result has no useless symbol. The given grammar must be context-free, and its useless
// rules are ignored. Nothing here tests that it is LL(k) or LR(k): classifyLl and leastLrLookahead do. Each can grow
// exponentially, and throws LimitReached and Cancelled.
#pragma once

#include <derivo/transform/transformations.h>

#include <map>

namespace derivo {

/// What a symbol of the result derives, in the symbols of the given grammar.
struct Meaning {
    enum class Kind : std::uint8_t {
        Original,      ///< The one symbol, as it was.
        Start,         ///< A new start symbol, for the words of the one symbol.
        Piece,         ///< [XBC]: the words of the symbols. All but the first are nullable.
        NonEmptyPiece, ///< [A⁺BC]: the same where the first is nullable too, but must not vanish.
        Rest,          ///< [A,a]: the words of the one symbol that start with `before`, without it.
        Triple,        ///< [x,X,y]: the words of the one symbol and `after` that start with `before`, without it.
    };

    Kind kind = Kind::Original;
    Word symbols;
    Word before{};
    Word after{};

    auto operator<=>(const Meaning&) const = default;
};

/// The clause of a construction that gives some rules.
enum class Clause : std::uint8_t {
    NonEmptyForms, ///< [Aγ] → the pieces of βγ, for each non-empty form β of a rule of A. There may be none.
    TailBegins,    ///< [aBγ] → a and the pieces of βγ, for each non-empty form β of a rule of B.
    TailVanishes,  ///< [aBγ] → [aγ]
    EmptyWord,     ///< S' → [S⁺] | ε
    FirstTerminal, ///< A → a[A,a]
    RestOfRule,    ///< [A,a] → β for A → aβ, and [A,a] → [B,a]β for A → Bβ.
    FirstSymbols,  ///< S' → x[x,S,ε]
    Chains,        ///< [x,A,z] → [x,X,y][y,Y,z] for A → XY.
    MovedTerminal, ///< [x,a,y] → the last symbol of y, or ε if the input ends before that.
};

/// All the rules of one head come in consecutive steps.
struct RulesMade {
    Clause clause;
    Symbol head;
    /// The rule of the given grammar that they come from, if any.
    ProductionId production;
    Alternatives rightSides;
};

/// It derives only ε, so from now on each rule is read without it.
struct VanishingSymbolErased {
    Symbol nonterminal;
};

using LookaheadConstructionStep = std::variant<RulesMade, VanishingSymbolErased>;

struct Constructed {
    /// Its nonterminals are in the order in which they were reached.
    Transformed result;
    /// Of each new nonterminal, by its number in the steps.
    std::map<Symbol, Meaning> meanings;
};

/// An LL(k) grammar becomes an LL(k+1) grammar without ε-rules, which removeEmptyRules does not promise. The empty word
/// is lost, unless ε-rules are allowed: then a new start symbol keeps it. If the grammar is not LL(k) for any k, this
/// may end only at a limit. Time: that of writing the result.
Constructed removeEmptyRulesKeepingLl(const Grammar& grammar, EmptyRules emptyRules = EmptyRules::Forbidden,
                                      const Observer<LookaheadConstructionStep>& observer = {},
                                      const Budget& budget = {});

/// An LL(k+1) grammar without ε-rules becomes LL(k), for k ≥ 1, and usually has ε-rules then. Throws
/// std::invalid_argument if a useful rule is an ε-rule. Time: the size of the grammar for each terminal.
Constructed lowerLlLookahead(const Grammar& grammar, const Observer<LookaheadConstructionStep>& observer = {},
                             const Budget& budget = {});

/// An LR(k) grammar becomes LR(1), with the same language. Throws std::invalid_argument unless k is at least 2. Time:
/// FIRST for k − 1 symbols, and writing the result, which is exponential in k and in the length of a rule.
Constructed toLr1(const Grammar& grammar, std::size_t k, const Observer<LookaheadConstructionStep>& observer = {},
                  const Budget& budget = {});

/// [A⁺B], [A,a] or [a,A,b]. A construction adds primes to a name that is taken. Time: linear.
std::string nameOf(const Grammar& grammar, const Meaning& meaning);

} // namespace derivo
