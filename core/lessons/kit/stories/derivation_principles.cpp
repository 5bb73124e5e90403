#include "core/lessons/kit/stories/derivation_principles.h"

namespace derivo::lessons {
namespace {

PrincipleId addDerivingPrinciples(LessonBuilder& lesson, Text move) {
    lesson.addPrinciple(
        Text::tr("Begin with the start symbol. Once only terminals are left, they are a word of the language."));
    return lesson.addPrinciple(std::move(move));
}

PrincipleId addReducingPrinciples(LessonBuilder& lesson, Text move) {
    lesson.addPrinciple(
        Text::tr("Begin with the word. Once only the start symbol is left, the word is in the language."));
    return lesson.addPrinciple(std::move(move));
}

} // namespace

PrincipleId addTreeDerivationPrinciples(LessonBuilder& lesson, DerivationOrder order) {
    return addDerivingPrinciples(
        lesson,
        order == DerivationOrder::Leftmost
            ? Text::tr(
                  "Replace the leftmost nonterminal A by α, for a rule A → α. The symbols of α become its children.")
            : Text::tr(
                  "Replace the rightmost nonterminal A by α, for a rule A → α. The symbols of α become its children."));
}

PrincipleId addHandlePrinciples(LessonBuilder& lesson) {
    return addReducingPrinciples(
        lesson,
        Text::tr(
            "Find the leftmost node A whose children α are all leaves by now. That α is the handle: replace it by A."));
}

PrincipleId addRewritePrinciples(LessonBuilder& lesson, Direction direction) {
    return direction == Direction::Derive
               ? addDerivingPrinciples(
                     lesson, Text::tr("By a rule α → β, you may replace α by β, wherever it stands in the form."))
               : addReducingPrinciples(
                     lesson, Text::tr("By a rule α → β, you may replace β by α, wherever it stands in the form."));
}

} // namespace derivo::lessons
