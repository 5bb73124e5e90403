#include "core/lessons/automata/automaton_rules.h"

namespace derivo {
namespace {

Text whenPairAccepts(ProductKind kind) {
    switch (kind) {
    case ProductKind::Union:
        return Text::tr("A pair accepts if at least one of its states does.");
    case ProductKind::Intersection:
        return Text::tr("A pair accepts if both of its states do.");
    case ProductKind::Difference:
        return Text::tr("A pair accepts if its first state does and its second does not.");
    case ProductKind::Disagreement:
        break;
    }
    return Text::tr("Stop at a pair in which just one state accepts. If there is none, the languages are equal.");
}

Text howStageWorks(Stage stage, const Text& empty) {
    switch (stage) {
    case Stage::Copied:
        return Text::tr("Put down a copy of the automaton for each operand, with states of its own.");
    case Stage::Joined:
        return Text::tr(
            "%1-moves lead from the accepting states of a part to the starts of the next. Only the last part accepts.",
            empty);
    case Stage::Looped:
        return Text::tr("To repeat, %1-moves lead from the accepting states back to the start states.", empty);
    case Stage::EmptyAdded:
        return Text::tr("For the empty word, a new start state accepts. %1-moves lead from it to any old starts.",
                        empty);
    case Stage::Turned:
        return Text::tr("The start states and the accepting states change roles.");
    case Stage::MoveTurned:
        return Text::tr("A move from p to q becomes one from q to p, on the same symbol.");
    case Stage::Complemented:
        break;
    }
    return Text::tr("In a complete deterministic automaton, swap the accepting states with all the others.");
}

} // namespace

LiveStateRules addLiveStateRules(LessonBuilder& lesson, const GrammarText& text, const Automaton& automaton) {
    LiveStateRules rules;
    rules.start = lesson.rule(Text::tr("A run begins in the start state, or in all of them if there are several."));
    rules.move =
        lesson.rule(Text::tr("For each symbol of the word, it follows every move on that symbol from where it is."));
    if (std::ranges::count(automaton.transitions, Symbol(), &Arc::on) > 0) {
        lesson.rule(Text::tr("It is also in every state that %1-moves lead to from there.", text.emptyWord()));
    }
    rules.accept =
        lesson.rule(Text::tr("The word is accepted if all of it is read, and the run is in an accepting state."));
    return rules;
}

SubsetRules addSubsetRules(LessonBuilder& lesson, const GrammarText& text, bool hasUnreachable) {
    SubsetRules rules;
    rules.start = lesson.rule(
        Text::tr("The first subset holds the start states, and all that they reach by %1-moves.", text.emptyWord()));
    rules.move = lesson.rule(Text::tr(
        "On a symbol a, a subset leads to all that its members reach by a, and then by %1-moves.", text.emptyWord()));
    rules.accept = lesson.rule(Text::tr("A subset accepts if it contains an accepting state."));
    if (hasUnreachable) {
        rules.unreachable =
            lesson.rule(Text::tr("A state that no word leads to makes no difference, and can be dropped."));
    }
    return rules;
}

RefinementRules addRefinementRules(LessonBuilder& lesson) {
    return {.drop = lesson.rule(Text::tr("A state that no word leads to makes no difference, and can be dropped.")),
            .first = lesson.rule(Text::tr("Round 0 parts the accepting states from the others.")),
            .split = lesson.rule(Text::tr(
                "A later round parts two states if some symbol takes them to states that were parted before.")),
            .stop = lesson.rule(
                Text::tr("Stop when a round parts nothing. The states that are still together are equivalent."))};
}

QuotientRules addQuotientRules(LessonBuilder& lesson) {
    return {.block = lesson.rule(
                Text::tr("Each block of equivalent states becomes one state. It starts or accepts if a member does.")),
            .move = lesson.rule(
                Text::tr("If a member moves to q on a symbol, its block moves to the block of q on that symbol."))};
}

PairRules addPairRules(LessonBuilder& lesson, ProductKind kind) {
    return {.start = lesson.rule(Text::tr(
                "Make both automata deterministic and complete, and begin with the pair of their start states.")),
            .move = lesson.rule(
                Text::tr("On a symbol a, the pair (p, q) goes to (p', q') if p goes to p' and q goes to q' on a.")),
            .accept = lesson.rule(whenPairAccepts(kind))};
}

std::map<Stage, RuleId> addStageRules(LessonBuilder& lesson, const GrammarText& text,
                                      const std::vector<Stage>& stages) {
    std::map<Stage, RuleId> rules;
    for (const Stage stage : stages) {
        rules[stage] = lesson.rule(howStageWorks(stage, text.emptyWord()));
    }
    return rules;
}

} // namespace derivo
