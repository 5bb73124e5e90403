// An exercise before it has its word, and the document that it becomes.
#pragma once

#include "core/lessons/course/fresh_exercise.h"

#include <derivo/automata/automaton.h>
#include <derivo/exercises/seeded_random.h>

namespace derivo::lessons {

struct ExerciseDraft {
    /// The rules or the transitions.
    std::string text;
    /// For an automaton, one of its language.
    Grammar grammar;
    std::optional<Automaton> automaton{};
};

ExerciseDraft draftExercise(const ExerciseKind& kind, SeededRandom& random);
/// `origin` goes into a comment, and says how to make it again.
std::string exerciseDocument(const ExerciseKind& kind, const ExerciseDraft& draft, WordView word,
                             const std::string& origin);

} // namespace derivo::lessons
