// The chapters on one word: its dependency graph, and the evaluation.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"
#include "core/lessons/topics/attributes/attributed_word.h"

namespace derivo::lessons {

void narrateDependencies(LessonBuilder& lesson, const AttributedWord& word);
/// The offers come with the verdict.
void narrateEvaluation(LessonBuilder& lesson, const AttributedWord& word, std::vector<Offer> offers);

} // namespace derivo::lessons
