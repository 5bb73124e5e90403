// Brackets and ? * + that are read as terminals, but were meant as EBNF or have lost their partner.
#include "core/src/formats/doubts/suspects.h"
#include "core/src/formats/plain/ebnf.h"
#include "core/src/formats/rule_style.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::doubts {
namespace {

/// Quotes that only keep a word from being taken for the empty word are no habit.
bool quotesUnasked(const Layout& layout) {
    bool quotesOthers = false;
    forEachAlternative(layout, [&](const RawRule&, const Lexemes& lexemes) {
        quotesOthers =
            quotesOthers || std::ranges::any_of(lexemes, [](const Lexeme& each) {
                return each.kind == Lexeme::Kind::Quoted && !isAmong(lowered(each.text), U" null nil none empty ");
            });
    });
    return quotesOthers && quotesByHabit(layout);
}

/// Sorts the bare signs of a plain grammar into those that make sense only as EBNF, and the terminals.
class EbnfSigns {
public:
    explicit EbnfSigns(const Suspects& suspects)
        : m_suspects(suspects), m_quotesByHabit(quotesUnasked(suspects.written())) {
        const std::vector<RawRule>& rules = suspects.split().rules;
        m_isBnf = !rules.empty() && rules.front().head.front().kind == Lexeme::Kind::Angled;
        for (const RawRule& rule : rules) {
            std::set<std::u32string>& rightSides = m_rightSides[rule.head.front().text];
            for (const Alternative& alternative : rule.alternatives) {
                rightSides.insert(gluedText(alternative.lexemes));
                surveyHabits(rule.head.front(), alternative.lexemes);
            }
        }
        for (const RawRule& rule : rules) {
            survey(rule);
        }
    }

    /// In the order in which they were found.
    std::vector<const Lexeme*> telling;

    [[nodiscard]] bool isSure() const { return m_quotesByHabit; }

    /// Those that need quotes, if the text is to be read as EBNF.
    [[nodiscard]] std::vector<const Lexeme*> terminals() const {
        std::vector<const Lexeme*> signs = m_terminals;
        for (const auto& [opener, closer] : m_plainPairs) {
            // Who writes one option in square brackets writes all so. Round ones would group nothing.
            if (opener->is(U"(") || !m_tellingBrackets.contains(opener->text)) {
                signs.insert(signs.end(), {opener, closer});
            }
        }
        // Once there are quotes, bare commas are ISO's.
        if (!signs.empty() && !m_suspects.written().hasQuotes()) {
            signs.insert(signs.end(), m_commas.begin(), m_commas.end());
        }
        return signs;
    }

private:
    struct Open {
        const Lexeme* sign;
        const Alternative* alternative;
        /// The rest of its alternative.
        LexemeView inside;
        bool holdsHead = false;
    };

    void surveyHabits(const Lexeme& head, const Lexemes& lexemes) {
        for (std::size_t at = 0; at < lexemes.size(); ++at) {
            if (lexemes[at].text == head.text) {
                m_recursive.insert(head.text);
            }
            if (at > 0 && isCloser(lexemes[at]) && closerFor(lexemes[at - 1]) != 0) {
                m_emptyBrackets.insert(lexemes[at - 1].text);
            }
        }
    }

    void survey(const RawRule& rule) {
        m_head = rule.head.front().text;
        m_siblings = &m_rightSides.at(rule.head.front().text);
        for (const Alternative& alternative : rule.alternatives) {
            for (std::size_t at = 0; at < alternative.lexemes.size(); ++at) {
                at += survey(alternative, at);
            }
        }
        for (const Open& open : std::exchange(m_open, {})) {
            m_terminals.push_back(open.sign);
        }
    }

    /// Returns how many further lexemes it has dealt with.
    std::size_t survey(const Alternative& alternative, std::size_t at) {
        const LexemeView lexemes = alternative.lexemes;
        const Lexeme& lexeme = lexemes[at];
        const bool isFree = !m_suspects.isSettled(lexeme);
        if (closerFor(lexeme) != 0 && isFree && lexemes.size() > 1) {
            m_open.push_back({&lexeme, &alternative, lexemes.subspan(at + 1)});
        } else if (isCloser(lexeme) && !m_open.empty() && closerFor(*m_open.back().sign) == lexeme.text.front()) {
            return close(alternative, at);
        } else if (isPostfix(lexeme) && repeatsSymbol(lexemes, at)) {
            telling.push_back(&lexeme);
        } else if (closerFor(lexeme) != 0 || isCloser(lexeme) || isPostfix(lexeme)) {
            m_terminals.push_back(&lexeme);
        } else if (lexeme.is(U",")) {
            m_commas.push_back(&lexeme);
        } else if (!m_open.empty() && lexeme.text == m_head) {
            m_open.back().holdsHead = true;
        }
        return 0;
    }

    std::size_t close(const Alternative& alternative, std::size_t at) {
        const LexemeView lexemes = alternative.lexemes;
        const Open open = m_open.back();
        m_open.pop_back();
        const bool holdsBar = open.alternative != &alternative && at > 0 && !open.inside.empty();
        const bool isRepeated = at + 1 < lexemes.size() && isPostfix(lexemes[at + 1]) &&
                                (holdsBar ? lexemes[at + 1].gap == 0 || !isInfix(lexemes, at + 1)
                                          : !open.holdsHead && mayRepeat(lexemes, at + 1));
        const bool isEmpty = !open.inside.empty() && &open.inside.front() == &lexemes[at];
        const bool isOption = open.alternative == &alternative && !isEmpty && opensOption(open);
        if (holdsBar || isOption || (isRepeated && !isEmpty)) {
            telling.push_back(holdsBar || isOption ? open.sign : &lexemes[at + 1]);
            m_tellingBrackets.insert(open.sign->text);
            return isRepeated ? 1 : 0;
        }
        if (isEmpty || open.alternative != &alternative) {
            m_terminals.insert(m_terminals.end(), {open.sign, &lexemes[at]});
        } else {
            m_plainPairs.emplace_back(open.sign, &lexemes[at]);
        }
        return 0;
    }

    /// As in `{ , id }`, `[ else S ]` and `[a-z]`. Who quotes terminals means it anyway, and most who write BNF.
    [[nodiscard]] bool opensOption(const Open& open) const {
        const LexemeView inside = open.inside;
        const bool isRange = open.sign->is(U"[") && inside.size() > 3 && inside[0].gap + inside[1].gap == 0 &&
                             isAmong(inside[0].text, U" a A 0 1 ") && inside[1].is(U"-");
        const bool isTail = inside.size() > 2 && !isCloser(inside[1]) && isAmong(inside[0].text, U" , ; + * else ");
        return !open.sign->is(U"(") && (m_quotesByHabit || (m_isBnf && !isBlockOrIndex(open)) || isRange || isTail);
    }

    /// Brackets that stand empty somewhere, that hold what is a list already, or that follow a variable.
    [[nodiscard]] bool isBlockOrIndex(const Open& open) const {
        const bool isFirst = open.sign == &open.alternative->lexemes.front();
        const bool holdsList = isCloser(open.inside[1]) && m_recursive.contains(open.inside[0].text) &&
                               (open.sign->is(U"{") || (isFirst && open.inside.size() == 2));
        const std::u32string_view before = isFirst ? std::u32string_view() : std::prev(open.sign)->text;
        const bool isIndex = open.sign->is(U"[") && isCloser(open.inside[1]) &&
                             (before == m_head || isAmong(lowered(before), U" id ident identifier name var variable "));
        return m_emptyBrackets.contains(open.sign->text) || holdsList || isIndex;
    }

    /// It has an operand after it, and the same space on both sides. In a*b*, the last sign tells of the first.
    static bool isInfix(LexemeView lexemes, std::size_t at) {
        const bool recurs = lexemes[at].gap + lexemes.back().gap == 0 && lexemes.back().is(lexemes[at].text);
        return !recurs && at + 1 < lexemes.size() &&
               (lexemes[at + 1].kind != Lexeme::Kind::Sign || lexemes[at + 1].is(U"(")) &&
               (lexemes[at].gap == 0) == (lexemes[at + 1].gap == 0);
    }

    /// In a grammar of regular expressions or of postfix notation, the operand is an alternative without the sign too.
    [[nodiscard]] bool mayRepeat(LexemeView lexemes, std::size_t at) const {
        const bool isLast = at + 1 == lexemes.size();
        const bool isOperator = m_siblings->contains(lexemes[at - 1].text) ||
                                (isLast && m_siblings->contains(gluedText(lexemes.first(at))));
        const bool isBeforeSign = !isLast && lexemes[at + 1].gap == 0 && lexemes[at + 1].kind == Lexeme::Kind::Sign &&
                                  !isCloser(lexemes[at + 1]);
        return !m_suspects.isSettled(lexemes[at]) && !isInfix(lexemes, at) && !isBeforeSign && !isOperator;
    }

    [[nodiscard]] bool repeatsSymbol(LexemeView lexemes, std::size_t at) const {
        if (at == 0 || lexemes[at - 1].kind == Lexeme::Kind::Sign || !mayRepeat(lexemes, at)) {
            return false;
        }
        const std::u32string& operand = lexemes[at - 1].text;
        // A bound keeps a long name from costing its length for each sign.
        const std::u32string head = lowered(m_head.substr(0, 20));
        const bool namesSign = isAmong(head, U" star plus kleene closure pointer ptr question ") ||
                               (lexemes[at].is(U"*") && isAmong(operand, U" int char void float double type "));
        if (operand == m_head) {
            return m_quotesByHabit && lexemes.size() > 2;
        }
        return m_quotesByHabit || (lexemes[at].gap == 0 && !namesSign);
    }

    const Suspects& m_suspects;
    bool m_quotesByHabit;
    bool m_isBnf = false;
    std::map<std::u32string, std::set<std::u32string>> m_rightSides;
    /// These three are of the rule at hand.
    std::u32string_view m_head;
    const std::set<std::u32string>* m_siblings = nullptr;
    std::vector<Open> m_open;
    std::vector<const Lexeme*> m_terminals;
    std::vector<const Lexeme*> m_commas;
    std::vector<std::pair<const Lexeme*, const Lexeme*>> m_plainPairs;
    SymbolHints::Names m_tellingBrackets;
    SymbolHints::Names m_emptyBrackets;
    SymbolHints::Names m_recursive;
};

struct Unpaired {
    const Lexeme* bracket;
    const Lexemes* alternative;
};

/// The brackets without a partner in their own alternative. Quoted ones count too, since they may be the partner.
std::vector<Unpaired> unpairedIn(const Layout& layout) {
    std::vector<Unpaired> unpaired;
    forEachAlternative(layout, [&](const RawRule&, const Lexemes& lexemes) {
        std::vector<const Lexeme*> open;
        for (const Lexeme& lexeme : lexemes) {
            const bool closes = isAmong(lexeme.text, U" ) ] } ");
            if (isAmong(lexeme.text, U" ( [ { ")) {
                open.push_back(&lexeme);
            } else if (closes && open.empty()) {
                unpaired.push_back({&lexeme, &lexemes});
            } else if (closes) {
                open.pop_back();
            }
        }
        for (const Lexeme* opener : open) {
            unpaired.push_back({opener, &lexemes});
        }
    });
    return unpaired;
}

} // namespace

void doubtEbnfSigns(Suspects& suspects) {
    if (suspects.isEbnf() || suspects.hints().isEbnf.has_value()) {
        return;
    }
    const EbnfSigns signs(suspects);
    if (signs.telling.empty()) {
        return;
    }
    std::vector<TextEdit> edits{insertionAt({}, "%ebnf\n")};
    for (const Lexeme* terminal : signs.terminals()) {
        edits.push_back({terminal->range, inQuotes(toUtf8(terminal->text))});
    }
    const Lexeme& first = *std::ranges::min(signs.telling, {}, [](const Lexeme* each) { return each->range.begin; });
    suspects.report(
        first.range,
        Text::tr("%1 is read as a terminal. For EBNF, add the line %2.", textOf(tokenOf(first)), std::string("%ebnf")),
        suspects.fixOf(Text::tr("Read it as EBNF"), std::move(edits)),
        signs.isSure() ? Severity::Warning : Severity::Note);
}

void doubtUnpairedBrackets(Suspects& suspects) {
    const std::vector<Unpaired> unpaired = suspects.isEbnf() ? std::vector<Unpaired>() : unpairedIn(suspects.split());
    const auto opens = [](const Unpaired& each) { return isAmong(each.bracket->text, U" ( [ { "); };
    // With both sorts, one rule may close what another opens, as after left factoring.
    if (suspects.kinds().isUnrestricted() ||
        (std::ranges::any_of(unpaired, opens) && !std::ranges::all_of(unpaired, opens))) {
        return;
    }
    for (const auto& [bracket, alternative] : unpaired) {
        if (suspects.isSettled(*bracket) || alternative->size() == 1) {
            continue;
        }
        const std::string name = toUtf8(bracket->text);
        if (const std::u32string closer(1, closerFor(*bracket)); closer.front() != 0) {
            const Lexeme& last = alternative->back();
            const bool isSpaced = alternative->at(1).gap > 0;
            suspects.report(bracket->range, Text::tr("This %1 is never closed, and is read as a terminal.", name),
                            {Text::tr("Close it with %1", toUtf8(closer)),
                             insertionAt(last.range.end, (isSpaced ? " " : "") + toUtf8(closer))});
        } else {
            suspects.report(bracket->range, Text::tr("This %1 closes nothing, and is read as a terminal.", name),
                            {Text::tr("Remove this %1", name), {bracket->range, {}}});
        }
    }
}

} // namespace derivo::doubts
