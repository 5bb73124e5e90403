#include "core/lessons/practice/remarks.h"

#include <derivo/internal/text/typesetting.h>

#include <algorithm>
#include <set>

namespace derivo::lessons {
namespace {

/// More would not be read.
constexpr std::size_t mostObjections = 2;

Text quotedAsWrong(const std::vector<std::string>& typed) {
    std::vector<Text> texts;
    texts.reserve(typed.size());
    for (const std::string& each : typed) {
        texts.push_back(Text::sign(each).emphasised(Emphasis::Wrong));
    }
    return Text::list(std::move(texts));
}

class RemarkWriter {
public:
    RemarkWriter(const Lesson& lesson, const Task& task, const Judgement& judgement)
        : m_lesson(lesson), m_task(task), m_judgement(judgement) {}

    void tellExtras(const Diagnosis& diagnosis) {
        std::vector<Text> others;
        std::set<std::pair<std::optional<Place>, std::string>> reasons;
        for (const Diagnosis::Fault& fault : diagnosis.faults) {
            // No reason is given twice.
            if (reasons.size() < mostObjections &&
                reasons.emplace(fault.source, fault.source ? "" : plainText(fault.objection)).second) {
                tell(fault);
            } else {
                others.push_back(Text::list({fault.entry, fault.tag}).emphasised(Emphasis::Wrong));
            }
        }
        if (!others.empty()) {
            say(Text::tr("Also wrong: %1.", Text::join(std::move(others), Text::sign("; "))));
        }
        if (!diagnosis.unread.empty()) {
            say(Text::tr("%1 cannot be read as an answer here.", quotedAsWrong(diagnosis.unread)));
            say(m_task.question.guide().form);
        } else if (diagnosis.faults.empty() && !m_judgement.extras.empty()) {
            const Text extras = quotedAsWrong(m_judgement.extras);
            // What the guide does not object to is true, but is not what this step adds.
            say(diagnosis.isGuided ? Text::tr("%1 is not what is asked for now.", extras) : refusalOf(extras));
        }
    }

    /// Without telling what it is.
    void hintAtLacks(const Diagnosis& diagnosis) {
        if (m_judgement.lacks.empty() || isMixedUp()) {
            return;
        }
        const Judgement::Lack& lack = m_judgement.lacks.front();
        say(lack.tags.empty() ? Text::tr("Something is still missing.")
                              : Text::tr("After %1, something is still missing.", lack.fact.spellings.front()));
        if (const std::optional<Place> source = diagnosis.sourceOfLack) {
            const auto [row, column] = pointAt(*source);
            say(Text::tr("The gap follows from what you wrote in row %1, under “%2”, so mend that first.", row,
                         column));
        }
    }

    void tellLacks(const Text& explanation) {
        const Judgement::Lack& lack = m_judgement.lacks.front();
        if (isMixedUp()) {
            say(Text::tr("The answer is %1.", shown(lack.fact)));
        } else {
            say(lack.tags.empty()
                    ? Text::tr("%1 is missing.", shown(lack.fact))
                    : Text::tr("After %1, %2 is missing.", lack.fact.spellings.front(), Text::list(lack.tags)));
        }
        say(explanation);
        if (const std::size_t more = m_judgement.lacks.size() - 1; more > 0) {
            say(Text::plural("%n more is missing.", "%n more are missing.", more));
        }
    }

    Remark finish() { return {Text::sentences(std::move(m_sentences)), std::move(m_marks)}; }

private:
    void say(Text sentence) { m_sentences.push_back(std::move(sentence)); }

    /// One thing was to be said, and another was.
    [[nodiscard]] bool isMixedUp() const {
        return !m_judgement.extras.empty() && m_judgement.lacks.front().tags.empty() &&
               std::ranges::count(m_task.question.answers[m_judgement.answer], false, &Fact::isOptional) == 1;
    }

    [[nodiscard]] Text refusalOf(const Text& entry) const {
        return m_task.cell || m_task.question.asksForSet ? Text::tr("%1 does not belong here.", entry)
                                                         : Text::tr("%1 is not right here.", entry);
    }

    void tell(const Diagnosis::Fault& fault) {
        say(fault.tag.empty()
                ? refusalOf(fault.entry.emphasised(Emphasis::Wrong))
                : Text::tr("%2 does not belong after %1.", fault.entry, fault.tag.emphasised(Emphasis::Wrong)));
        if (const std::optional<Place> source = fault.source) {
            const auto [row, column] = pointAt(*source);
            say(Text::tr("It follows rightly from what you wrote in row %1, under “%2”, so mend that first.", row,
                         column));
        } else {
            say(fault.objection);
        }
    }

    /// Frames a cell of the task's table, and gives the titles of its row and column.
    std::pair<Text, Text> pointAt(Place cell) {
        const PaneId pane = m_task.cell.value_or(Mark()).pane;
        const auto& table = std::get<Table>(m_lesson.panes[pane].content);
        m_marks.push_back({pane, cell, Mark::Kind::Read});
        return {nameOfRow(table, RowId(cell.element), m_lesson.chapterOf(m_task.step).last),
                table.columns[ColumnId(cell.part)].title};
    }

    const Lesson& m_lesson;
    const Task& m_task;
    const Judgement& m_judgement;
    std::vector<Text> m_sentences;
    std::vector<Mark> m_marks;
};

} // namespace

Remark remarkOn(const Lesson& lesson, const Task& task, const Judgement& judgement, const Diagnosis& diagnosis,
                const std::optional<Text>& explanation) {
    RemarkWriter writer(lesson, task, judgement);
    writer.tellExtras(diagnosis);
    if (explanation && !judgement.lacks.empty()) {
        writer.tellLacks(*explanation);
    } else {
        writer.hintAtLacks(diagnosis);
    }
    return writer.finish();
}

} // namespace derivo::lessons
