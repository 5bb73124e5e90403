#include <derivo/precedence/operator_table.h>

#include "core/src/precedence/relations.h"

#include <derivo/grammar/properties.h>

#include <algorithm>

namespace derivo {
namespace {

/// It stands at the edge, or behind one nonterminal.
Symbol edgeTerminalOf(const Grammar& grammar, Side side, WordView rhs) {
    for (std::size_t depth = 0; depth < std::min<std::size_t>(2, rhs.size()); ++depth) {
        const Symbol symbol = rhs[side == Side::Leading ? depth : rhs.size() - 1 - depth];
        if (grammar.isTerminal(symbol)) {
            return symbol;
        }
    }
    return {};
}

void relateTerminals(OperatorTable& table, const Observer<OperatorStep>& observer, const Budget& budget) {
    const Grammar& grammar = table.grammar;
    const RelationWriter writer(table.matrix, observer);
    forEachNeighbours(grammar, budget, [&](const RuleNeighbours& pair, std::size_t position) {
        if (grammar.isNonterminal(pair.left)) {
            for (const Symbol last : grammar.isTerminal(pair.right) ? table.trailing[pair.left].members() : Word()) {
                writer.relate(last, PrecedenceRelation::Greater, writer.only(pair.right), pair);
            }
            return;
        }
        const Word& rhs = grammar[pair.production].rhs;
        const std::size_t next = position + (grammar.isTerminal(pair.right) ? 1 : 2);
        if (next < rhs.size() && grammar.isTerminal(rhs[next])) {
            writer.relate(pair.left, PrecedenceRelation::Equal, writer.only(rhs[next]),
                          {pair.production, pair.left, rhs[next]});
        }
        writer.relate(pair.left, PrecedenceRelation::Less, table.leading[pair.right], pair);
    });
}

std::optional<ConflictSettled::Reason> reasonToSettle(Precedence left, Precedence right) {
    using Reason = ConflictSettled::Reason;
    if (left.level == 0 || right.level == 0) {
        return std::nullopt;
    }
    if (left.level != right.level) {
        return left.level > right.level ? Reason::LeftIsTighter : Reason::RightIsTighter;
    }
    switch (left.associativity) {
    case Associativity::Left:
        return Reason::LeftAssociative;
    case Associativity::Right:
        return Reason::RightAssociative;
    case Associativity::NonAssociative:
        return Reason::NonAssociative;
    case Associativity::None:
        break;
    }
    return std::nullopt;
}

bool survivesSettling(PrecedenceRelation relation, ConflictSettled::Reason reason) {
    using Reason = ConflictSettled::Reason;
    return relation == PrecedenceRelation::Greater
               ? reason == Reason::LeftIsTighter || reason == Reason::LeftAssociative
               : reason == Reason::RightIsTighter || reason == Reason::RightAssociative;
}

void settleByDeclarations(OperatorTable& table, const Observer<OperatorStep>& observer, const Budget& budget) {
    for (const auto& [left, right] : pairsWithSeveralRelations(table.matrix)) {
        budget.poll();
        const std::vector<PrecedenceRelation> relations = table.between(left, right);
        const auto reason = reasonToSettle(table.grammar.precedence(left), table.grammar.precedence(right));
        // ⋖ and ≐ both shift, so how tightly the two bind says nothing about them.
        if (!reason || relations.back() != PrecedenceRelation::Greater) {
            continue;
        }
        ConflictSettled settled{.left = left, .right = right, .reason = *reason, .dropped = {}};
        for (const PrecedenceRelation relation : relations) {
            if (!survivesSettling(relation, *reason)) {
                settled.dropped.push_back(relation);
                table.matrix[left].at(static_cast<std::size_t>(relation)).erase(right);
            }
        }
        observer.report<ConflictSettled>(settled);
        table.settled.push_back(std::move(settled));
    }
}

OperatorViolations findOperatorViolations(const OperatorTable& table) {
    const Grammar& grammar = table.grammar;
    OperatorViolations found;
    for (const ProductionId id : grammar.productions()) {
        const Word& rhs = grammar[id].rhs;
        if (rhs.empty()) {
            found.emptyProductions.push_back(id);
        }
        for (std::size_t i = 1; i < rhs.size(); ++i) {
            if (grammar.isNonterminal(rhs[i - 1]) && grammar.isNonterminal(rhs[i])) {
                found.adjacentNonterminals.push_back({.production = id, .position = i - 1});
            }
        }
    }
    found.conflictingPairs = pairsWithSeveralRelations(table.matrix);
    return found;
}

} // namespace

const ConflictSettled* OperatorTable::settlementOf(Symbol left, Symbol right) const {
    const auto pairOf = [](const ConflictSettled& each) { return std::pair(each.left, each.right); };
    const auto found = std::ranges::lower_bound(settled, std::pair(left, right), {}, pairOf);
    return found != settled.end() && pairOf(*found) == std::pair(left, right) ? &*found : nullptr;
}

OperatorTable buildOperatorTable(const Grammar& grammar, const Observer<OperatorStep>& observer, const Budget& budget) {
    PrecedenceMatrix matrix = emptyPrecedenceMatrix(grammar, budget);
    const Grammar useful = withoutUselessRules(grammar);
    OperatorTable table{.grammar = useful,
                        .leading = collectEdgeSets(useful, Side::Leading, edgeTerminalOf, observer, budget),
                        .trailing = collectEdgeSets(useful, Side::Trailing, edgeTerminalOf, observer, budget),
                        .matrix = std::move(matrix),
                        .settled = {},
                        .violations = {}};
    relateTerminals(table, observer, budget);
    settleByDeclarations(table, observer, budget);
    table.violations = findOperatorViolations(table);
    return table;
}

} // namespace derivo
