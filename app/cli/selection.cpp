#include "app/cli/selection.h"

#include "app/common/platform.h"
#include "core/lessons/catalogue.h"
#include "widgets/plain/formats.h"

#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

Text namesOf(const auto& things) {
    std::vector<std::string> seen;
    std::vector<Text> names;
    for (const auto& thing : things) {
        if (std::ranges::count(seen, thing.name) == 0) {
            names.push_back(Text::verbatim(seen.emplace_back(thing.name)));
        }
    }
    return Text::list(names);
}

Text paneNamesOf(const Lesson& lesson, const Chapter& chapter) {
    std::vector<Text> names;
    std::vector<PaneId> panes = chapter.panes();
    panes.insert(panes.end(), lesson.document.begin(), lesson.document.end());
    std::ranges::transform(panes, std::back_inserter(names),
                           [&](PaneId id) { return Text::verbatim(lesson.panes[id].name); });
    return Text::list(names);
}

/// Empty unless the lesson takes an input and has none.
Text hintAtInput(const CliArguments& arguments) {
    const Catalogue catalogue;
    const LessonType* type = catalogue.find(arguments.lesson);
    return type != nullptr && type->info.find(inputOption) != nullptr && !arguments.options.contains(inputOption)
               ? Text::tr("There are more if you give an input with --input.")
               : Text();
}

void requireStep(std::size_t step, std::size_t count) {
    if (step >= count) {
        throw TextError(Text::tr("There is no step %1: this chapter has the steps 0 to %2.", step, count - 1));
    }
}

std::vector<const Chapter*> chosenChapters(const Lesson& lesson, CliArguments arguments) {
    std::vector<const Chapter*> chapters;
    if (arguments.chapter == "all") {
        std::ranges::transform(lesson.chapters, std::back_inserter(chapters),
                               [](const Chapter& chapter) { return &chapter; });
        return chapters;
    }
    arguments.pane = arguments.pane.substr(0, arguments.pane.find(','));
    for (const std::string& name : listedIn(arguments.chapter)) {
        arguments.chapter = name;
        chapters.push_back(&chosenChapter(lesson, arguments));
    }
    return chapters.empty() ? std::vector{&chosenChapter(lesson, arguments)} : chapters;
}

} // namespace

const Chapter& chosenChapter(const Lesson& lesson, const CliArguments& arguments) {
    if (!arguments.chapter.empty()) {
        if (const Chapter* named = lesson.findChapter(arguments.chapter)) {
            return *named;
        }
        throw TextError(Text::sentences({Text::tr("There is no chapter “%1” here. The chapters are %2.",
                                                  arguments.chapter, namesOf(lesson.chapters)),
                                         hintAtInput(arguments)}));
    }
    const Chapter* parse = lesson.findChapter(parseChapter);
    if (parse != nullptr && (arguments.pane.empty() || lesson.findPane(*parse, arguments.pane))) {
        return *parse;
    }
    for (std::size_t i = lesson.chapters.size(); i-- > 0;) {
        if (arguments.pane.empty() || lesson.findPane(lesson.chapters[i], arguments.pane)) {
            return lesson.chapters[i];
        }
    }
    throw TextError(Text::sentences(
        {Text::tr("There is no pane “%1” here. The panes are %2.", arguments.pane, namesOf(lesson.panes)),
         hintAtInput(arguments)}));
}

Excerpt chosenExcerpt(const Lesson& lesson, const CliArguments& arguments) {
    const Chapter& chapter = chosenChapter(lesson, arguments);
    const std::vector<Moment> moments = momentsOf(lesson, chapter, arguments.grain);
    const std::size_t step = arguments.step.value_or(moments.size() - 1);
    requireStep(step, moments.size());
    const std::optional<PaneId> pane = lesson.findPane(chapter, arguments.pane);
    if (!pane && !arguments.pane.empty()) {
        throw TextError(
            Text::tr("There is no pane “%1” here. The panes are %2.", arguments.pane, paneNamesOf(lesson, chapter)));
    }
    return {lesson, moments[step], pane};
}

std::pair<std::size_t, std::size_t> chosenSteps(const CliArguments& arguments, std::size_t count) {
    if (arguments.steps == "all") {
        return {0, count - 1};
    }
    const std::string_view text = arguments.steps;
    const std::size_t dash = text.find('-');
    const auto first = parseCount(text.substr(0, dash));
    const auto last = dash == std::string_view::npos ? first : parseCount(text.substr(dash + 1));
    if (!first || !last || *first > *last) {
        throw TextError(Text::tr("--steps takes “all” or a range such as 2-7, not “%1”.", arguments.steps));
    }
    requireStep(*last, count);
    return {*first, *last};
}

std::string chosenFormat(const CliArguments& arguments) {
    const std::string name = nameOf(toPath(arguments.output).filename());
    const std::size_t dot = name.rfind('.');
    const std::string extension = dot == std::string::npos ? "" : toUtf8(lowered(toCodePoints(name.substr(dot + 1))));
    if (!arguments.format.empty() || extension.empty()) {
        const char* usual = arguments.wantsHandout ? "pdf" : "text";
        return arguments.format.empty() ? usual : arguments.format;
    }
    std::map<std::string, std::string> formats{{"json", "json"},  {"y", "yacc"},   {"yy", "yacc"},       {"gv", "dot"},
                                               {"pptx", "pptx"},  {"htm", "html"}, {"derivo", "derivo"}, {"jff", "jff"},
                                               {"xml", "moodle"}, {"py", "text"},  {"cpp", "text"}};
    for (const ExportFormat& format : exportFormats()) {
        formats[format.extension] = format.name;
    }
    formats["tex"] = arguments.steps.empty() ? "latex" : "beamer";
    if (!formats.contains(extension)) {
        throw TextError(Text::tr("There is no format for the extension “%1”. Name one with --format.", extension));
    }
    return formats[extension];
}

bool needsExporter(const CliArguments& arguments) {
    const std::string format = chosenFormat(arguments);
    return format != "text" && format != "json" && format != "yacc" && format != "derivo";
}

bool wantsSlides(const CliArguments& arguments) {
    const std::string format = chosenFormat(arguments);
    const bool isAlsoPicture = format == "pdf" || format == "html" || format == "svg" || format == "png";
    return format == "pptx" || format == "beamer" || (isAlsoPicture && !arguments.steps.empty());
}

SlideSelection chosenSlides(const Lesson& lesson, const CliArguments& arguments) {
    SlideSelection slides;
    const std::vector<const Chapter*> chapters = chosenChapters(lesson, arguments);
    for (const std::string& name : listedIn(arguments.pane)) {
        if (std::ranges::none_of(chapters,
                                 [&](const Chapter* chapter) { return lesson.findPane(*chapter, name).has_value(); })) {
            throw TextError(
                Text::tr("There is no pane “%1” here. The panes are %2.", name, paneNamesOf(lesson, *chapters.back())));
        }
        slides.panes.push_back(name);
    }
    for (const Chapter* chapter : chapters) {
        const std::size_t count = momentsOf(lesson, *chapter, arguments.grain).size();
        const std::size_t only = arguments.step.value_or(count - 1);
        requireStep(only, count);
        const auto [first, last] = arguments.steps.empty() ? std::pair(only, only) : chosenSteps(arguments, count);
        slides.stretches.push_back({chapter, first, last});
    }
    return slides;
}

} // namespace derivo::app
