#include "core/lessons/practice/worksheet.h"

#include "core/lessons/practice/tasks.h"

namespace derivo::lessons {
namespace {

constexpr std::size_t linesForVerdict = 2;

/// Without the asides. A column without a title cannot be asked for, but the answers show it.
std::vector<ColumnId> columnsOnPaper(const Table& table, SheetKind kind) {
    std::vector<ColumnId> columns;
    for (const ColumnId id : table.columns.ids()) {
        const Table::Column& column = table.columns[id];
        if (!column.isOptional && (kind == SheetKind::Answers || !column.title.empty())) {
            columns.push_back(id);
        }
    }
    return columns;
}

/// How the work starts, such as the first row of a trace. It shows the student what to write.
bool isStartingPoint(const Pane& pane, const SheetItem& item, RowId row, ColumnId column) {
    const auto entries = std::get<Table>(pane.content).entriesOf(row, column);
    const auto isFromStart = [&](const Table::Entry& entry) { return entry.lifetime.from <= item.opening->first; };
    return !entries.empty() && std::ranges::all_of(entries, isFromStart) && growsIn(pane, *item.opening);
}

/// Only the starting point stays, and empty rows make up the number.
void hideRows(Table& blank, std::size_t count) {
    const Lifetime always{StepId(0)};
    const bool isTitled = std::ranges::any_of(blank.rows, [](const Table::Row& row) { return !row.title.empty(); });
    const Text noTitle = isTitled ? Text::verbatim(" ") : Text();
    for (const RowId row : blank.rows.ids()) {
        const bool isBegun = std::ranges::count(blank.entries, row, &Table::Entry::row) > 0;
        blank.rows[row].title = isBegun ? blank.rows[row].title : noTitle;
    }
    for (std::size_t rows = blank.rowsAt(StepId(0)).size(); rows < count; ++rows) {
        blank.rows.add({noTitle, always});
    }
}

void dropTitles(Table& table) {
    for (Table::Row& row : table.rows) {
        row.title = {};
    }
}

class SheetWriter {
public:
    SheetWriter(const SheetPlan& plan, SheetKind kind)
        : paper(paperFor(*plan.lesson, kind == SheetKind::Blank ? plan.title : Text::tr("%1: answers", plan.title))),
          m_plan(plan), m_lesson(*plan.lesson), m_kind(kind) {}

    Paper paper;

    void give(const SheetItem& item) {
        add(Paper::Caption{item.title});
        show(item);
    }

    void ask(const SheetItem& item) {
        const bool isBlank = m_kind == SheetKind::Blank;
        const Assignment& assignment = item.assignment;
        add(Paper::Problem{++m_problems, Text::sentences({item.instruction, isBlank ? assignment.advice : Text()}),
                           Text::plural("[%n mark]", "[%n marks]", item.marks)});
        if (isBlank) {
            leaveRoom(item);
        } else {
            show(item);
        }
        if (!isBlank && !assignment.note.empty()) {
            add(Paper::Remark{assignment.note});
        }
        if (assignment.question.empty()) {
            return;
        }
        if (isBlank) {
            add(Paper::Room{Paper::Room::Kind::ToWrite, linesForVerdict, assignment.question});
        } else {
            add(Paper::Caption{assignment.question});
            add(Paper::Remark{verdictOf(*item.closing)});
        }
    }

private:
    void add(Paper::Block block) { paper.blocks.push_back(std::move(block)); }

    void add(const SheetItem& item, Table table) {
        add(Paper::Exhibit{paper.content.panes.add({item.name, item.title, std::move(table)}), item.closing->last});
    }

    [[nodiscard]] Text verdictOf(const Chapter& chapter) const {
        const auto ending = m_lesson.endings.find(chapter.last);
        return ending == m_lesson.endings.end() ? m_lesson.steps[chapter.last].caption : ending->second.caption;
    }

    void show(const SheetItem& item) {
        const auto* table = std::get_if<Table>(&m_lesson.panes[item.pane].content);
        if (table == nullptr || !table->isTrace) {
            add(Paper::Exhibit{item.pane, item.closing->last});
            return;
        }
        add(item, frozen(*table, item.closing->last, columnsOnPaper(*table, SheetKind::Answers),
                         [](RowId, ColumnId) { return true; }));
    }

    [[nodiscard]] bool knowsRows(const SheetItem& item) const {
        return item.assignment.rows == Assignment::Rows::Known ||
               std::ranges::any_of(m_plan.items, [&](const SheetItem& other) {
                   return other.use == SheetItem::Use::Given &&
                          std::ranges::count(item.assignment.rowSources, other.pane) > 0;
               });
    }

    void leaveRoom(const SheetItem& item) {
        const Pane& pane = m_lesson.panes[item.pane];
        const auto* table = std::get_if<Table>(&pane.content);
        if (table == nullptr || table->style == Table::Style::Listing) {
            add(Paper::Room{table == nullptr ? Paper::Room::Kind::ToDraw : Paper::Room::Kind::ToWrite, item.room});
            return;
        }
        const bool isKnown = knowsRows(item);
        Table blank = frozen(*table, item.closing->last, columnsOnPaper(*table, SheetKind::Blank),
                             [&](RowId row, ColumnId column) {
                                 const bool namesRow = table->columns[column].use == Table::Use::Given ||
                                                       table->exercise.givens.contains({row, column});
                                 return (isKnown && namesRow) || isStartingPoint(pane, item, row, column);
                             });
        // Handwriting needs lines between the columns.
        blank.style = Table::Style::Grid;
        if (table->hasOptionalTitles) {
            dropTitles(blank);
        }
        if (!isKnown) {
            hideRows(blank, item.room);
        }
        add(item, std::move(blank));
    }

    const SheetPlan& m_plan;
    const Lesson& m_lesson;
    SheetKind m_kind;
    std::size_t m_problems = 0;
};

} // namespace

Paper paperOf(const SheetPlan& plan, SheetKind kind) {
    SheetWriter writer(plan, kind);
    for (const SheetItem& item : plan.items) {
        if (item.use == SheetItem::Use::Asked) {
            writer.ask(item);
        } else if (item.use == SheetItem::Use::Given) {
            writer.give(item);
        }
    }
    if (kind == SheetKind::Answers && !plan.origin.empty()) {
        writer.paper.blocks.insert(writer.paper.blocks.begin(), Paper::Remark{plan.origin});
    }
    if (kind == SheetKind::Blank) {
        writer.paper.nameLabel = Text::tr("Name:");
    }
    if (plan.marks() > 0) {
        writer.paper.total = Text::plural("%n mark in all", "%n marks in all", plan.marks());
    }
    return std::move(writer.paper);
}

std::vector<Paper> papersOf(const std::vector<SheetPlan>& plans, SheetKind kind) {
    std::vector<Paper> papers;
    std::ranges::transform(plans, std::back_inserter(papers),
                           [&](const SheetPlan& plan) { return paperOf(plan, kind); });
    return papers;
}

} // namespace derivo::lessons
