#include "core/lessons/kit/stories/search_story.h"

#include "core/lessons/kit/writing/input_text.h"

#include <derivo/internal/text/typesetting.h>

namespace derivo::lessons {
namespace {

bool isDeadEnd(BranchStatus status) {
    return status != BranchStatus::GoesOn && status != BranchStatus::Accepts;
}

Text statusWord(BranchStatus status) {
    switch (status) {
    case BranchStatus::Accepts:
        return Text::tr("accept");
    case BranchStatus::Stuck:
        return Text::tr("dead end");
    case BranchStatus::TooLong:
        return Text::tr("too long");
    case BranchStatus::Repeated:
        return Text::tr("seen before");
    case BranchStatus::TooDeep:
        return Text::tr("put aside");
    case BranchStatus::GoesOn:
        break;
    }
    return {};
}

Text statusSentence(BranchStatus status) {
    switch (status) {
    case BranchStatus::Stuck:
        return Text::tr("Now no move applies: a dead end.");
    case BranchStatus::TooLong:
        return Text::tr("Now the stack needs more symbols than the input has left: a dead end.");
    case BranchStatus::Repeated:
        return Text::tr("We have been in this configuration before, so it leads to nothing new.");
    case BranchStatus::TooDeep:
        return Text::tr("The stack keeps growing without reading, so this branch is put aside.");
    default:
        return {};
    }
}

class SearchNarrator {
public:
    SearchNarrator(LessonBuilder& lesson, const Request& request, const MachineWording& wording,
                   const std::vector<ShownPane>& reference)
        : m_lesson(lesson), m_request(request), m_wording(wording), m_story(lesson, request, 1, wording.introduction),
          m_tree(lesson, "configurations", Text::tr("Configurations")),
          m_chains(wording.showsEndMarker ? Text::sign(" ") : request.text.gap()),
          m_principleOf(wording.addPrinciples(lesson)),
          m_backtrack(lesson.addPrinciple(
              Text::tr("Where several moves apply, try them in turn. From a dead end, go back to the last choice."))) {
        m_story.trace.addColumn({Text::tr("Stack")});
        m_story.trace.addColumn({Text::tr("State")});
        m_story.trace.addColumn({Text::tr("Input"), Table::Align::Right});
        m_story.trace.addOptionalColumn({Text::tr("Reached by")});
        m_story.trace.addColumn({});
        // The captions refer to earlier rows by their numbers.
        m_story.trace.content().hasOptionalTitles = false;
        if (!wording.showsEndMarker) {
            m_story.hideEndMarker();
        }
        lesson.entitle(Text::tr("The automaton reads %1", inputAsTyped(request)));
        lesson.show(
            {{m_story.stack.id(), PaneRole::Current}, {m_story.tape.id(), PaneRole::Current}, {m_story.trace.id()}});
        lesson.show(reference);
        lesson.show({{m_tree.id()}});
        m_story.assign(Text::tr("Run the automaton on the word %1. Where several moves apply, try them in turn.",
                                wordToParse(request)));
        lesson.assign({.pane = m_tree.id(),
                       .instruction = Text::tr("Draw the tree of the configurations that the automaton tries on %1.",
                                               wordToParse(request)),
                       .use = Assignment::Use::Omitted});
    }

    void tell(const StackMade& event) {
        const Text symbol = m_wording.symbol(event.cell.top);
        m_links.add(m_chains.push(linkOf(event.cell.below), symbol));
        m_cells.add(m_story.stack.addCell(symbol, event.cell.below.isValid() ? m_cells[event.cell.below] : NodeId()));
    }

    void tell(const KnownRunTaken& /*event*/) { m_firstGuided = VisitId(m_visited.size()); }

    void tell(const ConfigurationVisited& event) {
        const VisitId id = event.id;
        const Visit& visit = event.visit;
        m_visited.add(visit.configuration);
        Text move;
        if (visit.parent.isValid()) {
            const Configuration from = m_visited[visit.parent];
            m_lesson.step(Text::sentences({wayTo(id, visit), m_wording.reason(from, visit.move)}));
            m_lesson.follows(visit.parent.next() == id ? m_principleOf(from, visit.move) : m_backtrack);
            const ProductionId production = m_wording.mark(from, visit.move);
            m_lesson.concerns(production);
            move = m_wording.transition(from, visit.move);
            if (id.index() < Lesson::mostStepsAsked) {
                m_moves.try_emplace(plainText(move), move);
            }
            if (id < m_firstGuided && m_lesson.isAsking()) {
                m_questions[m_lesson.now()] = questionOn(visit, move, production);
            }
            if (visit.parent.next() != id) {
                move = Text::tr("from %1: %2", visit.parent.index(), move);
                m_story.trace.read(RowId(visit.parent.index()));
                m_tree.read(NodeId(visit.parent.index()));
            }
        }
        m_lesson.say(statusSentence(visit.status));
        show(visit, move);
    }

    void conclude(const SearchedParse& run) {
        const ParseResult& result = run.result;
        ask();
        if (result.accepted()) {
            m_lesson.say(describeOutcome(m_request, result));
            return;
        }
        m_lesson.say(run.search.isPartial
                         ? Text::tr("The search stops here, but an exact method shows that no branch can succeed.")
                         : Text::tr("No choice is left to try."));
        m_lesson.say(describeOutcome(m_request, result));
        if (!result.errors.empty() && (m_wording.showsEndMarker || result.position < m_request.input.size())) {
            m_story.blame(result.position);
        }
    }

private:
    [[nodiscard]] TextChains::Link linkOf(StackId stack) const {
        return stack.isValid() ? m_links[stack] : TextChains::Link();
    }

    [[nodiscard]] Question questionOn(const Visit& visit, const Text& move, ProductionId production) const {
        Fact fact{{move}};
        if (production.isValid() && visit.move.pushes.size() + visit.siblings > 1) {
            fact.spellings.push_back(m_request.text(production));
        }
        return {Text::tr("Which transition is tried next from configuration %1?", visit.parent.index()),
                {{fact}},
                {},
                Text::tr("Of the transitions that fit the state, the top of the stack and the input, the first that "
                         "has not been tried there.")};
    }

    /// Only in the end are all the moves known that a question offers.
    void ask() {
        constexpr std::size_t mostChoices = 16;
        std::vector<Text> choices;
        if (m_moves.size() <= mostChoices) {
            std::ranges::transform(m_moves, std::back_inserter(choices), [](const auto& move) { return move.second; });
        }
        for (auto& [step, question] : m_questions) {
            question.choices = choices;
            m_lesson.ask(step, std::move(question));
        }
    }

    [[nodiscard]] Text wayTo(VisitId id, const Visit& visit) const {
        if (id == m_firstGuided) {
            return Text::tr(
                "Trying blindly could go on for long, so we start again and follow a run that is known to succeed.");
        }
        if (visit.parent.next() != id) {
            return Text::tr("Back to configuration %1, for its move %2 of %3.", visit.parent.index(), visit.rank + 1,
                            visit.siblings);
        }
        return visit.siblings > 1 && id < m_firstGuided
                   ? Text::tr("There are %1 moves, and we try the first.", visit.siblings)
                   : Text();
    }

    void show(const Visit& visit, const Text& move) {
        const Configuration& now = visit.configuration;
        m_story.moveTo(now.position);
        m_story.stack.setTop(now.stack.isValid() ? m_cells[now.stack] : NodeId(), visit.move.pushes.size());
        const bool isTopLeft = m_request.notation.hasStackTopLeft;
        const Text stack =
            m_chains.show(linkOf(now.stack), isTopLeft ? TextChains::Order::HeadFirst : TextChains::Order::HeadLast);
        const Text input = m_wording.showsEndMarker ? m_story.remainingInput() : m_story.remainingWord();
        const Text state = m_wording.state(now.state);
        const RowId row = m_story.trace.addRow(Text::number(m_story.trace.content().rows.size()),
                                               {m_request.text.concatenated({stack}), state,
                                                m_request.text.concatenated({input}), move, statusWord(visit.status)});
        const Text shown = m_wording.showsEndMarker ? state.emphasised(Emphasis::Handle) : state;
        const NodeId node = m_tree.addNode(
            isTopLeft ? Text::list({state, m_request.text.concatenated({input}), m_request.text.concatenated({stack})})
                      : Text::join({stack, shown, input}, Text::sign(" ")),
            Forest::Shape::Box);
        if (visit.parent.isValid()) {
            m_tree.adopt(NodeId(visit.parent.index()), node);
        }
        if (visit.status != BranchStatus::GoesOn) {
            const Tone tone = isDeadEnd(visit.status) ? Tone::Bad : Tone::Good;
            m_story.trace.flag(row, ColumnId(4), tone);
            m_tree.flag(node, tone);
            m_lesson.endGroup();
        }
    }

    LessonBuilder& m_lesson;
    const Request& m_request;

    const MachineWording& m_wording;
    ParseStory m_story;
    ForestWriter m_tree;
    TextChains m_chains;
    MovePrinciple m_principleOf;
    PrincipleId m_backtrack;
    /// To choose from in practice, by their plain texts.
    std::map<std::string, Text> m_moves;
    std::map<StepId, Question> m_questions;
    IdVector<VisitId, Configuration> m_visited;
    VisitId m_firstGuided;
    IdVector<StackId, TextChains::Link> m_links;
    IdVector<StackId, NodeId> m_cells;
};

} // namespace

void addPdaAcceptPrinciple(LessonBuilder& lesson, Acceptance acceptance) {
    lesson.addPrinciple(
        acceptance == Acceptance::FinalState
            ? Text::tr("The word is accepted if some sequence of moves reads all of it and ends in an accepting state.")
            : Text::tr("The word is accepted if some sequence of moves reads all of it and empties the stack."));
}

ParseResult narrateSearch(LessonBuilder& lesson, const Request& request,
                          const std::function<SearchedParse(const Observer<PushdownStep>&)>& run,
                          const MachineWording& wording, const std::vector<ShownPane>& reference) {
    SearchNarrator narrator(lesson, request, wording, reference);
    SearchedParse searched = run(tellingTo(narrator));
    narrator.conclude(searched);
    return std::move(searched.result);
}

void reportSearch(const Request& request, const Backtracking& search, const ParseResult& result,
                  const std::function<Json(StackSymbol)>& symbol, const std::function<Json(StateId)>& state, Json& json,
                  Verdict& verdict) {
    reportParse(request, result, json, verdict);
    Json rows = Json::array();
    std::size_t cells = 0;
    for (const VisitId id : request.wantsTrace ? search.visits.ids() : IdRange<VisitId>(0, 0)) {
        const Visit& visit = search.visits[id];
        Json stack = Json::array();
        for (const StackSymbol each : search.contentOf(visit.configuration.stack)) {
            stack.push_back(symbol(each));
        }
        request.budget.check(Limit::Cells, cells += stack.size() + 1);
        rows.push_back({{"stack", std::move(stack)},
                        {"position", visit.configuration.position},
                        {"state", state(visit.configuration.state)},
                        {"parent", visit.parent.isValid() ? Json(visit.parent.index()) : Json()},
                        {"dead_end", isDeadEnd(visit.status)}});
    }
    if (request.wantsTrace) {
        json["parse"]["trace"] = std::move(rows);
    }
}

} // namespace derivo::lessons
