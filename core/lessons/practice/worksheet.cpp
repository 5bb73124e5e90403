#include "core/lessons/practice/worksheet.h"

#include "core/lessons/practice/tasks.h"

namespace derivo::lessons {
namespace {

Table listingOf(const std::vector<Text>& lines, std::size_t linesOfRoom = 0) {
    Table table;
    table.style = Table::Style::Listing;
    table.linesOfRoom = linesOfRoom;
    table.columns.add({});
    for (const Text& line : lines) {
        table.entries.push_back({table.rows.add({{}, {StepId(0)}}), ColumnId(0), line, {StepId(0)}, 0});
    }
    return table;
}

class SheetWriter {
public:
    SheetWriter(const Lesson& lesson, SheetKind kind, Lesson& sheet)
        : m_lesson(lesson), m_isBlank(kind == SheetKind::Blank), m_sheet(sheet) {}

    void write(const Text& title) {
        const std::vector<Text> name{Text::tr("Name: %1", std::string(40, '_')), {}};
        std::vector<Text> lines = m_isBlank ? name : std::vector<Text>();
        lines.insert(lines.end(), m_lesson.statement.begin(), m_lesson.statement.end());
        m_sheet.panes.add({.name = "statement",
                           .title = m_isBlank ? title : Text::tr("%1: answers", title),
                           .content = listingOf(lines),
                           .startsPage = true});
        for (const Chapter& chapter : m_lesson.chapters) {
            std::vector<PaneId> panes = chapter.hasSeparateSteps ? std::vector<PaneId>() : chapter.panes();
            // What is given, then the tables, and last what is drawn from them.
            std::ranges::stable_sort(panes, {}, [&](PaneId pane) {
                return std::pair(growsIn(m_lesson.panes[pane], chapter), m_lesson.panes[pane].isDiagram());
            });
            for (const PaneId pane : panes) {
                if (m_seen.insert(pane).second) {
                    add(pane, chapter);
                }
            }
        }
        if (!m_isBlank) {
            m_sheet.panes.add({"verdict", Text::tr("In the end"),
                               listingOf({m_lesson.steps[m_lesson.chapters.back().last].caption})});
        }
    }

private:
    void add(PaneId id, const Chapter& opening) {
        const Pane& pane = m_lesson.panes[id];
        const auto* table = std::get_if<Table>(&pane.content);
        StepId end;
        for (const Chapter& chapter : m_lesson.chapters) {
            end = !chapter.hasSeparateSteps && growsIn(pane, chapter) ? chapter.last : end;
        }
        if (pane.tellsAhead || (table != nullptr && (table->exercise.isWithheld || table->exercise.staysOffPaper)) ||
            (table == nullptr && !pane.isDiagram())) {
            return;
        }
        if (end.isValid() && table != nullptr) {
            m_sheet.panes.add(
                {pane.name, Text::tr("%1. Fill in: %2", ++m_tasks, pane.title), toFill(*table, opening.first, end)});
        } else if (end.isValid()) {
            constexpr std::size_t roomToDraw = 11;
            m_sheet.panes.add({pane.name, Text::tr("%1. Draw: %2", ++m_tasks, pane.title),
                               m_isBlank ? listingOf({{}}, roomToDraw) : pane.content});
        } else if (&opening == &m_lesson.chapters.front()) {
            // What a later chapter starts from would give an earlier task away.
            m_sheet.panes.add(pane);
        }
    }

    [[nodiscard]] Table toFill(const Table& table, StepId start, StepId end) const {
        std::vector<ColumnId> columns;
        for (const ColumnId column : table.columns.ids()) {
            columns.push_back(column);
        }
        return frozen(table, end, columns, [&](RowId row, ColumnId column) {
            const auto entries = table.entriesOf(row, column);
            const bool isFromStart =
                std::ranges::all_of(entries, [&](const Table::Entry& entry) { return entry.lifetime.from <= start; });
            return !m_isBlank || (isFromStart && !entries.empty()) || table.columns[column].use == Table::Use::Given ||
                   table.exercise.givens.contains({row, column});
        });
    }

    const Lesson& m_lesson;
    bool m_isBlank;
    Lesson& m_sheet;
    std::set<PaneId> m_seen;
    std::size_t m_tasks = 0;
};

} // namespace

Lesson worksheetOf(const std::vector<WorksheetPart>& parts, SheetKind kind) {
    Lesson sheet;
    // Diagrams keep their stamps, so a blank sheet is at the first step of all, and the answers after the last.
    std::size_t steps = 1;
    for (const WorksheetPart& part : parts) {
        SheetWriter(*part.lesson, kind, sheet).write(part.title);
        steps = kind == SheetKind::Blank ? 1 : std::max(steps, part.lesson->steps.size());
    }
    sheet.steps = IdVector<StepId, Step>(steps);
    Chapter& chapter = sheet.chapters.emplace_back(Chapter{"sheet", {}, StepId(steps - 1), StepId(steps - 1)});
    for (const PaneId pane : sheet.panes.ids()) {
        chapter.shown.push_back({pane});
    }
    return sheet;
}

} // namespace derivo::lessons
