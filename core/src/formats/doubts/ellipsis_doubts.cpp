// Dots that stand for alternatives which their author has left out, and are read as terminals.
#include "core/src/formats/doubts/suspects.h"
#include "core/src/formats/rule_style.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::doubts {
namespace {

/// A place in a sequence such as a b c, 1 2 3 or x1 x2 x3.
struct SeriesMember {
    enum class Sort : std::uint8_t { Number, SmallLetter, CapitalLetter };

    Sort sort = Sort::Number;
    std::u32string stem{};
    int value = 0;

    [[nodiscard]] bool precedes(const SeriesMember& other) const {
        return sort == other.sort && stem == other.stem && value < other.value;
    }
    [[nodiscard]] std::string nameAt(int place) const {
        return sort == Sort::Number ? toUtf8(stem) + std::to_string(place) : std::string(1, static_cast<char>(place));
    }
};

std::optional<SeriesMember> seriesMemberOf(LexemeView lexemes) {
    if (lexemes.size() != 1 || lexemes.front().text.empty()) {
        return std::nullopt;
    }
    const std::u32string& text = lexemes.front().text;
    if (const char32_t c = text.front(); text.size() == 1 && c <= U'z' && isLetter(c)) {
        return SeriesMember{.sort = isCapital(c) ? SeriesMember::Sort::CapitalLetter : SeriesMember::Sort::SmallLetter,
                            .value = static_cast<int>(c)};
    }
    const std::size_t stem = text.find_last_not_of(U"0123456789") + 1;
    const std::size_t digits = text.size() - stem;
    if (digits == 0 || digits > 2 || (digits > 1 && text[stem] == U'0')) {
        return std::nullopt;
    }
    return SeriesMember{.stem = text.substr(0, stem), .value = std::stoi(toUtf8(text.substr(stem)))};
}

/// The first row of two dots or more.
LexemeView ellipsisIn(LexemeView lexemes, const Suspects& suspects) {
    const auto isDots = [&](const Lexeme& each) {
        return !suspects.isSettled(each) && each.text.find_first_not_of(U".…⋯·") == std::u32string::npos;
    };
    const auto first = std::ranges::find_if(lexemes, isDots);
    const LexemeView dots(first, std::find_if_not(first, lexemes.end(), isDots));
    const std::u32string text = gluedText(dots);
    const bool isDeclared = suspects.hints().tokens.contains(text) || suspects.hints().ranked.contains(text);
    return text == U"." || text == U"·" || isDeclared ? LexemeView() : dots;
}

/// The alternatives after `from` and before `to`, each followed by a bar. None if the series is not plain.
std::optional<std::string> seriesBetween(LexemeView earlier, LexemeView from, LexemeView to, const Suspects& suspects) {
    const std::optional<SeriesMember> first = seriesMemberOf(from);
    const std::optional<SeriesMember> last = seriesMemberOf(to);
    if (!first || !last || !first->precedes(*last)) {
        return std::nullopt;
    }
    // As in 0 | 2 | … | 8.
    const std::optional<SeriesMember> before = seriesMemberOf(earlier);
    const int step = before && before->precedes(*first) ? first->value - before->value : 1;
    if ((last->value - first->value) % step != 0) {
        return std::nullopt;
    }
    const Lexeme& model = from.front();
    std::string text;
    for (int value = first->value + step; value < last->value; value += step) {
        const std::string name = first->nameAt(value);
        const bool isTaken = !suspects.isNonterminal(model) && suspects.kinds().hasRule(toCodePoints(name));
        if (model.kind == Lexeme::Kind::Angled) {
            text.append("<").append(name).append(">");
        } else {
            text += model.kind == Lexeme::Kind::Quoted || isTaken ? inQuotes(name) : name;
        }
        text += " | ";
    }
    return text;
}

/// What the dots of one alternative stand for, if its neighbours tell.
std::optional<TextEdit> seriesWrittenOut(const RawRule& rule, std::size_t index, LexemeView dots,
                                         const Suspects& suspects) {
    // An index before the first wraps round, and is beyond the last.
    const auto side = [&](std::size_t at) {
        return at < rule.alternatives.size() ? LexemeView(rule.alternatives[at].lexemes) : LexemeView();
    };
    const LexemeView left(side(index).begin(), dots.begin());
    const LexemeView right(dots.end(), side(index).end());
    const LexemeView from = left.empty() ? side(index - 1) : left;
    const LexemeView to = right.empty() ? side(index + 1) : right;
    const std::optional<std::string> series = seriesBetween(side(index - (left.empty() ? 2 : 1)), from, to, suspects);
    // EBNF has such ranges, and in a .. b or M .. N the dots are an operator.
    const bool isInfix = !left.empty() && !right.empty();
    if (!series || (isInfix && (suspects.isEbnf() || series->empty() || suspects.isNonterminal(left.front())))) {
        return std::nullopt;
    }
    return TextEdit{{from.back().range.end, to.front().range.begin}, " | " + *series};
}

} // namespace

void doubtEllipses(Suspects& suspects) {
    std::vector<SourceRange> explained;
    std::vector<TextEdit> edits;
    std::optional<SourceRange> firstSeries;
    for (const RawRule& rule : suspects.written().rules) {
        for (std::size_t i = 0; i < rule.alternatives.size(); ++i) {
            const LexemeView dots = ellipsisIn(rule.alternatives[i].lexemes, suspects);
            if (dots.empty()) {
                continue;
            }
            const SourceRange range = rangeOf(dots);
            if (std::optional<TextEdit> edit = seriesWrittenOut(rule, i, dots, suspects)) {
                firstSeries = firstSeries.value_or(range);
                edits.push_back(std::move(*edit));
                explained.push_back(range);
            } else if (i > 0 && dots.size() == rule.alternatives[i].lexemes.size() && gluedText(dots) != U"..") {
                const Lexemes& before = rule.alternatives[i - 1].lexemes;
                suspects.report(range, Text::tr("These dots are read as a terminal, not as further alternatives."),
                                before.empty() ? Fix::replacing(range, inQuotes(toUtf8(gluedText(dots))))
                                               : Fix{Text::tr("Remove this %1", toUtf8(gluedText(dots))),
                                                     {{before.back().range.end, range.end}, {}}});
                explained.push_back(range);
            }
        }
    }
    if (firstSeries) {
        suspects.report(*firstSeries, Text::tr("These dots are read as a terminal, not as further alternatives."),
                        suspects.fixOf(Text::tr("Write the range out"), std::move(edits)));
    }
    suspects.setAside(std::move(explained));
}

} // namespace derivo::doubts
