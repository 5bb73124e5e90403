#include "core/src/transform/cleaning.h"

#include <derivo/grammar/properties.h>

namespace derivo {
namespace {

/// For each symbol, the heads that have it on the right.
IdVector<Symbol, std::set<Symbol>> usersOf(const WorkingGrammar& grammar) {
    IdVector<Symbol, std::set<Symbol>> users(grammar.symbolCount());
    for (const Symbol head : grammar.nonterminals()) {
        for (const Word& rhs : grammar[head]) {
            for (const Symbol symbol : rhs) {
                users[symbol].insert(head);
            }
        }
    }
    return users;
}

/// Takes away the rules of `symbol`, and those that mention it.
void eraseSymbol(WorkingGrammar& grammar, ChangeReason reason, Symbol symbol, const std::set<Symbol>& users) {
    std::vector<WorkingGrammar::Assignment> assignments{{symbol, {}}};
    for (const Symbol head : users) {
        if (head != symbol) {
            Alternatives& kept = assignments.emplace_back(head, grammar[head]).second;
            std::erase_if(kept, [&](const Word& rhs) { return std::ranges::count(rhs, symbol) > 0; });
        }
    }
    grammar.change(reason, symbol, {}, std::move(assignments));
}

/// Passes on what the search for a property finds, as steps of the transformation.
Observer<SymbolStep> passingOn(const WorkingGrammar& grammar, const Grammar& snapshot, SymbolProperty property) {
    return [&grammar, &snapshot, property](const SymbolStep& step) {
        if (const auto* added = std::get_if<SymbolAdded>(&step)) {
            grammar.observer().report<SymbolFound>(property, added->symbol,
                                                   Rule{added->symbol, snapshot[added->because].rhs});
        }
    };
}

void reportReachable(const WorkingGrammar& grammar) {
    std::set<Symbol> seen{grammar.start()};
    Word open{grammar.start()};
    grammar.observer().report<SymbolFound>(SymbolProperty::Reachable, grammar.start(), Rule());
    for (std::size_t next = 0; next < open.size(); ++next) {
        for (const Word& rhs : grammar[open[next]]) {
            for (const Symbol symbol : rhs) {
                if (grammar.isNonterminal(symbol) && seen.insert(symbol).second) {
                    grammar.observer().report<SymbolFound>(SymbolProperty::Reachable, symbol, Rule{open[next], rhs});
                    open.push_back(symbol);
                }
            }
        }
    }
}

/// The right side with any choice of its nullable symbols left out, the fullest first.
Alternatives omissionsOf(WorkingGrammar& grammar, const Word& rhs, const SymbolSet& nullable) {
    Alternatives variants{{}};
    for (const Symbol symbol : rhs) {
        Alternatives longer;
        std::set<Word> seen;
        for (Word& variant : variants) {
            grammar.spend(longer.size(), variant.size());
            if (Word with = joined(variant, {&symbol, 1}); seen.insert(with).second) {
                longer.push_back(std::move(with));
            }
            if (nullable.contains(symbol) && seen.insert(variant).second) {
                longer.push_back(std::move(variant));
            }
        }
        variants = std::move(longer);
    }
    return variants;
}

void eraseOnlyEmpty(WorkingGrammar& grammar, const SymbolSet& onlyEmpty) {
    const auto users = usersOf(grammar);
    for (const Symbol symbol : onlyEmpty.members()) {
        std::vector<WorkingGrammar::Assignment> assignments{{symbol, {}}};
        for (const Symbol head : users[symbol]) {
            if (head != symbol) {
                for (Word& rhs : assignments.emplace_back(head, grammar[head]).second) {
                    std::erase(rhs, symbol);
                }
            }
        }
        grammar.change(ChangeReason::OnlyEmpty, symbol, {}, std::move(assignments));
    }
}

void addOmissions(WorkingGrammar& grammar, Symbol head, const SymbolSet& nullable) {
    for (const Word& rhs : Alternatives(grammar[head])) {
        std::set<Symbol> optional;
        std::ranges::copy_if(rhs, std::inserter(optional, optional.end()),
                             [&](Symbol symbol) { return nullable.contains(symbol); });
        if (optional.empty()) {
            continue;
        }
        Alternatives variants = omissionsOf(grammar, rhs, nullable);
        std::erase_if(variants, [&](const Word& variant) {
            return variant.empty() || (variant == Word{head} && variant != rhs);
        });
        grammar.change(ChangeReason::Omissions, head, {optional.begin(), optional.end()},
                       {grammar.replacing(head, rhs, variants)});
    }
}

bool standsOnTheRight(const WorkingGrammar& grammar, Symbol symbol) {
    return !usersOf(grammar)[symbol].empty();
}

void keepEmptyWord(WorkingGrammar& grammar) {
    const Symbol old = grammar.start();
    if (standsOnTheRight(grammar, old)) {
        const Symbol start = grammar.addStart();
        grammar.change(ChangeReason::EmptyWordKept, start, {old}, {{start, {{old}, {}}}});
        return;
    }
    Alternatives alternatives = grammar[old];
    alternatives.emplace_back();
    grammar.change(ChangeReason::EmptyWordKept, old, {}, {{old, alternatives}});
}

} // namespace

void removeUnreachable(WorkingGrammar& grammar, const std::function<bool(Symbol)>& mayGo) {
    SymbolSet needed = reachableSymbols(grammar.snapshot());
    Word open = grammar.nonterminals();
    std::erase_if(open, mayGo);
    for (std::size_t next = 0; next < open.size(); ++next) {
        needed.insert(open[next]);
        for (const Word& rhs : grammar[open[next]]) {
            std::ranges::copy_if(rhs, std::back_inserter(open), [&](Symbol symbol) { return needed.insert(symbol); });
        }
    }
    for (const Symbol head : grammar.nonterminals()) {
        if (!needed.contains(head)) {
            grammar.change(ChangeReason::Unreachable, head, {}, {{head, {}}});
        }
    }
}

void removeUseless(WorkingGrammar& grammar) {
    const Grammar snapshot = grammar.snapshot();
    grammar.observer().report<PhaseBegan>(TransformPhase::Unproductive);
    const SymbolSet productive = productiveSymbols(snapshot, passingOn(grammar, snapshot, SymbolProperty::Productive));
    const auto users = usersOf(grammar);
    for (const Symbol symbol : grammar.nonterminals()) {
        if (!productive.contains(symbol)) {
            eraseSymbol(grammar, ChangeReason::Unproductive, symbol, users[symbol]);
        }
    }
    grammar.observer().report<PhaseBegan>(TransformPhase::Unreachable);
    reportReachable(grammar);
    removeUnreachable(grammar, [](Symbol) { return true; });
}

void removeRuleless(WorkingGrammar& grammar) {
    const auto users = usersOf(grammar);
    std::set<Symbol> done;
    Word open = grammar.nonterminals();
    for (std::size_t next = 0; next < open.size(); ++next) {
        const Symbol symbol = open[next];
        if (grammar[symbol].empty() && done.insert(symbol).second) {
            eraseSymbol(grammar, ChangeReason::Ruleless, symbol, users[symbol]);
            open.insert(open.end(), users[symbol].begin(), users[symbol].end());
        }
    }
}

void removeEmptyRules(WorkingGrammar& grammar, EmptyRules emptyRules) {
    const Grammar snapshot = grammar.snapshot();
    grammar.observer().report<PhaseBegan>(TransformPhase::EmptyRules);
    const SymbolSet nullable = nullableSymbols(snapshot, passingOn(grammar, snapshot, SymbolProperty::Nullable));
    const bool keepsEmptyWord = emptyRules == EmptyRules::Allowed && nullable.contains(grammar.start());
    SymbolSet onlyEmpty = nullable.without(nonEmptySymbols(snapshot));
    const bool startIsFine = keepsEmptyWord && !standsOnTheRight(grammar, grammar.start());
    if (startIsFine) {
        onlyEmpty.erase(grammar.start());
    }
    eraseOnlyEmpty(grammar, onlyEmpty);
    for (const Symbol head : grammar.nonterminals()) {
        addOmissions(grammar, head, nullable);
    }
    for (const Symbol head : grammar.nonterminals()) {
        if (std::ranges::count(grammar[head], Word()) > 0 && !(startIsFine && head == grammar.start())) {
            grammar.change(ChangeReason::EmptyRule, head, {}, {grammar.replacing(head, {}, {})});
        }
    }
    if (keepsEmptyWord) {
        keepEmptyWord(grammar);
    }
    removeRuleless(grammar);
}

void removeUnitRules(WorkingGrammar& grammar) {
    grammar.observer().report<PhaseBegan>(TransformPhase::UnitRules);
    const WorkingGrammar before = grammar.scratchCopy();
    for (const Symbol head : grammar.nonterminals()) {
        Alternatives alternatives;
        Word reached;
        std::set<Symbol> seen{head};
        for (Alternatives open(before[head].rbegin(), before[head].rend()); !open.empty();) {
            Word rhs = std::move(open.back());
            open.pop_back();
            grammar.spend(alternatives.size(), rhs.size());
            if (rhs.size() != 1 || !grammar.isNonterminal(rhs.front())) {
                alternatives.push_back(std::move(rhs));
            } else if (seen.insert(rhs.front()).second) {
                reached.push_back(rhs.front());
                open.insert(open.end(), before[rhs.front()].rbegin(), before[rhs.front()].rend());
            }
        }
        grammar.change(ChangeReason::UnitRules, head, std::move(reached), {{head, std::move(alternatives)}});
    }
    removeRuleless(grammar);
}

} // namespace derivo
