#include "core/lessons/topics/pushdown/written_pda_story.h"

#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/automata/own_diagram.h"
#include "core/lessons/kit/stories/search_story.h"

#include <derivo/pushdown/pushdown_runs.h>

namespace derivo::lessons {
namespace {

/// Returns the principle of a move.
PrincipleId addWrittenPdaPrinciples(LessonBuilder& lesson, const Text& empty, Acceptance acceptance) {
    const PrincipleId move = lesson.addPrinciple(Text::tr(
        "A move a, X / γ reads a, pops X and pushes γ, first symbol on top. Any of the three may be %1.", empty));
    addPdaAcceptPrinciple(lesson, acceptance);
    return move;
}

class PushdownDiagram : public GraphWriter {
public:
    PushdownDiagram(LessonBuilder& lesson, const Request& request, const Pushdown& automaton)
        : GraphWriter(showOwnPushdown(lesson, request)), m_request(request), m_automaton(automaton) {
        for (const EdgeId id : content().edges.ids()) {
            const Graph::Edge& edge = content().edges[id];
            m_edges[{StateId(edge.from.index()), StateId(edge.to.index())}] = id;
        }
    }

    [[nodiscard]] MachineWording wording(Acceptance acceptance) const {
        return {
            [this](StackSymbol symbol) { return wordOf({symbol}); },
            [this](StateId state) { return nameOf(state); },
            [this](Configuration, const PushdownMove& move) {
                return labelOf(m_automaton.transitions[move.transition]);
            },
            [this](Configuration, const PushdownMove& move) {
                return reasonFor(m_automaton.transitions[move.transition]);
            },
            [this](Configuration from, const PushdownMove& move) {
                read(m_edges.at({from.state, move.to}));
                touch(nodeOf(move.to));
                return ProductionId();
            },
            [this, acceptance](LessonBuilder& lesson) -> MovePrinciple {
                const PrincipleId move = addWrittenPdaPrinciples(lesson, m_request.text.emptyWord(), acceptance);
                return [move](Configuration, const PushdownMove&) { return move; };
            },
            acceptance == Acceptance::FinalState
                ? Text::tr(
                      "The word is accepted if some sequence of moves reads all of it and ends in an accepting state.")
                : Text::tr("The word is accepted if some sequence of moves reads all of it and empties the stack.")};
    }

private:
    [[nodiscard]] Text nameOf(StateId state) const { return stateText(m_automaton.states[state].name); }

    [[nodiscard]] Text wordOf(const StackWord& word) const { return stackWordText(m_request, m_automaton, word); }

    [[nodiscard]] Text labelOf(const PushdownTransition& move) const {
        return pushdownLabel(m_request, m_automaton, move);
    }

    [[nodiscard]] Text reasonFor(const PushdownTransition& move) const {
        const Text reading = move.read.empty()
                                 ? Text::tr("Without reading, go from %1 to %2.", nameOf(move.from), nameOf(move.to))
                                 : Text::tr("Read %1, and go from %2 to %3.", m_request.text(move.read),
                                            nameOf(move.from), nameOf(move.to));
        if (move.pop == move.push) {
            return Text::sentences({reading, Text::tr("The stack stays as it is.")});
        }
        if (move.pop.empty() || move.push.empty()) {
            return Text::sentences({reading, move.pop.empty() ? Text::tr("Push %1.", wordOf(move.push))
                                                              : Text::tr("Pop %1.", wordOf(move.pop))});
        }
        return Text::sentences({reading, Text::tr("On the stack, %1 gives way to %2, first symbol on top.",
                                                  wordOf(move.pop), wordOf(move.push))});
    }

    const Request& m_request;
    const Pushdown& m_automaton;
    std::map<std::pair<StateId, StateId>, EdgeId> m_edges;
};

Verdict verdictOnPushdown(const Pushdown& automaton) {
    return verdictOnSize(automaton.states.size(), automaton.transitions.size());
}

} // namespace

Lesson narrateWrittenPda(const Request& request) {
    const Pushdown& automaton = request.input.empty() ? *request.reading->as<Pushdown>() : pushdownOf(*request.reading);
    LessonBuilder lesson(request);
    lesson.chapter(
        "automaton", Text::tr("Automaton"),
        Text::sentences({verdictOnPushdown(automaton).full,
                         Text::tr("A label says what is read, what is popped, and after the stroke what is pushed.")}));
    const Acceptance acceptance = acceptanceOf(request, automaton);
    addWrittenPdaPrinciples(lesson, request.text.emptyWord(), acceptance);
    const PushdownDiagram diagram(lesson, request, automaton);
    lesson.entitle(Text::tr("The pushdown automaton"));
    lesson.show({{diagram.id(), PaneRole::Given}});
    if (request.hasInput && automaton.start().isValid()) {
        const auto run = [&](const Observer<PushdownStep>& observer) {
            return searchRun(automaton, acceptance, request.input, observer, request.budget);
        };
        narrateSearch(lesson, request, run, diagram.wording(acceptance), {{diagram.id(), PaneRole::Given}});
    }
    return lesson.finish();
}

Verdict reportWrittenPda(const Request& request, Json& json) {
    const Pushdown& automaton = pushdownOf(*request.reading);
    const Acceptance acceptance = acceptanceOf(request, automaton);
    const auto symbolJson = [&](StackSymbol symbol) { return Json(automaton.stackAlphabet[symbol]); };
    const auto stateJson = [&](StateId state) { return Json(automaton.states[state].name); };
    const auto wordJson = [&](const StackWord& word) {
        Json names = Json::array();
        for (const StackSymbol symbol : word) {
            names.push_back(symbolJson(symbol));
        }
        return names;
    };
    json["accept"] = acceptance == Acceptance::FinalState ? "final" : "empty";
    if (!request.wantsSummary) {
        json["transitions"] = Json::array();
        for (const PushdownTransition& move : automaton.transitions) {
            json["transitions"].push_back({{"from", stateJson(move.from)},
                                           {"read", toJson(request.grammar, move.read)},
                                           {"pop", wordJson(move.pop)},
                                           {"push", wordJson(move.push)},
                                           {"to", stateJson(move.to)}});
        }
    }
    Verdict verdict = verdictOnPushdown(automaton);
    if (request.hasInput) {
        const SearchedParse run = searchRun(automaton, acceptance, request.input, {}, request.budget);
        reportSearch(request, run.search, run.result, symbolJson, stateJson, json, verdict);
        json["parse"].erase("productions");
    }
    return verdict;
}

} // namespace derivo::lessons
