#include "core/lessons/topics/scanning/scanner_dfa_story.h"

#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/request/request.h"
#include "core/lessons/topics/scanning/scanner_guide.h"

#include <derivo/internal/formats/pattern_text.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

constexpr ColumnId scannerSubsetColumn{0};
constexpr ColumnId scannerTokenColumn{1};
constexpr ColumnId firstScannerMoveColumn{2};

struct ScannerDfaPrinciples {
    PrincipleId start;
    PrincipleId move;
    PrincipleId accept;
    PrincipleId first;
};

ScannerDfaPrinciples addScannerDfaPrinciples(LessonBuilder& lesson) {
    return {
        .start =
            lesson.addPrinciple(Text::tr("The first subset holds the new start state and the start of every rule.")),
        .move = lesson.addPrinciple(Text::tr("On a character, a subset leads to all that its members reach by it.")),
        .accept = lesson.addPrinciple(
            Text::tr("A subset accepts a token if it contains an accepting state of that token's rule.")),
        .first = lesson.addPrinciple(
            Text::tr("Of the rules that match, a literal terminal wins, and else the earlier line."))};
}

/// Those on which some state has a move, or none if they are too many for a column each.
std::vector<CharClassId> classesAsColumns(const Scanner& scanner) {
    constexpr std::size_t mostColumns = 12;
    std::vector<CharClassId> used;
    for (const CharClassId id : scanner.classes.ids()) {
        const auto moves = [&](StateId state) { return scanner.next(state, id).isValid(); };
        if (std::any_of(scanner.states.ids().begin(), scanner.states.ids().end(), moves)) {
            used.push_back(id);
        }
    }
    return used.size() <= mostColumns ? used : std::vector<CharClassId>();
}

Guidance guidanceOnScannerCell(const ScannerView& view, const std::vector<CharClassId>& columns, StateId state,
                               ColumnId column) {
    const Scanner& scanner = view.scanner();
    if (column == scannerTokenColumn) {
        return guidanceOnWinner(view, state);
    }
    if (column != scannerSubsetColumn) {
        Guidance guidance =
            guidanceOnSubset(view, state, scanner.classes[columns.at(column.index() - firstScannerMoveColumn.index())],
                             scanner.states.size());
        guidance.choices = cellChoices(scanner.states.ids(), [&](StateId each) { return view.state(each); });
        return guidance;
    }
    if (state == StateId(0)) {
        return guidanceOnSubset(view, {}, {}, 0);
    }
    // A subset's members are those of the move that first leads to it.
    const auto move = static_cast<std::size_t>(std::ranges::find(scanner.table, state) - scanner.table.begin());
    return guidanceOnSubset(view, StateId(move / scanner.classes.size()),
                            scanner.classes[CharClassId(move % scanner.classes.size())], 0);
}

class ScannerDfaNarrator {
public:
    ScannerDfaNarrator(LessonBuilder& lesson, const std::shared_ptr<const ScannerView>& view, TokenRulePanes& rules,
                       ScannerDfaPrinciples principles)
        : m_lesson(lesson), m_shared(view), m_view(*view), m_scanner(view->scanner()), m_rules(rules),
          m_columns(classesAsColumns(m_scanner)),
          m_table(lesson, "table", Text::tr("Subsets"), m_columns.empty() ? Table::Style::Rows : Table::Style::Grid),
          m_principles(principles) {
        addColumns();
        lesson.show({{rules.united.holdsAll() ? rules.united.id() : rules.rules.id(), PaneRole::Given}});
        if (m_scanner.states.size() <= largestDiagram) {
            m_diagram.emplace(lesson, "automaton", Text::tr("The scanner's DFA"));
            m_diagram->content().drawing = {.name = "scanner"};
            lesson.show({{m_diagram->id()}});
        } else {
            lesson.say(Text::tr("It has too many states for a picture that can be read, so only its table is shown."));
        }
        lesson.show({{m_table.id(), m_diagram ? PaneRole::Current : PaneRole::Main}});
        assignTasks();
    }

    void tell(const ScannerMoveFound& event) {
        if (!event.from.isValid()) {
            m_lesson.step(Text::tr("Before a character is read, the union is in 0 and at the start of every rule. That "
                                   "subset is the start state %1.",
                                   m_view.state(event.to)));
            m_lesson.follows(m_principles.start);
        } else {
            explainMove(event);
        }
        if (event.isNew) {
            addState(event.to);
        }
        if (event.from.isValid()) {
            addMove(event);
        }
        if (m_lesson.isAsking() && m_rules.united.holdsAll()) {
            ask(event);
        }
        if (!event.from.isValid()) {
            m_lesson.endGroup();
        } else if (m_scanner.edgesFrom(event.from).back().to == event.to) {
            m_lesson.endGroup(
                Text::tr("The row of %1 is done. On any other character it has no move.", m_view.state(event.from)));
        }
    }

    void tell(const ShadowedRule& shadowed) {
        m_lesson.step(Text::tr("No state gives the token %1, so its rule is of no use.", m_view.rule(shadowed.rule)));
        m_lesson.follows(m_principles.first);
        m_rules.rules.flag(RowId(shadowed.rule.index()), ColumnId(0), Tone::Bad);
        for (const StateId state : m_scanner.states.ids()) {
            if (std::ranges::binary_search(m_scanner.states[state].accepting, shadowed.rule)) {
                m_table.read(RowId(state.index()), scannerTokenColumn);
            }
        }
        m_lesson.endGroup();
    }

    [[nodiscard]] ScannerDfaPanes panes() const { return {.diagram = m_diagram, .table = m_table, .edges = m_edges}; }

private:
    static constexpr std::size_t largestDiagram = 20;

    void addColumns() {
        m_table.addColumn({.title = Text::tr("Subset"), .join = Table::Join::Paragraphs});
        m_table.addColumn({.title = Text::tr("Token"), .align = Table::Align::Centre});
        for (const CharClassId id : m_columns) {
            m_table.addColumn({.title = charactersText(m_scanner.classes[id]), .align = Table::Align::Centre});
        }
        if (m_columns.empty()) {
            m_table.addColumn({.title = Text::tr("Moves")});
        }
        Table::Exercise& exercise = m_table.exercise();
        exercise.hasUnlikeColumns = true;
        exercise.asksSteps = false;
        exercise.isWithheld = m_columns.empty() || !m_rules.united.holdsAll();
        exercise.prompt = [](const Text& row, const Text& column) {
            return Text::tr("What stands in the row of %1, under “%2”?", row, column);
        };
        if (!exercise.isWithheld) {
            m_lesson.guide(m_table.id(), [view = m_shared, columns = m_columns](RowId row, ColumnId column) {
                return guidanceOnScannerCell(*view, columns, StateId(row.index()), column);
            });
        }
    }

    void assignTasks() {
        if (!m_table.exercise().isWithheld) {
            m_lesson.assign({.pane = m_table.id(),
                             .instruction = Text::tr("Make the union deterministic by the subset construction, and "
                                                     "give the token that each state accepts."),
                             .advice = Text::tr("Call the subsets A, B, C and so on, in the order in which you find "
                                                "them. Leave a cell empty where there is no move."),
                             .rows = Assignment::Rows::ToFind});
        }
        if (m_diagram) {
            m_lesson.assign(
                {.pane = m_diagram->id(),
                 .instruction = Text::tr("Draw the scanner's DFA, with the token of each accepting state.")});
        }
    }

    void explainMove(const ScannerMoveFound& event) {
        const Text to = m_view.state(event.to);
        m_lesson.step(Text::tr("From the members of %1, reading %2 leads to %3.", m_view.state(event.from),
                               charactersText(event.on), m_view.subset(event.to)));
        m_lesson.follows(m_principles.move);
        const TokenRuleId winner = m_scanner.winnerIn(event.to);
        if (!event.isNew) {
            m_lesson.say(Text::tr("That is %1 again.", to));
        } else if (!winner.isValid()) {
            m_lesson.say(Text::tr("That is a new state %1. None of its members accepts, so it gives no token.", to));
        } else {
            const auto member = std::ranges::find(event.subset.members, winner, &RuleState::rule);
            m_lesson.say(Text::tr("That is a new state %1, which accepts %2 because it contains %3.", to,
                                  m_view.rule(winner), m_view.member(*member)));
            const TokenRuleId loser = m_view.runnerUpIn(event.to);
            m_lesson.say(loser.isValid() ? m_view.whyFirst(winner, loser) : Text());
            m_lesson.follows(loser.isValid() ? m_principles.first : m_principles.accept);
        }
    }

    void addState(StateId state) {
        const TokenRuleId winner = m_scanner.winnerIn(state);
        const RowId row = m_table.addRow(m_view.state(state));
        m_table.put(row, scannerSubsetColumn, m_view.subset(state));
        if (winner.isValid()) {
            m_table.put(row, scannerTokenColumn, m_view.rule(winner));
        }
        if (m_diagram) {
            const NodeId node = m_diagram->addNode(
                stateWithToken(m_view.state(state), winner.isValid() ? m_view.rule(winner) : Text()));
            m_diagram->content().nodes[node].typed = m_view.stateName(state);
            m_diagram->setAccepting(node, winner.isValid());
        }
    }

    [[nodiscard]] std::vector<ColumnId> columnsOf(const ScannerMoveFound& event) const {
        std::vector<ColumnId> columns;
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            if (m_scanner.next(event.from, m_columns[i]) == event.to) {
                columns.emplace_back(firstScannerMoveColumn.index() + i);
            }
        }
        return columns;
    }

    void addMove(const ScannerMoveFound& event) {
        const RowId row(event.from.index());
        m_table.read(row, scannerSubsetColumn);
        for (const ColumnId column : columnsOf(event)) {
            m_table.put(row, column, m_view.state(event.to));
        }
        if (m_columns.empty()) {
            m_table.put(row, firstScannerMoveColumn,
                        Text::join({charactersText(event.on), m_view.state(event.to)}, Text::sign(" → ")));
        }
        if (m_diagram) {
            m_edges[{event.from, event.to}] =
                m_diagram->addEdge(nodeOf(event.from), nodeOf(event.to), charactersText(event.on));
        }
        for (const RuleState member : m_scanner.states[event.from].members) {
            m_rules.united.markMove(member, event.on.sample());
        }
    }

    /// The move that first reaches a subset is given, since that is what gives the subset its name.
    void ask(const ScannerMoveFound& event) {
        Table::Exercise& exercise = m_table.exercise();
        const Answer members = allOf(m_view.members(event.to));
        const Answer name = allOf({m_view.state(event.to)});
        const std::vector<ColumnId> columns = event.from.isValid() ? columnsOf(event) : std::vector<ColumnId>();
        for (const ColumnId column : columns) {
            exercise.answers[{RowId(event.from.index()), column}] = {name, members};
        }
        if (event.isNew) {
            exercise.answers[{RowId(event.to.index()), scannerSubsetColumn}] = {members};
            if (!columns.empty()) {
                exercise.givens.emplace(RowId(event.from.index()), columns.front());
            }
        }
        const std::size_t named = m_table.content().rows.size() - (event.isNew ? 1 : 0);
        m_lesson.ask(m_lesson.now(),
                     {.prompt = event.from.isValid()
                                    ? Text::tr("Which states can the members of %1 reach by reading %2?",
                                               m_view.state(event.from), charactersText(event.on))
                                    : Text::tr("In which states can the automaton be before it reads anything?"),
                      .answers = event.isNew ? std::vector<Answer>{members} : std::vector<Answer>{members, name},
                      .asksForSet = true,
                      .guide = [view = m_shared, from = event.from, on = event.on, named] {
                          return guidanceOnSubset(*view, from, on, named);
                      }});
    }

    LessonBuilder& m_lesson;
    std::shared_ptr<const ScannerView> m_shared;
    const ScannerView& m_view;
    const Scanner& m_scanner;
    TokenRulePanes& m_rules;
    std::vector<CharClassId> m_columns;
    TableWriter m_table;
    std::optional<GraphWriter> m_diagram;
    std::map<std::pair<StateId, StateId>, EdgeId> m_edges;
    ScannerDfaPrinciples m_principles;
};

} // namespace

Verdict verdictOnScanner(const Scanner& scanner) {
    constexpr std::size_t mostWarnings = 3;
    const std::vector<ShadowedRule> shadowed = findShadowedRules(scanner);
    std::vector<Text> sentences{
        Text::plural("The scanner's DFA has %n state.", "The scanner's DFA has %n states.", scanner.states.size())};
    if (shadowed.empty()) {
        sentences.push_back(Text::tr("Every rule wins on some lexeme."));
        return {.brief = Text::plural("%n state", "%n states", scanner.states.size()),
                .full = Text::sentences(std::move(sentences))};
    }
    for (const ShadowedRule& each : std::span(shadowed).first(std::min(shadowed.size(), mostWarnings))) {
        sentences.push_back(describe(each, scanner.rules));
    }
    return {.tone = Tone::Bad,
            .brief = Text::plural("%n rule never wins", "%n rules never win", shadowed.size()),
            .full = Text::sentences(std::move(sentences))};
}

ScannerDfaPanes narrateScannerDfa(LessonBuilder& lesson, const Request& request,
                                  const std::shared_ptr<const ScannerView>& view, TokenRulePanes& rules) {
    const Scanner& scanner = view->scanner();
    lesson.chapter("dfa", Text::tr("DFA"),
                   Text::tr("A state of the scanner's DFA is the set of all states that the union could be in."));
    lesson.entitle(Text::tr("The subset construction, with a token for each state"));
    const ScannerDfaPrinciples principles = addScannerDfaPrinciples(lesson);
    if (scanner.states.size() > mostStatesShown) {
        lesson.show({{rules.rules.id(), PaneRole::Given}});
        lesson.say(Text::tr("It has too many states even for a table, but it can still be run."));
        lesson.conclude(verdictOnScanner(scanner));
        return {};
    }
    ScannerDfaNarrator narrator(lesson, view, rules, principles);
    buildScanner(
        scanner.rules,
        [&](const ScannerStep& step) {
            if (const auto* event = std::get_if<ScannerMoveFound>(&step)) {
                narrator.tell(*event);
            }
        },
        request.budget);
    for (const ShadowedRule& shadowed : findShadowedRules(scanner)) {
        narrator.tell(shadowed);
    }
    lesson.conclude(verdictOnScanner(scanner));
    return narrator.panes();
}

} // namespace derivo::lessons
