#include "core/lessons/topics/scanning/scanner_dfa_story.h"

#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/request/request.h"
#include "core/lessons/topics/scanning/move_table.h"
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

/// A scanner's diagram has a line for each move of its start, and a column for each character of its longest path.
bool hasCompactDiagram(const Scanner& scanner) {
    constexpr std::size_t mostStates = 8;
    constexpr std::size_t mostLines = 4;
    return scanner.states.size() <= mostStates && scanner.edgesFrom(StateId(0)).size() <= mostLines;
}

/// Those on which some state has a move, or none if a grid of them would be too large for a slide.
std::vector<CharClassId> classesAsColumns(const Scanner& scanner) {
    constexpr std::size_t mostColumns = 12;
    constexpr std::size_t mostRows = 14;
    constexpr std::size_t longestHeader = 60;
    if (scanner.states.size() > mostRows) {
        return {};
    }
    std::size_t header = 0;
    std::vector<CharClassId> used;
    for (const CharClassId id : scanner.classes.ids()) {
        const auto moves = [&](StateId state) { return scanner.next(state, id).isValid(); };
        if (std::any_of(scanner.states.ids().begin(), scanner.states.ids().end(), moves)) {
            used.push_back(id);
            header += charactersText(scanner.classes[id]).length() + 1;
        }
    }
    return used.size() <= mostColumns && header <= longestHeader ? used : std::vector<CharClassId>();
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
        if (rules.unionTable) {
            lesson.show({{rules.unionTable->id(), PaneRole::Current}, {m_table.id(), PaneRole::Given}});
        } else {
            lesson.show({{rules.united.holdsAll() ? rules.united.id() : rules.rules.id(), PaneRole::Given},
                         {m_table.id(), PaneRole::Consulted}});
        }
        if (m_scanner.states.size() <= largestDiagram) {
            m_diagram.emplace(lesson, "automaton", Text::tr("The scanner's DFA"));
            m_diagram->content().drawing = {.name = "scanner"};
            lesson.show({{m_diagram->id(), hasCompactDiagram(m_scanner) ? PaneRole::Current : PaneRole::Extra}});
        } else {
            lesson.say(Text::tr("It has too many states for a picture that can be read, so only its table is shown."));
        }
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

    [[nodiscard]] ScannerDfaPanes panes() const {
        return {.diagram = m_diagram, .isCompact = hasCompactDiagram(m_scanner), .hasTable = true, .edges = m_edges};
    }

private:
    static constexpr std::size_t largestDiagram = 20;
    static constexpr std::size_t mostStatesDrawnByHand = 12;

    void addColumns() {
        m_table.addColumn({.title = Text::tr("Subset"), .join = Table::Join::Paragraphs, .use = Table::Use::Asked});
        m_table.addColumn({.title = Text::tr("Token"), .align = Table::Align::Centre, .use = Table::Use::Asked});
        for (const CharClassId id : m_columns) {
            m_table.addColumn({.title = charactersText(m_scanner.classes[id]), .align = Table::Align::Centre});
        }
        if (m_columns.empty()) {
            m_table.addColumn({.title = Text::tr("Moves"), .join = Table::Join::Paragraphs, .use = Table::Use::Asked});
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
        if (m_rules.united.holdsAll()) {
            const Text advice = m_columns.empty()
                                    ? Text::tr("Call the subsets A, B, C and so on, in the order in which you find "
                                               "them. Write each move as characters → state.")
                                    : Text::tr("Call the subsets A, B, C and so on, in the order in which you find "
                                               "them. Leave a cell empty where there is no move.");
            m_lesson.assign(
                {.pane = m_table.id(),
                 .instruction = Text::tr("Make the union deterministic by the subset construction, and "
                                         "give the token that each state accepts."),
                 .advice = Text::sentences(
                     {advice,
                      Text::tr("Of the rules that match, a literal terminal wins, and else the earlier line.")}),
                 .rows = Assignment::Rows::ToFind});
        }
        if (m_diagram) {
            m_lesson.assign({.pane = m_diagram->id(),
                             .instruction = Text::tr("Draw the scanner's DFA, with the token of each accepting state."),
                             .use = m_scanner.states.size() <= mostStatesDrawnByHand ? Assignment::Use::Asked
                                                                                     : Assignment::Use::Omitted});
        }
    }

    /// A slide may have no room for the union, so the caption names the moves that it takes from there.
    void citeUnion(const ScannerMoveFound& event, const TableWriter& table) {
        constexpr std::size_t mostCited = 3;
        std::vector<Text> moves;
        for (const RuleState member : m_scanner.states[event.from].members) {
            const std::vector<CharEdge>& edges = m_scanner.automata[member.rule].edges[member.state];
            const auto edge =
                std::ranges::find_if(edges, [&](const CharEdge& each) { return each.on.contains(event.on.sample()); });
            if (edge == edges.end()) {
                continue;
            }
            if (moves.size() == mostCited) {
                moves.push_back(Text::sign("…"));
                break;
            }
            table.read(RowId(m_view.numberOf(member)));
            moves.push_back(Text::tr("%1 → %2 in the rule for %3", m_view.member(member),
                                     m_view.member({.rule = member.rule, .state = edge->to}),
                                     m_view.rule(member.rule)));
        }
        m_lesson.say(Text::tr("The union moves %1.", Text::list(std::move(moves))));
    }

    /// A list of moves has no room for a long subset on one line.
    [[nodiscard]] std::vector<Text> subsetLines(StateId state) const {
        constexpr std::size_t mostMembers = 24;
        std::vector<Text> members = m_view.members(state);
        if (!m_columns.empty() || members.empty() || members.size() > mostMembers) {
            return {m_view.subset(state)};
        }
        members.front() = Text::join({Text::sign("{"), members.front()});
        members.back() = Text::join({members.back(), Text::sign("}")});
        return inShortLines(members);
    }

    void explainMove(const ScannerMoveFound& event) {
        const Text to = m_view.state(event.to);
        m_lesson.step(Text::tr("From the members of %1, reading %2 leads to %3.", m_view.state(event.from),
                               charactersText(event.on), m_view.subset(event.to)));
        m_lesson.follows(m_principles.move);
        if (m_rules.unionTable) {
            citeUnion(event, *m_rules.unionTable);
        }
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
        for (const Text& line : subsetLines(state)) {
            m_table.put(row, scannerSubsetColumn, line);
        }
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
        if (!event.isNew && event.to != event.from) {
            m_table.read(RowId(event.to.index()), scannerSubsetColumn);
        }
        for (const ColumnId column : columnsOf(event)) {
            m_table.put(row, column, m_view.state(event.to));
        }
        if (m_columns.empty()) {
            m_moves.add(row, charactersText(event.on), m_view.state(event.to));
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
    MoveColumn m_moves{m_table, firstScannerMoveColumn};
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
