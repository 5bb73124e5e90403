// The product of two deterministic automata over one alphabet, pair by pair and breadth first.
#pragma once

#include <derivo/automata/automaton.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

enum class ProductKind : std::uint8_t {
    Union,
    Intersection,
    Difference,
    /// Accepts where exactly one does. It stops at the first such pair, and is then incomplete.
    Disagreement,
};

/// The first pair has no `from`.
struct PairFound {
    StateId from;
    Symbol on;
    StateId to;
    bool isNew;
};

using ProductStep = std::variant<PairFound>;

struct ProductAutomaton {
    Dfa dfa;
    IdVector<StateId, std::pair<StateId, StateId>> pairs{};
    /// The move by which each pair was first reached.
    IdVector<StateId, Arc> arrivals{};

    /// A shortest word that it accepts, the first in the order of the alphabet.
    [[nodiscard]] std::optional<Word> shortestWord() const;
};

/// The pairs of states that some word reaches; `kind` says which accept. Throws LimitReached and Cancelled. Time: those
/// pairs times the alphabet.
ProductAutomaton buildProduct(const Dfa& left, const Dfa& right, ProductKind kind,
                              const Observer<ProductStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
