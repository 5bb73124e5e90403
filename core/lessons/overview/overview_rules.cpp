#include "core/lessons/overview/overview_rules.h"

namespace derivo {

OverviewRules addOverviewRules(LessonBuilder& lesson, const Request& request) {
    const Text& empty = request.text.emptyWord();
    OverviewRules rules;
    rules.contextFree = lesson.rule(Text::tr("Type 2, context-free: every left side is a single nonterminal."));
    rules.linear = lesson.rule(Text::tr(
        "Type 3, regular: all rules are A → wB or A → w, or all are A → Bw or A → w, where w has only terminals."));
    rules.length = lesson.rule(Text::tr(
        "Type 1: no rule makes a form shorter. Only S → %1 may, if the start symbol S is on no right side.", empty));
    if (request.grammar.isContextFree()) {
        rules.derives = lesson.rule(
            Text::tr("A is nullable if A ⇒* %1, productive if it derives a word, and reachable if S ⇒* αAβ.", empty));
        rules.recursion = lesson.rule(Text::tr("A ⇒⁺ αAβ is recursion: left if α is empty, right if β is, a cycle if "
                                               "both are, self-embedding if neither is."));
    }
    rules.language = lesson.rule(Text::tr("The language holds every word of terminals that the start symbol derives."));
    return rules;
}

} // namespace derivo
