#include "core/lessons/kit/request/unreadable_input.h"

#include <derivo/internal/text/unicode.h>

namespace derivo::lessons {

void addUnreadableInput(Lesson& lesson, const std::string& input, const Diagnostic& error) {
    const StepId step = lesson.steps.add({error.message});
    const std::u32string text = toCodePoints(input);
    Tape tape;
    const auto addCell = [&](std::size_t begin, std::size_t end) {
        const std::u32string_view part = std::u32string_view(text).substr(std::min(begin, text.size()), end - begin);
        tape.cells.push_back({Text::verbatim(toUtf8(part), Role::Terminal)});
    };
    const std::size_t begin = error.range.begin.column - 1;
    const std::size_t end = error.range.end.column - 1;
    if (begin > 0) {
        addCell(0, begin);
    }
    tape.head.set(step, tape.cells.size());
    addCell(begin, end);
    tape.cells.back().blamed = step;
    if (end < text.size()) {
        addCell(end, text.size());
    }
    const PaneId pane = lesson.panes.add({"input", Text::tr("Input"), std::move(tape)});
    lesson.chapters.push_back(
        {parseChapter, Text::tr("Parse"), step, step, Text::tr("The input cannot be read"), {{pane}}});
    lesson.unreadableInput = error.range;
}

} // namespace derivo::lessons
