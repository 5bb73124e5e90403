#include "core/lessons/kit/transform/transform_story.h"

#include "core/lessons/kit/transform/transform_text.h"

#include <derivo/grammar/properties.h>
#include <derivo/transform/transformations.h>

namespace derivo::lessons {
namespace {

/// Row i, column j: what became of the rules of A_i that start with A_j.
class OrderTable : public TableWriter {
public:
    static constexpr std::size_t mostSymbols = 40;

    OrderTable(LessonBuilder& lesson, const GrammarText& text, Word order)
        : TableWriter(lesson, "order", Text::tr("The ordered algorithm"), Table::Style::Grid), m_text(text),
          m_order(std::move(order)) {
        exercise().isWithheld = true;
        for (std::size_t i = 0; i < m_order.size(); ++i) {
            addColumn({Text::tr("j = %1: %2", i + 1, text(m_order[i])), Table::Align::Centre});
            addRow(Text::tr("i = %1: %2", i + 1, text(m_order[i])));
        }
    }

    void follow(const RulesChanged& change) {
        if (change.reason == ChangeReason::Earlier) {
            fill(change.symbol, Text::tr("substitute %1", m_text(change.symbol)));
        } else if (change.reason == ChangeReason::DirectRecursion) {
            fill(change.symbol, change.word.empty() ? Text::tr("drop") : Text::tr("add %1", m_text(change.word)));
        }
    }

    /// True if no step has spoken of the row's own nonterminal.
    [[nodiscard]] bool lacksDiagonal() const { return m_column <= m_row; }

    void finishRow() {
        if (lacksDiagonal()) {
            fill(m_order[m_row], Text::sign("–"));
        }
        ++m_row;
        m_column = 0;
    }

private:
    void fill(Symbol leading, Text content) {
        for (; m_order[m_column] != leading; ++m_column) {
            putQuietly(RowId(m_row), ColumnId(m_column), Text::sign("–"));
        }
        put(RowId(m_row), ColumnId(m_column++), std::move(content));
    }

    const GrammarText& m_text;
    Word m_order;
    std::size_t m_row = 0;
    std::size_t m_column = 0;
};

class TransformNarrator {
public:
    TransformNarrator(LessonBuilder& lesson, const Request& request, const Recording& recording,
                      const TransformPrinciples& principles, bool showsOrder)
        : panes{{lesson, request.grammar, recording.text, recording.result.nonterminals}, {}}, m_lesson(lesson),
          m_text(recording.text), m_principles(principles) {
        for (const ProductionId id : request.grammar.productions()) {
            m_numbers.try_emplace({request.grammar[id].head(), request.grammar[id].rhs}, id);
            m_heads.insert(request.grammar[id].head());
        }
        for (const TransformStep& step : recording.steps) {
            const auto* chosen = std::get_if<OrderChosen>(&step);
            if (showsOrder && chosen != nullptr && !chosen->order.empty() &&
                chosen->order.size() <= OrderTable::mostSymbols) {
                panes.aid = m_order.emplace(lesson, m_text, chosen->order).id();
            } else if (!m_found && std::holds_alternative<SymbolFound>(step)) {
                TableWriter& found = m_found.emplace(lesson, "symbols", Text::tr("Symbols found"), Table::Style::Rows);
                found.addColumn({Text::tr("Is")});
                found.addColumn({Text::tr("Because of")});
                panes.aid = found.id();
            }
        }
    }

    TransformPanes panes;

    /// A phase is announced only once something happens in it.
    void tell(const PhaseBegan& event) {
        m_lesson.endGroup();
        m_phase = event.phase;
        m_phaseCaption = captionOf(m_text, event.phase);
    }

    void tell(const RulesChanged& event) {
        begin(captionOf(m_text, event), event.removed.empty() ? Rule() : event.removed.front());
        follow(m_principles.of(event.reason));
        if (!event.added.empty() && event.added.size() <= mostRulesAsked) {
            m_lesson.ask([&] { return questionOn(event); });
        }
        for (const Rule& rule : event.added) {
            m_heads.insert(rule.head);
        }
        panes.rules.follow(event);
        const bool usesRules = event.reason == ChangeReason::Earlier || event.reason == ChangeReason::Substitution ||
                               event.reason == ChangeReason::Exposure;
        if (usesRules) {
            panes.rules.read(event.symbol);
        }
        if (m_order) {
            m_order->follow(event);
        } else {
            m_lesson.endGroup();
        }
    }

    void tell(const SymbolFound& event) {
        begin(captionOf(m_text, event), event.because);
        follow(m_principles.of(event.property));
        panes.rules.read(event.because.head);
        if (m_found) {
            m_found->addRow(m_text(event.symbol), {nameOf(event.property), event.because.head.isValid()
                                                                               ? rulesText(m_text, {&event.because, 1})
                                                                               : Text::tr("the start")});
        }
    }

    void tell(const RowFinished& event) {
        if (!m_order) {
            return;
        }
        OrderTable& order = *m_order;
        if (order.lacksDiagonal()) {
            begin(Text::tr(
                      "No rule of %1 starts with %1 itself or with an earlier nonterminal of its cycle, so it stays.",
                      m_text(event.nonterminal)),
                  {});
            follow(m_principles.order);
            panes.rules.read(event.nonterminal);
        }
        order.finishRow();
        m_lesson.endGroup();
    }

    void tell(const auto& /*event*/) {}

private:
    static constexpr std::size_t mostRulesAsked = 12;

    [[nodiscard]] Question questionOn(const RulesChanged& change) const {
        std::map<Symbol, Fact> byHead;
        std::vector<Text> newNames;
        for (const Rule& rule : change.added) {
            const auto [entry, isFirst] =
                byHead.try_emplace(rule.head, Fact{{Text::join({m_text(rule.head), Text::sign(" → ")})}});
            entry->second.tags.push_back(m_text(rule.rhs));
            entry->second.whole =
                Text::join({entry->second.spellings.front(), Text::join(entry->second.tags, Text::sign(" | "))});
            newNames.push_back(isFirst && !m_heads.contains(rule.head) ? m_text(rule.head) : Text());
        }
        Answer answer;
        for (const auto& entry : byHead) {
            answer.push_back(entry.second);
        }
        const Text names = Text::list(newNames);
        return {
            Text::sentences({change.removed.empty()
                                 ? Text::tr("Which rules are added for %1?",
                                            m_text(change.symbol.isValid() ? change.symbol : change.added.front().head))
                                 : Text::tr("Which rules take the place of %1?", rulesText(m_text, change.removed)),
                             names.empty() ? Text() : Text::tr("Call what is new %1.", names)}),
            {answer},
            {},
            m_phaseCaption};
    }

    /// Most grammars need no tidying, so that principle is only listed where a step applies it.
    void follow(PrincipleId principle) {
        if (!principle.isValid() && !m_tidying.isValid()) {
            m_tidying = addTidyingPrinciple(m_lesson);
        }
        m_lesson.follows(principle.isValid() ? principle : m_tidying);
    }

    void begin(Text caption, const Rule& rule) {
        if (const std::optional<TransformPhase> phase = std::exchange(m_phase, std::nullopt)) {
            m_lesson.step(captionOf(m_text, *phase));
            follow(m_principles.of(*phase));
        }
        const auto number = m_numbers.find(rule);
        m_lesson.step(std::move(caption), number == m_numbers.end() ? ProductionId() : number->second);
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    TransformPrinciples m_principles;
    PrincipleId m_tidying;
    std::map<Rule, ProductionId> m_numbers;
    std::optional<TransformPhase> m_phase;
    /// What the current phase does.
    Text m_phaseCaption;
    std::set<Symbol> m_heads;
    std::optional<OrderTable> m_order;
    std::optional<TableWriter> m_found;
};

class NumberingNarrator {
public:
    NumberingNarrator(LessonBuilder& lesson, const Request& request)
        : m_lesson(lesson), m_text(request.text), m_graph(lesson, "starts", Text::tr("What starts with what")),
          m_numbers(lesson, "numbers", Text::tr("Numbering"), Table::Style::Rows, Text::tr("No.")) {
        const SymbolSet nullable = nullableSymbols(request.grammar);
        m_numbers.addColumn({Text::tr("Nonterminal")});
        for (const Symbol head : request.grammar.nonterminals()) {
            m_nodes[head] = m_graph.addNode(m_text(head));
            m_graph.setStart(m_nodes[head], false);
            if (!request.grammar.productionsOf(head).empty()) {
                m_numbers.addRow(Text::number(m_numbers.content().rows.size() + 1));
            }
        }
        for (const ProductionId id : request.grammar.productions()) {
            const Symbol head = request.grammar[id].head();
            for (const Symbol corner : leftCornersOf(request.grammar[id].rhs, nullable)) {
                if (request.grammar.isNonterminal(corner) && !m_edges.contains({head, corner})) {
                    m_edges[{head, corner}] = m_graph.addEdge(m_nodes.at(head), m_nodes.at(corner), m_text(id));
                }
            }
        }
        lesson.entitle(Text::tr("Is the grammar left-recursive?"));
        lesson.show({{m_graph.id()}, {m_numbers.id()}});
    }

    void tell(const Numbered& event) {
        m_lesson.step(Text::tr(
            "Every nonterminal that %1 can start with has its number already, so %1 gets the highest free one, %2.",
            m_text(event.nonterminal), event.number));
        m_lesson.follows(m_principles.number);
        m_numbers.put(RowId(event.number - 1), ColumnId(0), m_text(event.nonterminal));
        m_graph.touch(m_nodes.at(event.nonterminal));
        m_graph.flag(m_nodes.at(event.nonterminal), Tone::Good);
    }

    void tell(const CycleFound& event) {
        m_lesson.step(event.rules.size() == 1
                          ? Text::tr("By %1, %2 starts with itself, so it would have to come before itself.",
                                     rulesText(m_text, event.rules), m_text(event.rules.front().head))
                          : Text::tr("These rules form a cycle, so none of their heads can come first: %1.",
                                     rulesText(m_text, event.rules)));
        m_lesson.follows(m_principles.cycle);
        for (std::size_t i = 0; i < event.rules.size(); ++i) {
            const Symbol head = event.rules[i].head;
            const EdgeId edge = m_edges.at({head, event.rules[(i + 1) % event.rules.size()].head});
            m_graph.flag(edge, Tone::Bad);
            m_graph.flag(m_nodes.at(head), Tone::Bad);
            m_graph.touch(edge);
        }
    }

    void tell(const auto& /*event*/) {}

private:
    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    GraphWriter m_graph;
    TableWriter m_numbers;
    std::map<Symbol, NodeId> m_nodes;
    std::map<std::pair<Symbol, Symbol>, EdgeId> m_edges;
    NumberingPrinciples m_principles = addNumberingPrinciples(m_lesson);
};

} // namespace

Recording::Recording(const Request& request,
                     const std::function<Transformed(const Observer<TransformStep>&)>& transform)
    : result(transform([this](const TransformStep& step) { steps.push_back(step); })),
      text(result.numberedAsInSteps, request.notation) {}

bool Recording::changesAnything() const {
    return std::ranges::any_of(steps,
                               [](const TransformStep& step) { return std::holds_alternative<RulesChanged>(step); });
}

void narrateNumbering(LessonBuilder& lesson, const Request& request) {
    lesson.chapter("numbering", Text::tr("Numbering"),
                   Text::tr("There is no left recursion if the nonterminals can be numbered so that each rule starts "
                            "only with a later one. An arrow means “can start with”."));
    NumberingNarrator narrator(lesson, request);
    const bool exists = findNumbering(request.grammar, tellingTo(narrator), request.budget);
    lesson.say(exists ? Text::tr("All are numbered, so there is no left recursion.")
                      : Text::tr("There is no such numbering: the grammar is left-recursive."));
}

void TransformPanes::show(LessonBuilder& lesson) const {
    lesson.show({{rules.before.id(), PaneRole::Given}});
    if (aid) {
        lesson.show({{*aid, PaneRole::Current}});
    }
    lesson.show({{rules.after.id()}});
}

void TransformPanes::assign(LessonBuilder& lesson, Text instruction) const {
    lesson.assign({.pane = rules.after.id(),
                   .instruction = std::move(instruction),
                   .advice = Text::tr("Write down all the rules of the result."),
                   .note = Text::tr("Other grammars may be right too.")});
}

TransformPanes narrateTransform(LessonBuilder& lesson, const Request& request, const Recording& recording,
                                const TransformPrinciples& principles, bool showsOrder) {
    TransformNarrator narrator(lesson, request, recording, principles, showsOrder);
    for (const TransformStep& step : recording.steps) {
        tellingTo(narrator)(step);
    }
    return std::move(narrator.panes);
}

} // namespace derivo::lessons
