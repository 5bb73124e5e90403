#include "core/lessons/topics/derivation/derive_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/stories/derivation_principles.h"
#include "core/lessons/kit/stories/derivation_story.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/kit/writing/tree_reveal.h"
#include "core/lessons/topics/derivation/hand_story.h"
#include "core/lessons/topics/derivation/rewrite_table.h"

#include <derivo/chart/all_trees.h>
#include <derivo/grammar/chomsky_type.h>

namespace derivo::lessons {
namespace {

/// The trees of a word in a context-free grammar, and the one that --tree asks for.
struct WordTrees {
    explicit WordTrees(const Request& request)
        : chart(parseEarley(request.grammar, request.input, {}, request.budget, {.keepsAllTrees = true})),
          count(countTrees(chart, request.budget)), number(request.count("tree")),
          tree(nthTree(chart, number - 1, request.budget)) {
        if (chart.result.accepted() && !tree) {
            throw OptionError("tree", {},
                              Text::plural("The word has only %n tree.", "The word has only %n trees.",
                                           parseCount(count.value_or("")).value_or(0)));
        }
    }

    Chart chart;
    std::optional<std::string> count;
    std::size_t number;
    std::optional<ParseTree> tree;

    [[nodiscard]] Text howMany(const Request& request) const {
        constexpr std::size_t mostDigits = 30;
        if (!count) {
            return Text::tr(
                "%1 has infinitely many trees, because a nonterminal in them derives itself. This is tree %2.",
                shortWord(request), number);
        }
        if (count->size() > mostDigits) {
            return Text::tr("The number of trees of %1 has %2 digits. This is tree %3.", shortWord(request),
                            count->size(), number);
        }
        return *count == "1" ? Text::tr("%1 has exactly one tree.", shortWord(request))
                             : Text::tr("%1 has %2 trees, so the grammar is ambiguous. This is tree %3.",
                                        shortWord(request), *count, number);
    }

    void offerOthers(LessonBuilder& lesson, const char* chapter) const {
        const auto offer = [&](Text label, std::size_t other) {
            lesson.offer({std::move(label), {}, {{"tree", std::to_string(other)}}, {}, chapter, Offer::lastStep});
        };
        if (number > 1) {
            offer(Text::tr("Previous tree"), number - 1);
        }
        if (count != std::to_string(number)) {
            offer(Text::tr("Next tree"), number + 1);
        }
    }
};

std::vector<ProductionId> rightmostOf(const ParseTree& tree) {
    std::vector<ProductionId> productions = canonicalParseOf(tree);
    std::ranges::reverse(productions);
    return productions;
}

void narrateTrees(LessonBuilder& lesson, const Request& request) {
    const WordTrees trees(request);
    if (!trees.tree) {
        ParseStory story(lesson, request, 1, Text::tr("%1 has no derivation.", shortWord(request)));
        addRewritePrinciples(lesson, Direction::Derive);
        lesson.say(story.describeError(trees.chart.result.errors.front()));
        story.moveTo(trees.chart.result.position);
        lesson.entitle(Text::tr("Deriving %1", shortWord(request)));
        lesson.show({{story.tape.id()},
                     {ProductionList(lesson, request.grammar, request.text, Text::tr("Rules")).id(), PaneRole::Given}});
        lesson.assign(
            {.pane = story.tree.id(),
             .instruction = Text::tr("If %1 is in the language, draw a parse tree of it.", wordToParse(request)),
             .question = Text::tr("Is %1 in the language?", shortWord(request))});
        return;
    }
    const ParseTree& tree = *trees.tree;
    lesson.chapter(parseChapter, Text::tr("Leftmost"),
                   Text::sentences({trees.howMany(request),
                                    Text::tr("A leftmost derivation always rewrites the leftmost nonterminal.")}));
    lesson.entitle(Text::tr("A leftmost derivation of %1", shortWord(request)));
    narrateDerivation(lesson, request, tree, DerivationOrder::Leftmost, trees.count == "1");
    lesson.conclude({Tone::Good,
                     {},
                     Text::sentences({Text::tr("The leftmost derivation is %1.", numbersText(leftmostOf(tree))),
                                      trees.howMany(request)})});
    trees.offerOthers(lesson, parseChapter);
    lesson.chapter(
        "rightmost", Text::tr("Rightmost"),
        Text::tr("A rightmost derivation builds the same tree, but always rewrites the rightmost nonterminal."));
    lesson.entitle(Text::tr("A rightmost derivation of %1", shortWord(request)));
    narrateDerivation(lesson, request, tree, DerivationOrder::Rightmost, trees.count == "1");
    lesson.conclude({Tone::Good, {}, Text::tr("The rightmost derivation is %1.", numbersText(rightmostOf(tree)))});
    trees.offerOthers(lesson, "rightmost");
    lesson.chapter("canonical", Text::tr("Handles"),
                   Text::tr("A phrase is what one node of the tree derives. It is simple if one rule derives it, and "
                            "the leftmost simple phrase is the handle."));
    lesson.entitle(Text::tr("Reducing %1, handle by handle", shortWord(request)));
    narrateCanonicalParse(lesson, request, tree);
    lesson.conclude({Tone::Good,
                     {},
                     Text::tr("The canonical parse is %1: the rightmost derivation, backwards.",
                              numbersText(canonicalParseOf(tree)))});
    trees.offerOthers(lesson, "canonical");
}

Verdict verdictOnSearch(const Request& request, const DerivationSearch& search) {
    const Text word = shortWord(request);
    if (search.isDerivable == true) {
        return {Tone::Good,
                {},
                Text::plural("%1 is derived in %n step.", "%1 is derived in %n steps.", search.rewrites.size(), word)};
    }
    if (search.isDerivable == false) {
        return {Tone::Bad,
                {},
                Text::tr("%1 is not in the language. No rule makes a form shorter, so only forms of up to %2 symbols "
                         "matter, and none of them leads to it.",
                         word, search.longestForm)};
    }
    return {Tone::Bad,
            {},
            Text::sentences({Text::tr("A derivation of %1 was not found within the bound: %2 forms of up to %3 "
                                      "symbols. It may still be in the language.",
                                      word, search.formsSeen, search.longestForm),
                             search.formsSeen > request.budget.limits().forms
                                 ? describe(LimitReached(Limit::Forms, request.budget.limits().forms))
                                 : Text()})};
}

void narrateRewrites(LessonBuilder& lesson, const Request& request) {
    lesson.chapter(parseChapter, Text::tr("Derivation"),
                   Text::tr("The grammar is of type %1, so there is no tree. A search among the sentential forms looks "
                            "for a derivation of %2.",
                            chomskyTypeOf(request.grammar).number(), shortWord(request)));
    RewriteTable table(lesson, request, {request.grammar.start()}, Direction::Derive);
    const ProductionList rules(lesson, request.grammar, request.text, Text::tr("Rules"));
    lesson.entitle(Text::tr("Deriving %1", shortWord(request)));
    lesson.show({{table.id()}, {rules.id(), PaneRole::Given}});
    lesson.assign(
        {.pane = table.id(),
         .instruction = Text::tr("If %1 is in the language, derive it from the start symbol.", wordToParse(request)),
         .advice = Text::tr("Apply one rule in each row. You may not need all the rows."),
         .rows = Assignment::Rows::ToFind});
    const auto tell = [&](const FormSearchStep& step) {
        if (const auto* found = std::get_if<RewriteFound>(&step)) {
            table.apply(found->rewrite);
            rules.readProduction(found->rewrite.production);
        }
    };
    const DerivationSearch search = searchDerivation(request.grammar, request.input, tell, request.budget);
    if (search.rewrites.empty()) {
        lesson.say(verdictOnSearch(request, search).full);
    } else {
        lesson.conclude(verdictOnSearch(request, search));
    }
}

Lesson narrateDerive(const Request& request) {
    LessonBuilder lesson(request);
    if (request.hasInput) {
        (request.grammar.isContextFree() ? narrateTrees : narrateRewrites)(lesson, request);
    }
    narrateByHand(lesson, request, Direction::Derive);
    if (request.hasInput) {
        narrateByHand(lesson, request, Direction::Reduce);
    }
    return lesson.finish();
}

Verdict reportRewrites(const Request& request, Json& parse) {
    const DerivationSearch search = searchDerivation(request.grammar, request.input, {}, request.budget);
    const std::optional<bool> isDerivable = search.isDerivable;
    parse["accepted"] = isDerivable ? Json(*isDerivable) : Json();
    parse["bound"] = {{"forms", search.formsSeen}, {"length", search.longestForm}};
    for (const Rewrite rewrite : search.rewrites) {
        parse["productions"].push_back(rewrite.production.index());
        parse["positions"].push_back(rewrite.position);
    }
    return verdictOnSearch(request, search);
}

Verdict reportDerive(const Request& request, Json& json) {
    if (!request.hasInput) {
        return {Tone::Plain, {}, Text::tr("Give a word with --input to see its derivations.")};
    }
    if (!request.grammar.isContextFree()) {
        return reportRewrites(request, json["parse"]);
    }
    const WordTrees trees(request);
    Verdict verdict{Tone::Good, {}, trees.tree ? trees.howMany(request) : Text()};
    reportParse(request, trees.chart.result, json, verdict);
    Json& parse = json["parse"];
    parse[treeCountKey] = trees.count ? countJson(*trees.count) : Json("infinite");
    if (trees.tree && !request.wantsSummary) {
        parse["productions"] = parse["leftmost"] = toJson(leftmostOf(*trees.tree));
        parse["rightmost"] = toJson(rightmostOf(*trees.tree));
        parse["canonical"] = toJson(canonicalParseOf(*trees.tree));
    }
    return verdict;
}

} // namespace

LessonType deriveLesson() {
    const OptionSpec tree{
        "tree", OptionSpec::Kind::Count,         Text::tr("Tree"), Text::tr("Which of the word's trees to show"), "1",
        {},     OptionSpec::Placement::Transient};
    return {{"derive",
             Text::tr("Language"),
             Text::tr("Derivations"),
             Text::tr("The derivations, trees and handles of a word, and deriving by hand"),
             {inputSpec(), tree, handMovesSpec(Direction::Derive), handMovesSpec(Direction::Reduce)},
             Subject::AnyGrammar},
            noSidebarVerdict,
            reportDerive,
            narrateDerive};
}

} // namespace derivo::lessons
