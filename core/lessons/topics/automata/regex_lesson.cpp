#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/topics/automata/automata_lessons.h"
#include "core/lessons/topics/automata/construction_principles.h"
#include "core/lessons/topics/automata/equation_story.h"

#include <derivo/automata/elimination.h>
#include <derivo/automata/equations.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/automata/name_supply.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/text/unicode.h>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostStatesEliminatedInView = 40;
constexpr std::size_t longestExpressionShown = 400;

std::vector<StateId> eliminationOrder(const Request& request, const Automaton& automaton) {
    const std::string text = request.option("eliminate");
    std::vector<StateId> order;
    for (std::size_t at = text.find_first_not_of(", "); at != std::string::npos;) {
        const std::size_t end = std::min(text.find_first_of(", ", at), text.size());
        const std::string name = text.substr(at, end - at);
        const auto state = std::ranges::find(automaton.states, name, &State::name);
        if (state == automaton.states.end()) {
            const std::size_t column = toCodePoints(text.substr(0, at)).size() + 1;
            throw OptionError("eliminate", {{1, column}, {1, column + toCodePoints(name).size()}},
                              Text::tr("There is no state %1.", stateText(name)));
        }
        order.emplace_back(static_cast<std::size_t>(state - automaton.states.begin()));
        at = text.find_first_not_of(", ", end);
    }
    return order;
}

bool solvesEquations(const Request& request) {
    return request.option("method") == "arden";
}

Regex expressionOf(const Request& request) {
    const Automaton automaton = automatonOf(request);
    const std::vector<StateId> order = eliminationOrder(request, automaton);
    return solvesEquations(request) ? solveEquations(automaton, order, {}, request.budget)
                                    : toRegex(automaton, order, {}, request.budget);
}

Verdict verdictOnExpression(const Request& request, const Regex& regex) {
    return {Tone::Good, {}, Text::tr("The language is that of %1.", regexText(request, regex, regex.root, 100))};
}

class EliminationNarrator {
public:
    EliminationNarrator(LessonBuilder& lesson, const Request& request, const Automaton& automaton, const Regex& regex,
                        const EliminationPrinciples& principles)
        : m_lesson(lesson), m_request(request), m_automaton(automaton), m_regex(regex), m_principles(principles),
          m_diagram(lesson, "automaton", Text::tr("Automaton with expressions")) {
        m_diagram.content().drawing = {.name = "elimination"};
        NameSupply names;
        for (const State& state : automaton.states) {
            addNode({.name = names.take(state.name)});
        }
        addNode({.name = names.take("s"), .isStart = true});
        addNode({.name = names.take("f"), .accepts = true});
    }

    [[nodiscard]] PaneId pane() const { return m_diagram.id(); }

    void tell(const EdgesLabelled& event) {
        m_lesson.say(Text::tr("An added %1 leads to the start, and the accepting states lead to an added %2.",
                              m_names[m_automaton.states.size()], m_names.back()));
        m_lesson.follows(m_principles.frame);
        for (const LabelledEdge& edge : event.edges) {
            show(edge);
        }
    }

    void tell(const WayBypassed& event) {
        const Text& from = m_names[event.edge.from.index()];
        const Text& via = m_names[event.state.index()];
        const Text& to = m_names[event.edge.to.index()];
        m_lesson.step(event.loop.isValid()
                          ? Text::tr("The way from %1 over %2 to %3 reads %4, then %5 any number of times, then %6.",
                                     from, via, to, brief(event.in), brief(event.loop), brief(event.out))
                          : Text::tr("The way from %1 over %2 to %3 reads %4 and then %5.", from, via, to,
                                     brief(event.in), brief(event.out)));
        m_lesson.follows(m_principles.bypass);
        m_lesson.say(event.before.isValid() ? Text::tr("Together with the old %1, the direct edge is %2.",
                                                       brief(event.before), brief(event.edge.label))
                                            : Text::tr("A direct edge %1 does the same.", brief(event.edge.label)));
        m_diagram.read(nodeOf(event.state));
        for (const auto& ends : {std::pair(event.edge.from, event.state), std::pair(event.state, event.state),
                                 std::pair(event.state, event.edge.to)}) {
            if (m_edges.contains(ends)) {
                m_diagram.read(m_edges.at(ends));
            }
        }
        show(event.edge);
    }

    void tell(const StateEliminated& event) {
        const Text& name = m_names[event.state.index()];
        m_lesson.step(event.wasUseless ? Text::tr("No accepted word passes through %1, so it simply goes.", name)
                                       : Text::tr("Every way through %1 has a direct edge now, so %1 goes.", name));
        m_lesson.follows(m_principles.remove);
        m_lesson.endGroup();
        m_diagram.removeNode(nodeOf(event.state));
        std::erase_if(m_edges, [&](const auto& edge) {
            const bool touches = edge.first.first == event.state || edge.first.second == event.state;
            if (touches) {
                m_diagram.removeEdge(edge.second);
            }
            return touches;
        });
    }

private:
    [[nodiscard]] Text brief(TermId term) const { return regexText(m_request, m_regex, term, 28); }

    void addNode(const State& state) {
        const auto& [name, isStart, accepts] = state;
        const NodeId node = m_diagram.addNode(m_names.emplace_back(stateText(name)));
        m_diagram.content().nodes[node].typed = name;
        m_diagram.setStart(node, isStart);
        m_diagram.setAccepting(node, accepts);
    }

    void show(const LabelledEdge& edge) {
        const auto [known, isNew] = m_edges.try_emplace({edge.from, edge.to});
        if (isNew) {
            known->second = m_diagram.addEdge(nodeOf(edge.from), nodeOf(edge.to), brief(edge.label));
        } else {
            m_diagram.relabel(known->second, brief(edge.label));
        }
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const Automaton& m_automaton;
    const Regex& m_regex;
    EliminationPrinciples m_principles;
    GraphWriter m_diagram;
    std::vector<Text> m_names;
    std::map<std::pair<StateId, StateId>, EdgeId> m_edges;
};

/// Returns the principle by which the result is read off.
PrincipleId narrateElimination(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                               const Regex& regex) {
    lesson.chapter("eliminate", Text::tr("Eliminate"),
                   Text::tr("We let edges carry expressions, and take the states away one by one."));
    const EliminationPrinciples principles = addEliminationPrinciples(lesson, request.text);
    lesson.entitle(Text::tr("From the automaton to an expression"));
    if (automaton.states.size() <= mostStatesEliminatedInView) {
        EliminationNarrator narrator(lesson, request, automaton, regex, principles);
        toRegex(automaton, eliminationOrder(request, automaton), tellingTo(narrator), request.budget);
        lesson.show({{narrator.pane()}});
    }
    return principles.frame;
}

PrincipleId narrateArden(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                         const Regex& regex) {
    return automaton.states.size() <= mostStatesEliminatedInView
               ? narrateEquations(lesson, request, automaton, eliminationOrder(request, automaton), regex)
               : openSolving(lesson, request);
}

Lesson narrateExpression(const Request& request) {
    const Automaton automaton = automatonOf(request);
    const Regex regex = expressionOf(request);
    const bool isArden = solvesEquations(request);
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("From the automaton to an expression"));
    TableWriter result(lesson, "expression", Text::tr("Expression"), Table::Style::Listing);
    result.addColumn({{}, Table::Align::Left, Table::Join::Paragraphs});
    const PrincipleId readOff = (isArden ? narrateArden : narrateElimination)(lesson, request, automaton, regex);
    lesson.show({{result.id()}});
    lesson.assign(
        {.pane = result.id(),
         .instruction = isArden ? Text::tr("Find a regular expression for the language by solving the equations of the "
                                           "states with Arden’s lemma.")
                                : Text::tr("Find a regular expression for the language by eliminating states."),
         .note = Text::tr("Another order of the states gives another expression, which is right too.")});
    Verdict verdict = verdictOnExpression(request, regex);
    verdict.offers = {adopting(request, writeExpression(regex), "nfa")};
    lesson.conclude(verdict);
    lesson.follows(readOff);
    result.addRow({}, {regexText(request, regex, regex.root, longestExpressionShown)});
    return lesson.finish();
}

/// As they are first written: a summand for each move, and one for an accepting state.
Json equationsAsJson(const Automaton& automaton) {
    Json equations = Json::object();
    const auto leaving = automaton.leaving();
    for (const StateId state : automaton.states.ids()) {
        Json summands = Json::array();
        for (const Arc& move : leaving[state]) {
            summands.push_back({{"symbol", move.on.isValid() ? automaton.alphabet[move.on] : ""},
                                {"unknown", automaton.states[move.to].name}});
        }
        if (automaton.states[state].accepts) {
            summands.push_back({{"symbol", ""}, {"unknown", nullptr}});
        }
        append(equations, automaton.states[state].name, std::move(summands));
    }
    return equations;
}

Verdict reportExpression(const Request& request, Json& json) {
    const Regex regex = expressionOf(request);
    json["regex"] = writeRegex(regex);
    if (solvesEquations(request) && !request.wantsSummary) {
        json["equations"] = equationsAsJson(automatonOf(request));
    }
    return verdictOnExpression(request, regex);
}

} // namespace

LessonType regexLesson() {
    const OptionSpec method{
        "method",           OptionSpec::Kind::Choice,
        Text::tr("Method"), Text::tr("How an automaton becomes an expression"),
        "elimination",      {{"elimination", Text::tr("Eliminating states")}, {"arden", Text::tr("Arden’s lemma")}}};
    const OptionSpec order{"eliminate", OptionSpec::Kind::Line, Text::tr("Order"),
                           Text::tr("The states to eliminate first, such as q2,q1")};
    return {{"regex",
             regularGroup(),
             Text::tr("To an expression"),
             Text::tr("From an automaton to an expression, by eliminating states or by equations"),
             {method, order},
             Subject::RegularLanguage},
            sidebarVerdictOnRegular,
            reportExpression,
            narrateExpression,
            [](const Request& request) { return std::optional(OutputFile{writeRegex(expressionOf(request)) + '\n'}); },
            [](const Request& request) { return writeExpression(expressionOf(request)); }};
}

} // namespace derivo::lessons
