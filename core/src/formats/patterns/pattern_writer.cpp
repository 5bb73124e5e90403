// Characters and their sets, to be read back or to be looked at.
#include "core/src/formats/patterns/named_sets.h"

#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <tuple>

namespace derivo {
namespace {

std::string visibleCharacter(char32_t c) {
    if (const std::size_t at = std::u32string_view(U"\n\t\r\f\v").find(c); at != std::u32string_view::npos) {
        return {'\\', std::string_view("ntrfv")[at]};
    }
    if (isVisibleCharacter(c)) {
        return toUtf8({&c, 1});
    }
    std::string digits;
    for (char32_t rest = c; rest != 0 || digits.empty(); rest /= 16) {
        digits.insert(digits.begin(), std::string_view("0123456789ABCDEF")[rest % 16]);
    }
    return "\\u{" + digits + '}';
}

enum class SetAudience : std::uint8_t { Reader, Eye };

std::string classMember(char32_t c, SetAudience audience) {
    const bool isPlainToTheEye = c == U' ' || c == U'/' || c == U'[';
    return audience == SetAudience::Eye && isPlainToTheEye ? visibleText({&c, 1}) : patternFor(c, true);
}

/// What stands between the brackets. Letters come before digits and signs, as people write them.
std::vector<std::string> classMembers(CharSet set, SetAudience audience) {
    std::vector<std::string> members;
    for (const char letter : {'w', 's'}) {
        const CharSet named = shorthandSet(static_cast<char32_t>(letter)).value_or(CharSet());
        // A reader may not know \w. But the rare characters of \s are all there only if its author wrote it.
        const bool isWanted = letter == 's' || audience == SetAudience::Reader;
        if (isWanted && named.without(set).empty() && set.without(named).ranges().size() < set.ranges().size()) {
            members.push_back({'\\', letter});
            set = set.without(named);
        }
    }
    std::vector<CharRange> ranges(set.ranges().begin(), set.ranges().end());
    std::ranges::stable_sort(ranges, {}, [](CharRange range) {
        return std::tuple(range.first >= 0x80, !isLetter(range.first), isCapital(range.first));
    });
    for (const auto [first, last] : ranges) {
        members.push_back(classMember(first, audience));
        if (first < last) {
            members.back() += (first + 1 < last ? "-" : "") + classMember(last, audience);
        }
    }
    return members;
}

std::string classText(const CharSet& set, SetAudience audience) {
    if (set.empty() || set == CharSet::all()) {
        return set.empty() ? "[^\\s\\S]" : "[\\s\\S]";
    }
    const bool isNegated = set.contains(greatestCodePoint);
    const std::vector<std::string> members = classMembers(isNegated ? set.complement() : set, audience);
    if (audience == SetAudience::Eye && !isNegated && members.size() == 1 && members.front() == "\\s") {
        return members.front();
    }
    constexpr std::size_t mostShown = 12;
    const bool isCut = audience == SetAudience::Eye && members.size() > mostShown;
    std::string text = isNegated ? "[^" : "[";
    for (const std::string& member : std::span(members).first(isCut ? mostShown / 2 : members.size())) {
        text += member;
    }
    return text + (isCut ? "…]" : "]");
}

} // namespace

std::string patternFor(char32_t c, bool inClass) {
    const std::u32string_view special = inClass ? U"\\[]^-/" : U"\\[](){}|*+?.^$/";
    if (c == U' ') {
        return " ";
    }
    return (special.find(c) == std::u32string_view::npos ? "" : "\\") + visibleCharacter(c);
}

std::string patternFor(const CharSet& set) {
    return set.size() == 1 ? patternFor(set.sample()) : classText(set, SetAudience::Reader);
}

std::string visibleText(std::u32string_view text) {
    std::string shown;
    for (const char32_t c : text) {
        shown += c == U' ' ? "␣" : visibleCharacter(c);
    }
    return shown;
}

std::string quotedIfFaint(std::u32string_view text) {
    const auto isFaint = [](char32_t c) {
        return std::u32string_view(U" .,:;'`_").find(c) != std::u32string_view::npos;
    };
    if (text.empty() || !(isFaint(text.front()) || isFaint(text.back())) ||
        (text.size() > 1 && text.front() == U'\'')) {
        return visibleText(text);
    }
    const char quote = text.find(U'\'') == std::u32string_view::npos ? '\'' : '"';
    return quote + visibleText(text) + quote;
}

std::string labelOf(const CharSet& set) {
    if (set.size() != 1) {
        return classText(set, SetAudience::Eye);
    }
    const char32_t c = set.sample();
    // On an edge, the bare letter would be an ε-move.
    if (c == U'ε') {
        return "[ε]";
    }
    // A bare sign could be a part of the notation or of the drawing.
    const bool isSign = c >= U' ' && c <= U'~' && !isLetter(c) && (c < U'0' || c > U'9');
    const std::string quote = c == U'\'' ? "\"" : "'";
    return isSign ? quote + visibleText({&c, 1}) + quote : visibleText({&c, 1});
}

} // namespace derivo
