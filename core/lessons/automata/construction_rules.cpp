#include "core/lessons/automata/construction_rules.h"

namespace derivo {

RuleId FragmentRules::of(Term::Kind kind) const {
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

FragmentRules addFragmentRules(LessonBuilder& lesson, const GrammarText& text, NfaConstruction construction) {
    const Text& empty = text.emptyWord();
    FragmentRules rules;
    if (construction != NfaConstruction::Direct) {
        rules.symbol = lesson.rule(Text::tr(
            "A symbol, or %1, gets a start and an end, and a move on it between them. ∅ gets no move.", empty));
        rules.either = lesson.rule(
            Text::tr("For r|s, %1-moves lead from a new start into both parts, and from both to a new end.", empty));
        rules.sequence =
            lesson.rule(construction == NfaConstruction::Merged
                            ? Text::tr("For rs, the end of r is also the start of s.")
                            : Text::tr("For rs, an %1-move leads from the end of r to the start of s.", empty));
        rules.star = lesson.rule(Text::tr(
            "For r*, %1-moves put r between a new start and end. One more repeats r, and another skips it.", empty));
    } else {
        rules.symbol = lesson.rule(Text::tr(
            "A symbol gets two states and a move on it. %1 gets one accepting state, and ∅ one that does not accept.",
            empty));
        rules.either = lesson.rule(
            Text::tr("For r|s, a new start gets the moves of both old starts. It accepts if one of them did."));
        rules.sequence = lesson.rule(Text::tr(
            "For rs, the accepting states of r get the moves of the start of s. They still accept only if that did."));
        rules.star = lesson.rule(Text::tr(
            "For r*, the accepting states of r get the moves of its start, and so does a new accepting start."));
    }
    rules.partOfStar = lesson.rule(
        Text::tr("r⁺ is built like r*, without what skips r. And r? is built like r*, without what repeats r."));
    return rules;
}

RuleId LinearGrammarRules::of(const Grammar& grammar, ProductionId id) const {
    const Word& rhs = grammar[id].rhs;
    if (rhs.empty()) {
        return empty;
    }
    return std::ranges::all_of(rhs, [&](Symbol symbol) { return grammar.isTerminal(symbol); }) ? terminals : way;
}

LinearGrammarRules addLinearGrammarRules(LessonBuilder& lesson, const GrammarText& text, bool isRight) {
    if (isRight) {
        return {.way =
                    lesson.rule(Text::tr("A → wB becomes a way from state A to state B that reads the terminals w.")),
                .terminals = lesson.rule(Text::tr("A → w becomes a way from A to an added accepting state.")),
                .empty = lesson.rule(Text::tr("A → %1 makes A an accepting state.", text.emptyWord()))};
    }
    return {.way = lesson.rule(Text::tr("A → Bw becomes a way from state B to state A that reads the terminals w.")),
            .terminals = lesson.rule(Text::tr("A → w becomes a way from an added start state to A.")),
            .empty = lesson.rule(Text::tr("A → %1 makes A a start state.", text.emptyWord()))};
}

EliminationRules addEliminationRules(LessonBuilder& lesson, const GrammarText& text) {
    return {.frame = lesson.rule(Text::tr(
                "Add a new start and a new end by %1-edges. The last edge left between them is the expression.",
                text.emptyWord())),
            .bypass = lesson.rule(Text::tr("If x leads from p to q, y loops at q, and z leads on to r, add xy*z as a "
                                           "choice to the edge from p to r.")),
            .remove = lesson.rule(Text::tr(
                "Remove q once every way through it has such an edge, or at once if no accepted word passes it."))};
}

RuleId StateGrammarRules::of(Arc origin) const {
    if (!origin.to.isValid()) {
        return accept;
    }
    return origin.from.isValid() ? move : start;
}

StateGrammarRules addStateGrammarRules(LessonBuilder& lesson, const GrammarText& text) {
    return {.move = lesson.rule(
                Text::tr("A move from P on a to Q becomes P → aQ, and an %1-move becomes P → Q.", text.emptyWord())),
            .accept = lesson.rule(Text::tr("An accepting state P gets the rule P → %1.", text.emptyWord())),
            .start = lesson.rule(Text::tr(
                "The start state is the start symbol. If there are several, a new S gets S → P for each of them."))};
}

} // namespace derivo
