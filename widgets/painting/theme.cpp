#include "widgets/painting/theme.h"

#include <algorithm>
#include <array>

namespace derivo::widgets {
namespace {

/// Clear of amber and red, which have meanings of their own.
int hueOf(std::size_t family) {
    constexpr std::array hues{215, 150, 285, 185, 325, 95, 250};
    return hues.at(family % hues.size());
}

} // namespace

Theme Theme::light() {
    return {.window = 0xf1f3f7,
            .paper = 0xffffff,
            .shade = 0xf4f6f9,
            .rule = 0xd9dee7,
            .line = 0x687385,
            .text = 0x1c2330,
            .faded = 0x667080,
            .nonterminal = 0x1a56c4,
            .terminal = 0x087245,
            .changedFill = 0xffeaae,
            .changedLine = 0xd48a00,
            .freshFill = 0xffcb47,
            .readFill = 0xe3ecfc,
            .readLine = 0x1a56c4,
            .badFill = 0xfde2df,
            .bad = 0xbf2419,
            .goodFill = 0xd9f2e3,
            .accent = 0x1f5fc4};
}

Theme Theme::dark() {
    return {.window = 0x15181e,
            .paper = 0x1f242d,
            .shade = 0x282e39,
            .rule = 0x394150,
            .line = 0x96a1b3,
            .text = 0xe8ecf3,
            .faded = 0x9ca7b8,
            .nonterminal = 0x8db8ff,
            .terminal = 0x6fdca4,
            .changedFill = 0x54410f,
            .changedLine = 0xf2b233,
            .freshFill = 0x83610a,
            .readFill = 0x233654,
            .readLine = 0x8db8ff,
            .badFill = 0x552523,
            .bad = 0xff958a,
            .goodFill = 0x1d4531,
            .accent = 0x3572d8};
}

Theme Theme::highContrast() {
    return {.window = Qt::black,
            .paper = Qt::black,
            .shade = 0x1c1c1c,
            .rule = 0x8c8c8c,
            .line = 0xffffff,
            .text = 0xffffff,
            .faded = 0xdedede,
            .nonterminal = 0x8fdcff,
            .terminal = 0x7dff9a,
            .changedFill = 0x463400,
            .changedLine = 0xffd400,
            .freshFill = 0x634a00,
            .readFill = 0x002a55,
            .readLine = 0x8fdcff,
            .badFill = 0x570000,
            .bad = 0xffa39a,
            .goodFill = 0x003d17,
            .accent = 0x1a5fd0};
}

Theme Theme::monochrome() {
    return {.window = 0xffffff,
            .paper = 0xffffff,
            .shade = 0xf4f4f4,
            .rule = 0xa0a0a0,
            .line = Qt::black,
            .text = Qt::black,
            .faded = 0x404040,
            .nonterminal = Qt::black,
            .terminal = Qt::black,
            .changedFill = 0xdcdcdc,
            .changedLine = Qt::black,
            .freshFill = 0xbebebe,
            .readFill = 0xffffff,
            .readLine = Qt::black,
            .badFill = 0xe8e8e8,
            .bad = Qt::black,
            .goodFill = 0xffffff,
            .accent = Qt::black,
            .isMonochrome = true};
}

Theme Theme::named(std::string_view name) {
    const std::vector<NamedTheme> themes = allThemes();
    const auto found = std::ranges::find(themes, name, &NamedTheme::name);
    return found == themes.end() ? light() : found->theme;
}

QColor Theme::colourOf(Role role) const {
    if (role == Role::Terminal) {
        return terminal;
    }
    return role == Role::Nonterminal ? nonterminal : text;
}

QColor Theme::familyFill(std::size_t family) const {
    return isMonochrome ? shade : QColor::fromHsl(hueOf(family), isDark() ? 110 : 190, isDark() ? 70 : 215);
}

QColor Theme::familyLine(std::size_t family) const {
    return isMonochrome ? line : QColor::fromHsl(hueOf(family), 170, isDark() ? 175 : 95);
}

std::vector<NamedTheme> screenThemes() {
    return {{"light", Text::tr("Light"), Theme::light()},
            {"dark", Text::tr("Dark"), Theme::dark()},
            {"contrast", Text::tr("High contrast"), Theme::highContrast()}};
}

std::vector<NamedTheme> allThemes() {
    std::vector<NamedTheme> themes = screenThemes();
    themes.push_back({"mono", Text::tr("Black and white"), Theme::monochrome()});
    return themes;
}

} // namespace derivo::widgets
