#include "core/src/formats/automata/automaton_headings.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

namespace derivo {
namespace {

struct PartWords {
    Keyword keyword;
    /// Each has a space on either side.
    std::u32string_view words;
};

/// Of the words of a heading, the one that comes first here decides: "initial stack symbol" is no list of symbols.
constexpr auto partWords = std::to_array<PartWords>(
    {{Keyword::Moves, U" transition transitions moves edges delta δ "},
     {Keyword::Stack, U" stack bottom pushdown "},
     {Keyword::Start, U" start starting initial initials init begin startstate initialstate "},
     {Keyword::Accept, U" accept accepts accepting accepted acceptance final finals end ending finish finalstates "
                       U"finalstate acceptstates acceptingstates "},
     {Keyword::StackSymbols, U" gamma γ "},
     {Keyword::Symbols, U" alphabet alphabets sigma symbols input inputs letters "},
     {Keyword::States, U" states "}});

constexpr std::u32string_view partFillers =
    U" the set of list finite state symbol function functions relation rules table ";

bool isPartWord(std::u32string_view word, std::u32string_view list) {
    return list.find(U' ' + std::u32string(word) + U' ') != std::u32string_view::npos;
}

/// `words` are in small letters, with a space on either side of each.
std::optional<Keyword> keywordOfWords(std::u32string_view words) {
    const PartWords* best = partWords.end();
    for (std::u32string_view rest = words.substr(1); !rest.empty();) {
        const std::u32string_view word = rest.substr(0, rest.find(U' '));
        rest.remove_prefix(word.size() + 1);
        const auto* const part =
            std::ranges::find_if(partWords, [&](const PartWords& each) { return isPartWord(word, each.words); });
        if (part == partWords.end() && !isPartWord(word, partFillers)) {
            return std::nullopt;
        }
        best = std::min(best, part);
    }
    if (best == partWords.end()) {
        return std::nullopt;
    }
    const bool isList = isPartWord(U"alphabet", words) || isPartWord(U"symbols", words);
    return best->keyword == Keyword::Stack && isList ? Keyword::StackSymbols : best->keyword;
}

bool isHeadingSign(const Lexeme& lexeme) {
    return lexeme.is(U":") || lexeme.is(U"=") || lexeme.is(U":=");
}

/// As in `The start state is q0`. After one word, `is` could be a state or a symbol.
bool isVerbAt(LexemeView lexemes, std::size_t at) {
    return at > 1 && at + 1 < lexemes.size() && (lexemes[at].text == U"is" || lexemes[at].text == U"are");
}

/// Words before a colon or alone on their line, perhaps with a letter, as in `Final states (F):`.
std::optional<PartHeading> wordedHeadingOf(LexemeView lexemes) {
    constexpr std::size_t mostWords = 5;
    const bool isFramed = lexemes[0].is(U"[") || lexemes[0].is(U"#");
    std::size_t at = isFramed ? 1 : 0;
    std::u32string words = U" ";
    for (; at < std::min(lexemes.size(), mostWords) && lexemes[at].kind == Lexeme::Kind::Name && !isVerbAt(lexemes, at);
         ++at) {
        words += lowered(lexemes[at].text) + U' ';
    }
    std::ranges::replace(words, U'_', U' ');
    const std::optional<Keyword> keyword = keywordOfWords(words);
    if (at < lexemes.size() && lexemes[0].is(U"[") && lexemes[at].is(U"]")) {
        ++at;
    } else if (at + 2 < lexemes.size() && lexemes[at].is(U"(") && lexemes[at + 2].is(U")")) {
        at += 3;
    }
    const bool hasSign = at < lexemes.size() && (isHeadingSign(lexemes[at]) || isVerbAt(lexemes, at));
    if (!keyword || (!hasSign && at < lexemes.size())) {
        return std::nullopt;
    }
    return PartHeading{.keyword = keyword,
                       .length = at + (hasSign ? 1 : 0),
                       .letter = at == 1 ? partLetterOf(lexemes[0]) : U"",
                       .isOwn = words == U" stack alphabet " && hasSign,
                       .hasSign = hasSign};
}

} // namespace

std::u32string partLetterOf(const Lexeme& lexeme) {
    if (lexeme.is(U"∑") || lexeme.is(U"∆") || lexeme.is(U"∂")) {
        return lexeme.is(U"∑") ? U"Σ" : U"δ";
    }
    if (lexeme.kind != Lexeme::Kind::Name) {
        return {};
    }
    const std::u32string lower = lowered(lexeme.text);
    if (lower == U"sigma" || lower == U"gamma") {
        return lower == U"sigma" ? U"Σ" : U"Γ";
    }
    if (lower == U"delta" || lexeme.text == U"Δ" || lexeme.text == U"ẟ") {
        return U"δ";
    }
    std::u32string letter = lexeme.text;
    std::erase(letter, U'_');
    return letter;
}

std::optional<Keyword> keywordOfLetter(const std::u32string& letter) {
    constexpr auto letters = std::to_array<PartWords>({{Keyword::States, U" Q K "},
                                                       {Keyword::Symbols, U" Σ "},
                                                       {Keyword::StackSymbols, U" Γ "},
                                                       {Keyword::Accept, U" F QF Qf "},
                                                       {Keyword::Start, U" q0 Q0 s s0 S0 qs qi "},
                                                       {Keyword::Stack, U" Z0 "},
                                                       {Keyword::Moves, U" δ "}});
    const auto* const found =
        std::ranges::find_if(letters, [&](const PartWords& each) { return isPartWord(letter, each.words); });
    return found == letters.end() ? std::nullopt : std::optional(found->keyword);
}

bool namesMoves(const Lexeme& lexeme) {
    return partLetterOf(lexeme) == U"δ";
}

bool namesBottom(const Lexeme& lexeme) {
    const std::u32string letter = partLetterOf(lexeme);
    return letter == U"Z0" || letter == U"z0";
}

std::optional<PartHeading> partHeadingOf(LexemeView lexemes) {
    if (lexemes.empty()) {
        return std::nullopt;
    }
    const auto own = keywordOf(lexemes);
    std::optional<PartHeading> worded = wordedHeadingOf(lexemes);
    // `start symbol` makes a state of that name the start, but `stack alphabet:` is one heading.
    if (own && (!worded || !worded->hasSign || worded->length <= own->second)) {
        if (!worded || worded->keyword == own->first) {
            return PartHeading{.keyword = own->first,
                               .length = own->second,
                               .isOwn = true,
                               .hasSign = isHeadingSign(lexemes[own->second - 1])};
        }
    }
    if (worded || lexemes.size() < 2 || !isHeadingSign(lexemes[1])) {
        return worded;
    }
    const std::u32string letter = partLetterOf(lexemes[0]);
    const std::optional<Keyword> keyword = keywordOfLetter(letter);
    // `q0: a > q1` is a move.
    const bool isList =
        lexemes.size() < 5 || !(lexemes[3].is(U">") || isMoveArrow(lexemes[3])) || keyword == Keyword::Moves;
    const bool isLoneCapital = letter.size() == 1 && isCapital(letter[0]);
    const bool isSet = lexemes.size() > 2 && lexemes[2].is(U"{");
    if (letter.empty() || !isList || (lexemes[1].is(U":") && !keyword && !isSet && !isLoneCapital)) {
        return std::nullopt;
    }
    return PartHeading{.keyword = keyword, .length = 2, .letter = letter, .hasSign = true};
}

} // namespace derivo
