#include "core/lessons/automata/product_story.h"

#include "core/automata/subsets.h"
#include "core/lessons/automata/automaton_rules.h"
#include "core/lessons/automata/languages.h"
#include "core/lessons/language/bounded_comparison.h"
#include "core/lessons/writing/json_report.h"
namespace derivo {
namespace {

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
            m_lesson.follows(event.isNew && accepts ? m_rules.accept : m_rules.move);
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
            m_lesson.follows(m_rules.start);
        }
        m_left.markState(one, Mark::Kind::Changed);
        m_right.markState(other, Mark::Kind::Changed);
        if (event.isNew) {
            const bool disagrees = accepts && m_found.kind == ProductKind::Disagreement;
            m_lesson.say(accepts ? whyPairAccepts(m_found.kind) : Text());
            diagram.showState(event.to, {{}, !event.from.isValid(), accepts && !disagrees}, titleOf(event.to));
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
    PairRules m_rules = addPairRules(m_lesson, m_found.kind);
};

bool isInFirst(const DfaProduct& found) {
    return found.left.accepts[found.product.pairs[StateId(found.product.pairs.size() - 1)].first] != 0;
}

Verdict verdictOnEquality(const Request& request, const DfaProduct& found) {
    if (const std::optional<Word> witness = found.product.shortestWord()) {
        return verdictOnDifference(textOver(found.left.alphabet, request)(*witness), isInFirst(found));
    }
    return {Tone::Good,
            {},
            Text::tr(
                "The languages are equal: in every pair that a word can reach, both automata accept or neither does.")};
}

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

AutomatonPane narrateProduct(LessonBuilder& lesson, const Request& request, const DfaProduct& found) {
    ProductNarrator narrator(lesson, request, found);
    buildProduct(found.left, found.right, found.kind, tellingTo(narrator), request.budget);
    return narrator.diagram;
}

Lesson narrateExactComparison(const Request& request) {
    const DfaProduct found(request, ProductKind::Disagreement);
    LessonBuilder lesson(request);
    if (found.isTooLarge()) {
        showTooLarge(lesson, "compare", Text::tr("Compare"), verdictOnEquality(request, found));
        addPairRules(lesson, found.kind);
        return lesson.finish();
    }
    lesson.chapter("compare", Text::tr("Compare"),
                   Text::tr("Both languages are regular, so the answer is exact. We run their deterministic automata "
                            "side by side, and look for a pair that disagrees."));
    lesson.entitle(Text::tr("Are the two languages equal?"));
    const AutomatonPane diagram = narrateProduct(lesson, request, found);
    lesson.conclude(verdictOnEquality(request, found));
    const bool differ = found.product.shortestWord().has_value();
    for (StateId at(found.product.pairs.size() - 1); differ && at.isValid(); at = found.product.arrivals[at].from) {
        diagram.markMove(found.product.arrivals[at], Mark::Kind::Changed);
    }
    return lesson.finish();
}

Verdict reportExactComparison(const Request& request, Json& json) {
    const DfaProduct found(request, ProductKind::Disagreement);
    const std::optional<Word> witness = found.product.shortestWord();
    json["equivalent"] = !witness;
    json["witness"] = witness ? toJson(grammarOver(found.left.alphabet), *witness) : Json();
    if (witness) {
        json["witness_in"] = isInFirst(found) ? "first" : "second";
    }
    return verdictOnEquality(request, found);
}

} // namespace derivo
