#include "core/lessons/kit/automata/product_story.h"

#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/writing/json_report.h"

#include <derivo/automata/subsets.h>
#include <derivo/internal/automata/name_supply.h>

namespace derivo::lessons {
namespace {

Text whenPairAccepts(ProductKind kind) {
    switch (kind) {
    case ProductKind::Union:
        return Text::tr("A pair accepts if at least one of its states does.");
    case ProductKind::Intersection:
        return Text::tr("A pair accepts if both of its states do.");
    case ProductKind::Difference:
        return Text::tr("A pair accepts if its first state does and its second does not.");
    case ProductKind::Disagreement:
        break;
    }
    return Text::tr("Stop at a pair in which just one state accepts. If there is none, the languages are equal.");
}

Text whyPairAccepts(ProductKind kind) {
    switch (kind) {
    case ProductKind::Union:
        return Text::tr("It accepts, since at least one of the two does.");
    case ProductKind::Intersection:
        return Text::tr("It accepts, since both do.");
    case ProductKind::Difference:
        return Text::tr("It accepts, since the first does and the second does not.");
    case ProductKind::Disagreement:
        break;
    }
    return Text::tr("One of the two accepts and the other does not.");
}

class ProductNarrator {
public:
    ProductNarrator(LessonBuilder& lesson, const Request& request, const DfaProduct& found)
        : diagram(lesson, request, found.left.alphabet, "automaton", Text::tr("Pairs")), m_lesson(lesson),
          m_found(found), m_text(textOver(found.left.alphabet, request)),
          m_left(lesson, request, found.left.alphabet, "first", Text::tr("First")),
          m_right(lesson, request, found.left.alphabet, "second", Text::tr("Second")) {
        diagram.drawAs("product");
        m_left.showAll(found.left.toAutomaton());
        m_right.showAll(found.right.toAutomaton());
        lesson.show({{m_left.id(), roleOfSource(request)}, {m_right.id()}, {diagram.id()}});
    }

    AutomatonPane diagram;

    void tell(const PairFound& event) {
        const auto [one, other] = m_found.product.pairs[event.to];
        const bool accepts = m_found.product.dfa.accepts[event.to] != 0;
        if (event.from.isValid()) {
            const auto [oneBefore, otherBefore] = m_found.product.pairs[event.from];
            m_lesson.step(Text::tr("On %1, the first goes from %2 to %3 and the second from %4 to %5.",
                                   m_text(event.on), stateText(m_found.left.nameOf(oneBefore)),
                                   stateText(m_found.left.nameOf(one)), stateText(m_found.right.nameOf(otherBefore)),
                                   stateText(m_found.right.nameOf(other))));
            m_lesson.follows(event.isNew && accepts ? m_principles.accept : m_principles.move);
            m_lesson.say(event.isNew ? Text::tr("The pair (%1) is new.", titleOf(event.to))
                                     : Text::tr("We have the pair (%1) already.", titleOf(event.to)));
            m_lesson.ask([&] {
                return Question{Text::tr("To which pair does (%1) go on %2?", titleOf(event.from), m_text(event.on)),
                                {allOf({titleOf(event.to)})},
                                {},
                                Text::tr("Each of the two automata makes its own move.")};
            });
            m_left.markMove({oneBefore, {}, one}, Mark::Kind::Read);
            m_right.markMove({otherBefore, {}, other}, Mark::Kind::Read);
        } else {
            m_lesson.step(Text::tr("Both are in their start states: that is the pair (%1).", titleOf(event.to)));
            m_lesson.follows(m_principles.start);
        }
        m_left.markState(one, Mark::Kind::Changed);
        m_right.markState(other, Mark::Kind::Changed);
        if (event.isNew) {
            const bool disagrees = accepts && m_found.kind == ProductKind::Disagreement;
            m_lesson.say(accepts ? whyPairAccepts(m_found.kind) : Text());
            diagram.showState(event.to,
                              {m_found.product.dfa.nameOf(event.to), !event.from.isValid(), accepts && !disagrees},
                              titleOf(event.to));
            diagram.judge(event.to, disagrees ? Tone::Bad : Tone::Plain);
        }
        diagram.showMove({event.from, event.on, event.to});
        if (event.on.index() + 1 == m_found.left.alphabet.size()) {
            m_lesson.endGroup(Text::tr("The pair (%1) has all its moves.", titleOf(event.from)));
        }
    }

private:
    [[nodiscard]] Text titleOf(StateId pair) const {
        const auto [one, other] = m_found.product.pairs[pair];
        return Text::join({stateText(m_found.left.nameOf(one)), stateText(m_found.right.nameOf(other))},
                          Text::sign(","));
    }

    LessonBuilder& m_lesson;
    const DfaProduct& m_found;
    GrammarText m_text;
    AutomatonPane m_left;
    AutomatonPane m_right;
    PairPrinciples m_principles = addPairPrinciples(m_lesson, m_found.kind);
};

} // namespace

DfaProduct::DfaProduct(const Request& request, ProductKind wanted) : kind(wanted) {
    const auto [first, second] = bothAutomataOf(request);
    left = toDfa(first, request.budget);
    right = toDfa(second, request.budget);
    product = buildProduct(left, right, kind, {}, request.budget);
    NameSupply names;
    for (const auto& [one, other] : product.pairs) {
        product.dfa.names.add(names.take(left.nameOf(one) + '_' + right.nameOf(other)));
    }
}

PairPrinciples addPairPrinciples(LessonBuilder& lesson, ProductKind kind) {
    return {.start = lesson.addPrinciple(Text::tr(
                "Make both automata deterministic and complete, and begin with the pair of their start states.")),
            .move = lesson.addPrinciple(
                Text::tr("On a symbol a, the pair (p, q) goes to (p', q') if p goes to p' and q goes to q' on a.")),
            .accept = lesson.addPrinciple(whenPairAccepts(kind))};
}

AutomatonPane narrateProduct(LessonBuilder& lesson, const Request& request, const DfaProduct& found) {
    ProductNarrator narrator(lesson, request, found);
    buildProduct(found.left, found.right, found.kind, tellingTo(narrator), request.budget);
    return narrator.diagram;
}

} // namespace derivo::lessons
