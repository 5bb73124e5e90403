// How each transformation works. One that is made of others has a single rule for each of them.
#pragma once

#include "core/lessons/writing/lesson_builder.h"
#include "core/transform/steps.h"

namespace derivo {

/// What a transformation does not set out to do has no rule here, and counts as tidying up.
struct TransformRules {
    RuleId productive, unproductive, reachable, unreachable;
    RuleId nullable, omit, dropEmpty, keepEmpty;
    RuleId unitChain, unit;
    RuleId obstacle, order, earlier, direct;
    RuleId factor, substitute, standIn, pairs, greater, less;

    [[nodiscard]] RuleId of(Phase phase) const;
    [[nodiscard]] RuleId of(Reason reason) const;
    [[nodiscard]] RuleId of(Property property) const;
};

TransformRules addLeftRecursionRules(LessonBuilder& lesson, const Request& request);
TransformRules addFactoringRules(LessonBuilder& lesson, const Request& request);
TransformRules addSubstitutionRules(LessonBuilder& lesson, const Request& request);
TransformRules addTowardsLl1Rules(LessonBuilder& lesson, const Request& request);
TransformRules addStratificationRules(LessonBuilder& lesson, const Request& request);
TransformRules addEmptyRemovalRules(LessonBuilder& lesson, const Request& request);
TransformRules addUnitRemovalRules(LessonBuilder& lesson, const Request& request);
TransformRules addUselessRemovalRules(LessonBuilder& lesson, const Request& request);
TransformRules addChomskyFormRules(LessonBuilder& lesson, const Request& request);
TransformRules addGreibachFormRules(LessonBuilder& lesson, const Request& request);

RuleId addTidyingRule(LessonBuilder& lesson);

struct NumberingRules {
    RuleId arrow, number, cycle;
};

NumberingRules addNumberingRules(LessonBuilder& lesson);

} // namespace derivo
