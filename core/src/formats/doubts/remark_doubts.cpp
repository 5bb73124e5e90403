// Comments and weights in other programs' notations, which are read as symbols.
#include "core/src/formats/doubts/suspects.h"
#include "core/src/formats/plain/ebnf.h"
#include "core/src/formats/plain/empty_words.h"
#include "core/src/formats/plain/habits.h"
#include "core/src/formats/plain/labels.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::doubts {
namespace {

/// Words that no rule would have in a row. After a wide gap, one such word is enough.
bool isProse(LexemeView lexemes, bool isSetOff, const Suspects& suspects) {
    std::size_t plainWords = 0;
    std::size_t symbols = 0;
    bool hasLittleWord = false;
    for (const Lexeme& lexeme : lexemes) {
        const bool isWord = lexeme.kind == Lexeme::Kind::Name && !suspects.isNonterminal(lexeme) &&
                            !suspects.isSettled(lexeme) && !std::ranges::all_of(lexeme.text, isCapital);
        const bool isLittle = isWord && isAmong(lowered(lexeme.text), U" the an this that are its may can one more ");
        const bool isPlain = isWord && lexeme.text.size() > 2 && !isFamiliar(lexeme.text) &&
                             lexeme.text.find(U'_') == std::u32string::npos;
        const bool isNeutral =
            lexeme.kind != Lexeme::Kind::Quoted && isAmong(lexeme.text, U" a of is or and to in by for with , . - : ");
        hasLittleWord = hasLittleWord || isLittle;
        plainWords += isPlain || isLittle ? 1 : 0;
        symbols += isPlain || isLittle || isNeutral ? 0 : 1;
    }
    if (hasLittleWord) {
        return lexemes.size() > 1 && plainWords >= symbols;
    }
    return plainWords >= (isSetOff ? 1U : 2U) && plainWords > 2 * symbols;
}

bool isFreeWordAmong(const Lexeme& lexeme, std::u32string_view list, const Suspects& suspects) {
    return lexeme.kind == Lexeme::Kind::Name && isAmong(lowered(lexeme.text), list) &&
           !suspects.isNonterminal(lexeme) && !suspects.isSettled(lexeme);
}

/// A word with which people speak about a grammar.
bool isAboutRules(const Lexeme& lexeme, const Suspects& suspects) {
    return isFreeWordAmong(lexeme,
                           U" start starting initial axiom base basis recursion recursive rule rules production "
                           U"terminal terminals nonterminal nonterminals empty addition subtraction multiplication "
                           U"division concatenation parentheses ",
                           suspects);
}

/// A word that has been cut into single letters, and has too many different ones to be a string of terminals.
bool isShreddedWord(const Lexeme& lexeme, const Suspects& suspects) {
    const std::u32string& text = lexeme.text;
    const auto isSmall = [](char32_t c) { return isLetter(c) && !isCapital(c); };
    return suspects.mode() == ReadingMode::Letters && lexeme.kind == Lexeme::Kind::Name && !suspects.uses(text) &&
           std::ranges::all_of(text, isSmall) && std::set<char32_t>(text.begin(), text.end()).size() > 3 &&
           text.find_first_not_of(U"abcdef") != std::u32string::npos &&
           text.find_first_of(U"aeiou") != std::u32string::npos;
}

bool isRemarkWord(const Lexeme& lexeme, const Suspects& suspects) {
    return isAboutRules(lexeme, suspects) || isShreddedWord(lexeme, suspects);
}

/// As in `n >= 1` and `for all i, j > 0`.
bool isSideCondition(LexemeView lexemes, const Suspects& suspects) {
    const auto compares = [](const Lexeme& each) { return isAmong(each.text, U" < > = <= >= != ≤ ≥ ≠ ⩽ ⩾ ∈ "); };
    const auto isSymbol = [&](const Lexeme& each) {
        return suspects.isSettled(each) || (suspects.isNonterminal(each) && each.text != U"N");
    };
    return lexemes.size() > 2 && std::ranges::any_of(lexemes, compares) && std::ranges::none_of(lexemes, isSymbol) &&
           std::ranges::any_of(lexemes, [](const Lexeme& each) { return isNumber(each) || each.text == U"∈"; });
}

/// A remark without a sign of its own, in brackets or bare. `before` is the symbol that it follows.
bool isUnmarkedRemark(const Lexeme& before, LexemeView tail, const Suspects& suspects) {
    const Lexeme& first = tail.front();
    const auto remarks = [&](const Lexeme& each) { return isRemarkWord(each, suspects); };
    const bool isTerse = suspects.mode() == ReadingMode::Letters && !isFamiliar(before.text);
    const bool followsNothing = isEpsilon(before.text);
    if (closerFor(first) != 0) {
        const LexemeView inside = tail.subspan(1, tail.size() - 2);
        const bool isApart = first.gap > 1 || (first.gap > 0 && (isTerse || followsNothing));
        return isApart && isCloser(tail.back()) && !suspects.isEbnf() && !suspects.isSettled(first) &&
               (isSideCondition(inside, suspects) || std::ranges::any_of(inside, remarks));
    }
    const auto isVerb = [&](const Lexeme& each) { return isFreeWordAmong(each, U" is are as denotes ", suspects); };
    const bool leads = isFreeWordAmong(first, U" where with here for which such when ", suspects);
    const bool explains = (leads || (suspects.isNonterminal(first) && isVerb(tail[1]))) &&
                          std::ranges::any_of(tail, isVerb) && std::ranges::any_of(tail, remarks);
    const bool restricts = leads && (isTerse || first.gap > 1) && isSideCondition(tail, suspects);
    const bool isShredded = isShreddedWord(first, suspects) && (leads || std::ranges::count_if(tail, remarks) > 1);
    return first.gap > 0 && (explains || restricts || isShredded || (leads && followsNothing));
}

/// How many lexemes open a comment that is the whole of `tail`; 0 if it is none.
std::size_t commentOpenerIn(LexemeView tail, const Suspects& suspects) {
    const Lexeme& sign = tail.front();
    if (sign.kind != Lexeme::Kind::Sign || suspects.isSettled(sign) || tail.size() < 2) {
        return 0;
    }
    if (closerFor(sign) != 0) {
        const bool isAside = sign.gap > 1 && isCloser(tail.back()) && !suspects.isEbnf();
        return isAside && isProse(tail.subspan(1, tail.size() - 2), false, suspects) ? 1 : 0;
    }
    const std::size_t length = tail[1].is(sign.text) && tail[1].gap == 0 ? 2 : 1;
    const bool opens = sign.is(U";") || (sign.gap > 0 && isAmong(sign.text, U" -- % ! # "));
    const bool isSetOff = sign.gap > 1 || length > 1 || (sign.is(U"--") && tail[1].gap > 0);
    const bool isOneWord = tail.size() == length + 1 && isRemarkWord(tail.back(), suspects);
    return opens && (isOneWord || isProse(tail.subspan(length), isSetOff, suspects)) ? length : 0;
}

struct Comment {
    LexemeView lexemes;
    /// How many of them the // takes the place of.
    std::size_t opener;
};

/// `line` runs to the end of a line of the text.
void findComment(LexemeView line, const Suspects& suspects, std::vector<Comment>& comments) {
    // Room for a long sentence, and a bound on the work for each line.
    constexpr std::size_t longest = 40;
    for (std::size_t length = std::min(line.size(), longest); length > 1; --length) {
        if (const std::size_t opener = commentOpenerIn(line.last(length), suspects); opener > 0) {
            comments.push_back({line.last(length), closerFor(line.last(length).front()) != 0 ? 0 : opener});
            return;
        }
        if (length < line.size() && isUnmarkedRemark(line.last(length + 1).front(), line.last(length), suspects)) {
            const Lexeme& before = line.last(length + 1).front();
            const std::size_t parting = before.is(U",") || before.is(U";") || before.is(U".") ? 1 : 0;
            comments.push_back({line.last(length + parting), parting});
            return;
        }
    }
}

std::vector<Comment> commentsIn(const Suspects& suspects) {
    std::vector<Comment> comments;
    for (const RawRule& rule : suspects.written().rules) {
        for (std::size_t i = 0; i < rule.alternatives.size(); ++i) {
            const std::size_t nextLine =
                i + 1 < rule.alternatives.size() ? rule.alternatives[i + 1].range.begin.line : 0;
            for (LexemeView rest = rule.alternatives[i].lexemes; !rest.empty();) {
                const std::size_t line = rest.front().range.begin.line;
                const auto end =
                    std::ranges::find_if(rest, [&](const Lexeme& each) { return each.range.begin.line > line; });
                if (line != nextLine) {
                    findComment({rest.begin(), end}, suspects, comments);
                }
                rest = {end, rest.end()};
            }
        }
    }
    return comments;
}

enum class Figure : std::uint8_t { None, Whole, Marked, Fraction };

/// 3 is whole, [3] and `; 3` are marked, and 0.3, .3 and 30% are fractions with or without such marks.
Figure figureOf(LexemeView lexemes) {
    const std::size_t size = lexemes.size();
    if (size > 1 && lexemes.front().kind == Lexeme::Kind::Sign && isAmong(lexemes.front().text, U" ; , : @ # ")) {
        lexemes = lexemes.subspan(1);
    }
    if (lexemes.size() > 2 && ((closerFor(lexemes.front()) != 0 && isCloser(lexemes.back())) ||
                               (lexemes.front().is(U"<") && lexemes.back().is(U">")))) {
        lexemes = lexemes.subspan(1, lexemes.size() - 2);
    }
    const auto fits = [&](const Lexeme& each) {
        return each.kind != Lexeme::Kind::Quoted && (&each == &lexemes.front() || each.gap == 0) &&
               each.text.find_first_not_of(U"0123456789.,/%e-") == std::u32string::npos;
    };
    const std::size_t point = lexemes.size() > 1 && lexemes.front().is(U".") ? 1 : 0;
    if (!std::ranges::all_of(lexemes, fits) || !isDigit(lexemes[point].text.front()) ||
        !(isNumber(lexemes.back()) || lexemes.back().is(U"%"))) {
        return Figure::None;
    }
    if (lexemes.size() > 1) {
        return Figure::Fraction;
    }
    return size > 1 ? Figure::Marked : Figure::Whole;
}

enum class WeightPlace : std::uint8_t { Last, First, AfterHead, BeforeHead };

/// The longest figure at that end which stands apart from the symbols.
LexemeView weightIn(LexemeView lexemes, WeightPlace place) {
    // As in `; [1.5e-3]`.
    constexpr std::size_t longest = 8;
    const bool isAtEnd = place == WeightPlace::Last || place == WeightPlace::AfterHead;
    for (std::size_t length = std::min(lexemes.size(), longest); length > 0; --length) {
        const LexemeView part = isAtEnd ? lexemes.last(length) : lexemes.first(length);
        const bool isApart = length == lexemes.size() || (isAtEnd ? part.front() : lexemes[length]).gap > 0 ||
                             (isAtEnd && part.front().kind == Lexeme::Kind::Sign && !part.front().is(U"."));
        if (isApart && figureOf(part) != Figure::None) {
            return part;
        }
    }
    return {};
}

/// The figures at one place of every rule.
struct Weights {
    std::vector<LexemeView> found{};
    std::size_t sides = 0;
    /// These count only figures beside a symbol.
    std::size_t fractions = 0;
    std::size_t integers = 0;
    /// Something that the digits of a language of numbers would not have.
    bool isTelling = false;

    void survey(LexemeView side, WeightPlace place, const Suspects& suspects) {
        ++sides;
        const LexemeView weight = weightIn(side, place);
        if (weight.empty() ||
            std::ranges::any_of(weight, [&](const Lexeme& each) { return suspects.isSettled(each); })) {
            return;
        }
        found.push_back(weight);
        if (weight.size() < side.size()) {
            const Figure figure = figureOf(weight);
            // Of 0.5 before a rule, "0." has gone as a label.
            const bool isCut = place == WeightPlace::BeforeHead && weight.front().gap == 0;
            ++(figure == Figure::Fraction || isCut ? fractions : integers);
            const bool isLarge = weight.front().text.find_first_not_of(U"012") != std::u32string::npos;
            isTelling = isTelling || figure == Figure::Marked ||
                        (place == WeightPlace::Last && (weight.front().gap > 1 || isLarge));
        }
    }

    [[nodiscard]] bool areLikely() const {
        const bool areEverywhere = found.size() == sides;
        return (fractions > 0 && (areEverywhere || (fractions > 1 && 2 * fractions >= sides))) ||
               (integers == sides && sides > 2 && isTelling);
    }
};

Weights weightsAt(WeightPlace place, const Suspects& suspects) {
    Weights weights;
    for (const RawRule& rule : suspects.written().rules) {
        if (place == WeightPlace::AfterHead || place == WeightPlace::BeforeHead) {
            weights.survey(rule.head, place, suspects);
            continue;
        }
        for (const Alternative& alternative : rule.alternatives) {
            weights.survey(alternative.lexemes, place, suspects);
        }
    }
    return weights;
}

} // namespace

void doubtComments(Suspects& suspects) {
    const std::vector<Comment> comments = commentsIn(suspects);
    if (comments.empty()) {
        return;
    }
    const bool semicolonsEnd = std::ranges::any_of(suspects.written().rules, [](const RawRule& rule) {
        const Lexemes& last = rule.alternatives.back().lexemes;
        return !last.empty() && last.back().is(U";");
    });
    std::vector<TextEdit> edits;
    std::vector<SourceRange> ranges;
    for (const auto& [lexemes, opener] : comments) {
        const Lexeme& sign = lexemes.front();
        if (opener == 0) {
            edits.push_back(insertionAt(sign.range.begin, "// "));
        } else {
            edits.push_back({rangeOf(lexemes.first(opener)), sign.is(U";") && semicolonsEnd ? "; //" : "//"});
        }
        ranges.push_back(rangeOf(lexemes));
    }
    suspects.report(ranges.front(),
                    Text::tr("This looks like a comment, but is read as symbols. A comment starts with //."),
                    suspects.fixOf(Text::tr("Read it as a comment"), std::move(edits)));
    suspects.setAside(std::move(ranges));
}

void doubtWeights(Suspects& suspects) {
    for (const WeightPlace place :
         {WeightPlace::Last, WeightPlace::First, WeightPlace::AfterHead, WeightPlace::BeforeHead}) {
        const Weights weights = weightsAt(place, suspects);
        if (!weights.areLikely()) {
            continue;
        }
        std::vector<TextEdit> edits;
        std::vector<SourceRange> ranges;
        for (const LexemeView weight : weights.found) {
            SourceRange range = rangeOf(weight);
            range.begin.column = place == WeightPlace::BeforeHead ? 1 : range.begin.column;
            ranges.push_back(range);
            edits.push_back(suspects.removalOf(range));
        }
        suspects.report(ranges.front(),
                        Text::tr("This looks like a weight or a probability, but is read as a part of the rule."),
                        suspects.fixOf(Text::tr("Remove the weights"), std::move(edits)));
        suspects.setAside(std::move(ranges));
        return;
    }
}

} // namespace derivo::doubts
