// Holds the answer to a task against the task's language.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <optional>
#include <vector>

namespace derivo::lessons {

struct WrongWords {
    /// The first few, shortest first.
    std::vector<Word> words{};
    /// False if they were only not found by the bounded search in a grammar of type 0.
    bool areCertain = true;
};

struct AnswerCheck {
    /// The answer's symbols with their own numbers, and then the others of the task.
    Alphabet alphabet;
    WrongWords missing{};
    WrongWords extra{};
    /// The first few words of the task's language.
    std::vector<Word> samples{};
    /// No longer word was looked at. None if both are regular, which makes the check exact.
    std::optional<std::size_t> checkedLength{};
    /// Why the answer has no words at all; empty if it may have.
    Text obstacle{};

    [[nodiscard]] bool agrees() const { return missing.words.empty() && extra.words.empty() && obstacle.empty(); }
};

/// The document must pose a task. Where the words are too many, it stops at a shorter length than the one asked for.
AnswerCheck checkAnswer(const Request& request);

} // namespace derivo::lessons
