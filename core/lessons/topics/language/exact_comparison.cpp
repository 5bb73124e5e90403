#include "core/lessons/topics/language/exact_comparison.h"

#include "core/lessons/kit/automata/product_story.h"
#include "core/lessons/kit/writing/automaton_text.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/language/bounded_comparison.h"

namespace derivo::lessons {
namespace {

bool isInFirst(const DfaProduct& found) {
    return found.left.accepts[found.product.pairs[StateId(found.product.pairs.size() - 1)].first] != 0;
}

Verdict verdictOnEquality(const Request& request, const DfaProduct& found) {
    if (const std::optional<Word> witness = found.product.shortestWord()) {
        return verdictOnDifference(textOver(found.left.alphabet, request)(*witness), isInFirst(found));
    }
    return {Tone::Good,
            {},
            Text::tr(
                "The languages are equal: in every pair that a word can reach, both automata accept or neither does.")};
}

} // namespace

Lesson narrateExactComparison(const Request& request) {
    const DfaProduct found(request, ProductKind::Disagreement);
    LessonBuilder lesson(request);
    if (found.isTooLarge()) {
        showTooLarge(lesson, "compare", Text::tr("Compare"), verdictOnEquality(request, found));
        addPairPrinciples(lesson, found.kind);
        return lesson.finish();
    }
    lesson.chapter("compare", Text::tr("Compare"),
                   Text::tr("Both languages are regular, so the answer is exact. We run their deterministic automata "
                            "side by side, and look for a pair that disagrees."));
    lesson.entitle(Text::tr("Are the two languages equal?"));
    const AutomatonPane diagram = narrateProduct(lesson, request, found);
    lesson.assign(
        {.pane = diagram.id(),
         .instruction = Text::tr(
             "Run the two deterministic automata side by side, and draw the pairs of states until one pair disagrees."),
         .question = Text::tr("Are the two languages equal?")});
    lesson.conclude(verdictOnEquality(request, found));
    const bool differ = found.product.shortestWord().has_value();
    for (StateId at(found.product.pairs.size() - 1); differ && at.isValid(); at = found.product.arrivals[at].from) {
        diagram.markMove(found.product.arrivals[at], Mark::Kind::Changed);
    }
    return lesson.finish();
}

Verdict reportExactComparison(const Request& request, Json& json) {
    const DfaProduct found(request, ProductKind::Disagreement);
    const std::optional<Word> witness = found.product.shortestWord();
    json["equivalent"] = !witness;
    json["witness"] = witness ? toJson(grammarOver(found.left.alphabet), *witness) : Json();
    if (witness) {
        json["witness_in"] = isInFirst(found) ? "first" : "second";
    }
    return verdictOnEquality(request, found);
}

} // namespace derivo::lessons
