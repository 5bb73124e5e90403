#include "core/lessons/topics/automata/equation_guide.h"

#include "core/lessons/kit/writing/automaton_text.h"

#include <derivo/internal/text/typesetting.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

Text formOfSummands(const Text& emptyWord) {
    return Text::tr("Type the summands, parted by |, + or commas, as in x P | y Q | %1, or - for none.", emptyWord);
}

/// With this spelling, practice takes a + between the summands.
Fact asSummand(Fact fact) {
    fact.spellings.push_back(Text::join({Text::sign("+ "), fact.spellings.front()}));
    return fact;
}

Answer summandsOf(const Equation& equation, const EquationText& text) {
    Answer answer(equation.summands.size());
    std::ranges::transform(equation.summands, answer.begin(),
                           [&](Summand each) { return asSummand(exactly(text(each))); });
    return answer;
}

Guide guideWith(Guidance guidance, std::vector<Proposal> mistakes) {
    guidance.proposals = [mistakes = std::move(mistakes)](const Mentions&) { return mistakes; };
    return fixedGuide(std::move(guidance));
}

Question onPremise(const LemmaApplied& event, const EquationText& text) {
    const Text one = Text::tr("exactly one");
    const Text several = Text::tr("several");
    const Text& unknown = text.unknown(event.solved.state);
    return {
        .prompt = Text::tr("How many languages solve the equation of %1, if the other unknowns are fixed?", unknown),
        .answers = {allOf({several})},
        .choices = {one, several},
        .guide = guideWith({.where = Text::tr("Look at what stands before %1 on its own right side.", unknown),
                            .rule = Text::tr("X = AX | B has just one solution if %1 is not in A.", text.emptyWord()),
                            .form = Text::tr("Choose one, or type it.")},
                           {{{{one}},
                             {Text::tr("The lemma promises that only if %1 is not in %2.", text.emptyWord(),
                                       text.term(event.loop))}}})};
}

/// As the loop lacks ε, each of these differs from A*B: the first two lack the shortest words of B.
std::vector<Proposal> misuses(const LemmaApplied& event, const EquationText& text) {
    const Text once = text.factor(event.loop);
    const Text repeated = text.starred(event.loop);
    std::vector<Proposal> mistakes{
        {exactly(text.prefixed(once, event.rest)),
         {Text::tr("That reads %1 exactly once, but a word may go round any number of times.", text.term(event.loop))}},
        {exactly(text.prefixed(Text::join({once, repeated}), event.rest)),
         {Text::tr("That reads %1 at least once, but a word need not go round at all.", text.term(event.loop))}}};
    if (event.rest.summands.front().unknown.isValid()) {
        mistakes.push_back({exactly(summandText(text.rightFactor(event.rest), repeated)),
                            {Text::tr("A word goes round before it leaves the state, so the star stands first.")}});
    }
    return mistakes;
}

} // namespace

EquationGuide::EquationGuide(const Request& request, Automaton automaton)
    : m_automaton(std::move(automaton)), m_unknowns(unknownsOf(m_automaton)), m_emptyWord(request.text.emptyWord()) {
    Regex symbols{m_automaton.alphabet};
    for (const Symbol symbol : m_automaton.alphabet.ids()) {
        m_symbols.add(regexText(request, symbols, symbols.terms.add({Term::Kind::Symbols, {}, {symbol}})));
    }
    std::ranges::sort(m_automaton.transitions);
    m_automaton.transitions.erase(std::ranges::unique(m_automaton.transitions).begin(), m_automaton.transitions.end());
}

Text EquationGuide::nameOf(StateId state) const {
    return stateText(m_automaton.states[state].name);
}

bool EquationGuide::has(Arc move) const {
    return std::ranges::binary_search(m_automaton.transitions, move);
}

Fact EquationGuide::factOn(Symbol symbol, StateId to) const {
    const Text& unknown = m_unknowns[to.index()];
    return asSummand(symbol.isValid() ? Fact{{summandText(m_symbols[symbol], unknown)}}
                                      : Fact{{unknown, summandText(m_emptyWord, unknown)}});
}

std::vector<Answer> EquationGuide::answersFor(const Equation& equation, const EquationText& text) const {
    if (!equation.state.isValid()) {
        return {summandsOf(equation, text)};
    }
    Answer byMoves;
    for (const Arc& move : m_automaton.transitions) {
        if (move.from == equation.state) {
            byMoves.push_back(factOn(move.on, move.to));
        }
    }
    if (m_automaton.states[equation.state].accepts) {
        byMoves.push_back(asSummand({{m_emptyWord}}));
    }
    return {byMoves, summandsOf(equation, text)};
}

Guidance EquationGuide::on(StateId state) const {
    Guidance guidance{.form = formOfSummands(m_emptyWord),
                      .proposals = [this, state](const Mentions& mentions) { return proposalsOn(state, mentions); }};
    if (state.isValid()) {
        guidance.where = Text::tr("Look at the moves that leave %1, and at whether it accepts.", nameOf(state));
        guidance.rule = Text::tr("Each move from %1 gives its symbol and then the unknown of its target. An accepting "
                                 "state also has %2.",
                                 nameOf(state), m_emptyWord);
    } else {
        guidance.where = Text::tr("Look at where the given automaton starts.");
        guidance.rule = Text::tr("Take every start state.");
    }
    return guidance;
}

Text EquationGuide::against(Arc move) const {
    if (has(move)) {
        return {};
    }
    return Text::sentences(
        {Text::tr("%1 has no move on %2 to %3.", nameOf(move.from),
                  move.on.isValid() ? m_symbols[move.on] : m_emptyWord, nameOf(move.to)),
         has({move.to, move.on, move.from})
             ? Text::tr("That move leads the other way, and an equation has the moves that leave its state.")
             : Text()});
}

std::vector<Proposal> EquationGuide::proposalsOn(StateId state, const Mentions& mentions) const {
    ProposalList proposals(mentions);
    for (const StateId to : m_automaton.states.ids()) {
        if (!state.isValid()) {
            proposals.add(factOn({}, to), [&] {
                return m_automaton.states[to].isStart ? Text() : Text::tr("%1 is not a start state.", nameOf(to));
            });
        } else if (proposals.mentions(m_unknowns[to.index()])) {
            for (const Symbol symbol : m_symbols.ids()) {
                proposals.add(factOn(symbol, to), [&] { return against({state, symbol, to}); });
                proposals.add({{summandText(m_unknowns[to.index()], m_symbols[symbol])}}, [&] {
                    return Text::tr("Some books write the moves that enter a state, with the symbol last. Here, write "
                                    "the moves that leave %1, each with its symbol first.",
                                    nameOf(state));
                });
            }
            proposals.add(factOn({}, to), [&] { return against({state, {}, to}); });
        }
    }
    if (state.isValid()) {
        proposals.add({{m_emptyWord}}, [&] {
            return m_automaton.states[state].accepts
                       ? Text()
                       : Text::tr("%1 does not accept, so a word cannot simply end there.", nameOf(state));
        });
    }
    return proposals.take();
}

std::optional<Question> questionOn(const LemmaApplied& event, const EquationText& text) {
    if (event.loopHasEmptyWord) {
        return onPremise(event, text);
    }
    const Text solution = text.prefixed(text.starred(event.loop), event.rest);
    if (!EquationText::isShort(solution)) {
        return std::nullopt;
    }
    std::vector<Proposal> mistakes = misuses(event, text);
    std::vector<Text> choices(mistakes.size());
    std::ranges::transform(mistakes, choices.begin(), [](const Proposal& each) { return each.fact.whole; });
    // The right one has no fixed place.
    const std::size_t place = (event.solved.state.index() + solution.length()) % (choices.size() + 1);
    choices.insert(choices.begin() + static_cast<std::ptrdiff_t>(place), solution);
    const Text& unknown = text.unknown(event.solved.state);
    return Question{.prompt = Text::tr("Which right side does Arden’s lemma give for %1?", unknown),
                    .answers = {{exactly(solution)}, summandsOf(event.solved, text)},
                    .choices = std::move(choices),
                    .guide =
                        guideWith({.where = Text::tr("Look at what stands before %1 on its own right side.", unknown),
                                   .rule = Text::tr("X = AX | B has the solution A*B. Here A is %1, and B is %2.",
                                                    text.term(event.loop), text.rightSide(event.rest)),
                                   .form = Text::tr("Choose one, or type it.")},
                                  std::move(mistakes))};
}

std::optional<Question> questionOn(const UnknownSubstituted& event, const EquationText& text) {
    const Text& unknown = text.unknown(event.source.state);
    const Text& before = text.term(event.coefficient);
    Answer products;
    std::vector<Proposal> mistakes;
    for (const auto& [coefficient, other] : event.source.summands) {
        products.push_back(asSummand(exactly(text.product({event.coefficient, coefficient}, other))));
        mistakes.push_back({exactly(text.product({coefficient}, other)),
                            {Text::tr("%1 is read first on every way, so it stands before every summand.", before)}});
        mistakes.push_back(
            {exactly(text.product({coefficient, event.coefficient}, other)),
             {Text::tr("%1 is read before the words of %2, so it stands on the left.", before, unknown)}});
    }
    if (!std::ranges::all_of(products, EquationText::isShort, &Fact::whole)) {
        return std::nullopt;
    }
    std::erase_if(mistakes, [&](const Proposal& mistake) {
        return std::ranges::any_of(
            products, [&](const Fact& fact) { return plainText(fact.whole) == plainText(mistake.fact.whole); });
    });
    const Text replaced = text({event.coefficient, event.source.state});
    return Question{
        .prompt = Text::tr("In the equation of %1, what does the summand %2 become? Multiply out, but do not simplify.",
                           text.unknown(event.result.state), replaced),
        .answers = {products},
        .guide =
            guideWith({.where = Text::tr("Look at the right side of %1.", unknown),
                       .rule = Text::tr("Write %1 before each summand of %2.", before, text.rightSide(event.source)),
                       .form = formOfSummands(text.emptyWord())},
                      std::move(mistakes))};
}

} // namespace derivo::lessons
