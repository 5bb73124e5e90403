// Hints for simple precedence, and why a symbol is not in a set, a relation does not hold, or a move is wrong.
#pragma once

#include "core/lessons/topics/precedence/relation_guidance.h"

namespace derivo::lessons {

class PrecedenceGuide {
public:
    PrecedenceGuide(GrammarText text, std::shared_ptr<const PrecedenceTable> table);

    [[nodiscard]] Guidance onSet(Side side, Symbol nonterminal) const;
    [[nodiscard]] Guidance onPair(Symbol left, Symbol right) const;
    /// The stack has the end marker at its bottom.
    [[nodiscard]] Guidance onMove(const Word& stack, Symbol next) const;

private:
    [[nodiscard]] const SymbolSet& setOf(Side side, Symbol symbol) const;
    /// The first or last symbols of its right sides.
    [[nodiscard]] SymbolSet edgesOf(Side side, Symbol nonterminal) const;
    /// What stands right after it on a right side, or around the start symbol.
    [[nodiscard]] SymbolSet neighboursAfter(Symbol symbol) const;
    [[nodiscard]] bool holds(Symbol row, PrecedenceRelation relation, Symbol column) const;
    [[nodiscard]] Assessment assessMember(Side side, Symbol nonterminal, Symbol member) const;
    /// These take it that the relation does not hold.
    [[nodiscard]] Text againstEqual(Symbol left, Symbol right) const;
    [[nodiscard]] Text againstLess(Symbol left, Symbol right) const;
    [[nodiscard]] Text againstGreater(Symbol left, Symbol right) const;
    [[nodiscard]] std::vector<Proposal> proposalsOnMove(const Word& stack, Symbol next, const Mentions& mentions) const;
    [[nodiscard]] Text againstReducing(const Word& stack, Symbol next, ProductionId id) const;
    [[nodiscard]] Text againstRejecting(const Word& stack, Symbol next) const;
    [[nodiscard]] bool isDone(const Word& stack, Symbol next) const;

    GrammarText m_text;
    std::shared_ptr<const PrecedenceTable> m_table;
    Grammar m_grammar;
};

} // namespace derivo::lessons
