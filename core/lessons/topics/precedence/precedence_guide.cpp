#include "core/lessons/topics/precedence/precedence_guide.h"

#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/kit/writing/moves.h"

#include <algorithm>
#include <array>

namespace derivo::lessons {

PrecedenceGuide::PrecedenceGuide(GrammarText text, std::shared_ptr<const PrecedenceTable> table)
    : m_text(std::move(text)), m_table(std::move(table)), m_grammar(m_table->grammar) {}

const SymbolSet& PrecedenceGuide::setOf(Side side, Symbol symbol) const {
    return (side == Side::Leading ? m_table->leading : m_table->trailing)[symbol];
}

SymbolSet PrecedenceGuide::edgesOf(Side side, Symbol nonterminal) const {
    SymbolSet edges(m_grammar.symbolCount());
    for (const ProductionId id : m_grammar.productionsOf(nonterminal)) {
        if (const Word& rhs = m_grammar[id].rhs; !rhs.empty()) {
            edges.insert(side == Side::Leading ? rhs.front() : rhs.back());
        }
    }
    return edges;
}

SymbolSet PrecedenceGuide::neighboursAfter(Symbol symbol) const {
    SymbolSet neighbours = m_table->matrix[symbol].at(static_cast<std::size_t>(PrecedenceRelation::Equal));
    if (symbol == m_grammar.endMarker() || symbol == m_grammar.start()) {
        neighbours.insert(symbol == m_grammar.start() ? m_grammar.endMarker() : m_grammar.start());
    }
    return neighbours;
}

bool PrecedenceGuide::holds(Symbol row, PrecedenceRelation relation, Symbol column) const {
    return hasRelation(m_table->matrix, row, relation, column);
}

Guidance PrecedenceGuide::onSet(Side side, Symbol nonterminal) const {
    const Text& name = m_text(nonterminal);
    const auto rules = m_grammar.productionsOf(nonterminal);
    const bool isLeading = side == Side::Leading;
    const Text rule =
        isLeading ? Text::tr("Take the first symbol of each of %1, and for a nonterminal also all of its leading set.",
                             firstFewRules(m_text, rules))
                  : Text::tr("Take the last symbol of each of %1, and for a nonterminal also all of its trailing set.",
                             firstFewRules(m_text, rules));
    std::vector<Symbol> members;
    std::ranges::copy_if(IdRange<Symbol>(0, m_grammar.symbolCount() - 1), std::back_inserter(members),
                         [this](Symbol symbol) { return symbol != m_grammar.endMarker(); });
    return {.where = isLeading ? Text::tr("Look at the rules of %1, and at how each right side starts.", name)
                               : Text::tr("Look at the rules of %1, and at how each right side ends.", name),
            .rule = rules.empty() ? Text::tr("%1 is useless, so its row stays empty.", name) : rule,
            .form = Text::tr("Type terminals and nonterminals, parted by commas."),
            .proposals =
                [this, side, nonterminal](const Mentions& mentions) {
                    ProposalList proposals(mentions);
                    for (const Symbol member : IdRange<Symbol>(0, m_grammar.symbolCount() - 1)) {
                        proposals.add({{m_text(member)}}, [&] { return assessMember(side, nonterminal, member); });
                    }
                    return proposals.take();
                },
            .choices = cellChoices(members, m_text)};
}

Assessment PrecedenceGuide::assessMember(Side side, Symbol nonterminal, Symbol member) const {
    const SymbolSet edges = edgesOf(side, nonterminal);
    Assessment assessment{.follows = [this, side, edges, member](const Belief& belief) {
        return edges.contains(member) || std::ranges::any_of(edges.members(), [&](Symbol edge) {
                   return m_grammar.isNonterminal(edge) &&
                          belief({{rowOf(m_grammar, edge), ColumnId(static_cast<std::size_t>(side))},
                                  m_text(member),
                                  setOf(side, edge).contains(member)});
               });
    }};
    if (setOf(side, nonterminal).contains(member)) {
        return assessment;
    }
    const Text& name = m_text(nonterminal);
    if (m_grammar.productionsOf(nonterminal).empty()) {
        assessment.objection = Text::tr("%1 is useless, so its row stays empty.", name);
    } else {
        const Text rules = firstFewRules(m_text, m_grammar.productionsOf(nonterminal));
        assessment.objection = side == Side::Leading ? Text::tr("No right side of %1 starts with %2, or with a "
                                                                "nonterminal that has %2 in its leading set: see %3.",
                                                                name, m_text(member), rules)
                                                     : Text::tr("No right side of %1 ends with %2, or with a "
                                                                "nonterminal that has %2 in its trailing set: see %3.",
                                                                name, m_text(member), rules);
    }
    return assessment;
}

Guidance PrecedenceGuide::onPair(Symbol left, Symbol right) const {
    const Text& x = m_text(left);
    const Text& y = m_text(right);
    return guidanceOnPair(
        Text::tr("Look for %1 on the right sides, and in the trailing sets.", x),
        Text::sentences(
            {Text::tr("%1 ≐ %2 if %2 stands right after %1. %1 ⋖ %2 if a nonterminal right after %1 has %2 in its "
                      "leading set.",
                      x, y),
             m_grammar.isTerminal(right)
                 ? Text::tr("%1 ⋗ %2 if a nonterminal has %1 in its trailing set, and what stands right after it "
                            "is %2 or can start with it.",
                            x, y)
                 : Text::tr("Only a terminal stands on the right of ⋗, and %1 is a nonterminal.", y),
             left == m_grammar.endMarker() || right == m_grammar.endMarker()
                 ? Text::tr("The start symbol %1 stands between two end markers.", m_text(m_grammar.start()))
                 : Text()}),
        [this, left, right](PrecedenceRelation relation) {
            const std::array objections{&PrecedenceGuide::againstLess, &PrecedenceGuide::againstEqual,
                                        &PrecedenceGuide::againstGreater};
            return holds(left, relation, right)
                       ? Text()
                       : (this->*objections.at(static_cast<std::size_t>(relation)))(left, right);
        });
}

Text PrecedenceGuide::againstEqual(Symbol left, Symbol right) const {
    return Text::sentences({Text::tr("On no right side does %2 stand right after %1.", m_text(left), m_text(right)),
                            holds(right, PrecedenceRelation::Equal, left)
                                ? Text::tr("They do in the other order, but the row is the left symbol.")
                                : Text()});
}

Text PrecedenceGuide::againstLess(Symbol left, Symbol right) const {
    std::vector<Text> sets;
    for (const Symbol next : neighboursAfter(left).members()) {
        if (m_grammar.isNonterminal(next)) {
            sets.push_back(
                equation(applied(edgeSetName(Side::Leading), m_text(next)), m_text.set(setOf(Side::Leading, next))));
        }
    }
    return sets.empty() ? Text::tr("⋖ needs a nonterminal right after %1, and no right side has one.", m_text(left))
                        : Text::tr("%2 is in the leading set of no nonterminal that stands right after %1: %3.",
                                   m_text(left), m_text(right), firstFew(std::move(sets)));
}

Text PrecedenceGuide::againstGreater(Symbol left, Symbol right) const {
    if (m_grammar.isNonterminal(right)) {
        return Text::tr("Only a terminal stands on the right of ⋗, and %1 is a nonterminal.", m_text(right));
    }
    SymbolSet holders(m_grammar.symbolCount());
    SymbolSet after(m_grammar.symbolCount());
    for (const Symbol nonterminal : m_grammar.nonterminals()) {
        if (setOf(Side::Trailing, nonterminal).contains(left)) {
            holders.insert(nonterminal);
            after.unite(neighboursAfter(nonterminal));
        }
    }
    if (holders.empty()) {
        return Text::tr("%1 is in no trailing set, so no handle ends with it.", m_text(left));
    }
    return Text::tr(
        "The nonterminals that can end with %1 are %2. Right after them stand only the symbols %3, and none "
        "of those is %4 or can start with it.",
        m_text(left), m_text.set(holders), m_text.set(after), m_text(right));
}

Guidance PrecedenceGuide::onMove(const Word& stack, Symbol next) const {
    return {
        .where = Text::tr("Look at the top of the stack, and at what comes next in the input."),
        .rule =
            Text::tr("Look in row %1, under %2. Shift on ⋖ or ≐, and on ⋗ reduce back to the nearest ⋖. Accept with "
                     "only %3 left between the end markers, and reject without a relation or a rule.",
                     m_text(stack.back()), m_text(next), m_text(m_grammar.start())),
        .form = Text::tr("Type “shift”, the handle to reduce, “accept” or “reject”."),
        .proposals = [this, stack, next](const Mentions& mentions) { return proposalsOnMove(stack, next, mentions); }};
}

bool PrecedenceGuide::isDone(const Word& stack, Symbol next) const {
    return stack == Word{m_grammar.endMarker(), m_grammar.start()} && next == m_grammar.endMarker();
}

std::vector<Proposal> PrecedenceGuide::proposalsOnMove(const Word& stack, Symbol next, const Mentions& mentions) const {
    const DecidingPair pair{m_text, m_table->matrix, stack.back(), next};
    ProposalList proposals(mentions);
    proposals.add(precedenceShiftFact(m_text(next)), [&] { return pair.againstShifting(); });
    for (const ProductionId id : m_grammar.productions()) {
        proposals.add(handleFact(m_text, id), [&] { return againstReducing(stack, next, id); });
    }
    pair.proposeRelations(proposals);
    proposals.add(acceptingFact(), [&] {
        if (next != m_grammar.endMarker()) {
            return Text::tr("The parser accepts only at the end marker, and %1 comes next.", m_text(next));
        }
        return isDone(stack, next) ? Text()
                                   : Text::tr("The parser accepts only with just %1 on the stack, and it holds %2.",
                                              m_text(m_grammar.start()), m_text.shortened(WordView(stack).subspan(1)));
    });
    proposals.add(rejectingFact(), [&] { return againstRejecting(stack, next); });
    return proposals.take();
}

Text PrecedenceGuide::againstReducing(const Word& stack, Symbol next, ProductionId id) const {
    const Word& rhs = m_grammar[id].rhs;
    if (Text objection = DecidingPair{m_text, m_table->matrix, stack.back(), next}.againstReducing();
        !objection.empty()) {
        return objection;
    }
    if (rhs.empty()) {
        return Text::tr("An empty handle has no place between two relations.");
    }
    if (rhs.size() >= stack.size() || !std::ranges::equal(WordView(stack).last(rhs.size()), rhs)) {
        return Text::tr("The stack does not end with %1.", m_text(rhs));
    }
    const Symbol below = stack[stack.size() - rhs.size() - 1];
    return holds(below, PrecedenceRelation::Less, rhs.front())
               ? Text()
               : Text::tr("A handle starts only at ⋖, and that does not hold between %1 and %2.", m_text(below),
                          m_text(rhs.front()));
}

Text PrecedenceGuide::againstRejecting(const Word& stack, Symbol next) const {
    if (isDone(stack, next)) {
        return Text::tr("Only the start symbol is left between the end markers.");
    }
    const auto reduces = [&](ProductionId id) { return againstReducing(stack, next, id).empty(); };
    return DecidingPair{m_text, m_table->matrix, stack.back(), next}.againstRejecting(
        std::ranges::any_of(m_grammar.productions(), reduces));
}

} // namespace derivo::lessons
