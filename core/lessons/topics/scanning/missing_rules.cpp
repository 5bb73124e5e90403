#include "core/lessons/topics/scanning/missing_rules.h"

#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <set>

namespace derivo::lessons {
namespace {

struct SuggestedRule {
    /// Empty for the rule that skips.
    std::string terminal;
    std::string expression;
    Text meaning;

    [[nodiscard]] std::string line() const {
        return (terminal.empty() ? "%skip" : "%lex " + terminal) + " /" + expression + '/';
    }
};

/// For the terminals whose names say what they stand for. Each kind has one, or the second could never win.
std::vector<SuggestedRule> suggestedRules(const Grammar& grammar) {
    struct Guess {
        std::set<std::u32string_view> names;
        const char* expression;
        Text meaning;
    };
    const std::vector<Guess> guesses{{.names = {U"id", U"ident", U"identifier", U"name"},
                                      .expression = "[a-zA-Z][a-zA-Z0-9]*",
                                      .meaning = Text::tr("a letter, and then letters or digits")},
                                     {.names = {U"num", U"number", U"integer", U"nat"},
                                      .expression = "[0-9]+",
                                      .meaning = Text::tr("one or more digits")},
                                     {.names = {U"str", U"string"},
                                      .expression = R"("[^"\n]*")",
                                      .meaning = Text::tr("anything between quotes on one line")}};
    std::vector<SuggestedRule> rules;
    for (const Guess& guess : guesses) {
        for (const Symbol terminal : grammar.terminals()) {
            if (guess.names.contains(lowered(toCodePoints(grammar.name(terminal))))) {
                rules.push_back(
                    {.terminal = grammar.name(terminal), .expression = guess.expression, .meaning = guess.meaning});
                break;
            }
        }
    }
    rules.push_back({.terminal = {}, .expression = "\\s+", .meaning = Text::tr("white space, which gives no token")});
    return rules;
}

} // namespace

TextEdit appendingLines(const Reading& reading, const std::string& lines) {
    const Position end = SourceText(reading.source).whole().end;
    return {.range = {.begin = end, .end = end}, .text = (reading.source.ends_with('\n') ? "" : "\n") + lines};
}

Verdict verdictOnMissingRules(const Request& request) {
    Verdict verdict{
        .brief = {},
        .full =
            Text::tr("This grammar has no token rules, so each terminal matches only itself, and nothing is skipped.")};
    if (request.reading->isForeign()) {
        verdict.full = Text::sentences(
            {verdict.full, Text::tr("Token rules can be added only to a grammar in Derivo's own notation.")});
        return verdict;
    }
    std::string lines;
    for (const SuggestedRule& rule : suggestedRules(request.grammar)) {
        lines += rule.line() + '\n';
    }
    verdict.offers.push_back(
        {.label = Text::tr("Add token rules"), .edits = {appendingLines(*request.reading, lines)}});
    return verdict;
}

Lesson narrateMissingRules(const Request& request) {
    const Verdict verdict = verdictOnMissingRules(request);
    LessonBuilder lesson(request);
    lesson.chapter(
        "rules", Text::tr("Token rules"),
        Text::sentences(
            {verdict.full, Text::tr("To scan source text such as x = 42, write lines like those in the table.")}));
    lesson.entitle(Text::tr("How to write token rules"));
    lesson.addPrinciple(
        Text::tr("A token rule names a terminal, and gives its lexemes as an expression between slashes."));
    lesson.addPrinciple(Text::tr("A terminal without a rule of its own is a literal, and matches itself."));
    lesson.addPrinciple(Text::tr("What is skipped, such as white space and comments, has a rule like any token."));
    TableWriter table(lesson, "rules", Text::tr("Token rules"), Table::Style::Rows);
    table.addColumn({.title = Text::tr("Write")});
    table.addColumn({.title = Text::tr("Matches"), .join = Table::Join::Paragraphs});
    const std::vector<SuggestedRule> rules = suggestedRules(request.grammar);
    for (const SuggestedRule& rule : rules) {
        table.addRow({}, {Text::verbatim(rule.line(), Role::Terminal), rule.meaning});
    }
    if (rules.size() == 1) {
        table.addRow({}, {Text::verbatim("%lex num /[0-9]+/", Role::Terminal),
                          Text::tr("one or more digits, if the grammar had a terminal num")});
    }
    lesson.show({{table.id()}});
    for (const Offer& offer : verdict.offers) {
        lesson.offer(offer);
    }
    return lesson.finish();
}

} // namespace derivo::lessons
