#include "core/src/formats/rules/occurrences.h"

#include <derivo/internal/formats/attribute_messages.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

class OccurrenceNumberTaker {
public:
    OccurrenceNumberTaker(Layout& layout, const SymbolHints& hints, const SymbolHints::Names& referenced)
        : m_layout(layout), m_hints(hints) {
        for (const std::u32string& name : referenced) {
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
        forEachRightSide(m_layout, [this](Lexemes& lexemes) { takeFromRightSide(lexemes); });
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

    /// In N → N0 | N1 | 0 | 1, the digits are terminals.
    void findTerminalDigits() {
        bool putsSpaces = m_hints.mode == ReadingMode::Words;
        forEachRightSide(m_layout, [&](const Lexemes& lexemes) {
            for (const Lexeme& lexeme : lexemes) {
                putsSpaces = putsSpaces || (lexeme.gap == 1 && &lexeme != &lexemes.front());
                if (lexeme.kind == Kind::Name && lexeme.text.size() <= 2 &&
                    (isDigit(lexeme.text.front()) || lexeme.text.back() == U'0')) {
                    m_hasDigits = true;
                }
            }
        });
        m_hasDigits = m_hasDigits && !putsSpaces;
    }

    /// What follows an underscore is never a terminal.
    [[nodiscard]] bool mayBeTerminal(const Lexeme& lexeme) const {
        return m_hasDigits && lexeme.text.find(U'_') == View::npos;
    }

    [[nodiscard]] bool carriesNumber(const Lexeme& lexeme, const NumberedName& name) const {
        if (lexeme.kind != Kind::Name || name.number.empty() || isDeclared(lexeme.text) || mayBeTerminal(lexeme)) {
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
    /// Each is a stem, a space and a number.
    SymbolHints::Names m_referenced;
    SymbolHints::Names m_used;
    SymbolHints::Names m_heads;
    bool m_hasDigits = false;
    OccurrenceNumbers m_numbers;
};

} // namespace

OccurrenceNumbers takeOccurrenceNumbers(Layout& layout, const SymbolHints& hints,
                                        const SymbolHints::Names& referenced) {
    return OccurrenceNumberTaker(layout, hints, referenced).run();
}

Occurrences::Occurrences(const RuleDraft& production, const OccurrenceNumbers& numbers) : m_production(production) {
    for (std::size_t occurrence = 0; occurrence <= production.rhs.size(); ++occurrence) {
        OfSymbol& symbol = m_symbols[toCodePoints(at(occurrence).name)];
        symbol.isNonterminal = at(occurrence).isNonterminal;
        symbol.right.insert(symbol.right.end(), occurrence > 0 ? 1 : 0, occurrence);
        if (const auto number = numbers.find(at(occurrence).range.begin); number != numbers.end()) {
            symbol.numbered.emplace(number->second, occurrence);
        } else {
            symbol.bare.push_back(occurrence);
        }
    }
}

const Token& Occurrences::at(std::size_t occurrence) const {
    return occurrence == 0 ? m_production.lhs.front() : m_production.rhs[occurrence - 1];
}

std::optional<std::size_t> Occurrences::findBare(const OfSymbol& symbol) {
    if (symbol.bare.size() == 1 || (!symbol.bare.empty() && symbol.bare.front() == 0)) {
        return symbol.bare.front();
    }
    const bool isAlone = symbol.bare.empty() && symbol.numbered.size() == 1;
    return isAlone ? std::optional(symbol.numbered.begin()->second) : std::nullopt;
}

std::optional<std::size_t> Occurrences::findNumbered(const OfSymbol& symbol, const std::u32string& number) {
    if (const std::size_t count = symbol.numbered.count(number); count > 0) {
        return count == 1 ? std::optional(symbol.numbered.find(number)->second) : std::nullopt;
    }
    constexpr std::size_t mostDigits = 6;
    const std::size_t index = number.size() > mostDigits ? symbol.right.size() + 1 : std::stoul(toUtf8(number));
    if (index > symbol.right.size()) {
        return std::nullopt;
    }
    const std::size_t occurrence = index == 0 ? 0 : symbol.right[index - 1];
    return std::ranges::binary_search(symbol.bare, occurrence) ? std::optional(occurrence) : std::nullopt;
}

void Occurrences::refuseBare(const FormulaNode& node) const {
    if (node.operation != Operation::Constant || node.constant.type() != ValueType::Term) {
        return;
    }
    const std::string& name = node.constant.termName();
    const auto symbol = m_symbols.find(numberedNameOf(toCodePoints(name)).stem);
    if (symbol != m_symbols.end() && symbol->second.isNonterminal) {
        throw InputError(
            rangeOf(node.place),
            Text::tr("%1 is a symbol, and has no value. Name one of its attributes, as in %2.", name, name + ".val"));
    }
}

std::size_t Occurrences::find(const RuleToken& reference) const {
    const std::string name = toUtf8(reference.text);
    if (const auto symbol = m_symbols.find(reference.text); symbol != m_symbols.end()) {
        if (const std::optional<std::size_t> occurrence = findBare(symbol->second)) {
            return *occurrence;
        }
        throw InputError(reference.range,
                         Text::tr("%1 stands more than once in this production. Say which you mean, as in %2.", name,
                                  name + "1." + toUtf8(reference.attribute)));
    }
    const NumberedName numbered = numberedNameOf(reference.text);
    const auto symbol = m_symbols.find(numbered.stem);
    if (symbol == m_symbols.end()) {
        throw InputError(reference.range, Text::tr("This production has no symbol %1. A semantic rule can use only "
                                                   "the symbols of its own production.",
                                                   name));
    }
    if (const std::optional<std::size_t> occurrence = findNumbered(symbol->second, numbered.number)) {
        return *occurrence;
    }
    throw InputError(reference.range,
                     Text::tr("It is not clear which %1 is meant by %2. The head has no number, and those on the right "
                              "count from 1, unless you number them yourself.",
                              toUtf8(numbered.stem), name));
}

} // namespace derivo
