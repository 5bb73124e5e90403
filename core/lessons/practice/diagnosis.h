// Finds what is wrong with an answer and why, and whether the fault comes from another cell of the student's own.
#pragma once

#include "core/lessons/model/guidance.h"
#include "core/lessons/practice/judging.h"
#include "core/lessons/practice/tasks.h"

namespace derivo::lessons {

/// What a student has typed for a task.
struct TypedAnswer {
    const Task* task;
    std::string typed;
};

struct Diagnosis {
    struct Fault {
        /// If it is wrong, as the student gave it.
        Text entry;
        /// If there is one, the entry is right and only this is wrong.
        Text tag;
        Text objection;
        /// The cell from whose mistake it rightly follows.
        std::optional<Place> source{};
    };

    std::vector<Fault> faults{};
    /// What the guide knows nothing of, as typed.
    std::vector<std::string> unread{};
    /// A cell whose own gap accounts for something that is missing here.
    std::optional<Place> sourceOfLack{};
    /// Whether the guide can tell what belongs. If not, only the judgement can.
    bool isGuided = false;
};

/// `table` has the cells that the student has filled, in the order in which they were begun. It may hold `answer`.
Diagnosis diagnose(const TypedAnswer& answer, const Judgement& judgement, const std::vector<TypedAnswer>& table,
                   const Vocabulary& vocabulary, const Translator& translator);

} // namespace derivo::lessons
