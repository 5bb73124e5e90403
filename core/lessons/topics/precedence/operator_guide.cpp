#include "core/lessons/topics/precedence/operator_guide.h"

#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/kit/writing/moves.h"

#include <derivo/grammar/properties.h>
#include <derivo/precedence/operator_parser.h>

#include <algorithm>

namespace derivo::lessons {

Text anyNonterminalText(const Grammar& grammar) {
    std::string name = "N";
    while (grammar.findTerminal(name) || grammar.findNonterminal(name)) {
        name += '\'';
    }
    return Text::verbatim(name, Role::Nonterminal);
}

Text skeletonText(const GrammarText& text, const Text& anyNonterminal, WordView symbols) {
    std::vector<Text> parts(symbols.size());
    std::ranges::transform(symbols, parts.begin(),
                           [&](Symbol symbol) { return text.isTerminal(symbol) ? text(symbol) : anyNonterminal; });
    return text.concatenated(std::move(parts));
}

OperatorGuide::OperatorGuide(GrammarText text, std::shared_ptr<const OperatorTable> table)
    : m_text(std::move(text)), m_table(std::move(table)), m_grammar(m_table->grammar),
      m_anyNonterminal(anyNonterminalText(m_grammar)) {}

const SymbolSet& OperatorGuide::setOf(Side side, Symbol symbol) const {
    return (side == Side::Leading ? m_table->leading : m_table->trailing)[symbol];
}

Guidance OperatorGuide::onSet(Side side, Symbol nonterminal) const {
    const Text& name = m_text(nonterminal);
    const auto rules = m_grammar.productionsOf(nonterminal);
    const bool isLeading = side == Side::Leading;
    const Text rule = isLeading ? Text::tr("Take the first terminal of each of %1. Where a nonterminal stands first, "
                                           "take all of its leading set too.",
                                           firstFewRules(m_text, rules))
                                : Text::tr("Take the last terminal of each of %1. Where a nonterminal stands last, "
                                           "take all of its trailing set too.",
                                           firstFewRules(m_text, rules));
    Word terminals = terminalsInUse(m_grammar).members();
    terminals.pop_back();
    return {.where = isLeading ? Text::tr("Look at the rules of %1, and at how each right side starts.", name)
                               : Text::tr("Look at the rules of %1, and at how each right side ends.", name),
            .rule = rules.empty() ? Text::tr("%1 is useless, so its row stays empty.", name) : rule,
            .form = Text::tr("Type terminals, parted by commas."),
            .proposals =
                [this, side, nonterminal](const Mentions& mentions) {
                    ProposalList proposals(mentions);
                    for (const Symbol member : IdRange<Symbol>(0, m_grammar.symbolCount() - 1)) {
                        proposals.add({{m_text(member)}}, [&] { return assessMember(side, nonterminal, member); });
                    }
                    return proposals.take();
                },
            .choices = cellChoices(terminals, m_text)};
}

Assessment OperatorGuide::assessMember(Side side, Symbol nonterminal, Symbol member) const {
    const auto rules = m_grammar.productionsOf(nonterminal);
    if (m_grammar.isNonterminal(member)) {
        return {Text::tr("%1 is a nonterminal, and these sets hold only terminals.", m_text(member))};
    }
    if (rules.empty()) {
        return {Text::tr("%1 is useless, so its row stays empty.", m_text(nonterminal))};
    }
    Assessment assessment{.follows = [this, side, rules, nonterminal, member](const Belief& belief) {
        return std::ranges::any_of(rules, [&](ProductionId id) {
            Word rhs = m_grammar[id].rhs;
            if (side == Side::Trailing) {
                std::ranges::reverse(rhs);
            }
            const Symbol edge = rhs.front();
            if (m_grammar.isTerminal(edge)) {
                return edge == member;
            }
            const Premise inherited{{rowOf(m_grammar, edge), ColumnId(static_cast<std::size_t>(side))},
                                    m_text(member),
                                    setOf(side, edge).contains(member)};
            return (rhs.size() > 1 && rhs[1] == member) || (edge != nonterminal && belief(inherited));
        });
    }};
    if (!setOf(side, nonterminal).contains(member)) {
        assessment.objection = side == Side::Leading
                                   ? Text::tr("No right side of %1 has %2 as its first terminal, or starts with a "
                                              "nonterminal that has %2 in its leading set: see %3.",
                                              m_text(nonterminal), m_text(member), firstFewRules(m_text, rules))
                                   : Text::tr("No right side of %1 has %2 as its last terminal, or ends with a "
                                              "nonterminal that has %2 in its trailing set: see %3.",
                                              m_text(nonterminal), m_text(member), firstFewRules(m_text, rules));
    }
    return assessment;
}

Guidance OperatorGuide::onPair(Symbol left, Symbol right) const {
    const Text& a = m_text(left);
    const Text& b = m_text(right);
    const bool hasEnd = left == m_grammar.endMarker() || right == m_grammar.endMarker();
    const bool areDeclared = m_grammar.precedence(left).level > 0 && m_grammar.precedence(right).level > 0;
    return guidanceOnPair(
        Text::tr("Look at what stands right after %1, and right before %2, on the right sides.", a, b),
        Text::sentences(
            {Text::tr("%1 ≐ %2 if at most a nonterminal stands between them. %1 ⋖ %2 if a nonterminal right after %1 "
                      "has %2 in its leading set. %1 ⋗ %2 if a nonterminal right before %2 has %1 in its trailing set.",
                      a, b),
             hasEnd ? Text::tr("The start symbol %1 stands between two end markers.", m_text(m_grammar.start()))
                    : Text(),
             areDeclared ? Text::tr("If that gives a conflict, the declarations may settle it.") : Text()}),
        [this, left, right](PrecedenceRelation relation) { return againstRelation(left, relation, right); });
}

SymbolSet OperatorGuide::nonterminalsBeside(Side side, Symbol terminal) const {
    SymbolSet found(m_grammar.symbolCount());
    if (terminal == m_grammar.endMarker()) {
        found.insert(m_grammar.start());
    }
    for (const ProductionId id : m_grammar.productions()) {
        const Word& rhs = m_grammar[id].rhs;
        for (std::size_t i = 1; i < rhs.size(); ++i) {
            const auto [own, other] =
                side == Side::Leading ? std::pair(rhs[i - 1], rhs[i]) : std::pair(rhs[i], rhs[i - 1]);
            if (own == terminal && m_grammar.isNonterminal(other)) {
                found.insert(other);
            }
        }
    }
    return found;
}

Text OperatorGuide::againstRelation(Symbol left, PrecedenceRelation relation, Symbol right) const {
    // One that is struck out does follow from the rules, so it may be written too.
    const ConflictSettled* settled = m_table->settlementOf(left, right);
    if (hasRelation(m_table->matrix, left, relation, right) ||
        (settled != nullptr && std::ranges::count(settled->dropped, relation) > 0)) {
        return {};
    }
    const Text& a = m_text(left);
    const Text& b = m_text(right);
    if (relation == PrecedenceRelation::Equal) {
        return Text::tr("On no right side is %2 the next terminal after %1.", a, b);
    }
    const Side side = relation == PrecedenceRelation::Less ? Side::Leading : Side::Trailing;
    const Word neighbours = nonterminalsBeside(side, side == Side::Leading ? left : right).members();
    std::vector<Text> sets(neighbours.size());
    std::ranges::transform(neighbours, sets.begin(), [&](Symbol each) {
        return equation(edgeSetOf(side, m_text(each)), m_text.set(setOf(side, each)));
    });
    if (side == Side::Leading) {
        return sets.empty() ? Text::tr("⋖ needs a nonterminal right after %1, and no right side has one.", a)
                            : Text::tr("%2 is in the leading set of no nonterminal that stands right after %1: %3.", a,
                                       b, firstFew(std::move(sets)));
    }
    return sets.empty() ? Text::tr("⋗ needs a nonterminal right before %1, and no right side has one.", b)
                        : Text::tr("%1 is in the trailing set of no nonterminal that stands right before %2: %3.", a, b,
                                   firstFew(std::move(sets)));
}

Fact OperatorGuide::reductionBy(ProductionId id) const {
    const Text skeleton = skeletonText(m_text, m_anyNonterminal, m_grammar[id].rhs);
    const Text rule = Text::join({m_anyNonterminal, skeleton}, Text::sign(" → "));
    Fact fact = handleFact(m_text, id);
    fact.spellings.insert(fact.spellings.begin(),
                          {Text::tr("reduce %1", skeleton), skeleton, rule, Text::tr("reduce %1", rule)});
    return fact;
}

std::vector<Text> OperatorGuide::moveChoices() const {
    WordSet seen{Word{anyNonterminal(m_grammar)}};
    std::vector<Text> choices =
        withRules({Text::tr("shift"), Text::tr("accept"), Text::tr("reject")}, m_grammar, [&](ProductionId id) {
            return seen.insert(skeletonOf(m_grammar, id)).second ? reductionBy(id).spellings.front() : Text();
        });
    std::erase_if(choices, [](const Text& choice) { return choice.empty(); });
    return choices;
}

DecidingPair OperatorGuide::pairOf(const Word& stack, Symbol next) const {
    return {m_text, m_table->matrix, stack[stack.size() - (m_grammar.isTerminal(stack.back()) ? 1 : 2)], next};
}

Guidance OperatorGuide::onMove(const Word& stack, Symbol next) const {
    return {
        .where = Text::tr("Look at the topmost terminal of the stack, and at what comes next in the input."),
        .rule =
            Text::tr("Look in row %1, under %2. Shift on ⋖ or ≐, and on ⋗ reduce back to the nearest ⋖. Accept with "
                     "only %3 left between the end markers, and reject without a relation or a rule.",
                     m_text(pairOf(stack, next).top), m_text(next), m_anyNonterminal),
        .form = Text::tr("Type “shift”, the handle to reduce, “accept” or “reject”."),
        .proposals = [this, stack, next](const Mentions& mentions) { return proposalsOnMove(stack, next, mentions); }};
}

std::vector<Proposal> OperatorGuide::proposalsOnMove(const Word& stack, Symbol next, const Mentions& mentions) const {
    const DecidingPair pair = pairOf(stack, next);
    const bool isDone = stack.size() == 2 && m_grammar.isNonterminal(stack.back()) && next == m_grammar.endMarker();
    ProposalList proposals(mentions);
    proposals.add(precedenceShiftFact(m_text(next)), [&] { return pair.againstShifting(); });
    for (const ProductionId id : m_grammar.productions()) {
        proposals.add(reductionBy(id), [&] { return againstReducing(stack, next, id); });
    }
    pair.proposeRelations(proposals);
    proposals.add(acceptingFact(), [&] {
        if (next != m_grammar.endMarker()) {
            return Text::tr("The parser accepts only at the end marker, and %1 comes next.", m_text(next));
        }
        return isDone ? Text()
                      : Text::tr("The parser accepts only with just %1 on the stack, and it holds %2.",
                                 m_anyNonterminal, skeletonText(m_text, m_anyNonterminal, WordView(stack).subspan(1)));
    });
    proposals.add(rejectingFact(), [&] {
        const auto reduces = [&](ProductionId id) { return againstReducing(stack, next, id).empty(); };
        return isDone ? Text::tr("One nonterminal is left between the end markers, and this parser does not ask which.")
                      : pair.againstRejecting(std::ranges::any_of(m_grammar.productions(), reduces));
    });
    return proposals.take();
}

Text OperatorGuide::againstReducing(const Word& stack, Symbol next, ProductionId id) const {
    const Word& rhs = m_grammar[id].rhs;
    const auto first = std::ranges::find_if(rhs, [this](Symbol symbol) { return m_grammar.isTerminal(symbol); });
    if (first == rhs.end()) {
        return Text::tr("%1 has no terminal, so this parser never reduces by it.", m_text.numbered(id));
    }
    if (Text objection = pairOf(stack, next).againstReducing(); !objection.empty()) {
        return objection;
    }
    const auto alike = [this](Symbol a, Symbol b) {
        return a == b || (m_grammar.isNonterminal(a) && m_grammar.isNonterminal(b));
    };
    if (rhs.size() >= stack.size() || !std::ranges::equal(WordView(stack).last(rhs.size()), rhs, alike)) {
        return Text::tr("The stack does not end with %1.", skeletonText(m_text, m_anyNonterminal, rhs));
    }
    const Symbol below = stack[stack.size() - rhs.size() - 1];
    if (m_grammar.isNonterminal(below)) {
        return Text::tr("The nonterminal just below %1 belongs to the handle too.", m_text(*first));
    }
    return hasRelation(m_table->matrix, below, PrecedenceRelation::Less, *first)
               ? Text()
               : Text::tr("A handle starts only at ⋖, and that does not hold between %1 and %2.", m_text(below),
                          m_text(*first));
}

} // namespace derivo::lessons
