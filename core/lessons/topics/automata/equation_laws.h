// The algebra between a step of solving equations and its tidy result, spelled out.
#pragma once

#include "core/lessons/topics/automata/equation_text.h"

namespace derivo::lessons {

/// Both are empty if no coefficient is simplified.
struct Simplifying {
    /// The right side, multiplied out and collected by its unknowns, but not yet simplified.
    Text collected;
    /// Sentences that name the laws.
    Text reasons;
};

Simplifying simplifyingIn(const LemmaApplied& event, const EquationText& text);
/// `before` is the equation that is substituted into.
Simplifying simplifyingIn(const UnknownSubstituted& event, const Equation& before, const EquationText& text);

} // namespace derivo::lessons
