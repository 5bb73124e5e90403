// The chapters of a transformation.
#pragma once

#include "core/lessons/request.h"
#include "core/lessons/transform/rule_panes.h"
#include "core/lessons/transform/transform_rules.h"
namespace derivo {

/// A finished transformation with its steps. They are told afterwards, when every new symbol has its name and place.
struct Recording {
    Recording(const Request& request, const std::function<void(Workpiece&)>& transform);
    Recording(const Recording&) = delete;
    Recording& operator=(const Recording&) = delete;
    ~Recording() = default;

    std::vector<TransformStep> steps;
    Workpiece grammar;
    /// For the workpiece's symbols.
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
};

/// Into the current chapter.
TransformPanes narrateTransform(LessonBuilder& lesson, const Request& request, const Recording& recording,
                                const TransformRules& rules, bool showsOrder);

} // namespace derivo
