#include <derivo/internal/documents/document.h>

#include "core/src/documents/recognition.h"
#include "core/src/formats/readers.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <functional>
#include <memory>
#include <utility>

namespace derivo {
namespace {

/// What follows each %task, at its own line and column, so that messages point into the document.
std::string taskTextOf(const Reading& document) {
    const SourceText source(document.source);
    std::string text;
    std::size_t line = 1;
    for (const SourceRange range : document.settings.task) {
        text.append(range.begin.line - std::exchange(line, range.begin.line), '\n');
        text += std::string(range.begin.column - 1, ' ') + source.slice({range.begin, source.endOfLine(line)});
    }
    return text;
}

void readTask(Reading& document, const Budget& budget) {
    Reading task = readOwnNotation(taskTextOf(document), PlusMeaning::Guess, budget);
    if (task.is<Unanswered>() || trimmed(toCodePoints(task.source)).empty()) {
        task.content.reset();
        task.diagnostics = {{Severity::Error, document.settings.task.front(),
                             Text::tr("%1 needs a language after it, such as %2.", std::string("%task"),
                                      std::string("{ a^n b^n | n ≥ 1 }"))}};
    }
    for (const Diagnostic& diagnostic : task.diagnostics) {
        // A fix that adds a line would add it to the answer.
        const bool staysInLine = diagnostic.fix && diagnostic.fix->edit.text.find('\n') == std::string::npos &&
                                 diagnostic.fix->edit.range.begin.column > 1;
        document.report(diagnostic.severity, diagnostic.range, diagnostic.message,
                        staysInLine ? diagnostic.fix : std::nullopt);
    }
    std::ranges::stable_sort(document.diagnostics, {}, [](const Diagnostic& each) { return each.range.begin; });
    if (task.isWhole()) {
        document.task = std::make_shared<const Reading>(std::move(task));
    } else {
        document.content.reset();
    }
}

} // namespace

Reading readDocument(std::string_view text, PlusMeaning plus, const Limits& limits) {
    return readDocument(text, plus, Budget(limits));
}

Reading readDocument(std::string_view text, PlusMeaning plus, const Budget& budget) {
    const std::optional<Format> format = recogniseFormat(text);
    Reading reading = format ? readAs(*format, text, budget) : readOwnNotation(text, plus, budget);
    if (!reading.settings.task.empty()) {
        readTask(reading, budget);
    }
    return reading;
}

Reading readExpression(std::string_view text, PlusMeaning plus) {
    Reading reading = readBareExpression(text, plus);
    reading.kind = &kindOf<Regex>();
    return reading;
}

std::string writeExpression(const Regex& regex) {
    const std::string text = writeRegex(regex);
    const bool hasPlus = std::ranges::count(regex.terms, Term::Kind::Plus, &Term::kind) > 0;
    return "%regex " + text + (hasPlus ? "\n%plus repeat\n" : "\n");
}

} // namespace derivo
