// The parse chapter and the JSON of a backtracking run, for any pushdown machine.
#pragma once
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/parse_story.h"

#include <derivo/pushdown/backtracking.h>
#include <derivo/pushdown/grammar_machines.h>

namespace derivo::lessons {

/// Finds the principle that a move applies.
using MovePrinciple = std::function<PrincipleId(Configuration from, const PushdownMove&)>;

/// How one kind of machine is spoken of.
struct MachineWording {
    std::function<Text(StackSymbol)> symbol;
    std::function<Text(StateId)> state;
    /// The transition, for the trace.
    std::function<Text(Configuration from, const PushdownMove&)> transition;
    /// Why it applies, as a sentence.
    std::function<Text(Configuration from, const PushdownMove&)> reason;
    /// Marks it in the machine's own panes, and returns its production if it has one.
    std::function<ProductionId(Configuration from, const PushdownMove&)> mark;
    /// Gives the chapter the machine's own principles.
    std::function<MovePrinciple(LessonBuilder&)> addPrinciples;
    /// Says when the machine accepts.
    Text introduction;
    bool showsEndMarker = false;
};

void addPdaAcceptPrinciple(LessonBuilder& lesson, Acceptance acceptance);

/// Step n is visit n. `run` is the search, to be watched; its result is returned. `reference` are the machine's own
/// panes.
ParseResult narrateSearch(LessonBuilder& lesson, const Request& request,
                          const std::function<SearchedParse(const Observer<PushdownStep>&)>& run,
                          const MachineWording& wording, const std::vector<ShownPane>& reference);

/// Adds `parse`, whose trace has a row for each visit. The functions give the JSON of a stack symbol and of a state.
void reportSearch(const Request& request, const Backtracking& search, const ParseResult& result,
                  const std::function<Json(StackSymbol)>& symbol, const std::function<Json(StateId)>& state, Json& json,
                  Verdict& verdict);

} // namespace derivo::lessons
