// What is said to a wrong answer.
#pragma once

#include "core/lessons/practice/diagnosis.h"

namespace derivo::lessons {

struct Remark {
    Text text;
    /// The student's own cells that it speaks of.
    std::vector<Mark> marks;
};

/// Names each wrong entry and says why it is wrong. Only with an `explanation`, which is the caption of the step that
/// makes the first missing entry, does it tell that entry.
Remark remarkOn(const Lesson& lesson, const Task& task, const Judgement& judgement, const Diagnosis& diagnosis,
                const std::optional<Text>& explanation);

} // namespace derivo::lessons
