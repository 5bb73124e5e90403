// Whether a theorem applies to the user's grammar, and what to do if it does not.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"
#include "core/lessons/topics/transform/theorems.h"

namespace derivo::lessons {

struct TheoremCondition {
    /// For the JSON, if this is the one that fails.
    const char* fault;
    Text question;
    Text principle;
    bool holds = false;
    /// A few words for the table, and the sentences that say why.
    Text finding{};
    Text reason{};
    /// The rule that shows it, if one does.
    ProductionId production{};
    /// What practice offers to click. The finding is among them.
    std::vector<Text> choices{};
    /// What follows if it fails.
    Verdict otherwise{};
};

struct TheoremPremise {
    /// Up to the first that fails.
    std::vector<TheoremCondition> conditions;
    /// The least, if there is one up to --max-k.
    std::optional<std::size_t> k;

    [[nodiscard]] bool holds() const { return conditions.back().holds; }
    /// Of one that does not hold. Its tone is good if the grammar is already what the theorem would make it.
    [[nodiscard]] Verdict refusal() const;
};

TheoremPremise checkPremise(const Request& request, Theorem theorem);

/// A chapter. If the premise fails it is the only one, and has the name of the chapter that would transform.
void narratePremise(LessonBuilder& lesson, const Request& request, const TheoremInfo& info,
                    const TheoremPremise& premise);

} // namespace derivo::lessons
