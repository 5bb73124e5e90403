#include "core/lessons/kit/verdicts/requirements.h"

#include "core/lessons/kit/writing/automaton_text.h"

#include <derivo/automata/minimisation.h>
#include <derivo/automata/subsets.h>
#include <derivo/classes/grammar_class.h>
#include <derivo/grammar/chomsky_type.h>
#include <derivo/grammar/properties.h>
#include <derivo/transform/transformations.h>

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

namespace derivo::lessons {
namespace {

Requirement ofGrammar(const char* name, Text title, const std::function<bool(const Grammar&, const Budget&)>& holds) {
    return {name, std::move(title), [holds](const Reading& reading, const Budget& budget) {
                const auto* grammar = reading.as<Grammar>();
                return grammar != nullptr && grammar->isContextFree() && holds(*grammar, budget);
            }};
}

Requirement ofClass(const char* name, Text title, GrammarClass wanted) {
    Requirement requirement = ofGrammar(name, std::move(title), [wanted](const Grammar& grammar, const Budget& budget) {
        return belongsTo(grammar, wanted, budget);
    });
    requirement.lesson = "classify";
    return requirement;
}

template <class Content> Requirement ofKind(const char* name, Text title) {
    return {name, std::move(title), [](const Reading& reading, const Budget&) { return reading.is<Content>(); }};
}

/// With its dead state or without.
bool isMinimalDfa(const Reading& reading, const Budget& budget) {
    const auto* automaton = reading.as<Automaton>();
    if (automaton == nullptr || !automaton->isDeterministic()) {
        return false;
    }
    const Dfa dfa = buildSubsets(*automaton, Subsets::Reachable, {}, budget).dfa;
    const bool wasCompleted = automaton->transitions.size() < automaton->states.size() * dfa.alphabet.size();
    return refineByHopcroft(dfa, {}, budget).size == automaton->states.size() + (wasCompleted ? 1 : 0);
}

Requirement explained(Requirement requirement, Text (*fault)(const Request&)) {
    requirement.fault = fault;
    return requirement;
}

/// None if the document is no grammar, or has the form.
std::optional<Text> ruleBarring(const Request& request, RuleForm form) {
    const ChomskyType type = chomskyTypeOf(request.grammar);
    return request.reading->is<Grammar>() && !type.has(form)
               ? std::optional(request.text.numbered(type.barredBy.at(form)))
               : std::nullopt;
}

Text whyNotContextSensitive(const Request& request) {
    const std::optional<Text> rule = ruleBarring(request, RuleForm::NonContracting);
    return rule ? Text::tr("The right side of %1 is shorter than its left.", *rule) : Text();
}

Text whyNotContextFree(const Request& request) {
    const std::optional<Text> rule = ruleBarring(request, RuleForm::ContextFree);
    return rule ? Text::tr("%1 has several symbols on its left.", *rule) : Text();
}

Text whyNotRegular(const Request& request) {
    const std::optional<Text> right = ruleBarring(request, RuleForm::RightLinear);
    const std::optional<Text> left = ruleBarring(request, RuleForm::LeftLinear);
    if (!right || !left || !request.grammar.isContextFree()) {
        return whyNotContextFree(request);
    }
    const ChomskyType type = chomskyTypeOf(request.grammar);
    return type.barredBy.at(RuleForm::RightLinear) == type.barredBy.at(RuleForm::LeftLinear)
               ? Text::tr("%1 is neither right linear nor left linear.", *right)
               : Text::tr("%1 is not right linear, and %2 is not left linear.", *right, *left);
}

Text whyNotEmptyFree(const Request& request) {
    const std::optional<Text> rule = ruleBarring(request, RuleForm::EmptyFree);
    return rule ? Text::tr("%1 is an empty rule.", *rule) : Text();
}

Text whyNotDeterministic(const Request& request) {
    const auto* automaton = request.reading->as<Automaton>();
    if (automaton == nullptr) {
        return {};
    }
    std::set<std::pair<StateId, Symbol>> seen;
    for (const Arc& move : automaton->transitions) {
        const Text state = stateText(automaton->states[move.from].name);
        if (!move.on.isValid()) {
            return Text::tr("%1 has a move on %2.", state, request.text.emptyWord());
        }
        if (!seen.emplace(move.from, move.on).second) {
            return Text::tr("%1 has two moves on %2.", state, request.text(move.on));
        }
    }
    return automaton->starts().size() > 1 ? Text::tr("It has several start states.") : Text();
}

} // namespace

std::vector<Requirement> allRequirements() {
    return {
        {"none", Text::tr("anything"), [](const Reading&, const Budget&) { return true; }},
        ofKind<Grammar>("grammar", Text::tr("a grammar of any type")),
        {"context-sensitive", Text::tr("a grammar of type 1"),
         [](const Reading& reading, const Budget&) {
             return reading.is<Grammar>() && chomskyTypeOf(*reading.as<Grammar>()).number() >= 1;
         },
         whyNotContextSensitive},
        explained(ofGrammar("context-free", Text::tr("a context-free grammar"),
                            [](const Grammar&, const Budget&) { return true; }),
                  whyNotContextFree),
        explained(ofGrammar("regular", Text::tr("a regular grammar"),
                            [](const Grammar& grammar, const Budget&) { return chomskyTypeOf(grammar).number() == 3; }),
                  whyNotRegular),
        ofClass("ll1", Text::verbatim("LL(1)"), GrammarClass::Ll1),
        ofClass("ll2", Text::verbatim("LL(2)"), GrammarClass::Ll2),
        ofClass("lr0", Text::verbatim("LR(0)"), GrammarClass::Lr0),
        ofClass("slr", Text::verbatim("SLR(1)"), GrammarClass::Slr),
        ofClass("lalr", Text::verbatim("LALR(1)"), GrammarClass::Lalr),
        ofClass("lr1", Text::verbatim("LR(1)"), GrammarClass::Lr1),
        ofClass("precedence", Text::tr("simple precedence"), GrammarClass::SimplePrecedence),
        ofGrammar("no-left-recursion", Text::tr("no left recursion"),
                  [](const Grammar& grammar, const Budget&) { return leftRecursiveSymbols(grammar).empty(); }),
        explained(ofGrammar("epsilon-free", Text::tr("no empty rules"),
                            [](const Grammar& grammar, const Budget&) {
                                return chomskyTypeOf(grammar).has(RuleForm::EmptyFree);
                            }),
                  whyNotEmptyFree),
        ofGrammar("cnf", Text::tr("Chomsky normal form"),
                  [](const Grammar& grammar, const Budget&) { return isInChomskyForm(grammar); }),
        ofGrammar("gnf", Text::tr("Greibach normal form"),
                  [](const Grammar& grammar, const Budget&) { return isInGreibachForm(grammar); }),
        ofKind<Automaton>("nfa", Text::tr("a finite automaton")),
        {"dfa", Text::tr("a DFA"),
         [](const Reading& reading, const Budget&) {
             return reading.is<Automaton>() && reading.as<Automaton>()->isDeterministic();
         },
         whyNotDeterministic},
        {"minimal-dfa", Text::tr("a minimal DFA"), isMinimalDfa, whyNotDeterministic, "minimize"},
        ofKind<Regex>("regex", Text::tr("a regular expression")),
        ofKind<Pushdown>("pda", Text::tr("a pushdown automaton"))};
}

std::vector<Requirement> requirementsOf(const DocumentSettings& settings) {
    const std::vector<Requirement> all = allRequirements();
    std::vector<Text> names(all.size());
    std::ranges::transform(all, names.begin(), [](const Requirement& each) { return Text::verbatim(each.name); });
    std::vector<Requirement> wanted;
    for (const SettingLine& line : settings.requirements) {
        for (const std::string& name : line.words.empty() ? std::vector<std::string>(1) : line.words) {
            const auto found = std::ranges::find(all, name, &Requirement::name);
            if (found == all.end()) {
                throw InputError(line.range, Text::tr("There is no form “%1” to require. The forms are %2.", name,
                                                      Text::list(names)));
            }
            if (found != all.begin()) {
                wanted.push_back(*found);
            }
        }
    }
    return wanted;
}

Text titlesOf(const std::vector<Requirement>& requirements) {
    std::vector<Text> titles(requirements.size());
    std::ranges::transform(requirements, titles.begin(), &Requirement::title);
    return Text::list(std::move(titles));
}

} // namespace derivo::lessons
