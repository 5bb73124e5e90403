#include "core/lessons/topics/overview/overview_principles.h"

namespace derivo::lessons {

OverviewPrinciples addOverviewPrinciples(LessonBuilder& lesson, const Request& request) {
    const Text& empty = request.text.emptyWord();
    OverviewPrinciples principles;
    principles.contextFree =
        lesson.addPrinciple(Text::tr("Type 2, context-free: every left side is a single nonterminal."));
    principles.linear = lesson.addPrinciple(Text::tr(
        "Type 3, regular: all rules are A → wB or A → w, or all are A → Bw or A → w, where w has only terminals."));
    principles.length = lesson.addPrinciple(Text::tr(
        "Type 1: no rule makes a form shorter. Only S → %1 may, if the start symbol S is on no right side.", empty));
    if (request.grammar.isContextFree()) {
        principles.derives = lesson.addPrinciple(
            Text::tr("A is nullable if A ⇒* %1, productive if it derives a word, and reachable if S ⇒* αAβ.", empty));
        principles.recursion =
            lesson.addPrinciple(Text::tr("A ⇒⁺ αAβ is recursion: left if α is empty, right if β is, a cycle if "
                                         "both are, self-embedding if neither is."));
    }
    principles.language =
        lesson.addPrinciple(Text::tr("The language holds every word of terminals that the start symbol derives."));
    return principles;
}

} // namespace derivo::lessons
