#include "app/cli/selection.h"

#include <QFileInfo>

namespace derivo {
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

void requireStep(std::size_t step, std::size_t count) {
    if (step >= count) {
        throw TextError(Text::tr("There is no step %1: this chapter has the steps 0 to %2.", step, count - 1));
    }
}

} // namespace

const Chapter& chosenChapter(const Lesson& lesson, const CliArguments& arguments) {
    if (!arguments.chapter.empty()) {
        if (const Chapter* named = lesson.findChapter(arguments.chapter)) {
            return *named;
        }
        throw TextError(Text::tr("There is no chapter “%1” here. The chapters are %2.", arguments.chapter,
                                 namesOf(lesson.chapters)));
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
    throw TextError(Text::tr("There is no pane “%1” here. The panes are %2.", arguments.pane, namesOf(lesson.panes)));
}

Excerpt chosenExcerpt(const Lesson& lesson, const CliArguments& arguments) {
    const Chapter& chapter = chosenChapter(lesson, arguments);
    const std::vector<Moment> moments = momentsOf(lesson, chapter, arguments.grain);
    const std::size_t step = arguments.step.value_or(moments.size() - 1);
    requireStep(step, moments.size());
    const std::optional<PaneId> pane = lesson.findPane(chapter, arguments.pane);
    if (!pane && !arguments.pane.empty()) {
        std::vector<Text> names;
        std::ranges::transform(chapter.panes(), std::back_inserter(names),
                               [&](PaneId id) { return Text::verbatim(lesson.panes[id].name); });
        throw TextError(Text::tr("There is no pane “%1” here. The panes are %2.", arguments.pane, Text::list(names)));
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
    const std::string extension = QFileInfo(QString::fromStdString(arguments.output)).suffix().toLower().toStdString();
    if (!arguments.format.empty() || extension.empty()) {
        return arguments.format.empty() ? "text" : arguments.format;
    }
    std::map<std::string, std::string> formats{{"json", "json"},     {"y", "yacc"},  {"yy", "yacc"}, {"gv", "dot"},
                                               {"derivo", "derivo"}, {"jff", "jff"}, {"py", "text"}, {"cpp", "text"}};
    for (const ExportFormat& format : exportFormats()) {
        formats[format.extension] = format.name;
    }
    if (!formats.contains(extension)) {
        throw TextError(Text::tr("There is no format for the extension “%1”. Name one with --format.", extension));
    }
    return formats[extension];
}

} // namespace derivo
