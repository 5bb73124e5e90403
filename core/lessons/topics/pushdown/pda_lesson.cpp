#include "core/lessons/topics/pushdown/pda_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/topics/pushdown/grammar_pda_story.h"
#include "core/lessons/topics/pushdown/written_pda_story.h"

namespace derivo::lessons {

LessonType pdaLesson() {
    const OptionSpec accept{"accept",
                            OptionSpec::Kind::Choice,
                            Text::tr("Accept by"),
                            Text::tr("How a written automaton accepts; that of a grammar always empties its stack"),
                            "auto",
                            {{"auto", Text::tr("Final state, if it has one")},
                             {"final", Text::tr("Final state")},
                             {"empty", Text::tr("Empty stack")}},
                            OptionSpec::Placement::Menu};
    return {{"pda",
             Text::tr("Any context-free language"),
             Text::tr("Pushdown automaton"),
             Text::tr("A nondeterministic pushdown automaton, and its run with backtracking"),
             {inputSpec(), accept},
             Subject::PushdownLanguage},
            noSidebarVerdict,
            [](const Request& request, Json& json) {
                return (request.reading->is<Pushdown>() ? reportWrittenPda : reportGrammarPda)(request, json);
            },
            [](const Request& request) {
                return (request.reading->is<Pushdown>() ? narrateWrittenPda : narrateGrammarPda)(request);
            }};
}

} // namespace derivo::lessons
