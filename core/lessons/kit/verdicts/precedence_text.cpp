#include "core/lessons/kit/verdicts/precedence_text.h"

namespace derivo::lessons {

Text signOf(PrecedenceRelation relation) {
    constexpr std::array signs{"⋖", "≐", "⋗"};
    return Text::sign(signs.at(static_cast<std::size_t>(relation)));
}

Text signsOf(const std::vector<PrecedenceRelation>& relations) {
    std::vector<Text> signs(relations.size());
    std::ranges::transform(relations, signs.begin(), signOf);
    const Text all = relations.empty() ? Text::sign("?") : Text::join(signs);
    return relations.size() == 1 ? all : all.emphasised(Emphasis::Wrong);
}

std::vector<Condition> conditionsOf(const GrammarText& text, const PrecedenceViolations& violations) {
    const auto first = [](const auto& witnesses, const auto& describe) {
        return witnesses.empty() ? Text() : describe(witnesses.front());
    };
    return {{"duplicate-right-side", Text::tr("No equal right sides"),
             Text::tr("No two rules may have the same right side."),
             Text::tr("The parser picks a rule by its right side alone."),
             first(violations.equalRightSides,
                   [&](auto pair) {
                       return Text::tr("%1 and %2 have the same right side.", text.numbered(pair.first),
                                       text.numbered(pair.second));
                   })},
            {"start-on-right-side", Text::tr("Start symbol on no right side"),
             Text::tr("The start symbol may stand on no right side."),
             Text::tr("Reducing to the start symbol should end the parse."),
             first(violations.startOnRightSide,
                   [&](ProductionId id) {
                       return Text::tr("The start symbol stands on the right of %1.", text.numbered(id));
                   })},
            {"cycle", Text::tr("No cycle"), Text::tr("No nonterminal may derive just itself."),
             Text::tr("Reductions must not go round in a circle."),
             first(violations.cycles, [&](Symbol symbol) { return Text::tr("%1 derives itself.", text(symbol)); })},
            {"empty-production", Text::tr("No %1-rule", text.emptyWord()), Text::tr("No right side may be empty."),
             Text::tr("An empty handle has no place between two relations."),
             first(violations.emptyProductions,
                   [&](ProductionId id) { return Text::tr("%1 has an empty right side.", text.numbered(id)); })},
            {"relation-conflict", Text::tr("At most one relation for a pair"),
             Text::tr("Two symbols may have at most one of ⋖, ≐ and ⋗."),
             Text::tr("The relation alone decides between shifting and reducing."),
             first(violations.conflictingPairs, [&](auto pair) {
                 return Text::tr("There are several relations between %1 and %2.", text(pair.first), text(pair.second));
             })}};
}

Verdict verdictOn(const Request& request, const PrecedenceViolations& violations) {
    const Offer offer{.label = Text::tr("Open the precedence matrix"),
                      .lesson = "precedence",
                      .chapter = "conditions",
                      .step = Offer::lastStep};
    if (violations.none()) {
        return {Tone::Good, Text::tr("simple precedence"), Text::tr("All five conditions hold."), {offer}};
    }
    std::vector<Text> reasons;
    for (const Condition& condition : conditionsOf(request.text, violations)) {
        reasons.push_back(condition.violation);
    }
    return {Tone::Bad, {}, Text::sentences(reasons), {offer}};
}

} // namespace derivo::lessons
