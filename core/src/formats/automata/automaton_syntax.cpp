#include "core/src/formats/automata/automaton_syntax.h"

#include "core/src/formats/rule_style.h"

#include <derivo/internal/formats/regex_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

std::optional<Keyword> keywordNamed(const std::u32string& word) {
    const std::map<std::u32string, Keyword> keywords{{U"start", Keyword::Start},      {U"initial", Keyword::Start},
                                                     {U"accept", Keyword::Accept},    {U"accepting", Keyword::Accept},
                                                     {U"final", Keyword::Accept},     {U"states", Keyword::States},
                                                     {U"alphabet", Keyword::Symbols}, {U"stack", Keyword::Stack}};
    const auto found = keywords.find(lowered(word));
    return found == keywords.end() ? std::nullopt : std::optional(found->second);
}

bool isEmptyWordName(const std::u32string& name) {
    const std::u32string lower = lowered(name);
    return lower == U"ε" || lower == U"ϵ" || lower == U"λ" || lower == U"Λ" || lower == U"eps" || lower == U"epsilon" ||
           lower == U"lambda";
}

LexemeView withoutBraces(LexemeView lexemes) {
    return lexemes.size() >= 2 && lexemes.front().is(U"{") && lexemes.back().is(U"}")
               ? lexemes.subspan(1, lexemes.size() - 2)
               : lexemes;
}

bool isRangeAt(LexemeView lexemes) {
    return lexemes.size() >= 5 && lexemes[0].is(U"[") && lexemes[1].text.size() == 1 && lexemes[2].is(U"-") &&
           lexemes[3].text.size() == 1 && lexemes[4].is(U"]");
}

/// For each place, how long the symbol is that starts there: the longest of `whole`, if possible one after which the
/// rest can be cut into them too, or else a letter with its primes.
std::vector<std::size_t> symbolLengthsIn(std::u32string_view word, const NameSet& whole) {
    // A bound keeps the time linear.
    constexpr std::size_t longest = 64;
    std::vector<std::size_t> lengths(word.size());
    std::vector<bool> fits(word.size() + 1);
    fits.back() = true;
    std::size_t primes = 0;
    for (std::size_t at = word.size(); at-- > 0;) {
        lengths[at] = 1 + primes;
        for (std::size_t length = 1 + primes; length <= std::min(longest, word.size() - at); ++length) {
            const auto next = whole.lower_bound(word.substr(at, length));
            if (next == whole.end() || !next->starts_with(word.substr(at, length))) {
                break;
            }
            if (next->size() == length && (fits[at + length] || !fits[at])) {
                lengths[at] = length;
                fits[at] = fits[at + length];
            }
        }
        primes = word[at] == U'\'' ? primes + 1 : 0;
    }
    return lengths;
}

} // namespace

std::optional<std::pair<Keyword, std::size_t>> keywordOf(LexemeView line) {
    const std::optional<Keyword> keyword =
        line.front().kind == Lexeme::Kind::Name ? keywordNamed(line.front().text) : std::nullopt;
    if (!keyword) {
        return std::nullopt;
    }
    std::size_t length = 1;
    if (line.size() > 1 && line[1].kind == Lexeme::Kind::Name &&
        (lowered(line[1].text) == U"state" || lowered(line[1].text) == U"states")) {
        ++length;
    }
    return std::pair(*keyword,
                     length + (line.size() > length && (line[length].is(U":") || line[length].is(U"=")) ? 1 : 0));
}

bool isMoveArrow(const Lexeme& lexeme) {
    return lexeme.is(U"->") || lexeme.is(U"-->") || lexeme.is(U"→") || lexeme.is(U"⟶") || lexeme.is(U"=>");
}

bool meansEmptyWord(const Lexeme& lexeme) {
    return lexeme.kind == Lexeme::Kind::Quoted ? lexeme.text.empty() : isEmptyWordName(lexeme.text);
}

Mentions statesIn(LexemeView lexemes) {
    lexemes = withoutBraces(lexemes);
    Mentions states;
    const bool isNone =
        lexemes.size() == 1 && lexemes[0].kind != Lexeme::Kind::Quoted &&
        (lexemes[0].text == U"∅" || lexemes[0].text == U"Ø" || lexemes[0].text == U"-" || lexemes[0].text == U"--");
    for (const Lexeme& lexeme : isNone ? LexemeView() : lexemes) {
        if (lexeme.is(U",")) {
            continue;
        }
        if (lexeme.kind == Lexeme::Kind::Sign || lexeme.kind == Lexeme::Kind::Unclosed || lexeme.text.empty()) {
            throw InputError(
                lexeme.range,
                Text::tr("A state is expected here. Put a name with other signs than letters and digits in quotes."));
        }
        states.push_back({toUtf8(lexeme.text), lexeme.range});
    }
    return states;
}

Mentions symbolsIn(LexemeView lexemes) {
    constexpr char32_t widestRange = 1000;
    Mentions symbols;
    for (LexemeView rest = withoutBraces(lexemes); !rest.empty();) {
        const std::size_t length = isRangeAt(rest) ? 5 : 1;
        const SourceRange range = rangeOf(rest.first(length));
        if (rest[0].kind == Lexeme::Kind::Unclosed) {
            throw InputError(range, Text::tr("This quote is never closed."));
        }
        if (length == 1) {
            symbols.push_back({meansEmptyWord(rest[0]) ? "" : toUtf8(rest[0].text), range});
        } else if (rest[3].text[0] - rest[1].text[0] < widestRange) {
            for (const std::string& name : charactersBetween(rest[1].text[0], rest[3].text[0])) {
                symbols.push_back({name, range});
            }
        } else {
            throw InputError(range, Text::tr("A range must run upwards, and a class may have up to %1 symbols.",
                                             std::size_t{widestRange}));
        }
        rest = rest.subspan(length);
        if (!rest.empty() && !rest[0].is(U",") && (!rest[0].is(U"|") || rest.size() == 1)) {
            throw InputError(rest[0].range, Text::tr("A transition reads one symbol. Put commas between several that "
                                                     "lead to the same state, or quotes around a long one."));
        }
        rest = rest.subspan(rest.empty() ? 0 : 1);
    }
    return symbols;
}

Mentions lettersIn(LexemeView lexemes, const NameSet& whole) {
    Mentions letters;
    for (const Lexeme& lexeme : lexemes) {
        if (lexeme.kind == Lexeme::Kind::Unclosed) {
            throw InputError(lexeme.range, Text::tr("This quote is never closed."));
        }
        const std::u32string_view word = meansEmptyWord(lexeme) ? std::u32string_view() : lexeme.text;
        const bool isOne = lexeme.kind == Lexeme::Kind::Quoted || lexeme.kind == Lexeme::Kind::Angled;
        const std::vector<std::size_t> lengths = isOne ? std::vector{word.size()} : symbolLengthsIn(word, whole);
        for (std::size_t at = 0; at < word.size(); at += lengths[at]) {
            letters.push_back({toUtf8(word.substr(at, lengths[at])), lexeme.range});
        }
    }
    return letters;
}

std::string spellLetter(const std::string& name) {
    return toCodePoints(name).size() <= 1 ? spellSymbol(name) : inQuotes(name);
}

std::string spellState(const std::string& name) {
    const std::u32string text = toCodePoints(name);
    const bool isSpecial = keywordNamed(text) || isEmptyWordName(text) || lowered(text) == U"state" || text == U"Ø";
    return isPlainName(name) && !isSpecial ? name : inQuotes(name);
}

std::string spellSymbol(const std::string& name) {
    const bool isSafeSign = name.size() == 1 && std::string_view("+*#$@!?&.").find(name) != std::string_view::npos;
    if (name.empty()) {
        return "ε";
    }
    return isSafeSign ? name : spellState(name);
}

} // namespace derivo
