// Judges a typed answer by its meaning. The text is not parsed on its own, since a comma or a brace may be a symbol:
// it is cut into the facts that are expected, so that as little as possible is left over.
#pragma once

#include "core/lessons/practice/spelling.h"

namespace derivo::lessons {

struct Judgement {
    struct Lack {
        Fact fact;
        /// Empty if all of the fact is missing.
        std::vector<Text> tags;
    };

    /// Which of the answers it comes nearest to.
    std::size_t answer = 0;
    /// As typed.
    std::vector<std::string> extras{};
    std::vector<Lack> lacks{};
    /// Of the facts that were said.
    std::set<StepId> steps{};

    [[nodiscard]] std::size_t faults() const { return extras.size() + lacks.size(); }
    [[nodiscard]] bool isRight() const { return faults() == 0; }
};

/// Words are taken in English and in the translator's language.
Judgement judge(const std::vector<Answer>& answers, std::string_view typed, const Vocabulary& vocabulary,
                const Translator& translator = {});

Text shown(const Fact& fact);
/// What must be said; ∅ if that is nothing.
Text shown(const Answer& answer);

} // namespace derivo::lessons
