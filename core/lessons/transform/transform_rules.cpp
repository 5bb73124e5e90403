#include "core/lessons/transform/transform_rules.h"

namespace derivo {
namespace {

RuleId addFactorRule(LessonBuilder& lesson) {
    return lesson.rule(Text::tr("A → αβ | αγ becomes A → αA' and A' → β | γ."));
}

RuleId addUnitRule(LessonBuilder& lesson) {
    return lesson.rule(
        Text::tr("A unit rule A → B gives way to A → α, for each other rule C → α that unit rules lead to."));
}

RuleId addStandInRule(LessonBuilder& lesson) {
    return lesson.rule(
        Text::tr("Where the form allows no terminal a, a new nonterminal with the one right side a stands in for it."));
}

void addRecursionSummary(LessonBuilder& lesson, TransformRules& rules) {
    rules.obstacle = rules.order = rules.earlier = rules.direct = lesson.rule(
        Text::tr("Remove left recursion: make it direct by substituting, and then turn it into right recursion."));
}

/// What both normal forms begin with.
TransformRules addCleaningSummary(LessonBuilder& lesson, const Request& request) {
    TransformRules rules;
    rules.nullable = rules.omit = rules.dropEmpty = rules.keepEmpty = lesson.rule(
        Text::tr("Remove the %1-rules: leave out nullable symbols in every way. At most the start symbol keeps one.",
                 request.text.emptyWord()));
    rules.unitChain = rules.unit = addUnitRule(lesson);
    return rules;
}

} // namespace

RuleId TransformRules::of(Phase phase) const {
    switch (phase) {
    case Phase::Unproductive:
        return productive;
    case Phase::Unreachable:
        return reachable;
    case Phase::EmptyRules:
        return nullable;
    case Phase::UnitRules:
        return unitChain;
    case Phase::Obstacles:
        return obstacle;
    case Phase::LeftRecursion:
        return order;
    case Phase::Factoring:
        return factor;
    case Phase::Substitution:
    case Phase::LeadingTerminals:
        return substitute;
    case Phase::StandIns:
        return standIn;
    case Phase::LongRules:
    case Phase::EarlyLongRules:
        return pairs;
    case Phase::Stratification:
        break;
    }
    return greater;
}

RuleId TransformRules::of(Reason reason) const {
    switch (reason) {
    case Reason::Unproductive:
        return unproductive;
    case Reason::Unreachable:
        return unreachable;
    case Reason::Omissions:
        return omit;
    case Reason::OnlyEmpty:
    case Reason::EmptyRule:
        return dropEmpty;
    case Reason::EmptyWordKept:
        return keepEmpty;
    case Reason::UnitRules:
        return unit;
    case Reason::HiddenByPrefix:
    case Reason::HiddenBySuffix:
    case Reason::NonEmptyCopy:
    case Reason::UnitCycle:
        return obstacle;
    case Reason::Earlier:
        return earlier;
    case Reason::DirectRecursion:
        return direct;
    case Reason::CommonPrefix:
        return factor;
    case Reason::Substitution:
    case Reason::Exposure:
        return substitute;
    case Reason::StandIn:
        return standIn;
    case Reason::LongRule:
        return pairs;
    case Reason::LessConflict:
        return less;
    case Reason::GreaterConflict:
        return greater;
    case Reason::Duplicate:
    case Reason::Ruleless:
        break;
    }
    return {};
}

RuleId TransformRules::of(Property property) const {
    if (property == Property::Nullable) {
        return nullable;
    }
    return property == Property::Productive ? productive : reachable;
}

TransformRules addLeftRecursionRules(LessonBuilder& lesson, const Request& request) {
    TransformRules rules;
    rules.obstacle = lesson.rule(Text::tr(
        "If a nullable symbol or a cycle would hide recursion, first split off the empty case and merge the cycle."));
    rules.order = lesson.rule(Text::tr("Take the left-recursive nonterminals one at a time, in a fixed order."));
    rules.earlier = lesson.rule(
        Text::tr("If A → Bγ, and B is an earlier one on a cycle with A, replace B by each of its right sides."));
    rules.direct =
        lesson.rule(request.flag("no-epsilon")
                        ? Text::tr("Then A → Aα | β becomes A → β | βA' and A' → α | αA'.")
                        : Text::tr("Then A → Aα | β becomes A → βA' and A' → αA' | %1.", request.text.emptyWord()));
    return rules;
}

TransformRules addFactoringRules(LessonBuilder& lesson, const Request& /*request*/) {
    TransformRules rules;
    lesson.rule(
        Text::tr("As long as alternatives of A start alike, take the longest prefix α that two or more share."));
    rules.factor = addFactorRule(lesson);
    return rules;
}

TransformRules addSubstitutionRules(LessonBuilder& lesson, const Request& /*request*/) {
    TransformRules rules;
    rules.substitute = lesson.rule(Text::tr("If the rules of B are B → γ | δ, then A → αBβ becomes A → αγβ | αδβ."));
    lesson.rule(Text::tr("B keeps its own rules, since it may be needed elsewhere."));
    return rules;
}

TransformRules addTowardsLl1Rules(LessonBuilder& lesson, const Request& /*request*/) {
    TransformRules rules;
    addRecursionSummary(lesson, rules);
    rules.factor = addFactorRule(lesson);
    rules.substitute = lesson.rule(Text::tr(
        "While a conflict remains, substitute a nonterminal that may hide a common prefix, and factor again."));
    return rules;
}

TransformRules addStratificationRules(LessonBuilder& lesson, const Request& /*request*/) {
    TransformRules rules;
    rules.greater = lesson.rule(
        Text::tr("If A → αXYβ, and X is ⋗ Y or ⋗ a symbol in leading(Y), a new nonterminal takes the place of αX."));
    rules.less = lesson.rule(Text::tr("Then, if A → αXYβ and also X ⋖ Y, a new nonterminal takes the place of Yβ."));
    return rules;
}

TransformRules addEmptyRemovalRules(LessonBuilder& lesson, const Request& request) {
    const Text& empty = request.text.emptyWord();
    TransformRules rules;
    rules.nullable =
        lesson.rule(Text::tr("A is nullable if it has a right side that is empty or has only nullable symbols."));
    rules.omit = lesson.rule(Text::tr(
        "Add each rule again with every choice of its nullable symbols left out, but never A → %1 or A → A.", empty));
    rules.dropEmpty = lesson.rule(
        Text::tr("Drop the rules A → %1. A nonterminal that derives nothing else disappears altogether.", empty));
    if (!request.flag("no-epsilon")) {
        rules.keepEmpty = lesson.rule(Text::tr(
            "If %1 is in the language, the start symbol keeps it: a new one, if the old is on a right side.", empty));
    }
    return rules;
}

TransformRules addUnitRemovalRules(LessonBuilder& lesson, const Request& /*request*/) {
    TransformRules rules;
    rules.unitChain = lesson.rule(
        Text::tr("From each nonterminal A, follow the unit rules A → B, B → C and so on, as far as they lead."));
    rules.unit = addUnitRule(lesson);
    return rules;
}

TransformRules addUselessRemovalRules(LessonBuilder& lesson, const Request& /*request*/) {
    TransformRules rules;
    rules.productive = lesson.rule(
        Text::tr("A is productive if it has a right side with only terminals and productive nonterminals."));
    rules.unproductive = lesson.rule(Text::tr("First drop every rule with a nonterminal that is not productive."));
    rules.reachable =
        lesson.rule(Text::tr("The start symbol is reachable. If A is, so is every symbol on its right sides."));
    rules.unreachable = lesson.rule(Text::tr("Then drop the rules of every nonterminal that is not reachable."));
    return rules;
}

TransformRules addChomskyFormRules(LessonBuilder& lesson, const Request& request) {
    TransformRules rules = addCleaningSummary(lesson, request);
    rules.standIn = addStandInRule(lesson);
    rules.pairs = lesson.rule(
        Text::tr("A → XYβ with more than two symbols becomes A → XA' and A' → Yβ, until only pairs are left."));
    return rules;
}

TransformRules addGreibachFormRules(LessonBuilder& lesson, const Request& request) {
    TransformRules rules = addCleaningSummary(lesson, request);
    addRecursionSummary(lesson, rules);
    rules.substitute = lesson.rule(
        Text::tr("Once all rules of B start with a terminal, put its right sides in place of B in each A → Bγ."));
    rules.standIn = addStandInRule(lesson);
    return rules;
}

RuleId addTidyingRule(LessonBuilder& lesson) {
    return lesson.rule(
        Text::tr("Tidy up on the way: a rule may go if it is there twice, or is in no derivation of a word."));
}

NumberingRules addNumberingRules(LessonBuilder& lesson) {
    return {.arrow = lesson.rule(Text::tr("A can start with B if A → αBβ, where α is empty or can vanish.")),
            .number = lesson.rule(
                Text::tr("Once all that A can start with have their numbers, A gets the highest free one.")),
            .cycle = lesson.rule(
                Text::tr("A cycle of arrows is left recursion: none of its nonterminals can be numbered."))};
}

} // namespace derivo
