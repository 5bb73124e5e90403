#include "core/lessons/topics/scanning/rule_story.h"

#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/request/request.h"
#include "core/lessons/topics/scanning/move_table.h"

#include <algorithm>

namespace derivo::lessons {
namespace {

std::size_t statesInUnion(const Scanner& scanner) {
    std::size_t total = 1;
    for (const RuleAutomaton& automaton : scanner.automata) {
        total += automaton.size();
    }
    return total;
}

/// All, if a slide has room. Else the written rules that fit, since a literal's automaton is only a chain.
IdVector<TokenRuleId, std::uint8_t> tokenRulesToDraw(const Scanner& scanner, TokenRuleDiagram::Capacity capacity) {
    const bool allFit = statesInUnion(scanner) - 1 <= capacity.ofAll;
    IdVector<TokenRuleId, std::uint8_t> drawn;
    std::size_t room = allFit ? capacity.ofAll : capacity.ofWritten;
    for (const TokenRuleId rule : scanner.rules.ids()) {
        const std::size_t size = scanner.automata[rule].size();
        const bool fits = size <= room && (allFit || scanner.rules[rule].kind != TokenRule::Kind::Literal);
        drawn.add(fits ? 1 : 0);
        room -= fits ? size : 0;
    }
    return drawn;
}

TableWriter listTokenRules(LessonBuilder& lesson, const ScannerView& view) {
    TableWriter table(lesson, "rules", Text::tr("Token rules"), Table::Style::Rows);
    table.content().hasOptionalTitles = true;
    table.addColumn({.title = Text::tr("Token")});
    table.addColumn({.title = Text::tr("Matches")});
    table.addOptionalColumn({.title = Text::tr("States")});
    const Scanner& scanner = view.scanner();
    for (const TokenRuleId rule : scanner.rules.ids()) {
        table.addRow(Text::number(rule.index() + 1), {view.rule(rule), expressionText(scanner.rules[rule])});
    }
    return table;
}

Text statesOfRule(const ScannerView& view, TokenRuleId rule, std::size_t size) {
    return Text::join({view.member({.rule = rule, .state = StateId(0)}),
                       size > 1 ? view.member({.rule = rule, .state = StateId(size - 1)}) : Text()},
                      Text::sign("–"));
}

/// What its shape says about the words of the rule.
Text remarkOnAutomaton(const ScannerView& view, TokenRuleId rule, const RuleAutomaton& automaton) {
    for (const StateId state : automaton.edges.ids()) {
        for (const CharEdge& edge : automaton.edges[state]) {
            if (edge.to == state) {
                return Text::tr("The loop at %1 reads %2 any number of times.",
                                view.member({.rule = rule, .state = state}), charactersText(edge.on));
            }
        }
    }
    return {};
}

class TokenRuleNarrator {
public:
    TokenRuleNarrator(LessonBuilder& lesson, const ScannerView& view)
        : m_lesson(lesson), m_view(view), m_table(listTokenRules(lesson, view)),
          m_diagram(lesson, view, "automata", Text::tr("The rules' automata"), {.ofAll = 14, .ofWritten = 18}) {
        lesson.entitle(Text::tr("An automaton for each token rule"));
        // Where a long list competes with the picture, the list gives way.
        lesson.show(
            {{m_table.id(), m_diagram.holdsAll() || !m_diagram.holdsAny() ? PaneRole::Given : PaneRole::Consulted}});
        if (m_diagram.holdsAny()) {
            lesson.show({{m_diagram.id(), m_diagram.holdsAll() ? PaneRole::Main : PaneRole::Given}});
        }
        m_diagram.reserveAll();
        if (!m_diagram.holdsAll()) {
            lesson.say(Text::tr("All their automata would be too much for one picture, so some are only listed."));
        }
    }

    void tell(TokenRuleId rule) {
        const TokenRule& own = m_view.scanner().rules[rule];
        const RuleAutomaton& automaton = m_view.scanner().automata[rule];
        if (own.kind == TokenRule::Kind::Literal) {
            m_lesson.step(Text::tr(
                "No rule names the terminal %1, so it matches itself: a chain with one move for each character.",
                m_view.rule(rule)));
            m_lesson.follows(m_literal);
        } else {
            const bool skips = own.kind == TokenRule::Kind::Skipped;
            m_lesson.step(skips ? Text::tr("What %1 matches gives no token, but it must be recognised all the same.",
                                           expressionText(own))
                                : Text::tr("This automaton accepts what %2 matches: the lexemes of %1.",
                                           m_view.rule(rule), expressionText(own)));
            m_lesson.follows(skips ? m_skipped : m_written);
            m_lesson.say(m_diagram.holds(rule) ? remarkOnAutomaton(m_view, rule, automaton) : Text());
        }
        m_table.read(RowId(rule.index()));
        m_table.put(RowId(rule.index()), ColumnId(2), statesOfRule(m_view, rule, automaton.size()));
        if (m_diagram.holds(rule)) {
            m_diagram.reveal(rule);
        }
        m_lesson.endGroup();
    }

    [[nodiscard]] const TableWriter& table() const { return m_table; }

private:
    LessonBuilder& m_lesson;
    const ScannerView& m_view;
    TableWriter m_table;
    TokenRuleDiagram m_diagram;
    PrincipleId m_literal =
        m_lesson.addPrinciple(Text::tr("A terminal without a rule of its own is a literal, and matches itself."));
    PrincipleId m_written = m_lesson.addPrinciple(
        Text::tr("Each expression becomes its smallest DFA. An edge stands for a whole class of characters."));
    PrincipleId m_skipped = m_lesson.addPrinciple(
        Text::tr("What is skipped, such as white space and comments, has a rule like any token."));
};

/// Its diagram has a line for each rule, and must leave room for the subsets.
bool unionNeedsTable(const Scanner& scanner) {
    constexpr std::size_t mostLines = 5;
    constexpr std::size_t mostStates = 12;
    constexpr std::size_t longestLine = 5;
    const auto isLong = [](const RuleAutomaton& automaton) { return automaton.size() > longestLine; };
    return scanner.rules.size() > mostLines || statesInUnion(scanner) > mostStates ||
           std::ranges::any_of(scanner.automata, isLong);
}

void markAcceptingRows(const TableWriter& table) {
    for (const Table::Entry& entry : table.content().entries) {
        if (entry.column == listedTokenColumn) {
            table.read(entry.row, entry.column);
        }
    }
}

void assignRuleUnion(LessonBuilder& lesson, PaneId diagram) {
    lesson.assign(
        {.pane = diagram,
         .instruction = Text::tr(
             "Draw the smallest DFA for each token rule, and join them into one automaton with a new start state."),
         .advice = Text::tr("Take the literal terminals first. Label the edges with classes of characters, and "
                            "each accepting state with its token."),
         .note = Text::tr("The states may have other numbers.")});
}

TokenRulePanes narrateRuleUnion(LessonBuilder& lesson, const Request& request, const ScannerView& view,
                                const TableWriter& rules) {
    const Text& empty = request.text.emptyWord();
    lesson.chapter(
        "union", Text::tr("Union"),
        Text::tr("The scanner cannot know beforehand which rule will match, so it must try them all at once."));
    lesson.entitle(Text::tr("One automaton for all the token rules"));
    const PrincipleId joins =
        lesson.addPrinciple(Text::tr("A new start state has an %1-move to the start of each rule's automaton.", empty));
    const PrincipleId keeps =
        lesson.addPrinciple(Text::tr("The accepting states stay apart, so that each still tells its own token."));
    TokenRuleDiagram diagram(lesson, view, "union", Text::tr("The union"), {.ofAll = 30, .ofWritten = 30});
    const Scanner& scanner = view.scanner();
    std::optional<TableWriter> table;
    if (unionNeedsTable(scanner) && statesInUnion(scanner) <= mostStatesShown) {
        table = listUnionMoves(lesson, view, empty);
        lesson.show({{table->id(), PaneRole::Given}});
    }
    lesson.show({{rules.id(), PaneRole::Extra}, {diagram.id(), table ? PaneRole::Extra : PaneRole::Given}});
    const NodeId start = diagram.addNode(Text::verbatim("0", Role::State));
    diagram.content().nodes[start].typed = "0";
    for (const TokenRuleId rule : scanner.rules.ids()) {
        if (diagram.holds(rule)) {
            diagram.draw(rule);
        }
    }
    lesson.step(
        Text::tr("The new start state 0 leads to the start of every rule's automaton, without reading a character."));
    lesson.follows(joins);
    diagram.touch(start);
    if (table) {
        table->touch(RowId(0));
    }
    for (const TokenRuleId rule : scanner.rules.ids()) {
        if (diagram.holds(rule)) {
            const NodeId first = diagram.nodeFor({.rule = rule, .state = StateId(0)});
            diagram.setStart(first, false);
            diagram.addEdge(start, first, empty);
        }
    }
    lesson.say(diagram.holdsAll() || table ? Text()
                                           : Text::tr("The picture leaves out the rules that were only listed."));
    lesson.endGroup();
    lesson.step(Text::tr(
        "Unlike in a plain union, the accepting states are not merged: the scanner must tell which rule has matched."));
    lesson.follows(keeps);
    if (table) {
        markAcceptingRows(*table);
    }
    for (const NodeId node : diagram.content().nodes.ids()) {
        if (diagram.content().nodes[node].isAccepting.at(lesson.now())) {
            diagram.read(node);
        }
    }
    lesson.endGroup();
    if (diagram.holdsAll()) {
        assignRuleUnion(lesson, diagram.id());
    }
    return {.rules = rules, .united = std::move(diagram), .unionTable = table};
}

} // namespace

TokenRuleDiagram::TokenRuleDiagram(LessonBuilder& lesson, const ScannerView& view, std::string name, Text title,
                                   Capacity capacity)
    : GraphWriter(lesson, name, std::move(title)), m_view(&view), m_drawn(tokenRulesToDraw(view.scanner(), capacity)) {
    content().drawing = {.name = "scanner-" + std::move(name)};
}

bool TokenRuleDiagram::holdsAll() const {
    return std::ranges::count(m_drawn, 0) == 0;
}

bool TokenRuleDiagram::holdsAny() const {
    return std::ranges::count(m_drawn, 1) > 0;
}

void TokenRuleDiagram::draw(TokenRuleId rule) {
    const RuleAutomaton& automaton = m_view->scanner().automata[rule];
    for (const StateId state : automaton.edges.ids()) {
        const RuleState own{.rule = rule, .state = state};
        const bool accepts = automaton.accepts[state] != 0;
        const NodeId node = addNode(stateWithToken(m_view->member(own), accepts ? m_view->rule(rule) : Text()));
        content().nodes[node].typed = std::to_string(m_view->numberOf(own));
        setStart(node, state == StateId(0));
        setAccepting(node, accepts);
        m_nodes[own] = node;
    }
    for (const StateId state : automaton.edges.ids()) {
        const RuleState own{.rule = rule, .state = state};
        m_firstEdges[own] = EdgeId(content().edges.size());
        for (const CharEdge& edge : automaton.edges[state]) {
            addEdge(nodeFor(own), nodeFor({.rule = rule, .state = edge.to}), charactersText(edge.on));
        }
    }
}

void TokenRuleDiagram::reserveAll() {
    // Graphviz stacks the unconnected parts of a graph from the bottom up, so the last rule goes in first.
    for (std::size_t index = m_drawn.size(); index-- > 0;) {
        if (holds(TokenRuleId(index))) {
            draw(TokenRuleId(index));
        }
    }
    for (Graph::Node& node : content().nodes) {
        node.lifetime = {};
    }
    for (Graph::Edge& edge : content().edges) {
        edge.lifetime = {};
    }
}

void TokenRuleDiagram::reveal(TokenRuleId rule) {
    const RuleAutomaton& automaton = m_view->scanner().automata[rule];
    for (const StateId state : automaton.edges.ids()) {
        const RuleState own{.rule = rule, .state = state};
        content().nodes[nodeFor(own)].lifetime.from = now();
        touch(nodeFor(own));
        const std::size_t first = m_firstEdges.at(own).index();
        for (const EdgeId edge : IdRange<EdgeId>(first, first + automaton.edges[state].size())) {
            content().edges[edge].lifetime.from = now();
            touch(edge);
        }
    }
}

void TokenRuleDiagram::markMove(RuleState from, char32_t on) const {
    if (!holds(from.rule)) {
        return;
    }
    EdgeId id = m_firstEdges.at(from);
    for (const CharEdge& edge : m_view->scanner().automata[from.rule].edges[from.state]) {
        if (edge.on.contains(on)) {
            read(nodeFor(from));
            read(id);
            touch(nodeFor({.rule = from.rule, .state = edge.to}));
        }
        id = id.next();
    }
}

TokenRulePanes narrateTokenRules(LessonBuilder& lesson, const Request& request, const ScannerView& view) {
    lesson.chapter("rules", Text::tr("Token rules"),
                   Text::tr("A scanner cuts a text into lexemes, and gives the parser a token for each. The token "
                            "rules say which lexemes there are."));
    TokenRuleNarrator narrator(lesson, view);
    for (const TokenRuleId rule : view.scanner().rules.ids()) {
        narrator.tell(rule);
    }
    return narrateRuleUnion(lesson, request, view, narrator.table());
}

} // namespace derivo::lessons
