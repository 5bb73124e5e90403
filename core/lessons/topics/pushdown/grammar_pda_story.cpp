#include "core/lessons/topics/pushdown/grammar_pda_story.h"

#include "core/lessons/kit/stories/derivation_story.h"
#include "core/lessons/kit/stories/search_story.h"

#include <derivo/chart/all_trees.h>
#include <derivo/grammar/properties.h>
#include <derivo/pushdown/grammar_machines.h>

namespace derivo::lessons {
namespace {

Word readTerminals(const Grammar& grammar) {
    SymbolSet terminals = terminalsInUse(grammar);
    terminals.erase(grammar.endMarker());
    return terminals.members();
}

Word reversedRight(const Grammar& grammar, ProductionId id) {
    return {grammar[id].rhs.rbegin(), grammar[id].rhs.rend()};
}

struct GuessingPrinciples {
    PrincipleId expand, match;
};

GuessingPrinciples addGuessingPrinciples(LessonBuilder& lesson) {
    const GuessingPrinciples principles{
        .expand = lesson.addPrinciple(
            Text::tr("For each rule A → α, a move replaces A on top by α, first symbol on top, and reads nothing.")),
        .match = lesson.addPrinciple(
            Text::tr("A terminal on top is popped if it is also next in the input, which is then read."))};
    addPdaAcceptPrinciple(lesson, Acceptance::EmptyStack);
    return principles;
}

class TransitionList {
public:
    TransitionList(LessonBuilder& lesson, const Request& request)
        : m_grammar(request.grammar), m_text(request.text),
          m_table(lesson, "transitions", Text::tr("Transitions"), Table::Style::Rows) {
        m_table.addColumn({Text::tr("Transition")});
        m_table.addColumn({Text::tr("Made for")});
        lesson.entitle(Text::tr("From the grammar to a pushdown automaton"));
        lesson.show({{m_table.id()}});
        lesson.assign(
            {.pane = m_table.id(),
             .instruction = Text::tr(
                 "Construct the pushdown automaton that guesses a leftmost derivation, and list its transitions."),
             .rows = Assignment::Rows::ToFind});
        const GuessingPrinciples principles = addGuessingPrinciples(lesson);
        for (const ProductionId id : m_grammar.productions()) {
            const Text& head = m_text(m_grammar[id].head());
            lesson.step(m_grammar[id].rhs.empty()
                            ? Text::tr("For %1: %2 on top may simply be popped.", m_text.numbered(id), head)
                            : Text::tr("For %1: %2 on top may be replaced by the right side, backwards, so that its "
                                       "first symbol is on top.",
                                       m_text.numbered(id), head),
                        id);
            lesson.follows(principles.expand);
            m_rows[id.index()] = m_table.addRow({}, {transition(id.index()), m_text.numbered(id)});
        }
        lesson.endGroup(
            Text::tr("Each rule gives a move that replaces its left side on top of the stack, and reads nothing."));
        for (const Symbol terminal : readTerminals(m_grammar)) {
            const std::size_t number = m_grammar.productionCount() + terminal.index();
            lesson.step(
                Text::tr("For the terminal %1: if it is on top and also next in the input, it is popped and read.",
                         m_text(terminal)));
            lesson.follows(principles.match);
            m_rows[number] = m_table.addRow({}, {transition(number), m_text(terminal)});
        }
        lesson.endGroup(Text::tr("Each terminal gives a move that pops it and reads it."));
    }

    [[nodiscard]] PaneId pane() const { return m_table.id(); }
    [[nodiscard]] std::size_t count() const { return m_rows.size(); }

    [[nodiscard]] MachineWording wording() const {
        return {[this](StackSymbol symbol) { return m_text(Symbol(symbol.index())); },
                [this](StateId) { return m_state; },
                [this](Configuration, const PushdownMove& move) { return transition(move.transition); },
                [this](Configuration, const PushdownMove& move) { return reason(move); },
                [this](Configuration, const PushdownMove& move) {
                    m_table.read(m_rows.at(move.transition));
                    return move.choice.isValid() ? ProductionId(move.transition) : ProductionId();
                },
                [](LessonBuilder& lesson) -> MovePrinciple {
                    return [principles = addGuessingPrinciples(lesson)](Configuration, const PushdownMove& move) {
                        return move.choice.isValid() ? principles.expand : principles.match;
                    };
                },
                Text::tr("The stack starts with %1. The word is accepted if some sequence of moves reads all of it and "
                         "empties the stack.",
                         m_text(m_grammar.start()))};
    }

private:
    [[nodiscard]] Text transition(std::size_t number) const {
        const Text arrow = Text::sign("→");
        if (number >= m_grammar.productionCount()) {
            const Text& terminal = m_text(Symbol(number - m_grammar.productionCount()));
            return Text::join({terminal, m_state, terminal, arrow, m_state}, Text::sign(" "));
        }
        const Word pushed = reversedRight(m_grammar, ProductionId(number));
        return Text::join({m_text(m_grammar[ProductionId(number)].head()), m_state, arrow,
                           pushed.empty() ? Text() : m_text(pushed), m_state},
                          Text::sign(" "));
    }

    [[nodiscard]] Text reason(const PushdownMove& move) const {
        if (!move.choice.isValid()) {
            return Text::tr("%1 is on top and also next in the input: pop it and read on.",
                            m_text(Symbol(move.transition - m_grammar.productionCount())));
        }
        const ProductionId id(move.transition);
        return Text::tr("%1 is on top, and is replaced as %2 says.", m_text(m_grammar[id].head()), m_text.numbered(id));
    }

    const Grammar& m_grammar;
    const GrammarText& m_text;
    TableWriter m_table;
    std::map<std::size_t, RowId> m_rows;
    Text m_state = Text::verbatim("q", Role::State);
};

Verdict sizeOfPda(std::size_t transitions) {
    return {Tone::Plain,
            {},
            Text::plural("The automaton has one state and %n transition.",
                         "The automaton has one state and %n transitions.", transitions)};
}

} // namespace

Lesson narrateGrammarPda(const Request& request) {
    LessonBuilder lesson(request);
    lesson.chapter("automaton", Text::tr("Build"),
                   Text::tr("The automaton has one state q, and guesses a leftmost derivation on its stack. The top of "
                            "the stack is written next to q, and the input after it."));
    const TransitionList transitions(lesson, request);
    lesson.conclude(sizeOfPda(transitions.count()));
    if (request.hasInput) {
        const auto run = [&](const Observer<PushdownStep>& observer) {
            return searchParse(GrammarPda(request.grammar), request.grammar, request.input, observer, request.budget);
        };
        const ParseResult result =
            narrateSearch(lesson, request, run, transitions.wording(), {{transitions.pane(), PaneRole::Consulted}});
        if (result.accepted()) {
            narrateTreeFound(lesson, request, treeOfLeftmost(request.grammar, result.productions));
        }
    }
    return lesson.finish();
}

Verdict reportGrammarPda(const Request& request, Json& json) {
    const Grammar& grammar = request.grammar;
    Json transitions = Json::array();
    const auto add = [&](WordView read, Symbol pop, WordView push) {
        transitions.push_back({{"from", "q"},
                               {"read", toJson(grammar, read)},
                               {"pop", toJson(grammar, Word{pop})},
                               {"push", toJson(grammar, push)},
                               {"to", "q"}});
    };
    for (const ProductionId id : grammar.productions()) {
        add({}, grammar[id].head(), grammar[id].rhs);
    }
    for (const Symbol terminal : readTerminals(grammar)) {
        add(Word{terminal}, terminal, {});
    }
    Verdict verdict = sizeOfPda(transitions.size());
    if (!request.wantsSummary) {
        json["transitions"] = std::move(transitions);
    }
    if (request.hasInput) {
        const SearchedParse run = searchParse(GrammarPda(grammar), grammar, request.input, {}, request.budget);
        reportSearch(
            request, run.search, run.result,
            [&](StackSymbol symbol) { return Json(grammar.name(Symbol(symbol.index()))); },
            [](StateId) { return Json("q"); }, json, verdict);
    }
    return verdict;
}

} // namespace derivo::lessons
