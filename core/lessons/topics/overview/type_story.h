// The overview's tuple and Chomsky type.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/overview/overview_principles.h"

#include <derivo/grammar/chomsky_type.h>

namespace derivo::lessons {

/// "type 2", with a sentence that names the rule that bars the next type.
Verdict verdictOnType(const Request& request, const ChomskyType& type);

PaneId showTuple(LessonBuilder& lesson, const Request& request);
PaneId narrateType(LessonBuilder& lesson, const Request& request, const ChomskyType& type,
                   const OverviewPrinciples& principles);

/// As JSON names it.
std::string keyOf(RuleForm form);

} // namespace derivo::lessons
