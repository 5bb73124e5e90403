#include "core/lessons/kit/verdicts/ll_verdicts.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/method_names.h"

namespace derivo::lessons {
namespace {

Text leftRecursion(const Request& request, Symbol nonterminal) {
    return Text::tr("%1 is left-recursive, so no k will do.", request.text(nonterminal));
}

Text whyNot(const Request& request, const LlClass& found) {
    if (found.leftRecursive) {
        return leftRecursion(request, *found.leftRecursive);
    }
    return found.conflict ? Text::tr("With k = %1, several rules of %2 still fit the lookahead %3.", maxKOf(request),
                                     request.text(found.conflict->nonterminal), request.text(found.conflict->lookahead))
                          : Text();
}

Text whyNoLess(const Request& request, const LlClass& found) {
    return found.conflict && found.k
               ? Text::tr("With k = %1, several rules of %2 fit the lookahead %3.", *found.k - 1,
                          request.text(found.conflict->nonterminal), request.text(found.conflict->lookahead))
               : Text();
}

Offer opening(Text label, const char* lesson, const char* chapter, std::size_t k) {
    return {std::move(label), lesson, {{"k", std::to_string(k)}}, {}, chapter, Offer::lastStep};
}

} // namespace

Verdict strongLlVerdict(const Request& request, const LlClass& found) {
    const Offer offer = opening(Text::tr("Open the LL table"), "ll-table", "table", found.k.value_or(1));
    if (!found.k) {
        // With one symbol of lookahead, strong LL is just LL, and a first course knows no other.
        const bool isAboutOne = request.option("k") == "1" || maxKOf(request) == 1;
        return {Tone::Bad,
                isAboutOne ? Text::tr("not LL(%1)", 1U) : Text::tr("not strong LL"),
                whyNot(request, found),
                {offer}};
    }
    return {Tone::Good,
            strongLlName(*found.k),
            Text::sentences(
                {Text::tr("With k = %1, no cell of the table has two rules.", *found.k), whyNoLess(request, found)}),
            {offer},
            offer.options};
}

Verdict fullLlVerdict(const Request& request, const LlClass& found) {
    const Offer offer = opening(Text::tr("Open the LL(k) automaton"), "ll-automaton", "automaton", found.k.value_or(1));
    if (!found.k) {
        return {Tone::Bad,
                found.leftRecursive ? Text::tr("left-recursive") : Text::tr("not LL(%1)", maxKOf(request)),
                whyNot(request, found),
                {offer}};
    }
    return {Tone::Good,
            Text::tr("LL(%1)", *found.k),
            Text::sentences({Text::tr("With k = %1, the automaton of situations is deterministic.", *found.k),
                             whyNoLess(request, found)}),
            {offer},
            offer.options};
}

void addLlAdvice(const Request& request, LlMethod kind, Verdict& verdict) {
    const bool isStrong = kind == LlMethod::Strong;
    const auto say = [&](const Text& sentence) { verdict.full = Text::sentences({verdict.full, sentence}); };
    // Advice is an extra, so it must not hold up the result.
    Limits limits = request.budget.limits();
    limits.words = std::min(limits.words, limits.search);
    const Budget budget = request.budget.with(limits);
    const std::size_t maxK = maxKOf(request);
    try {
        const LlClass strong = isStrong ? classifyStrongLl(request.grammar, maxK, {}, budget) : LlClass();
        const LlClass full = strong.k ? LlClass() : classifyLl(request.grammar, maxK, {}, budget);
        if (const auto k = isStrong ? strong.k : full.k) {
            say(Text::tr("The least k that works is %1.", *k));
            verdict.offers.push_back(opening(Text::tr("Use k = %1", *k), "", isStrong ? "table" : "automaton", *k));
        } else if (full.k) {
            say(Text::tr("It is LL(%1), though: the automaton of situations knows the context that this table lacks.",
                         *full.k));
            verdict.offers = fullLlVerdict(request, full).offers;
        } else {
            say(full.leftRecursive ? leftRecursion(request, *full.leftRecursive)
                                   : Text::tr("No k up to %1 works.", maxK));
            verdict.offers.push_back({Text::tr("Try to make it LL(1)"), "transform", {{"op", "to-ll1"}}});
        }
    } catch (const LimitReached&) {
        say(Text::tr("The grammar is too large to try every k up to %1.", maxK));
    }
}

} // namespace derivo::lessons
