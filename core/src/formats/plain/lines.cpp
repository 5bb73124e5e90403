#include "core/src/formats/plain/lines.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;
using View = std::u32string_view;

/// The least likely to be anything else comes first, and wins a tie.
constexpr std::array<View, 7> arrows{U"→", U"::=", U"=>", U":=", U"::", U":", U"="};

/// Within a line, # is more often a terminal, so it opens a comment only after the end of a rule or before a word.
bool opensComment(LexemeView line, std::size_t at) {
    if (!line[at].is(U"#")) {
        return false;
    }
    if (at == 0) {
        return true;
    }
    if (at + 1 == line.size() || line[at].gap == 0 || line[at - 1].is(U"|") || Arrow::isAny(line[at - 1])) {
        return false;
    }
    const Lexeme& next = line[at + 1];
    // Looking further for each lexeme would cost quadratic time on a long line.
    constexpr std::size_t farthest = 100;
    const bool isProse = !hasBar(line.subspan(at, std::min(line.size() - at, farthest)));
    const bool isSetOff = line[at].gap > 1 || line[at - 1].is(U".") || line[at - 1].is(U";");
    // One or two small letters are more likely terminals than the first word of a remark.
    const bool isSentence = next.gap > 0 && next.text.size() > 2 && std::ranges::none_of(next.text, isCapital) &&
                            at + 2 < line.size() && line[at + 2].kind == Kind::Name && line[at + 2].text.size() > 1;
    return isProse && next.kind == Kind::Name && (isSetOff || isSentence);
}

void stripComment(Lexemes& line, Reading& reading) {
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (opensComment(line, at)) {
            reading.map.pieces.push_back({rangeOf(LexemeView(line).subspan(at)), SourceMap::Kind::Remark});
            if (at > 0 && !line[at - 1].is(U".") && !line[at - 1].is(U";")) {
                reading.report(Severity::Note, line[at].range,
                               Text::tr("This # starts a comment. For a terminal, write \"#\"."),
                               Fix::replacing(line[at].range, "\"#\""));
            }
            line.resize(at);
        }
    }
}

} // namespace

std::optional<std::size_t> Arrow::kindOf(const Lexeme& lexeme) {
    if (lexeme.kind != Kind::Sign) {
        return std::nullopt;
    }
    View sign = lexeme.text;
    if (sign == U"->" || sign == U"-->" || sign == U"-→" ||
        (sign.size() == 1 && View(U"⟶➔➝➞⇾↦®").find(sign) != View::npos)) {
        sign = U"→";
    } else if (sign == U"⇒" || sign == U"⟹" || sign == U"=⇒" || sign == U"==>") {
        sign = U"=>";
    }
    const auto* const found = std::ranges::find(arrows, sign);
    return found == arrows.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - arrows.begin()));
}

Arrow Arrow::of(const std::vector<Lexemes>& lines) {
    std::array<std::size_t, arrows.size()> votes{};
    for (const Lexemes& line : lines) {
        const auto isTelling = [](const Lexeme& each) { return isAny(each) || each.is(U"|"); };
        auto first = std::ranges::find_if(line, isTelling);
        // In `P = {S → a}` and `T = {a, b}`, the sign names a set.
        if (line.end() - first > 1 && first->is(U"=") && (first + 1)->is(U"{")) {
            votes.at(kindOf(*first).value_or(0)) |= 1U;
            first = std::find_if(first + 1, line.end(), isTelling);
        }
        const auto kind = first == line.end() ? std::nullopt : kindOf(*first);
        // A line that ends at its colon is more likely a heading.
        if (kind && (first + 1 != line.end() || !first->is(U":"))) {
            votes.at(*kind) += 2;
        } else if (kind) {
            votes.at(*kind) |= 1U;
        }
    }
    return Arrow(static_cast<std::size_t>(std::ranges::max_element(votes) - votes.begin()));
}

bool Arrow::isAlsoAnOperator() const {
    return m_kind > 1;
}

bool Arrow::isDouble() const {
    return arrows.at(m_kind) == U"=>";
}

std::string Arrow::spelling() const {
    return toUtf8(arrows.at(m_kind));
}

bool Arrow::partsRule(LexemeView line) const {
    const auto first =
        std::ranges::find_if(line, [this](const Lexeme& each) { return matches(each) || each.is(U"|"); });
    return first != line.end() && matches(*first);
}

void stripComments(std::vector<Lexemes>& lines, Reading& reading) {
    for (Lexemes& line : lines) {
        stripComment(line, reading);
    }
    std::erase_if(lines, [](const Lexemes& line) { return line.empty(); });
}

void readSlashesAsBars(std::vector<Lexemes>& lines, Reading& reading) {
    const Arrow arrow = Arrow::of(lines);
    std::set<std::u32string> heads;
    std::vector<Lexeme*> slashes;
    for (Lexemes& line : lines) {
        const bool isRule = arrow.partsRule(line);
        for (std::size_t i = 0; isRule && i + 1 < line.size(); ++i) {
            if (arrow.matches(line[i + 1]) && !heads.insert(line[i].text).second) {
                return;
            }
            slashes.insert(slashes.end(), line[i].is(U"/") ? 1 : 0, &line[i]);
        }
        if (hasBar(line)) {
            return;
        }
    }
    if (!slashes.empty()) {
        reading.report(Severity::Note, slashes.front()->range, Text::tr("/ is read as a bar between alternatives."),
                       Fix::adding(Text::tr("Read it as a terminal"), "%token /"));
    }
    for (Lexeme* slash : slashes) {
        slash->text = U"|";
    }
}

bool isLoneHead(const std::vector<Lexemes>& lines, std::size_t line, const Arrow& arrow) {
    return line + 1 < lines.size() && lines[line].size() == 1 && lines[line].front().kind != Kind::Sign &&
           arrow.matches(lines[line + 1].front());
}

Fix indenting(LexemeView line) {
    const Position start = line.front().range.begin;
    return {Text::tr("Indent it, to continue the rule"), {{start, start}, "    "}};
}

bool hasBar(LexemeView lexemes) {
    return std::ranges::any_of(lexemes, [](const Lexeme& each) { return each.is(U"|"); });
}

SourceRange rangeOf(LexemeView lexemes) {
    return {lexemes.front().range.begin, lexemes.back().range.end};
}

} // namespace derivo
