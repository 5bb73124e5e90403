// The overview's tuple and Chomsky type.
#pragma once

#include "core/general/chomsky_type.h"
#include "core/lessons/overview/overview_rules.h"
#include "core/lessons/request.h"
#include "core/lessons/writing/pane_writers.h"
namespace derivo {

/// "type 2", with a sentence that names the rule that bars the next type.
Verdict verdictOnType(const Request& request, const ChomskyType& type);

PaneId showTuple(LessonBuilder& lesson, const Request& request);
PaneId narrateType(LessonBuilder& lesson, const Request& request, const ChomskyType& type, const OverviewRules& rules);

/// As JSON names it.
std::string keyOf(RuleForm form);

} // namespace derivo
