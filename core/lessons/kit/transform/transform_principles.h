// How each transformation works. One that is made of others has a single principle for each of them.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/transform/steps.h>

namespace derivo::lessons {

/// What a transformation does not set out to do has no principle here, and counts as tidying up.
struct TransformPrinciples {
    PrincipleId productive, unproductive, reachable, unreachable;
    PrincipleId nullable, omit, dropEmpty, keepEmpty;
    PrincipleId unitChain, unit;
    PrincipleId obstacle, order, earlier, direct;
    PrincipleId factor, substitute, standIn, pairs, greater, less;

    [[nodiscard]] PrincipleId of(TransformPhase phase) const;
    [[nodiscard]] PrincipleId of(ChangeReason reason) const;
    [[nodiscard]] PrincipleId of(SymbolProperty property) const;
};

TransformPrinciples addLeftRecursionPrinciples(LessonBuilder& lesson, const Request& request);
TransformPrinciples addFactoringPrinciples(LessonBuilder& lesson, const Request& request);
TransformPrinciples addSubstitutionPrinciples(LessonBuilder& lesson, const Request& request);
TransformPrinciples addTowardsLl1Principles(LessonBuilder& lesson, const Request& request);
TransformPrinciples addStratificationPrinciples(LessonBuilder& lesson, const Request& request);
TransformPrinciples addEmptyRemovalPrinciples(LessonBuilder& lesson, const Request& request);
TransformPrinciples addUnitRemovalPrinciples(LessonBuilder& lesson, const Request& request);
TransformPrinciples addUselessRemovalPrinciples(LessonBuilder& lesson, const Request& request);
TransformPrinciples addChomskyFormPrinciples(LessonBuilder& lesson, const Request& request);
TransformPrinciples addGreibachFormPrinciples(LessonBuilder& lesson, const Request& request);

PrincipleId addTidyingPrinciple(LessonBuilder& lesson);

struct NumberingPrinciples {
    PrincipleId arrow, number, cycle;
};

NumberingPrinciples addNumberingPrinciples(LessonBuilder& lesson);

} // namespace derivo::lessons
