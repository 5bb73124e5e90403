#include "core/lessons/practice/practice.h"

namespace derivo::lessons {
namespace {

/// The third hint is the answer.
constexpr std::size_t lastHint = 3;

Offer offerOf(Text label, PracticeMove move) {
    return {.label = std::move(label), .command = move};
}

} // namespace

std::unique_ptr<Practice> Practice::make(const std::shared_ptr<const Lesson>& lesson, const Chapter& chapter,
                                         PracticeMode mode, const Translator& translator) {
    return (mode == PracticeMode::NextStep ? practiseSteps : practiseFilling)(lesson, chapter, translator);
}

Practice::Practice(std::shared_ptr<const Lesson> lesson, const Chapter& chapter, const std::vector<Task>& tasks,
                   Translator translator)
    : m_lesson(std::move(lesson)), m_chapter(chapter), m_translator(std::move(translator)) {
    for (const Task& task : tasks) {
        attempts.push_back({task});
    }
}

void Practice::assess(Attempt& attempt) const {
    const Judgement judgement = judge(attempt.task.question.answers, attempt.typed, m_lesson->vocabulary, m_translator);
    if (!judgement.isRight() && !attempt.mistake) {
        attempt.mistake = attempt.typed;
    }
    attempt.judgement = judgement;
}

void Practice::hint() {
    if (m_phase == Phase::Asking && !attempt().isRight()) {
        attempt().hints = std::min(attempt().hints + 1, lastHint);
        attempt().judgement.reset();
    }
}

void Practice::finish() {
    for (Attempt& each : attempts) {
        if (!each.isRight() && !each.isFree && !each.mistake) {
            each.mistake = each.typed;
        }
    }
    m_phase = Phase::Finished;
}

void Practice::take(const PracticeMove& move) {
    if (move.task < attempts.size() && (move.kind == PracticeMove::Kind::SelectCell) == (m_phase == Phase::Asking)) {
        current = move.task;
        m_isReviewing = move.kind == PracticeMove::Kind::ReviewMistake;
    }
}

Score Practice::score() const {
    Score score;
    for (const Attempt& each : attempts) {
        score.hints += each.hints;
        if (!each.isFree || each.mistake) {
            ++score.total;
            score.done += each.isRight() || (each.mistake && mode() == PracticeMode::NextStep) ? 1 : 0;
            score.right += each.isRight() && !each.mistake && each.hints < lastHint ? 1 : 0;
        }
    }
    return score;
}

Chapter& Practice::chapterIn(Lesson& scene) const {
    return scene.chapters[static_cast<std::size_t>(&m_chapter - m_lesson->chapters.data())];
}

void Practice::hide(Lesson& scene, const std::function<bool(PaneId)>& isHidden) const {
    std::erase_if(chapterIn(scene).shown, [&](ShownPane shown) { return isHidden(shown.pane); });
}

Text Practice::principle() const {
    return task().question.principle.empty() ? m_lesson->steps[m_chapter.first].caption : task().question.principle;
}

StepId Practice::openStep() const {
    const Judgement judgement = judge(task().question.answers, typed(), m_lesson->vocabulary, m_translator);
    return judgement.lacks.empty() || !judgement.lacks.front().fact.step.isValid() ? task().step
                                                                                   : judgement.lacks.front().fact.step;
}

Text Practice::faults(const Judgement& judgement) const {
    std::vector<Text> extras;
    extras.reserve(judgement.extras.size());
    for (const std::string& extra : judgement.extras) {
        extras.push_back(Text::verbatim(extra, Role::Sign).emphasised(Emphasis::Wrong));
    }
    const Text extra = Text::list(std::move(extras));
    if (judgement.lacks.empty()) {
        return Text::sentences(
            {Text::tr("%1 does not belong here: no step of the method gives it.", extra), principle()});
    }
    const Judgement::Lack& lack = judgement.lacks.front();
    const Text missing = lack.tags.empty()
                             ? Text::tr("%1 is missing.", shown(lack.fact))
                             : Text::tr("After %1, %2 is missing.", lack.fact.spellings.front(), Text::list(lack.tags));
    const std::size_t more = judgement.lacks.size() - 1;
    const bool isMixedUp = !extra.empty() && lack.tags.empty() &&
                           std::ranges::count(task().question.answers.front(), false, &Fact::isOptional) == 1;
    const Text what =
        isMixedUp ? Text::tr("It is not %1 but %2.", extra, shown(lack.fact))
                  : Text::sentences({extra.empty() ? Text() : Text::tr("%1 does not belong here.", extra), missing});
    return Text::sentences({what, m_lesson->steps[openStep()].caption,
                            more == 0 ? Text() : Text::plural("%n more is missing.", "%n more are missing.", more)});
}

Step Practice::asking(const Lesson& scene) const {
    const Attempt& now = attempt();
    const Step& explaining = m_lesson->steps[openStep()];
    const std::vector<PaneId> panes = scene.chapterOf(m_chapter.first).panes();
    Step step;
    const bool isWrong = now.judgement && !now.judgement->isRight();
    std::ranges::copy_if(explaining.marks, std::back_inserter(step.marks), [&](const Mark& mark) {
        return (isWrong || now.hints > 0) && mark.kind == Mark::Kind::Read && std::ranges::count(panes, mark.pane) > 0;
    });
    Text help;
    if (now.judgement) {
        help = isWrong ? Text::join({Text::sign("✗"), faults(*now.judgement)}, Text::sign(" "))
                       : Text::tr("✓ That is right.");
    } else if (now.hints == 1 && !step.marks.empty()) {
        help = Text::tr("Hint: look at what has a dashed frame.");
    } else if (now.hints == 1) {
        step.production = task().cell ? explaining.production : ProductionId();
        help = step.production.isValid() && step.production.index() > 0
                   ? Text::tr("Hint: look at rule %1 of the grammar.", step.production.index())
                   : Text::tr("Hint: start from what is marked in amber.");
    } else if (now.hints == 2) {
        help = Text::tr("Hint: %1", principle());
    } else if (now.hints == lastHint) {
        help = Text::tr("The answer is %1.", shown(task().question.answers.front()));
    }
    step.caption = Text::sentences({task().question.prompt, help});
    return step;
}

StepId Practice::stageScore(Lesson& scene) const {
    Table table;
    table.corner = Text::tr("Step");
    for (Text title : {Text::tr("Question"), Text::tr("Your answer"), Text::tr("The right answer")}) {
        table.columns.add({std::move(title), Table::Align::Left, Table::Join::Paragraphs});
    }
    const PaneId pane(scene.panes.size());
    const Lifetime always{StepId(0)};
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        const Attempt& each = attempts[i];
        if (each.mistake || each.hints == lastHint) {
            const RowId row = table.rows.add({Text::number(each.task.step.index() - m_chapter.first.index()), always});
            const std::string given = each.mistake.value_or("");
            ColumnId column(0);
            for (Text text : {each.task.question.prompt, given.empty() ? Text::tr("none") : Text::sign(given),
                              shown(each.task.question.answers.front())}) {
                table.entries.push_back({row, std::exchange(column, column.next()), std::move(text), always, 0});
            }
            scene.hotspots.push_back({pane,
                                      Place::of(row),
                                      always,
                                      {offerOf(Text::tr("Show the step"), {PracticeMove::Kind::ReviewMistake, i})}});
        }
    }
    const Score result = score();
    scene.steps[m_chapter.last] = {Text::sentences(
        {Text::tr("Your score is %1 of %2.", result.right, result.total),
         result.hints == 0 ? Text() : Text::plural("You took %n hint.", "You took %n hints.", result.hints),
         table.rows.empty() ? Text::tr("You made no mistake.") : Text::tr("Click a mistake to see its step.")})};
    if (!table.rows.empty()) {
        scene.panes.add({"mistakes", Text::tr("Mistakes"), std::move(table)});
        chapterIn(scene).shown = {{pane}};
    }
    return m_chapter.last;
}

Scene Practice::scene() const {
    Lesson scene = *m_lesson;
    scene.hotspots.clear();
    scene.tips.clear();
    StepId step = task().step;
    if (m_phase != Phase::Finished) {
        step = stage(scene);
    } else if (m_isReviewing) {
        const Judgement judgement =
            judge(task().question.answers, attempt().mistake.value_or(""), m_lesson->vocabulary, m_translator);
        step = judgement.lacks.empty() || !judgement.lacks.front().fact.step.isValid()
                   ? step
                   : judgement.lacks.front().fact.step;
        scene.steps[step].offers = {offerOf(Text::tr("Back to the score"), {PracticeMove::Kind::ShowScore})};
    } else {
        step = stageScore(scene);
    }
    return {std::make_shared<const Lesson>(std::move(scene)), step.index() - m_chapter.first.index()};
}

} // namespace derivo::lessons
