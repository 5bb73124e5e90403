// The product of two automata, pair by pair, for combining and for comparing them.
#pragma once

#include "core/automata/product.h"
#include "core/lessons/automata/automaton_result.h"
namespace derivo {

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

/// Into the current chapter. Returns the product's pane.
AutomatonPane narrateProduct(LessonBuilder& lesson, const Request& request, const DfaProduct& found);

/// The exact comparison of two regular languages.
Lesson narrateExactComparison(const Request& request);
Verdict reportExactComparison(const Request& request, Json& json);

} // namespace derivo
