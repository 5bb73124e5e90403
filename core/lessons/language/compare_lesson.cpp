#include "core/lessons/language/bounded_comparison.h"
#include "core/lessons/language/language_lessons.h"
#include "core/lessons/language/word_source.h"
#include "core/lessons/shared_options.h"
namespace derivo {
namespace {

Lesson narrateComparison(const Request& request) {
    return narrateBoundedComparison(request, secondGrammar(request));
}

Verdict reportComparison(const Request& request, Json& json) {
    return reportBoundedComparison(request, secondGrammar(request), json);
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
