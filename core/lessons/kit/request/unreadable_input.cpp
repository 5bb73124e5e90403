#include "core/lessons/kit/request/unreadable_input.h"

#include "core/lessons/kit/request/source_input.h"

#include <derivo/internal/formats/source_reader.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

namespace derivo::lessons {
namespace {

/// The culprit, between what is next to it on its line.
Tape tapeAround(const std::string& input, SourceRange culprit, StepId step) {
    constexpr std::size_t longest = 40;
    const SourceText text(input);
    const std::u32string before = toCodePoints(text.slice({{culprit.begin.line, 1}, culprit.begin}));
    const std::u32string wrong = toCodePoints(text.slice(culprit));
    const std::u32string after = toCodePoints(text.slice({culprit.end, text.endOfLine(culprit.end.line)}));

    Tape tape;
    if (!before.empty()) {
        const bool isCut = before.size() > longest;
        tape.cells.push_back(
            {sourceExcerpt(isCut ? U"…" + before.substr(before.size() - longest + 1) : before, longest)});
    }
    tape.head.set(step, tape.cells.size());
    tape.cells.push_back({.label = sourceExcerpt(wrong == U" " ? U"␣" : wrong, longest), .blamed = step});
    if (!after.empty()) {
        tape.cells.push_back({sourceExcerpt(after, longest)});
    }
    return tape;
}

/// A change of the token rules that lets the text be scanned.
std::vector<Offer> mendingOfTokenRules(const Request& request, const std::string& input) {
    if (!request.reading->lexicon || request.reading->isForeign() || input.starts_with(terminalsMark)) {
        return {};
    }
    const auto read = readSource(*request.reading->lexicon, toCodePoints(input), request.budget);
    const auto* error = std::get_if<Diagnostic>(&read);
    if (error == nullptr || !error->fix) {
        return {};
    }
    return {{.label = error->fix->label, .edits = {error->fix->edit}, .chapter = parseChapter}};
}

} // namespace

void addUnreadableInput(Lesson& lesson, const Request& request, const std::string& input, const Diagnostic& error) {
    const auto [line, column] = error.range.begin;
    const StepId step = lesson.steps.add(
        {request.reading->lexicon ? Text::tr("Line %1, column %2: %3", line, column, error.message) : error.message});
    lesson.steps[step].offers = mendingOfTokenRules(request, input);
    const PaneId pane = lesson.panes.add({"input", Text::tr("Input"), tapeAround(input, error.range, step)});
    lesson.chapters.push_back(
        {parseChapter, Text::tr("Parse"), step, step, Text::tr("The input cannot be read"), {{pane}}});
    lesson.unreadableInput = error.range;
}

} // namespace derivo::lessons
