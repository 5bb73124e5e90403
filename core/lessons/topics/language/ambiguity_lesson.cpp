#include "core/lessons/kit/stories/derivation_story.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/tree_reveal.h"
#include "core/lessons/topics/language/language_lessons.h"
#include "core/lessons/topics/language/word_source.h"

#include <derivo/chart/all_trees.h>

namespace derivo::lessons {
namespace {

/// Calls `visit` with each length that has no ambiguous word, and how many words it has.
std::optional<Word> shortestAmbiguous(
    const Request& request,
    const std::function<void(std::size_t, std::size_t)>& visit = [](std::size_t, std::size_t) {}) {
    WordSource source(*request.reading, request, request.count("max-length"));
    for (std::size_t length = 0; length <= request.count("max-length"); ++length) {
        const std::vector<ListedWord> words = source.next();
        if (const auto found = std::ranges::find(words, true, &ListedWord::isAmbiguous); found != words.end()) {
            return found->word;
        }
        visit(length, words.size());
    }
    return std::nullopt;
}

std::array<ParseTree, 2> twoTreesOf(const Request& request, const Word& word) {
    const Chart chart = parseEarley(request.grammar, word, {}, request.budget, {.keepsAllTrees = true});
    return {firstTree(chart, request.budget), nthTree(chart, 1, request.budget).value_or(ParseTree())};
}

Verdict verdictOnAmbiguity(const Request& request, const std::optional<Word>& witness) {
    if (!witness) {
        const std::size_t bound = request.count("max-length");
        return {Tone::Plain, Text::tr("none up to %1", bound),
                Text::tr("No word of length up to %1 has two trees. That is no proof: a longer word may have.", bound)};
    }
    return {Tone::Bad,
            Text::tr("ambiguous"),
            Text::tr("The grammar is ambiguous: %1 has two trees, and no shorter word has.", request.text(*witness)),
            {showing(request, *witness)}};
}

Lesson narrateAmbiguity(const Request& request) {
    LessonBuilder lesson(request);
    lesson.chapter(
        "search", Text::tr("Search"),
        Text::tr(
            "A grammar is ambiguous if some word has two trees. We count the trees of every word, length by length."));
    const PrincipleId byLength = addLengthPrinciple(lesson);
    const PrincipleId twoTrees = lesson.addPrinciple(
        Text::tr("Stop at a word with two trees: the grammar is ambiguous. Finding none proves nothing."));
    TableWriter table(lesson, "lengths", Text::tr("Search"), Table::Style::Rows, Text::tr("Length"));
    table.addColumn({Text::tr("Result")});
    const std::optional<Word> witness = shortestAmbiguous(request, [&](std::size_t length, std::size_t count) {
        lesson.step(count == 0 ? Text::tr("No word of length %1 is found.", length)
                               : Text::plural("The %n word of length %1 has one tree.",
                                              "Each of the %n words of length %1 has one tree.", count, length));
        lesson.follows(byLength);
        lesson.endGroup();
        table.addRow(
            Text::number(length),
            {count == 0 ? Text::tr("no word") : Text::plural("%n word, one tree", "%n words, one tree each", count)});
    });
    lesson.conclude(verdictOnAmbiguity(request, witness));
    lesson.follows(twoTrees);
    lesson.entitle(Text::tr("Is the grammar ambiguous?"));
    lesson.show({{table.id()}});
    lesson.assign({.pane = table.id(),
                   .instruction = Text::tr("Count the words of each length, until one has two parse trees."),
                   .question = Text::tr("Is the grammar ambiguous?"),
                   .use = witness ? Assignment::Use::Omitted : Assignment::Use::Asked,
                   .rows = Assignment::Rows::ToFind});
    bool isFirst = true;
    if (witness) {
        table.flag(table.addRow(Text::number(witness->size()), {request.text(*witness)}), ColumnId(0), Tone::Bad);
        for (const ParseTree& tree : twoTreesOf(request, *witness)) {

            ForestWriter forest(lesson, isFirst ? "tree" : "other-tree",
                                isFirst ? Text::tr("One tree") : Text::tr("Another tree"));
            forest.turnPage(Text::tr("Leftmost: %1", numbersText(leftmostOf(tree))));
            TreeReveal(forest, request.text, tree, {tree.root}).showAll();
            lesson.show({{forest.id()}});
            lesson.assign(
                {forest.id(), isFirst ? Text::tr("Draw a parse tree of the word %1.", request.text(*witness))
                                      : Text::tr("Show that the grammar is ambiguous: draw another parse tree of %1.",
                                                 request.text(*witness))});
            isFirst = false;
        }
    }

    return lesson.finish();
}

Verdict reportAmbiguity(const Request& request, Json& json) {
    const std::optional<Word> witness = shortestAmbiguous(request);
    json["max_length"] = request.count("max-length");
    json["witness"] = witness ? toJson(request.grammar, *witness) : Json();
    if (witness) {
        for (const ParseTree& tree : twoTreesOf(request, *witness)) {
            json["leftmost"].push_back(toJson(leftmostOf(tree)));
        }
    }
    return verdictOnAmbiguity(request, witness);
}

Verdict sidebarVerdictOnAmbiguity(const Request& request) {
    const Request brief = withinLimit(request, Limit::Work, 10 * request.budget.limits().search);
    try {
        return verdictOnAmbiguity(brief, shortestAmbiguous(brief));
    } catch (const LimitReached&) {
        return {};
    }
}

} // namespace

LessonType ambiguityLesson() {
    return {{"ambiguity",
             Text::tr("Language"),
             Text::tr("Ambiguity"),
             Text::tr("A shortest word with two trees"),
             {maxLengthSpec("9")},
             Subject::ContextFreeGrammar,
             true},
            sidebarVerdictOnAmbiguity,
            reportAmbiguity,
            narrateAmbiguity};
}

} // namespace derivo::lessons
