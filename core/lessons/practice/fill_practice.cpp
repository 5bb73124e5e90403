#include "core/lessons/practice/practice.h"

namespace derivo::lessons {
namespace {

Place placeOf(const Task& task) {
    return task.cell.value_or(Mark()).place;
}

/// Shows the chapter's starting point, with the student's table in place of the lesson's.
class FillPractice : public Practice {
public:
    FillPractice(std::shared_ptr<const Lesson> lesson, const Chapter& chapter, const Exercise& exercise,
                 Translator translator)
        : Practice(std::move(lesson), chapter, exercise.tasks, std::move(translator)), m_pane(exercise.pane),
          m_asked(exercise.asked) {
        for (const ColumnId column : table().columns.ids()) {
            const bool isKnown = std::ranges::any_of(table().entries, [&](const Table::Entry& entry) {
                return entry.column == column && entry.lifetime.from <= chapter.first;
            });
            const Table::Use use = table().columns[column].use;
            if (m_asked.contains(column) || use == Table::Use::Given || (isKnown && use != Table::Use::Withheld)) {
                m_columns.push_back(column);
            }
        }
        for (std::size_t i = 0; i < attempts.size(); ++i) {
            const Answer& answer = attempts[i].task.question.answers.front();
            const Place place = placeOf(attempts[i].task);
            // An empty set has an entry, and must be said.
            attempts[i].isFree = answer.empty() ? table().entriesOf(RowId(place.element), ColumnId(place.part)).empty()
                                                : std::ranges::all_of(answer, &Fact::isOptional);
            m_byPlace[place] = i;
        }
    }

    [[nodiscard]] PracticeMode mode() const override { return PracticeMode::FillIn; }

    void write(std::string typed) override {
        if (phase() == Phase::Asking && std::ranges::count(m_begun, current) == 0) {
            m_begun.push_back(current);
        }
        if (phase() == Phase::Asking && typed != attempt().typed) {
            attempt().typed = std::move(typed);
            attempt().judgement.reset();
            m_note = {};
        }
    }

    void enter() override {
        current = phase() == Phase::Asking ? (current + 1) % attempts.size() : current;
        m_note = {};
    }

    /// An empty cell is left in peace, so that one can check halfway.
    void check() override {
        if (phase() != Phase::Asking) {
            return;
        }
        for (Attempt& each : attempts) {
            assessIfWritten(each);
        }
        const auto isWrong = [](const Attempt& each) { return each.judgement && !each.isRight(); };
        const auto wrong = static_cast<std::size_t>(std::ranges::count_if(attempts, isWrong));
        const auto open = static_cast<std::size_t>(
            std::ranges::count_if(attempts, [](const Attempt& each) { return !each.judgement && !each.isFree; }));
        if (wrong + open == 0) {
            finish();
        } else if (wrong > 0 && !isWrong(attempt())) {
            current = static_cast<std::size_t>(std::ranges::find_if(attempts, isWrong) - attempts.begin());
        }
        m_note = wrong > 0 ? Text()
                           : Text::plural("All is right so far, and %n cell still needs an entry.",
                                          "All is right so far, and %n cells still need an entry.", open);
    }

    void giveWay() override {
        if (phase() == Phase::Asking) {
            hint();
        }
    }

    void finish() override {
        for (Attempt& each : attempts) {
            assessIfWritten(each);
        }
        Practice::finish();
    }

    void move(int down, int right) override {
        const Place from = placeOf(task());
        std::pair<std::int64_t, std::int64_t> nearest{std::numeric_limits<std::int64_t>::max(), 0};
        for (const auto& [place, index] : phase() == Phase::Asking ? m_byPlace : decltype(m_byPlace)()) {
            const std::int64_t rows = std::int64_t{place.element} - from.element;
            const std::int64_t columns = std::int64_t{place.part} - from.part;
            const std::pair distance((rows * down) + (columns * right), std::abs(columns));
            if (distance.first > 0 && (down != 0 || rows == 0) && distance < nearest) {
                nearest = distance;
                current = index;
            }
        }
        m_note = {};
    }

private:
    [[nodiscard]] const Table& table() const { return std::get<Table>(lesson().panes[m_pane].content); }

    [[nodiscard]] std::vector<TypedAnswer> ownCells() const override {
        std::vector<TypedAnswer> cells;
        for (const std::size_t index : m_begun) {
            if (!normalisedAnswer(attempts[index].typed).empty()) {
                cells.push_back({&attempts[index].task, attempts[index].typed});
            }
        }
        return cells;
    }

    void assessIfWritten(Attempt& each) const {
        if (!normalisedAnswer(each.typed).empty()) {
            assess(each);
        }
    }

    /// In the student's table, which may lack columns.
    [[nodiscard]] Place moved(Place place) const {
        const auto column = std::ranges::find(m_columns, ColumnId(place.part));
        return Place::of(RowId(place.element), column == m_columns.end()
                                                   ? ColumnId()
                                                   : ColumnId(static_cast<std::size_t>(column - m_columns.begin())));
    }

    [[nodiscard]] Table ownTable() const {
        Table own = frozen(table(), chapter().last, m_columns,
                           [this](RowId row, ColumnId column) { return !m_byPlace.contains(Place::of(row, column)); });
        const auto put = [&](Place place, Text text) {
            own.entries.push_back({RowId(place.element), ColumnId(place.part), std::move(text), {StepId(0)}, 0});
        };

        for (const Attempt& each : attempts) {
            const Place place = placeOf(each.task);
            const std::vector<Text> lines =
                each.isRight() ? table().linesAt(RowId(place.element), ColumnId(place.part), chapter().last)
                               : std::vector{Text::sign(each.typed)};
            for (const Text& line : lines) {
                put(moved(place), line);
            }
            if (each.judgement) {
                own.flags[{RowId(place.element), ColumnId(moved(place).part)}].tone.set(
                    StepId(0), each.isRight() ? Tone::Good : Tone::Bad);
            }
        }
        std::ranges::stable_sort(own.entries, {},
                                 [](const Table::Entry& entry) { return std::pair(entry.row, entry.column); });
        return own;
    }

    StepId stage(Lesson& scene) const override {
        hide(scene, [this](PaneId pane) {
            return pane != m_pane && (lesson().panes[pane].tellsAhead || growsIn(lesson().panes[pane], chapter()));
        });
        scene.panes[m_pane].content = ownTable();
        for (const auto& [place, index] : m_byPlace) {
            Offer offer;
            offer.command = PracticeMove{PracticeMove::Kind::SelectCell, index};
            scene.hotspots.push_back({m_pane, moved(place), {StepId(0)}, {offer}});
        }
        Step step = asking(scene);
        step.marks.push_back({m_pane, placeOf(task()), Mark::Kind::Changed});
        const bool isFresh =
            std::ranges::all_of(attempts, [](const Attempt& each) { return each.typed.empty() && each.hints == 0; });
        step.caption = Text::sentences(
            {m_note, step.caption,
             isFresh
                 ? Text::tr(
                       "Type below. Enter, the arrow keys or a click go to another cell, and a cell may stay empty.")
                 : Text()});
        scene.steps[chapter().first] = std::move(step);
        // A view makes room for the marks of all steps, so none may name a column that is gone.
        for (Step& each : scene.steps) {
            for (Mark& mark : each.marks) {
                mark.place = mark.pane == m_pane ? moved(mark.place) : mark.place;
            }
        }
        return chapter().first;
    }

    PaneId m_pane;
    std::set<ColumnId> m_asked;
    std::vector<ColumnId> m_columns;
    std::map<Place, std::size_t> m_byPlace;
    /// The attempts, in the order in which they were first written in.
    std::vector<std::size_t> m_begun;
    /// About the whole table, after a check.
    Text m_note;
};

} // namespace

std::unique_ptr<Practice> practiseFilling(const std::shared_ptr<const Lesson>& lesson, const Chapter& chapter,
                                          const Translator& translator) {
    const std::optional<Exercise> exercise = exerciseOf(*lesson, chapter);
    return exercise ? std::make_unique<FillPractice>(lesson, chapter, *exercise, translator) : nullptr;
}

} // namespace derivo::lessons
