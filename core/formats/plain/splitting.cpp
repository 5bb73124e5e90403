#include "core/formats/plain/splitting.h"

#include "core/text/unicode.h"

#include <algorithm>
#include <array>
#include <functional>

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

/// The operators of two characters that stay whole even letter by letter.
constexpr std::array<View, 7> wholeSigns{U":=", U"<=", U">=", U"!=", U"==", U"&&", U"||"};

bool isFamiliar(View word) {
    return std::ranges::count(familiarWords, lowered(word)) > 0;
}

void forEachRightSide(Layout& layout, const std::function<void(Lexemes&)>& visit) {
    for (RawRule& rule : layout.rules) {
        for (Alternative& alternative : rule.alternatives) {
            visit(alternative.lexemes);
        }
    }
}

/// What the right sides show of their author's habits.
struct Habits {
    Names names;
    Names heads;
    bool putsSpaces = false;

    explicit Habits(Layout& layout) : putsSpaces(layout.hasSpacedTerminators) {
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
        const bool isCapitalised = name.size() > 3 && capitals == 1 && isCapital(name.front());
        const bool hasSmallLetter = std::ranges::any_of(name, [](char32_t c) { return isLetter(c) && !isCapital(c); });
        const bool startsSmall = hasSmallLetter && !isCapital(name.front()) && name.size() <= 4;
        return known > 0 && (known == capitals || startsSmall) && !heads.contains(name) && !isFamiliar(name) &&
               !isCapitalised && name.find(U'_') == View::npos &&
               (!isSingleCapital(name) || (isDigit(name.back()) && !putsSpaces));
    }

    /// A left side such as aA, or AB where both have rules. It is a context even if it stands whole on a right side.
    [[nodiscard]] bool isPlainlyContext(View head) const {
        const auto isHead = [&](char32_t c) { return heads.contains(View(&c, 1)); };
        const bool startsSmall = head.size() <= 3 && !isCapital(head.front()) && std::ranges::any_of(head, isCapital);
        return !putsSpaces && (startsSmall || std::ranges::all_of(head, isHead));
    }

    /// A left side such as La or XY, made of symbols that the right sides glue to others.
    [[nodiscard]] bool isContext(View head) const {
        const auto isUsed = [&](char32_t c) {
            return std::ranges::any_of(names, [&](View name) { return name != head && name.find(c) != View::npos; });
        };
        return std::ranges::any_of(head, isCapital) && std::ranges::all_of(head, isUsed);
    }
};

/// Whether it is several of the listed symbols, taken longest first.
bool isMadeOf(View name, const Names& listed) {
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
    // The name of a nonterminal would stand whole on some right side; a context need not.
    const bool areContexts =
        std::ranges::any_of(longHeads,
                            [&](View head) { return !habits.names.contains(head) || habits.isPlainlyContext(head); }) &&
        std::ranges::all_of(longHeads,
                            [&](View head) { return habits.isContext(head) || habits.isPlainlyContext(head); });
    if (!longHeads.empty() && !areContexts) {
        return ReadingMode::Words;
    }
    const bool glues = std::ranges::any_of(habits.names, [&](View name) { return habits.glues(name); });
    return glues || !habits.putsSpaces ? ReadingMode::Letters : ReadingMode::Words;
}

Lexeme partOf(const Lexeme& whole, std::size_t offset, std::size_t length) {
    const Position begin{whole.range.begin.line, whole.range.begin.column + offset};
    const Position end = std::min(whole.range.end, {begin.line, begin.column + length});
    return {whole.kind, whole.text.substr(offset, length), {std::min(begin, end), end}, offset == 0 ? whole.gap : 0};
}

class LetterSplitter {
public:
    LetterSplitter(Layout& layout, const SymbolHints& hints) : m_whole(hints.tokens) {
        m_whole.insert(hints.ranked.begin(), hints.ranked.end());
        m_whole.insert(hints.whole.begin(), hints.whole.end());
        m_whole.insert(hints.nonterminals.begin(), hints.nonterminals.end());
        for (const RawRule& rule : layout.rules) {
            if (isSingleCapital(rule.head.front().text)) {
                m_whole.insert(rule.head.front().text);
            }
        }
        Names apart = m_whole;
        Names words;
        forEachRightSide(layout, [&](const Lexemes& lexemes) {
            for (const Lexeme& lexeme : lexemes) {
                sortRuns(lexeme, words, apart);
            }
        });
        for (const std::u32string& word : words) {
            if (!std::ranges::all_of(word, [&](char32_t c) { return apart.contains(View(&c, 1)); })) {
                if (m_whole.insert(word).second) {
                    m_familiar.push_back(word);
                }
            }
        }
        for (const View name : m_whole) {
            m_longest = std::max(m_longest, name.size());
        }
    }

    /// The words that stay whole for being familiar.
    [[nodiscard]] const std::vector<std::u32string>& familiar() const { return m_familiar; }

    void split(Lexemes& lexemes) const {
        Lexemes symbols;
        for (const Lexeme& lexeme : lexemes) {
            const bool splits = lexeme.kind == Kind::Name ||
                                (lexeme.kind == Kind::Sign && std::ranges::count(wholeSigns, lexeme.text) == 0);
            if (!splits) {
                symbols.push_back(lexeme);
            }
            for (std::size_t at = 0; splits && at < lexeme.text.size(); at += symbols.back().text.size()) {
                symbols.push_back(partOf(lexeme, at, symbolLength(View(lexeme.text).substr(at))));
            }
        }
        lexemes = std::move(symbols);
    }

private:
    /// Each run of small letters, or of capitals, is a familiar word or shows its letters to be used apart.
    static void sortRuns(const Lexeme& lexeme, Names& words, Names& apart) {
        for (View rest = lexeme.kind == Kind::Name ? View(lexeme.text) : View(); !rest.empty();) {
            const auto* const end = std::ranges::find_if(rest.substr(1), [&](char32_t c) {
                return !isLetter(c) || !isLetter(rest.front()) || isCapital(c) != isCapital(rest.front());
            });
            const View run(rest.begin(), end);
            rest.remove_prefix(run.size());
            if (isFamiliar(run)) {
                words.emplace(run);
                continue;
            }
            for (const char32_t letter : run) {
                apart.emplace(1, letter);
            }
        }
    }

    [[nodiscard]] std::size_t symbolLength(View text) const {
        std::size_t length = std::min(m_longest, text.size());
        while (length > 1 && !m_whole.contains(text.substr(0, length))) {
            --length;
        }
        return std::min(text.find_first_not_of(U'\'', length), text.size());
    }

    Names m_whole;
    std::vector<std::u32string> m_familiar;
    std::size_t m_longest = 1;
};

/// Puts back together what the scanner cut too finely: names with hyphens, and long operators.
class WordJoiner {
public:
    WordJoiner(Layout& layout, const SymbolHints& hints) : m_known(hints.tokens) {
        m_known.insert(hints.ranked.begin(), hints.ranked.end());
        for (RawRule& rule : layout.rules) {
            if (isHyphenated(rule.head)) {
                rule.head = {joined(rule.head)};
            }
            m_heads.insert(rule.head.front().text);
        }
        m_known.insert(m_heads.begin(), m_heads.end());
    }

    void join(Lexemes& lexemes) const {
        Lexemes symbols;
        for (std::span<const Lexeme> rest = lexemes; !rest.empty();) {
            std::size_t glued = 1;
            while (glued < std::min(rest.size(), longestRun) && rest[glued].gap == 0) {
                ++glued;
            }
            std::size_t length = glued;
            while (length > 1 && !isOneSymbol(rest.first(length), length == glued && rest.front().gap > 0)) {
                --length;
            }
            symbols.push_back(joined(rest.first(length)));
            rest = rest.subspan(length);
        }
        lexemes = std::move(symbols);
    }

private:
    static constexpr std::size_t longestRun = 15;

    static Lexeme joined(std::span<const Lexeme> parts) {
        Lexeme whole = parts.front();
        for (const Lexeme& part : parts.subspan(1)) {
            whole.text += part.text;
            whole.range.end = part.range.end;
        }
        return whole;
    }

    static bool isHyphenated(std::span<const Lexeme> parts) {
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const bool fits = i % 2 == 0 ? parts[i].kind == Kind::Name : parts[i].is(U"-") || parts[i].is(U".");
            if (!fits || (i > 0 && parts[i].gap > 0)) {
                return false;
            }
        }
        return parts.size() % 2 == 1;
    }

    [[nodiscard]] bool isOneSymbol(std::span<const Lexeme> parts, bool standsAlone) const {
        const auto isOperator = [](const Lexeme& part) {
            return part.kind == Kind::Sign && part.text.find_first_not_of(U"+-*/<>=!&|^%:.") == View::npos;
        };
        const auto isPlainWord = [this](const Lexeme& part) {
            return part.is(U"-") || (part.text.size() > 1 && !m_heads.contains(part.text) && !isFamiliar(part.text));
        };
        const bool isBare = std::ranges::all_of(
            parts, [](const Lexeme& part) { return part.kind == Kind::Name || part.kind == Kind::Sign; });
        return (isBare && m_known.contains(joined(parts).text)) ||
               (standsAlone && std::ranges::all_of(parts, isOperator)) ||
               (standsAlone && isHyphenated(parts) && std::ranges::all_of(parts, isPlainWord));
    }

    Names m_heads;
    Names m_known;
};

/// `S → a S b | ab` is read word by word, but its author probably meant a and b.
void warnOfGluedWords(Layout& layout, const SymbolHints& hints, Reading& reading) {
    const Habits habits(layout);
    Names warned = hints.tokens;
    const auto standsApart = [&](char32_t c) {
        return habits.names.contains(View(&c, 1)) || habits.heads.contains(View(&c, 1));
    };
    forEachRightSide(layout, [&](const Lexemes& lexemes) {
        for (const Lexeme& lexeme : lexemes) {
            if (lexeme.kind == Kind::Name && lexeme.text.size() > 1 && !habits.heads.contains(lexeme.text) &&
                std::ranges::all_of(lexeme.text, standsApart) && warned.insert(lexeme.text).second) {
                reading.report(
                    Severity::Warning, lexeme.range,
                    Text::tr("%1 is read as one terminal. For several, put spaces between them or add the line %2.",
                             textOf(tokenOf(lexeme)), std::string("%symbols letters")));
            }
        }
    });
}

/// Only where the other way gives other symbols, and no name of a nonterminal speaks against it.
void offerOtherMode(Layout& layout, ReadingMode mode, const SymbolHints& hints, Reading& reading) {
    const Habits habits(layout);
    const auto wouldSplit = [&](View name) {
        return name.size() > 1 && !habits.heads.contains(name) && !isFamiliar(name) && !hints.tokens.contains(name);
    };
    if (std::ranges::none_of(habits.names, wouldSplit)) {
        return;
    }
    if (mode == ReadingMode::Letters) {
        reading.flips.push_back(Fix::adding(Text::tr("Read it word by word"), "%symbols words"));
    } else if (std::ranges::all_of(habits.heads, isSingleCapital)) {
        reading.flips.push_back(Fix::adding(Text::tr("Read it letter by letter"), "%symbols letters"));
    }
}

/// A word comes apart once its letters are terminals of their own.
void offerLetters(View word, Reading& reading) {
    std::u32string letters;
    std::ranges::for_each(word, [&](char32_t letter) { letters += {U' ', letter}; });
    reading.flips.push_back(
        Fix::adding(Text::tr("Read %1 as separate letters", toUtf8(word)), "%token" + toUtf8(letters)));
}

} // namespace

bool isSingleCapital(View name) {
    const std::size_t digits = name.size() > 2 && name[1] == U'_' ? 2 : 1;
    const std::size_t primes = std::min(name.find_first_not_of(U"0123456789", digits), name.size());
    return !name.empty() && isCapital(name.front()) && name.find_first_not_of(U'\'', primes) == View::npos;
}

ReadingMode splitIntoSymbols(Layout& layout, const SymbolHints& hints, Reading& reading) {
    const ReadingMode mode = hints.mode ? *hints.mode : guessMode(layout, hints);
    if (!hints.mode) {
        offerOtherMode(layout, mode, hints, reading);
    }
    if (mode == ReadingMode::Letters) {
        const LetterSplitter splitter(layout, hints);
        forEachRightSide(layout, [&](Lexemes& lexemes) { splitter.split(lexemes); });
        for (RawRule& rule : layout.rules) {
            splitter.split(rule.head);
        }
        std::ranges::for_each(splitter.familiar(), [&](View word) { offerLetters(word, reading); });
        return mode;
    }
    const WordJoiner joiner(layout, hints);
    forEachRightSide(layout, [&](Lexemes& lexemes) { joiner.join(lexemes); });
    if (!hints.mode) {
        warnOfGluedWords(layout, hints, reading);
    }
    return mode;
}

} // namespace derivo
