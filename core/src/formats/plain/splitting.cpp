#include "core/src/formats/plain/splitting.h"

#include "core/src/formats/plain/habits.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <functional>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;
using View = std::u32string_view;
using Names = SymbolHints::Names;

/// The operators of two characters that stay whole even letter by letter.
constexpr std::array<View, 7> wholeSigns{U":=", U"<=", U">=", U"!=", U"==", U"&&", U"||"};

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

    /// In sorted order, the longest name that starts the text also starts every name between the two.
    [[nodiscard]] std::size_t longestWholeAt(View text) const {
        for (auto after = m_whole.upper_bound(text); after != m_whole.begin(); after = m_whole.upper_bound(text)) {
            const View name = *std::prev(after);
            if (text.starts_with(name)) {
                return name.size();
            }
            text = {text.begin(), std::ranges::mismatch(text, name).in1};
        }
        return 0;
    }

    [[nodiscard]] std::size_t symbolLength(View text) const {
        const std::size_t length = std::max<std::size_t>(longestWholeAt(text), 1);
        return std::min(text.find_first_not_of(U'\'', length), text.size());
    }

    Names m_whole;
    std::vector<std::u32string> m_familiar;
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

/// A word comes apart once its letters are terminals of their own.
void offerLetters(View word, Reading& reading) {
    std::u32string letters;
    for (const char32_t letter : word) {
        letters += {U' ', letter};
    }
    reading.otherReadings.push_back(
        Fix::adding(Text::tr("Read %1 as separate letters", toUtf8(word)), "%token" + toUtf8(letters)));
}

} // namespace

ReadingMode splitIntoSymbols(Layout& layout, const SymbolHints& hints, Reading& reading, const Budget& budget) {
    const ReadingMode mode = hints.mode ? *hints.mode : guessMode(layout, hints);
    if (!hints.mode) {
        offerOtherMode(layout, mode, hints, reading);
    }
    if (mode == ReadingMode::Letters) {
        const LetterSplitter splitter(layout, hints);
        forEachRightSide(layout, [&](Lexemes& lexemes) {
            budget.poll();
            splitter.split(lexemes);
        });
        for (RawRule& rule : layout.rules) {
            splitter.split(rule.head);
        }
        for (const View word : splitter.familiar()) {
            offerLetters(word, reading);
        }
        return mode;
    }
    const WordJoiner joiner(layout, hints);
    forEachRightSide(layout, [&](Lexemes& lexemes) {
        budget.poll();
        joiner.join(lexemes);
    });
    return mode;
}

} // namespace derivo
