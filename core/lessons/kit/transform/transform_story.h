// The chapters of a transformation.
#pragma once
#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/transform/rule_panes.h"
#include "core/lessons/kit/transform/transform_principles.h"

#include <derivo/transform/transformations.h>

namespace derivo::lessons {

/// A finished transformation with its steps. They are told afterwards, when every new symbol has its name and place.
struct Recording {
    Recording(const Request& request, const std::function<Transformed(const Observer<TransformStep>&)>& transform);

    std::vector<TransformStep> steps;
    Transformed result;
    /// For the symbols of the steps.
    GrammarText text;

    [[nodiscard]] bool changesAnything() const;
};

/// The chapter that looks for a numbering or a cycle.
void narrateNumbering(LessonBuilder& lesson, const Request& request);

struct TransformPanes {
    RulePanes rules;
    /// What the steps work with, if anything: a table over i and j, or the symbols found.
    std::optional<PaneId> aid;

    void show(LessonBuilder& lesson) const;
    /// Sets the result as a task.
    void assign(LessonBuilder& lesson, Text instruction) const;
};

/// Into the current chapter.
TransformPanes narrateTransform(LessonBuilder& lesson, const Request& request, const Recording& recording,
                                const TransformPrinciples& principles, bool showsOrder);

} // namespace derivo::lessons
