#include "core/src/formats/patterns/named_sets.h"

#include <derivo/internal/text/unicode.h>

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

/// Each two characters are the ends of a range.
CharSet setOfPairs(std::u32string_view ends) {
    std::vector<CharRange> ranges;
    for (std::size_t at = 0; at < ends.size(); at += 2) {
        ranges.push_back({.first = ends[at], .last = ends[at + 1]});
    }
    return CharSet(std::move(ranges));
}

/// In the order of utf8proc's numbers.
constexpr std::array<std::u32string_view, 30> unicodeCategories{
    U"Cn", U"Lu", U"Ll", U"Lt", U"Lm", U"Lo", U"Mn", U"Mc", U"Me", U"Nd", U"Nl", U"No", U"Pc", U"Pd", U"Ps",
    U"Pe", U"Pi", U"Pf", U"Po", U"Sm", U"Sc", U"Sk", U"So", U"Zs", U"Zl", U"Zp", U"Cc", U"Cf", U"Cs", U"Co"};

std::size_t categoryNumberOf(char32_t c) {
    return utf8proc_category(static_cast<utf8proc_int32_t>(c));
}

} // namespace

std::optional<CharSet> shorthandSet(char32_t letter) {
    constexpr std::u32string_view letters = U"dswhDSWH";
    constexpr std::array<std::u32string_view, 4> names{U"digit", U"space", U"word", U"blank"};
    const std::size_t at = letters.find(letter);
    if (at == std::u32string_view::npos) {
        return {};
    }
    const CharSet set = posixSet(names[at % names.size()]).value_or(CharSet());
    return at < names.size() ? set : set.complement();
}

std::optional<CharSet> posixSet(std::u32string_view name) {
    using Entry = std::pair<std::u32string_view, std::u32string_view>;
    constexpr std::array<Entry, 14> sets{{{U"alnum", U"09AZaz"},
                                          {U"alpha", U"AZaz"},
                                          {U"ascii", {U"\0\x7F", 2}},
                                          {U"blank", U"\t\t  "},
                                          {U"cntrl", {U"\0\x1F\x7F\x7F", 4}},
                                          {U"digit", U"09"},
                                          {U"graph", U"!~"},
                                          {U"lower", U"az"},
                                          {U"print", U" ~"},
                                          {U"punct", U"!/:@[`{~"},
                                          {U"space", U"\t\r  "},
                                          {U"upper", U"AZ"},
                                          {U"word", U"09AZ__az"},
                                          {U"xdigit", U"09AFaf"}}};
    const auto* const found = std::ranges::find(sets, name, &Entry::first);
    return found == sets.end() ? std::nullopt : std::optional(setOfPairs(found->second));
}

std::optional<CharSet> categorySet(std::u32string_view name) {
    std::array<bool, unicodeCategories.size()> isMeant{};
    std::ranges::transform(unicodeCategories, isMeant.begin(),
                           [&](std::u32string_view each) { return each.starts_with(name); });
    if (name.empty() || std::ranges::count(isMeant, true) == 0) {
        return {};
    }
    std::vector<CharRange> ranges;
    for (char32_t c = 0; c <= greatestCodePoint; ++c) {
        if (!isMeant[categoryNumberOf(c)]) {
            continue;
        }
        if (!ranges.empty() && ranges.back().last + 1 == c) {
            ranges.back().last = c;
        } else {
            ranges.push_back({.first = c, .last = c});
        }
    }
    return CharSet(std::move(ranges));
}

CharSet inBothCases(const CharSet& set) {
    constexpr char32_t lastWithCase = 0x1E943;
    std::vector<CharRange> ranges(set.ranges().begin(), set.ranges().end());
    for (const CharRange range : set.ranges()) {
        for (char32_t c = range.first; c <= std::min(range.last, lastWithCase); ++c) {
            const auto code = static_cast<utf8proc_int32_t>(c);
            for (const utf8proc_int32_t other : {utf8proc_toupper(code), utf8proc_tolower(code)}) {
                // ASCII keeps to itself, or the Kelvin sign would bring in k.
                if (other != code && (other < 0x80) == (code < 0x80)) {
                    ranges.push_back({.first = static_cast<char32_t>(other), .last = static_cast<char32_t>(other)});
                }
            }
        }
    }
    const CharSet both(std::move(ranges));
    // Σ has two small letters.
    return both.contains(U'Σ') ? both.with(CharSet::between(U'ς', U'σ')) : both;
}

bool isVisibleCharacter(char32_t c) {
    const char32_t major = c > greatestCodePoint ? U'C' : unicodeCategories[categoryNumberOf(c)].front();
    return major != U'C' && major != U'Z';
}

} // namespace derivo
