#include "core/lessons/kit/transform/transform_principles.h"

namespace derivo::lessons {
namespace {

PrincipleId addFactorPrinciple(LessonBuilder& lesson) {
    return lesson.addPrinciple(Text::tr("A → αβ | αγ becomes A → αA' and A' → β | γ."));
}

PrincipleId addUnitPrinciple(LessonBuilder& lesson) {
    return lesson.addPrinciple(
        Text::tr("A unit rule A → B gives way to A → α, for each other rule C → α that unit rules lead to."));
}

PrincipleId addStandInPrinciple(LessonBuilder& lesson) {
    return lesson.addPrinciple(
        Text::tr("Where the form allows no terminal a, a new nonterminal with the one right side a stands in for it."));
}

void addRecursionSummary(LessonBuilder& lesson, TransformPrinciples& principles) {
    principles.obstacle = principles.order = principles.earlier = principles.direct = lesson.addPrinciple(
        Text::tr("Remove left recursion: make it direct by substituting, and then turn it into right recursion."));
}

/// What both normal forms begin with.
TransformPrinciples addCleaningSummary(LessonBuilder& lesson, const Request& request) {
    TransformPrinciples principles;
    principles.nullable = principles.omit = principles.dropEmpty = principles.keepEmpty = lesson.addPrinciple(
        Text::tr("Remove the %1-rules: leave out nullable symbols in every way. At most the start symbol keeps one.",
                 request.text.emptyWord()));
    principles.unitChain = principles.unit = addUnitPrinciple(lesson);
    return principles;
}

} // namespace

PrincipleId TransformPrinciples::of(TransformPhase phase) const {
    switch (phase) {
    case TransformPhase::Unproductive:
        return productive;
    case TransformPhase::Unreachable:
        return reachable;
    case TransformPhase::EmptyRules:
        return nullable;
    case TransformPhase::UnitRules:
        return unitChain;
    case TransformPhase::Obstacles:
        return obstacle;
    case TransformPhase::LeftRecursion:
        return order;
    case TransformPhase::Factoring:
        return factor;
    case TransformPhase::Substitution:
    case TransformPhase::LeadingTerminals:
        return substitute;
    case TransformPhase::StandIns:
        return standIn;
    case TransformPhase::LongRules:
    case TransformPhase::EarlyLongRules:
        return pairs;
    case TransformPhase::Stratification:
        break;
    }
    return greater;
}

PrincipleId TransformPrinciples::of(ChangeReason reason) const {
    switch (reason) {
    case ChangeReason::Unproductive:
        return unproductive;
    case ChangeReason::Unreachable:
        return unreachable;
    case ChangeReason::Omissions:
        return omit;
    case ChangeReason::OnlyEmpty:
    case ChangeReason::EmptyRule:
        return dropEmpty;
    case ChangeReason::EmptyWordKept:
        return keepEmpty;
    case ChangeReason::UnitRules:
        return unit;
    case ChangeReason::HiddenByPrefix:
    case ChangeReason::HiddenBySuffix:
    case ChangeReason::NonEmptyCopy:
    case ChangeReason::UnitCycle:
        return obstacle;
    case ChangeReason::Earlier:
        return earlier;
    case ChangeReason::DirectRecursion:
        return direct;
    case ChangeReason::CommonPrefix:
        return factor;
    case ChangeReason::Substitution:
    case ChangeReason::Exposure:
        return substitute;
    case ChangeReason::StandIn:
        return standIn;
    case ChangeReason::LongRule:
        return pairs;
    case ChangeReason::LessConflict:
        return less;
    case ChangeReason::GreaterConflict:
        return greater;
    case ChangeReason::Duplicate:
    case ChangeReason::Ruleless:
        break;
    }
    return {};
}

PrincipleId TransformPrinciples::of(SymbolProperty property) const {
    if (property == SymbolProperty::Nullable) {
        return nullable;
    }
    return property == SymbolProperty::Productive ? productive : reachable;
}

TransformPrinciples addLeftRecursionPrinciples(LessonBuilder& lesson, const Request& request) {
    TransformPrinciples principles;
    principles.obstacle = lesson.addPrinciple(Text::tr(
        "If a nullable symbol or a cycle would hide recursion, first split off the empty case and merge the cycle."));
    principles.order =
        lesson.addPrinciple(Text::tr("Take the left-recursive nonterminals one at a time, in a fixed order."));
    principles.earlier = lesson.addPrinciple(
        Text::tr("If A → Bγ, and B is an earlier one on a cycle with A, replace B by each of its right sides."));
    principles.direct = lesson.addPrinciple(
        request.flag("no-epsilon")
            ? Text::tr("Then A → Aα | β becomes A → β | βA' and A' → α | αA'.")
            : Text::tr("Then A → Aα | β becomes A → βA' and A' → αA' | %1.", request.text.emptyWord()));
    return principles;
}

TransformPrinciples addFactoringPrinciples(LessonBuilder& lesson, const Request& /*request*/) {
    TransformPrinciples principles;
    lesson.addPrinciple(
        Text::tr("As long as alternatives of A start alike, take the longest prefix α that two or more share."));
    principles.factor = addFactorPrinciple(lesson);
    return principles;
}

TransformPrinciples addSubstitutionPrinciples(LessonBuilder& lesson, const Request& /*request*/) {
    TransformPrinciples principles;
    principles.substitute =
        lesson.addPrinciple(Text::tr("If the rules of B are B → γ | δ, then A → αBβ becomes A → αγβ | αδβ."));
    lesson.addPrinciple(Text::tr("B keeps its own rules, since it may be needed elsewhere."));
    return principles;
}

TransformPrinciples addTowardsLl1Principles(LessonBuilder& lesson, const Request& /*request*/) {
    TransformPrinciples principles;
    addRecursionSummary(lesson, principles);
    principles.factor = addFactorPrinciple(lesson);
    principles.substitute = lesson.addPrinciple(Text::tr(
        "While a conflict remains, substitute a nonterminal that may hide a common prefix, and factor again."));
    return principles;
}

TransformPrinciples addStratificationPrinciples(LessonBuilder& lesson, const Request& /*request*/) {
    TransformPrinciples principles;
    principles.greater = lesson.addPrinciple(
        Text::tr("If A → αXYβ, and X is ⋗ Y or ⋗ a symbol in leading(Y), a new nonterminal takes the place of αX."));
    principles.less =
        lesson.addPrinciple(Text::tr("Then, if A → αXYβ and also X ⋖ Y, a new nonterminal takes the place of Yβ."));
    return principles;
}

TransformPrinciples addEmptyRemovalPrinciples(LessonBuilder& lesson, const Request& request) {
    const Text& empty = request.text.emptyWord();
    TransformPrinciples principles;
    principles.nullable = lesson.addPrinciple(
        Text::tr("A is nullable if it has a right side that is empty or has only nullable symbols."));
    principles.omit = lesson.addPrinciple(Text::tr(
        "Add each rule again with every choice of its nullable symbols left out, but never A → %1 or A → A.", empty));
    principles.dropEmpty = lesson.addPrinciple(
        Text::tr("Drop the rules A → %1. A nonterminal that derives nothing else disappears altogether.", empty));
    if (!request.flag("no-epsilon")) {
        principles.keepEmpty = lesson.addPrinciple(Text::tr(
            "If %1 is in the language, the start symbol keeps it: a new one, if the old is on a right side.", empty));
    }
    return principles;
}

TransformPrinciples addUnitRemovalPrinciples(LessonBuilder& lesson, const Request& /*request*/) {
    TransformPrinciples principles;
    principles.unitChain = lesson.addPrinciple(
        Text::tr("From each nonterminal A, follow the unit rules A → B, B → C and so on, as far as they lead."));
    principles.unit = addUnitPrinciple(lesson);
    return principles;
}

TransformPrinciples addUselessRemovalPrinciples(LessonBuilder& lesson, const Request& /*request*/) {
    TransformPrinciples principles;
    principles.productive = lesson.addPrinciple(
        Text::tr("A is productive if it has a right side with only terminals and productive nonterminals."));
    principles.unproductive =
        lesson.addPrinciple(Text::tr("First drop every rule with a nonterminal that is not productive."));
    principles.reachable =
        lesson.addPrinciple(Text::tr("The start symbol is reachable. If A is, so is every symbol on its right sides."));
    principles.unreachable =
        lesson.addPrinciple(Text::tr("Then drop the rules of every nonterminal that is not reachable."));
    return principles;
}

TransformPrinciples addChomskyFormPrinciples(LessonBuilder& lesson, const Request& request) {
    TransformPrinciples principles = addCleaningSummary(lesson, request);
    principles.standIn = addStandInPrinciple(lesson);
    principles.pairs = lesson.addPrinciple(
        Text::tr("A → XYβ with more than two symbols becomes A → XA' and A' → Yβ, until only pairs are left."));
    return principles;
}

TransformPrinciples addGreibachFormPrinciples(LessonBuilder& lesson, const Request& request) {
    TransformPrinciples principles = addCleaningSummary(lesson, request);
    addRecursionSummary(lesson, principles);
    principles.substitute = lesson.addPrinciple(
        Text::tr("Once all rules of B start with a terminal, put its right sides in place of B in each A → Bγ."));
    principles.standIn = addStandInPrinciple(lesson);
    return principles;
}

PrincipleId addTidyingPrinciple(LessonBuilder& lesson) {
    return lesson.addPrinciple(
        Text::tr("Tidy up on the way: a rule may go if it is there twice, or is in no derivation of a word."));
}

NumberingPrinciples addNumberingPrinciples(LessonBuilder& lesson) {
    return {.arrow = lesson.addPrinciple(Text::tr("A can start with B if A → αBβ, where α is empty or can vanish.")),
            .number = lesson.addPrinciple(
                Text::tr("Once all that A can start with have their numbers, A gets the highest free one.")),
            .cycle = lesson.addPrinciple(
                Text::tr("A cycle of arrows is left recursion: none of its nonterminals can be numbered."))};
}

} // namespace derivo::lessons
