#include "core/src/formats/tables/move_labels.h"

#include "core/src/formats/characters.h"

#include <derivo/internal/formats/regex_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

using LabelKind = LabelToken::Kind;

class LabelScanner {
public:
    explicit LabelScanner(const PlacedText& text) : m_text(text) {}

    LabelTokens run() {
        while (m_at < m_text.size()) {
            const char32_t c = plainAt(m_at);
            if (c == U'\n') {
                add(LabelKind::LineEnd, U"\n", m_at + 1);
            } else if (isSpace(c) || isInvisible(c)) {
                m_followsSpace = m_followsSpace || isSpace(c);
                ++m_at;
            } else if (fitsWord(c)) {
                readWord();
            } else if (!readQuoted()) {
                readSign();
            }
        }
        while (!m_tokens.empty() && m_tokens.back().kind == LabelKind::LineEnd) {
            m_tokens.pop_back();
        }
        return std::move(m_tokens);
    }

private:
    static bool fitsWord(char32_t c) { return isLetter(c) || isDigit(c) || c == U'_'; }

    [[nodiscard]] char32_t plainAt(std::size_t at) const { return plainCharacter(m_text[at]); }

    void add(LabelKind kind, std::u32string text, std::size_t end) {
        if (kind != LabelKind::LineEnd || (!m_tokens.empty() && m_tokens.back().kind != kind)) {
            m_tokens.push_back({kind, std::move(text), m_text.range(m_at, end), m_followsSpace});
        }
        m_followsSpace = false;
        m_at = end;
    }

    void readWord() {
        std::u32string word;
        std::size_t end = m_at;
        for (; fitsWord(plainAt(end)) || isPrime(plainAt(end)); ++end) {
            word += isPrime(plainAt(end)) ? U'\'' : plainAt(end);
        }
        add(LabelKind::Bare, std::move(word), end);
    }

    /// A quote without a partner on its line is a sign.
    bool readQuoted() {
        const char32_t quote = m_text[m_at];
        if ((quote != U'"' && quote != U'\'') || m_unclosed.find(quote) != std::u32string::npos) {
            return false;
        }
        std::u32string name;
        for (std::size_t at = m_at + 1; at < m_text.size() && m_text[at] != U'\n'; ++at) {
            if (m_text[at] == quote) {
                add(LabelKind::Quoted, std::move(name), at + 1);
                return true;
            }
            at += m_text[at] == U'\\' && (m_text[at + 1] == quote || m_text[at + 1] == U'\\') ? 1 : 0;
            name.append(isInvisible(m_text[at]) ? 0 : 1, m_text[at]);
        }
        m_unclosed += quote;
        return false;
    }

    void readSign() {
        constexpr std::array<std::u32string_view, 7> spellings{U"-->", U"->", U"=>", U"–>", U"⟶", U"⇒", U"➔"};
        const auto* const arrow =
            std::ranges::find_if(spellings, [this](std::u32string_view each) { return m_text.hasAt(m_at, each); });
        if (arrow != spellings.end()) {
            add(LabelKind::Sign, U"→", m_at + arrow->size());
        } else {
            add(LabelKind::Sign, {plainAt(m_at)}, m_at + 1);
        }
    }

    const PlacedText& m_text;
    std::size_t m_at = 0;
    bool m_followsSpace = false;
    std::u32string m_unclosed;
    LabelTokens m_tokens;
};

bool standsForEmptyWord(LabelView tokens, const LabelHabits& habits) {
    if (tokens.size() == 1 && tokens[0].kind == LabelKind::Quoted) {
        return tokens[0].text.empty();
    }
    const std::u32string text = labelSpelling(tokens);
    return text == habits.emptyWord || isOneOf(text, U" ε ϵ ɛ λ Λ eps epsilon lambda \\epsilon \\varepsilon \\lambda "
                                                     U"<eps> <epsilon> ");
}

void refuseIfCutShort(LabelView tokens) {
    if (const auto cut = std::ranges::find_if(tokens, [](const LabelToken& each) { return each.is(U'…'); });
        cut != tokens.end()) {
        throw InputError(cut->range, Text::tr("This list is cut short. Write all of its symbols."));
    }
}

/// 0-9, a..z or [a-z].
bool addSymbolRange(LabelView item, Mentions& symbols) {
    constexpr char32_t widestRange = 1000;
    const SourceRange range = rangeOfLabel(item);
    if (item.size() > 2 && item.front().is(U'[') && item.back().is(U']')) {
        item = item.subspan(1, item.size() - 2);
    }
    const bool isRange =
        (item.size() == 3 && item[1].is(U'-')) || (item.size() == 4 && item[1].is(U'.') && item[2].is(U'.'));
    if (!isRange || item.front().text.size() != 1 || item.back().text.size() != 1) {
        return false;
    }
    if (item.back().text[0] - item.front().text[0] >= widestRange) {
        throw InputError(range, Text::tr("A range must run upwards, and a class may have up to %1 symbols.",
                                         std::size_t{widestRange}));
    }
    for (const std::string& name : charactersBetween(item.front().text[0], item.back().text[0])) {
        symbols.push_back({name, range});
    }
    return true;
}

void addListedSymbol(LabelView item, const LabelHabits& habits, Mentions& symbols) {
    refuseIfCutShort(item);
    const bool isOperator = item.size() == 2 && item[0].isAnyOf(U"<>=!:") && item[1].isAnyOf(U"<>=");
    if (standsForEmptyWord(item, habits)) {
        symbols.push_back({"", rangeOfLabel(item)});
    } else if (item.size() == 1 || isOperator) {
        symbols.push_back({toUtf8(labelSpelling(item)), rangeOfLabel(item)});
    } else if (!addSymbolRange(item, symbols)) {
        throw InputError(rangeOfLabel(item), Text::tr("A transition reads one symbol. Put commas between several that "
                                                      "lead to the same state, or quotes around a long one."));
    }
}

struct StackLabelParts {
    LabelView read;
    LabelView pop;
    LabelView push;
};

/// Takes the first move off the label, if it is one with a stack. Each part has at least one token.
std::optional<StackLabelParts> takeStackMove(LabelView& label) {
    const auto next = [&](std::size_t from, std::u32string_view signs) {
        while (from < label.size() && label[from].kind != LabelKind::LineEnd && !label[from].isAnyOf(signs)) {
            ++from;
        }
        return std::min(from, label.size());
    };
    const std::size_t comma = next(1, U",;");
    const std::size_t stroke = next(comma + 2, U"/→;,");
    if (stroke + 1 >= label.size() || label[comma].kind != LabelKind::Sign || !label[stroke].isAnyOf(U"/→;") ||
        (label[comma].is(U';') && label[stroke].is(U';'))) {
        return std::nullopt;
    }
    const std::size_t end = next(stroke + 2, U";|,");
    const StackLabelParts parts{label.first(comma), label.subspan(comma + 1, stroke - comma - 1),
                                label.subspan(stroke + 1, end - stroke - 1)};
    label = label.subspan(std::min(end + 1, label.size()));
    label = label.subspan(!label.empty() && label[0].kind == LabelKind::LineEnd ? 1 : 0);
    return parts;
}

/// A letter with its primes, or with its index if that is a known symbol.
std::size_t letterLength(std::u32string_view word, const std::set<std::u32string, std::less<>>& whole) {
    constexpr std::size_t longest = 8;
    std::size_t length = std::min(word.size(), longest);
    while (length > 1 && !whole.contains(word.substr(0, length))) {
        --length;
    }
    return std::min(word.find_first_not_of(U'\'', length), word.size());
}

Mentions lettersOfLabel(LabelView tokens, const LabelHabits& habits,
                        const std::set<std::u32string, std::less<>>& whole) {
    refuseIfCutShort(tokens);
    Mentions letters;
    for (const LabelToken& token : tokens.empty() || standsForEmptyWord(tokens, habits) ? LabelView() : tokens) {
        for (std::u32string_view rest = token.text; !rest.empty();) {
            const std::size_t length = token.kind == LabelKind::Bare ? letterLength(rest, whole) : rest.size();
            letters.push_back({toUtf8(rest.substr(0, length)), token.range});
            rest.remove_prefix(length);
        }
    }
    return letters;
}

} // namespace

LabelTokens labelTokensOf(const PlacedText& text) {
    return LabelScanner(text).run();
}

SourceRange rangeOfLabel(LabelView tokens) {
    return {tokens.front().range.begin, tokens.back().range.end};
}

std::u32string labelSpelling(LabelView tokens) {
    std::u32string text;
    for (const LabelToken& token : tokens) {
        text.append(token.followsSpace && !text.empty() ? 1 : 0, U' ').append(token.text);
    }
    return text;
}

Mentions symbolsInLabel(LabelView label, const LabelHabits& habits) {
    constexpr std::size_t mostSymbols = 100'000;
    if (label.size() > 2 && label.front().is(U'{') && label.back().is(U'}') && !label[1].is(U',')) {
        label = label.subspan(1, label.size() - 2);
    }
    Mentions symbols;
    while (!label.empty()) {
        // The first token is a symbol whatever it is, so that a comma can be one.
        const auto end = std::find_if(label.begin() + 1, label.end(), [](const LabelToken& each) {
            return each.kind == LabelKind::LineEnd || each.isAnyOf(U",;|");
        });
        const LabelView item(label.begin(), end);
        addListedSymbol(item, habits, symbols);
        if (symbols.size() > mostSymbols) {
            throw InputError(rangeOfLabel(item), Text::tr("Written out, this automaton has too many transitions."));
        }
        label = label.subspan(std::min(item.size() + 1, label.size()));
        label = label.subspan(!label.empty() && label[0].kind == LabelKind::LineEnd ? 1 : 0);
    }
    return symbols;
}

MoveLabel stackMoveOf(LabelView read, LabelView pop, LabelView push, const LabelHabits& habits) {
    return {.symbols = lettersOfLabel(read, habits, {}),
            .usesStack = true,
            .pop = lettersOfLabel(pop, habits, habits.stackSymbols),
            .push = lettersOfLabel(push, habits, habits.stackSymbols)};
}

std::vector<MoveLabel> movesInLabel(LabelView label, const LabelHabits& habits) {
    std::vector<MoveLabel> moves;
    while (const std::optional<StackLabelParts> parts = takeStackMove(label)) {
        moves.push_back(stackMoveOf(parts->read, parts->pop, parts->push, habits));
    }
    if (moves.empty()) {
        return {{.symbols = symbolsInLabel(label, habits)}};
    }
    if (!label.empty()) {
        throw InputError(rangeOfLabel(label),
                         Text::tr("Write what is read, popped and pushed, such as %1. Put | between several moves.",
                                  std::string("a, Z / AZ")));
    }
    return moves;
}

void learnStackSymbols(LabelView label, LabelHabits& habits) {
    while (const std::optional<StackLabelParts> parts = takeStackMove(label)) {
        const std::u32string& name = parts->pop[0].text;
        if (parts->pop.size() == 1 && parts->pop[0].kind == LabelKind::Bare && isLetter(name[0]) &&
            name.find_first_not_of(U"_0123456789", 1) == std::u32string::npos) {
            habits.stackSymbols.insert(name);
        }
    }
}

} // namespace derivo
