#include "core/src/transform/normal_forms.h"

#include "core/src/transform/left_corners.h"
#include "core/src/transform/left_recursion.h"
#include "core/src/transform/substitution.h"

#include <derivo/grammar/properties.h>
#include <derivo/transform/transformations.h>

#include <ranges>

namespace derivo {
namespace {

bool allRulesFit(const Grammar& grammar, const std::function<bool(WordView)>& fits) {
    bool startComesBack = false;
    bool startVanishes = false;
    for (const ProductionId id : grammar.productions()) {
        const Production& rule = grammar[id];
        if (rule.rhs.empty() ? rule.head() != grammar.start() : !fits(rule.rhs)) {
            return false;
        }
        startVanishes = startVanishes || rule.rhs.empty();
        startComesBack = startComesBack || std::ranges::count(rule.rhs, grammar.start()) > 0;
    }
    return !(startVanishes && startComesBack);
}

bool areNonterminals(const Grammar& grammar, WordView symbols) {
    return std::ranges::all_of(symbols, [&](Symbol symbol) { return grammar.isNonterminal(symbol); });
}

/// In right sides of several symbols, each terminal from position `from` on gives way to a nonterminal.
void addStandIns(WorkingGrammar& grammar, std::size_t from) {
    grammar.observer().report<PhaseBegan>(TransformPhase::StandIns);
    std::map<Symbol, std::set<Symbol>> users;
    for (const Symbol head : grammar.nonterminals()) {
        for (const Word& rhs : grammar[head]) {
            for (std::size_t i = from; i < rhs.size() && rhs.size() > 1; ++i) {
                if (!grammar.isNonterminal(rhs[i])) {
                    users[rhs[i]].insert(head);
                }
            }
        }
    }
    for (const auto& [terminal, heads] : users) {
        const Symbol standIn = grammar.addStandIn(terminal);
        std::vector<WorkingGrammar::Assignment> assignments;
        for (const Symbol head : heads) {
            for (Word& rhs : assignments.emplace_back(head, grammar[head]).second) {
                std::ranges::replace(std::span(rhs).subspan(rhs.size() > 1 ? from : rhs.size()), terminal, standIn);
            }
        }
        assignments.push_back({standIn, {{terminal}}});
        grammar.change(ChangeReason::StandIn, standIn, {terminal}, std::move(assignments));
    }
}

/// A → X₁X₂…Xₙ becomes A → X₁A', A' → X₂A'' and so on. Equal tails share their nonterminals.
void cutLongRules(WorkingGrammar& grammar, TransformPhase phase) {
    grammar.observer().report<PhaseBegan>(phase);
    std::map<Word, Symbol> tails;
    for (const Symbol head : grammar.nonterminals()) {
        for (const Word& rhs : Alternatives(grammar[head])) {
            if (rhs.size() <= 2) {
                continue;
            }
            std::size_t left = rhs.size() - 2;
            Word pair{rhs[left], rhs.back()};
            for (auto known = tails.find(pair); left > 0 && known != tails.end(); known = tails.find(pair)) {
                pair = {rhs[--left], known->second};
            }
            Word made(left);
            std::ranges::generate(made, [&] { return grammar.addNonterminal(head); });
            std::vector<WorkingGrammar::Assignment> assignments;
            for (; left > 0; --left) {
                tails[pair] = made[left - 1];
                assignments.push_back({made[left - 1], {pair}});
                pair = {rhs[left - 1], made[left - 1]};
            }
            assignments.push_back(grammar.replacing(head, rhs, {pair}));
            std::ranges::reverse(assignments);
            grammar.change(ChangeReason::LongRule, head, {}, std::move(assignments));
        }
    }
}

bool wouldMultiply(const Grammar& grammar) {
    constexpr std::ptrdiff_t mostNullable = 5;
    const SymbolSet nullable = nullableSymbols(grammar);
    return std::ranges::any_of(grammar.productions(), [&](ProductionId id) {
        return std::ranges::count_if(grammar[id].rhs, [&](Symbol symbol) { return nullable.contains(symbol); }) >
               mostNullable;
    });
}

/// Skips the walk through the useless symbols when there are none.
void removeAnyUseless(WorkingGrammar& grammar) {
    if (withoutUselessRules(grammar.snapshot()).productions().size() < grammar.ruleCount()) {
        removeUseless(grammar);
    }
}

void clean(WorkingGrammar& grammar, EmptyRules emptyRules) {
    removeEmptyRules(grammar, emptyRules);
    removeUnitRules(grammar);
    removeAnyUseless(grammar);
}

} // namespace

bool isInChomskyForm(const Grammar& grammar) {
    return allRulesFit(grammar, [&](WordView rhs) {
        return rhs.size() == 1 ? grammar.isTerminal(rhs.front()) : rhs.size() == 2 && areNonterminals(grammar, rhs);
    });
}

bool isInGreibachForm(const Grammar& grammar) {
    return allRulesFit(grammar, [&](WordView rhs) {
        return grammar.isTerminal(rhs.front()) && areNonterminals(grammar, rhs.subspan(1));
    });
}

void toChomskyForm(WorkingGrammar& grammar, EmptyRules emptyRules) {
    if (wouldMultiply(grammar.snapshot())) {
        cutLongRules(grammar, TransformPhase::EarlyLongRules);
    }
    clean(grammar, emptyRules);
    addStandIns(grammar, 0);
    cutLongRules(grammar, TransformPhase::LongRules);
}

void toGreibachForm(WorkingGrammar& grammar, EmptyRules emptyRules) {
    clean(grammar, emptyRules);
    removeLeftRecursion(grammar, {}, EmptyRules::Forbidden);
    grammar.observer().report<PhaseBegan>(TransformPhase::LeadingTerminals);
    const LeftCorners corners(grammar);
    for (const Symbol head : std::views::reverse(corners.order())) {
        for (const Word& rhs : Alternatives(grammar[head])) {
            if (!rhs.empty() && grammar.isNonterminal(rhs.front()) && std::ranges::count(grammar[head], rhs) > 0) {
                grammar.change(ChangeReason::Substitution, rhs.front(), {},
                               {withLeadingReplaced(grammar, head, rhs.front())});
            }
        }
    }
    removeUnreachable(grammar, [](Symbol) { return true; });
    addStandIns(grammar, 1);
}

} // namespace derivo
