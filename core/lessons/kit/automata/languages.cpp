#include "core/lessons/kit/automata/languages.h"

#include <derivo/automata/linear_grammars.h>
#include <derivo/automata/regex_to_nfa.h>
#include <derivo/grammar/chomsky_type.h>
#include <derivo/pushdown/pushdown_runs.h>

namespace derivo::lessons {
namespace {

Automaton automatonOfGrammar(const Grammar& grammar, const Reading& reading, const Request& request) {
    const ChomskyType type = chomskyTypeOf(grammar);
    if (type.number() == 3) {
        return toNfa(grammar, type.has(RuleForm::RightLinear) ? Linearity::Right : Linearity::Left, {}, request.budget);
    }
    const GrammarText text(grammar, request.notation);
    const ProductionId right = type.barredBy.at(RuleForm::RightLinear);
    const ProductionId left = type.barredBy.at(RuleForm::LeftLinear);
    throw Unsuitable(
        reading.map.productions[std::max(left, right)],
        left == right ? Text::tr("This lesson needs a regular grammar, but %1 is neither right linear nor left linear.",
                                 text.numbered(right))
                      : Text::tr("This lesson needs a grammar that is linear on one side, but %1 is not right linear "
                                 "and %2 is not left linear.",
                                 text.numbered(right), text.numbered(left)),
        {});
}

std::optional<Acceptance> wantedAcceptance(const Request& request) {
    const std::string wanted = request.option("accept");
    if (wanted == "final" || wanted == "empty") {
        return wanted == "final" ? Acceptance::FinalState : Acceptance::EmptyStack;
    }
    return std::nullopt;
}

} // namespace

OptionSpec nfaConstructionSpec(OptionSpec::Placement placement) {
    return {"construction",
            OptionSpec::Kind::Choice,
            Text::tr("Construction"),
            Text::tr("How an expression becomes an automaton"),
            "thompson",
            {{"thompson", Text::tr("Thompson, with ε-moves")},
             {"merged", Text::tr("Thompson, with shared states")},
             {"direct", Text::tr("Direct, without ε-moves")}},
            placement,
            "merged"};
}

NfaConstruction nfaConstructionOf(const Request& request) {
    if (request.option("construction") == "merged") {
        return NfaConstruction::Merged;
    }
    return request.option("construction") == "direct" ? NfaConstruction::Direct : NfaConstruction::Thompson;
}

Automaton automatonOf(const Reading& reading, const Request& request) {
    return std::visit(
        Overloaded{[&](const Grammar& grammar) { return automatonOfGrammar(grammar, reading, request); },
                   [&](const Regex& regex) { return toNfa(regex, nfaConstructionOf(request), {}, request.budget); },
                   [](const Automaton& automaton) {
                       requireStartState(automaton.states);
                       return automaton;
                   },
                   [&](const SetLanguage&) -> Automaton {
                       throw Unsuitable({}, reading.kind->objectionTo(Subject::RegularLanguage), {});
                   },
                   [&](const Unanswered&) -> Automaton {
                       throw Unsuitable({}, reading.kind->objectionTo(Subject::RegularLanguage), {});
                   },
                   [](const Pushdown&) -> Automaton {
                       throw Unsuitable({}, Text::tr("This lesson needs a regular language, not a pushdown automaton."),
                                        {});
                   }},
        reading.whole());
}

std::pair<Automaton, Automaton> bothAutomataOf(const Request& request) {
    const Automaton first = automatonOf(request);
    const Automaton second =
        fromSecond(request, [](const Reading& reading, const Request& own) { return automatonOf(reading, own); });
    const Alphabet alphabet = united(first.alphabet, second.alphabet);
    return {first.over(alphabet), second.over(alphabet)};
}

Grammar grammarOf(const Reading& reading, const Request& request) {
    return reading.kind->words(reading, {nfaConstructionOf(request), wantedAcceptance(request)}, request.budget);
}

const Pushdown& pushdownOf(const Reading& reading) {
    requireStartState(reading.as<Pushdown>()->states);
    return *reading.as<Pushdown>();
}

Acceptance acceptanceOf(const Request& request, const Pushdown& automaton) {
    return wantedAcceptance(request).value_or(automaton.likelyAcceptance());
}

} // namespace derivo::lessons
