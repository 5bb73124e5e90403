// Where a grammar stands in Chomsky's hierarchy, by the form of its rules alone. The usual exception holds throughout:
// S → ε is allowed if the start symbol S stands on no right side.
#pragma once

#include <derivo/grammar/grammar.h>

#include <map>

namespace derivo {

enum class RuleForm : std::uint8_t {
    NonContracting,   ///< No right side is shorter than its left.
    ContextSensitive, ///< αAβ → αγβ, with γ not empty.
    ContextFree,
    EmptyFree,
    RightLinear, ///< A → wB or A → w, for any word w of terminals.
    LeftLinear,
};

struct ChomskyType {
    /// For each form that the grammar does not have, the first rule that bars it.
    std::map<RuleForm, ProductionId> barredBy;

    [[nodiscard]] bool has(RuleForm form) const { return !barredBy.contains(form); }
    /// From 0 to 3. Type 2 allows ε-rules, and type 1 means non-contracting.
    [[nodiscard]] std::size_t number() const;
};

/// For each form of rules, the first rule that does not have it. Takes any grammar. Time: linear.
ChomskyType chomskyTypeOf(const Grammar& grammar);

} // namespace derivo
