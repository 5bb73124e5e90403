#include "core/lessons/topics/language/bounded_comparison.h"

#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/language/word_source.h"

namespace derivo::lessons {
namespace {

struct Difference {
    Word word;
    bool isInFirst;
    /// The other language is known to lack it, not just thought to.
    bool isCertain;
};

/// The first of `words` that the other list lacks. Both are in the order of their names.
std::optional<Word> firstMissing(const Grammar& own, const std::vector<ListedWord>& words, const Grammar& other,
                                 const std::vector<ListedWord>& others) {
    const auto namesOf = [](const Grammar& grammar, const Word& word) {
        std::vector<std::string_view> names(word.size());
        std::ranges::transform(word, names.begin(),
                               [&](Symbol symbol) { return std::string_view(grammar.name(symbol)); });
        return names;
    };
    auto at = others.begin();
    for (const ListedWord& each : words) {
        const std::vector<std::string_view> names = namesOf(own, each.word);
        at = std::find_if(at, others.end(),
                          [&](const ListedWord& candidate) { return namesOf(other, candidate.word) >= names; });
        if (at == others.end() || namesOf(other, at->word) != names) {
            return each.word;
        }
    }
    return std::nullopt;
}

using CountVisitor = std::function<void(std::size_t length, std::size_t inFirst, std::size_t inSecond, bool agree)>;

/// A certain difference if there is one, else the first doubtful one.
std::optional<Difference> findDifference(const Request& request, WordSource& other, const CountVisitor& visit) {
    const std::size_t maxLength = request.count("max-length");
    WordSource one(*request.reading, request, maxLength);
    const Grammar& second = other.grammar();
    std::optional<Difference> found;
    const auto consider = [&](const std::optional<Word>& word, const WordSource& lacking) {
        const bool isInFirst = &lacking == &other;
        const bool isCertain = lacking.isComplete();
        if (word && (!found || (isCertain && !found->isCertain))) {
            found = {*word, isInFirst, isCertain};
        }
        return word.has_value();
    };
    for (std::size_t length = 0; length <= maxLength && !(found && found->isCertain); ++length) {
        const std::vector<ListedWord> firsts = one.next();
        const std::vector<ListedWord> seconds =
            fromSecond(request, [&](const Reading&, const Request&) { return other.next(); });
        const bool firstHasMore = consider(firstMissing(request.grammar, firsts, second, seconds), other);
        const bool secondHasMore = consider(firstMissing(second, seconds, request.grammar, firsts), one);
        visit(length, firsts.size(), seconds.size(), !firstHasMore && !secondHasMore);
    }
    return found;
}

WordSource secondSourceOf(const Request& request) {
    return fromSecond(request, [](const Reading& reading, const Request& own) {
        return WordSource(reading, own, own.count("max-length"));
    });
}

Verdict verdictOnComparison(const Request& request, const Grammar& second, const std::optional<Difference>& found) {
    const std::size_t bound = request.count("max-length");
    if (!found) {
        return {Tone::Plain,
                {},
                Text::tr("The same words are found for both up to length %1. That is no proof: they may differ on a "
                         "longer word.",
                         bound)};
    }
    const Text word = found->isInFirst ? request.text(found->word) : GrammarText(second, request.notation)(found->word);
    if (!found->isCertain) {
        return {Tone::Plain,
                {},
                Text::tr("%1 is found for one language only. The other has a grammar of type 0, where a bounded search "
                         "can miss a word, so this proves nothing.",
                         word)};
    }
    Verdict verdict = verdictOnDifference(word, found->isInFirst);
    if (found->isInFirst) {
        verdict.offers = {showing(request, found->word)};
    }
    return verdict;
}

PaneId showRules(LessonBuilder& lesson, const Request& request, const Grammar& grammar) {
    const GrammarText text(grammar, request.notation);
    TableWriter table(lesson, "second", Text::tr("The second grammar"), Table::Style::Listing);
    table.addColumn({});
    for (const ProductionId id : grammar.productions()) {
        table.addRow(Text::number(id.index()), {text(id)});
    }
    return table.id();
}

} // namespace

Verdict verdictOnDifference(const Text& word, bool isInFirst) {
    return {
        Tone::Bad,
        {},
        isInFirst
            ? Text::tr(
                  "The languages differ: %1 is in the first but not in the second. No shorter word tells them apart.",
                  word)
            : Text::tr(
                  "The languages differ: %1 is in the second but not in the first. No shorter word tells them apart.",
                  word)};
}

Lesson narrateBoundedComparison(const Request& request) {
    WordSource other = secondSourceOf(request);
    const Grammar& second = other.grammar();
    const bool hasSet = request.reading->is<SetLanguage>() || request.second->is<SetLanguage>();
    LessonBuilder lesson(request);
    lesson.chapter(
        "compare", Text::tr("Compare"),
        hasSet ? Text::tr("No algorithm can compare a set with every other language, but we can compare their words "
                          "length by length.")
               : Text::tr("No algorithm can tell whether any two grammars are equivalent, but we can compare their "
                          "words length by length."));
    const PrincipleId byLength = addLengthPrinciple(lesson);
    const PrincipleId differ = lesson.addPrinciple(
        Text::tr("Stop at a word that is known to be in one language only. Finding none proves nothing."));
    TableWriter table(lesson, "lengths", Text::tr("Words of each length"), Table::Style::Rows, Text::tr("Length"));
    table.addColumn({Text::tr("First"), Table::Align::Right});
    table.addColumn({Text::tr("Second"), Table::Align::Right});
    const ColumnId result = table.addColumn({Text::tr("Result")});
    lesson.entitle(Text::tr("Are the two languages equal?"));
    lesson.show({{table.id()}});
    lesson.assign({.pane = table.id(),
                   .instruction = Text::tr("Count the words of the two languages length by length, and compare them."),
                   .question = Text::tr("Are the two languages equal?"),
                   .rows = Assignment::Rows::ToFind});
    if (request.second->is<Grammar>()) {
        lesson.show({{showRules(lesson, request, second)}});
    }
    const auto found =
        findDifference(request, other, [&](std::size_t length, std::size_t inFirst, std::size_t inSecond, bool agree) {
            lesson.step(agree ? Text::tr("Both have the same words of length %1.", length)
                              : Text::tr("The words of length %1 are not the same.", length));
            lesson.follows(agree ? byLength : differ);
            lesson.endGroup();
            table.flag(table.addRow(Text::number(length), {Text::number(inFirst), Text::number(inSecond),
                                                           agree ? Text::tr("the same") : Text::tr("different")}),
                       result, agree ? Tone::Plain : Tone::Bad);
        });
    lesson.conclude(verdictOnComparison(request, second, found));
    lesson.follows(differ);
    return lesson.finish();
}

Verdict reportBoundedComparison(const Request& request, Json& json) {
    WordSource other = secondSourceOf(request);
    const Grammar& second = other.grammar();
    const std::optional<Difference> found =
        findDifference(request, other, [](std::size_t, std::size_t, std::size_t, bool) {});
    json["max_length"] = request.count("max-length");
    json["equivalent"] = nullptr;
    json["witness"] = nullptr;
    if (found && found->isCertain) {
        json["equivalent"] = false;
        json["witness"] = toJson(found->isInFirst ? request.grammar : second, found->word);
        json["witness_in"] = found->isInFirst ? "first" : "second";
    }
    return verdictOnComparison(request, second, found);
}

} // namespace derivo::lessons
