#include "core/lessons/derivation/derivation_rules.h"

namespace derivo {
namespace {

RuleId addDerivingRules(LessonBuilder& lesson, Text move) {
    lesson.rule(
        Text::tr("Begin with the start symbol. Once only terminals are left, they are a word of the language."));
    return lesson.rule(std::move(move));
}

RuleId addReducingRules(LessonBuilder& lesson, Text move) {
    lesson.rule(Text::tr("Begin with the word. Once only the start symbol is left, the word is in the language."));
    return lesson.rule(std::move(move));
}

} // namespace

RuleId addTreeDerivationRules(LessonBuilder& lesson, Leaning leaning) {
    return addDerivingRules(
        lesson,
        leaning == Leaning::Leftmost
            ? Text::tr(
                  "Replace the leftmost nonterminal A by α, for a rule A → α. The symbols of α become its children.")
            : Text::tr(
                  "Replace the rightmost nonterminal A by α, for a rule A → α. The symbols of α become its children."));
}

RuleId addHandleRules(LessonBuilder& lesson) {
    return addReducingRules(
        lesson,
        Text::tr(
            "Find the leftmost node A whose children α are all leaves by now. That α is the handle: replace it by A."));
}

RuleId addRewriteRules(LessonBuilder& lesson, Direction direction) {
    return direction == Direction::Derive
               ? addDerivingRules(lesson,
                                  Text::tr("By a rule α → β, you may replace α by β, wherever it stands in the form."))
               : addReducingRules(lesson,
                                  Text::tr("By a rule α → β, you may replace β by α, wherever it stands in the form."));
}

} // namespace derivo
