#include "core/lessons/kit/verdicts/lr_verdicts.h"

#include "core/lessons/kit/verdicts/method_names.h"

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

} // namespace

Verdict verdictOn(const LrTable& table) {
    const Text method = methodName(table.method());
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
    }
    return verdict;
}

} // namespace derivo::lessons
