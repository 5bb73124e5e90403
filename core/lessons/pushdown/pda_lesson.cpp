#include "core/lessons/pushdown/pda_lesson.h"

#include "core/lessons/pushdown/grammar_pda_story.h"
#include "core/lessons/shared_options.h"
namespace derivo {

LessonType pdaLesson() {
    const OptionSpec accept{
        "accept",
        OptionSpec::Kind::Choice,
        Text::tr("Accept by"),
        Text::tr("How an automaton from a file accepts; that of a grammar always empties its stack"),
        "final",
        {{"final", Text::tr("Final state")}, {"empty", Text::tr("Empty stack")}},
        OptionSpec::Placement::Menu};
    return {{"pda",
             Text::tr("Any context-free grammar"),
             Text::tr("Pushdown automaton"),
             Text::tr("The nondeterministic pushdown automaton, and its run with backtracking"),
             {inputSpec(), accept},
             Subject::PushdownLanguage},
            noGlance,
            reportGrammarPda,
            narrateGrammarPda};
}

} // namespace derivo
