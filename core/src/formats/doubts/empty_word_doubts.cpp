// Terminals that were probably meant as the empty word.
#include "core/src/formats/doubts/suspects.h"
#include "core/src/formats/plain/ebnf.h"
#include "core/src/formats/plain/empty_words.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::doubts {
namespace {

/// What the alternatives of one nonterminal are like.
struct Siblings {
    std::size_t count = 0;
    std::size_t loneSymbols = 0;
    std::size_t loneSigns = 0;
    /// Terminals of several letters.
    std::size_t loneWords = 0;
    bool hasBracketed = false;
};

/// The company that a lone terminal keeps tells whether it stands for something.
class LoneTerminals {
public:
    explicit LoneTerminals(const Suspects& suspects) : m_suspects(suspects) {
        for (const RawRule& rule : suspects.written().rules) {
            Siblings& siblings = m_siblings[gluedText(rule.head)];
            for (const Alternative& alternative : rule.alternatives) {
                survey(alternative.lexemes, siblings);
            }
        }
        forEachAlternative(suspects.split(), [this](const RawRule&, const Lexemes& lexemes) {
            m_hasEmptyWord = m_hasEmptyWord || (lexemes.empty() && !m_suspects.isEbnf());
            for (const Lexeme& lexeme : lexemes) {
                surveySymbol(lexeme, lexemes.size() == 1);
            }
        });
    }

    [[nodiscard]] const Siblings& siblingsOf(const RawRule& rule) const { return m_siblings.at(gluedText(rule.head)); }

    [[nodiscard]] bool isSuspect(const Lexeme& lexeme, const Siblings& siblings) const {
        // Those that were read as the empty word are gone from the split rules, or will be once a remark has gone.
        const bool isRead = !m_symbolPlaces.contains(lexeme.range.begin) || spellsEmptyWord(lexeme.text);
        if (isRead || m_suspects.isSettled(lexeme) || m_suspects.isNonterminal(lexeme) ||
            m_accompanied.contains(lexeme.text)) {
            return false;
        }
        return isWordForNothing(lexeme.text) ||
               (!m_hasEmptyWord && (isLetterE(lexeme) || isNil(lexeme, siblings) || isLoneSign(lexeme, siblings) ||
                                    isRare(lexeme, siblings)));
    }

    /// In several languages, and as it is often misspelt.
    static bool isWordForNothing(std::u32string_view text) {
        std::u32string word = lowered(text);
        std::erase_if(word, [](char32_t c) { return c == U'_' || c == U' ' || c == U'-'; });
        return isAmong(word,
                       U" empty emptystring emptyword nullstring nothing epsilion epsillon epsilom epslon epsilone "
                       U"epsylon eplison epison episilon espilon ipsilon epsi épsilon lamda lamba lambada vide "
                       U"vacio vacío vacia vacía vazio vuoto leer vid pusty puste κενό κενή έψιλον пусто ");
    }

private:
    void survey(const Lexemes& lexemes, Siblings& siblings) {
        ++siblings.count;
        if (lexemes.size() == 1) {
            const Lexeme& lone = lexemes.front();
            ++siblings.loneSymbols;
            siblings.loneSigns += lone.kind == Lexeme::Kind::Sign ? 1 : 0;
            const bool isWhole = m_suspects.mode() == ReadingMode::Words || m_suspects.uses(lone.text);
            siblings.loneWords += lone.text.size() > 1 && isWhole && !m_suspects.isNonterminal(lone) ? 1 : 0;
            siblings.loneSymbols -= isWhole ? 0 : 1;
        } else if (lexemes.size() > 1) {
            siblings.hasBracketed =
                siblings.hasBracketed || (closerFor(lexemes.front()) != 0 && isCloser(lexemes.back()));
        }
    }

    void surveySymbol(const Lexeme& lexeme, bool isAlone) {
        m_symbolPlaces.insert(lexeme.range.begin);
        if (!isAlone) {
            m_accompanied.insert(lexeme.text);
        }
        if (lexeme.kind == Lexeme::Kind::Sign) {
            m_signs.insert(lexeme.text);
        }
        if (!m_suspects.isNonterminal(lexeme) && !std::ranges::all_of(lexeme.text, isAscii)) {
            m_rare.insert(lexeme.text);
        }
        m_hasValues = m_hasValues || isAmong(lowered(lexeme.text), U" cons car cdr atom node leaf some true false ");
    }

    static bool isAscii(char32_t c) { return c <= U'~'; }

    /// Where there is a d, the alphabet just goes on.
    [[nodiscard]] bool isLetterE(const Lexeme& lexeme) const { return lexeme.text == U"e" && !m_suspects.uses(U"d"); }

    /// In many languages it is a value among others.
    [[nodiscard]] bool isNil(const Lexeme& lexeme, const Siblings& siblings) const {
        return isAmong(lowered(lexeme.text), U" nil none nul ") && !m_hasValues && siblings.count > 1 &&
               siblings.loneWords < 2 && siblings.loneSymbols < 3 && !siblings.hasBracketed;
    }

    /// Not an operator among others, nor a wildcard among atoms.
    [[nodiscard]] bool isLoneSign(const Lexeme& lexeme, const Siblings& siblings) const {
        const bool isOnlyAtom = siblings.loneSymbols == 1 && !siblings.hasBracketed;
        return isAmong(lexeme.text, U" . - -- _ ! ? % * \\ ` ") && siblings.count > siblings.loneSymbols &&
               siblings.loneSigns < 2 &&
               (isOnlyAtom || m_signs.size() == (lexeme.kind == Lexeme::Kind::Sign ? 1U : 0U));
    }

    /// The only terminal beyond ASCII is often what a font or a code page made of ε.
    [[nodiscard]] bool isRare(const Lexeme& lexeme, const Siblings& siblings) const {
        const bool isAmongAtoms = siblings.loneSymbols > 1 && siblings.hasBracketed;
        return !isAmongAtoms && lexeme.text.size() == 1 && m_rare.size() == 1 && m_rare.contains(lexeme.text) &&
               siblings.loneSigns < 2 && siblings.count > siblings.loneSymbols &&
               !isAmong(lexeme.text, U" α β π ∞ ⊤ ⊥ … ");
    }

    const Suspects& m_suspects;
    std::map<std::u32string, Siblings> m_siblings;
    std::set<Position> m_symbolPlaces;
    /// The symbols that stand beside another somewhere.
    SymbolHints::Names m_accompanied;
    SymbolHints::Names m_signs;
    SymbolHints::Names m_rare;
    bool m_hasEmptyWord = false;
    bool m_hasValues = false;
};

/// As in `(empty)`, `empty string`, `\e`, and Λ drawn with two strokes.
bool isPhraseForNothing(LexemeView lexemes, const Suspects& suspects) {
    const auto isFree = [&](const Lexeme& each) { return !suspects.isSettled(each) && !suspects.isNonterminal(each); };
    if (lexemes.size() < 2 || lexemes.size() > 4 || !std::ranges::all_of(lexemes, isFree)) {
        return false;
    }
    const bool isBracketed = closerFor(lexemes.front()) != 0 && isCloser(lexemes.back());
    const bool isCommand = lexemes.front().is(U"\\") || lexemes.front().is(U"%");
    const std::u32string text =
        gluedText(isBracketed ? lexemes.subspan(1, lexemes.size() - 2) : lexemes.subspan(isCommand ? 1 : 0));
    return LoneTerminals::isWordForNothing(text) || text == U"/\\" ||
           (isCommand && lexemes[1].gap == 0 &&
            (text == U"e" || text == U"L" || (spellsEmptyWord(text) && !isEpsilon(text))));
}

} // namespace

void doubtEmptyWords(Suspects& suspects) {
    const LoneTerminals terminals(suspects);
    SymbolHints::Names noted;
    std::vector<SourceRange> explained;
    std::vector<TextEdit> phrases;
    for (const RawRule& rule : suspects.written().rules) {
        const Siblings& siblings = terminals.siblingsOf(rule);
        for (const Alternative& alternative : rule.alternatives) {
            const Lexemes& lexemes = alternative.lexemes;
            if (isPhraseForNothing(lexemes, suspects)) {
                explained.push_back(rangeOf(lexemes));
                phrases.push_back({explained.back(), "ε"});
            } else if (lexemes.size() == 1 && terminals.isSuspect(lexemes.front(), siblings)) {
                const Token token = tokenOf(lexemes.front());
                const std::string line = "%epsilon " + token.spelling;
                explained.push_back(token.range);
                if (noted.insert(lexemes.front().text).second) {
                    suspects.report(
                        token.range,
                        Text::tr("%1 is read as a terminal. For the empty word, write ε or add the line %2.",
                                 token.name, line),
                        Fix::adding(Text::tr("Read it as the empty word"), line));
                }
            }
        }
    }
    if (!phrases.empty()) {
        suspects.report(phrases.front().range, Text::tr("This is read as terminals. For the empty word, write ε."),
                        suspects.fixOf(Text::tr("Read it as the empty word"), phrases));
    }
    suspects.setAside(std::move(explained));
}

void doubtDoubleBars(Suspects& suspects) {
    if (suspects.uses(U"&&")) {
        return;
    }
    forEachAlternative(suspects.split(), [&](const RawRule&, const Lexemes& lexemes) {
        // As in E || T.
        const bool isInfix =
            lexemes.size() == 3 && suspects.isNonterminal(lexemes.front()) && suspects.isNonterminal(lexemes.back());
        for (const Lexeme& lexeme : lexemes) {
            if (lexeme.is(U"||") && !isInfix && !suspects.isSettled(lexeme)) {
                suspects.report(lexeme.range,
                                Text::tr("|| is read as one terminal. For an empty alternative, write | ε |."),
                                Fix::replacing(lexeme.range, "| ε |"));
            }
        }
    });
}

} // namespace derivo::doubts
