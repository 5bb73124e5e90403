#include "core/lessons/practice/practice.h"

#include "core/lessons/practice/remarks.h"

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
    if (!judgement.isRight()) {
        attempt.mistake = attempt.mistake.value_or(attempt.typed);
        attempt.wrongTries.insert(attempt.typed);
    }
    attempt.judgement = judgement;
    attempt.showsHint = false;
}

void Practice::hint() {
    if (m_phase == Phase::Asking && !attempt().isRight()) {
        attempt().hints = std::min(attempt().hints + 1, lastHint);
        attempt().showsHint = true;
    }
}

bool Practice::nextHintIsAnswer() const {
    return m_phase == Phase::Asking && !attempt().isRight() && attempt().hints + 1 >= lastHint;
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

Text Practice::howToType() const {
    const Question& question = task().question;
    Text form = question.guide ? question.guide().form : Text();
    if (form.empty() && (question.choices.empty() || choices().empty())) {
        return Text::tr("Type -> for an arrow and a full stop for a dot. Part several entries with commas.");
    }
    return form;
}

std::vector<Text> Practice::choices() const {
    const Question& question = task().question;
    const std::vector<Text> all = task().cell && question.guide ? question.guide().choices : question.choices;
    // More are quicker typed than found.
    constexpr std::size_t mostButtons = 18;
    return all.size() > mostButtons ? std::vector<Text>() : all;
}

Chapter& Practice::chapterIn(Lesson& scene) const {
    return scene.chapters[static_cast<std::size_t>(&m_chapter - m_lesson->chapters.data())];
}

void Practice::hide(Lesson& scene, const std::function<bool(PaneId)>& isHidden) const {
    std::erase_if(chapterIn(scene).shown, [&](ShownPane shown) { return isHidden(shown.pane); });
}

Text Practice::principle() const {
    if (!task().question.principle.empty()) {
        return task().question.principle;
    }
    const PrincipleId applied = m_lesson->steps[openStep()].principle;
    return applied.isValid() ? m_chapter.principles[applied]
                             : Text::sentences({m_chapter.principles.begin(), m_chapter.principles.end()});
}

StepId Practice::openStep() const {
    const Judgement judgement = judge(task().question.answers, typed(), m_lesson->vocabulary, m_translator);
    return judgement.lacks.empty() || !judgement.lacks.front().fact.step.isValid() ? task().step
                                                                                   : judgement.lacks.front().fact.step;
}

std::vector<Mark> Practice::reasons() const {
    std::vector<Mark> marks;
    std::ranges::copy_if(m_lesson->steps[openStep()].marks, std::back_inserter(marks),
                         [](const Mark& mark) { return mark.kind == Mark::Kind::Read; });
    return marks;
}

Text Practice::explanationAt(StepId step) const {
    if (task().isEnding) {
        return m_lesson->endings.at(task().step).caption;
    }
    const auto ending = m_lesson->endings.find(step);
    return ending == m_lesson->endings.end() ? m_lesson->steps[step].caption : ending->second.captionBefore;
}

Text Practice::faults(const Judgement& judgement, std::vector<Mark>& marks) const {
    const Diagnosis diagnosis = diagnose({&task(), typed()}, judgement, ownCells(), m_lesson->vocabulary, m_translator);
    std::optional<Text> explanation;
    if (attempt().wrongTries.size() > 1 && !judgement.lacks.empty()) {
        explanation = explanationAt(openStep());
        std::ranges::copy(reasons(), std::back_inserter(marks));
    }
    const Remark remark = remarkOn(*m_lesson, task(), judgement, diagnosis, explanation);
    std::ranges::copy(remark.marks, std::back_inserter(marks));
    return Text::join({Text::sign("✗"), remark.text}, Text::sign(" "));
}

/// The reason is for what the student lacks, or else against what they have too much. No step fills an empty cell.
Text Practice::answerWithReason(const Guidance& guidance, std::vector<Mark>& marks) const {
    const Answer& answer = task().question.answers.front();
    const Judgement judgement = judge({answer}, typed(), m_lesson->vocabulary, m_translator);
    const Diagnosis diagnosis = diagnose({&task(), typed()}, judgement, {}, m_lesson->vocabulary, m_translator);
    Text reason;
    if (judgement.lacks.empty() && !diagnosis.faults.empty()) {
        reason = diagnosis.faults.front().objection;
    } else if (mode() == PracticeMode::FillIn && std::ranges::all_of(answer, &Fact::isOptional)) {
        reason = guidance.rule.empty() ? task().question.principle : guidance.rule;
    } else {
        const StepId lacking = judgement.lacks.empty() ? StepId() : judgement.lacks.front().fact.step;
        reason = explanationAt(lacking.isValid() ? lacking : task().step);
        std::ranges::copy(reasons(), std::back_inserter(marks));
    }
    return Text::sentences({Text::tr("The answer is %1.", shown(answer)), reason});
}

Text Practice::hintText(const Guidance& guidance, std::vector<Mark>& marks) const {
    if (attempt().hints == lastHint) {
        return answerWithReason(guidance, marks);
    }
    if (attempt().hints == 2) {
        return Text::tr("Hint: %1", guidance.rule.empty() ? principle() : guidance.rule);
    }
    if (!guidance.where.empty()) {
        return Text::tr("Hint: %1", guidance.where);
    }
    // An edge would point at the answer.
    const std::size_t before = marks.size();
    std::ranges::copy_if(reasons(), std::back_inserter(marks), [&](const Mark& mark) {
        return mark.place.part != Place::edge && std::ranges::count(m_chapter.panes(), mark.pane) > 0 &&
               (mode() == PracticeMode::NextStep || mark.pane == task().cell.value_or(Mark()).pane ||
                !growsIn(m_lesson->panes[mark.pane], m_chapter));
    });
    return marks.size() > before ? Text::tr("Hint: look at what has a dashed frame.")
                                 : Text::tr("Hint: start from what is marked in amber.");
}

Step Practice::asking(const Lesson& scene) const {
    const Attempt& now = attempt();
    const Guidance guidance = task().question.guide ? task().question.guide() : Guidance();
    Step step;
    Text help;
    if (now.judgement && !now.showsHint) {
        help = now.judgement->isRight() ? Text::tr("✓ That is right.") : faults(*now.judgement, step.marks);
    } else if (now.hints > 0) {
        help = hintText(guidance, step.marks);
    }
    for (const auto& [pane, place] : guidance.subject) {
        step.marks.push_back({pane, place, Mark::Kind::Lit});
    }
    const std::vector<PaneId> panes = scene.chapterOf(m_chapter.first).panes();
    std::erase_if(step.marks, [&](const Mark& mark) { return std::ranges::count(panes, mark.pane) == 0; });
    step.caption = Text::sentences({task().question.prompt, help});
    return step;
}

StepId Practice::stageScore(Lesson& scene) const {
    Table table;
    for (Text title : {Text::tr("Question"), Text::tr("Your answer"), Text::tr("The right answer")}) {
        table.columns.add({std::move(title), Table::Align::Left, Table::Join::Paragraphs});
    }
    const PaneId pane(scene.panes.size());
    const Lifetime always{StepId(0)};
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        const Attempt& each = attempts[i];
        if (each.mistake || each.hints == lastHint) {
            const RowId row = table.rows.add({Text::number(table.rows.size() + 1), always});
            const std::string given = withLessonsEndMarker(each.mistake.value_or(""), m_lesson->vocabulary);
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
