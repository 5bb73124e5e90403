#include "core/lessons/descent/descent_rules.h"

namespace derivo {

DescentRules addDescentRules(LessonBuilder& lesson) {
    return {.procedure =
                lesson.rule(Text::tr("Each nonterminal A has a procedure, which reads one phrase of A and returns.")),
            .branch = lesson.rule(Text::tr(
                "It takes the branch for A → α on a terminal in FIRST(α), and on FOLLOW(A) too if α can vanish.")),
            .expect = lesson.rule(Text::tr("A terminal of α must come next in the input, and is read.")),
            .call = lesson.rule(Text::tr("For a nonterminal of α, its procedure is called.")),
            .error = lesson.rule(
                Text::tr("If no branch fits, or another terminal comes than is expected, that is an error."))};
}

} // namespace derivo
