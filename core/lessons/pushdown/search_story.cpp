#include "core/lessons/pushdown/search_story.h"
#include "core/text/typesetting.h"
namespace derivo {
namespace {

bool isDeadEnd(Fate fate) {
    return fate != Fate::GoesOn && fate != Fate::Accepts;
}

Text fateWord(Fate fate) {
    switch (fate) {
    case Fate::Accepts:
        return Text::tr("accept");
    case Fate::Stuck:
        return Text::tr("dead end");
    case Fate::TooLong:
        return Text::tr("too long");
    case Fate::Repeated:
        return Text::tr("seen before");
    case Fate::TooDeep:
        return Text::tr("put aside");
    case Fate::GoesOn:
        break;
    }
    return {};
}

Text fateSentence(Fate fate) {
    switch (fate) {
    case Fate::Stuck:
        return Text::tr("Now no move applies: a dead end.");
    case Fate::TooLong:
        return Text::tr("Now the stack needs more symbols than the input has left: a dead end.");
    case Fate::Repeated:
        return Text::tr("We have been in this configuration before, so it leads to nothing new.");
    case Fate::TooDeep:
        return Text::tr("The stack keeps growing without reading, so this branch is put aside.");
    default:
        return {};
    }
}

class SearchNarrator {
public:
    SearchNarrator(LessonBuilder& lesson, const Request& request, const Backtracking& search, const MachineVoice& voice,
                   const std::vector<ShownPane>& reference)
        : m_lesson(lesson), m_request(request), m_search(search), m_voice(voice),
          m_story(lesson, request, 1, voice.introduction), m_tree(lesson, "configurations", Text::tr("Configurations")),
          m_chains(voice.showsEndMarker ? Text::sign(" ") : request.text.gap()), m_ruleOf(voice.addRules(lesson)),
          m_backtrack(lesson.rule(
              Text::tr("Where several moves apply, try them in turn. From a dead end, go back to the last choice."))) {
        m_story.trace.addColumn({Text::tr("Stack")});
        m_story.trace.addColumn({Text::tr("State")});
        m_story.trace.addColumn({Text::tr("Input"), Table::Align::Right});
        m_story.trace.addOptionalColumn({Text::tr("Reached by")});
        m_story.trace.addColumn({});
        // The captions refer to earlier rows by their numbers.
        m_story.trace.content().hasOptionalTitles = false;
        collectMoves();
        if (!voice.showsEndMarker) {
            m_story.hideEndMarker();
        }
        for (const StackCell& cell : search.stacks) {
            const Text symbol = voice.symbol(cell.top);
            m_links.add(m_chains.push(linkOf(cell.below), symbol));
            m_cells.add(m_story.stack.addCell(symbol, cell.below.isValid() ? m_cells[cell.below] : NodeId()));
        }
        lesson.entitle(Text::tr("The automaton reads %1", shortWord(request)));
        lesson.show(
            {{m_story.stack.id(), PaneRole::Current}, {m_story.tape.id(), PaneRole::Current}, {m_story.trace.id()}});
        lesson.show(reference);
        lesson.show({{m_tree.id()}});
    }

    void tell(VisitId id) {
        const Visit& visit = m_search.visits[id];
        Text move;
        if (visit.parent.isValid()) {
            const Configuration from = m_search.visits[visit.parent].configuration;
            m_lesson.step(Text::sentences({wayTo(id), m_voice.reason(from, visit.move)}));
            m_lesson.follows(visit.parent.next() == id ? m_ruleOf(from, visit.move) : m_backtrack);
            const ProductionId production = m_voice.mark(from, visit.move);
            m_lesson.concerns(production);
            move = m_voice.transition(from, visit.move);
            if (id < m_search.firstGuided) {
                m_lesson.ask([&] { return questionOn(visit, move, production); });
            }
            if (visit.parent.next() != id) {
                move = Text::tr("from %1: %2", visit.parent.index(), move);
                m_story.trace.read(RowId(visit.parent.index()));
                m_tree.read(NodeId(visit.parent.index()));
            }
        }
        m_lesson.say(fateSentence(visit.fate));
        show(visit, move);
    }

    void conclude(const ParseResult& result) {
        if (result.accepted()) {
            m_lesson.say(describeOutcome(m_request, result));
            return;
        }
        m_lesson.say(m_search.isPartial
                         ? Text::tr("The search stops here, but an exact method shows that no branch can succeed.")
                         : Text::tr("No choice is left to try."));
        m_lesson.say(describeOutcome(m_request, result));
        if (!result.errors.empty() && (m_voice.showsEndMarker || result.position < m_request.input.size())) {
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
                m_moves,
                Text::tr("Of the transitions that fit the state, the top of the stack and the input, the first that "
                         "has not been tried there.")};
    }

    void collectMoves() {
        constexpr std::size_t mostChoices = 16;
        std::map<std::string, Text> moves;
        for (std::size_t i = 1; i < std::min(m_search.visits.size(), Lesson::mostStepsAsked); ++i) {
            if (const Visit& visit = m_search.visits[VisitId(i)]; visit.parent.isValid()) {
                const Text move = m_voice.transition(m_search.visits[visit.parent].configuration, visit.move);
                moves.try_emplace(plainText(move), move);
            }
        }
        if (moves.size() <= mostChoices) {
            std::ranges::for_each(moves, [this](const auto& move) { m_moves.push_back(move.second); });
        }
    }

    [[nodiscard]] Text wayTo(VisitId id) const {
        const Visit& visit = m_search.visits[id];
        if (id == m_search.firstGuided) {
            return Text::tr(
                "Trying blindly could go on for long, so we start again and follow a run that is known to succeed.");
        }
        if (visit.parent.next() != id) {
            return Text::tr("Back to configuration %1, for its move %2 of %3.", visit.parent.index(), visit.rank + 1,
                            visit.siblings);
        }
        return visit.siblings > 1 && id < m_search.firstGuided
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
        const Text input = m_voice.showsEndMarker ? m_story.remainingInput() : m_story.remainingWord();
        const Text state = m_voice.state(now.state);
        const RowId row = m_story.trace.addRow(Text::number(m_story.trace.content().rows.size()),
                                               {m_request.text.concatenated({stack}), state,
                                                m_request.text.concatenated({input}), move, fateWord(visit.fate)});
        const Text shown = m_voice.showsEndMarker ? state.emphasised(Emphasis::Handle) : state;
        const NodeId node = m_tree.addNode(
            isTopLeft ? Text::list({state, m_request.text.concatenated({input}), m_request.text.concatenated({stack})})
                      : Text::join({stack, shown, input}, Text::sign(" ")),
            Forest::Shape::Box);
        if (visit.parent.isValid()) {
            m_tree.adopt(NodeId(visit.parent.index()), node);
        }
        if (visit.fate != Fate::GoesOn) {
            const Tone tone = isDeadEnd(visit.fate) ? Tone::Bad : Tone::Good;
            m_story.trace.flag(row, ColumnId(4), tone);
            m_tree.flag(node, tone);
            m_lesson.endGroup();
        }
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const Backtracking& m_search;
    const MachineVoice& m_voice;
    ParseStory m_story;
    ForestWriter m_tree;
    TextChains m_chains;
    MoveRule m_ruleOf;
    RuleId m_backtrack;
    /// To choose from in practice.
    std::vector<Text> m_moves;
    IdVector<StackId, TextChains::Link> m_links;
    IdVector<StackId, NodeId> m_cells;
};

} // namespace

void addPdaAcceptRule(LessonBuilder& lesson, Acceptance acceptance) {
    lesson.rule(
        acceptance == Acceptance::FinalState
            ? Text::tr("The word is accepted if some sequence of moves reads all of it and ends in an accepting state.")
            : Text::tr("The word is accepted if some sequence of moves reads all of it and empties the stack."));
}

void narrateSearch(LessonBuilder& lesson, const Request& request, const Backtracking& search, const ParseResult& result,
                   const MachineVoice& voice, const std::vector<ShownPane>& reference) {
    SearchNarrator narrator(lesson, request, search, voice, reference);
    for (const VisitId id : search.visits.ids()) {
        narrator.tell(id);
    }
    narrator.conclude(result);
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
        std::ranges::for_each(search.contentOf(visit.configuration.stack),
                              [&](StackSymbol each) { stack.push_back(symbol(each)); });
        request.budget.check(Limit::Cells, cells += stack.size() + 1);
        rows.push_back({{"stack", std::move(stack)},
                        {"position", visit.configuration.position},
                        {"state", state(visit.configuration.state)},
                        {"parent", visit.parent.isValid() ? Json(visit.parent.index()) : Json()},
                        {"dead_end", isDeadEnd(visit.fate)}});
    }
    if (request.wantsTrace) {
        json["parse"]["trace"] = std::move(rows);
    }
}

} // namespace derivo
