// Finds the chapter, pane and steps that the flags ask for. Each function throws TextError with the valid choices.
#pragma once

#include "app/common/command_line.h"
#include "widgets/export/export.h"
#include "widgets/slides/deck.h"

namespace derivo {

/// The one named, else the last that has the pane. The parse is last, if there is one.
const Chapter& chosenChapter(const Lesson& lesson, const CliArguments& arguments);
Excerpt chosenExcerpt(const Lesson& lesson, const CliArguments& arguments);
/// The first and last of --steps, among `count` moments.
std::pair<std::size_t, std::size_t> chosenSteps(const CliArguments& arguments, std::size_t count);
/// From --format, or the extension of -o.
std::string chosenFormat(const CliArguments& arguments);

/// None unless the flags ask for slides.
std::optional<DeckFormat> chosenDeckFormat(const CliArguments& arguments);
Deck chosenDeck(const Lesson& lesson, const CliArguments& arguments, const Text& title, LayoutCache& layouts);
Theme chosenTheme(const CliArguments& arguments);

} // namespace derivo
