#include "core/lessons/topics/transform/class_summary.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/method_names.h"
#include "core/lessons/kit/writing/json_report.h"

namespace derivo::lessons {

std::optional<Budget> quickBudget(const Request& request, const Grammar& grammar) {
    Limits limits = request.budget.limits();
    limits.words = std::min(limits.words, limits.search);
    limits.states = std::min(limits.states, limits.search / 10);
    if (grammar.productionCount() > limits.search / 100) {
        return std::nullopt;
    }
    return request.budget.with(limits);
}

std::optional<QuickClasses> classifyQuickly(const Request& request, const Grammar& grammar) {
    const std::optional<Budget> budget = quickBudget(request, grammar);
    if (!budget) {
        return std::nullopt;
    }
    try {
        const Classification found = classify(grammar, maxKOf(request), {}, *budget);
        return QuickClasses{found, classifyLrk(grammar, found.lr.back(), maxKOf(request), *budget)};
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

std::vector<Text> summaryCells(const Request& request, const Grammar& grammar,
                               const std::optional<QuickClasses>& found) {
    const Text rules = Text::number(grammar.productions().size());
    if (!found) {
        return {rules, Text::tr("too large")};
    }
    const Text notLl = found->ll.leftRecursive ? Text::tr("left-recursive") : Text::tr("not LL(%1)", maxKOf(request));
    const auto lr = std::ranges::find(found->lr, true, &LrClass::fits);
    const std::optional<std::size_t> k = found->ll.k;
    const std::optional<std::size_t> lrK = found->lrk.k;
    const Text beyondLr1 = lrK ? lrName(*lrK) : Text::tr("not LR(1)");
    return {rules, k ? Text::tr("LL(%1)", *k) : notLl, lr == found->lr.end() ? beyondLr1 : methodName(lr->method),
            found->precedence.none() ? Text::tr("yes") : Text::tr("no")};
}

Json summaryJson(const std::optional<QuickClasses>& found) {
    if (!found) {
        return {};
    }
    Json json{{"ll", orNull(found->ll.k)}, {"strong_ll", orNull(found->strongLl.k)}};
    for (const LrClass& each : found->lr) {
        json[methodKey(each.method)] = each.fits;
    }
    json["lr"] = orNull(found->lrk.k);
    json["lr_fails_up_to"] = found->lrk.failsUpTo;
    json["simple_precedence"] = found->precedence.none();
    return json;
}

} // namespace derivo::lessons
