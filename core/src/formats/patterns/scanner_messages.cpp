// What is wrong with token rules, or with a text that they are to scan.
#include "core/src/formats/patterns/named_sets.h"

#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

Text lexemeInMessage(std::u32string_view text) {
    constexpr std::size_t longest = 24;
    return Text::verbatim(text.size() <= longest ? quotedIfFaint(text) : visibleText(text.substr(0, longest - 4)) + "…",
                          Role::Terminal);
}

Text ruleInMessage(const TokenRule& rule) {
    return Text::verbatim(nameOf(rule), Role::Terminal);
}

} // namespace

Position positionIn(std::u32string_view text, std::size_t offset) {
    const std::u32string_view before = text.substr(0, offset);
    const std::size_t lineEnd = before.rfind(U'\n');
    return {.line = 1 + static_cast<std::size_t>(std::ranges::count(before, U'\n')),
            .column = lineEnd == std::u32string_view::npos ? before.size() + 1 : before.size() - lineEnd};
}

std::string nameOf(const TokenRule& rule) {
    return rule.name.empty() ? "%skip /" + rule.expression + '/' : rule.name;
}

Text describe(const ShadowedRule& shadowed, const TokenRules& rules) {
    const Text loser = ruleInMessage(rules[shadowed.rule]);
    if (shadowed.takenBy.empty()) {
        return Text::tr("The rule for %1 can never win, because it matches no word at all.", loser);
    }
    const TokenRule& taker = rules[shadowed.wordTakenBy];
    if (shadowed.takenBy.size() > 1) {
        constexpr std::size_t mostNamed = 6;
        std::vector<Text> takers;
        for (const TokenRuleId rule : shadowed.takenBy) {
            if (takers.size() <= mostNamed) {
                takers.push_back(takers.size() < mostNamed ? ruleInMessage(rules[rule]) : Text::sign("…"));
            }
        }
        return Text::tr("The rule for %1 can never win: each of its words goes to one of %2, which come first. For "
                        "example, %3 goes to %4.",
                        loser, Text::list(std::move(takers)), lexemeInMessage(shadowed.word), ruleInMessage(taker));
    }
    if (taker.kind == TokenRule::Kind::Literal) {
        return Text::tr("The rule for %1 can never win: its only word is the terminal %2, and a terminal that matches "
                        "itself comes first.",
                        loser, ruleInMessage(taker));
    }
    return Text::tr("The rule for %1 can never win: the earlier rule for %2 matches all its words, such as %3. Move it "
                    "above that rule.",
                    loser, ruleInMessage(taker), lexemeInMessage(shadowed.word));
}

Diagnostic describe(const ScanError& error, const Scanner& scanner, std::u32string_view text) {
    const Position begin = positionIn(text, error.offset);
    const std::u32string_view next = text.substr(error.reached, 1);
    if (error.reached == error.offset) {
        const SourceRange range{.begin = begin, .end = {.line = begin.line, .column = begin.column + 1}};
        if (next.empty() || !shorthandSet(U's').value_or(CharSet()).contains(next.front())) {
            return {.severity = Severity::Error,
                    .range = range,
                    .message = Text::tr("No token starts with %1.", lexemeInMessage(next))};
        }
        const std::string line = "%skip /\\s+/";
        return {.severity = Severity::Error,
                .range = range,
                .message =
                    Text::tr("No token starts with %1. White space is passed over only if a rule says so, such as %2.",
                             lexemeInMessage(next), line),
                .fix = Fix::adding(Text::tr("Skip white space"), line)};
    }
    const Text begun = lexemeInMessage(text.substr(error.offset, error.reached - error.offset));
    const Text rule = ruleInMessage(scanner.rules[scanner.states[error.state].members.front().rule]);
    return {.severity = Severity::Error,
            .range = {.begin = begin, .end = positionIn(text, error.reached)},
            .message =
                next.empty()
                    ? Text::tr("%1 is no token. It could be the start of %2, but the text ends there.", begun, rule)
                    : Text::tr("%1 is no token. It could be the start of %2, but that cannot go on with %3.", begun,
                               rule, lexemeInMessage(next))};
}

} // namespace derivo
