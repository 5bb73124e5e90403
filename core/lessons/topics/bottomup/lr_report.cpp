#include "core/lessons/topics/bottomup/lr_report.h"

#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/bottomup/lr_conflict_story.h"
#include "core/lessons/topics/bottomup/lr_parse_story.h"
#include "core/lessons/topics/bottomup/lr_values.h"

namespace derivo::lessons {
namespace {

/// A key cannot be a list, so the names of a word's symbols are parted by spaces.
std::string keyOfLookahead(const Grammar& grammar, WordView word) {
    std::string key;
    for (const Symbol symbol : word) {
        key.append(key.empty() ? "" : " ").append(grammar.name(symbol));
    }
    return key;
}

/// Words for LR(k), whatever its k, and terminals for the other methods.
Json lookaheadsJson(const Collection& collection, LrMethod method, const SymbolSet& lookaheads) {
    return method == LrMethod::LrK ? toJson(collection.grammar(), collection.lookaheads().wordsOf(lookaheads))
                                   : toJson(collection.grammar(), lookaheads);
}

/// Counts what it writes in `cells`.
Json itemsJson(const Collection& collection, LrMethod method, StateId state, std::size_t& cells) {
    Json items = Json::array();
    for (const LrItem& item : collection.items(state)) {
        items.push_back({{"production", item.item.production.index()}, {"dot", item.item.dot}});
        if (collection.hasLookaheads()) {
            cells += (items.back()["lookaheads"] = lookaheadsJson(collection, method, item.lookaheads)).size();
        }
    }
    cells += items.size();
    return items;
}

Json stateJson(const LrTable& table, StateId state, std::size_t& cells) {
    const Collection& collection = table.collection();
    const Grammar& grammar = table.grammar();
    Json actions = Json::object();
    for (const LookaheadSymbol lookahead : table.lookaheads().all()) {
        Json cell;
        for (const Action action : table.actions({state, lookahead})) {
            cell.push_back(actionKey(collection, action));
        }
        if (!cell.empty()) {
            append(actions, keyOfLookahead(grammar, table.lookaheads().word(lookahead)), std::move(cell));
        }
    }
    Json gotos = Json::object();
    for (const Transition& transition : collection.transitions(state)) {
        if (grammar.isNonterminal(transition.on)) {
            append(gotos, grammar.name(transition.on), collection.name(transition.to));
        }
    }
    cells += actions.size();
    return {{"items", itemsJson(collection, table.method(), state, cells)},
            {"actions", std::move(actions)},
            {"goto", std::move(gotos)}};
}

Json countsJson(ConflictCounts counts) {
    return {{"shift_reduce", counts.shiftReduce}, {"reduce_reduce", counts.reduceReduce}};
}

void reportParse(const Request& request, const LrTable& table, Json& json, Verdict& verdict) {
    const Collection& collection = table.collection();
    JsonTrace trace(request);
    trace.stack.emplace_back(collection.name(StateId(0)));
    trace.record();
    const Overloaded follow{[&](const Shifted& event) {
                                trace.stack.emplace_back(collection.name(event.to));
                                trace.position += event.wasInserted ? 0 : 1;
                            },
                            [&](const Reduced& event) {
                                trace.stack.resize(trace.stack.size() - table.grammar()[event.production].rhs.size());
                                trace.stack.emplace_back(collection.name(event.to));
                            },
                            [&](const LrRepaired& event) {
                                trace.position += event.repair.kind == Repair::Kind::Skip ? 1 : 0;
                                trace.stack.resize(trace.stack.size() -
                                                   (event.repair.kind == Repair::Kind::Pop ? 1 : 0));
                            }};
    trace.finish(
        parse(table, request.input, trace.watch<LrParseStep>(follow), request.budget, lrParseOptionsOf(request)), json,
        verdict);
}

} // namespace

Json stateItemsJson(const Collection& collection, LrMethod method, StateId state) {
    std::size_t cells = 0;
    return itemsJson(collection, method, state, cells);
}

void reportLr(const Request& request, const LrTable& table, Json& json, Verdict& verdict) {
    json["method"] = methodKey(table.method());
    if (table.method() == LrMethod::LrK) {
        json["k"] = table.lookaheads().k();
    }
    json["state_count"] = table.collection().states().size();
    json["conflicts"] = countsJson(table.conflictCounts());
    json["conflict_cells"] = table.conflicts().size();
    json["unreachable_conflicts"] = countsJson(table.unreachableConflictCounts());
    json["resolved_by_precedence"] = table.resolutions().size();
    if (!request.wantsSummary) {
        Json states = Json::object();
        std::size_t cells = 0;
        for (const StateId state : table.collection().states()) {
            append(states, table.collection().name(state), stateJson(table, state, cells));
            request.budget.check(Limit::Cells, cells);
        }
        json["states"] = std::move(states);
    }
    if (request.flag("examples")) {
        json["examples"] = reportLrConflicts(request, table);
    }
    if (request.hasInput) {
        reportParse(request, table, json, verdict);
    }
    if (request.hasInput && request.flag(valuesOption)) {
        reportLrValues(request, table, lrParseOptionsOf(request), json, verdict);
    }
}

} // namespace derivo::lessons
