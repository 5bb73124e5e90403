// LL(k) to LL(k+1) without ε-rules, after Rosenkrantz and Stearns, Information and Control 17 (1970); see also Aho and
// Ullman, The Theory of Parsing, Translation and Compiling, vol. 2, section 8.1.
//
// The usual removal leaves out nullable symbols in every way. The parser must then foresee at the start of a rule what
// will vanish at its end, which can be any distance away, so LL(k) may be lost for every k. Here a nullable symbol is
// instead tied to the symbol before it, in a piece. Whether it vanishes is decided just before the terminal that
// precedes it is read: one symbol earlier than before, hence k + 1.
//
// The pieces are finitely many only because the grammar is unambiguous. In S → aSB | c with B → b | ε they are [SB],
// [SBB] and so on. The same would happen with B → ε alone, which is why such symbols are erased first.
#include "core/src/transform/construction_draft.h"

#include <derivo/grammar/properties.h>

#include <algorithm>

namespace derivo {
namespace {

class PieceConstruction {
public:
    PieceConstruction(const Grammar& grammar, const Observer<LookaheadConstructionStep>& observer, const Budget& budget)
        : m_draft(grammar, observer, budget), m_grammar(withoutUselessRules(grammar)),
          m_nullable(nullableSymbols(m_grammar)), m_onlyEmpty(m_nullable.without(nonEmptySymbols(m_grammar))) {
        for (const Symbol symbol : m_onlyEmpty.members()) {
            observer.report<VanishingSymbolErased>(symbol);
        }
    }

    Constructed run(EmptyRules emptyRules) {
        const Word start{m_grammar.start()};
        const bool keepsEmptyWord = emptyRules == EmptyRules::Allowed && m_nullable.contains(start.front());
        return m_draft.build(keepsEmptyWord ? Meaning{Meaning::Kind::Start, start} : pieceOf(start),
                             [this](const Meaning& meaning) { define(meaning); });
    }

private:
    /// A symbol that cannot vanish, with nothing tied to it, stays itself.
    [[nodiscard]] Meaning pieceOf(Word symbols) const {
        if (m_nullable.contains(symbols.front())) {
            return {Meaning::Kind::NonEmptyPiece, std::move(symbols)};
        }
        const Meaning::Kind kind = symbols.size() == 1 ? Meaning::Kind::Original : Meaning::Kind::Piece;
        return {kind, std::move(symbols)};
    }

    /// Cuts before each symbol that cannot vanish. The first symbol must not, even if it is nullable.
    Word piecesOf(const Word& form) {
        m_draft.spend(0, form.size());
        Word pieces;
        for (auto begin = form.begin(); begin != form.end();) {
            const auto end =
                std::find_if(begin + 1, form.end(), [this](Symbol symbol) { return !m_nullable.contains(symbol); });
            pieces.push_back(m_draft.symbolFor(pieceOf({begin, end})));
            begin = end;
        }
        return pieces;
    }

    /// One right side for each symbol of the rule that can be the first not to vanish.
    Alternatives expansionsOf(ProductionId id, WordView lead, WordView tail) {
        Word rhs = m_grammar[id].rhs;
        std::erase_if(rhs, [this](Symbol symbol) { return m_onlyEmpty.contains(symbol); });
        Alternatives rightSides(leftCornersOf(rhs, m_nullable).size());
        for (std::size_t i = 0; i < rightSides.size(); ++i) {
            rightSides[i] = joined(lead, piecesOf(joined(WordView(rhs).subspan(i), tail)));
        }
        return rightSides;
    }

    void define(const Meaning& meaning) {
        const WordView symbols = meaning.symbols;
        if (meaning.kind == Meaning::Kind::Start) {
            const bool hasMore = !m_onlyEmpty.contains(symbols.front());
            m_draft.add(Clause::EmptyWord, {}, hasMore ? Alternatives{piecesOf(meaning.symbols), {}} : Alternatives(1));
        } else if (m_grammar.isNonterminal(symbols.front())) {
            for (const ProductionId id : m_grammar.productionsOf(symbols.front())) {
                m_draft.add(Clause::NonEmptyForms, id, expansionsOf(id, {}, symbols.subspan(1)));
            }
        } else {
            defineAfterTerminal(symbols.first(1), symbols[1], symbols.subspan(2));
        }
    }

    void defineAfterTerminal(WordView terminal, Symbol next, WordView tail) {
        for (const ProductionId id : m_grammar.productionsOf(next)) {
            if (Alternatives rightSides = expansionsOf(id, terminal, tail); !rightSides.empty()) {
                m_draft.add(Clause::TailBegins, id, std::move(rightSides));
            }
        }
        m_draft.add(Clause::TailVanishes, {}, {piecesOf(joined(terminal, tail))});
    }

    ConstructionDraft m_draft;
    Grammar m_grammar;
    SymbolSet m_nullable;
    SymbolSet m_onlyEmpty;
};

} // namespace

Constructed removeEmptyRulesKeepingLl(const Grammar& grammar, EmptyRules emptyRules,
                                      const Observer<LookaheadConstructionStep>& observer, const Budget& budget) {
    return PieceConstruction(grammar, observer, budget).run(emptyRules);
}

} // namespace derivo
