// What a transformation reports. The symbols of the given grammar keep their numbers in the steps, and new nonterminals
// follow them: `Transformed::numberedAsInSteps` has them all.
#pragma once

#include <derivo/grammar/grammar.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

/// Whether a transformation may keep or add a rule with an empty right side.
enum class EmptyRules : std::uint8_t { Allowed, Forbidden };

using Alternatives = std::vector<Word>;

struct Rule {
    Symbol head;
    Word rhs;

    auto operator<=>(const Rule&) const = default;
};

enum class TransformPhase : std::uint8_t {
    Unproductive,
    Unreachable,
    EmptyRules,
    UnitRules,
    Obstacles,
    LeftRecursion,
    Factoring,
    Substitution,
    StandIns,
    LongRules,
    EarlyLongRules,
    LeadingTerminals,
    Stratification,
};

struct PhaseBegan {
    TransformPhase phase;
};

/// Each names what `RulesChanged::symbol` and `word` are.
enum class ChangeReason : std::uint8_t {
    Duplicate,       ///< The head that had an alternative twice.
    Unproductive,    ///< That nonterminal.
    Unreachable,     ///< That nonterminal.
    Ruleless,        ///< A nonterminal that has lost all its rules.
    OnlyEmpty,       ///< A nonterminal that derives ε alone.
    Omissions,       ///< The head, and the nullable symbols of the rule.
    EmptyRule,       ///< The head.
    EmptyWordKept,   ///< The start symbol, as it is afterwards.
    UnitRules,       ///< The head, and the nonterminals that it reaches by unit rules.
    HiddenByPrefix,  ///< The nullable symbol that hides the recursion.
    HiddenBySuffix,  ///< The first symbol of a rule on a cycle, and the nullable rest.
    NonEmptyCopy,    ///< The copy, and the original.
    UnitCycle,       ///< The nonterminal that takes over, and all on the cycle.
    Earlier,         ///< A_j of the ordered algorithm.
    DirectRecursion, ///< A_i, and the new nonterminal if there is one.
    CommonPrefix,    ///< The nonterminal for the tails, and the prefix.
    Substitution,    ///< The nonterminal that is replaced.
    Exposure,        ///< The same, and the lookahead of the conflict.
    StandIn,         ///< The new nonterminal, and its terminal.
    LongRule,        ///< The head.
    LessConflict,    ///< The new nonterminal, and the pair X Y.
    GreaterConflict, ///< The same.
};

struct RulesChanged {
    ChangeReason reason;
    Symbol symbol;
    Word word;
    std::vector<Rule> removed{};
    std::vector<Rule> added{};
    /// For each head that changed, its alternatives now. A long list is cut one past `mostAlternatives`.
    std::vector<std::pair<Symbol, Alternatives>> alternatives{};

    static constexpr std::size_t mostAlternatives = 60;
};

enum class SymbolProperty : std::uint8_t { Nullable, Productive, Reachable };

struct SymbolFound {
    SymbolProperty property;
    Symbol symbol;
    /// Without a head, it is the start symbol.
    Rule because;
};

/// Each rule of `nonterminal` starts only with symbols that have a later number.
struct Numbered {
    Symbol nonterminal;
    std::size_t number;
};

/// Each rule starts with the head of the next, and the last with that of the first.
struct CycleFound {
    std::vector<Rule> rules;
};

/// The ordered algorithm starts, on these left-recursive nonterminals.
struct OrderChosen {
    Word order;
};

/// A_i is done.
struct RowFinished {
    Symbol nonterminal;
};

using TransformStep =
    std::variant<PhaseBegan, RulesChanged, SymbolFound, Numbered, CycleFound, OrderChosen, RowFinished>;

} // namespace derivo
