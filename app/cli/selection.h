// Finds the chapter, pane and steps that the flags ask for. Each function throws TextError with the valid choices.
#pragma once
#include "app/common/command_line.h"
#include "widgets/plain/excerpt.h"

namespace derivo::app {

/// The one named, else the last that has the pane. The parse is last, if there is one.
const lessons::Chapter& chosenChapter(const lessons::Lesson& lesson, const CliArguments& arguments);
widgets::Excerpt chosenExcerpt(const lessons::Lesson& lesson, const CliArguments& arguments);
/// The first and last of --steps, among `count` moments.
std::pair<std::size_t, std::size_t> chosenSteps(const CliArguments& arguments, std::size_t count);
/// From --format, or the extension of -o.
std::string chosenFormat(const CliArguments& arguments);

/// Whether the format is one that only an Exporter writes.
bool needsExporter(const CliArguments& arguments);
/// Whether the flags ask for slides.
bool wantsSlides(const CliArguments& arguments);
struct Stretch {
    const lessons::Chapter* chapter;
    std::size_t first;
    std::size_t last;
};
struct SlideSelection {
    std::vector<Stretch> stretches;
    /// None stands for all.
    std::vector<std::string> panes;
};
SlideSelection chosenSlides(const lessons::Lesson& lesson, const CliArguments& arguments);

} // namespace derivo::app
