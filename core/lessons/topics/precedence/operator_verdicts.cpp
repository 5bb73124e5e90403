#include "core/lessons/topics/precedence/operator_verdicts.h"

#include <derivo/grammar/properties.h>
#include <derivo/internal/formats/precedence_edit.h>
#include <derivo/transform/transformations.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

/// Of the two, the place of one whose alternatives all put a terminal between them, or else of one that is not the
/// head.
std::size_t placeToSubstitute(const Grammar& grammar, const AdjacentNonterminals& pair) {
    const Production& rule = grammar[pair.production];
    const auto parts = [&](Side side, std::size_t place) {
        return std::ranges::all_of(grammar.productionsOf(rule.rhs[place]), [&](ProductionId id) {
            const Word& rhs = grammar[id].rhs;
            return !rhs.empty() && grammar.isTerminal(side == Side::Leading ? rhs.front() : rhs.back());
        });
    };
    const std::size_t second = pair.position + 1;
    const bool takesFirst =
        !parts(Side::Leading, second) && (parts(Side::Trailing, pair.position) || rule.rhs[second] == rule.head());
    return takesFirst ? pair.position : second;
}

Offer offerToSubstitute(const GrammarText& text, const Grammar& grammar, const AdjacentNonterminals& pair) {
    const std::size_t place = placeToSubstitute(grammar, pair);
    return {.label = Text::tr("Substitute %1 in %2", text(grammar[pair.production].rhs[place]),
                              text.number(pair.production)),
            .lesson = "transform",
            .options = {{"op", "substitute"},
                        {"at", std::to_string(pair.production.index()) + '.' + std::to_string(place + 1)}}};
}

/// Substitution can bring back the pair that it parts, and then the rules grow for ever.
bool transformationsSuffice(const OperatorTable& table, const Budget& budget) {
    constexpr std::size_t mostRounds = 30;
    constexpr std::size_t mostRules = 200;
    constexpr std::size_t longestRule = 12;
    const auto isSmall = [](const Grammar& grammar) {
        return grammar.productionCount() <= mostRules &&
               std::ranges::all_of(grammar.productions(),
                                   [&](ProductionId id) { return grammar[id].rhs.size() <= longestRule; });
    };
    // Without ε-rules, no two nonterminals come together that were apart.
    if (table.violations.adjacentNonterminals.empty()) {
        return true;
    }
    Grammar grammar = table.grammar;
    try {
        if (!table.violations.emptyProductions.empty() && isSmall(grammar)) {
            grammar = removeEmptyRules(grammar, EmptyRules::Forbidden, {}, budget).grammar;
        }
        for (std::size_t round = 0; round < mostRounds && isSmall(grammar); ++round) {
            const OperatorTable next = buildOperatorTable(grammar, {}, budget);
            if (next.violations.adjacentNonterminals.empty()) {
                return true;
            }
            const AdjacentNonterminals pair = next.violations.adjacentNonterminals.front();
            grammar =
                substitute(next.grammar, {pair.production, placeToSubstitute(next.grammar, pair)}, {}, budget).grammar;
        }
    } catch (const LimitReached&) {
        return false;
    }
    return false;
}

/// What to do about a grammar that is no operator grammar.
std::pair<Text, Offer> wayToOperatorGrammar(const Request& request, const OperatorTable& table) {
    const OperatorViolations& violations = table.violations;
    if (!transformationsSuffice(table, request.budget)) {
        return {Text::tr("No transformation was found that helps: rewrite the rules with a terminal between any two "
                         "nonterminals."),
                {.label = Text::tr("See which methods fit"), .lesson = "classify"}};
    }
    if (violations.emptyProductions.empty()) {
        return {Text::tr("Substituting the alternatives of one of the two can bring a terminal between them."),
                offerToSubstitute(request.text, table.grammar, violations.adjacentNonterminals.front())};
    }
    const bool losesEmptyWord = nullableSymbols(table.grammar).contains(table.grammar.start());
    return {Text::sentences({violations.adjacentNonterminals.empty()
                                 ? Text::tr("Remove the empty rules first.")
                                 : Text::tr("Remove the empty rules, and then substitute."),
                             losesEmptyWord ? Text::tr("No operator grammar derives the empty word.") : Text()}),
            {.label = Text::tr("Remove ε-rules"),
             .lesson = "transform",
             .options = {{"op", "remove-epsilon"}, {"no-epsilon", flagOn}}}};
}

/// Declarations rank a rule by its last terminal, so one that ends with `left` stands for that.
std::vector<Offer> offersToDeclare(const Request& request, const Grammar& grammar, Symbol left, Symbol right) {
    const auto rules = grammar.productions();
    const auto rule =
        std::ranges::find_if(rules, [&](ProductionId id) { return grammar.precedenceSymbol(id) == left; });
    std::vector<Offer> offers;
    if (rule == rules.end() || !request.reading) {
        return offers;
    }
    for (const Preference preference : {Preference::Shift, Preference::Reduce}) {
        if (auto edits = editsToSettle(grammar, request.reading->map, *rule, right, preference); !edits.empty()) {
            offers.push_back({.label = preference == Preference::Shift ? Text::tr("Declare: shift wins")
                                                                       : Text::tr("Declare: reduce wins"),
                              .edits = std::move(edits),
                              .chapter = "matrix",
                              .step = Offer::lastStep});
        }
    }
    return offers;
}

Verdict verdictOnOperatorConflicts(const Request& request, const OperatorTable& table) {
    const auto& pairs = table.violations.conflictingPairs;
    const auto [left, right] = pairs.front();
    const bool canBeSettled = table.between(left, right).back() == PrecedenceRelation::Greater;
    const Text& a = request.text(left);
    const Text& b = request.text(right);
    Verdict verdict{
        .tone = Tone::Bad,
        .brief = {},
        .full = Text::sentences(
            {Text::plural("%n pair has several relations, so this is not an operator precedence grammar.",
                          "%n pairs have several relations, so this is not an operator precedence grammar.",
                          pairs.size()),
             canBeSettled
                 ? Text::tr("With %1 on the stack and %2 next, the parser could shift or reduce. A declaration "
                            "of precedence and associativity can decide that.",
                            a, b)
                 : Text::tr("With %1 on the stack, %2 could start a new handle or go on with the old one. No "
                            "declaration can decide that.",
                            a, b)}),
        .offers = canBeSettled ? offersToDeclare(request, table.grammar, left, right) : std::vector<Offer>()};
    if (verdict.offers.empty()) {
        verdict.offers.push_back({.label = Text::tr("See which methods fit"), .lesson = "classify"});
    }
    return verdict;
}

} // namespace

std::vector<Condition> operatorConditions(const GrammarText& text, const OperatorTable& table) {
    const OperatorViolations& violations = table.violations;
    PrecedenceViolations alike;
    alike.emptyProductions = violations.emptyProductions;
    alike.conflictingPairs = violations.conflictingPairs;
    std::vector<Condition> conditions = conditionsOf(text, alike);
    std::erase_if(conditions, [](const Condition& each) {
        return each.key != "empty-production" && each.key != "relation-conflict";
    });
    Text violation;
    if (!violations.adjacentNonterminals.empty()) {
        const auto [id, position] = violations.adjacentNonterminals.front();
        const Word& rhs = table.grammar[id].rhs;
        violation = Text::tr("In %1, %2 stands just before %3.", text.numbered(id), text(rhs[position]),
                             text(rhs[position + 1]));
    }
    conditions.insert(conditions.begin(),
                      {.key = "adjacent-nonterminals",
                       .title = Text::tr("No adjacent nonterminals"),
                       .requirement = Text::tr("No right side may have two nonterminals side by side."),
                       .purpose = Text::tr("The parser compares only terminals, so it could not tell where one "
                                           "nonterminal ends and the next begins."),
                       .violation = violation});
    return conditions;
}

Verdict operatorGrammarVerdict(const Request& request, const OperatorTable& table) {
    const OperatorViolations& violations = table.violations;
    if (violations.isOperatorGrammar()) {
        return {Tone::Good,
                {},
                Text::tr("Both conditions hold, so this is an operator grammar. The matrix will show whether each pair "
                         "of terminals has at most one relation.")};
    }
    const std::vector<Condition> conditions = operatorConditions(request.text, table);
    const bool breaksBoth = !violations.adjacentNonterminals.empty() && !violations.emptyProductions.empty();
    const auto [advice, offer] = wayToOperatorGrammar(request, table);
    // The table of conditions has the rules at fault, and two of them would crowd the caption.
    const Text fault =
        breaksBoth ? Text::tr("This is not an operator grammar: it has both adjacent nonterminals and empty rules.")
                   : Text::sentences({Text::tr("This is not an operator grammar, so the method does not apply."),
                                      conditions[0].violation, conditions[1].violation});
    return {.tone = Tone::Bad, .brief = {}, .full = Text::sentences({fault, advice}), .offers = {offer}};
}

bool hasRulePrecedence(const Grammar& grammar) {
    return std::ranges::any_of(grammar.productions(),
                               [&](ProductionId id) { return grammar[id].precedenceOverride.isValid(); });
}

Text remarkOnRulePrecedence(const Grammar& grammar) {
    return hasRulePrecedence(grammar) ? Text::tr("%1 plays no part, since the matrix relates terminals and not rules. "
                                                 "Textbooks give a unary minus a terminal of its own.",
                                                 Text::verbatim("%prec"))
                                      : Text();
}

Verdict operatorVerdict(const Request& request, const OperatorTable& table) {
    if (!table.violations.isOperatorGrammar()) {
        return operatorGrammarVerdict(request, table);
    }
    const Text remark = remarkOnRulePrecedence(table.grammar);
    if (!table.violations.none()) {
        Verdict verdict = verdictOnOperatorConflicts(request, table);
        verdict.full = Text::sentences({verdict.full, remark});
        return verdict;
    }
    if (table.settled.empty()) {
        return {Tone::Good,
                {},
                Text::sentences(
                    {Text::tr("No pair of terminals has two relations, so this is an operator precedence grammar."),
                     remark})};
    }
    return {
        Tone::Good, Text::tr("by precedence"),
        Text::sentences(
            {Text::plural("Precedence settles %n conflict.", "Precedence settles %n conflicts.", table.settled.size()),
             remark.empty()
                 ? Text::tr("The rules alone are no operator precedence grammar, but now no pair has two relations.")
                 : remark})};
}

Text whySettled(const GrammarText& text, const ConflictSettled& settled) {
    using Reason = ConflictSettled::Reason;
    const Text& left = text(settled.left);
    const Text& right = text(settled.right);
    switch (settled.reason) {
    case Reason::LeftIsTighter:
        return Text::tr("%1 is declared later than %2, so it binds tighter and is reduced first: only ⋗ stays.", left,
                        right);
    case Reason::RightIsTighter:
        return Text::tr("%2 is declared later than %1, so it binds tighter and is shifted: ⋗ is struck out.", left,
                        right);
    case Reason::LeftAssociative:
        return Text::tr("%1 and the following %2 share a level that is declared left-associative, so the left one is "
                        "reduced first: only ⋗ stays.",
                        left, right);
    case Reason::RightAssociative:
        return Text::tr("%1 and the following %2 share a level that is declared right-associative, so the right one is "
                        "shifted: ⋗ is struck out.",
                        left, right);
    case Reason::NonAssociative:
        break;
    }
    return Text::tr("%1 and the following %2 share a level that is declared non-associative, so no relation stays: the "
                    "pair is an error.",
                    left, right);
}

} // namespace derivo::lessons
