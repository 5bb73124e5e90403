#include "core/lessons/topics/precedence/relation_guidance.h"

#include "core/lessons/kit/verdicts/precedence_text.h"
#include "core/lessons/kit/writing/moves.h"

#include <array>

namespace derivo::lessons {
namespace {

constexpr std::array everyRelation{PrecedenceRelation::Less, PrecedenceRelation::Equal, PrecedenceRelation::Greater};

} // namespace

Text edgeSetName(Side side) {
    return side == Side::Leading ? Text::tr("leading") : Text::tr("trailing");
}

Text edgeSetOf(Side side, const Text& nonterminal) {
    return applied(edgeSetName(side), nonterminal);
}

Text relationText(const GrammarText& text, Symbol left, PrecedenceRelation relation, Symbol right) {
    return Text::join({text(left), signOf(relation), text(right)}, Text::sign(" "));
}

bool hasRelation(const PrecedenceMatrix& matrix, Symbol left, PrecedenceRelation relation, Symbol right) {
    return matrix[left].at(static_cast<std::size_t>(relation)).contains(right);
}

Fact precedenceShiftFact(const Text& terminal) {
    return {{Text::tr("shift"), Text::tr("shift %1", terminal), Text::verbatim("s")}};
}

Fact handleFact(const GrammarText& text, ProductionId id) {
    Fact fact = reductionFact(text, id);
    fact.spellings.insert(fact.spellings.end(), {text.rightSide(id), Text::tr("reduce %1", text.rightSide(id))});
    return fact;
}

Guidance guidanceOnPair(Text where, Text rule, std::function<Text(PrecedenceRelation)> objectionTo) {
    return {.where = std::move(where),
            .rule = std::move(rule),
            .form = Text::tr("Type < for ⋖, = for ≐ and > for ⋗, or leave the cell empty."),
            .proposals =
                [object = std::move(objectionTo)](const Mentions& mentions) {
                    ProposalList proposals(mentions);
                    for (const PrecedenceRelation relation : everyRelation) {
                        proposals.add({{signOf(relation)}}, [&] { return object(relation); });
                    }
                    return proposals.take();
                },
            .choices = cellChoices(everyRelation, [](PrecedenceRelation relation) { return signOf(relation); })};
}

Text DecidingPair::againstShifting() const {
    return has(PrecedenceRelation::Less) || has(PrecedenceRelation::Equal)
               ? Text()
               : Text::tr("A shift needs ⋖ or ≐, and neither holds between %1 and %2.", text(top), text(next));
}

Text DecidingPair::againstReducing() const {
    return has(PrecedenceRelation::Greater)
               ? Text()
               : Text::tr("A handle ends only at ⋗, and that does not hold between %1 and %2.", text(top), text(next));
}

Text DecidingPair::againstRejecting(bool hasRuleForHandle) const {
    const bool canMove = has(PrecedenceRelation::Greater) ? hasRuleForHandle : againstShifting().empty();
    return canMove
               ? Text::tr("The parser rejects only where it has no move, and it has one with %1 on top and %2 next.",
                          text(top), text(next))
               : Text();
}

void DecidingPair::proposeRelations(ProposalList& proposals) const {
    // The bare word names no handle, so it is never a whole answer.
    proposals.add({{Text::tr("reduce")}}, [&] {
        return has(PrecedenceRelation::Greater) ? Text::tr("That is only half of an answer: say which handle.")
                                                : againstReducing();
    });
    for (const PrecedenceRelation relation : everyRelation) {
        proposals.add({{signOf(relation)}}, [&] {
            return has(relation) ? Text()
                                 : Text::tr("The matrix does not have %3 in row %1, under %2.", text(top), text(next),
                                            signOf(relation));
        });
    }
}

} // namespace derivo::lessons
