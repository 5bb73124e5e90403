#include "widgets/painting/theme.h"

#include <array>

namespace derivo {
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

QColor Theme::colourOf(Role role) const {
    if (role == Role::Terminal) {
        return terminal;
    }
    return role == Role::Nonterminal ? nonterminal : text;
}

QColor Theme::familyFill(std::size_t family) const {
    return QColor::fromHsl(hueOf(family), isDark() ? 110 : 190, isDark() ? 70 : 215);
}

QColor Theme::familyLine(std::size_t family) const {
    return QColor::fromHsl(hueOf(family), 170, isDark() ? 175 : 95);
}

} // namespace derivo
