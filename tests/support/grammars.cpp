#include "tests/support/grammars.h"

#include "tests/support/dice.h"

#include <QStringList>

#include <ranges>

namespace derivo::testing {
namespace {

std::string randomPrecedence(Dice& dice) {
    const std::vector<std::string> keywords{"%left", "%right", "%nonassoc", "%precedence"};
    std::string text;
    for (const char terminal : std::string("bcaZ")) {
        if (terminal == 'Z' || dice.below(4) > 0) {
            text += text.empty() || dice.below(3) > 0 ? "\n" + keywords[dice.below(keywords.size())] : "";
            text.append(" ").push_back(terminal);
        }
    }
    return text + "\n";
}

std::string randomAlternative(Dice& dice, std::string_view heads, RandomShape shape) {
    std::string text;
    for (std::size_t left = shape.hasEmptyRules && dice.below(6) == 0 ? 0 : 1 + dice.below(3); left > 0; --left) {
        text.append(" ").push_back(dice.below(5) < 3 ? std::string_view("abc")[dice.below(3)]
                                                     : heads[dice.below(heads.size())]);
    }
    text += text.empty() ? " ε" : "";
    return shape.hasPrecedence && dice.below(8) == 0 ? text + " %prec Z" : text;
}

WordSet joined(const WordSet& lefts, const WordSet& rights, std::size_t length) {
    WordSet words;
    for (const Word& left : lefts) {
        for (const Word& right : rights) {
            if (left.size() + right.size() <= length) {
                Word word = left;
                word.insert(word.end(), right.begin(), right.end());
                words.insert(word);
            }
        }
    }
    return words;
}

bool rewrite(const Grammar& grammar, Word& form, Word::iterator place, ProductionId id) {
    if (place == form.end() || *place != grammar[id].head()) {
        return false;
    }
    form.insert(form.erase(place), grammar[id].rhs.begin(), grammar[id].rhs.end());
    return true;
}

} // namespace

std::string randomGrammarText(unsigned seed, RandomShape shape) {
    Dice dice(seed);
    const std::string_view heads = std::string_view("SABC").substr(0, 1 + dice.below(4));
    std::string text = "%symbols words\n" + (shape.hasPrecedence ? randomPrecedence(dice) : "");
    for (const char head : heads) {
        text.append(1, head).append(" ->").append(randomAlternative(dice, heads, shape));
        for (std::size_t more = dice.below(3); more > 0; --more) {
            text.append(" |").append(randomAlternative(dice, heads, shape));
        }
        text += '\n';
    }
    return text;
}

std::vector<Word> allWords(const Grammar& grammar, std::size_t length) {
    std::vector<Word> words{{}};
    for (std::size_t i = 0; i < words.size() && words[i].size() < length; ++i) {
        for (const Symbol terminal : grammar.terminals()) {
            Word longer = words[i];
            longer.push_back(terminal);
            words.push_back(std::move(longer));
        }
    }
    return words;
}

IdVector<Symbol, WordSet> wordsOf(const Grammar& grammar, std::size_t length) {
    IdVector<Symbol, WordSet> words(grammar.symbolCount());
    for (const Symbol terminal : grammar.terminals()) {
        words[terminal] = {Word{terminal}};
    }
    for (bool grew = true; grew;) {
        grew = false;
        for (const ProductionId id : grammar.productions()) {
            WordSet found{Word()};
            for (const Symbol symbol : grammar[id].rhs) {
                found = joined(found, words[symbol], length);
            }
            for (const Word& word : found) {
                grew = words[grammar[id].head()].insert(word).second || grew;
            }
        }
    }
    return words;
}

std::optional<Word> deriveLeftmost(const Grammar& grammar, std::span<const ProductionId> productions) {
    Word form{grammar.start()};
    for (const ProductionId id : productions) {
        if (!rewrite(grammar, form,
                     std::ranges::find_if(form, [&](Symbol symbol) { return grammar.isNonterminal(symbol); }), id)) {
            return std::nullopt;
        }
    }
    return form;
}

std::optional<Word> deriveRightmost(const Grammar& grammar, std::span<const ProductionId> reductions) {
    Word form{grammar.start()};
    for (std::size_t i = reductions.size(); i-- > 0;) {
        const auto last = std::ranges::find_if(std::views::reverse(form),
                                               [&](Symbol symbol) { return grammar.isNonterminal(symbol); });
        if (!rewrite(grammar, form, last == form.rend() ? form.end() : last.base() - 1, reductions[i])) {
            return std::nullopt;
        }
    }
    return form;
}

QString spelled(const Grammar& grammar, WordView word) {
    QStringList names;
    for (const Symbol symbol : word) {
        names << QString::fromStdString(grammar.name(symbol));
    }
    return names.empty() ? "ε" : names.join(' ');
}

QString spelled(const Grammar& grammar, const WordSet& words) {
    QStringList all;
    for (const Word& word : words) {
        all << spelled(grammar, word);
    }
    all.sort();
    return all.join(", ");
}

QString numbers(std::span<const ProductionId> productions) {
    QStringList all;
    for (const ProductionId id : productions) {
        all << QString::number(id.index());
    }
    return all.join(' ');
}

QString rulesOf(const Grammar& grammar) {
    QStringList rules;
    for (const ProductionId id : grammar.productions()) {
        rules << spelled(grammar, grammar[id].lhs) + " ->" +
                     (grammar[id].rhs.empty() ? QString() : " " + spelled(grammar, grammar[id].rhs));
    }
    return rules.join("; ");
}

} // namespace derivo::testing
