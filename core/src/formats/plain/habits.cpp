#include "core/src/formats/plain/habits.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;
using View = std::u32string_view;
using Names = SymbolHints::Names;

constexpr std::array<View, 45> familiarWords{
    U"id",    U"num",   U"int",    U"if",     U"then",   U"else",  U"while",      U"do",     U"begin",
    U"end",   U"for",   U"and",    U"or",     U"not",    U"true",  U"false",      U"var",    U"const",
    U"real",  U"float", U"char",   U"bool",   U"string", U"digit", U"letter",     U"number", U"ident",
    U"print", U"read",  U"write",  U"return", U"repeat", U"until", U"other",      U"let",    U"div",
    U"mod",   U"fi",    U"assign", U"stmt",   U"expr",   U"cond",  U"identifier", U"atom",   U"integer"};

/// What the right sides show of their author's habits.
struct Habits {
    Names names;
    Names heads;
    bool putsSpaces = false;

    explicit Habits(Layout& layout) : putsSpaces(layout.hasSpacedTerminators()) {
        for (const RawRule& rule : layout.rules) {
            heads.insert(rule.head.front().text);
        }
        forEachRightSide(layout, [this](const Lexemes& lexemes) {
            for (const Lexeme& lexeme : lexemes) {
                putsSpaces = putsSpaces || (lexeme.gap > 0 && &lexeme != &lexemes.front());
                if (lexeme.kind == Kind::Name) {
                    names.insert(lexeme.text);
                }
            }
        });
    }

    [[nodiscard]] bool isCapitalOfHead(char32_t capital) const {
        const auto head = heads.lower_bound(View(&capital, 1));
        return head != heads.end() && head->front() == capital;
    }

    /// A name such as bYa or AB, whose capitals are all nonterminals.
    [[nodiscard]] bool glues(View name) const {
        const auto capitals = std::ranges::count_if(name, isCapital);
        const auto known =
            std::ranges::count_if(name, [this](char32_t c) { return isCapital(c) && isCapitalOfHead(c); });
        // Expr is a word, while Sab, being shorter, may be three symbols.
        const bool isCapitalised = name.size() > 3 && capitals == 1 && isCapital(name.front());
        const bool hasSmallLetter = std::ranges::any_of(name, [](char32_t c) { return isLetter(c) && !isCapital(c); });
        // Likewise aSbb may be four symbols, while a longer name such as ifStmt is one.
        const bool startsSmall = hasSmallLetter && !isCapital(name.front()) && name.size() <= 4;
        return known > 0 && (known == capitals || startsSmall) && !heads.contains(name) && !isFamiliar(name) &&
               !isCapitalised && name.find(U'_') == View::npos &&
               (!isSingleCapital(name) || (isDigit(name.back()) && !putsSpaces));
    }

    /// A left side such as aA, or AB where both have rules. It is a context even if it stands whole on a right side.
    [[nodiscard]] bool isPlainlyContext(View head) const {
        const auto isHead = [&](char32_t c) { return heads.contains(View(&c, 1)); };
        // A context on a slide is short, as in aBc. A longer left side is taken for a name.
        const bool startsSmall = head.size() <= 3 && !isCapital(head.front()) && std::ranges::any_of(head, isCapital);
        return !putsSpaces && (startsSmall || std::ranges::all_of(head, isHead));
    }

    /// For each character, how many of the names have it.
    [[nodiscard]] std::map<char32_t, std::size_t> countLetters() const {
        std::map<char32_t, std::size_t> counts;
        for (std::u32string letters : names) {
            std::ranges::sort(letters);
            letters.erase(std::ranges::unique(letters).begin(), letters.end());
            for (const char32_t letter : letters) {
                ++counts[letter];
            }
        }
        return counts;
    }

    /// A left side such as La or XY, made of symbols that the right sides glue to others.
    [[nodiscard]] bool isContext(View head, const std::map<char32_t, std::size_t>& letters) const {
        const std::size_t own = names.count(head);
        const auto isUsed = [&](char32_t c) { return letters.contains(c) && letters.at(c) > own; };
        return std::ranges::any_of(head, isCapital) && std::ranges::all_of(head, isUsed);
    }
};

/// Whether it is several of the listed symbols, taken longest first.
bool isMadeOf(View name, const Names& listed) {
    // No listed symbol that is glued to others is longer, and the bound keeps the work linear.
    constexpr std::size_t longest = 30;
    const bool isListed = listed.contains(name);
    while (!name.empty()) {
        std::size_t length = std::min(name.size(), longest);
        while (length > 0 && !listed.contains(name.substr(0, length))) {
            --length;
        }
        if (length == 0) {
            return false;
        }
        name.remove_prefix(length);
    }
    return !isListed;
}

} // namespace

bool isFamiliar(View word) {
    return std::ranges::count(familiarWords, lowered(word)) > 0;
}

bool isSingleCapital(View name) {
    const std::size_t digits = name.size() > 2 && name[1] == U'_' ? 2 : 1;
    const std::size_t primes = std::min(name.find_first_not_of(U"0123456789", digits), name.size());
    return !name.empty() && isCapital(name.front()) && name.find_first_not_of(U'\'', primes) == View::npos;
}

ReadingMode guessMode(Layout& layout, const SymbolHints& hints) {
    if (!hints.listed.empty()) {
        const Habits habits(layout);
        if (std::ranges::any_of(habits.names, [&](View name) {
                return !habits.heads.contains(name) && isMadeOf(name, hints.listed);
            })) {
            return ReadingMode::Letters;
        }
    }
    const auto isPlain = [](const RawRule& rule) {
        return rule.head.front().kind != Kind::Angled && rule.head.front().kind != Kind::Quoted;
    };
    if (layout.rules.empty() || !std::ranges::all_of(layout.rules, isPlain) ||
        !isSingleCapital(layout.rules.front().head.front().text)) {
        return ReadingMode::Words;
    }
    const Habits habits(layout);
    std::vector<View> longHeads;
    for (const View head : habits.heads) {
        if (!isSingleCapital(head) && head.size() > 1) {
            longHeads.push_back(head);
        }
    }
    const std::map<char32_t, std::size_t> letters = habits.countLetters();
    // The name of a nonterminal would stand whole on some right side; a context need not.
    const bool areContexts =
        std::ranges::any_of(longHeads,
                            [&](View head) { return !habits.names.contains(head) || habits.isPlainlyContext(head); }) &&
        std::ranges::all_of(
            longHeads, [&](View head) { return habits.isContext(head, letters) || habits.isPlainlyContext(head); });
    if (!longHeads.empty() && !areContexts) {
        return ReadingMode::Words;
    }
    const bool glues = std::ranges::any_of(habits.names, [&](View name) { return habits.glues(name); });
    return glues || !habits.putsSpaces ? ReadingMode::Letters : ReadingMode::Words;
}

void offerOtherMode(Layout& layout, ReadingMode mode, const SymbolHints& hints, Reading& reading) {
    const Habits habits(layout);
    const auto wouldSplit = [&](View name) {
        return name.size() > 1 && !habits.heads.contains(name) && !isFamiliar(name) && !hints.tokens.contains(name);
    };
    if (std::ranges::none_of(habits.names, wouldSplit) ||
        (mode == ReadingMode::Letters && std::ranges::any_of(habits.names, [&](View name) {
             return habits.glues(name) && !std::ranges::all_of(name, isCapital);
         }))) {
        return;
    }
    if (mode == ReadingMode::Letters) {
        reading.otherReadings.push_back(Fix::adding(Text::tr("Read it word by word"), "%symbols words"));
    } else if (std::ranges::all_of(habits.heads, isSingleCapital)) {
        reading.otherReadings.push_back(Fix::adding(Text::tr("Read it letter by letter"), "%symbols letters"));
    }
}

} // namespace derivo
