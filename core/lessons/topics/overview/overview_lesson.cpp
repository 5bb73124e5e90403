#include "core/lessons/topics/overview/overview_lesson.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/grammar_report.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/topics/overview/symbol_story.h"
#include "core/lessons/topics/overview/type_story.h"

#include <derivo/chart/earley.h>
#include <derivo/derivation/rewriting.h>
#include <derivo/derivation/word_lister.h>
#include <derivo/grammar/properties.h>
#include <derivo/grammar/recursion.h>
#include <derivo/internal/formats/word_reader.h>

namespace derivo::lessons {
namespace {

constexpr std::size_t shortWordsShown = 8;

std::vector<Word> someShortWords(const Request& request) {
    if (request.grammar.isContextFree()) {
        return shortestWords(request.grammar, shortWordsShown, request.budget);
    }
    const Budget brief = withinLimit(request, Limit::Forms, request.budget.limits().search / 2).budget;
    std::vector<ListedWord> found;
    try {
        for (std::size_t length = 4; length <= 32 && found.size() < shortWordsShown; length += length / 2) {
            const FoundWords search = searchWords(request.grammar, length, {}, brief);
            found.resize(search.words.size());
            std::ranges::transform(search.words, found.begin(), [](const Word& word) { return ListedWord{word}; });
        }
    } catch (const LimitReached&) {
        request.budget.poll();
    }
    sortByName(request.grammar, found);
    std::vector<Word> words(std::min(found.size(), shortWordsShown));
    std::ranges::transform(std::span(found).first(words.size()), words.begin(), &ListedWord::word);
    return words;
}

Text whyNoWords(const Request& request) {
    const bool isEmpty =
        request.grammar.isContextFree() && !productiveSymbols(request.grammar).contains(request.grammar.start());
    return isEmpty ? Text::tr("The language is empty: %1 derives no word.", request.text(request.grammar.start()))
                   : Text::tr("A short search finds no word.");
}

PaneId narrateShortWords(LessonBuilder& lesson, const Request& request) {
    TableWriter table(lesson, "words", Text::tr("Shortest words"), Table::Style::Listing);
    table.addColumn({});
    const std::vector<Word> words = someShortWords(request);
    lesson.assign({table.id(), Text::tr("Give some of the shortest words of the language, if it has any.")});
    const bool isSure = chomskyTypeOf(request.grammar).number() > 0;
    const Text found = isSure ? Text::tr("These are the shortest words.")
                              : Text::tr("A bounded search finds these words; there may be shorter ones.");
    lesson.step(words.empty() ? whyNoWords(request) : found);
    if (!words.empty()) {
        lesson.tip(Text::tr("Click one to make it the input."));
    }
    for (const Word& word : words) {
        const RowId row = table.addRow({}, {request.text(word)});
        const std::string typed =
            word.empty() && !request.reading->lexicon ? request.notation.emptyWord : inputFor(request, word);
        table.link(Place::of(row),
                   {{Text::tr("Use as the input"), {}, {{inputOption, typed}}, {}, {}, Offer::lastStep}});
    }
    if (words.empty()) {
        table.addRow({}, {Text::tr("none found")});
    }
    return table.id();
}

std::optional<bool> isInLanguage(const Request& request) {
    return request.grammar.isContextFree()
               ? parseEarley(request.grammar, request.input, {}, request.budget).result.accepted()
               : searchDerivation(request.grammar, request.input, {}, request.budget).isDerivable;
}

void addMembership(const Request& request, std::optional<bool> isIn, Verdict& verdict) {
    const Text word = shortWord(request);
    Text sentence = Text::tr("A bounded search finds no derivation of %1.", word);
    if (isIn) {
        sentence = *isIn ? Text::tr("The word %1 is in the language.", word)
                         : Text::tr("The word %1 is not in the language.", word);
    }
    verdict.full = Text::sentences({verdict.full, sentence});
    verdict.tone = isIn == true ? Tone::Good : Tone::Bad;
    verdict.offers.push_back({isIn == true ? Text::tr("Show its derivation") : Text::tr("Show why"),
                              "derive",
                              {},
                              {},
                              parseChapter,
                              Offer::lastStep});
}

/// The overview passes over these parts of the document, so it leads to their lessons.
void addFrontEndOffers(const Reading& reading, Verdict& verdict) {
    if (reading.attributes) {
        verdict.offers.push_back({Text::tr("See the semantic rules at work"), "attributes"});
    }
    if (reading.lexicon) {
        verdict.offers.push_back({Text::tr("See the scanner"), "scan"});
    }
}

void addRepairs(const Grammar& grammar, Verdict& verdict) {
    const auto offer = [&](Text label, const char* operation) {
        verdict.offers.push_back({std::move(label), "transform", {{"op", operation}}});
    };
    if (withoutUselessRules(grammar).productions().size() < grammar.productions().size()) {
        offer(Text::tr("Remove useless symbols"), "remove-useless");
    }
    if (!leftRecursiveSymbols(grammar).empty()) {
        offer(Text::tr("Remove left recursion"), "remove-left-recursion");
    }
}

Lesson narrateOverview(const Request& request) {
    const ChomskyType type = chomskyTypeOf(request.grammar);
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("Properties of a grammar"));
    lesson.chapter("overview", Text::tr("Overview"),
                   Text::tr("A grammar has nonterminals, terminals, productions and a start symbol. We look first at "
                            "the form of its rules."));
    const OverviewPrinciples principles = addOverviewPrinciples(lesson, request);
    const PaneId tuple = showTuple(lesson, request);
    const PaneId forms = narrateType(lesson, request, type, principles);
    lesson.entitle(Text::tr("What kind of grammar is this?"));
    lesson.show({{tuple, PaneRole::Extra}, {forms}});
    lesson.assign({forms,
                   Text::tr("Say of each form whether all the rules have it."),
                   {},
                   Text::tr("What is the Chomsky type of the grammar?")});
    if (request.grammar.isContextFree()) {
        const PaneId symbols = narrateSymbols(lesson, request, principles);
        lesson.show({{symbols}});
        lesson.assign({.pane = symbols,
                       .instruction = Text::tr("Which nonterminals are nullable, unproductive, unreachable, cyclic, "
                                               "left-recursive, right-recursive or self-embedding? Give your reasons."),
                       .rows = Assignment::Rows::ToFind});
    }
    lesson.show({{narrateShortWords(lesson, request)}});
    lesson.follows(principles.language);
    Verdict verdict = verdictOnType(request, type);
    if (!request.option(inputOption).empty()) {
        addMembership(request, isInLanguage(request), verdict);
    }
    addFrontEndOffers(*request.reading, verdict);
    if (request.grammar.isContextFree()) {
        addRepairs(request.grammar, verdict);
    }
    lesson.conclude(verdict);
    return lesson.finish();
}

Verdict reportOverview(const Request& request, Json& json) {
    const Grammar& grammar = request.grammar;
    const ChomskyType type = chomskyTypeOf(grammar);
    describeGrammar(grammar, json);
    json["barred_by"] = Json::object();
    for (const auto& [form, id] : type.barredBy) {
        json["barred_by"][keyOf(form)] = id.index();
    }
    if (grammar.isContextFree()) {
        json["right_recursive"] = toJson(grammar, recursiveSymbols(grammar, Recursion::Right));
        json["self_embedding"] = toJson(grammar, recursiveSymbols(grammar, Recursion::Embedded));
    }
    if (!request.wantsSummary) {
        json["shortest_words"] = toJson(grammar, someShortWords(request));
    }
    Verdict verdict = verdictOnType(request, type);
    if (request.hasInput) {
        const std::optional<bool> isIn = isInLanguage(request);
        json["parse"]["accepted"] = isIn ? Json(*isIn) : Json();
        addMembership(request, isIn, verdict);
    }
    return verdict;
}

} // namespace

LessonType overviewLesson() {
    return {{"grammar",
             Text::tr("Grammar"),
             Text::tr("Overview"),
             Text::tr("The tuple, the Chomsky type, the kinds of symbols and the shortest words"),
             {inputSpec()},
             Subject::AnyGrammar,
             true},
            [](const Request& request) { return verdictOnType(request, chomskyTypeOf(request.grammar)); },
            reportOverview,
            narrateOverview};
}

} // namespace derivo::lessons
