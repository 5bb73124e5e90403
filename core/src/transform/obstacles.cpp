#include "core/src/transform/obstacles.h"

#include "core/src/grammar/digraph.h"
#include "core/src/transform/cleaning.h"
#include "core/src/transform/left_corners.h"

#include <derivo/grammar/properties.h>

namespace derivo {
namespace {

/// Splits a nullable symbol X into "X, but not ε" and nothing.
class NonEmptyCopies {
public:
    explicit NonEmptyCopies(WorkingGrammar& grammar)
        : m_grammar(grammar), m_nullable(nullableSymbols(grammar.snapshot())),
          m_nonEmpty(nonEmptySymbols(grammar.snapshot())) {}

    /// Right sides that together derive the words of `rhs` in which its first `count` symbols do not all vanish.
    /// Each starts with a symbol that cannot vanish.
    Alternatives split(WordView rhs, std::size_t count) {
        Alternatives alternatives;
        for (std::size_t i = 0; i < count; ++i) {
            if (!m_nullable.contains(rhs[i])) {
                alternatives.push_back(joined({}, rhs.subspan(i)));
                break;
            }
            if (m_nonEmpty.contains(rhs[i])) {
                alternatives.push_back(joined(Word{copyOf(rhs[i])}, rhs.subspan(i + 1)));
            }
        }
        return alternatives;
    }

    /// Gives their rules to the copies that `split` has named.
    void define() {
        while (m_defined < m_originals.size()) {
            const Symbol original = m_originals[m_defined++];
            Alternatives alternatives;
            for (const Word& rhs : Alternatives(m_grammar[original])) {
                std::ranges::move(split(rhs, rhs.size()), std::back_inserter(alternatives));
            }
            m_grammar.change(ChangeReason::NonEmptyCopy, m_copies.at(original), {original},
                             {{m_copies.at(original), alternatives}});
        }
    }

    [[nodiscard]] bool wasCopied(Symbol symbol) const { return m_copies.contains(symbol); }

private:
    Symbol copyOf(Symbol symbol) {
        const auto [copy, isNew] = m_copies.try_emplace(symbol);
        if (isNew) {
            copy->second = m_grammar.addNonterminal(symbol);
            m_originals.push_back(symbol);
        }
        return copy->second;
    }

    WorkingGrammar& m_grammar;
    SymbolSet m_nullable;
    SymbolSet m_nonEmpty;
    std::map<Symbol, Symbol> m_copies;
    Word m_originals;
    std::size_t m_defined = 0;
};

/// One pass. A → Bβ becomes A → B'β | β where β can start with A again.
bool exposeBehindPrefixes(WorkingGrammar& grammar, NonEmptyCopies& copies) {
    const LeftCorners corners(grammar);
    bool changed = false;
    for (const Symbol head : grammar.nonterminals()) {
        for (const Word& rhs : Alternatives(grammar[head])) {
            std::size_t hidden = corners.cornersOf(rhs).size();
            while (hidden > 1 && !corners.areTogether(rhs[hidden - 1], head)) {
                --hidden;
            }
            if (hidden > 1) {
                Alternatives by = copies.split(rhs, hidden - 1);
                by.push_back(joined({}, WordView(rhs).subspan(hidden - 1)));
                changed =
                    grammar.change(ChangeReason::HiddenByPrefix, rhs.front(), {}, {grammar.replacing(head, rhs, by)}) ||
                    changed;
                copies.define();
            }
        }
    }
    return changed;
}

/// One pass. A → Bγ on a cycle becomes A → B | Bγ', so that cycles consist of unit rules.
bool exposeBeforeSuffixes(WorkingGrammar& grammar, NonEmptyCopies& copies) {
    const LeftCorners corners(grammar);
    const SymbolSet cyclic = cyclicSymbols(grammar.snapshot());
    bool changed = false;
    for (const Symbol head : cyclic.members()) {
        for (const Word& rhs : Alternatives(grammar[head])) {
            if (rhs.size() < 2 || !cyclic.contains(rhs.front()) || !corners.areTogether(rhs.front(), head) ||
                !containsAll(corners.nullable(), WordView(rhs).subspan(1))) {
                continue;
            }
            const Word rest(rhs.begin() + 1, rhs.end());
            Alternatives by{{rhs.front()}};
            for (const Word& tail : copies.split(rest, rest.size())) {
                by.push_back(joined(Word{rhs.front()}, tail));
            }
            changed =
                grammar.change(ChangeReason::HiddenBySuffix, rhs.front(), rest, {grammar.replacing(head, rhs, by)}) ||
                changed;
            copies.define();
        }
    }
    return changed;
}

/// The members of a cycle derive the same words, so the first takes all their rules and the others stand for it.
void mergeCycle(WorkingGrammar& grammar, Word members) {
    std::ranges::sort(members);
    std::vector<WorkingGrammar::Assignment> assignments{{members.front(), {}}};
    for (const Symbol member : members) {
        std::ranges::copy_if(grammar[member], std::back_inserter(assignments.front().second), [&](const Word& rhs) {
            return rhs.size() != 1 || !std::ranges::binary_search(members, rhs.front());
        });
        if (member != members.front()) {
            assignments.push_back({member, {{members.front()}}});
        }
    }
    grammar.change(ChangeReason::UnitCycle, members.front(), members, std::move(assignments));
}

void mergeUnitCycles(WorkingGrammar& grammar) {
    Relation becomes(grammar.symbolCount());
    for (const Symbol head : grammar.nonterminals()) {
        for (const Word& rhs : grammar[head]) {
            if (rhs.size() == 1) {
                becomes[head.index()].push_back(rhs.front().index());
            }
        }
    }
    forEachComponent(becomes, [&](std::span<const std::uint32_t> component) {
        Word members(component.size());
        std::ranges::transform(component, members.begin(), [](std::uint32_t index) { return Symbol(index); });
        mergeCycle(grammar, std::move(members));
    });
}

} // namespace

void removeObstacles(WorkingGrammar& grammar) {
    grammar.observer().report<PhaseBegan>(TransformPhase::Obstacles);
    const std::size_t oldSymbols = grammar.symbolCount();
    const SymbolSet wasReachable = reachableSymbols(grammar.snapshot());
    NonEmptyCopies copies(grammar);
    while (exposeBehindPrefixes(grammar, copies) || exposeBeforeSuffixes(grammar, copies)) {
    }
    mergeUnitCycles(grammar);
    removeRuleless(grammar);
    removeUnreachable(grammar, [&](Symbol symbol) {
        return symbol.index() < oldSymbols && wasReachable.contains(symbol) && copies.wasCopied(symbol);
    });
}

} // namespace derivo
