#include "core/lessons/topdown/ll_rules.h"

#include "core/lessons/sets/sets_table.h"

namespace derivo {
namespace {

RuleId addLlMatchRule(LessonBuilder& lesson) {
    return lesson.rule(Text::tr("A terminal on top is popped if it is also next in the input, which is then read."));
}

void addLlAcceptRule(LessonBuilder& lesson) {
    lesson.rule(Text::tr("The word is accepted if the stack is empty when the input ends, and there was no error."));
}

RuleId addSituationReadRule(LessonBuilder& lesson, const Text& dot) {
    return lesson.rule(Text::tr("Before a terminal, [A → α%1aβ; Ω] reads a and goes to [A → αa%1β; Ω].", dot));
}

RuleId addSituationPopRule(LessonBuilder& lesson, const Text& dot) {
    return lesson.rule(Text::tr("At the end of its rule, [A → α%1; Ω] pops a state and goes on there.", dot));
}

} // namespace

LlTableRules addLlTableRules(LessonBuilder& lesson, std::size_t k, bool hasPopRows) {
    LlTableRules rules;
    if (k == 1) {
        rules.first = lesson.rule(Text::tr("A → α goes in row A, under each terminal in FIRST(α)."));
        rules.follow =
            lesson.rule(Text::tr("If α is empty or can vanish, A → α also goes under everything in FOLLOW(A)."));
    } else {
        rules.first = lesson.rule(
            Text::tr("A → α goes in row A, under each word of length %2 in %1(α).", setName(SetKind::First, k), k));
        rules.follow = lesson.rule(Text::tr(
            "A shorter word is joined with each word of %1(A) and cut to length %2. A → α goes under those too.",
            setName(SetKind::Follow, k), k));
    }
    rules.cell = lesson.rule(Text::tr("A cell with two entries is a conflict, and an empty cell is an error."));
    if (hasPopRows) {
        rules.match = addLlMatchRule(lesson);
    }
    return rules;
}

LlParseRules addLlParseRules(LessonBuilder& lesson, bool panics) {
    LlParseRules rules;
    rules.expand = lesson.rule(
        Text::tr("A nonterminal on top is replaced by the right side that the table gives for the lookahead."));
    rules.match = addLlMatchRule(lesson);
    addLlAcceptRule(lesson);
    if (panics) {
        rules.insert =
            lesson.rule(Text::tr("At an error with a terminal on top, act as if it were in the input, and pop it."));
        rules.resynchronise = lesson.rule(Text::tr("At any other error, give up the A on top if the input has ended or "
                                                   "can go on after A. Else skip a symbol."));
    }
    return rules;
}

RuleId SituationRules::of(const LlTransition& transition) const {
    if (transition.kind == LlTransition::Kind::Push) {
        return push;
    }
    return transition.kind == LlTransition::Kind::Read ? read : pop;
}

SituationRules addSituationRules(LessonBuilder& lesson, const GrammarText& text, std::size_t k) {
    const Text& dot = text.dot();
    const Text first = setName(SetKind::First, k);
    SituationRules rules;
    rules.read = addSituationReadRule(lesson, dot);
    rules.resume =
        lesson.rule(Text::tr("Before a nonterminal, [A → α%1Bβ; Ω] needs [A → αB%1β; Ω] to come back to.", dot));
    rules.predict = lesson.rule(Text::tr("Each rule B → γ then gives the situation [B → %1γ; %2(βΩ)].", dot, first));
    rules.push = lesson.rule(
        Text::tr("On each lookahead in %1(γβΩ), push the situation to come back to, and go to that of B → γ.", first));
    rules.pop = addSituationPopRule(lesson, dot);
    rules.clash = lesson.rule(Text::tr("Two pushes of one state on the same lookahead clash."));
    return rules;
}

SituationRules addSituationRunRules(LessonBuilder& lesson, const GrammarText& text) {
    SituationRules rules;
    rules.read = addSituationReadRule(lesson, text.dot());
    rules.push = lesson.rule(
        Text::tr("Before a nonterminal, push the state to come back to, and start a rule that fits the lookahead."));
    rules.pop = addSituationPopRule(lesson, text.dot());
    addLlAcceptRule(lesson);
    return rules;
}

} // namespace derivo
