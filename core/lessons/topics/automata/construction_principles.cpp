#include "core/lessons/topics/automata/construction_principles.h"

namespace derivo::lessons {

PrincipleId FragmentPrinciples::of(Term::Kind kind) const {
    switch (kind) {
    case Term::Kind::Union:
        return either;
    case Term::Kind::Concatenation:
        return sequence;
    case Term::Kind::Star:
        return star;
    case Term::Kind::Plus:
    case Term::Kind::Optional:
        return partOfStar;
    default:
        return symbol;
    }
}

FragmentPrinciples addFragmentPrinciples(LessonBuilder& lesson, const GrammarText& text, NfaConstruction construction) {
    const Text& empty = text.emptyWord();
    FragmentPrinciples principles;
    if (construction != NfaConstruction::Direct) {
        principles.symbol = lesson.addPrinciple(Text::tr(
            "A symbol, or %1, gets a start and an end, and a move on it between them. ∅ gets no move.", empty));
        principles.either = lesson.addPrinciple(
            Text::tr("For r|s, %1-moves lead from a new start into both parts, and from both to a new end.", empty));
        principles.sequence =
            lesson.addPrinciple(construction == NfaConstruction::Merged
                                    ? Text::tr("For rs, the end of r is also the start of s.")
                                    : Text::tr("For rs, an %1-move leads from the end of r to the start of s.", empty));
        principles.star = lesson.addPrinciple(Text::tr(
            "For r*, %1-moves put r between a new start and end. One more repeats r, and another skips it.", empty));
    } else {
        principles.symbol = lesson.addPrinciple(Text::tr(
            "A symbol gets two states and a move on it. %1 gets one accepting state, and ∅ one that does not accept.",
            empty));
        principles.either = lesson.addPrinciple(
            Text::tr("For r|s, a new start gets the moves of both old starts. It accepts if one of them did."));
        principles.sequence = lesson.addPrinciple(Text::tr(
            "For rs, the accepting states of r get the moves of the start of s. They still accept only if that did."));
        principles.star = lesson.addPrinciple(Text::tr(
            "For r*, the accepting states of r get the moves of its start, and so does a new accepting start."));
    }
    principles.partOfStar = lesson.addPrinciple(
        Text::tr("r⁺ is built like r*, without what skips r. And r? is built like r*, without what repeats r."));
    return principles;
}

PrincipleId LinearGrammarPrinciples::of(const Grammar& grammar, ProductionId id) const {
    const Word& rhs = grammar[id].rhs;
    if (rhs.empty()) {
        return empty;
    }
    return std::ranges::all_of(rhs, [&](Symbol symbol) { return grammar.isTerminal(symbol); }) ? terminals : way;
}

LinearGrammarPrinciples addLinearGrammarPrinciples(LessonBuilder& lesson, const GrammarText& text, bool isRight) {
    if (isRight) {
        return {.way = lesson.addPrinciple(
                    Text::tr("A → wB becomes a way from state A to state B that reads the terminals w.")),
                .terminals = lesson.addPrinciple(Text::tr("A → w becomes a way from A to an added accepting state.")),
                .empty = lesson.addPrinciple(Text::tr("A → %1 makes A an accepting state.", text.emptyWord()))};
    }
    return {.way = lesson.addPrinciple(
                Text::tr("A → Bw becomes a way from state B to state A that reads the terminals w.")),
            .terminals = lesson.addPrinciple(Text::tr("A → w becomes a way from an added start state to A.")),
            .empty = lesson.addPrinciple(Text::tr("A → %1 makes A a start state.", text.emptyWord()))};
}

EliminationPrinciples addEliminationPrinciples(LessonBuilder& lesson, const GrammarText& text) {
    return {.frame = lesson.addPrinciple(Text::tr(
                "Add a new start and a new end by %1-edges. The last edge left between them is the expression.",
                text.emptyWord())),
            .bypass =
                lesson.addPrinciple(Text::tr("If x leads from p to q, y loops at q, and z leads on to r, add xy*z as a "
                                             "choice to the edge from p to r.")),
            .remove = lesson.addPrinciple(Text::tr(
                "Remove q once every way through it has such an edge, or at once if no accepted word passes it."))};
}

PrincipleId StateGrammarPrinciples::of(Arc origin) const {
    if (!origin.to.isValid()) {
        return accept;
    }
    return origin.from.isValid() ? move : start;
}

StateGrammarPrinciples addStateGrammarPrinciples(LessonBuilder& lesson, const GrammarText& text) {
    return {.move = lesson.addPrinciple(
                Text::tr("A move from P on a to Q becomes P → aQ, and an %1-move becomes P → Q.", text.emptyWord())),
            .accept = lesson.addPrinciple(Text::tr("An accepting state P gets the rule P → %1.", text.emptyWord())),
            .start = lesson.addPrinciple(Text::tr(
                "The start state is the start symbol. If there are several, a new S gets S → P for each of them."))};
}

} // namespace derivo::lessons
