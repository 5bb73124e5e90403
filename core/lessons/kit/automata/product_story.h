// The product of two automata, pair by pair, for combining and for comparing them.
#pragma once

#include "core/lessons/kit/automata/automaton_result.h"

#include <derivo/automata/product.h>

namespace derivo::lessons {

struct DfaProduct {
    /// Of the document and the second one.
    DfaProduct(const Request& request, ProductKind wanted);

    ProductKind kind;
    Dfa left;
    Dfa right;
    ProductAutomaton product;

    [[nodiscard]] bool isTooLarge() const {
        return std::max({left.size(), right.size(), product.dfa.size()}) > mostStatesShown;
    }
};

struct PairPrinciples {
    PrincipleId start, move, accept;
};

PairPrinciples addPairPrinciples(LessonBuilder& lesson, ProductKind kind);

/// Into the current chapter. Returns the product's pane.
AutomatonPane narrateProduct(LessonBuilder& lesson, const Request& request, const DfaProduct& found);

} // namespace derivo::lessons
