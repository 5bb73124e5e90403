// Shows a document's task, and what is wrong with the answer that the document is.
#include "core/lessons/kit/automata/own_diagram.h"
#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/verdicts/requirements.h"
#include "core/lessons/kit/writing/automaton_text.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/kit/writing/set_text.h"
#include "core/lessons/topics/language/answer_check.h"
#include "core/lessons/topics/language/language_lessons.h"

#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <optional>
#include <sstream>
#include <utility>

namespace derivo::lessons {
namespace {

class TaskMarking {
public:
    explicit TaskMarking(const Request& own)
        : request(own), requirements(requirementsOf(posingTask(own).settings)), check(checkAnswer(own)),
          text(textOver(check.alphabet, own)) {
        const auto found = std::ranges::find_if(
            requirements, [&](const Requirement& each) { return !each.holds(*request.reading, request.budget); });
        m_unmet = found == requirements.end() || !check.obstacle.empty() ? std::nullopt : std::optional(*found);
    }

    const Request& request;
    std::vector<Requirement> requirements;
    AnswerCheck check;
    GrammarText text;

    [[nodiscard]] bool hasForm() const { return !m_unmet && check.obstacle.empty(); }

    [[nodiscard]] Verdict verdict() const {
        if (!check.obstacle.empty()) {
            return {Tone::Bad, Text::tr("no answer yet"), check.obstacle,
                    request.reading->is<Unanswered>() ? waysToBegin() : std::vector<Offer>()};
        }
        Verdict result = check.agrees() ? agreement() : disagreement();
        if (m_unmet) {
            const Text fault = m_unmet->fault == nullptr ? Text() : m_unmet->fault(request);
            result.tone = Tone::Bad;
            result.brief = check.agrees() ? Text::tr("wrong form") : result.brief;
            result.full = Text::sentences({check.agrees() ? Text::tr("No wrong word is found.") : result.full,
                                           Text::tr("It does not meet the requirement: %1.", m_unmet->title), fault});
            if (fault.empty() && !m_unmet->lesson.empty()) {
                result.offers.push_back(
                    {.label = Text::tr("See why"), .lesson = m_unmet->lesson, .step = Offer::lastStep});
            }
        }
        return result;
    }

    /// None for a word with a symbol that the answer lacks.
    [[nodiscard]] std::vector<Offer> offersFor(const Word& word) const {
        const bool isKnown = std::ranges::all_of(
            word, [&](Symbol symbol) { return symbol.index() < request.grammar.terminals().size(); });
        return isKnown && check.obstacle.empty() ? std::vector{showing(request, word)} : std::vector<Offer>();
    }

private:
    static const Reading& posingTask(const Request& request) {
        if (!request.reading->task) {
            throw Unsuitable({},
                             Text::tr("This document poses no task. Choose one among the examples, or start the text "
                                      "with a line such as %1. The rest of the text is then checked against it.",
                                      std::string("%task { a^n b^n | n ≥ 1 }")),
                             {});
        }
        return *request.reading;
    }

    /// Each adds the first lines of an answer, of the kinds that can meet the requirements.
    [[nodiscard]] std::vector<Offer> waysToBegin() const {
        const std::string& source = request.reading->source;
        const Position end = SourceText(source).whole().end;
        std::vector<Offer> offers;
        for (const auto& [label, lines] :
             {std::pair(Text::tr("Start a grammar"), "S → ε\n"), std::pair(Text::tr("Draw an automaton"), "start q0\n"),
              std::pair(Text::tr("Draw a pushdown automaton"), "start q0\nstack Z\n"),
              std::pair(Text::tr("Start an expression"), "%regex ε\n")}) {
            const Reading begun = readDocument(lines);
            if (std::ranges::all_of(requirements,
                                    [&](const Requirement& each) { return each.holds(begun, request.budget); })) {
                offers.push_back({.label = label,
                                  .edits = {{{end, end}, (source.ends_with('\n') ? "" : "\n") + std::string(lines)}}});
            }
        }
        return offers;
    }

    [[nodiscard]] Verdict agreement() const {
        if (!check.checkedLength) {
            return {Tone::Good, Text::tr("right"),
                    Text::tr("Right. Your answer has exactly the words of the language, at every length.")};
        }
        const std::size_t length = *check.checkedLength;
        if (check.samples.size() < 2 || length < request.count("max-length")) {
            return {Tone::Plain, Text::tr("right up to length %1", length),
                    Text::sentences(
                        {Text::tr("No wrong word is found up to length %1.", length),
                         length < request.count("max-length")
                             ? Text::tr("The longer words are too many to check.")
                             : Text::tr("The language has hardly any words that short, so try a greater length.")})};
        }
        return {Tone::Good, Text::tr("right up to length %1", length),
                Text::tr("Right, as far as it is checked: your answer has exactly the words of the language up to "
                         "length %1. Longer words are for you to reason about.",
                         length)};
    }

    [[nodiscard]] Verdict disagreement() const {
        Verdict result{.brief = Text::tr("not settled"), .full = {}};
        std::vector<Text> sentences;
        if (!check.extra.words.empty()) {
            const Text word = text.shortened(check.extra.words.front());
            sentences.push_back(
                check.extra.areCertain
                    ? Text::tr("Your answer has %1, which is not in the language.", word)
                    : Text::tr("Your answer has %1, which a bounded search does not find in the language.", word));
            result.offers = offersFor(check.extra.words.front());
        }
        if (!check.missing.words.empty()) {
            const Text word = text.shortened(check.missing.words.front());
            sentences.push_back(check.missing.areCertain
                                    ? Text::tr("%1 is in the language, but your answer lacks it.", word)
                                    : Text::tr("%1 is in the language, but a bounded search finds no derivation of it "
                                               "in your grammar of type 0.",
                                               word));
        }
        if (std::ranges::any_of(std::array{&check.extra, &check.missing},
                                [](const WrongWords* wrong) { return wrong->areCertain && !wrong->words.empty(); })) {
            result.tone = Tone::Bad;
            result.brief = Text::tr("not yet right");
        }
        result.full = Text::sentences(std::move(sentences));
        return result;
    }

    std::optional<Requirement> m_unmet;
};

std::vector<Text> linesOfLanguage(const Request& request) {
    const Reading& task = *request.reading->task;
    if (!request.reading->settings.wording.empty()) {
        return {Text::verbatim(request.reading->settings.wording)};
    }
    if (const auto* language = task.as<SetLanguage>()) {
        return {Text::join({Text::sign("L = "), setText(*language)})};
    }
    std::vector<Text> lines;
    std::istringstream source(task.source);
    for (std::string line; std::getline(source, line);) {
        if (!line.empty()) {
            lines.push_back(Text::verbatim(toUtf8(trimmed(toCodePoints(line))), Role::Terminal));
        }
    }
    return task.is<Regex>() && lines.size() == 1
               ? std::vector{Text::tr("L is the language of the expression %1", lines.front())}
               : lines;
}

PaneId showTask(LessonBuilder& lesson, const TaskMarking& marking) {
    TableWriter table(lesson, "task", Text::tr("Task"), Table::Style::Listing);
    table.addColumn({.title = {}, .join = Table::Join::Paragraphs});
    for (const Text& line : linesOfLanguage(marking.request)) {
        table.addRow({}, {line});
    }
    std::vector<Text> samples(marking.check.samples.size());
    std::ranges::transform(marking.check.samples, samples.begin(),
                           [&](const Word& word) { return marking.text.shortened(word); });
    if (!samples.empty()) {
        table.addRow({}, {Text::tr("Its first words: %1", Text::list(std::move(samples)))});
    }
    table.addRow({}, {marking.requirements.empty() ? Text::tr("Wanted: a grammar, an automaton or an expression")
                                                   : Text::tr("Wanted: %1", titlesOf(marking.requirements))});
    return table.id();
}

PaneId showWrongWords(LessonBuilder& lesson, const TaskMarking& marking, const WrongWords& wrong, const char* name,
                      Text title) {
    TableWriter table(lesson, name, std::move(title), Table::Style::Listing);
    const ColumnId column = table.addColumn({});
    for (const Word& word : wrong.words) {
        const RowId row = table.addRow({}, {marking.text(word)});
        table.flag(row, column, wrong.areCertain ? Tone::Bad : Tone::Plain);
        if (std::vector<Offer> offers = marking.offersFor(word); !offers.empty()) {
            table.link(Place::of(row), std::move(offers));
        }
    }
    if (const std::optional<std::size_t> length = marking.check.checkedLength; wrong.words.empty()) {
        table.flag(
            table.addRow({}, {length ? Text::tr("none up to length %1", *length) : Text::tr("none at any length")}),
            column, Tone::Good);
    }
    return table.id();
}

/// It has one step only, since whoever is typing wants the result.
Lesson narrateTask(const Request& request) {
    const TaskMarking marking(request);
    const Verdict verdict = marking.verdict();
    LessonBuilder lesson(request);
    lesson.chapter("task", Text::tr("Task"), verdict.full);
    lesson.entitle(Text::tr("Is the answer right?"));
    lesson.addPrinciple(Text::tr("The answer must have every word of the language, and no other."));
    lesson.addPrinciple(
        Text::tr("One wrong word refutes it. Mend the shortest first: the longer ones often have the same cause."));
    for (const Offer& offer : verdict.offers) {
        lesson.offer(offer);
    }
    const PaneId task = showTask(lesson, marking);
    lesson.show({{task}});
    lesson.takePremise(task);
    lesson.assign({.pane = {},
                   .instruction = Text::tr("Describe the language in the form that is wanted."),
                   .note = request.reading->is<Unanswered>() ? Text() : verdict.full});
    // An automaton that is being drawn keeps its place, whatever it lacks.
    if (marking.check.obstacle.empty() || request.reading->is<Automaton>() || request.reading->is<Pushdown>()) {
        lesson.tip(marking.check.agrees() ? Text() : Text::tr("Click a word to see what your answer does with it."));
        lesson.show({{showWrongWords(lesson, marking, marking.check.missing, "missing", Text::tr("Missing"))},
                     {showWrongWords(lesson, marking, marking.check.extra, "extra", Text::tr("Too many"))}});
    }
    if (request.reading->is<Automaton>()) {
        lesson.show({{showOwnAutomaton(lesson, request).id(), PaneRole::Given}});
    } else if (request.reading->is<Pushdown>()) {
        lesson.show({{showOwnPushdown(lesson, request).id(), PaneRole::Given}});
    }
    return lesson.finish();
}

Verdict reportTask(const Request& request, Json& json) {
    const TaskMarking marking(request);
    const AnswerCheck& check = marking.check;
    Verdict verdict = marking.verdict();
    const Grammar symbols = grammarOver(check.alphabet);
    json["passed"] = check.agrees() && marking.hasForm();
    json["checked_length"] = orNull(check.checkedLength);
    json["complete"] = check.missing.areCertain && check.extra.areCertain;
    json["missing"] = toJson(symbols, check.missing.words);
    json["extra"] = toJson(symbols, check.extra.words);
    json["meets_requirement"] = marking.requirements.empty() ? Json() : Json(marking.hasForm());
    return verdict;
}

Verdict taskInSidebar(const Request& request) {
    if (!request.reading->task) {
        return {};
    }
    Verdict verdict = TaskMarking(request).verdict();
    verdict.tone = request.reading->is<Unanswered>() ? Tone::Plain : verdict.tone;
    return verdict;
}

} // namespace

LessonType taskLesson() {
    return {{.name = "task",
             .group = Text::tr("Language"),
             .title = Text::tr("Task"),
             .summary = Text::tr("Check your answer to a task while you type or draw it"),
             .options = {maxLengthSpec("10")},
             .subject = Subject::AnyLanguage,
             .opensAtEnd = true},
            taskInSidebar,
            reportTask,
            narrateTask};
}

} // namespace derivo::lessons
