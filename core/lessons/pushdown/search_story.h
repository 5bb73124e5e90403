// The parse chapter and the JSON of a backtracking run, for any pushdown machine.
#pragma once

#include "core/general/backtracking.h"
#include "core/lessons/writing/json_report.h"
#include "core/lessons/writing/parse_story.h"
namespace derivo {

/// Finds the rule that a move applies.
using MoveRule = std::function<RuleId(Configuration from, const PushdownMove&)>;

/// How one kind of machine is spoken of.
struct MachineVoice {
    std::function<Text(StackSymbol)> symbol;
    std::function<Text(StateId)> state;
    /// The transition, for the trace.
    std::function<Text(Configuration from, const PushdownMove&)> transition;
    /// Why it applies, as a sentence.
    std::function<Text(Configuration from, const PushdownMove&)> reason;
    /// Marks it in the machine's own panes, and returns its production if it has one.
    std::function<ProductionId(Configuration from, const PushdownMove&)> mark;
    /// Gives the chapter the machine's own rules.
    std::function<MoveRule(LessonBuilder&)> addRules;
    /// Says when the machine accepts.
    Text introduction;
    bool showsEndMarker = false;
};

void addPdaAcceptRule(LessonBuilder& lesson, Acceptance acceptance);

/// Step n is visit n. `reference` are the machine's own panes.
void narrateSearch(LessonBuilder& lesson, const Request& request, const Backtracking& search, const ParseResult& result,
                   const MachineVoice& voice, const std::vector<ShownPane>& reference);

/// Adds `parse`, whose trace has a row for each visit. The functions give the JSON of a stack symbol and of a state.
void reportSearch(const Request& request, const Backtracking& search, const ParseResult& result,
                  const std::function<Json(StackSymbol)>& symbol, const std::function<Json(StateId)>& state, Json& json,
                  Verdict& verdict);

} // namespace derivo
