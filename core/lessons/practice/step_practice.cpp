#include "core/lessons/practice/practice.h"

namespace derivo::lessons {
namespace {

/// Takes out all that tells how the run ends at this step.
void holdBackEnding(Lesson& scene, StepId step) {
    const Ending& ending = scene.endings.at(step);
    scene.steps[step].caption = ending.captionBefore;
    // The ending may have filled other cells of the outcome's row.
    std::vector<Mark> written;
    std::ranges::copy_if(std::span(scene.steps[step].marks).subspan(ending.marksBefore), std::back_inserter(written),
                         [&](const Mark& mark) {
                             return ending.outcome && mark.pane == ending.outcome->pane &&
                                    mark.kind == Mark::Kind::Changed &&
                                    mark.place.element == ending.outcome->place.element &&
                                    mark.place.part != Place::whole && mark.place != ending.outcome->place;
                         });
    if (ending.outcome) {
        written.push_back(*ending.outcome);
    }
    scene.steps[step].marks.resize(ending.marksBefore);
    for (Pane& pane : scene.panes) {
        if (auto* table = std::get_if<Table>(&pane.content)) {
            std::erase_if(table->flags,
                          [&](const auto& flag) { return flag.second.tone.versionAt(step).from == step; });
        } else if (auto* tape = std::get_if<Tape>(&pane.content)) {
            for (Tape::Cell& cell : tape->cells) {
                cell.blamed = cell.blamed == step ? StepId() : cell.blamed;
            }
        }
    }
    for (const Mark& cell : written) {
        auto& table = std::get<Table>(scene.panes[cell.pane].content);
        if (const auto entries = table.entriesOf(RowId(cell.place.element), ColumnId(cell.place.part));
            !entries.empty() && entries.back().lifetime.from == step) {
            table.entries.erase(table.entries.begin() + (&entries.back() - table.entries.data()));
        }
    }
}

/// Shows the moment before a step, asks for it, and then shows the step.
class StepPractice : public Practice {
public:
    StepPractice(std::shared_ptr<const Lesson> lesson, const Chapter& chapter, const std::vector<Task>& tasks,
                 Translator translator)
        : Practice(std::move(lesson), chapter, tasks, std::move(translator)) {}

    [[nodiscard]] PracticeMode mode() const override { return PracticeMode::NextStep; }

    void write(std::string typed) override {
        if (phase() == Phase::Asking) {
            attempt().typed = std::move(typed);
        }
    }

    void enter() override {
        if (phase() == Phase::Explaining) {
            goOn();
        } else {
            check();
        }
    }

    void check() override {
        if (phase() != Phase::Asking || normalisedAnswer(typed()).empty()) {
            return;
        }
        assess(attempt());
        if (const std::optional<Judgement> judgement = attempt().judgement; judgement && judgement->isRight()) {
            for (Attempt& later : std::span(attempts).subspan(current + 1)) {
                later.isFree = later.isFree || judgement->steps.contains(later.task.step);
            }
            setPhase(Phase::Explaining);
        }
    }

    void giveWay() override {
        if (phase() == Phase::Asking) {
            attempt().mistake = attempt().mistake.value_or("");
            attempt().judgement.reset();
            setPhase(Phase::Explaining);
        } else if (phase() == Phase::Explaining) {
            goOn();
        }
    }

private:
    void goOn() {
        const auto rest = std::span(attempts).subspan(current + 1);
        const auto next = std::ranges::find(rest, false, &Attempt::isFree);
        if (next == rest.end()) {
            finish();
            return;
        }
        current += 1 + static_cast<std::size_t>(next - rest.begin());
        setPhase(Phase::Asking);
    }

    [[nodiscard]] Text verdict() const {
        const std::optional<Judgement> judgement = attempt().judgement;
        if (!judgement) {
            return {};
        }
        return judgement->answer == 0 || judgement->steps.contains(task().step)
                   ? Text::tr("✓ Right.")
                   : Text::tr("✓ Right. Another answer is right too, and the lesson takes that here.");
    }

    StepId stage(Lesson& scene) const override {
        hide(scene, [this](PaneId pane) { return lesson().panes[pane].tellsAhead; });
        const bool isExplaining = phase() == Phase::Explaining;
        if (lesson().endings.contains(task().step) && !(isExplaining && task().isEnding)) {
            holdBackEnding(scene, task().step);
        }
        if (isExplaining) {
            Step& step = scene.steps[task().step];
            step.caption =
                Text::sentences({verdict(), task().isEnding ? lesson().endings.at(task().step).caption : step.caption});
            step.offers.clear();
            return task().step;
        }
        const StepId before(task().step.index() - (task().isEnding ? 0 : 1));
        Step step = asking(scene);
        if (const std::optional<Mark> cell = task().cell) {
            step.marks.push_back(*cell);
        } else {
            // What the last step changed is where the run stands, unless the question is about another place.
            const std::vector<Mark> own = step.marks;
            std::ranges::copy_if(scene.steps[before].marks, std::back_inserter(step.marks), [&](const Mark& mark) {
                return mark.kind != Mark::Kind::Read && std::ranges::none_of(own, [&](const Mark& each) {
                           return each.pane == mark.pane && each.kind == Mark::Kind::Lit;
                       });
            });
        }
        scene.steps[before] = std::move(step);
        return before;
    }
};

} // namespace

std::unique_ptr<Practice> practiseSteps(const std::shared_ptr<const Lesson>& lesson, const Chapter& chapter,
                                        const Translator& translator) {
    const std::vector<Task> tasks = stepTasksOf(*lesson, chapter);
    return tasks.empty() ? nullptr : std::make_unique<StepPractice>(lesson, chapter, tasks, translator);
}

} // namespace derivo::lessons
