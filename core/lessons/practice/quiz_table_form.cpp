#include "core/lessons/practice/quiz_forms.h"

#include <derivo/internal/text/typesetting.h>

#include <algorithm>

namespace derivo::lessons {

namespace {

using CellTasks = std::map<Table::Exercise::Cell, Task>;
using CellGaps = std::map<Table::Exercise::Cell, Gap>;

Table::Exercise::Cell cellOfTask(const Task& task) {
    const Place place = task.cell.value_or(Mark()).place;
    return {RowId(place.element), ColumnId(place.part)};
}

QuizTable::Cell headingCell(const Text& text) {
    return {.lines = {text}, .isHeading = true};
}

/// A state's name without the signs before it, which would tell that its subset accepts.
Text withoutLeadingSigns(const Text& title) {
    const auto* joined = title.empty() ? nullptr : std::get_if<Text::Node::Joined>(&title.node()->content);
    if (joined == nullptr) {
        return title;
    }
    const std::vector<Span> before = typeset(Text::join({joined->parts.begin(), joined->parts.end() - 1}));
    const bool hasOnlySigns = std::ranges::all_of(before, [](const Span& span) { return span.role == Role::Sign; });
    return hasOnlySigns ? joined->parts.back() : title;
}

/// A fact with tags is offered as the table writes it, which may include its name.
Task asWritten(Task task, const Table& table, StepId step) {
    const auto [row, column] = cellOfTask(task);
    std::vector<Text> written;
    for (const Table::Entry& entry : table.entriesOf(row, column)) {
        if (entry.lifetime.covers(step) && !entry.text.empty()) {
            written.push_back(entry.text);
        }
    }
    Answer& answer = task.question.answers.front();
    for (std::size_t i = 0; !table.exercise.answers.contains({row, column}) && i < answer.size(); ++i) {
        answer[i].whole = written.at(i);
    }
    return task;
}

/// Of a grid that is complete from the start, such as the sets from which a parsing table is made.
std::vector<Task> tasksOfReadyGrid(const Lesson& lesson, PaneId pane, const Table& table, StepId step) {
    const auto guide = lesson.guides.find(pane);
    std::vector<Task> tasks;
    for (const RowId row : table.rowsAt(step)) {
        for (const ColumnId column : table.columns.ids()) {
            Question question{.prompt = {}, .answers = {{}}};
            for (const Table::Entry& entry : table.entriesOf(row, column)) {
                if (entry.lifetime.covers(step) && !entry.text.empty()) {
                    question.answers.front().push_back({{entry.text}});
                }
            }
            if (guide != lesson.guides.end()) {
                question.guide = [own = guide->second, row, column] { return own(row, column); };
            }
            tasks.push_back({std::move(question), step, Mark{pane, Place::of(row, column), Mark::Kind::Changed}});
        }
    }
    return tasks;
}

/// Cell by cell, each once.
std::vector<Text> reasonsAmong(const Lesson& lesson, const std::vector<Task>& tasks) {
    std::vector<Text> reasons;
    for (const Task& task : tasks) {
        std::ranges::copy(reasonsFor(lesson, task), std::back_inserter(reasons));
    }
    return withoutRepeats(std::move(reasons));
}

std::vector<Text> directionsFor(const std::vector<Gap*>& gaps) {
    const bool hasPenalty = discourageNothing(gaps);
    const auto offersNothing = [&](Gap::Kind kind) {
        return std::ranges::any_of(gaps, [&](const Gap* gap) {
            return gap->kind == kind && std::ranges::count(gap->options, true, &Gap::Option::isNothing) > 0;
        });
    };
    std::vector<Text> directions;
    if (offersNothing(Gap::Kind::TickAll)) {
        directions.push_back(Text::tr("Tick all that belongs in a cell, or “(none)” if nothing does. A wrong tick "
                                      "cancels a right one."));
    }
    if (offersNothing(Gap::Kind::ChooseOne)) {
        directions.push_back(
            Text::tr("Choose “–” for a cell that stays empty. A list that you leave blank earns nothing."));
    }
    if (hasPenalty) {
        directions.push_back(Text::tr("Choosing “–” for a cell that has an entry costs marks."));
    }
    return directions;
}

class TableFormMaker {
public:
    TableFormMaker(const Lesson& lesson, const SheetItem& item, const Table& table)
        : m_lesson(lesson), m_table(table), m_start(item.opening->first) {
        for (const Chapter& chapter : std::span(item.opening, item.closing + 1)) {
            if (const std::optional<Exercise> exercise = exerciseOf(lesson, chapter);
                exercise && exercise->pane == item.pane) {
                add(exercise->tasks, chapter);
            }
        }
        if (m_tasks.empty() && table.style == Table::Style::Grid && !growsIn(lesson.panes[item.pane], *item.closing)) {
            add(tasksOfReadyGrid(lesson, item.pane, table, item.closing->first), *item.closing);
        }
    }

    [[nodiscard]] std::optional<QuizForm> make() const {
        std::optional<CellGaps> gaps = m_tasks.empty() ? std::nullopt : makeGaps();
        if (!gaps) {
            return std::nullopt;
        }
        std::vector<Gap*> all;
        std::vector<Task> tasks;
        for (auto& [cell, gap] : *gaps) {
            all.push_back(&gap);
            tasks.push_back(m_tasks.at(cell));
        }
        QuizForm form{.chapter = m_chapter, .directions = directionsFor(all), .reasons = reasonsAmong(m_lesson, tasks)};
        // In a triangle, the titles do not tell what a cell is for.
        if (m_table.isTriangle) {
            form.directions.insert(form.directions.begin(),
                                   Text::tr("For example, the first cell asks: %1", tasks.front().question.prompt));
        }
        const std::vector<ColumnId> columns = shownColumns();
        form.table.rows = header(columns);
        for (const RowId row : m_table.rowsAt(m_chapter->last)) {
            form.table.rows.push_back(cellsOf(row, columns, *gaps));
        }
        return form;
    }

private:
    void add(const std::vector<Task>& tasks, const Chapter& chapter) {
        m_chapter = &chapter;
        for (const Task& task : tasks) {
            m_tasks.insert_or_assign(cellOfTask(task), asWritten(task, m_table, chapter.last));
            m_asked.insert(cellOfTask(task).second);
        }
    }

    /// The columns of a grid hold the same kind of thing, as far as they are in one group and are written alike.
    [[nodiscard]] std::pair<ColumnId, Table::Join> familyOf(ColumnId column) const {
        ColumnId first = column;
        while (m_table.style == Table::Style::Grid && first.index() > 0 && m_table.columns[first].group.empty()) {
            first = ColumnId(first.index() - 1);
        }
        return {first, m_table.columns[column].join};
    }

    /// Where the entries name rows, as states do, any row could stand there.
    void chooseRange(GapFamily& family) const {
        std::vector<Text> rows;
        for (const RowId row : m_table.rowsAt(m_chapter->last)) {
            rows.push_back(withoutLeadingSigns(m_table.rows[row].title));
        }
        const std::vector<Text> entries = entriesAmong(family.tasks);
        const bool namesRows = std::ranges::none_of(rows, &Text::empty) && areAmong(entries, rows);
        family.range = namesRows ? rows : entries;
        family.offersNothing = !m_table.exercise.hasHoles && (!namesRows || entries.empty());
    }

    [[nodiscard]] std::optional<CellGaps> makeGaps() const {
        std::map<std::pair<ColumnId, Table::Join>, GapFamily> families;
        for (const auto& [cell, task] : m_tasks) {
            families[familyOf(cell.second)].tasks.push_back(task);
        }
        CellGaps gaps;
        for (auto& [kind, family] : families) {
            family.asksForSets = kind.second == Table::Join::Set;
            chooseRange(family);
            std::optional<std::vector<Gap>> made = gapsFor(m_lesson, family);
            if (!made) {
                return std::nullopt;
            }
            for (std::size_t i = 0; i < made->size(); ++i) {
                gaps[cellOfTask(family.tasks[i])] = std::move((*made)[i]);
            }
        }
        return gaps;
    }

    /// Another column that is worked out along the way would give answers away.
    [[nodiscard]] std::vector<ColumnId> shownColumns() const {
        std::vector<ColumnId> columns;
        std::ranges::copy_if(m_table.columns.ids(), std::back_inserter(columns), [this](ColumnId column) {
            const Table::Use use = m_table.columns[column].use;
            const auto isGiven = [&](const auto& cell) { return cell.second == column; };
            const auto isLater = [&](const Table::Entry& entry) {
                return entry.column == column && entry.lifetime.from > m_start;
            };
            return m_asked.contains(column) || use == Table::Use::Given ||
                   std::ranges::any_of(m_table.exercise.givens, isGiven) ||
                   (use != Table::Use::Withheld && std::ranges::none_of(m_table.entries, isLater));
        });
        return columns;
    }

    [[nodiscard]] Text titleOf(RowId row) const {
        return m_table.rows[row].clue.empty() ? withoutLeadingSigns(m_table.rows[row].title) : m_table.rows[row].clue;
    }

    [[nodiscard]] bool hasTitles() const {
        return std::ranges::any_of(m_table.rows.ids(), [this](RowId row) { return !titleOf(row).empty(); });
    }

    [[nodiscard]] std::vector<std::vector<QuizTable::Cell>> header(const std::vector<ColumnId>& columns) const {
        std::vector<QuizTable::Cell> groups;
        std::vector<QuizTable::Cell> titles;
        if (hasTitles()) {
            groups.push_back(headingCell({}));
            titles.push_back(headingCell(m_table.corner));
        }
        bool hasGroups = false;
        for (const ColumnId id : columns) {
            const Table::Column& column = m_table.columns[id];
            titles.push_back(headingCell(column.title));
            hasGroups = hasGroups || !column.group.empty();
            if (groups.empty() || !column.group.empty()) {
                groups.push_back(headingCell(column.group));
            } else {
                ++groups.back().span;
            }
        }
        if (hasGroups) {
            return {groups, titles};
        }
        return {titles};
    }

    [[nodiscard]] std::vector<QuizTable::Cell> cellsOf(RowId row, const std::vector<ColumnId>& columns,
                                                       const CellGaps& gaps) const {
        std::vector<QuizTable::Cell> cells;
        if (hasTitles()) {
            cells.push_back(headingCell(titleOf(row)));
        }
        for (const ColumnId column : columns) {
            if (const auto gap = gaps.find({row, column}); gap != gaps.end()) {
                cells.push_back({.gap = gap->second});
            } else if (!m_table.isTriangle || column.index() <= row.index()) {
                cells.push_back({m_table.linesAt(row, column, m_chapter->last)});
            }
        }
        return cells;
    }

    const Lesson& m_lesson;
    const Table& m_table;
    StepId m_start;
    const Chapter* m_chapter = nullptr;
    CellTasks m_tasks;
    std::set<ColumnId> m_asked;
};

/// In a grid whose rows mean nothing, each column is a set, and the order within it must not count.
std::optional<QuizForm> formOfColumns(const Lesson& lesson, const SheetItem& item, const Table& table) {
    GapFamily family{.asksForSets = true};
    for (const ColumnId column : table.columns.ids()) {
        Answer answer;
        for (const Table::Entry& entry : table.entries) {
            if (entry.column == column && entry.lifetime.covers(item.closing->last)) {
                answer.push_back({.spellings = {entry.text}, .step = entry.lifetime.from});
            }
        }
        family.tasks.push_back({{{}, {answer}}, item.closing->last, Mark{item.pane, {}, Mark::Kind::Changed}});
    }
    family.range = entriesAmong(family.tasks);
    std::optional<std::vector<Gap>> gaps = family.tasks.size() < 2 ? std::nullopt : gapsFor(lesson, family);
    if (!gaps) {
        return std::nullopt;
    }
    QuizForm form{.chapter = item.closing,
                  .directions = directionsFor({&gaps->front()}),
                  .reasons = reasonsAmong(lesson, family.tasks)};
    form.table.rows.resize(2);
    for (const ColumnId column : table.columns.ids()) {
        form.table.rows.front().push_back(headingCell(table.columns[column].title));
        form.table.rows.back().push_back({.gap = std::move((*gaps)[column.index()])});
    }
    return form;
}

} // namespace

std::optional<QuizForm> formToFill(const Lesson& lesson, const SheetItem& item) {
    const auto* table = std::get_if<Table>(&lesson.panes[item.pane].content);
    if (table == nullptr) {
        return std::nullopt;
    }
    const bool hasTitles = std::ranges::any_of(table->rows, [](const Table::Row& row) { return !row.title.empty(); });
    return table->style == Table::Style::Grid && !hasTitles ? formOfColumns(lesson, item, *table)
                                                            : TableFormMaker(lesson, item, *table).make();
}

std::optional<QuizTable> cluesOf(const Pane& pane, StepId step) {
    const auto* table = std::get_if<Table>(&pane.content);
    if (table == nullptr) {
        return std::nullopt;
    }
    std::vector<Text> clues;
    for (const RowId row : table->rowsAt(step)) {
        if (const Text& clue = table->rows[row].clue; !clue.empty()) {
            clues.push_back(Text::join({nameOfRow(*table, row, step), Text::sign(" = "), clue}));
        }
    }
    if (clues.empty()) {
        return std::nullopt;
    }
    constexpr std::size_t cluesInRow = 5;
    QuizTable key{Text::tr("Use this numbering")};
    for (std::size_t i = 0; i < clues.size(); ++i) {
        key.rows.resize((i / cluesInRow) + 1);
        key.rows.back().push_back({{clues[i]}});
    }
    return key;
}

} // namespace derivo::lessons
