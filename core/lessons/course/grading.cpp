#include "core/lessons/course/grading.h"

#include "core/lessons/catalogue.h"
#include "core/lessons/kit/request/shared_options.h"

#include <derivo/automata/minimisation.h>
#include <derivo/automata/subsets.h>
#include <derivo/classes/grammar_class.h>
#include <derivo/grammar/chomsky_type.h>
#include <derivo/grammar/properties.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/text/text_error.h>
#include <derivo/internal/text/typesetting.h>
#include <derivo/transform/transformations.h>

#include <nlohmann/json.hpp>

namespace derivo::lessons {
namespace {

struct Requirement {
    std::string name;
    Text title;
    std::function<bool(const Reading&, const Budget&)> holds;
};

Requirement ofGrammar(const char* name, Text title, const std::function<bool(const Grammar&, const Budget&)>& holds) {
    return {name, std::move(title), [holds](const Reading& reading, const Budget& budget) {
                const auto* grammar = reading.as<Grammar>();
                return grammar != nullptr && grammar->isContextFree() && holds(*grammar, budget);
            }};
}

Requirement ofClass(const char* name, Text title, GrammarClass wanted) {
    return ofGrammar(name, std::move(title), [wanted](const Grammar& grammar, const Budget& budget) {
        return belongsTo(grammar, wanted, budget);
    });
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

std::vector<Requirement> requirements() {
    return {{"none", Text::tr("anything"), [](const Reading&, const Budget&) { return true; }},
            ofGrammar("context-free", Text::tr("a context-free grammar"),
                      [](const Grammar&, const Budget&) { return true; }),
            ofGrammar("regular", Text::tr("a regular grammar"),
                      [](const Grammar& grammar, const Budget&) { return chomskyTypeOf(grammar).number() == 3; }),
            ofClass("ll1", Text::verbatim("LL(1)"), GrammarClass::Ll1),
            ofClass("ll2", Text::verbatim("LL(2)"), GrammarClass::Ll2),
            ofClass("lr0", Text::verbatim("LR(0)"), GrammarClass::Lr0),
            ofClass("slr", Text::verbatim("SLR(1)"), GrammarClass::Slr),
            ofClass("lalr", Text::verbatim("LALR(1)"), GrammarClass::Lalr),
            ofClass("lr1", Text::verbatim("LR(1)"), GrammarClass::Lr1),
            ofClass("precedence", Text::tr("simple precedence"), GrammarClass::SimplePrecedence),
            ofGrammar("no-left-recursion", Text::tr("no left recursion"),
                      [](const Grammar& grammar, const Budget&) { return leftRecursiveSymbols(grammar).empty(); }),
            ofGrammar(
                "epsilon-free", Text::tr("no empty rules"),
                [](const Grammar& grammar, const Budget&) { return chomskyTypeOf(grammar).has(RuleForm::EmptyFree); }),
            ofGrammar("cnf", Text::tr("Chomsky normal form"),
                      [](const Grammar& grammar, const Budget&) { return isInChomskyForm(grammar); }),
            ofGrammar("gnf", Text::tr("Greibach normal form"),
                      [](const Grammar& grammar, const Budget&) { return isInGreibachForm(grammar); }),
            ofKind<Automaton>("nfa", Text::tr("a finite automaton")),
            {"dfa", Text::tr("a DFA"),
             [](const Reading& reading, const Budget&) {
                 return reading.is<Automaton>() && reading.as<Automaton>()->isDeterministic();
             }},
            {"minimal-dfa", Text::tr("a minimal DFA"), isMinimalDfa},
            ofKind<Regex>("regex", Text::tr("a regular expression")),
            ofKind<Pushdown>("pda", Text::tr("a pushdown automaton"))};
}

Requirement requirementNamed(const std::string& name) {
    const std::vector<Requirement> all = requirements();
    const auto found = std::ranges::find(all, name, &Requirement::name);
    if (found == all.end()) {
        throw OptionError("require", {}, gradingOptions().back().objectionTo(name));
    }
    return *found;
}

Text placed(const Diagnostic& diagnostic) {
    return Text::tr("Line %1: %2", diagnostic.range.begin.line, diagnostic.message);
}

template <class Value> Json valueOrNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

} // namespace

std::vector<OptionSpec> gradingOptions() {
    OptionSpec required{"require", OptionSpec::Kind::Choice, Text::tr("Required"),
                        Text::tr("The class or form that a submission must have"), "none"};
    for (const Requirement& each : requirements()) {
        required.choices.push_back({each.name, each.title});
    }
    return {maxLengthSpec("8"), required};
}

Limits gradingLimits(Limits limits) {
    for (const Limit limit : {Limit::Words, Limit::States, Limit::Forms, Limit::Work}) {
        limits.set(limit, limits.of(limit) == Limits().of(limit) ? limits.of(limit) / 5 : limits.of(limit));
    }
    return limits;
}

Grader::Grader(std::shared_ptr<const Reading> model, const OptionValues& options, const Budget& budget)
    : m_comparison(*Catalogue().find("compare")),
      m_request(makeRequest(m_comparison, std::move(model), options, budget)),
      m_requirement(requirementNamed(options.contains("require") ? options.at("require") : "none").name) {
    Grade own;
    compare(m_request.reading, own);
}

void Grader::compare(const std::shared_ptr<const Reading>& submission, Grade& grade) const {
    Request request = m_request;
    request.second = submission;
    Json json;
    m_comparison.report(request, json);
    if (!json["equivalent"].is_null()) {
        grade.isEquivalent = json["equivalent"].get<bool>();
    }
    if (!json["witness"].is_null()) {
        grade.witness = json["witness"].get<std::vector<std::string>>();
        grade.acceptsWitness = json["witness_in"] == "second";
    }
}

Grade Grader::grade(std::string file, const std::function<std::string()>& read) const {
    Grade grade{std::move(file)};
    try {
        const auto reading =
            std::make_shared<const Reading>(readDocument(read(), PlusMeaning::Guess, m_request.budget.limits()));
        if (const Diagnostic* error = reading->firstError()) {
            throw InputError(error->range, error->message);
        }
        compare(reading, grade);
        if (m_requirement != "none") {
            grade.meetsRequirement = requirementNamed(m_requirement).holds(*reading, m_request.budget);
        }
    } catch (const InputError& error) {
        grade.error = placed(error.diagnostic());
    } catch (const TextError& error) {
        grade.error = error.message();
    } catch (const LimitReached& reached) {
        grade.error = describe(reached);
    } catch (const std::bad_alloc&) {
        grade.error = Text::tr("There is not enough memory for this.");
    }
    return grade;
}

Text Grader::verdictOn(const Grade& grade) const {
    if (!grade.error.empty() || grade.witness) {
        return grade.witness ? Text::tr("wrong") : Text::tr("not graded");
    }
    if (!grade.passes()) {
        return Text::tr("wrong form");
    }
    return grade.isEquivalent ? Text::tr("right") : Text::tr("right up to length %1", m_request.count("max-length"));
}

Text Grader::reasonFor(const Grade& grade) const {
    std::vector<Text> symbols;
    const std::vector<std::string> names = grade.witness.value_or(std::vector<std::string>());
    symbols.reserve(names.size());
    for (const std::string& name : names) {
        symbols.push_back(Text::verbatim(name, Role::Terminal));
    }
    const bool areLetters = std::ranges::all_of(symbols, [](const Text& symbol) { return symbol.length() == 1; });
    const Text word =
        names.empty() ? m_request.text.emptyWord() : Text::join(symbols, Text::sign(areLetters ? "" : " "));
    const Text difference = grade.acceptsWitness ? Text::tr("It has the word %1, and should not.", word)
                                                 : Text::tr("It lacks the word %1.", word);
    return Text::sentences({grade.witness ? difference : Text(),
                            grade.meetsRequirement.value_or(true) ? Text()
                                                                  : Text::tr("It does not meet the requirement: %1.",
                                                                             requirementNamed(m_requirement).title),
                            grade.error});
}

std::string Grader::report(const std::vector<Grade>& grades) const {
    Json submissions = Json::array();
    for (const Grade& grade : grades) {
        const char* side = grade.acceptsWitness ? "submission" : "model";
        submissions.push_back({{"file", grade.file},
                               {"equivalent", valueOrNull(grade.isEquivalent)},
                               {"witness", valueOrNull(grade.witness)},
                               {"error", grade.error.empty() ? Json() : Json(plainText(grade.error))},
                               {"witness_in", grade.witness ? Json(side) : Json()},
                               {"meets_requirement", valueOrNull(grade.meetsRequirement)},
                               {"passed", grade.passes()}});
    }
    const Json json{{"format_version", jsonFormatVersion},
                    {"lesson", "grade"},
                    {"max_length", m_request.count("max-length")},
                    {"require", m_requirement},
                    {"submissions", std::move(submissions)}};
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace derivo::lessons
