#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/language/language_lessons.h"
#include "core/lessons/topics/language/word_source.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/word_reader.h>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostWordsOfALength = 500;

using LengthVisitor = std::function<void(std::size_t length, const std::vector<ListedWord>&)>;

Verdict listWords(const Request& request, const LengthVisitor& visit) {
    const std::size_t maxLength = request.count("max-length");
    WordSource source(*request.reading, request, maxLength);
    std::size_t count = 0;
    for (std::size_t length = 0; length <= maxLength; ++length) {
        const std::vector<ListedWord> words = source.next();
        count += words.size();
        visit(length, words);
    }
    if (source.isComplete()) {
        return {Tone::Good,
                {},
                Text::plural("The language has %n word of length up to %1.",
                             "The language has %n words of length up to %1.", count, maxLength)};
    }
    return {
        Tone::Plain,
        {},
        Text::plural(
            "A search among %2 forms finds %n word of length up to %1. The grammar is of type 0, so there may be more.",
            "A search among %2 forms finds %n words of length up to %1. The grammar is of type 0, so there may be "
            "more.",
            count, maxLength, source.formsSeen())};
}

Lesson narrateWords(const Request& request) {
    LessonBuilder lesson(request);
    lesson.chapter("words", Text::tr("Words"), Text::tr("We list the words length by length."));
    lesson.tip(Text::tr("Click one to see why it is in the language."));
    const bool isSet = request.reading->is<SetLanguage>();
    lesson.addPrinciple(
        isSet ? Text::tr("The language holds every word that the pattern gives for values that meet the conditions.")
              : Text::tr("The language holds every word of terminals that the start symbol derives."));
    const PrincipleId byLength = addLengthPrinciple(lesson);
    TableWriter counts(lesson, "lengths", Text::tr("How many"), Table::Style::Rows, Text::tr("Length"));
    TableWriter list(lesson, "words", Text::tr("Words"), Table::Style::Listing);
    counts.addColumn({Text::tr("Words"), Table::Align::Right});
    list.addColumn({});
    lesson.entitle(Text::tr("The words of the language, by length"));
    lesson.show({{list.id()}, {counts.id()}});
    const std::size_t longest = request.count("max-length");
    lesson.assign(
        {list.id(), Text::tr("List the words of the language up to length %1, the shortest first.", longest)});
    lesson.assign({.pane = counts.id(),
                   .instruction = Text::tr("Count the words of each length up to %1.", longest),
                   .use = Assignment::Use::Omitted});
    const Verdict verdict = listWords(request, [&](std::size_t length, const std::vector<ListedWord>& words) {
        lesson.step(words.empty()
                        ? Text::tr("No word of length %1 is found.", length)
                        : Text::plural("%n word has length %1.", "%n words have length %1.", words.size(), length));
        lesson.follows(byLength);
        lesson.endGroup();
        if (constexpr std::size_t mostAsked = 10; words.size() <= mostAsked && request.grammar.isContextFree()) {
            std::vector<Text> texts;
            texts.reserve(words.size());
            for (const ListedWord& each : words) {
                texts.push_back(request.text(each.word));
            }
            lesson.ask(
                lesson.now(),
                {Text::tr("Which words have length %1? If there is none, say ∅.", length),
                 {allOf(texts)},
                 {},
                 isSet ? Text::tr("Try the smallest values of the variables first, and stop once the word is too long.")
                       : Text::tr("Try every derivation, and give one up once it has too many terminals.")});
        }
        counts.addRow(Text::number(length), {Text::number(words.size())});
        for (const ListedWord& each : std::span(words).first(std::min(words.size(), mostWordsOfALength))) {
            const RowId row = list.addRow(Text::number(length), {request.text(each.word)});
            list.link(Place::of(row), {showing(request, each.word)});
        }
        if (words.size() > mostWordsOfALength) {
            list.addRow({}, {Text::plural("… %n more", "… %n more", words.size() - mostWordsOfALength)});
        }
    });
    lesson.conclude(verdict);
    return lesson.finish();
}

Verdict reportWords(const Request& request, Json& json) {
    Json list = Json::array();
    std::size_t count = 0;
    Verdict verdict = listWords(request, [&](std::size_t, const std::vector<ListedWord>& words) {
        count += words.size();
        for (const ListedWord& each : request.wantsSummary ? std::span<const ListedWord>() : words) {
            list.push_back(toJson(request.grammar, each.word));
        }
    });
    json["max_length"] = request.count("max-length");
    json["complete"] = verdict.tone == Tone::Good;
    json["word_count"] = count;
    if (!request.wantsSummary) {
        json["words"] = std::move(list);
    }
    return verdict;
}

std::optional<OutputFile> produceWords(const Request& request) {
    std::string text;
    const Verdict verdict = listWords(request, [&](std::size_t, const std::vector<ListedWord>& words) {
        for (const ListedWord& each : words) {
            text.append(each.word.empty() ? request.notation.emptyWord : writeWord(request.grammar, each.word))
                .push_back('\n');
        }
    });
    return OutputFile{text, verdict.tone == Tone::Good && !text.empty() ? Text() : verdict.full};
}

} // namespace

LessonType wordsLesson() {
    return {{"words",
             Text::tr("Language"),
             Text::tr("Words"),
             Text::tr("The words up to a length"),
             {maxLengthSpec("6")},
             Subject::AnyLanguage,
             true},
            noSidebarVerdict,
            reportWords,
            narrateWords,
            produceWords};
}

} // namespace derivo::lessons
