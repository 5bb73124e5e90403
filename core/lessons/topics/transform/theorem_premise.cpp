#include "core/lessons/topics/transform/theorem_premise.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/transform/applying.h"

#include <derivo/bottomup/least_lookahead.h>
#include <derivo/bottomup/lr_table.h>
#include <derivo/classes/classification.h>
#include <derivo/classes/lrk_class.h>
#include <derivo/grammar/properties.h>

namespace derivo::lessons {
namespace {

Offer transforming(Text label, const char* operation) {
    return {std::move(label), {}, {{"op", operation}}, {}, transformChapter};
}

/// Invalid if there is none.
ProductionId firstEmptyRuleOf(const Grammar& grammar) {
    const auto rules = grammar.productions();
    const auto found = std::ranges::find_if(rules, [&](ProductionId id) { return grammar[id].rhs.empty(); });
    return found == rules.end() ? ProductionId() : *found;
}

TheoremCondition answered(TheoremCondition condition, bool isYes) {
    condition.choices = {Text::tr("yes"), Text::tr("no")};
    condition.finding = condition.choices[isYes ? 0 : 1];
    return condition;
}

class PremiseChecker {
public:
    PremiseChecker(const Request& request, Theorem theorem)
        : m_request(request), m_text(request.text), m_theorem(theorem), m_maxK(maxKOf(request)) {}

    TheoremPremise run() {
        if (hasWords() && findsLookahead() && m_theorem != Theorem::LlRemoveEpsilon && add(needsMoreThanOne()) &&
            m_theorem == Theorem::LlLowerK) {
            add(lacksEmptyRules());
        }
        return std::move(m_premise);
    }

private:
    bool add(TheoremCondition condition) { return m_premise.conditions.emplace_back(std::move(condition)).holds; }

    [[nodiscard]] std::size_t k() const { return m_premise.k.value_or(0); }

    /// It goes without saying, and so is listed only if it fails.
    bool hasWords() {
        const Symbol start = m_request.grammar.start();
        const bool isProductive = productiveSymbols(m_request.grammar).contains(start);
        const bool losesAll = m_theorem == Theorem::LlRemoveEpsilon && !m_request.flag("keep-epsilon") &&
                              !nonEmptySymbols(m_request.grammar).contains(start);
        if (isProductive && !losesAll) {
            return true;
        }
        const Offer next = isProductive ? Offer{Text::tr("Keep the empty word"), {}, {{"keep-epsilon", flagOn}}}
                                        : Offer{Text::tr("Open the overview"), "grammar"};
        return add(answered(
            {.fault = isProductive ? "only-empty-word" : "empty-language",
             .question = Text::tr("Would the result have a word?"),
             .principle = Text::tr("The construction writes only rules that are in the derivation of some word."),
             .reason = isProductive ? Text::tr("The only word is %1, and no grammar without empty rules derives it.",
                                               m_text.emptyWord())
                                    : Text::tr("The language is empty: %1 derives no word.", m_text(start)),
             .otherwise = {Tone::Bad, {}, {}, {next}}},
            false));
    }

    bool findsLookahead() {
        if (m_theorem == Theorem::ToLr1) {
            const LrkClass found = searchLr();
            m_premise.k = found.k;
            return add(isLr(found));
        }
        const LlClass found = classifyLl(m_request.grammar, m_maxK, {}, m_request.budget);
        m_premise.k = found.k;
        // Nobody should be sent to mend a grammar that has nothing to remove.
        if (m_theorem == Theorem::LlRemoveEpsilon && !add(hasEmptyRules())) {
            return false;
        }
        return add(lacksLeftRecursion(found)) && add(isLl(found));
    }

    [[nodiscard]] TheoremCondition lacksLeftRecursion(const LlClass& found) const {
        return answered(
            {.fault = "left-recursion",
             .question = Text::tr("Is it free of left recursion?"),
             .principle = Text::tr("A left-recursive grammar is not LL(k) for any k."),
             .holds = !found.leftRecursive,
             .reason = found.leftRecursive
                           ? Text::tr("%1 is left-recursive, so no k will do.", m_text(*found.leftRecursive))
                           : Text::tr("No nonterminal can start with itself, so some k may do."),
             .otherwise = {Tone::Bad,
                           {},
                           Text::tr("Remove the left recursion first."),
                           {transforming(Text::tr("Remove left recursion"), "remove-left-recursion")}}},
            !found.leftRecursive);
    }

    [[nodiscard]] TheoremCondition withLeastK(TheoremCondition condition) const {
        constexpr std::size_t mostChoices = 6;
        const Text none = Text::tr("none up to %1", m_maxK);
        condition.holds = m_premise.k.has_value();
        condition.finding = condition.holds ? Text::number(k()) : none;
        if (m_maxK <= mostChoices) {
            for (std::size_t each = 1; each <= m_maxK; ++each) {
                condition.choices.push_back(Text::number(each));
            }
            condition.choices.push_back(none);
        }
        if (m_maxK < m_request.budget.limits().lookahead) {
            condition.otherwise.offers.push_back(
                {Text::tr("Try k = %1", m_maxK + 1), {}, {{"max-k", std::to_string(m_maxK + 1)}}});
        }
        return condition;
    }

    [[nodiscard]] TheoremCondition isLl(const LlClass& found) const {
        const Text clash =
            found.conflict
                ? Text::tr("With k = %1, several rules of %2 fit the lookahead %3.", found.k ? *found.k - 1 : m_maxK,
                           m_text(found.conflict->nonterminal), m_text(found.conflict->lookahead))
                : Text();
        Verdict otherwise{Tone::Bad, {}, {}, {transforming(Text::tr("Try to make it LL(1)"), "to-ll1")}};
        if (m_theorem == Theorem::LlRemoveEpsilon) {
            otherwise.full = Text::tr("On such a grammar this construction may never end.");
            otherwise.offers.push_back(transforming(Text::tr("Remove ε-rules the usual way"), "remove-epsilon"));
        }
        return withLeastK(
            {.fault = "not-ll",
             .question = Text::tr("For which least k is it LL(k)?"),
             .principle = Text::tr("A grammar is LL(k) if the next k symbols always tell which rule to expand by."),
             .reason = Text::sentences(
                 {clash, found.k ? Text::tr("With k = %1, the lookahead always leaves one rule, so it is LL(%1).", k())
                                 : Text::tr("The grammar is not LL(k) for any k up to %1.", m_maxK)}),
             .otherwise = std::move(otherwise)});
    }

    /// The classification gives up early, but the construction needs its k, so then the search is made in full.
    [[nodiscard]] LrkClass searchLr() const {
        const Grammar& grammar = m_request.grammar;
        const bool isLr1 = leastLrLookahead(grammar, 1, m_request.budget).has_value();
        LrkClass found = classifyLrk(grammar, {.method = LrMethod::Lr1, .fits = isLr1}, m_maxK, m_request.budget);
        if (!found.k && found.failsUpTo < m_maxK) {
            found.k = leastLrLookahead(grammar, m_maxK, m_request.budget);
        }
        return found;
    }

    /// The first choice that so much lookahead leaves open.
    [[nodiscard]] Text lrConflictWith(std::size_t k) const {
        const LrTable table = buildLrTable(buildLrkCollection(m_request.grammar, k, {}, m_request.budget),
                                           LrMethod::LrK, {}, m_request.budget, PrecedenceUse::Ignore);
        if (table.conflicts().empty()) {
            return {};
        }
        const LrCell cell = table.conflicts().front();
        const std::vector<Action> actions = table.actions(cell);
        const Text lookahead = m_text(table.lookaheads().word(cell.terminal));
        const Text& last = m_text.numbered(actions.back().production);
        return actions.front().kind == Action::Kind::Reduce
                   ? Text::tr("With k = %1, the lookahead %2 does not tell whether to reduce by %3 or by %4.", k,
                              lookahead, m_text.numbered(actions.front().production), last)
                   : Text::tr("With k = %1, the lookahead %2 does not tell whether to reduce by %3.", k, lookahead,
                              last);
    }

    [[nodiscard]] Text reasonFor(const LrkClass& found) const {
        if (found.ambiguousWord) {
            return Text::tr("%1 has two trees, so no k will do.", m_text.shortened(*found.ambiguousWord));
        }
        const std::size_t failed = found.k ? *found.k - 1 : m_maxK;
        return Text::sentences(
            {failed == 0 ? Text() : lrConflictWith(failed),
             found.k ? Text::tr("With k = %1, the lookahead always leaves one move, so it is LR(%1).", *found.k)
                     : Text::tr("The grammar is not LR(k) for any k up to %1.", m_maxK)});
    }

    [[nodiscard]] TheoremCondition isLr(const LrkClass& found) const {
        const Offer trees{Text::tr("Look for a word with two trees"), "ambiguity"};
        TheoremCondition condition = withLeastK(
            {.fault = "not-lr",
             .question = Text::tr("For which least k is it LR(k)?"),
             .principle = Text::tr("A grammar is LR(k) if the stack and the next k symbols always tell the move."),
             .reason = reasonFor(found),
             .otherwise = {Tone::Bad, {}, Text::tr("The construction would keep the conflict."), {trees}}});
        if (found.ambiguousWord) {
            condition.otherwise.offers = {trees};
        }
        return condition;
    }

    [[nodiscard]] TheoremCondition needsMoreThanOne() const {
        const Offer table = m_theorem == Theorem::ToLr1
                                ? Offer{Text::tr("Open the LR(1) table"), "lr", {{"method", "lr1"}}, {}, "table"}
                                : Offer{Text::tr("Open the LL table"), "ll-table", {{"k", "1"}}, {}, "table"};
        return answered({.fault = m_theorem == Theorem::ToLr1 ? "already-lr1" : "already-ll1",
                         .question = Text::tr("Is that k more than 1?"),
                         .principle = Text::tr("The construction saves lookahead, but never the last symbol of it."),
                         .holds = k() > 1,
                         .reason = k() > 1
                                       ? Text::tr("It needs %1 symbols of lookahead, so there is some to save.", k())
                                       : Text::tr("The grammar is %1 already.", classNameOf(m_theorem, 1)),
                         .otherwise = {Tone::Good, {}, Text::tr("There is nothing to change."), {table}}},
                        k() > 1);
    }

    [[nodiscard]] TheoremCondition hasEmptyRules() const {
        const ProductionId empty = firstEmptyRuleOf(m_request.grammar);
        // Without a k, the grammar is not what the theorem would have made.
        Verdict otherwise{m_premise.k ? Tone::Good : Tone::Bad, {}, Text::tr("There is nothing to change.")};
        otherwise.offers = {k() > 1 ? offering(Theorem::LlLowerK, Text::tr("Lower k to %1", k() - 1))
                                    : Offer{Text::tr("Open the LL table"), "ll-table", {{"k", "1"}}, {}, "table"}};
        return answered({.fault = "no-empty-rules",
                         .question = Text::tr("Does it have an ε-rule?"),
                         .principle = Text::tr("Only a grammar with ε-rules has any to trade for lookahead."),
                         .holds = empty.isValid(),
                         .reason = empty.isValid() ? Text::tr("%1 has an empty right side.", m_text.numbered(empty))
                                                   : Text::tr("No rule has an empty right side."),
                         .production = empty,
                         .otherwise = std::move(otherwise)},
                        empty.isValid());
    }

    [[nodiscard]] TheoremCondition lacksEmptyRules() const {
        const ProductionId empty = firstEmptyRuleOf(withoutUselessRules(m_request.grammar));
        return answered(
            {.fault = "empty-rules",
             .question = Text::tr("Is it free of ε-rules?"),
             .principle = Text::tr("A nonterminal can read its first terminal in advance only if it cannot vanish."),
             .holds = !empty.isValid(),
             .reason = empty.isValid() ? Text::tr("%1 has an empty right side.", m_text.numbered(empty))
                                       : Text::tr("Nothing can vanish, so every word starts with a terminal."),
             .production = empty,
             .otherwise = {Tone::Bad,
                           {},
                           Text::tr("The ε-rules must go first. That may cost the symbol that this construction "
                                    "saves: some languages need their k."),
                           {offering(Theorem::LlRemoveEpsilon, Text::tr("Remove the ε-rules first")),
                            transforming(Text::tr("Try to make it LL(1)"), "to-ll1")}}},
            !empty.isValid());
    }

    const Request& m_request;
    const GrammarText& m_text;
    Theorem m_theorem;
    std::size_t m_maxK;
    TheoremPremise m_premise;
};

} // namespace

Verdict TheoremPremise::refusal() const {
    Verdict verdict = conditions.back().otherwise;
    verdict.full = Text::sentences({verdict.tone == Tone::Bad ? Text::tr("The theorem does not apply.") : Text(),
                                    conditions.back().reason, verdict.full});
    return verdict;
}

TheoremPremise checkPremise(const Request& request, Theorem theorem) {
    return PremiseChecker(request, theorem).run();
}

void narratePremise(LessonBuilder& lesson, const Request& request, const TheoremInfo& info,
                    const TheoremPremise& premise) {
    lesson.chapter(premise.holds() ? "premise" : transformChapter, Text::tr("Premise"), info.statement);
    lesson.entitle(Text::tr("%1: does the theorem apply?", info.title));
    lesson.addPrinciple(Text::tr("The construction keeps its promise only if every condition of the theorem holds."));
    TableWriter table(lesson, "conditions", Text::tr("Conditions"), Table::Style::Rows);
    table.exercise().isWithheld = true;
    const ColumnId answer = table.addColumn({Text::tr("Answer"), Table::Align::Centre});
    lesson.show({{table.id()}});
    for (const TheoremCondition& condition : premise.conditions) {
        lesson.step(condition.reason, condition.production);
        lesson.follows(lesson.addPrinciple(condition.principle));
        lesson.ask([&] { return Question{condition.question, {allOf({condition.finding})}, condition.choices}; });
        const RowId row = table.addRow(condition.question);
        table.put(row, answer, condition.finding);
        table.flag(row, answer, condition.holds ? Tone::Good : condition.otherwise.tone);
        lesson.endGroup();
    }
    lesson.assign({.pane = table.id(),
                   .instruction = Text::sentences({info.statement, Text::tr("Check whether this theorem applies, and "
                                                                            "try each k up to %1.",
                                                                            maxKOf(request))})});
    if (!premise.holds()) {
        lesson.conclude(premise.refusal());
        return;
    }
    const std::size_t k = premise.k.value_or(1);
    const Text given = classNameOf(info.theorem, k);
    const Text promised = classNameOf(info.theorem, promisedK(info.theorem, k));
    lesson.conclude(
        {Tone::Good,
         {},
         info.theorem == Theorem::LlRemoveEpsilon
             ? Text::tr("The theorem applies: this %1 grammar can lose its ε-rules, and still be %2.", given, promised)
             : Text::tr("The theorem applies: this %1 grammar can be made %2.", given, promised),
         {{Text::tr("Go on to the construction"), {}, {}, {}, transformChapter}}});
}

} // namespace derivo::lessons
