#include "core/lessons/topics/automata/automaton_principles.h"

namespace derivo::lessons {
namespace {

Text howStageWorks(CombinationStage stage, const Text& empty) {
    switch (stage) {
    case CombinationStage::Copied:
        return Text::tr("Put down a copy of the automaton for each operand, with states of its own.");
    case CombinationStage::Joined:
        return Text::tr(
            "%1-moves lead from the accepting states of a part to the starts of the next. Only the last part accepts.",
            empty);
    case CombinationStage::Looped:
        return Text::tr("To repeat, %1-moves lead from the accepting states back to the start states.", empty);
    case CombinationStage::EmptyAdded:
        return Text::tr("For the empty word, a new start state accepts. %1-moves lead from it to any old starts.",
                        empty);
    case CombinationStage::Turned:
        return Text::tr("The start states and the accepting states change roles.");
    case CombinationStage::MoveTurned:
        return Text::tr("A move from p to q becomes one from q to p, on the same symbol.");
    case CombinationStage::Complemented:
        break;
    }
    return Text::tr("In a complete deterministic automaton, swap the accepting states with all the others.");
}

} // namespace

LiveStatePrinciples addLiveStatePrinciples(LessonBuilder& lesson, const GrammarText& text, const Automaton& automaton) {
    LiveStatePrinciples principles;
    principles.start =
        lesson.addPrinciple(Text::tr("A run begins in the start state, or in all of them if there are several."));
    principles.move = lesson.addPrinciple(
        Text::tr("For each symbol of the word, it follows every move on that symbol from where it is."));
    if (std::ranges::count(automaton.transitions, Symbol(), &Arc::on) > 0) {
        lesson.addPrinciple(Text::tr("It is also in every state that %1-moves lead to from there.", text.emptyWord()));
    }
    principles.accept = lesson.addPrinciple(
        Text::tr("The word is accepted if all of it is read, and the run is in an accepting state."));
    return principles;
}

SubsetPrinciples addSubsetPrinciples(LessonBuilder& lesson, const GrammarText& text, bool hasUnreachable) {
    SubsetPrinciples principles;
    principles.start = lesson.addPrinciple(
        Text::tr("The first subset holds the start states, and all that they reach by %1-moves.", text.emptyWord()));
    principles.move = lesson.addPrinciple(Text::tr(
        "On a symbol a, a subset leads to all that its members reach by a, and then by %1-moves.", text.emptyWord()));
    principles.accept = lesson.addPrinciple(Text::tr("A subset accepts if it contains an accepting state."));
    if (hasUnreachable) {
        principles.unreachable =
            lesson.addPrinciple(Text::tr("A state that no word leads to makes no difference, and can be dropped."));
    }
    return principles;
}

RefinementPrinciples addRefinementPrinciples(LessonBuilder& lesson) {
    return {
        .drop = lesson.addPrinciple(Text::tr("A state that no word leads to makes no difference, and can be dropped.")),
        .first = lesson.addPrinciple(Text::tr("Round 0 parts the accepting states from the others.")),
        .split = lesson.addPrinciple(
            Text::tr("A later round parts two states if some symbol takes them to states that were parted before.")),
        .stop = lesson.addPrinciple(
            Text::tr("Stop when a round parts nothing. The states that are still together are equivalent."))};
}

QuotientPrinciples addQuotientPrinciples(LessonBuilder& lesson) {
    return {.block = lesson.addPrinciple(
                Text::tr("Each block of equivalent states becomes one state. It starts or accepts if a member does.")),
            .move = lesson.addPrinciple(
                Text::tr("If a member moves to q on a symbol, its block moves to the block of q on that symbol."))};
}

std::map<CombinationStage, PrincipleId> addStagePrinciples(LessonBuilder& lesson, const GrammarText& text,
                                                           const std::vector<CombinationStage>& stages) {
    std::map<CombinationStage, PrincipleId> principles;
    for (const CombinationStage stage : stages) {
        principles[stage] = lesson.addPrinciple(howStageWorks(stage, text.emptyWord()));
    }
    return principles;
}

} // namespace derivo::lessons
