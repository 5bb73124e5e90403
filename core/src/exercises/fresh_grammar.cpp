#include <derivo/exercises/fresh_grammar.h>

#include <derivo/classes/classification.h>
#include <derivo/derivation/word_lister.h>
#include <derivo/grammar/grammar_builder.h>
#include <derivo/grammar/properties.h>

namespace derivo {
namespace {

/// Each rule is its head and then its right side, a letter for a symbol.
using Sketch = std::vector<std::string>;

constexpr std::string_view headLetters = "SABC";
constexpr std::string_view terminalLetters = "abcd";

bool isHeadLetter(char c) {
    return headLetters.find(c) != std::string_view::npos;
}

std::vector<Sketch> startingPoints(GrammarClass wanted) {
    const std::map<GrammarClass, std::vector<Sketch>> sketches{
        {GrammarClass::Ll1, {{"SaA", "AbA", "A"}, {"SAB", "AaA", "Ab", "BcB", "B"}, {"SaSb", "SA", "AcA", "Ad"}}},
        {GrammarClass::Ll2, {{"SaSb", "Sab"}, {"SAab", "AaA", "A"}, {"SaA", "SaB", "AbA", "Ac", "Bd"}}},
        {GrammarClass::Lr0, {{"SaSb", "Sc"}, {"SAA", "AaA", "Ab"}, {"SaAb", "AAcS", "AS", "Sd"}}},
        {GrammarClass::Slr, {{"SaS", "Sa"}, {"SSaA", "SA", "AbA", "Ab"}, {"SaSb", "S"}}},
        {GrammarClass::Lalr,
         {{"SAa", "SbAc", "Sdc", "Sbda", "Ad"}, {"SAaB", "SB", "AbB", "Ac", "BA"}, {"SaAb", "SAc", "Sadc", "Ad"}}},
        {GrammarClass::Lr1, {{"SaAa", "SbBa", "SaBb", "SbAb", "Ac", "Bc"}, {"SAa", "SbAc", "SBc", "SbBa", "Ad", "Bd"}}},
        {GrammarClass::SimplePrecedence,
         {{"SA", "AaAAb", "Ac"}, {"SaA", "AbA", "Ac"}, {"SAB", "AAa", "Ab", "BcB", "Bd"}}},
        {GrammarClass::LeftRecursive, {{"SSa", "Sb"}, {"SAa", "Sb", "ASc", "Ad"}, {"SSaA", "SA", "AAb", "Ac"}}},
        {GrammarClass::Lr2, {{"SAab", "SBac", "Ad", "Bd"}, {"SA", "SbAa", "Ac", "Aca"}, {"SAab", "AcA", "Ac", "Aca"}}},
        {GrammarClass::OperatorPrecedence,
         {{"SSaA", "SA", "AbSc", "Ad"}, {"SaAb", "Sc", "AAdS", "AS"}, {"SAaS", "SA", "AbA", "Ac"}}},
        {GrammarClass::Ll1WithEmptyRules, {{"SaA", "AbA", "A"}, {"SAB", "AaA", "Ab", "BcB", "B"}}},
        {GrammarClass::Ll2WithoutEmptyRules, {{"SaSb", "Sab"}, {"SaA", "SaB", "AbA", "Ac", "Bd"}}}};
    return sketches.at(wanted);
}

/// With the rules of a head together, the short ones last, and the letters given out in the order of their first use.
Sketch tidied(Sketch sketch) {
    std::ranges::stable_sort(sketch, std::greater<>(),
                             [](const std::string& rule) { return std::min<std::size_t>(rule.size(), 3); });
    std::string heads = "S";
    std::string terminals;
    Sketch result;
    for (std::size_t i = 0; i < heads.size(); ++i) {
        for (std::string rule : sketch) {
            if (rule.front() != heads[i]) {
                continue;
            }
            for (char& c : rule) {
                std::string& seen = isHeadLetter(c) ? heads : terminals;
                seen.append(seen.find(c) == std::string::npos ? 1 : 0, c);
                c = (isHeadLetter(c) ? headLetters : terminalLetters)[seen.find(c)];
            }
            result.push_back(std::move(rule));
        }
    }
    return result;
}

Grammar grammarFrom(const Sketch& sketch) {
    GrammarBuilder builder;
    const auto draftOf = [&](char c) { return isHeadLetter(c) ? builder.nonterminal({c}) : builder.terminal({c}); };
    for (const std::string& rule : sketch) {
        std::vector<GrammarBuilder::Draft> symbols;
        std::ranges::transform(rule, std::back_inserter(symbols), draftOf);
        builder.add({symbols.front()}, {symbols.begin() + 1, symbols.end()});
    }
    return builder.build(draftOf('S'));
}

Sketch mutated(Sketch sketch, SeededRandom& random) {
    const auto anySymbol = [&] { return random.oneOf(random.below(5) < 2 ? headLetters : terminalLetters); };
    const std::size_t chosen = random.below(sketch.size());
    std::string& rule = sketch[chosen];
    const std::size_t at = 1 + random.below(rule.size());
    const std::size_t kind = random.below(7);
    if (kind < 3) {
        rule.erase(at, kind == 0 ? 0 : 1);
        rule.insert(at, kind == 1 ? 0 : 1, anySymbol());
    } else if (kind == 3) {
        sketch.erase(sketch.begin() + static_cast<std::ptrdiff_t>(chosen));
    } else if (kind == 4) {
        const std::size_t length = 1 + random.below(2);
        const char head = random.oneOf(headLetters.substr(1));
        const std::string part = head + rule.substr(at, length);
        rule.replace(at, length, 1, head);
        sketch.push_back(part);
    } else {
        std::string added(1, rule.front());
        std::generate_n(std::back_inserter(added), random.below(4), anySymbol);
        sketch.push_back(added);
    }
    return tidied(std::move(sketch));
}

bool looksNatural(const Sketch& sketch) {
    const auto count = [&](const auto& holds) { return std::ranges::count_if(sketch, holds); };
    const auto isClumsy = [&](const std::string& rule) {
        const std::string_view rhs = std::string_view(rule).substr(1);
        const bool stutters =
            std::ranges::adjacent_find(rhs, [](char a, char b) { return a == b && !isHeadLetter(a); }) != rhs.end();
        const bool isLongWord = rhs.size() > 3 && std::ranges::none_of(rhs, isHeadLetter);
        return rhs.size() > 4 || stutters || isLongWord || std::ranges::count_if(rhs, isHeadLetter) > 2 ||
               std::ranges::count(sketch, rule) > 1 ||
               count([&](const std::string& other) { return other.front() == rule.front(); }) > 4;
    };
    return !sketch.empty() && sketch.size() <= 8 && count(isClumsy) == 0 &&
           count([](const std::string& rule) { return rule.size() == 1; }) <= 2 &&
           count([](const std::string& rule) { return rule.size() == 2 && isHeadLetter(rule[1]); }) <= 2;
}

bool isFitToAsk(const Grammar& grammar, GrammarClass wanted) {
    constexpr std::size_t mostStates = 14;
    constexpr std::size_t mostLr1States = 20;
    if (withoutUselessRules(grammar).productions().size() < grammar.productions().size() ||
        !cyclicSymbols(grammar).empty() || shortestLengths(grammar)[grammar.start()] > 5 ||
        buildCollection(grammar, ItemKind::Lr0).states().size() > mostStates || !belongsJustTo(grammar, wanted)) {
        return false;
    }
    switch (wanted) {
    case GrammarClass::Ll2:
        // So that the table and the automaton both work.
        return classifyStrongLl(grammar, 2, {}).k.has_value();
    case GrammarClass::Lr0:
        // Courses differ on whether accepting conflicts with a shift.
        return !leftRecursiveSymbols(grammar).contains(grammar.start());
    case GrammarClass::Lr1:
        return buildCollection(grammar, ItemKind::Lr1).states().size() <= mostLr1States;
    case GrammarClass::Lr2:
        return buildLrkCollection(grammar, 2).states().size() <= mostLr1States;
    case GrammarClass::Ll1WithEmptyRules:
        // So that no word is lost with the ε-rules.
        return !nullableSymbols(grammar).contains(grammar.start());
    case GrammarClass::LeftRecursive:
        return nullableSymbols(grammar).empty();
    default:
        return true;
    }
}

/// A word of many different symbols uses many rules.
std::size_t varietyOf(const Word& word) {
    return std::set(word.begin(), word.end()).size();
}

bool isRecursive(const Sketch& sketch) {
    return std::ranges::any_of(headLetters, [&](char head) {
        std::string reached;
        for (std::size_t round = 0; round < headLetters.size(); ++round) {
            for (const std::string& rule : sketch) {
                reached +=
                    rule.front() == head || reached.find(rule.front()) != std::string::npos ? rule.substr(1) : "";
            }
        }
        return reached.find(head) != std::string::npos;
    });
}

/// Enough to work on, and no nonterminal that is only a name for one right side, unless the class needs it.
bool isWorthAsking(const Sketch& sketch, const Grammar& grammar, GrammarClass wanted) {
    const auto idle = std::ranges::count_if(grammar.nonterminals(), [&](Symbol head) {
        return head != grammar.start() && grammar.productionsOf(head).size() < 2;
    });
    const bool needsIdle = wanted == GrammarClass::Lr1 || wanted == GrammarClass::Lalr || wanted == GrammarClass::Lr2;
    const SymbolSet nonEmpty = nonEmptySymbols(grammar);
    const auto count = [&](const auto& holds) { return std::ranges::count_if(sketch, holds); };
    const auto isUnit = [](const std::string& rule) { return rule.size() == 2 && isHeadLetter(rule[1]); };
    const auto isAlias = [&](const std::string& rule) {
        return isUnit(rule) && count([&](const std::string& other) { return other.front() == rule.front(); }) == 1;
    };
    const bool hasSubstance =
        count([](const std::string& rule) { return rule.size() > 3; }) > 0 &&
        count([](const std::string& rule) { return rule.size() > 2; }) >= 3 &&
        count([](const std::string& rule) { return rule.size() < 3 && rule.front() == 'S'; }) <= 1;
    return sketch.size() >= 4 && grammar.nonterminals().size() >= 2 && grammar.terminals().size() >= 3 &&
           idle <= (needsIdle ? 2 : 0) && count(isUnit) <= 1 && count(isAlias) == 0 && hasSubstance &&
           isRecursive(sketch) &&
           std::ranges::all_of(grammar.nonterminals(), [&](Symbol head) { return nonEmpty.contains(head); });
}

} // namespace

Grammar freshGrammar(GrammarClass wanted, SeededRandom& random) {
    constexpr std::size_t leastChanges = 14;
    constexpr std::size_t mostTries = 4000;
    Sketch sketch = tidied(random.oneOf(startingPoints(wanted)));
    for (std::size_t changes = 0, tries = 0;;) {
        const Sketch next = mutated(sketch, random);
        // A walk can stray into a corner with few ways out.
        if (++tries % mostTries == 0) {
            sketch = tidied(random.oneOf(startingPoints(wanted)));
            changes = 0;
            continue;
        }
        if (next == sketch || !looksNatural(next)) {
            continue;
        }
        if (Grammar grammar = grammarFrom(next); isFitToAsk(grammar, wanted)) {
            sketch = next;
            if (++changes >= leastChanges && isWorthAsking(sketch, grammar, wanted) &&
                varietyOf(freshWord(grammar, random)) > 1) {
                return grammar;
            }
        }
    }
}

Word freshWord(const Grammar& grammar, SeededRandom& random) {
    constexpr std::size_t longest = 12;
    const std::size_t wanted = 5 + random.below(2);
    WordLister lister(grammar, longest, {});
    std::vector<ListedWord> words;
    for (std::size_t length = 0; length <= longest && (words.empty() || words.front().word.size() < wanted); ++length) {
        if (std::vector<ListedWord> next = lister.next(); !next.empty()) {
            words = std::move(next);
        }
    }
    const auto variety = [](const ListedWord& each) { return varietyOf(each.word); };
    const std::size_t most = variety(std::ranges::max(words, {}, variety));
    std::erase_if(words, [&](const ListedWord& each) { return variety(each) < most; });
    return random.oneOf(words).word;
}

} // namespace derivo
