#include "app/window/reading_problem.h"

#include "app/window/document.h"

#include <derivo/internal/formats/source_text.h>

#include <algorithm>
#include <utility>

namespace derivo::app {

using namespace lessons;

namespace {

Problem problemWith(const Reading& reading, const std::string& text) {
    if (reading.isWhole()) {
        return {Text::tr("This is the XML of a JFLAP file."),
                {},
                {},
                true,
                {{Text::tr("Turn it into Derivo's notation"),
                  {},
                  {},
                  {{SourceText(text).whole(), importedText(reading)}}}}};
    }
    const Diagnostic& error = *reading.firstError();
    Problem problem{Text::tr("Line %1: %2", error.range.begin.line, error.message)};
    if (const std::optional<Fix> fix = error.fix) {
        problem.remedies.push_back({.label = fix->label, .edits = {fix->edit}, .step = Offer::lastStep});
    }
    return problem;
}

/// An error without extent only says that something is still missing.
bool hasErrorInFinishedLine(const Reading& reading, const std::string& text) {
    const Diagnostic* error = reading.firstError();
    return error != nullptr && error->range.begin != error->range.end &&
           std::cmp_less_equal(error->range.end.line, std::ranges::count(text, '\n'));
}

} // namespace

Problem problemWithReading(const Reading& reading, const std::string& text, bool isUnbegun) {
    Problem problem = isBlankText(text) ? Problem() : problemWith(reading, text);
    problem.isWait = problem.isWait || (isUnbegun && !hasErrorInFinishedLine(reading, text));
    return problem;
}

} // namespace derivo::app
