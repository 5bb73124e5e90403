// The JSON that both kinds of precedence share.
#pragma once

#include "core/lessons/kit/verdicts/precedence_text.h"
#include "core/lessons/kit/writing/json_report.h"

#include <derivo/precedence/precedence_parser.h>

namespace derivo::lessons {

/// "<", "=" or ">"
const char* relationKey(PrecedenceRelation relation);

void reportRelations(const Request& request, const IdVector<Symbol, SymbolSet>& leading,
                     const IdVector<Symbol, SymbolSet>& trailing, const PrecedenceMatrix& matrix, Json& json);
void reportViolations(const Grammar& grammar, const std::vector<std::pair<Symbol, Symbol>>& conflictingPairs,
                      const std::vector<Condition>& conditions, Json& json);

/// Adds `parse`. The trace calls every nonterminal `anyName`, if that is given.
template <class Step, class Relations>
void reportHandleRun(const Request& request, const Relations& table, const char* anyName, Json& json,
                     Verdict& verdict) {
    const Grammar& grammar = table.grammar;
    JsonTrace trace(request);
    trace.stack.emplace_back(grammar.name(grammar.endMarker()));
    trace.record();
    const Overloaded follow{[&](const PrecedenceShifted& event) {
                                trace.stack.emplace_back(grammar.name(event.terminal));
                                ++trace.position;
                            },
                            [&](const PrecedenceReduced& event) {
                                const Production& rule = grammar[event.production];
                                trace.stack.resize(trace.stack.size() - rule.rhs.size());
                                trace.stack.emplace_back(anyName == nullptr ? grammar.name(rule.head()) : anyName);
                            }};
    trace.finish(parse(table, request.input, trace.watch<Step>(follow), request.budget), json, verdict);
}

} // namespace derivo::lessons
