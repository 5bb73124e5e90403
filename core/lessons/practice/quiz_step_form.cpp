#include "core/lessons/model/guidance.h"
#include "core/lessons/practice/judging.h"
#include "core/lessons/practice/quiz_forms.h"

#include <derivo/internal/text/typesetting.h>

#include <algorithm>

namespace derivo::lessons {

namespace {

constexpr std::size_t mostStepsInForm = 200;

/// The same for prompts that differ only in their arguments.
std::string_view patternOf(const Text& prompt) {
    const auto* message = prompt.empty() ? nullptr : std::get_if<Text::Node::Message>(&prompt.node()->content);
    return message == nullptr ? std::string_view() : message->source;
}

/// What to offer where the questions have no choices.
std::vector<Text> rangeOfSteps(const std::vector<Task>& tasks) {
    const Question& question = tasks.front().question;
    if (question.guide) {
        const Guidance guidance = question.guide();
        std::vector<Text> members;
        if (question.asksForSet && guidance.proposals) {
            std::ranges::transform(guidance.proposals([](const Fact&) { return true; }), std::back_inserter(members),
                                   [](const Proposal& proposal) { return proposal.fact.spellings.front(); });
        }
        return areAmong(entriesAmong(tasks), members) ? members : std::vector<Text>();
    }
    // If each answer were used once, they could be matched to the questions without any work.
    std::size_t uses = 0;
    for (const Task& task : tasks) {
        const Answer& answer = task.question.answers.front();
        if (std::ranges::any_of(answer, [](const Fact& fact) { return !fact.tags.empty(); })) {
            return {};
        }
        uses += answer.size();
    }
    const std::vector<Text> entries = entriesAmong(tasks);
    return entries.size() < uses ? entries : std::vector<Text>();
}

/// In the order of the tasks.
std::optional<std::vector<Gap>> gapsOfSteps(const Lesson& lesson, const std::vector<Task>& tasks) {
    std::map<std::string_view, std::vector<std::size_t>> byPattern;
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        byPattern[patternOf(tasks[i].question.prompt)].push_back(i);
    }
    std::vector<Gap> gaps(tasks.size());
    for (const auto& [pattern, indices] : byPattern) {
        GapFamily family;
        std::ranges::transform(indices, std::back_inserter(family.tasks), [&](std::size_t i) { return tasks[i]; });
        family.range = rangeOfSteps(family.tasks);
        std::optional<std::vector<Gap>> made = gapsFor(lesson, family);
        if (!made) {
            return std::nullopt;
        }
        for (std::size_t i = 0; i < indices.size(); ++i) {
            gaps[indices[i]] = std::move((*made)[i]);
        }
    }
    return gaps;
}

const Table* traceIn(const Lesson& lesson, const Chapter& chapter) {
    for (const PaneId pane : chapter.panes()) {
        if (const auto* table = std::get_if<Table>(&lesson.panes[pane].content); table != nullptr && table->isTrace) {
            return table;
        }
    }
    return nullptr;
}

/// In a parse or a derivation, each step starts from what the one before has left.
bool isRun(const Lesson& lesson, const Chapter& chapter) {
    return traceIn(lesson, chapter) != nullptr || std::ranges::any_of(chapter.panes(), [&](PaneId id) {
               return std::holds_alternative<Forest>(lesson.panes[id].content) && growsIn(lesson.panes[id], chapter);
           });
}

std::optional<QuizTable> startOf(const Table& trace, const Chapter& chapter) {
    const std::vector<RowId> rows = trace.rowsAt(chapter.first);
    if (rows.empty() || chapter.first == chapter.last) {
        return std::nullopt;
    }
    QuizTable start{Text::tr("At the start")};
    start.rows.resize(2);
    for (const ColumnId column : trace.columns.ids()) {
        const std::vector<Text> lines = trace.linesAt(rows.front(), column, chapter.first);
        if (!trace.columns[column].isOptional && !std::ranges::all_of(lines, &Text::empty)) {
            start.rows.front().push_back({.lines = {trace.columns[column].title}, .isHeading = true});
            start.rows.back().push_back({lines});
        }
    }
    return start;
}

/// The steps at which the run meets an error and goes on.
std::set<StepId> repairsIn(const Table& trace, const Chapter& chapter) {
    std::set<StepId> steps;
    for (const auto& [cell, flag] : trace.flags) {
        for (const auto& version : flag.tone.versions()) {
            if (version.value == Tone::Bad && version.from < chapter.last) {
                steps.insert(version.from);
            }
        }
    }
    return steps;
}

/// Only the first prompt is shown: a later one may name what is on top by then, which an earlier answer put there.
std::vector<Text> directionsForRun(const std::vector<Task>& tasks) {
    const Text& first = tasks.front().question.prompt;
    const bool varies = std::ranges::any_of(tasks, [&](const Task& task) {
        return patternOf(task.question.prompt) == patternOf(first) &&
               plainText(task.question.prompt) != plainText(first);
    });
    if (varies) {
        return {Text::tr("Work it out on paper. Step 1 asks: %1", first),
                Text::tr("Each later step asks the same about what comes next.")};
    }
    return {Text::tr("Work it out on paper. Each step asks: %1", first)};
}

void listRun(const Lesson& lesson, const std::vector<Task>& tasks, std::vector<Gap> gaps, QuizForm& form) {
    const Table* trace = traceIn(lesson, *form.chapter);
    std::set<StepId> repairs = trace == nullptr ? std::set<StepId>() : repairsIn(*trace, *form.chapter);
    for (const Task& task : tasks) {
        repairs.erase(task.step);
    }
    form.start = trace == nullptr ? std::nullopt : startOf(*trace, *form.chapter);
    form.directions = directionsForRun(tasks);
    auto& rows = form.table.rows;
    rows.push_back(
        {{.lines = {Text::tr("Step")}, .isHeading = true}, {.lines = {Text::tr("Answer")}, .isHeading = true}});
    const auto add = [&](const Text& prompt, QuizTable::Cell cell) {
        const bool isStep = prompt.empty();
        rows.push_back(
            {{.lines = {isStep ? Text::number(rows.size()) : prompt}, .isHeading = isStep}, std::move(cell)});
    };
    for (std::size_t i = 0; i < tasks.size(); ++i) {
        const Question& question = tasks[i].question;
        for (; !repairs.empty() && *repairs.begin() < tasks[i].step; repairs.erase(repairs.begin())) {
            add({}, {{lesson.steps[*repairs.begin()].caption}});
        }
        const bool isAlike = patternOf(question.prompt) == patternOf(tasks.front().question.prompt);
        // Another move would be right too, but the later rows would not fit it.
        add(isAlike ? Text() : question.prompt,
            question.answers.size() > 1
                ? QuizTable::Cell{{Text::tr("Several moves are possible here. Take this one: %1",
                                            shown(question.answers.front()))}}
                : QuizTable::Cell{.gap = std::move(gaps[i])});
    }
}

/// The steps of a run are only numbered. So boxes that differ between them would tell what each step is about.
bool boxesDiffer(const std::vector<Task>& tasks, const std::vector<Gap>& gaps) {
    const auto labelOfOption = [](const Gap::Option& option) { return plainText(option.label); };
    for (std::size_t i = 1; i < tasks.size(); ++i) {
        if (gaps[i].kind == Gap::Kind::TickAll &&
            patternOf(tasks[i].question.prompt) == patternOf(tasks.front().question.prompt) &&
            !std::ranges::equal(gaps[i].options, gaps.front().options, {}, labelOfOption, labelOfOption)) {
            return true;
        }
    }
    return false;
}

std::vector<const Gap*> gapsIn(const QuizTable& table) {
    std::vector<const Gap*> gaps;
    for (const std::vector<QuizTable::Cell>& row : table.rows) {
        if (const std::optional<Gap>& gap = row.back().gap) {
            gaps.push_back(&*gap);
        }
    }
    return gaps;
}

} // namespace

std::optional<QuizForm> formOfSteps(const Lesson& lesson, const Chapter& chapter) {
    const std::vector<Task> tasks = exerciseOf(lesson, chapter) ? std::vector<Task>() : stepTasksOf(lesson, chapter);
    const bool isCutShort = chapter.last.index() - chapter.first.index() > Lesson::mostStepsAsked;
    std::optional<std::vector<Gap>> gaps =
        tasks.empty() || tasks.size() > mostStepsInForm || isCutShort ? std::nullopt : gapsOfSteps(lesson, tasks);
    if (!gaps || (isRun(lesson, chapter) && boxesDiffer(tasks, *gaps))) {
        return std::nullopt;
    }
    QuizForm form{&chapter};
    if (isRun(lesson, chapter)) {
        listRun(lesson, tasks, std::move(*gaps), form);
    } else {
        for (std::size_t i = 0; i < tasks.size(); ++i) {
            form.table.rows.push_back({{{tasks[i].question.prompt}}, {.gap = std::move((*gaps)[i])}});
        }
    }
    const std::vector<const Gap*> asked = gapsIn(form.table);
    if (std::ranges::count(asked, Gap::Kind::TickAll, &Gap::kind) > 0) {
        form.directions.push_back(Text::tr("Tick all that apply, or “(none)”. A wrong tick cancels a right one."));
    }
    for (const Task& task : tasks) {
        std::ranges::copy(reasonsFor(lesson, task), std::back_inserter(form.reasons));
    }
    return asked.empty() ? std::nullopt : std::optional(std::move(form));
}

} // namespace derivo::lessons
