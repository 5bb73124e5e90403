#include "core/lessons/kit/verdicts/lr_verdicts.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/method_names.h"

#include <derivo/bottomup/least_lookahead.h>

namespace derivo::lessons {
namespace {

Text countsText(ConflictCounts counts) {
    const Text shiftReduce = Text::plural("%n shift/reduce conflict", "%n shift/reduce conflicts", counts.shiftReduce);
    const Text reduceReduce =
        Text::plural("%n reduce/reduce conflict", "%n reduce/reduce conflicts", counts.reduceReduce);
    if (counts.shiftReduce > 0 && counts.reduceReduce > 0) {
        return Text::tr("%1 and %2", shiftReduce, reduceReduce);
    }
    return counts.shiftReduce > 0 ? shiftReduce : reduceReduce;
}

Text remarkOnUnreachable(const LrTable& table) {
    const std::size_t count = table.unreachableConflictCounts().total();
    return count == 0
               ? Text()
               : Text::plural("Bison leaves out %n conflict, since precedence makes its state unreachable.",
                              "Bison leaves out %n conflicts, since precedence makes their states unreachable.", count);
}

OptionValues optionsForLookahead(std::size_t k) {
    return {{"method", methodKey(LrMethod::LrK)}, {"k", std::to_string(k)}};
}

Text whyNoLookaheadWorks(const Request& request, const LrkClass& found) {
    if (found.ambiguousWord) {
        return Text::tr("%1 has two trees, so no k will do.", request.text.shortened(*found.ambiguousWord));
    }
    return found.failsUpTo < maxKOf(request)
               ? Text::tr("No k up to %1 works, and the %2 automaton is too large to try.", found.failsUpTo,
                          lrName(found.failsUpTo + 1))
               : Text::tr("No k up to %1 works.", found.failsUpTo);
}

void adviseOnLessLookahead(const Request& request, std::size_t k, Verdict& verdict) {
    if (k == 1) {
        return;
    }
    if (const std::optional<std::size_t> less = leastLrLookahead(request.grammar, k - 1, request.budget)) {
        verdict.full = Text::sentences({verdict.full, Text::tr("The least k that works is %1.", *less)});
        verdict.offers.push_back(usingLookahead(*less));
    } else {
        verdict.full = Text::sentences({verdict.full, Text::tr("No smaller k works.")});
        verdict.offers.push_back({Text::tr("Make it LR(1)"), "transform", {{"op", "to-lr1"}}});
    }
}

/// The sidebar follows typing, so it gives up on all but the small collections.
std::optional<std::size_t> lookaheadFoundQuickly(const Request& request, const LrClass& lr0) {
    constexpr std::size_t mostLr0States = 500;
    constexpr std::size_t mostStates = 5'000;
    constexpr std::size_t mostWords = 100'000;
    constexpr std::size_t mostWork = 2'000'000;
    if (lr0.stateCount > mostLr0States) {
        return std::nullopt;
    }
    Limits limits = request.budget.limits();
    limits.states = std::min(limits.states, mostStates);
    limits.words = std::min(limits.words, mostWords);
    limits.work = std::min(limits.work, mostWork);
    try {
        return leastLrLookahead(request.grammar, maxKOf(request), request.budget.with(limits));
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

} // namespace

Verdict verdictOn(const LrTable& table) {
    const Text method = methodName(table);
    const Text states = Text::plural("%n state", "%n states", table.collection().states().size());
    const Text settled = table.resolutions().empty()
                             ? Text()
                             : Text::plural("Precedence settles %n conflict.", "Precedence settles %n conflicts.",
                                            table.resolutions().size());
    if (table.conflictCounts().total() > 0) {
        return {Tone::Bad,
                {},
                Text::sentences({settled,
                                 Text::tr("The table has %1 and is left with %2, so the grammar is not %3.", states,
                                          countsText(table.conflictCounts()), method),
                                 remarkOnUnreachable(table)})};
    }
    return {Tone::Good,
            {},
            settled.empty()
                ? Text::tr("The table has %1 and no cell with two actions, so the grammar is %2.", states, method)
                : Text::sentences(
                      {settled, Text::tr("That leaves the %1 table, with %2, without a conflict.", method, states)})};
}

Verdict verdictOn(const Request& request, const LrClass& found) {
    const Text method = methodName(found.method);
    const Offer offer{Text::tr("Open the %1 table", method),
                      "lr",
                      {{"method", methodKey(found.method)}},
                      {},
                      "table",
                      Offer::lastStep};
    if (found.fits) {
        return {Tone::Good,
                method,
                found.stateCount ? Text::tr("No cell of the table has two actions.")
                                 : Text::tr("Every LALR(1) grammar is LR(1)."),
                {offer}};
    }
    const Text reason = found.firstConflict
                            ? Text::tr("The table has %1, the first in state %2 on %3.", countsText(found.conflicts),
                                       found.firstConflict->state.index(), request.text(found.firstConflict->terminal))
                            : Text::tr("LR(1) keeps every shift/reduce conflict of LALR(1).");
    return {
        Tone::Bad,
        Text::tr("conflicts"),
        Text::sentences(
            {reason, found.isSettledByPrecedence ? Text::tr("The precedence declarations settle them all.") : Text()}),
        {offer}};
}

Verdict verdictOn(const Request& request, const LrkClass& found) {
    const std::size_t k = found.k.value_or(found.ambiguousWord ? 1 : found.failsUpTo);
    const Offer offer{
        Text::tr("Open the %1 table", lrName(k)), "lr", optionsForLookahead(k), {}, "table", Offer::lastStep};
    const Text conflict = found.conflict
                              ? Text::tr("With k = %1, state %2 has several actions on %3.", found.failsUpTo,
                                         found.conflict->state.index(), request.text(found.conflict->lookahead))
                              : Text();
    if (found.k) {
        return {Tone::Good,
                lrName(k),
                Text::sentences({Text::tr("With k = %1, no cell of the table has two actions.", k), conflict}),
                {offer},
                offer.options};
    }
    return {found.failsUpTo < maxKOf(request) ? Tone::Plain : Tone::Bad,
            Text::tr("conflicts"),
            Text::sentences({whyNoLookaheadWorks(request, found), conflict}),
            {offer}};
}

Verdict sidebarVerdictOnLr(const Request& request, const std::vector<LrClass>& classes) {
    if (const auto fitting = std::ranges::find(classes, true, &LrClass::fits); fitting != classes.end()) {
        Verdict verdict = verdictOn(request, *fitting);
        verdict.opensWith = {{"method", methodKey(fitting->method)}};
        return verdict;
    }
    const auto settled = std::ranges::find(classes, true, &LrClass::isSettledByPrecedence);
    Verdict verdict = verdictOn(request, settled == classes.end() ? classes.back() : *settled);
    if (settled != classes.end()) {
        verdict.tone = Tone::Good;
        verdict.brief = Text::tr("by precedence");
        verdict.opensWith = {{"method", methodKey(settled->method)}};
    } else if (const std::optional<std::size_t> k = lookaheadFoundQuickly(request, classes.front())) {
        return verdictOn(request, LrkClass{.k = k});
    }
    return verdict;
}

void addLrAdvice(const Request& request, const LrTable& table, Verdict& verdict) {
    // The classes ignore precedence, so they say nothing of a table that it has shaped.
    if (!table.resolutions().empty()) {
        return;
    }
    if (table.conflicts().empty()) {
        adviseOnLessLookahead(request, table.lookaheads().k(), verdict);
        return;
    }
    const LrkClass found = classifyLrk(request.grammar, {.method = LrMethod::Lr1}, maxKOf(request), request.budget);
    if (found.k) {
        verdict.offers.push_back(usingLookahead(*found.k));
    }
    verdict.full = Text::sentences({verdict.full, found.k ? Text::tr("The least k that works is %1.", *found.k)
                                                          : whyNoLookaheadWorks(request, found)});
}

Offer usingLookahead(std::size_t k) {
    return {.label = Text::tr("Use k = %1", k),
            .options = optionsForLookahead(k),
            .chapter = "table",
            .step = Offer::lastStep};
}

} // namespace derivo::lessons
