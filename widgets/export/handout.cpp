#include "widgets/export/handout.h"

#include "core/lessons/practice/tasks.h"
#include "widgets/export/paper_export.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

/// A stack and a tape are empty in the end, and the premises stand at the top. Any other pane is printed where it last
/// changes, or first shows.
bool isPrintedAt(const Lesson& lesson, ShownPane shown, const Chapter& chapter, Moment moment) {
    const Pane& pane = lesson.panes[shown.pane];
    const bool repeatsPremise = std::ranges::count(lesson.premises, shown.pane) > 0 ||
                                (shown.role == PaneRole::Given && &chapter == &lesson.chapters.front() &&
                                 !lesson.premises.empty() && !growsIn(pane, chapter));
    if (repeatsPremise || std::holds_alternative<Stack>(pane.content) || std::holds_alternative<Tape>(pane.content)) {
        return false;
    }
    if (chapter.first == chapter.last && lesson.chapters.size() == 1) {
        return true;
    }
    StepId filled = std::ranges::find_if(lesson.chapters, [&](const Chapter& each) {
                        return std::ranges::count(each.panes(), shown.pane) > 0;
                    })->first;
    if (const auto* table = std::get_if<Table>(&pane.content)) {
        for (const Table::Entry& entry : table->entries) {
            filled = std::max(filled, entry.lifetime.from);
        }
    }
    return &lesson.chapterOf(filled) == &chapter &&
           (moment.last == chapter.last || !highlightsAt(lesson, shown.pane, moment).changed.empty());
}

void addChapter(Paper& paper, const Lesson& lesson, const Chapter& chapter) {
    if (!chapter.title.empty()) {
        paper.blocks.emplace_back(Paper::Heading{chapter.title});
    }
    const std::vector<Moment> moments = momentsOf(lesson, chapter, Grain::Fine);
    for (const Moment moment :
         std::span(moments).subspan(chapter.hasSeparateSteps && moments.size() > 1 ? 1 : moments.size() - 1)) {
        for (const ShownPane shown : chapter.shown) {
            if (isPrintedAt(lesson, shown, chapter, moment)) {
                paper.blocks.emplace_back(Paper::Caption{lesson.panes[shown.pane].title});
                paper.blocks.emplace_back(Paper::Exhibit{shown.pane, moment.last});
            }
        }
        paper.blocks.emplace_back(Paper::Remark{captionAt(lesson, moment)});
    }
}

} // namespace

Paper handoutOf(const Lesson& lesson, const Text& title) {
    Paper paper = paperFor(lesson, title);
    for (const Chapter& chapter : lesson.chapters) {
        addChapter(paper, lesson, chapter);
    }
    return paper;
}

void printHandout(const Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts,
                  QPagedPaintDevice& device) {
    printPapers({handoutOf(lesson, title)}, theme, layouts, device);
}

QByteArray writeHandout(const Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts) {
    return writePapers({handoutOf(lesson, title)}, "pdf", theme, layouts);
}

QByteArray writeSheet(const Lesson& sheet, const std::string& format, const Theme& theme, LayoutCache& layouts) {
    const StepId step = sheet.chapters.front().last;
    return format == "pdf" ? writeHandout(sheet, {}, theme, layouts)
                           : writeAs(format, {sheet, {step, step}, {}}, theme, layouts);
}

} // namespace derivo::widgets
