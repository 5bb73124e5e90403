// The LL table, cell by cell, and the predictive parse.
#pragma once

#include "core/lessons/request.h"

namespace derivo {

LessonType llTableLesson();

} // namespace derivo
