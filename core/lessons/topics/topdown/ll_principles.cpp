#include "core/lessons/topics/topdown/ll_principles.h"

#include "core/lessons/kit/stories/sets_table.h"

namespace derivo::lessons {
namespace {

PrincipleId addLlMatchPrinciple(LessonBuilder& lesson) {
    return lesson.addPrinciple(
        Text::tr("A terminal on top is popped if it is also next in the input, which is then read."));
}

void addLlAcceptPrinciple(LessonBuilder& lesson) {
    lesson.addPrinciple(
        Text::tr("The word is accepted if the stack is empty when the input ends, and there was no error."));
}

PrincipleId addSituationReadPrinciple(LessonBuilder& lesson, const Text& dot) {
    return lesson.addPrinciple(Text::tr("Before a terminal, [A → α%1aβ; Ω] reads a and goes to [A → αa%1β; Ω].", dot));
}

PrincipleId addSituationPopPrinciple(LessonBuilder& lesson, const Text& dot) {
    return lesson.addPrinciple(Text::tr("At the end of its rule, [A → α%1; Ω] pops a state and goes on there.", dot));
}

} // namespace

LlTablePrinciples addLlTablePrinciples(LessonBuilder& lesson, const GrammarText& text, std::size_t k, bool hasPopRows) {
    LlTablePrinciples principles;
    if (k == 1) {
        principles.first = lesson.addPrinciple(Text::tr("A → α goes in row A, under each terminal in FIRST(α)."));
        principles.follow = lesson.addPrinciple(
            Text::tr("If %1 is in FIRST(α), A → α also goes under everything in FOLLOW(A).", text.emptyWord()));
    } else {
        principles.first = lesson.addPrinciple(
            Text::tr("A → α goes in row A, under each word of length %2 in %1(α).", setName(SetKind::First, k), k));
        principles.follow = lesson.addPrinciple(Text::tr(
            "A shorter word is joined with each word of %1(A) and cut to length %2. A → α goes under those too.",
            setName(SetKind::Follow, k), k));
    }
    principles.cell =
        lesson.addPrinciple(Text::tr("A cell with two entries is a conflict, and an empty cell is an error."));
    if (hasPopRows) {
        principles.match = addLlMatchPrinciple(lesson);
    }
    return principles;
}

LlParsePrinciples addLlParsePrinciples(LessonBuilder& lesson, bool panics) {
    LlParsePrinciples principles;
    principles.expand = lesson.addPrinciple(
        Text::tr("A nonterminal on top is replaced by the right side that the table gives for the lookahead."));
    principles.match = addLlMatchPrinciple(lesson);
    addLlAcceptPrinciple(lesson);
    if (panics) {
        principles.insert = lesson.addPrinciple(
            Text::tr("At an error with a terminal on top, act as if it were in the input, and pop it."));
        principles.resynchronise =
            lesson.addPrinciple(Text::tr("At any other error, give up the A on top if the input has ended or "
                                         "can go on after A. Else skip a symbol."));
    }
    return principles;
}

PrincipleId SituationPrinciples::of(const LlTransition& transition) const {
    if (transition.kind == LlTransition::Kind::Push) {
        return push;
    }
    return transition.kind == LlTransition::Kind::Read ? read : pop;
}

SituationPrinciples addSituationPrinciples(LessonBuilder& lesson, const GrammarText& text, std::size_t k) {
    const Text& dot = text.dot();
    const Text first = setName(SetKind::First, k);
    SituationPrinciples principles;
    principles.read = addSituationReadPrinciple(lesson, dot);
    principles.resume = lesson.addPrinciple(
        Text::tr("Before a nonterminal, [A → α%1Bβ; Ω] needs [A → αB%1β; Ω] to come back to.", dot));
    principles.predict =
        lesson.addPrinciple(Text::tr("Each rule B → γ then gives the situation [B → %1γ; %2(βΩ)].", dot, first));
    principles.push = lesson.addPrinciple(
        Text::tr("On each lookahead in %1(γβΩ), push the situation to come back to, and go to that of B → γ.", first));
    principles.pop = addSituationPopPrinciple(lesson, dot);
    principles.clash = lesson.addPrinciple(Text::tr("Two pushes of one state on the same lookahead clash."));
    return principles;
}

SituationPrinciples addSituationRunPrinciples(LessonBuilder& lesson, const GrammarText& text) {
    SituationPrinciples principles;
    principles.read = addSituationReadPrinciple(lesson, text.dot());
    principles.push = lesson.addPrinciple(
        Text::tr("Before a nonterminal, push the state to come back to, and start a rule that fits the lookahead."));
    principles.pop = addSituationPopPrinciple(lesson, text.dot());
    addLlAcceptPrinciple(lesson);
    return principles;
}

} // namespace derivo::lessons
