#include "core/src/formats/plain/token_lines.h"

#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

using View = std::u32string_view;

std::size_t afterSpacesIn(View text, std::size_t at) {
    return static_cast<std::size_t>(std::ranges::find_if_not(text.substr(at), isSpace) - text.begin());
}

/// Of the characters from `begin` to `end` after the keyword.
SourceRange partOfLine(const DirectiveLine& line, std::size_t begin, std::size_t end) {
    const auto [number, column] = line.range.end;
    return {{number, column + begin}, {number, column + end}};
}

[[noreturn]] void refuseWithoutSlashes(const DirectiveLine& line, std::size_t at) {
    const std::size_t end = at + trimmed(View(line.rest).substr(at)).size();
    throw InputError(at == end ? line.range : partOfLine(line, at, end),
                     Text::tr("The expression of a token rule stands between slashes, as in %1.",
                              std::string(line.keyword == U"%lex" ? "%lex num /[0-9]+/" : R"(%skip /\s+/)")));
}

/// Takes the flags i and s, and then at most a comment.
std::u32string flagsAfter(const DirectiveLine& line, std::size_t at, SourceMap& map) {
    const View rest = line.rest;
    const std::size_t end = std::min(rest.find_first_not_of(U"is", at), rest.size());
    const std::size_t next = afterSpacesIn(rest, end);
    const View tail = trimmed(rest.substr(next));
    if (!tail.empty() && (next == end || (!tail.starts_with(U"//") && !tail.starts_with(U'#')))) {
        throw InputError(
            partOfLine(line, next, next + tail.size()),
            Text::tr("The expression has ended before this. Write a slash within it as %1.", std::string(R"(\/)")));
    }
    map.pieces.push_back({partOfLine(line, at - 1, rest.size()), SourceMap::Kind::Remark});
    std::u32string flags;
    std::ranges::copy_if(View(U"is"), std::back_inserter(flags),
                         [&](char32_t flag) { return rest.substr(at, end - at).find(flag) != View::npos; });
    return flags;
}

std::string nameInTokenLine(const std::string& name, bool isQuoted) {
    const auto isPlain = [](char32_t c) { return c < 0x80 && (isLetter(c) || isDigit(c) || c == U'_'); };
    if (!isQuoted && std::ranges::all_of(toCodePoints(name), isPlain)) {
        return name;
    }
    std::string quoted(1, '"');
    for (const char c : name) {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
    }
    return quoted + '"';
}

} // namespace

bool startsWithTokenLine(View text) {
    const View line = trimmed(text.substr(0, text.find(U'\n')));
    return std::ranges::any_of(std::array<View, 2>{U"%lex", U"%skip"}, [&](View keyword) {
        return line.starts_with(keyword) && line.size() > keyword.size() &&
               (isSpace(line[keyword.size()]) || line[keyword.size()] == U'/');
    });
}

std::string withoutTokenLines(std::string_view text) {
    std::string rest;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        const bool isTokenLine = line.find('%') != std::string_view::npos && startsWithTokenLine(toCodePoints(line));
        rest.append(isTokenLine ? std::string_view() : line).append(text.substr(line.size(), 1));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return rest;
}

DirectiveLine namePartOf(const DirectiveLine& line) {
    const View rest = line.rest;
    std::size_t end = afterSpacesIn(rest, 0);
    if (end < rest.size() && (rest[end] == U'"' || rest[end] == U'\'')) {
        const char32_t quote = rest[end++];
        while (end < rest.size() && rest[end] != quote) {
            end += rest[end] == U'\\' ? 2 : 1;
        }
    }
    while (end < rest.size() && !isSpace(rest[end]) && rest[end] != U'/') {
        ++end;
    }
    return {line.keyword, line.range, std::u32string(rest.substr(0, end))};
}

TokenRule readTokenExpression(const DirectiveLine& line, std::size_t skipped, SourceMap& map) {
    const std::size_t open = afterSpacesIn(line.rest, skipped);
    if (open == line.rest.size() || line.rest[open] != U'/') {
        refuseWithoutSlashes(line, open);
    }
    const View inside = View(line.rest).substr(open + 1);
    const std::optional<std::size_t> length = findPatternEnd(inside);
    if (!length) {
        // A class that is never closed hides the slash, and is the better thing to tell.
        readPattern(inside, partOfLine(line, open + 1, open + 1).begin);
        throw InputError(partOfLine(line, open, open + 1), Text::tr("This %1 is never closed.", std::string("/")));
    }
    const SourceRange range = partOfLine(line, open + 1, open + 1 + *length);
    map.pieces.push_back({partOfLine(line, open, open + 1), SourceMap::Kind::Remark});
    map.pieces.push_back({range, SourceMap::Kind::Terminal});

    const std::u32string flags = flagsAfter(line, open + 2 + *length, map);
    const std::u32string opening = flags.empty() ? U"" : U"(?" + flags + U")";
    const std::u32string expression = opening + std::u32string(inside.substr(0, *length));
    TokenPattern pattern = readPattern(expression, {range.begin.line, range.begin.column - opening.size()});
    if (pattern.matchesEmptyWord()) {
        throw InputError(partOfLine(line, open, open + 2 + *length),
                         Text::tr("This expression matches the empty word, so the scanner would never move on. A token "
                                  "needs at least one character, as in a+ rather than a*."));
    }
    return {.kind = line.keyword == U"%lex" ? TokenRule::Kind::Named : TokenRule::Kind::Skipped,
            .expression = toUtf8(expression),
            .pattern = std::move(pattern)};
}

std::string writeTokenLines(const TokenRules& rules, bool quotesNames) {
    std::string text;
    for (const TokenRule& rule : rules) {
        if (rule.kind != TokenRule::Kind::Literal) {
            text += rule.kind == TokenRule::Kind::Named ? "%lex " + nameInTokenLine(rule.name, quotesNames) : "%skip";
            text.append(" /").append(rule.expression).append("/\n");
        }
    }
    return text;
}

} // namespace derivo
