#include "core/lessons/practice/tasks.h"

#include "core/lessons/model/guidance.h"

#include <derivo/internal/text/typesetting.h>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostCellsAsked = 2000;

bool isMadeIn(const Lifetime& lifetime, const Chapter& chapter) {
    return lifetime.from > chapter.first && lifetime.from <= chapter.last;
}

/// Those that the chapter writes into, and those that stay empty for good.
std::set<ColumnId> askedColumns(const Table& table, const Chapter& chapter) {
    std::map<std::uint32_t, StepId> origins;
    for (const Table::Entry& entry : table.entries) {
        origins[entry.rank] = std::min(origins[entry.rank], entry.lifetime.from);
    }
    std::map<ColumnId, bool> isWritten;
    for (const Table::Entry& entry : table.entries) {
        isWritten[entry.column] |= origins.at(entry.rank) >= chapter.first && isMadeIn(entry.lifetime, chapter);
    }
    std::set<ColumnId> asked;
    bool hasWork = false;
    for (const ColumnId column : table.columns.ids()) {
        const Table::Use use = table.columns[column].use;
        const bool isWanted =
            use == Table::Use::Asked || (use == Table::Use::Usual && table.style == Table::Style::Grid);
        if (isWanted && (!isWritten.contains(column) || isWritten.at(column))) {
            asked.insert(column);
            hasWork = hasWork || isWritten.contains(column);
        }
    }
    return hasWork ? asked : std::set<ColumnId>();
}

Answer factsOf(const Table& table, RowId row, ColumnId column, const std::function<bool(const Lifetime&)>& counts) {
    Answer answer;
    for (const Table::Entry& entry : table.entriesOf(row, column)) {
        if (counts(entry.lifetime) && !entry.text.empty()) {
            const auto known = table.exercise.facts.find({entry.rank, entry.lifetime.from});
            Fact& fact = answer.emplace_back(known == table.exercise.facts.end() ? Fact{{entry.text}} : known->second);
            fact.step = entry.lifetime.from;
            fact.isOptional =
                fact.isOptional || std::ranges::count(typeset(entry.text), Emphasis::Struck, &Span::emphasis) > 0;
        }
    }
    return answer;
}

Text promptFor(const Table& table, RowId row, ColumnId column, StepId step) {
    const Text name = nameOfRow(table, row, step);
    return table.exercise.prompt == nullptr
               ? Text::tr("What stands in row %1, under %2?", name, table.columns[column].title)
               : table.exercise.prompt(name, table.columns[column].title);
}

std::optional<Task> taskForCell(const Table& table, PaneId pane, RowId row, ColumnId column, const Chapter& chapter) {
    const auto entries = table.entriesOf(row, column);
    const bool isGiven = !entries.empty() && std::ranges::none_of(entries, [&](const Table::Entry& entry) {
        return isMadeIn(entry.lifetime, chapter);
    });
    if (isGiven || table.exercise.givens.contains({row, column}) || (entries.empty() && table.exercise.hasHoles)) {
        return std::nullopt;
    }
    StepId step = chapter.last;
    for (const Table::Entry& entry : entries) {
        step = isMadeIn(entry.lifetime, chapter) ? std::min(step, entry.lifetime.from) : step;
    }
    const auto stated = table.exercise.answers.find({row, column});
    return Task{
        {promptFor(table, row, column, chapter.last),
         stated != table.exercise.answers.end()
             ? stated->second
             : std::vector<Answer>{factsOf(table, row, column,
                                           [&](const Lifetime& lifetime) { return lifetime.covers(chapter.last); })},
         {},
         table.exercise.principle},
        step,
        Mark{pane, Place::of(row, column), Mark::Kind::Changed}};
}

/// Whatever the cell has still to get is a right answer, and what it has already does no harm.
std::optional<Task> taskForChange(const Table& table, const Mark& mark, StepId step, const Chapter& chapter) {
    const RowId row(mark.place.element);
    const ColumnId column(mark.place.part);
    const Answer all = factsOf(table, row, column, [&](const Lifetime& lifetime) {
        return lifetime.from <= chapter.last && lifetime.until > step;
    });
    const auto requiring = [&](StepId wanted) {
        Answer answer = all;
        for (Fact& fact : answer) {
            fact.isOptional = fact.isOptional || fact.step != wanted;
        }
        return answer;
    };
    std::set<StepId> steps;
    for (const Fact& fact : all) {
        steps.insert(fact.isOptional || fact.step < step ? step : fact.step);
    }
    const bool isEmptySet = all.empty() && table.columns[column].join == Table::Join::Set;
    const bool adds = std::ranges::any_of(all, [&](const Fact& fact) { return fact.step == step && !fact.isOptional; });
    if (table.rows[row].lifetime.from >= step || (!adds && !isEmptySet)) {
        return std::nullopt;
    }
    steps.insert(step);
    const bool isOneOfSeveral = all.size() > 1 || table.columns[column].join == Table::Join::Set;
    Task task{{Text::sentences({promptFor(table, row, column, step),
                                isOneOfSeveral ? Text::tr("Give one that is not there yet, or ∅.") : Text()}),
               {},
               {},
               table.exercise.principle},
              step,
              mark};
    std::ranges::transform(steps, std::back_inserter(task.question.answers), requiring);
    return task;
}

Guide guideForCell(const Lesson& lesson, PaneId pane, Place cell) {
    const auto found = lesson.guides.find(pane);
    if (found == lesson.guides.end()) {
        return {};
    }
    return [guide = found->second, cell] { return guide(RowId(cell.element), ColumnId(cell.part)); };
}

/// In characters and lines.
std::pair<std::size_t, std::size_t> roomFor(const std::vector<Text>& lines) {
    std::size_t width = 0;
    for (const Text& line : lines) {
        width = std::max(width, line.length());
    }
    return {width, lines.size()};
}

Table::Column plainColumn(const Table::Column& own) {
    return {own.title, own.align, own.join == Table::Join::Paragraphs ? own.join : Table::Join::Lines, own.group};
}

} // namespace

std::optional<Exercise> exerciseOf(const Lesson& lesson, const Chapter& chapter) {
    for (const PaneId pane : chapter.panes()) {
        const auto* table = std::get_if<Table>(&lesson.panes[pane].content);
        if (table == nullptr || table->exercise.isWithheld ||
            table->rows.size() * table->columns.size() > mostCellsAsked) {
            continue;
        }
        Exercise exercise{pane, askedColumns(*table, chapter), {}};
        for (const RowId row : table->rowsAt(chapter.last)) {
            for (const ColumnId column : exercise.asked) {
                if (std::optional<Task> task = taskForCell(*table, pane, row, column, chapter)) {
                    task->question.guide = guideForCell(lesson, pane, Place::of(row, column));
                    exercise.tasks.push_back(std::move(*task));
                }
            }
        }
        if (!exercise.tasks.empty()) {
            return exercise;
        }
    }
    return std::nullopt;
}

std::vector<Task> stepTasksOf(const Lesson& lesson, const Chapter& chapter) {
    const std::optional<Exercise> exercise = exerciseOf(lesson, chapter);
    std::vector<Task> tasks;
    for (StepId step = chapter.first.next();
         step <= chapter.last && step.index() <= chapter.first.index() + Lesson::mostStepsAsked; step = step.next()) {
        if (const auto stated = lesson.questions.find(step); stated != lesson.questions.end()) {
            tasks.push_back({stated->second, step});
            continue;
        }
        if (!exercise || !std::get<Table>(lesson.panes[exercise->pane].content).exercise.asksSteps) {
            continue;
        }
        for (const Mark& mark : lesson.steps[step].marks) {
            const bool isAsked = mark.pane == exercise->pane && mark.kind == Mark::Kind::Changed &&
                                 exercise->asked.contains(ColumnId(mark.place.part));
            if (std::optional<Task> task =
                    isAsked ? taskForChange(std::get<Table>(lesson.panes[mark.pane].content), mark, step, chapter)
                            : std::nullopt) {
                task->question.guide = guideForCell(lesson, mark.pane, mark.place);
                tasks.push_back(std::move(*task));
                break;
            }
        }
    }
    if (const auto ending = lesson.endings.find(chapter.last); ending != lesson.endings.end()) {
        tasks.push_back({.question = ending->second.question, .step = chapter.last, .isEnding = true});
    }
    return tasks;
}

Text nameOfRow(const Table& table, RowId row, StepId step) {
    const Text& title = table.rows[row].title;
    return title.empty() ? Text::list(table.linesAt(row, ColumnId(0), step)) : title;
}

bool growsIn(const Pane& pane, const Chapter& chapter) {
    const auto anyIsMade = [&](const auto& parts) {
        return std::ranges::any_of(parts, [&](const auto& part) { return isMadeIn(part.lifetime, chapter); });
    };
    if (const auto* table = std::get_if<Table>(&pane.content)) {
        return anyIsMade(table->entries) || anyIsMade(table->rows);
    }
    if (const auto* graph = std::get_if<Graph>(&pane.content)) {
        return anyIsMade(graph->nodes) || anyIsMade(graph->edges);
    }
    const auto* forest = std::get_if<Forest>(&pane.content);
    const auto hasNewNote = [&](const Forest::Node& node) {
        return std::ranges::any_of(node.notes, [&](const Forest::Note& note) {
            return !note.text.versions().empty() && isMadeIn({note.text.versions().back().from}, chapter);
        });
    };
    return forest != nullptr &&
           (anyIsMade(forest->nodes) || anyIsMade(forest->arrows) || std::ranges::any_of(forest->nodes, hasNewNote));
}

Table frozen(const Table& table, StepId step, const std::vector<ColumnId>& columns,
             const std::function<bool(RowId, ColumnId)>& shows) {
    constexpr std::size_t mostRoom = 26;
    const Lifetime always{StepId(0)};
    Table result;
    result.style = table.style;
    result.corner = table.corner;
    result.isTriangle = table.isTriangle;
    result.isTrace = table.isTrace;
    for (const ColumnId column : columns) {
        result.columns.add(plainColumn(table.columns[column]));
    }
    std::size_t widest = 0;
    for (const RowId row : table.rows.ids()) {
        const Table::Row& own = table.rows[row];
        result.rows.add({own.clue.empty() ? own.title : own.clue, own.lifetime.covers(step) ? always : Lifetime()});
        for (const ColumnId id : result.columns.ids()) {
            const bool isHole = table.exercise.hasHoles && table.entriesOf(row, columns[id.index()]).empty();
            const std::vector<Text> lines =
                isHole ? std::vector{Text::sign("–")} : table.linesAt(row, columns[id.index()], step);
            if (isHole || shows(row, columns[id.index()])) {
                for (const Text& line : lines) {
                    result.entries.push_back(
                        {row, id, line, always, static_cast<std::uint32_t>(result.entries.size())});
                }
                continue;
            }
            const auto [width, height] = roomFor(lines);
            result.columns[id].room =
                std::clamp(std::max(result.columns[id].room, width + 2), std::size_t{4}, mostRoom);
            result.linesOfRoom = std::max(result.linesOfRoom, height);
            widest = std::max(widest, result.columns[id].room);
        }
    }
    // In a grid, a column's width must not tell what it holds.
    const bool isEven = table.style == Table::Style::Grid && !table.exercise.hasUnlikeColumns;
    for (Table::Column& column : result.columns) {
        column.room = isEven && column.room > 0 ? widest : column.room;
    }
    return result;
}

} // namespace derivo::lessons
