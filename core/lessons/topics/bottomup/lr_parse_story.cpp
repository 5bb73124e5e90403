#include "core/lessons/topics/bottomup/lr_parse_story.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/kit/writing/reduction_forest.h"
#include "core/lessons/topics/bottomup/lr_options.h"
#include "core/lessons/topics/bottomup/lr_principles.h"
#include "core/lessons/topics/bottomup/lr_values.h"

namespace derivo::lessons {
namespace {

/// The automaton without its items, so that a whole path fits in a small pane.
class PathPane : public GraphWriter {
public:
    PathPane(LessonBuilder& lesson, const GrammarText& text, const Collection& collection, const LrText& names)
        : GraphWriter(lesson, "path", Text::tr("Path")) {
        for (const StateId state : collection.states()) {
            addNode(names.state(state));
        }
        for (const StateId state : collection.states()) {
            for (const Transition& transition : collection.transitions(state)) {
                m_edges[{state, transition.on}] = addEdge(nodeOf(state), nodeOf(transition.to), text(transition.on));
            }
        }
    }

    void readTransition(StateId from, Symbol on) const { read(m_edges.at({from, on})); }

private:
    std::map<std::pair<StateId, Symbol>, EdgeId> m_edges;
};

Text introductionToLrParse(std::size_t k) {
    return k == 1 ? Text::tr("The stack starts with state 0. The state on top and the next terminal pick a cell of the "
                             "table, which says whether to shift or to reduce.")
                  : Text::tr("The stack starts with state 0. The state on top and a lookahead of length %1 pick a cell "
                             "of the table, which says whether to shift or to reduce.",
                             k);
}

class LrParseNarrator {
public:
    LrParseNarrator(LessonBuilder& lesson, const Request& request, const LrTable& table, const LrTablePane& pane,
                    const ItemPanes& items)
        : m_lesson(lesson), m_request(request), m_text(request.text), m_table(table), m_pane(pane), m_items(items),
          m_story(lesson, request, k(), introductionToLrParse(k())), m_forest(m_story.tree, request),
          m_symbols(m_text.gap()), m_stackColumn(m_story.trace.addColumn({Text::tr("Stack")})),
          m_valuesColumn(openValues()),
          m_inputColumn(m_story.trace.addColumn({Text::tr("Input"), Table::Align::Right})),
          m_actionColumn(m_story.trace.addColumn({Text::tr("Action")})),
          m_handleColumn(m_story.trace.addOptionalColumn({Text::tr("Handle")})),
          m_formColumn(m_story.trace.addOptionalColumn({Text::tr("Rightmost derivation")})) {
        lesson.entitle(parsingHeading(methodName(table), request));
        m_story.show({{pane.id(), PaneRole::Consulted}});
        m_story.assign(
            parsingTask(methodName(table), request),
            Text::sentences({Text::tr("On the stack, write each symbol with its state."), sideOfTop(request)}));
        if (!isLarge(table.collection())) {
            lesson.show({{m_path.emplace(lesson, m_text, table.collection(), items.text).id(), PaneRole::Extra}});
        }
        lesson.show({{items.diagram.id(), PaneRole::Extra}});
        m_story.stack.push(name(StateId(0)));
        m_stackText.push(name(StateId(0)));
        addRow(form());
    }

    void tell(const Shifted& event) {
        const Text entry = m_items.text.entry(Action::shift(event.to));
        m_lesson.step(Text::sentences({lookUp(event.cell, entry, event.wasConflict), reasonFor(event)}));
        m_lesson.follows(m_principles.shift);
        ask(event.cell, Action::shift(event.to));
        m_pane.readAction(event.cell);
        if (event.wasInserted) {
            m_supplied.erase(m_supplied.begin());
        } else {
            m_story.advance();
        }
        if (m_values) {
            m_values->follow(event);
        }
        m_forest.shift(wordOf(event.cell).front(), event.wasInserted);
        push(wordOf(event.cell).front(), event.to);
        act(Text::tr("shift %1", name(event.to)));
    }

    void tell(const Reduced& event) {
        const Production& rule = m_table.grammar()[event.production];
        const Text numbered = m_text.numbered(event.production);
        const Text& head = m_text(rule.head());
        m_lesson.step(
            Text::sentences(
                {lookUp(event.cell, m_items.text.entry(Action::reduce(event.production)), event.wasConflict),
                 rule.rhs.empty()
                     ? Text::tr(
                           "Reduce by %1: the handle is empty, so nothing is popped. The goto of state %2 on %3 is %4.",
                           numbered, name(event.uncovered), head, name(event.to))
                     : Text::tr("Reduce by %1: popping the handle %2 uncovers state %3, whose goto on %4 is %5.",
                                numbered, m_text(rule.rhs), name(event.uncovered), head, name(event.to))}),
            event.production);
        m_lesson.follows(m_principles.reduce);
        ask(event.cell, Action::reduce(event.production));
        m_pane.readGoto(event.uncovered, rule.head());
        m_pane.readAction(event.cell);
        if (m_values) {
            m_lesson.say(m_values->follow(event));
        }
        pop(rule.rhs.size());
        push(rule.head(), event.to);
        m_forest.reduce(event.production);
        m_story.trace.put(m_story.lastRow(), m_handleColumn, m_text(rule.rhs));
        act(Text::tr("reduce %1", event.production.index()), Text::join({Text::sign("⇐ "), form()}));
        m_lesson.endGroup();
    }

    void tell(const LrRepaired& event) {
        const Text& symbol = m_text(event.repair.symbol);
        m_lesson.step(Text::sentences(
            {Text::tr("Error: the parser cannot go on with %1 here.", m_text(event.cell.terminal)), reasonFor(event)}));
        m_lesson.follows(m_principles.repair);
        if (m_values) {
            m_values->follow(event);
        }
        m_pane.readAction(event.cell);
        m_story.blame(m_story.position());
        m_story.trace.flag(m_story.lastRow(), m_actionColumn, Tone::Bad);
        if (event.repair.kind == Repair::Kind::Insert) {
            m_supplied.push_back(symbol.emphasised(Emphasis::Wrong));
            act(Text::tr("insert %1", symbol));
        } else if (event.repair.kind == Repair::Kind::Skip) {
            m_supplied.clear();
            m_story.skip();
            act(Text::tr("skip %1", symbol));
        } else {
            pop(1);
            m_forest.discard();
            act(Text::tr("pop %1", symbol));
        }
        m_lesson.endGroup();
    }

    void conclude(const ParseResult& result) {
        const WordView next = m_story.next(k());
        const LrCell cell{m_stack.back().to, m_table.lookaheads().find(next)};
        m_story.askForEnding(result, [&](const Fact& outcome) { return questionWith(cell.state, next, {{outcome}}); });
        const std::vector<Action> actions = m_table.actions(cell);
        m_pane.readAction(cell);
        if (result.outcome == Outcome::Conflict) {
            std::vector<Text> moves(actions.size());
            std::ranges::transform(actions, moves.begin(),
                                   [this](Action action) { return m_items.text.spelledOut(action); });
            m_lesson.say(Text::tr("Next, in state %1 on %2, the table has several actions: %3.", name(cell.state),
                                  m_text(next), Text::list(moves)));
            m_story.offerMoves(moves);
        } else if (result.outcome != Outcome::Loop && !actions.empty() && actions.front() == Action::accept()) {
            m_lesson.say(Text::tr("In state %1 at the end marker, the table says accept.", name(cell.state)));
        } else if (result.outcome == Outcome::Rejected && result.errors.back().position == result.position) {
            m_lesson.say(actions.empty() ? lackOfAction(cell, next) : Text());
            m_lesson.say(m_story.describeError(result.errors.back()));
        } else if (result.outcome == Outcome::Rejected) {
            m_lesson.say(Text::tr("Recovery can do no more."));
        }
        m_story.conclude(result, m_actionColumn);
        if (m_values && result.accepted()) {
            m_lesson.say(m_values->outcome());
        }
    }

private:
    /// Adds the column of values if they are asked for and can be had, and offers them if they only can be had.
    ColumnId openValues() {
        const bool isWanted = m_request.flag(valuesOption);
        if (const Text objection = objectionToLrValues(m_request); !objection.empty()) {
            if (isWanted) {
                m_lesson.say(objection);
            }
            return {};
        }
        if (!isWanted) {
            m_lesson.offer({lrValuesSpec().label, {}, {{valuesOption, flagOn}}, {}, parseChapter});
            return {};
        }
        m_values.emplace(m_request);
        m_lesson.say(Text::tr("Each symbol on the stack keeps its value, and a reduction applies its rules to the "
                              "values of the handle."));
        return m_story.trace.addColumn({Text::tr("Values")});
    }

    [[nodiscard]] const Text& name(StateId state) const { return m_items.text.state(state); }

    [[nodiscard]] std::size_t k() const { return m_table.lookaheads().k(); }
    [[nodiscard]] WordView wordOf(LrCell cell) const { return m_table.lookaheads().word(cell.terminal); }

    /// It is the same at every step, so that it does not tell when the parse ends.
    [[nodiscard]] Question questionWith(StateId state, WordView lookahead, std::vector<Answer> answers) const {
        return {.prompt =
                    Text::tr("Does the parser shift, reduce, accept or reject now? If it reduces, by which rule?"),
                .answers = std::move(answers),
                .choices = withRules({Text::tr("shift"), Text::tr("accept"), Text::tr("reject")}, m_table.grammar(),
                                     [this](ProductionId id) { return Text::tr("reduce %1", m_text(id)); }),
                .guide = m_pane.guideToMove(state, lookahead)};
    }

    void ask(LrCell cell, Action taken) {
        m_lesson.ask([&] {
            std::vector<Action> actions = m_table.actions(cell);
            std::ranges::stable_partition(actions, [&](Action action) { return action == taken; });
            std::vector<Answer> answers;
            for (const Action action : actions) {
                Fact& fact = answers.emplace_back().emplace_back(m_items.text.factOf(action));
                fact.whole = m_items.text.spelledOut(action);
                if (action.kind == Action::Kind::Shift) {
                    std::ranges::copy(shiftingFact().spellings, std::back_inserter(fact.spellings));
                }
            }
            return questionWith(cell.state, wordOf(cell), std::move(answers));
        });
    }

    [[nodiscard]] Text lookUp(LrCell cell, const Text& entry, bool wasConflict) const {
        return wasConflict ? Text::tr("In state %1 on %2 the table has several actions, and %3 is chosen.",
                                      name(cell.state), m_items.text.lookahead(cell.terminal), entry)
                           : Text::tr("In state %1 on %2 the table says %3.", name(cell.state),
                                      m_items.text.lookahead(cell.terminal), entry);
    }

    [[nodiscard]] Text lackOfAction(LrCell cell, WordView lookahead) const {
        return cell.terminal.isValid()
                   ? Text::tr("Now the lookahead is %2, and its cell in state %1 is empty.", name(cell.state),
                              m_text(lookahead))
                   : Text::tr("Now the lookahead is %2, for which neither state %1 nor any other has an action.",
                              name(cell.state), m_text(lookahead));
    }

    [[nodiscard]] Text reasonFor(const Shifted& event) const {
        const Text& terminal = m_text(wordOf(event.cell).front());
        if (event.wasInserted) {
            return Text::tr("Shift the inserted %1 and go to state %2.", terminal, name(event.to));
        }
        if (event.wasConflict) {
            return Text::tr("Shift %1 and go to state %2.", terminal, name(event.to));
        }
        const auto settled = std::ranges::equal_range(m_table.resolutions(), event.cell.state, {},
                                                      [](const Resolution& each) { return each.cell.state; });
        if (std::ranges::count(settled, event.cell, &Resolution::cell) > 0) {
            return Text::tr("Precedence puts the reduction off, so shift %1 and go to state %2.", terminal,
                            name(event.to));
        }
        return k() == 1
                   ? Text::tr("No handle is complete yet, so shift %1 and go to state %2.", terminal, name(event.to))
                   : Text::tr("With that lookahead no handle is complete yet, so shift its first symbol, %1, and go to "
                              "state %2.",
                              terminal, name(event.to));
    }

    [[nodiscard]] Text reasonFor(const LrRepaired& event) const {
        const Text& symbol = m_text(event.repair.symbol);
        const std::string mode = m_request.option("recover");
        if (event.repair.kind == Repair::Kind::Pop) {
            return Text::tr("Recovery pops %1, on its way down to a state that can take the error token.", symbol);
        }
        if (event.repair.kind == Repair::Kind::Skip) {
            return mode == "insert" ? Text::tr("No short insertion helps, so recovery skips it.")
                                    : Text::tr("Recovery skips it.");
        }
        return mode == "insert"
                   ? Text::tr("Recovery inserts %1: that is the quickest way to a state that can take it.", symbol)
                   : Text::tr("This state can take the token %1, so recovery supplies it.", symbol);
    }

    void push(Symbol symbol, StateId state) {
        m_stack.push_back({symbol, state});
        const Text both = Text::join({m_text(symbol), name(state)}, Text::sign(" "));
        const Text value = m_values ? m_values->top() : Text();
        // In the label, since a pane that is short of room leaves out the details.
        m_story.stack.push(m_values && !value.empty() ? Text::join({both, m_values->namedTop()}, Text::sign(" "))
                                                      : both);
        if (m_values) {
            // A dash for no value would read as a minus.
            m_valuesText.push(value.empty() ? m_text(symbol) : value);
        }
        m_stackText.push(m_text.notation().hasStackTopLeft ? Text::join({name(state), m_text(symbol)}, Text::sign(" "))
                                                           : both);
        m_symbols.push(m_text(symbol));
    }

    void pop(std::size_t count) {
        m_stack.resize(m_stack.size() - count);
        m_story.stack.pop(count);
        m_stackText.pop(count);
        m_valuesText.pop(m_values ? count : 0);
        m_symbols.pop(count);
    }

    [[nodiscard]] Text supplied() const { return Text::join(m_supplied, m_text.gap()); }
    [[nodiscard]] Text form() const {
        return m_text.concatenated({m_symbols.bottomFirst(), supplied(), m_story.remainingWord()});
    }

    void act(Text action, Text derived = {}) {
        m_story.trace.put(m_story.lastRow(), m_actionColumn, std::move(action));
        addRow(std::move(derived));
    }

    void addRow(Text derived) {
        const RowId row = m_story.addRow();
        m_story.trace.putQuietly(row, m_stackColumn, m_stackText.writtenIn(m_text.notation()));
        if (m_values) {
            m_story.trace.putQuietly(row, m_valuesColumn, m_valuesText.writtenIn(m_text.notation()));
        }
        m_story.trace.putQuietly(row, m_inputColumn, m_text.concatenated({supplied(), m_story.remainingInput()}));
        m_story.trace.putQuietly(row, m_formColumn, std::move(derived));
        lightPath();
    }

    /// Only the top of a deep stack, so that memory stays linear in the steps.
    void lightPath() const {
        constexpr std::size_t longest = 16;
        for (std::size_t i = m_stack.size() - std::min(m_stack.size() - 1, longest); i < m_stack.size(); ++i) {
            const StateId from = m_stack[i - 1].to;
            m_items.diagram.read(nodeOf(from));
            m_items.readTransition(from, m_stack[i].on);
            if (m_path) {
                m_path->read(nodeOf(from));
                m_path->readTransition(from, m_stack[i].on);
            }
        }
        m_items.diagram.touch(nodeOf(m_stack.back().to));
        if (m_path) {
            m_path->touch(nodeOf(m_stack.back().to));
        }
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    const GrammarText& m_text;
    const LrTable& m_table;
    const LrTablePane& m_pane;
    const ItemPanes& m_items;
    ParseStory m_story;
    ReductionForest m_forest;
    std::optional<PathPane> m_path;
    std::vector<Transition> m_stack{{Symbol(), StateId(0)}};
    TextStack m_stackText{Text::sign(" ")};
    TextStack m_symbols;
    std::vector<Text> m_supplied;
    std::optional<LrValues> m_values;
    TextStack m_valuesText{Text::sign("  ")};
    ColumnId m_stackColumn;
    ColumnId m_valuesColumn;
    ColumnId m_inputColumn;
    ColumnId m_actionColumn;
    ColumnId m_handleColumn;
    ColumnId m_formColumn;
    LrParsePrinciples m_principles = addLrParsePrinciples(m_lesson, lrParseOptionsOf(m_request).recovery, k());
};

} // namespace

LrParseOptions lrParseOptionsOf(const Request& request) {
    const std::map<std::string, Recovery> modes{{"none", Recovery::None},
                                                {"insert", Recovery::Insert},
                                                {"skip", Recovery::Skip},
                                                {"error", Recovery::ErrorToken}};
    const Recovery recovery = modes.at(request.option("recover"));
    if (recovery != Recovery::None) {
        requireOneLookahead(request, "recover");
    }
    if (recovery == Recovery::ErrorToken && !request.grammar.findTerminal("error")) {
        throw OptionError("recover", {},
                          Text::tr("Recovery by the error token needs a rule with the terminal %1 in it.",
                                   Text::verbatim("error", Role::Terminal)));
    }
    return {conflictPolicyOf(request), recovery};
}

void narrateLrParse(LessonBuilder& lesson, const Request& request, const LrTable& table, const LrTablePane& pane,
                    const ItemPanes& items) {
    LrParseNarrator narrator(lesson, request, table, pane, items);
    narrator.conclude(parse(table, request.input, tellingTo(narrator), request.budget, lrParseOptionsOf(request)));
}

} // namespace derivo::lessons
