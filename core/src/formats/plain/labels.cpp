#include "core/src/formats/plain/labels.h"

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/several_grammars.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

// In lexemes: room for a few words in brackets, and a bound on the work for each line.
constexpr std::size_t longestLabel = 25;

bool isLabel(LexemeView lexemes) {
    const bool isBracketed = lexemes.front().is(U"(") || lexemes.front().is(U"[");
    const Lexeme& last = lexemes.back();
    if (!last.is(U")") && !(isBracketed ? last.is(U"]") : last.is(U".") || last.is(U":"))) {
        return false;
    }
    const LexemeView numbers = lexemes.first(lexemes.size() - 1).subspan(isBracketed ? 1 : 0);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (i % 2 == 0 ? !isNumber(numbers[i]) : !numbers[i].is(U",") && !numbers[i].is(U"-")) {
            return false;
        }
    }
    return numbers.size() % 2 == 1;
}

std::size_t labelLengthAtStart(LexemeView line) {
    const std::size_t bullet = isBullet(line.front()) ? 1 : 0;
    const LexemeView rest = line.subspan(bullet);
    for (std::size_t length = 2; length < std::min(rest.size(), longestLabel); ++length) {
        if (isLabel(rest.first(length))) {
            return bullet + length;
        }
    }
    const bool isBareNumber =
        rest.size() > 1 && isNumber(rest[0]) && rest[1].gap > 0 && rest[1].kind != Lexeme::Kind::Sign;
    return bullet + (isBareNumber ? 1 : 0);
}

void dropFront(Lexemes& line, std::size_t length, Reading& reading) {
    reading.map.pieces.push_back({rangeOf(LexemeView(line).first(length)), SourceMap::Kind::Remark});
    line.erase(line.begin(), line.begin() + static_cast<std::ptrdiff_t>(length));
}

/// A label counts only before something that looks like a rule.
void stripNumber(Lexemes& line, Reading& reading) {
    const std::size_t length = labelLengthAtStart(line);
    const LexemeView rest = LexemeView(line).subspan(length);
    if (length > 0 && !rest.empty() &&
        (rest.front().is(U"|") || (!Arrow::isAny(rest.front()) && std::ranges::any_of(rest, Arrow::isAny)))) {
        dropFront(line, length, reading);
    }
}

/// `a)`, `(ii)` or `r1:`, before one name and a real arrow.
std::size_t wordLabelLength(LexemeView line) {
    // Room for a Roman numeral up to viii.
    constexpr std::size_t longestWord = 4;
    const std::size_t name = line.front().is(U"(") ? 1 : 0;
    if (line.size() < name + 4 || line[name].kind != Lexeme::Kind::Name || line[name].text.size() > longestWord ||
        line[name + 2].kind == Lexeme::Kind::Sign || !Arrow::isReal(line[name + 3])) {
        return 0;
    }
    const Lexeme& closer = line[name + 1];
    const bool isSetOff = closer.gap == 0 && line[name + 2].gap > 0;
    return closer.is(U")") || (name == 0 && isSetOff && (closer.is(U":") || closer.is(U"."))) ? name + 2 : 0;
}

/// In `type: type -> type` the colon is the arrow.
bool colonsAreArrows(const std::vector<Lexemes>& lines) {
    SymbolHints::Names before;
    SymbolHints::Names after;
    for (const Lexemes& line : lines) {
        const bool hasColon = line.size() > 2 && line[1].is(U":");
        if (hasColon && wordLabelLength(line) > 0) {
            before.insert(line.front().text);
        }
        for (const Lexeme& each : LexemeView(line).subspan(hasColon ? 2 : 0)) {
            after.insert(each.text);
        }
    }
    return std::ranges::any_of(
        before, [&](const std::u32string& name) { return after.contains(name) && !name.starts_with(U'G'); });
}

/// Where only some rules have such a label, or it is G1 and G2, each label opens a grammar.
void stripWordLabels(std::vector<Lexemes>& lines, Reading& reading) {
    const auto isLabelled = [](const Lexemes& line) { return wordLabelLength(line) > 0; };
    if (std::ranges::none_of(lines, isLabelled) || colonsAreArrows(lines)) {
        return;
    }
    const bool areAllLabelled = std::ranges::all_of(
        lines, [&](const Lexemes& line) { return isLabelled(line) || std::ranges::none_of(line, Arrow::isReal); });
    std::optional<std::u32string> firstHead;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        Lexemes& line = lines[i];
        const std::size_t length = wordLabelLength(line);
        if (length == 0) {
            continue;
        }
        if (firstHead && (line.front().text.starts_with(U'G') || (!areAllLabelled && line[length].text == firstHead))) {
            dropFrom(lines, i, reading);
            return;
        }
        if (!firstHead) {
            reading.report(Severity::Note, rangeOf(LexemeView(line).first(length)),
                           Text::tr("This is read as a label, and so are those like it."));
            firstHead = line[length].text;
        }
        dropFront(line, length, reading);
    }
}

/// `(1)` after a rule could be symbols, so it is a label only where every rule has one and they count upwards.
void stripEquationNumbers(std::vector<Lexemes>& lines, Reading& reading) {
    constexpr std::size_t length = 3;
    std::vector<Lexemes*> numbered;
    std::pair<std::size_t, std::u32string> previous;
    for (Lexemes& line : lines) {
        if (std::ranges::none_of(line, Arrow::isAny) && !line.front().is(U"|")) {
            continue;
        }
        const bool hasNumber = line.size() > length + 1 && labelLengthAtEnd(line) == length && line.back().is(U")") &&
                               !Arrow::isAny(line[line.size() - length - 1]) &&
                               !line[line.size() - length - 1].is(U"|");
        const std::u32string number = hasNumber ? line[line.size() - 2].text : U"";
        if (!hasNumber || std::exchange(previous, {number.size(), number}) >= std::pair(number.size(), number)) {
            return;
        }
        numbered.push_back(&line);
    }
    if (numbered.size() < 2) {
        return;
    }
    reading.report(Severity::Note, rangeOf(LexemeView(*numbered.front()).last(length)),
                   Text::tr("This is read as a label, and so are those like it."));
    for (Lexemes* line : numbered) {
        reading.map.pieces.push_back({rangeOf(LexemeView(*line).last(length)), SourceMap::Kind::Remark});
        line->resize(line->size() - length);
    }
}

} // namespace

bool isNumber(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::Name && std::ranges::all_of(lexeme.text, isDigit);
}

bool isBullet(const Lexeme& lexeme) {
    const char32_t c = lexeme.text.empty() ? 0 : lexeme.text.front();
    const bool isDingbat = (c >= 0x25A0 && c <= 0x27BF) || (c >= 0xF000 && c <= 0xF8FF);
    return lexeme.kind == Lexeme::Kind::Sign && lexeme.text.size() == 1 &&
           (isDingbat || std::u32string_view(U"•‣·∙-*>").find(c) != std::u32string_view::npos);
}

std::size_t labelLengthAtEnd(LexemeView lexemes) {
    for (std::size_t length = std::min(lexemes.size(), longestLabel); length >= 2; --length) {
        if (lexemes.last(length).front().gap > 0 && isLabel(lexemes.last(length))) {
            return length;
        }
    }
    return 0;
}

void stripLabels(std::vector<Lexemes>& lines, Reading& reading) {
    for (Lexemes& line : lines) {
        stripNumber(line, reading);
    }
    stripWordLabels(lines, reading);
    stripEquationNumbers(lines, reading);
}

} // namespace derivo
