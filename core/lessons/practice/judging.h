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

/// What a text says, in terms of some facts that need not be true.
struct Utterance {
    struct Said {
        std::size_t fact;
        std::set<std::size_t> tags;
        /// As typed, with its tags.
        std::string text;
    };

    /// In the order typed.
    std::vector<Said> said{};
    /// What is none of the facts, as typed.
    std::vector<std::string> unread{};
};

/// Where the text can be taken for several facts, it is taken for the first.
Utterance utteranceOf(const std::vector<Fact>& facts, std::string_view typed, const Vocabulary& vocabulary,
                      const Translator& translator = {});
/// Whether a spelling of the fact stands anywhere in the text, which is normalised.
bool isMentioned(const Fact& fact, std::u32string_view typed, const Vocabulary& vocabulary,
                 const Translator& translator);

Text shown(const Fact& fact);
/// What must be said; ∅ if that is nothing.
Text shown(const Answer& answer);

} // namespace derivo::lessons
