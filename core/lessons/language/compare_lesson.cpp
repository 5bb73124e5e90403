#include "core/lessons/automata/languages.h"
#include "core/lessons/automata/product_story.h"
#include "core/lessons/language/bounded_comparison.h"
#include "core/lessons/language/language_lessons.h"
#include "core/lessons/language/word_source.h"
#include "core/lessons/shared_options.h"
namespace derivo {
namespace {

bool areBothRegular(const Request& request) {
    return request.second && isRegular(*request.reading) && isRegular(*request.second);
}

Lesson narrateComparison(const Request& request) {
    return areBothRegular(request) ? narrateExactComparison(request)
                                   : narrateBoundedComparison(request, secondGrammarOf(request));
}

Verdict reportComparison(const Request& request, Json& json) {
    return areBothRegular(request) ? reportExactComparison(request, json)
                                   : reportBoundedComparison(request, secondGrammarOf(request), json);
}

} // namespace

LessonType compareLesson() {
    return {{"compare",
             Text::tr("Language"),
             Text::tr("Compare"),
             Text::tr("A shortest word on which two languages differ"),
             {secondSpec(), maxLengthSpec("8")},
             Subject::AnyLanguage,
             true},
            noGlance,
            reportComparison,
            narrateComparison};
}

} // namespace derivo
