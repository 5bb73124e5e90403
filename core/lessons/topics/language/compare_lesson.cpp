#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/topics/language/bounded_comparison.h"
#include "core/lessons/topics/language/exact_comparison.h"
#include "core/lessons/topics/language/language_lessons.h"
#include "core/lessons/topics/language/word_source.h"

namespace derivo::lessons {
namespace {

bool areBothRegular(const Request& request) {
    return request.second && request.reading->kind->isRegular(*request.reading) &&
           request.second->kind->isRegular(*request.second);
}

Lesson narrateComparison(const Request& request) {
    return areBothRegular(request) ? narrateExactComparison(request) : narrateBoundedComparison(request);
}

Verdict reportComparison(const Request& request, Json& json) {
    return areBothRegular(request) ? reportExactComparison(request, json) : reportBoundedComparison(request, json);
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
            noSidebarVerdict,
            reportComparison,
            narrateComparison};
}

} // namespace derivo::lessons
