// The parse chapter of the simple precedence lesson.
#pragma once

#include "core/lessons/topics/precedence/matrix_story.h"

namespace derivo::lessons {

void narratePrecedenceParse(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table,
                            const MatrixPane& matrix, const std::shared_ptr<const PrecedenceGuide>& guide);

} // namespace derivo::lessons
