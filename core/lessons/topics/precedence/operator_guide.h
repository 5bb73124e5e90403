// Hints for operator precedence, and why a terminal is not in a set, a relation does not hold, or a move is wrong.
#pragma once

#include "core/lessons/topics/precedence/relation_guidance.h"

#include <derivo/precedence/operator_table.h>

namespace derivo::lessons {

/// How every nonterminal is written in a parse: N, unless the grammar has a symbol of that name.
Text anyNonterminalText(const Grammar& grammar);
/// With that for each nonterminal.
Text skeletonText(const GrammarText& text, const Text& anyNonterminal, WordView symbols);

class OperatorGuide {
public:
    OperatorGuide(GrammarText text, std::shared_ptr<const OperatorTable> table);

    [[nodiscard]] Guidance onSet(Side side, Symbol nonterminal) const;
    [[nodiscard]] Guidance onPair(Symbol left, Symbol right) const;
    /// The stack has the end marker at its bottom.
    [[nodiscard]] Guidance onMove(const Word& stack, Symbol next) const;

    /// To reduce by the rule, or by its skeleton.
    [[nodiscard]] Fact reductionBy(ProductionId id) const;
    /// Each skeleton once.
    [[nodiscard]] std::vector<Text> moveChoices() const;

private:
    [[nodiscard]] const SymbolSet& setOf(Side side, Symbol symbol) const;
    [[nodiscard]] Assessment assessMember(Side side, Symbol nonterminal, Symbol member) const;
    /// The nonterminals that stand right after the terminal (whose leading sets count), or right before it.
    [[nodiscard]] SymbolSet nonterminalsBeside(Side side, Symbol terminal) const;
    [[nodiscard]] Text againstRelation(Symbol left, PrecedenceRelation relation, Symbol right) const;
    [[nodiscard]] DecidingPair pairOf(const Word& stack, Symbol next) const;
    [[nodiscard]] std::vector<Proposal> proposalsOnMove(const Word& stack, Symbol next, const Mentions& mentions) const;
    [[nodiscard]] Text againstReducing(const Word& stack, Symbol next, ProductionId id) const;

    GrammarText m_text;
    std::shared_ptr<const OperatorTable> m_table;
    Grammar m_grammar;
    Text m_anyNonterminal;
};

} // namespace derivo::lessons
