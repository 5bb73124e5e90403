#include "core/lessons/topics/descent/descent_principles.h"

namespace derivo::lessons {

DescentPrinciples addDescentPrinciples(LessonBuilder& lesson) {
    return {.procedure = lesson.addPrinciple(
                Text::tr("Each nonterminal A has a procedure, which reads one phrase of A and returns.")),
            .branch = lesson.addPrinciple(Text::tr(
                "It takes the branch for A → α on a terminal in FIRST(α), and on FOLLOW(A) too if α can vanish.")),
            .expect = lesson.addPrinciple(Text::tr("A terminal of α must come next in the input, and is read.")),
            .call = lesson.addPrinciple(Text::tr("For a nonterminal of α, its procedure is called.")),
            .error = lesson.addPrinciple(
                Text::tr("If no branch fits, or another terminal comes than is expected, that is an error."))};
}

} // namespace derivo::lessons
