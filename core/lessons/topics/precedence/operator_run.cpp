#include "core/lessons/topics/precedence/operator_run.h"

#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/topics/precedence/operator_guide.h"
#include "core/lessons/topics/precedence/operator_verdicts.h"

#include <derivo/chart/earley.h>

namespace derivo::lessons {
namespace {

/// Earley's parser takes cubic time on an ambiguous grammar, which must not hold up a linear parse.
std::optional<bool> askEarley(const Request& request) {
    constexpr std::size_t mostWork = 5'000'000;
    try {
        return parseEarley(request.grammar, request.input, {}, withinLimit(request, Limit::Work, mostWork).budget)
            .result.accepted();
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

} // namespace

OperatorRun runOperatorParser(const Request& request, const OperatorTable& table) {
    OperatorRun run;
    const auto note = [&](const OperatorParseStep& step) {
        if (const auto* stuck = std::get_if<PrecedenceStuck>(&step)) {
            run.stuck = *stuck;
        } else if (const auto* mistake = std::get_if<OperandMistaken>(&step); mistake != nullptr && !run.firstMistake) {
            run.firstMistake = *mistake;
        }
    };
    run.result = parse(table, request.input, note, request.budget);
    run.isInLanguage = askEarley(request);
    return run;
}

Text describeMistake(const Request& request, const OperandMistaken& mistake) {
    const GrammarText& text = request.text;
    const Text& wanted = text(request.grammar[mistake.production].rhs[mistake.position]);
    const Text& found = text(request.grammar[mistake.operand].head());
    const Text any = anyNonterminalText(request.grammar);
    return mistake.production == startProduction
               ? Text::tr("The last %1 stands for %2, and not for the start symbol %3.", any, found, wanted)
               : Text::tr("One %1 stands for %2, where %3 needs %4.", any, found, text.numbered(mistake.production),
                          wanted);
}

Text whyOperatorRunEnds(const Request& request, const OperatorTable& table, const OperatorRun& run) {
    if (!run.stuck) {
        return run.result.accepted() ? Text::tr("One nonterminal is left between the end markers.") : Text();
    }
    const Word& symbols = run.stuck->symbols;
    if (run.stuck->cause == PrecedenceStuck::Cause::NoRule) {
        return Text::tr("The next handle would be %1, but no right side has that shape.",
                        skeletonText(request.text, anyNonterminalText(table.grammar), symbols));
    }
    if (request.input.empty()) {
        return Text::tr("No operator grammar derives the empty word.");
    }
    const Text& left = request.text(symbols.front());
    const Text& right = request.text(symbols.back());
    if (run.stuck->cause == PrecedenceStuck::Cause::SeveralRelations) {
        return Text::tr("Next, %1 and %2 have several relations.", left, right);
    }
    return table.settlementOf(symbols.front(), symbols.back()) == nullptr
               ? Text::tr("Next, %1 and %2 have no relation: no derivation makes %2 the next terminal after %1.", left,
                          right)
               : Text::tr("Next, %1 and %2 have no relation, since they are declared non-associative.", left, right);
}

Text judgeOperatorRun(const Request& request, const OperatorRun& run) {
    if (!run.result.accepted()) {
        if (run.result.outcome != Outcome::Rejected || run.isInLanguage != true) {
            return {};
        }
        return hasRulePrecedence(request.grammar)
                   ? Text::tr("Yet the rules derive it: the declarations rule it out here, where %1 plays no part.",
                              Text::verbatim("%prec"))
                   : Text::tr("Yet Earley's parser finds that the rules derive it: the declarations have ruled out its "
                              "parse.");
    }
    if (!run.isInLanguage) {
        return Text::tr("This parser can accept words outside the language, and the word is too long to check with "
                        "Earley's parser.");
    }
    if (*run.isInLanguage) {
        return Text::tr("This parser can accept words outside the language, but Earley's parser confirms this one.");
    }
    return Text::sentences(
        {Text::tr("But it is not in the language, as Earley's parser shows.").emphasised(Emphasis::Wrong),
         run.firstMistake ? describeMistake(request, *run.firstMistake) : Text()});
}

Text describeOperatorRun(const Request& request, const OperatorTable& table, const OperatorRun& run) {
    if (run.result.outcome == Outcome::Unfit) {
        return Text::tr("The word is not parsed.");
    }
    const ParseResult outcome{.outcome = run.result.outcome, .productions = {}, .errors = {}, .repairs = {}};
    return Text::sentences({run.stuck ? whyOperatorRunEnds(request, table, run) : Text(),
                            describeOutcome(request, outcome), judgeOperatorRun(request, run)});
}

} // namespace derivo::lessons
