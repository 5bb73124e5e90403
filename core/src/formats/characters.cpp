#include "core/src/formats/characters.h"

#include <array>

namespace derivo {
namespace {

/// Unicode's mathematical alphabets repeat one order in each of their styles.
char32_t plainMathematical(char32_t c) {
    constexpr char32_t latin = U'𝐀';
    constexpr char32_t greek = U'𝚨';
    constexpr char32_t digits = U'𝟎';
    constexpr std::u32string_view greekOrder = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";
    constexpr char32_t letters = 26;
    if (c >= latin && c <= U'𝚣') {
        const char32_t index = (c - latin) % (2 * letters);
        return index < letters ? U'A' + index : U'a' + (index - letters);
    }
    if (c >= greek && c <= U'𝟉') {
        return greekOrder[(c - greek) % greekOrder.size()];
    }
    return c >= digits && c <= U'𝟿' ? U'0' + ((c - digits) % 10) : c;
}

} // namespace

char32_t plainCharacter(char32_t c) {
    constexpr std::u32string_view fancy = U"‐‑‒–—−∣│ℎ∗⋆\uF0AE\uF0E0\uF0DE\uF065\uF07C\uF0BD";
    constexpr std::u32string_view plain = U"------||h**→→⇒ε||";
    static_assert(fancy.size() == plain.size());
    if (c < U'‐') {
        return c;
    }
    if (c >= U'₀' && c <= U'₉') {
        return c - U'₀' + U'0';
    }
    if (c >= U'！' && c <= U'～') {
        return c - U'！' + U'!';
    }
    const std::size_t index = fancy.find(c);
    return index == std::u32string_view::npos ? plainMathematical(c) : plain[index];
}

bool isInvisible(char32_t c) {
    return c == 0xAD || (c >= 0x200B && c <= 0x200F) || (c >= 0x2060 && c <= 0x2064) || c == 0xFE0E || c == 0xFE0F ||
           c == 0xFEFF;
}

std::u32string_view lettersOf(char32_t ligature) {
    constexpr std::array<std::u32string_view, 5> letters{U"ff", U"fi", U"fl", U"ffi", U"ffl"};
    return ligature >= U'ﬀ' && ligature <= U'ﬄ' ? letters.at(ligature - U'ﬀ') : std::u32string_view();
}

} // namespace derivo
