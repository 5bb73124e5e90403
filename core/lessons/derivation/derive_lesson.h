// The lesson "derive": the derivations of a word in any grammar, and deriving by hand.
#pragma once

#include "core/lessons/request.h"
namespace derivo {

LessonType deriveLesson();

} // namespace derivo
