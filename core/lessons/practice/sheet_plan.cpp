#include "core/lessons/practice/sheet_plan.h"

#include "core/lessons/practice/tasks.h"

#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/typesetting.h>

#include <cmath>

namespace derivo::lessons {
namespace {

/// The first that shows the pane.
const Chapter& openingOf(const Lesson& lesson, PaneId pane, const Chapter& assigning) {
    const auto found = std::ranges::find_if(
        lesson.chapters, [&](const Chapter& chapter) { return std::ranges::count(chapter.panes(), pane) > 0; });
    return found == lesson.chapters.end() ? assigning : *found;
}

/// The narrator's, and one for each other table that can be practised.
std::vector<Assignment> assignmentsOf(const Lesson& lesson) {
    std::vector<Assignment> all = lesson.assignments;
    for (const Chapter& chapter : lesson.chapters) {
        const std::optional<Exercise> exercise = exerciseOf(lesson, chapter);
        if (exercise && std::ranges::count(all, exercise->pane, &Assignment::pane) == 0) {
            const Assignment plain{.pane = exercise->pane,
                                   .instruction =
                                       Text::tr("Complete the table “%1”.", lesson.panes[exercise->pane].title),
                                   .step = chapter.first};
            all.insert(std::ranges::find_if(all, [&](const Assignment& later) { return later.step > chapter.last; }),
                       plain);
        }
    }
    return all;
}

std::size_t countAt(const auto& parts, StepId step) {
    return static_cast<std::size_t>(
        std::ranges::count_if(parts, [&](const auto& part) { return part.lifetime.covers(step); }));
}

/// How many things the student must write down.
std::size_t workIn(const Pane& pane, StepId step) {
    if (const auto* table = std::get_if<Table>(&pane.content)) {
        // A row of a trace or a derivation takes more thought than one with a single answer.
        const bool isList = table->style == Table::Style::Rows &&
                            std::ranges::count(table->columns, Table::Use::Given, &Table::Column::use) + 1 ==
                                std::ssize(table->columns);
        return table->style == Table::Style::Grid ? countAt(table->entries, step)
                                                  : (isList ? 1 : 3) * countAt(table->rows, step);
    }
    if (const auto* graph = std::get_if<Graph>(&pane.content)) {
        std::size_t work = countAt(graph->edges, step);
        for (const Graph::Node& node : graph->nodes) {
            work += node.lifetime.covers(step) ? 1 + node.lines.size() : 0;
        }
        return work;
    }
    const auto* forest = std::get_if<Forest>(&pane.content);
    if (forest == nullptr) {
        return 0;
    }
    std::size_t work = countAt(forest->nodes, step) / 2;
    for (const Forest::Node& node : forest->nodes) {
        work += node.lifetime.covers(step) ? node.notes.size() : 0;
    }
    return work;
}

/// They grow more slowly than the work, since a long task repeats itself.
std::size_t marksFor(std::size_t work) {
    constexpr std::size_t most = 10;
    return std::clamp<std::size_t>(static_cast<std::size_t>(std::lround(std::sqrt(work))), 1, most);
}

/// It is rounded, so that it does not tell how long the answer is.
std::size_t roomFor(const Pane& pane, StepId step) {
    constexpr std::size_t leastFree = 9;
    constexpr std::size_t mostToDraw = 27;
    constexpr std::size_t roundTo = 3;
    const auto* table = std::get_if<Table>(&pane.content);
    const std::size_t least = table == nullptr || table->style == Table::Style::Listing ? leastFree : 0;
    const std::size_t lines = std::max(least, table != nullptr ? countAt(table->rows, step) + 2
                                                               : std::min(6 + (workIn(pane, step) / 2), mostToDraw));
    return (lines + roundTo - 1) / roundTo * roundTo;
}

SheetItem itemFor(const Lesson& lesson, const Assignment& assignment) {
    const PaneId id = assignment.pane.isValid() ? assignment.pane : lesson.document.front();
    const Pane& pane = lesson.panes[id];
    const Chapter& closing = lesson.chapterOf(assignment.step);
    return {.name = pane.name,
            .title = pane.title,
            .pane = id,
            .opening = &openingOf(lesson, id, closing),
            .closing = &closing,
            .use = assignment.use,
            .instruction = assignment.instruction,
            .marks = marksFor(workIn(pane, closing.last)) + (assignment.question.empty() ? 0 : 1),
            .assignment = assignment,
            .room = roomFor(pane, closing.last)};
}

SheetPlan usualPlanOf(const WorksheetPart& part) {
    SheetPlan plan{
        .title = part.title, .lesson = part.lesson, .premises = part.lesson->premises, .origin = part.origin};
    std::multiset<std::string> names;
    std::multiset<std::string> titles;
    for (const Assignment& assignment : assignmentsOf(*part.lesson)) {
        names.insert(plan.items.emplace_back(itemFor(*part.lesson, assignment)).name);
        titles.insert(plainText(plan.items.back().title));
    }
    for (SheetItem& item : plan.items) {
        const bool sharesTitle = titles.count(plainText(item.title)) > 1;
        item.title = sharesTitle ? Text::tr("%1, for the chapter “%2”", item.title, item.closing->title) : item.title;
        item.name = names.count(item.name) > 1 ? item.opening->name + '/' + item.name : item.name;
    }
    return plan;
}

bool isCalled(const SheetPlan& plan, const SheetItem& item, const std::string& name) {
    const std::string& pane = plan.lesson->panes[item.pane].name;
    return name == pane || name == item.opening->name + '/' + pane;
}

/// Variants may differ in their items, so one that has it is enough.
void requireItem(const std::vector<SheetPlan>& plans, const std::string& name) {
    std::vector<Text> known;
    std::set<std::string> seen;
    for (const SheetPlan& plan : plans) {
        for (const SheetItem& item : plan.items) {
            if (isCalled(plan, item, name)) {
                return;
            }
            known.push_back(seen.insert(item.name).second ? Text::verbatim(item.name) : Text());
        }
    }
    throw TextError(known.empty()
                        ? Text::tr("This worksheet has no task “%1”, nor any other.", name)
                        : Text::tr("This worksheet has no task “%1”. Its tasks are %2.", name, Text::list(known)));
}

void requireKnown(const std::vector<SheetPlan>& plans, const SheetChoice& choice) {
    for (const std::string& name : choice.asked.value_or(std::vector<std::string>())) {
        requireItem(plans, name);
    }
    for (const std::string& name : choice.given) {
        const SheetPlan& plan = plans.front();
        if (std::ranges::none_of(plan.premises, [&](PaneId pane) { return plan.lesson->panes[pane].name == name; })) {
            requireItem(plans, name);
        }
    }
    for (const auto& [name, marks] : choice.marks) {
        requireItem(plans, name);
    }
}

void applyChoice(const SheetChoice& choice, const SheetPlan& plan, SheetItem& item) {
    const auto isNamed = [&](const std::string& name) { return isCalled(plan, item, name); };
    const bool isAsked = choice.asked && std::ranges::any_of(*choice.asked, isNamed);
    const bool isGiven = std::ranges::any_of(choice.given, isNamed);
    if (isAsked && isGiven) {
        throw TextError(Text::tr("“%1” cannot be both asked for and given.", item.name));
    }
    if (isAsked || isGiven) {
        item.use = isAsked ? SheetItem::Use::Asked : SheetItem::Use::Given;
    } else if (choice.asked && item.use == SheetItem::Use::Asked) {
        item.use = SheetItem::Use::Omitted;
    }
    for (const auto& [name, marks] : choice.marks) {
        item.marks = isNamed(name) ? marks : item.marks;
    }
}

/// The marks are the mean of all variants, and the room is the largest.
void levelOut(std::vector<SheetPlan>& plans) {
    std::map<std::string, std::vector<SheetItem*>> alike;
    for (SheetPlan& plan : plans) {
        for (SheetItem& item : plan.items) {
            alike[item.name].push_back(&item);
        }
    }
    for (const auto& [name, items] : alike) {
        std::size_t marks = items.size() / 2;
        std::size_t room = 0;
        for (const SheetItem* item : items) {
            marks += item->marks;
            room = std::max(room, item->room);
        }
        for (SheetItem* item : items) {
            item->marks = marks / items.size();
            item->room = room;
        }
    }
}

} // namespace

std::size_t SheetPlan::marks() const {
    std::size_t total = 0;
    for (const SheetItem& item : items) {
        total += item.use == SheetItem::Use::Asked ? item.marks : 0;
    }
    return total;
}

Text sheetTitleOf(const Lesson& lesson, const Text& otherwise) {
    if (!lesson.title.empty()) {
        return lesson.title;
    }
    return lesson.topic.empty() ? otherwise : lesson.topic;
}

std::vector<SheetPlan> planSheets(const std::vector<WorksheetPart>& parts, const SheetChoice& choice) {
    std::vector<SheetPlan> plans;
    std::ranges::transform(parts, std::back_inserter(plans), usualPlanOf);
    if (plans.empty()) {
        return plans;
    }
    requireKnown(plans, choice);
    levelOut(plans);
    for (SheetPlan& plan : plans) {
        for (SheetItem& item : plan.items) {
            applyChoice(choice, plan, item);
        }
    }
    return plans;
}

} // namespace derivo::lessons
