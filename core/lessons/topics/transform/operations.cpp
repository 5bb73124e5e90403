#include "core/lessons/topics/transform/operations.h"

#include "core/lessons/kit/verdicts/precedence_text.h"

#include <derivo/internal/formats/word_reader.h>
#include <derivo/topdown/ll_table.h>
#include <derivo/transform/transformations.h>

namespace derivo::lessons {
namespace {

EmptyRules emptyRulesOf(const Request& request) {
    return request.flag("no-epsilon") ? EmptyRules::Forbidden : EmptyRules::Allowed;
}

Word orderOf(const Request& request) {
    std::string text = request.option("order");
    std::ranges::replace(text, ',', ' ');
    Word order;
    try {
        order = readSentence(request.grammar, text);
    } catch (const InputError& error) {
        throw OptionError("order", error.diagnostic().range, error.diagnostic().message);
    }
    std::set<Symbol> seen;
    for (const Symbol symbol : order) {
        if (request.grammar.isTerminal(symbol)) {
            throw OptionError("order", {},
                              Text::tr("%1 is a terminal. The order lists nonterminals.", request.text(symbol)));
        }
        if (!seen.insert(symbol).second) {
            throw OptionError("order", {}, Text::tr("%1 is in the order twice.", request.text(symbol)));
        }
    }
    return order;
}

Transformed substituteAtChosenPlace(const Request& request, const Observer<TransformStep>& observer) {
    const std::string wanted = request.option("at");
    for (const ProductionId id : request.grammar.productions()) {
        const Production& rule = request.grammar[id];
        for (std::size_t i = 0; i < rule.rhs.size(); ++i) {
            const bool isChosen = wanted.empty() ? rule.rhs[i] != rule.head()
                                                 : wanted == placeName(id, i) || wanted == std::to_string(id.index());
            if (isChosen && request.grammar.isNonterminal(rule.rhs[i])) {
                return substitute(request.grammar, RulePlace{id, i}, observer, request.budget);
            }
        }
    }
    if (!wanted.empty()) {
        throw OptionError(
            "at", {{}, {1, wanted.size() + 1}},
            Text::tr("There is no nonterminal at “%1”. Write 3.2 for the second symbol on the right of rule 3.",
                     wanted));
    }
    return removeDuplicates(request.grammar, observer, request.budget);
}

/// For a transformation without options.
template <Transformed (*transform)(const Grammar&, const Observer<TransformStep>&, const Budget&)>
Transformed plain(const Request& request, const Observer<TransformStep>& observer) {
    return transform(request.grammar, observer, request.budget);
}

template <Transformed (*transform)(const Grammar&, EmptyRules, const Observer<TransformStep>&, const Budget&)>
Transformed withEmptyRules(const Request& request, const Observer<TransformStep>& observer) {
    return transform(request.grammar, emptyRulesOf(request), observer, request.budget);
}

Verdict reached(Text sentence) {
    return {Tone::Good, {}, std::move(sentence)};
}

Verdict judgeStratified(const Request& after) {
    const PrecedenceViolations violations = buildPrecedenceTable(after.grammar, {}, after.budget).violations;
    if (violations.none()) {
        return reached(Text::tr("This is a simple precedence grammar."));
    }
    return {Tone::Bad,
            {},
            Text::sentences({violations.conflictingPairs.empty()
                                 ? Text::tr("No pair has two relations, but this remains against simple precedence:")
                                 : Text::tr("This remains against simple precedence:"),
                             verdictOn(after, violations).full})};
}

Verdict judgeLl1(const Request& after) {
    const LlTable table = buildLlTable(after.grammar, 1, {}, after.budget);
    if (table.conflicts.empty()) {
        return reached(Text::tr("The grammar is LL(1)."));
    }
    const LlCell& cell = table.conflicts.front();
    return {Tone::Bad,
            {},
            Text::tr("A conflict remains: on %1, %2 has the rules %3. Up to %4 substitutions did not remove it; an "
                     "LL(1) grammar may or may not exist.",
                     after.text(cell.lookahead), after.text(cell.nonterminal),
                     after.text.numbered(table.at(cell.nonterminal, cell.lookahead)), mostRoundsTowardsLl1)};
}

Verdict judgeEmptyRules(const Request& after) {
    const bool keepsOne = std::ranges::any_of(after.grammar.productions(),
                                              [&](ProductionId id) { return after.grammar[id].rhs.empty(); });
    return reached(keepsOne ? Text::tr("Only the start symbol has an empty right side, for the empty word.")
                            : Text::tr("No rule has an empty right side."));
}

std::vector<Operation> repairs() {
    return {
        {"remove-left-recursion", Text::tr("Remove left recursion"),
         Text::tr("Remove the left recursion from the grammar."),
         Text::tr("A top-down parser would loop on left recursion, so we turn it into right recursion."),
         addLeftRecursionPrinciples,
         [](const Request& request, const Observer<TransformStep>& observer) {
             return removeLeftRecursion(request.grammar, orderOf(request), emptyRulesOf(request), observer,
                                        request.budget);
         },
         [](const Request&) { return reached(Text::tr("No nonterminal is left-recursive.")); }},
        {"left-factor", Text::tr("Left-factor"), Text::tr("Left-factor the grammar."),
         Text::tr("A parser cannot choose between alternatives that start alike, so we put the choice off until they "
                  "differ."),
         addFactoringPrinciples, plain<leftFactor>,
         [](const Request&) { return reached(Text::tr("No two alternatives start with the same symbol.")); }},
        {"substitute", Text::tr("Substitute"),
         Text::tr("Substitute the alternatives of a nonterminal for it, in one rule."),
         Text::tr("A nonterminal in a rule can be replaced by each of its alternatives. Click a rule on the left to "
                  "choose the place."),
         addSubstitutionPrinciples, substituteAtChosenPlace,
         [](const Request&) { return reached(Text::tr("Click a rule on the left to substitute somewhere else.")); }},
        {"to-ll1", Text::tr("Towards LL(1)"), Text::tr("Bring the grammar as near to LL(1) as you can."),
         Text::tr("We remove left recursion, factor, and substitute where a nonterminal hides a common prefix."),
         addTowardsLl1Principles, plain<towardsLl1>, judgeLl1},
        {"stratify", Text::tr("Stratify for precedence"),
         Text::tr("Stratify the grammar, so that no pair of symbols has two precedence relations."),
         Text::tr(
             "Where two symbols have several precedence relations, a part of the rule gets a nonterminal of its own."),
         addStratificationPrinciples, plain<stratify>, judgeStratified}};
}

std::vector<Operation> simplifications() {
    return {{"remove-epsilon", Text::tr("Remove ε-rules"), Text::tr("Remove the empty rules from the grammar."),
             Text::tr("Instead of letting a nonterminal vanish later, we leave it out at once."),
             addEmptyRemovalPrinciples, withEmptyRules<removeEmptyRules>, judgeEmptyRules},
            {"remove-unit", Text::tr("Remove unit rules"), Text::tr("Remove the unit rules from the grammar."),
             Text::tr("A rule that only renames a nonterminal gives way to the rules that it leads to."),
             addUnitRemovalPrinciples, plain<removeUnitRules>,
             [](const Request&) { return reached(Text::tr("No right side is a single nonterminal.")); }},
            {"remove-useless", Text::tr("Remove useless symbols"),
             Text::tr("Remove the useless symbols from the grammar."),
             Text::tr("A symbol is useless if it is in no derivation of a word."), addUselessRemovalPrinciples,
             plain<removeUseless>,
             [](const Request&) { return reached(Text::tr("Every symbol is in the derivation of some word.")); }},
            {"cnf", Text::tr("Chomsky normal form"), Text::tr("Bring the grammar into Chomsky normal form."),
             Text::tr("In Chomsky normal form, each right side is two nonterminals or one terminal."),
             addChomskyFormPrinciples, withEmptyRules<toChomskyForm>,
             [](const Request&) { return reached(Text::tr("The grammar is in Chomsky normal form.")); }},
            {"gnf", Text::tr("Greibach normal form"), Text::tr("Bring the grammar into Greibach normal form."),
             Text::tr("In Greibach normal form, each right side is a terminal and then only nonterminals."),
             addGreibachFormPrinciples, withEmptyRules<toGreibachForm>,
             [](const Request&) { return reached(Text::tr("The grammar is in Greibach normal form.")); }}};
}

} // namespace

std::vector<Operation> operations() {
    std::vector<Operation> all = repairs();
    std::ranges::move(simplifications(), std::back_inserter(all));
    return all;
}

Operation operationOf(const Request& request) {
    const std::vector<Operation> all = operations();
    return *std::ranges::find(all, request.option("op"), &Operation::name);
}

std::string placeName(ProductionId id, std::size_t position) {
    return std::to_string(id.index()) + "." + std::to_string(position + 1);
}

} // namespace derivo::lessons
