#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/automata/own_diagram.h"
#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/request/source_input.h"
#include "core/lessons/kit/writing/input_text.h"
#include "core/lessons/kit/writing/json_report.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/topics/automata/automata_lessons.h"
#include "core/lessons/topics/automata/automaton_principles.h"

#include <derivo/automata/running.h>
#include <derivo/internal/formats/word_reader.h>

namespace derivo::lessons {
namespace {

struct TestWord {
    std::string typed;
    /// None if it has a symbol that the automaton does not know.
    std::optional<Word> word{};
    bool isAccepted = false;
};

std::vector<TestWord> testWordsOf(const Request& request, const Automaton& automaton) {
    std::vector<TestWord> tests;
    for (const std::string& typed : splitInputList(request, request.option("tests"))) {
        try {
            const Word word =
                request.reading->lexicon ? readInput(request, typed).word : readWord(request.grammar, typed);
            tests.push_back({typed, word, runAutomaton(automaton, word, {}, request.budget).accepted()});
        } catch (const InputError&) {
            tests.push_back({.typed = typed});
        }
    }
    return tests;
}

std::vector<ShownPane> showTests(LessonBuilder& lesson, const Request& request, const Automaton& automaton) {
    const std::vector<TestWord> tests = testWordsOf(request, automaton);
    if (tests.empty()) {
        return {};
    }
    TableWriter table(lesson, "tests", Text::tr("Test words"), Table::Style::Listing);
    table.addColumn({});
    const ColumnId verdict = table.addColumn({});
    for (const TestWord& test : tests) {
        const Text outcome = test.isAccepted ? Text::tr("accepted") : Text::tr("rejected");
        const RowId row =
            test.word ? table.addRow({}, {request.reading->lexicon ? Text::verbatim(test.typed, Role::Terminal)
                                                                   : request.text(*test.word),
                                          outcome})
                      : table.addRow({}, {Text::verbatim(test.typed, Role::Terminal), Text::tr("unknown symbol")});
        table.flag(row, verdict, test.isAccepted ? Tone::Good : Tone::Bad);
        table.link(Place::of(row), {{Text::tr("Run it"), {}, {{inputOption, test.typed}}, {}, parseChapter, 0}});
    }
    return {{table.id(), PaneRole::Current}};
}

Text runEnding(const Request& request, const Automaton& automaton, const StateList& live, const ParseResult& result) {
    StateList accepting;
    std::ranges::copy_if(live, std::back_inserter(accepting),
                         [&](StateId state) { return automaton.states[state].accepts; });
    if (result.accepted()) {
        return Text::tr("The input is read and %1 accepts, so the word %2 is accepted.",
                        stateList(automaton, std::span(accepting).first(1)), shortWord(request));
    }
    return live.empty()
               ? Text::tr("No state is left, so the word %1 is rejected.", shortWord(request))
               : Text::tr("The input is read, but the run is in no accepting state, so the word %1 is rejected.",
                          shortWord(request));
}

class LiveStatesNarrator {
public:
    LiveStatesNarrator(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                       const AutomatonPane& diagram, const std::vector<ShownPane>& tests)
        : m_lesson(lesson), m_request(request), m_automaton(automaton), m_diagram(diagram),
          m_isDeterministic(automaton.isDeterministic()), m_story(lesson, request, 1, {}) {
        m_story.hideEndMarker();
        m_story.trace.addColumn({m_isDeterministic ? Text::tr("State") : Text::tr("Live states"), Table::Align::Left,
                                 Table::Join::Paragraphs});
        m_story.trace.addColumn({Text::tr("Input"), Table::Align::Right});
        lesson.entitle(Text::tr("The automaton reads %1", inputAsTyped(request)));
        lesson.show({{m_story.tape.id()}, {diagram.id(), roleOfSource(request)}, {m_story.trace.id()}});
        giveSource(lesson, request, diagram.id());
        m_story.assign(Text::tr("Run the automaton on the word %1.", wordToParse(request)));
        lesson.show(tests);
    }

    void tell(const StatesReached& event) {
        if (event.position == 0) {
            m_lesson.say(Text::tr("The run starts in %1.", spoken(event.beforeClosure)));
            m_lesson.follows(m_principles.start);
        } else {
            const Text& symbol = m_request.text(m_request.input[event.position - 1]);
            m_lesson.step(event.live.empty() ? Text::tr("There is no move from %1 on %2.", spoken(m_live), symbol)
                                             : Text::tr("From %1, reading %2 leads to %3.", spoken(m_live), symbol,
                                                        spoken(event.beforeClosure)));
            m_lesson.follows(m_principles.move);
            m_lesson.ask([&] {
                return Question{Text::tr("Where is the automaton after reading %1?", symbol),
                                {statesAnswer(m_automaton, event.live)},
                                stateChoices(m_automaton),
                                Text::tr("Follow the symbol from every live state, and then any empty moves. If "
                                         "nothing is left, say ∅."),
                                !m_isDeterministic};
            });
            m_lesson.endGroup();
            m_story.advance();
        }
        if (event.live.size() > event.beforeClosure.size()) {
            m_lesson.say(Text::tr("With the %1-moves from there, the live states are %2.", m_request.text.emptyWord(),
                                  spoken(event.live)));
        }
        m_live = event.live;
        for (const Arc move : event.taken) {
            m_diagram.markMove(move, Mark::Kind::Read);
        }
        for (const StateId state : m_live) {
            m_diagram.markState(state, Mark::Kind::Lit);
        }
        m_story.trace.addRow(Text::number(event.position),
                             {spoken(m_live), m_request.text.concatenated({m_story.remainingWord()})});
    }

    void conclude(const ParseResult& result) {
        if (m_lesson.isAsking()) {
            m_lesson.askForEnding(acceptOrReject(
                result.accepted(), Text::tr("Look at which states accept."),
                Text::tr("The word is accepted if all of it is read, and the run is in an accepting state."),
                runEnding(m_request, m_automaton, m_live, result)));
        }
        m_lesson.say(runEnding(m_request, m_automaton, m_live, result));
        m_story.trace.flag(m_story.lastRow(), ColumnId(0), result.accepted() ? Tone::Good : Tone::Bad);
        if (m_live.empty()) {
            m_story.blame(result.position);
        }
    }

private:
    [[nodiscard]] Text spoken(const StateList& states) const {
        return (m_isDeterministic && !states.empty() ? stateList : stateSet)(m_automaton, states);
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const Automaton& m_automaton;
    const AutomatonPane& m_diagram;
    bool m_isDeterministic;
    ParseStory m_story;
    StateList m_live;
    LiveStatePrinciples m_principles = addLiveStatePrinciples(m_lesson, m_request.text, m_automaton);
};

Verdict verdictOnKind(const Automaton& automaton) {
    Verdict verdict = verdictOnSize(automaton.states.size(), automaton.transitions.size());
    const bool isDeterministic = automaton.isDeterministic();
    verdict.full = Text::sentences(
        {verdict.full, isDeterministic ? Text::tr("It is deterministic.") : Text::tr("It is not deterministic.")});
    return {Tone::Plain, isDeterministic ? Text::tr("DFA") : Text::tr("NFA"), verdict.full};
}

AutomatonPane showComputedAutomaton(LessonBuilder& lesson, const Request& request, const Automaton& automaton) {
    AutomatonPane diagram(lesson, request, automaton.alphabet, "automaton", Text::tr("Automaton"));
    diagram.showDocument(request, automaton);
    return diagram;
}

Lesson narrateRun(const Request& request) {
    // An automaton that is still being drawn may have no start state yet.
    const bool isOwn = request.reading->is<Automaton>();
    const Automaton automaton =
        isOwn && request.input.empty() ? *request.reading->as<Automaton>() : automatonOf(request);
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("Running an automaton"));
    lesson.chapter("automaton", isOwn ? Text::tr("Draw") : Text::tr("Automaton"), verdictOnKind(automaton).full);
    addLiveStatePrinciples(lesson, request.text, automaton);
    const AutomatonPane diagram =
        isOwn ? showOwnAutomaton(lesson, request) : showComputedAutomaton(lesson, request, automaton);
    const std::vector<ShownPane> tests = showTests(lesson, request, automaton);
    entitle(lesson, request, Text::tr("The automaton and its table"));
    lesson.show({{diagram.id(), roleOfSource(request)}, {showTransitionTable(lesson, request, automaton)}});
    lesson.show(tests);
    if (request.hasInput && !automaton.starts().empty()) {
        LiveStatesNarrator narrator(lesson, request, automaton, diagram, tests);
        narrator.conclude(runAutomaton(automaton, request.input, tellingTo(narrator), request.budget));
    }
    return lesson.finish();
}

Verdict reportLiveStates(const Request& request, Json& json) {
    const Automaton automaton = automatonOf(request);
    Verdict verdict = verdictOnKind(automaton);
    json["deterministic"] = automaton.isDeterministic();
    reportAutomaton(request, automaton, json);
    for (const TestWord& test : testWordsOf(request, automaton)) {
        json["tests"].push_back({{"input", test.typed}, {"accepted", test.isAccepted}});
    }
    if (!request.hasInput) {
        return verdict;
    }
    Json rows = Json::array();
    std::size_t cells = 0;
    const auto record = [&](const RunStep& step) {
        const auto& event = std::get<StatesReached>(step);
        Json states = Json::array();
        for (const StateId state : event.live) {
            states.push_back(automaton.states[state].name);
        }
        request.budget.check(Limit::Cells, cells += states.size() + 1);
        rows.push_back({{"stack", Json::array()}, {"position", event.position}, {"states", std::move(states)}});
    };
    reportParse(request,
                runAutomaton(automaton, request.input,
                             request.wantsTrace ? Observer<RunStep>(record) : Observer<RunStep>(), request.budget),
                json, verdict);
    json["parse"].erase("productions");
    if (request.wantsTrace) {
        json["parse"]["trace"] = std::move(rows);
    }
    return verdict;
}

} // namespace

LessonType runLesson() {
    const OptionSpec tests{"tests", OptionSpec::Kind::Line, Text::tr("Test words"),
                           Text::tr("Words to try all at once, with commas or spaces between them")};
    return {{"run",
             regularGroup(),
             Text::tr("Draw and run"),
             Text::tr("A finite automaton to draw in, and its run on a word"),
             {inputSpec(), tests},
             Subject::RegularLanguage},
            [](const Request& request) { return verdictOnKind(automatonOf(request)); },
            reportLiveStates,
            narrateRun};
}

} // namespace derivo::lessons
