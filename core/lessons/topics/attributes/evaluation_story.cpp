#include "core/lessons/topics/attributes/evaluation_story.h"

#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/topics/attributes/attribute_guide.h"
#include "core/lessons/topics/attributes/attribute_panes.h"

#include <derivo/internal/text/unicode.h>

namespace derivo::lessons {
namespace {

bool hasRuleOfKind(const AttributedWord& word, SemanticRule::Kind kind) {
    return std::ranges::any_of(word.graph.instances, [&](const AttributeInstance& instance) {
        return instance.rule.isValid() && word.grammar[instance.rule].kind == kind;
    });
}

/// A large tree needs all the room, and each caption quotes its rule anyway.
PaneRole roleOfRulesBeside(const AttributedWord& word) {
    constexpr std::size_t mostInstances = 24;
    return word.graph.instances.size() > mostInstances ? PaneRole::Extra : PaneRole::Consulted;
}

Text sentenceOnArrows(const AttributedWord& word, InstanceId id) {
    const SemanticRuleId ruleId = word.graph.instances[id].rule;
    const SemanticRule& rule = word.grammar[ruleId];
    std::vector<Text> names;
    std::set<std::pair<std::size_t, AttributeId>> seen;
    for (const AttributeUse& use : rule.reads) {
        if (seen.emplace(use.occurrence, use.attribute).second) {
            names.push_back(word.text.use(ruleId, use));
        }
    }
    const Text production = word.text.production(rule.production);
    const Text read = firstFew(std::move(names), Text::sign(", "));
    if (seen.size() > 1) {
        return rule.target ? Text::tr("In %1, the rule %2 reads %3, so %4 depends on each of them.", production,
                                      word.text.rule(ruleId), read, word.text.use(ruleId, *rule.target))
                           : Text::tr("In %1, the action %2 reads %3, so it must wait for each of them.", production,
                                      word.text.rule(ruleId), read);
    }
    if (!rule.target) {
        return Text::tr("In %1, the action %2 reads %3, so it must wait for that.", production, word.text.rule(ruleId),
                        read);
    }
    return Text::tr("In %1, the rule %2 reads %3, so %4 depends on that.", production, word.text.rule(ruleId), read,
                    word.text.use(ruleId, *rule.target));
}

/// What has been printed so far, a row for each line.
class PrintedPane : public TableWriter {
public:
    PrintedPane(LessonBuilder& lesson, std::string name, Text title)
        : TableWriter(lesson, std::move(name), std::move(title), Table::Style::Listing),
          m_column(addColumn({{}, Table::Align::Left, Table::Join::Paragraphs})), m_row(addRow()) {}

    void write(const std::string& text) {
        // Each version of a line is kept, so a long one is broken.
        constexpr std::size_t longest = 60;
        for (const char32_t c : toCodePoints(text)) {
            if (m_hasEnded || (c != U'\n' && m_line.size() == longest)) {
                showLine();
                m_row = addRow();
                m_line.clear();
                m_entry = {};
            }
            m_hasEnded = c == U'\n';
            m_isNew = true;
            m_line += m_hasEnded ? std::u32string() : std::u32string(1, c);
        }
        showLine();
    }

private:
    void showLine() {
        if (std::exchange(m_isNew, false)) {
            const Text line = Text::verbatim(toUtf8(m_line), Role::Terminal);
            m_entry = m_entry.isValid() ? replace(m_entry, line) : put(m_row, m_column, line);
        }
    }

    ColumnId m_column;
    RowId m_row;
    EntryId m_entry;
    std::u32string m_line;
    bool m_hasEnded = false;
    bool m_isNew = false;
};

/// The latest value that has lines, since a note in the tree only tells how many they are.
class LinesPane : public TableWriter {
public:
    explicit LinesPane(LessonBuilder& lesson)
        : TableWriter(lesson, "lines", Text::tr("Latest lines"), Table::Style::Listing), m_column(addColumn({})),
          m_row(addRow()) {}

    void showLinesOf(const AttributeValue& value) {
        constexpr std::size_t mostLines = 12;
        for (; m_firstShown < content().entries.size(); ++m_firstShown) {
            content().entries[m_firstShown].lifetime.until = now();
        }
        const std::vector<std::string> lines = linesOfValue(value);
        if (lines.size() > mostLines) {
            putQuietly(m_row, m_column, Text::sign("⋮"));
        }
        for (const std::string& line : std::span(lines).last(std::min(lines.size(), mostLines))) {
            putQuietly(m_row, m_column, Text::verbatim(line, Role::Terminal));
        }
        touch(m_row, m_column);
    }

private:
    ColumnId m_column;
    RowId m_row;
    std::size_t m_firstShown = 0;
};

class EvaluationNarrator {
public:
    EvaluationNarrator(LessonBuilder& lesson, const AttributedWord& word)
        : m_lesson(lesson), m_word(word), m_rules(lesson, word.request, word.grammar),
          m_tree(lesson, word, "tree", Text::tr("Annotated parse tree"), AnnotatedTree::Notes::Values),
          m_trace(lesson, "trace", Text::tr("Order of evaluation"), Table::Style::Rows) {
        for (const Text& title : {Text::tr("Rule"), Text::tr("With the values"), Text::tr("Result")}) {
            m_trace.addColumn({title});
        }
        m_trace.content().isTrace = true;
        for (const InstanceId id : word.graph.instances.ids()) {
            m_tree.connect(id);
        }
        lesson.show({{m_rules.id(), roleOfRulesBeside(word)}, {m_tree.id()}});
        if (hasRuleOfKind(word, SemanticRule::Kind::Print)) {
            lesson.show({{m_output.emplace(lesson, "output", Text::tr("Output")).id()}});
        }
        if (hasRuleOfKind(word, SemanticRule::Kind::Call)) {
            lesson.show({{m_calls.emplace(lesson, "calls", Text::tr("Calls")).id()}});
        }
        if (std::ranges::any_of(word.graph.instances.ids(), [&](InstanceId id) {
                const std::optional<AttributeValue>& value = word.evaluation.values[id];
                return word.graph.instances[id].attribute.isValid() && value && hasLines(*value);
            })) {
            lesson.show({{m_lines.emplace(lesson).id()}});
        }
        lesson.show({{m_trace.id(), PaneRole::Extra}});
        assign();
    }

    /// The tree has these from the start.
    static void tell(const TookFromToken& /*event*/) {}

    void tell(const ComputedAttribute& event) {
        const SemanticRuleId rule = m_word.graph.instances[event.instance].rule;
        const Text production = m_word.text.production(m_word.grammar[rule].production);
        const Text working = m_word.text.working(rule, event.read, event.value);
        const bool isInherited = m_word.isInherited(event.instance);
        m_lesson.step(Text::sentences(
            {event.neededBy.isValid()
                 ? Text::tr("This comes before its turn, because %1 needs it.", m_word.nameOf(event.neededBy))
                 : Text(),
             isInherited ? Text::tr("The parent’s production, %1, hands the value down: %2.", production, working)
                         : Text::tr("The node’s own production, %1, gives the value: %2.", production, working)}));
        m_lesson.follows(isInherited ? m_inherits : m_synthesises);
        if (event.neededBy.isValid()) {
            m_lesson.follows(m_waits);
        }
        if (canBeAskedFor(event.value)) {
            m_lesson.ask([&] { return questionOnValue(m_word, event, {m_tree.id(), m_tree.placeOf(event.instance)}); });
        }
        m_tree.setValue(event.instance, event.value);
        if (m_lines && hasLines(event.value)) {
            m_lines->showLinesOf(event.value);
        }
        record(event.instance, event.read, event.value);
    }

    void tell(const RanAction& event) {
        const SemanticRuleId rule = m_word.graph.instances[event.instance].rule;
        const bool prints = m_word.grammar[rule].kind == SemanticRule::Kind::Print;
        const Text action = m_word.text.rule(rule);
        const Text production = m_word.text.production(m_word.grammar[rule].production);
        m_lesson.step(prints ? Text::tr("The walk comes to the action %1 of %2, which prints %3.", action, production,
                                        valueText(event.value))
                             : Text::tr("The walk comes to the action %1 of %2, which makes the call %3.", action,
                                        production, valueText(event.value)));
        m_lesson.follows(m_acts);
        if (canBeAskedFor(event.value) && event.value.text().find_first_not_of(" \t\n") != std::string::npos) {
            m_lesson.ask([&] { return questionOnAction(m_word, event); });
        }
        m_tree.setTone(event.instance, Tone::Good);
        if (std::optional<PrintedPane>& pane = prints ? m_output : m_calls) {
            pane->write(event.value.text() + (prints ? "" : "\n"));
        }
        record(event.instance, event.read, event.value);
    }

    void conclude(std::vector<Offer> offers) {
        const Evaluation& evaluation = m_word.evaluation;
        Verdict verdict = m_word.verdict();
        verdict.full = Text::sentences({verdict.full, m_word.chosen.remark});
        verdict.offers = std::move(offers);
        m_lesson.conclude(verdict);
        if (!evaluation.circle.empty()) {
            m_tree.showCircle();
        } else if (const std::optional<EvaluationFault>& fault = evaluation.fault) {
            m_tree.setTone(evaluation.faultAt, Tone::Bad);
            m_tree.light(evaluation.faultAt);
            m_rules.flagRule(fault->rule, Tone::Bad);
            m_rules.readRule(fault->rule);
            m_lesson.concerns(m_word.grammar[fault->rule].production);
        } else {
            m_tree.removeArrows();
            for (const InstanceId id : m_word.rootAttributes()) {
                m_tree.setTone(id, Tone::Good);
            }
        }
    }

private:
    void assign() {
        const Text input = m_word.input();
        const bool isComplete = m_word.evaluation.isComplete();
        const bool hasValues = hasRuleOfKind(m_word, SemanticRule::Kind::Assignment);
        m_lesson.assign(
            {.pane = m_tree.id(),
             .instruction = hasValues
                                ? Text::tr("Draw the annotated parse tree of %1, with every value that can be "
                                           "worked out.",
                                           input)
                                : Text::tr("Draw the parse tree of %1, with the actions as further leaves.", input),
             .advice = hasValues ? Text::tr("Write inherited attributes to the left of a node, and synthesised ones to "
                                            "its right.")
                                 : Text(),
             .note = Text::sentences({isComplete ? Text() : m_word.verdict().full, m_word.chosen.remark})});
        m_lesson.assign({.pane = m_trace.id(),
                         .instruction = Text::tr("Apply the rules to the tree of %1, one in each row.", input),
                         .note = Text::tr("Any order is right in which a rule comes after all that it reads, and the "
                                          "actions keep their order."),
                         .use = Assignment::Use::Omitted,
                         .rows = Assignment::Rows::ToFind});
        if (m_output && isComplete) {
            m_lesson.assign({.pane = m_output->id(),
                             .instruction = Text::tr("What do the actions print for %1?", input),
                             .rows = Assignment::Rows::ToFind});
        }
    }

    void record(InstanceId id, std::span<const AttributeValue> read, const AttributeValue& value) {
        const SemanticRuleId rule = m_word.graph.instances[id].rule;
        m_lesson.concerns(m_word.grammar[rule].production);
        m_rules.readRule(rule);
        m_tree.light(id);
        m_trace.addRow(Text::number(m_trace.content().rows.size() + 1),
                       {m_word.text.rule(rule), m_word.text.withValues(rule, read), valueText(value)});
        // A copy does no work, so a coarse step takes it with the next rule.
        if (m_word.grammar[rule].formula.size() > 1 || !m_word.graph.instances[id].attribute.isValid()) {
            m_lesson.endGroup();
        }
    }

    LessonBuilder& m_lesson;
    const AttributedWord& m_word;
    SemanticRuleTable m_rules;
    AnnotatedTree m_tree;
    TableWriter m_trace;
    std::optional<PrintedPane> m_output;
    std::optional<PrintedPane> m_calls;
    std::optional<LinesPane> m_lines;
    PrincipleId m_inherits = m_lesson.addPrinciple(
        Text::tr("Before the walk enters a node, its parent’s rules give it its inherited attributes."));
    PrincipleId m_synthesises = m_lesson.addPrinciple(
        Text::tr("After the children that it reads, a node’s own rule gives it a synthesised attribute."));
    PrincipleId m_acts = m_lesson.addPrinciple(Text::tr("An action runs when the walk comes to its place."));
    PrincipleId m_waits =
        m_lesson.addPrinciple(Text::tr("If a rule reads what is not known yet, work that out first."));
};

} // namespace

void narrateDependencies(LessonBuilder& lesson, const AttributedWord& word) {
    lesson.chapter("dependencies", Text::tr("Dependencies"),
                   Text::sentences({word.chosen.remark,
                                    Text::tr("Each node has its own attributes: the inherited on its left, and the "
                                             "synthesised on its right. Arrows will show which needs which.")}));
    const PrincipleId draws = lesson.addPrinciple(
        Text::tr("For each rule at each node, draw an arrow from every attribute that it reads to what it defines."));
    const PrincipleId orders =
        lesson.addPrinciple(Text::tr("The attributes can be evaluated if and only if the arrows form no circle."));
    const SemanticRuleTable rules(lesson, word.request, word.grammar);
    AnnotatedTree tree(lesson, word, "graph", Text::tr("Dependency graph"), AnnotatedTree::Notes::Names);
    // The table of rules stands for the document, and a slide may show only the part of it that is in use.
    lesson.entitleWithDocument(Text::tr("The dependency graph of %1", word.input()));
    lesson.show({{rules.id(), roleOfRulesBeside(word)}, {tree.id()}});
    lesson.assign(
        {.pane = tree.id(),
         .instruction = Text::tr("Draw the parse tree of %1, and the dependency graph over it.", word.input()),
         .question = Text::tr("Does the graph have a circle?"),
         .note = word.chosen.remark});
    for (const InstanceId id : word.graph.instances.ids()) {
        if (const AttributeInstance& instance = word.graph.instances[id]; !instance.reads.empty()) {
            lesson.step(sentenceOnArrows(word, id), word.grammar[instance.rule].production);
            lesson.follows(draws);
            lesson.ask([&] { return questionOnReads(word, id, {tree.id(), tree.placeOf(id)}); });
            rules.readRule(instance.rule);
            tree.connect(id);
            tree.light(id);
            if (word.readsOf(id).size() > 1) {
                lesson.endGroup();
            }
        }
    }
    const bool isCircular = !word.evaluation.circle.empty();
    const Text outcome =
        isCircular ? word.verdict().full
                   : Text::tr("The arrows form no circle, so there is an order in which each attribute comes after all "
                              "that it needs.");
    lesson.conclude({isCircular ? Tone::Bad : Tone::Good, {}, outcome});
    lesson.follows(orders);
    lesson.ask([&] {
        return guidedYesOrNo(Text::tr("Does the graph have a circle?"), isCircular,
                             {.where = Text::tr("Follow the arrows from each inherited attribute."),
                              .rule = Text::tr("A circle is a way along the arrows that comes back to its start.")},
                             outcome);
    });
    if (isCircular) {
        tree.showCircle();
    }
}

void narrateEvaluation(LessonBuilder& lesson, const AttributedWord& word, std::vector<Offer> offers) {
    lesson.chapter(parseChapter, Text::tr("Evaluation"),
                   Text::tr("We walk the tree depth first, from left to right, and apply each rule once all that it "
                            "reads is known. The tokens bring their own values."));
    lesson.entitleWithDocument(Text::tr("Evaluating the rules for %1", word.input()));
    EvaluationNarrator narrator(lesson, word);
    evaluateAttributes(word.grammar, word.graph, word.lexemes, tellingTo(narrator), word.request.budget);
    narrator.conclude(std::move(offers));
}

} // namespace derivo::lessons
