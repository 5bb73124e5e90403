// The LL table, cell by cell, and the predictive parse.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType llTableLesson();

} // namespace derivo::lessons
