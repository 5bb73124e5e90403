#include "core/src/formats/rules/occurrence_numbers.h"

#include "core/src/formats/rules/rule_blocks.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <utility>

namespace derivo {
namespace {

/// The name at the start with what hyphens join to it, and how many lexemes that is.
std::pair<Lexeme, std::size_t> hyphenatedAt(LexemeView lexemes) {
    // A bound keeps a long row of differences from costing quadratic time.
    constexpr std::size_t mostLexemes = 15;
    Lexeme whole = lexemes.front();
    std::size_t length = 1;
    for (; whole.kind == Lexeme::Kind::Name && length + 1 < std::min(lexemes.size(), mostLexemes) &&
           lexemes[length].is(U"-") && lexemes[length].gap == 0 && lexemes[length + 1].kind == Lexeme::Kind::Name &&
           lexemes[length + 1].gap == 0;
         length += 2) {
        whole.text += U'-' + lexemes[length + 1].text;
        whole.range.end = lexemes[length + 1].range.end;
    }
    return {whole, length};
}

/// Makes one lexeme of var-list1, which no later stage would know for a nonterminal.
void joinHyphenatedNames(Layout& layout) {
    SymbolHints::Names stems;
    for (RawRule& rule : layout.rules) {
        if (const auto [whole, length] = hyphenatedAt(rule.head); length > 1 && length == rule.head.size()) {
            stems.insert(numberedNameOf(whole.text).stem);
            rule.head = {whole};
        }
    }
    forEachRightSide(layout, [&](Lexemes& lexemes) {
        Lexemes result;
        for (LexemeView rest = lexemes; !rest.empty();) {
            const auto [whole, length] = hyphenatedAt(rest);
            const bool isName = stems.contains(numberedNameOf(whole.text).stem);
            result.push_back(isName ? whole : rest.front());
            rest = rest.subspan(isName ? length : 1);
        }
        lexemes = std::move(result);
    });
}

class OccurrenceNumberTaker {
public:
    OccurrenceNumberTaker(Layout& layout, const SymbolHints& hints, const NumberEvidence& evidence, Reading& reading)
        : m_layout(layout), m_hints(hints), m_subscripts(evidence.subscripts), m_reading(reading) {
        joinHyphenatedNames(layout);
        for (const std::u32string& name : evidence.referenced) {
            const NumberedName numbered = numberedNameOf(name);
            m_referenced.insert(numbered.stem + U' ' + numbered.number);
        }
        forEachRightSide(layout, [this](const Lexemes& lexemes) {
            for (const Lexeme& lexeme : lexemes) {
                m_used.insert(lexeme.text);
            }
        });
    }

    OccurrenceNumbers run() {
        for (RawRule& rule : m_layout.rules) {
            m_heads.insert(rule.head.front().text);
        }
        takeFromHeads();
        findTerminalDigits();
        for (RawRule& rule : m_layout.rules) {
            m_isAmongDigits = m_headsOfDigits.contains(rule.head.front().text);
            for (Alternative& alternative : rule.alternatives) {
                takeFromRightSide(alternative.lexemes);
            }
        }
        return std::move(m_numbers);
    }

private:
    using Kind = Lexeme::Kind;
    using View = std::u32string_view;

    [[nodiscard]] bool isReferenced(View stem, View number) const {
        return m_referenced.contains(std::u32string(stem).append(1, U' ').append(number));
    }
    [[nodiscard]] bool isDeclared(View name) const {
        return m_heads.contains(name) || m_hints.tokens.contains(name) || m_hints.ranked.contains(name) ||
               m_hints.nonterminals.contains(name);
    }

    void shorten(Lexeme& lexeme, const NumberedName& name) {
        m_numbers[lexeme.range.begin] = name.number;
        if (lexeme.text.starts_with(name.stem)) {
            lexeme.range.end.column = std::min(lexeme.range.end.column, lexeme.range.begin.column + name.stem.size());
        }
        lexeme.text = name.stem;
    }

    /// E0 → E1 + T, but not a new start symbol, as in S0 → S.
    void takeFromHeads() {
        const SymbolHints::Names written = std::exchange(m_heads, {});
        for (RawRule& rule : m_layout.rules) {
            Lexeme& head = rule.head.front();
            const NumberedName name = numberedNameOf(head.text);
            const auto isSibling = [&](const Lexeme& each) {
                return each.kind == Kind::Name && each.text != name.stem && !written.contains(each.text) &&
                       numberedNameOf(each.text).stem == name.stem;
            };
            const auto hasSibling = [&](const Alternative& each) {
                return std::ranges::any_of(each.lexemes, isSibling);
            };
            if (head.kind == Kind::Name && !name.number.empty() && !m_used.contains(head.text) &&
                (std::ranges::any_of(rule.alternatives, hasSibling) ||
                 (&rule != &m_layout.rules.front() && m_heads.contains(name.stem)))) {
                shorten(head, name);
            }
            m_heads.insert(head.text);
        }
    }

    /// Written as no terminal is: E₁ or E_1.
    [[nodiscard]] bool hasSubscript(const Lexeme& lexeme) const {
        const auto next = std::ranges::lower_bound(m_subscripts, lexeme.range.begin);
        return lexeme.text.find(U'_') != View::npos || (next != m_subscripts.end() && *next < lexeme.range.end);
    }

    /// Where symbols stand without spaces, the heads whose alternatives have a digit that is surely a terminal.
    void findTerminalDigits() {
        bool putsSpaces = m_hints.mode == ReadingMode::Words;
        const auto isZero = [](char32_t symbol, char32_t next) { return isCapital(symbol) && next == U'0'; };
        for (const RawRule& rule : m_layout.rules) {
            for (const Alternative& alternative : rule.alternatives) {
                for (const Lexeme& each : alternative.lexemes) {
                    putsSpaces = putsSpaces || (each.gap == 1 && &each != alternative.lexemes.data());
                    if (each.kind == Kind::Name && (isDigit(each.text.front()) ||
                                                    std::ranges::adjacent_find(each.text, isZero) != each.text.end())) {
                        m_headsOfDigits.insert(rule.head.front().text);
                    }
                }
            }
        }
        if (putsSpaces) {
            m_headsOfDigits.clear();
        }
    }

    /// The digits are terminals in 0S1, and in N → N0 | N1.
    [[nodiscard]] bool mayBeTerminal(const Lexeme& lexeme) const {
        return (m_isAmongDigits || isDigit(lexeme.text.front())) && !hasSubscript(lexeme);
    }

    /// In L → L1B with B → 0 | 1, only the semantic rules speak for a number.
    [[nodiscard]] bool isGuess(const Lexeme& lexeme) const { return !m_headsOfDigits.empty() && !hasSubscript(lexeme); }

    void reportGuess(const Lexeme& lexeme, View number) {
        if (isGuess(lexeme)) {
            m_reading.report(Severity::Note, lexeme.range,
                             Text::tr("This %1 is read as the number of an occurrence. For a terminal, write \"%1\".",
                                      toUtf8(number)));
        }
    }

    [[nodiscard]] bool carriesNumber(const Lexeme& lexeme, const NumberedName& name) const {
        if (lexeme.kind != Kind::Name || name.number.empty() || isDeclared(lexeme.text) || mayBeTerminal(lexeme)) {
            return false;
        }
        if (isGuess(lexeme) && !isReferenced(name.stem, name.number)) {
            return false;
        }
        // A terminal may well be called int32.
        return m_heads.contains(name.stem) || (isReferenced(name.stem, name.number) &&
                                               (isDeclared(name.stem) || m_used.contains(name.stem) ||
                                                (isReferenced(name.stem, U"1") && isReferenced(name.stem, U"2"))));
    }

    /// Cuts aS1b after each nonterminal whose number a rule uses.
    void appendUnglued(Lexeme lexeme, Lexemes& result) {
        const bool mayHold = lexeme.kind == Kind::Name && !isDeclared(lexeme.text) && !mayBeTerminal(lexeme) &&
                             m_hints.mode != ReadingMode::Words;
        const std::u32string text = lexeme.text;
        const auto placeOf = [whole = lexeme.range](std::size_t at) {
            return std::min(whole.end, Position{whole.begin.line, whole.begin.column + at});
        };
        std::size_t done = 0;
        for (std::size_t at = 0; mayHold && at + 1 < text.size(); ++at) {
            const std::size_t digit = at + (text[at + 1] == U'_' ? 2 : 1);
            const View stem = View(text).substr(at, 1);
            const View number = View(text).substr(digit, 1);
            if (!number.empty() && m_heads.contains(stem) && isReferenced(stem, number) &&
                !m_heads.contains(View(text).substr(at, digit + 1 - at))) {
                m_numbers[placeOf(at)] = number;
                reportGuess(lexeme, number);
                result.push_back({Kind::Name,
                                  text.substr(done, at + 1 - done),
                                  {placeOf(done), placeOf(at + 1)},
                                  std::exchange(lexeme.gap, 0)});
                done = digit + 1;
                at = digit;
            }
        }
        if (done == 0 || done < text.size()) {
            lexeme.text = text.substr(done);
            lexeme.range.begin = placeOf(done);
            result.push_back(std::move(lexeme));
        }
    }

    /// How many of the lexemes after a nonterminal are its number, as in <expr>1 and expr[1].
    [[nodiscard]] std::size_t suffixLength(LexemeView rest) const {
        const auto isNumber = [&](std::size_t at) {
            return at < rest.size() && rest[at].kind == Kind::Name && rest[at].gap == 0 &&
                   std::ranges::all_of(rest[at].text, isDigit) && isReferenced(rest[0].text, rest[at].text);
        };
        if (rest[0].kind == Kind::Angled && isNumber(1)) {
            return 1;
        }
        return rest.size() > 3 && rest[1].is(U"[") && rest[1].gap == 0 && isNumber(2) && rest[3].is(U"]") ? 3 : 0;
    }

    void takeFromRightSide(Lexemes& lexemes) {
        Lexemes result;
        for (LexemeView rest = lexemes; !rest.empty();) {
            const std::size_t suffix = suffixLength(rest);
            const NumberedName name = numberedNameOf(rest[0].text);
            if (suffix > 0) {
                m_numbers[rest[0].range.begin] = rest[(suffix + 1) / 2].text;
                result.push_back(rest[0]);
            } else if (carriesNumber(rest[0], name)) {
                reportGuess(rest[0], name.number);
                shorten(result.emplace_back(rest[0]), name);
            } else {
                appendUnglued(rest[0], result);
            }
            rest = rest.subspan(suffix + 1);
        }
        lexemes = std::move(result);
    }

    Layout& m_layout;
    const SymbolHints& m_hints;
    const std::vector<Position>& m_subscripts;
    Reading& m_reading;
    /// Each is a stem, a space and a number.
    SymbolHints::Names m_referenced;
    SymbolHints::Names m_used;
    SymbolHints::Names m_heads;
    SymbolHints::Names m_headsOfDigits;
    /// Of the rule in hand.
    bool m_isAmongDigits = false;
    OccurrenceNumbers m_numbers;
};

} // namespace

OccurrenceNumbers takeOccurrenceNumbers(Layout& layout, const SymbolHints& hints, const NumberEvidence& evidence,
                                        Reading& reading) {
    return OccurrenceNumberTaker(layout, hints, evidence, reading).run();
}

std::vector<Position> subscriptsIn(std::u32string_view text) {
    std::vector<Position> places;
    Position place;
    for (const char32_t c : text) {
        places.insert(places.end(), c >= U'₀' && c <= U'₉' ? 1 : 0, place);
        place = c == U'\n' ? Position{place.line + 1, 1} : Position{place.line, place.column + 1};
    }
    return places;
}

} // namespace derivo
