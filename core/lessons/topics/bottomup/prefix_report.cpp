#include "core/lessons/topics/bottomup/prefix_report.h"

#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/bottomup/lr_options.h"
#include "core/lessons/topics/bottomup/lr_report.h"
#include "core/lessons/topics/bottomup/prefix_proofs.h"
#include "core/lessons/topics/bottomup/prefix_story.h"

#include <derivo/bottomup/item_nfa.h>

#include <nlohmann/json.hpp>

namespace derivo::lessons {
namespace {

Json singleItemJson(const Grammar& grammar, const SingleItem& item) {
    Json json{{"production", item.item.production.index()}, {"dot", item.item.dot}};
    if (!item.lookahead.empty()) {
        json["lookahead"] = toJson(grammar, item.lookahead);
    }
    return json;
}

Json itemIdsJson(const std::vector<ItemId>& ids) {
    Json numbers = Json::array();
    for (const ItemId id : ids) {
        numbers.push_back(id.index());
    }
    return numbers;
}

void addProofs(const Request& request, const Collection& collection, const Word& prefix, StateId state, Json& json) {
    constexpr std::size_t mostProofs = 10'000;
    const ProvedState proved = proveState(request, collection, prefix, state, mostProofs);
    Json proofs = Json::array();
    for (const ProvedItem& each : proved.items) {
        Json entry = singleItemJson(request.grammar, each.item);
        entry["valid"] = each.isValid;
        entry["prefix"] = each.proof ? toJson(request.grammar, each.proof->prefix) : Json();
        entry["derivation"] = each.proof ? toJson(each.proof->rules) : Json();
        proofs.push_back(std::move(entry));
    }
    json["proofs"] = std::move(proofs);
    json["proofs_left_out"] = proved.leftOut;
}

} // namespace

Verdict reportPrefix(const Request& request, const std::string& option, const Collection& collection, Json& json) {
    const Word symbols = prefixIn(request, option);
    const PrefixPath path = followPrefix(collection, symbols, {}, request.budget);
    const StateId last = path.states.back();
    Json states = Json::array();
    for (const StateId state : path.states) {
        states.push_back(collection.name(state));
    }
    Json prefix{{"viable", path.isViable},
                {"state", path.isViable ? Json(collection.name(last)) : Json()},
                {"items", path.isViable ? stateItemsJson(collection, lrMethodOf(request), last) : Json::array()}};
    prefix["symbols"] = toJson(request.grammar, symbols);
    prefix["path"] = std::move(states);
    if (!path.isViable) {
        prefix["position"] = path.states.size() - 1;
        prefix["expected"] = toJson(request.grammar, path.continuations);
    } else if (!request.wantsSummary) {
        addProofs(request, collection, symbols, last, prefix);
    }
    json["prefix"] = std::move(prefix);
    return verdictOnPrefix(request, collection, symbols, path);
}

void reportItemNfa(const Request& request, std::size_t k, Json& json) {
    const ItemNfa nfa = buildItemNfa(request.grammar, k, {}, request.budget);
    Json nodes = Json::array();
    for (const ItemNfa::Node& node : nfa.nodes) {
        Json entry = singleItemJson(request.grammar, node.item);
        entry["next"] = node.moved.isValid() ? Json(node.moved.index()) : Json();
        entry["epsilon"] = itemIdsJson(node.predicted);
        nodes.push_back(std::move(entry));
    }
    Json subsets = Json::array();
    for (const ItemSubset& subset : buildItemSubsets(nfa, {}, request.budget)) {
        subsets.push_back(itemIdsJson(subset.members));
    }
    json["nfa"] = std::move(nodes);
    json["subsets"] = std::move(subsets);
}

} // namespace derivo::lessons
