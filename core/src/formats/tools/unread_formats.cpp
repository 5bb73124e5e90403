#include "core/src/formats/tools/unread_formats.h"

#include "core/src/formats/tools/text_marks.h"

#include <algorithm>
#include <string>

namespace derivo {
namespace {

bool hasLineThat(std::string_view text, const auto& test) {
    return std::ranges::any_of(trimmedLines(text), test);
}

bool isAnyByteOf(std::string_view bytes, std::string_view text, std::size_t at) {
    return at < text.size() && bytes.find(text[at]) != std::string_view::npos;
}

constexpr std::string_view asciiDigits = "0123456789";
constexpr std::string_view asciiCapitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view asciiSmallLetters = "abcdefghijklmnopqrstuvwxyz";

/// Without what stands in double quotes, and without the comment.
std::string bareAbnfOf(std::string_view line) {
    std::string bare;
    bool isQuoted = false;
    for (const char c : line) {
        if (c == ';' && !isQuoted) {
            break;
        }
        isQuoted = isQuoted != (c == '"');
        bare.append(isQuoted ? 0 : 1, c);
    }
    return bare;
}

/// %x41, 1*DIGIT, or *( and *item where terminals are quoted.
bool hasMarkOfAbnf(std::string_view bare, bool hasQuotes) {
    for (std::size_t at = 1; at + 2 < bare.size(); ++at) {
        const bool isCode = bare[at] == '%' && isAnyByteOf("xdb", bare, at + 1) &&
                            isAnyByteOf(asciiDigits, bare, at + 2) &&
                            isAnyByteOf("0123456789ABCDEFabcdef", bare, at + 3);
        const auto isLetterAt = [&](std::size_t place) {
            return isAnyByteOf(asciiCapitals, bare, place) || isAnyByteOf(asciiSmallLetters, bare, place);
        };
        const bool beforeName = isLetterAt(at + 1) && isLetterAt(at + 2);
        const bool isCounted = at > 1 && isAnyByteOf(asciiDigits, bare, at - 1) && isAnyByteOf(" ([", bare, at - 2);
        const bool repeats = bare[at] == '*' && (beforeName || (hasQuotes && isAnyByteOf("(\"", bare, at + 1))) &&
                             (isCounted || (hasQuotes && isAnyByteOf(" ([", bare, at - 1)));
        if (isCode || repeats) {
            return true;
        }
    }
    return false;
}

/// A quoted key, a colon and the start of a value.
bool startsJsonMember(std::string_view text) {
    const std::size_t close = text.find('"', 1);
    if (!text.starts_with('"') || close == std::string_view::npos) {
        return false;
    }
    text = afterBlanks(text.substr(close + 1));
    return takeMark(text, ":") && (isAnyByteOf("\"[{0123456789", text, 0) || text.starts_with("true") ||
                                   text.starts_with("false") || text.starts_with("null"));
}

} // namespace

bool isLark(std::string_view text) {
    const auto isRule = [](std::string_view line) {
        return !takeWord(line, ".").empty() && line.starts_with(':') && !line.starts_with("::") &&
               !line.starts_with(":=");
    };
    const bool hasStart =
        hasLineThat(text, [](std::string_view line) { return takeWord(line) == "start" && line.starts_with(':'); });
    bool hasRule = false;
    bool hasMark = false;
    for (const std::string_view line : hasPart(text, ":") ? trimmedLines(text) : std::vector<std::string_view>()) {
        const bool isInlined =
            line.starts_with('?') && isAnyByteOf(asciiSmallLetters, line, 1) && isRule(line.substr(1));
        std::string_view alias = line.substr(std::min(line.rfind(" -> "), line.size()));
        const bool hasAlias = takeMark(alias, " ->") && !takeWord(alias).empty() && alias.empty() &&
                              hasPart(line, "\"") && (isRule(line) || line.starts_with('|'));
        const bool isPattern = isAnyByteOf(asciiCapitals, line, 0) && isRule(line) && hasPart(line, ": /") &&
                               line.ends_with('/') && line.find_first_of("[\\") != std::string_view::npos;
        hasRule = hasRule || isInlined || isRule(line);
        hasMark = hasMark || isInlined || line.starts_with("%import ") || line.starts_with("%ignore ") ||
                  (hasStart && (hasAlias || isPattern));
    }
    return hasRule && hasMark;
}

bool isAbnf(std::string_view text) {
    const bool hasQuotes = hasPart(text, "\"");
    bool hasRule = false;
    bool hasMark = false;
    for (const std::string_view line : hasPart(text, "=") ? trimmedLines(text) : std::vector<std::string_view>()) {
        const std::string bare = bareAbnfOf(line);
        std::string_view rest = bare;
        const bool isRule = takeWord(rest, "-").size() > 1 && rest.starts_with('=') && !rest.starts_with("=>");
        if (hasPart(bare, "|") || hasPart(bare, "{") || hasPart(bare, "::=") ||
            (!hasRule && !isRule && !bare.empty() && !bare.starts_with('#'))) {
            return false;
        }
        hasMark = hasMark || (hasRule && isRule && rest.starts_with("=/ ")) || hasMarkOfAbnf(bare, hasQuotes);
        hasRule = hasRule || isRule;
    }
    return hasRule && hasMark;
}

bool isPly(std::string_view text) {
    return (hasPart(text, "def ") || hasPart(text, "import ")) && hasLineThat(text, [](std::string_view line) {
               return (line.starts_with("def p_") && hasPart(line, "):")) || line.starts_with("import ply.") ||
                      line.starts_with("from ply import ") || line.starts_with("from sly import ");
           });
}

bool isBnfc(std::string_view text) {
    return hasPart(text, "::=") && hasPart(text, ";") && hasLineThat(text, [](std::string_view line) {
               // Rule1. and II. are labels of Derivo's notation.
               const std::string_view label = takeWord(line);
               return isAnyByteOf(asciiCapitals, label, 0) && !isAnyByteOf(asciiDigits, label, label.size() - 1) &&
                      label.find_first_of(asciiSmallLetters) != std::string_view::npos && takeMark(line, ".") &&
                      isAnyByteOf(asciiCapitals, takeWord(line), 0) && line.starts_with("::=");
           });
}

bool isJson(std::string_view text) {
    text = afterBlanks(text);
    std::size_t lists = 0;
    while (takeMark(text, "[")) {
        ++lists;
    }
    if (takeMark(text, "{")) {
        return startsJsonMember(text);
    }
    return lists > 1 && text.starts_with('"') && hasPart(text, "\",") && hasPart(text, "],");
}

bool isTikzAutomaton(std::string_view text) {
    if (!hasPart(text, "\\node") || !hasPart(text, "state")) {
        return false;
    }
    // A handout may draw an automaton beside its grammar.
    bool isInPicture = !hasPart(text, "\\begin{tikzpicture}");
    bool hasState = false;
    for (const std::string_view line : trimmedLines(text)) {
        isInPicture = isInPicture || hasPart(line, "\\begin{tikzpicture}");
        hasState = hasState || (hasPart(line, "\\node") && (hasPart(line, "state") || hasPart(line, "initial")));
        if (!isInPicture && (hasPart(line, "\\to ") || hasPart(line, "\\rightarrow")) && hasPart(line, "\\mid")) {
            return false;
        }
        isInPicture = isInPicture && !hasPart(line, "\\end{tikzpicture}");
    }
    return hasState;
}

} // namespace derivo
