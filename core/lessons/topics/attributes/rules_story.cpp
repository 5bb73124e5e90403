#include "core/lessons/topics/attributes/rules_story.h"

#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/topics/attributes/attribute_guide.h"
#include "core/lessons/topics/attributes/attribute_panes.h"

#include <derivo/attributes/value_stack.h>

namespace derivo::lessons {
namespace {

Text reasonForBar(const SemanticText& text, const AttributeGrammar& grammar, const LeftToRightBar& bar) {
    const SemanticRule& rule = grammar[bar.rule];
    const Text written = text.rule(bar.rule);
    const Text read = text.use(bar.rule, rule.reads[bar.read]);
    const Text heir = text.symbolAt(rule.production, rule.target ? rule.target->occurrence : 0);
    switch (bar.reason) {
    case LeftToRightBar::Reason::RightSibling:
        return Text::tr("The rule %1 reads %2, which stands to the right of %3.", written, read, heir);
    case LeftToRightBar::Reason::OwnSynthesised:
        return Text::tr("The rule %1 reads %2, which is known only after the walk has left %3.", written, read, heir);
    case LeftToRightBar::Reason::HeadSynthesised:
        return Text::tr("The rule %1 reads %2, a synthesised attribute of the head, which is known only at the end.",
                        written, read);
    case LeftToRightBar::Reason::OwnCircle:
        break;
    }
    return Text::tr("The rule %1 reads %2, and so the inherited attributes of %3 need each other.", written, read,
                    heir);
}

Text reasonOnS(const SemanticText& text, const AttributeGrammar& grammar) {
    return grammar.barsToS().empty()
               ? Text::tr("No rule defines an inherited attribute.")
               : Text::tr("The rule %1 defines an inherited attribute.", text.rule(grammar.barsToS().front()));
}

/// Empty unless an action keeps an S-attributed grammar from being evaluated on the LR stack.
Text caveatOnInnerAction(const SemanticText& text, const AttributeGrammar& grammar) {
    const std::optional<SemanticRuleId> bar = barToValueStack(grammar);
    return bar && grammar[*bar].position < grammar.grammar()[grammar[*bar].production].rhs.size()
               ? Text::tr("The action %1 stands in the middle of its production, and an LR parser runs actions only "
                          "when it reduces, at the end.",
                          text.rule(*bar))
               : Text();
}

Text definitionOfL() {
    return Text::tr("L-attributed: an inherited attribute reads only what the head inherits, and attributes of the "
                    "symbols to its left.");
}

class AttributeClassNarrator {
public:
    AttributeClassNarrator(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar)
        : m_lesson(lesson), m_grammar(grammar), m_text(request, grammar), m_rules(lesson, request, grammar),
          m_classes(lesson, "classes", Text::tr("Classes"), Table::Style::Rows),
          m_holds(m_classes.addColumn({Text::tr("Holds?"), Table::Align::Centre})),
          m_why(m_classes.addColumn({Text::tr("Why"), Table::Align::Left, Table::Join::Paragraphs})),
          m_rowOfS(m_classes.addRow(Text::tr("S-attributed"))), m_rowOfL(m_classes.addRow(Text::tr("L-attributed"))) {
        lesson.entitle(Text::tr("Is the grammar S-attributed or L-attributed?"));
        lesson.show({{m_rules.id(), PaneRole::Given}, {m_classes.id()}});
        lesson.assign({.pane = m_classes.id(),
                       .instruction = Text::tr("Is the grammar S-attributed? Is it L-attributed? If not, name a rule "
                                               "that keeps it from being so.")});
    }

    void checkS() {
        const bool holds = m_grammar.barsToS().empty();
        const Text reason = reasonOnS(m_text, m_grammar);
        m_lesson.step(Text::sentences({reason, holds ? Text::tr("So the grammar is S-attributed.")
                                                     : Text::tr("So the grammar is not S-attributed.")}));
        m_lesson.follows(m_allSynthesised);
        m_lesson.ask([&] {
            return guidedYesOrNo(Text::tr("Is the grammar S-attributed?"), holds,
                                 {.where = Text::tr("Look at what each rule defines."),
                                  .rule = Text::tr("S-attributed: every attribute is synthesised.")},
                                 reason);
        });
        if (!holds) {
            point(m_grammar.barsToS().front());
        }
        enter(m_rowOfS, holds, reason);
    }

    void checkL() {
        std::map<SemanticRuleId, Text> bars;
        for (const LeftToRightBar& bar : m_grammar.barsToL()) {
            bars[bar.rule] = reasonForBar(m_text, m_grammar, bar);
        }
        for (const SemanticRuleId id : m_grammar.barsToS()) {
            const auto bar = bars.find(id);
            checkRule(id, bar == bars.end() ? Text() : bar->second);
        }
        Text reason = m_grammar.barsToS().empty()
                          ? Text::tr("Every S-attributed grammar is L-attributed.")
                          : Text::tr("Each inherited attribute comes from above or from the left.");
        reason = bars.empty() ? reason : bars.begin()->second;
        m_lesson.step(Text::sentences({reason, bars.empty() ? Text::tr("So the grammar is L-attributed.")
                                                            : Text::tr("So the grammar is not L-attributed.")}));
        m_lesson.follows(m_fromTheLeft);
        enter(m_rowOfL, bars.empty(), reason);
    }

private:
    void checkRule(SemanticRuleId id, const Text& bar) {
        const Text rule = m_text.rule(id);
        const Text production = m_text.production(m_grammar[id].production);
        Text reason = m_grammar[id].reads.empty()
                          ? Text::tr("The rule %1 reads no attribute, so it can run at any time.", rule)
                          : Text::tr("In %1, the rule %2 reads only what a walk from the left has met by then.",
                                     production, rule);
        reason = bar.empty() ? reason : bar;
        m_lesson.step(reason);
        m_lesson.follows(m_fromTheLeft);
        m_lesson.ask([&] {
            return guidedYesOrNo(
                Text::tr("May an L-attributed grammar have the rule %1 in %2?", rule, production), bar.empty(),
                {.where = Text::tr("Find each symbol that the rule reads in the production."), .rule = definitionOfL()},
                reason);
        });
        point(id);
        m_rules.flagRule(id, bar.empty() ? Tone::Good : Tone::Bad);
    }

    void point(SemanticRuleId id) {
        m_lesson.concerns(m_grammar[id].production);
        m_rules.readRule(id);
    }

    void enter(RowId row, bool holds, const Text& reason) {
        m_classes.put(row, m_holds, holds ? Text::tr("yes") : Text::tr("no"));
        // To be outside a class is no fault, and in practice red would read as a wrong answer.
        if (holds) {
            m_classes.flag(row, m_holds, Tone::Good);
        }
        m_classes.put(row, m_why, reason);
        m_lesson.endGroup();
    }

    LessonBuilder& m_lesson;
    const AttributeGrammar& m_grammar;
    SemanticText m_text;
    SemanticRuleTable m_rules;
    TableWriter m_classes;
    ColumnId m_holds;
    ColumnId m_why;
    RowId m_rowOfS;
    RowId m_rowOfL;
    PrincipleId m_allSynthesised = m_lesson.addPrinciple(Text::tr("S-attributed: every attribute is synthesised."));
    PrincipleId m_fromTheLeft = m_lesson.addPrinciple(definitionOfL());
};

Verdict verdictOnKinds(const AttributeGrammar& grammar) {
    const auto countOf = [&](AttributeKind kind) {
        return static_cast<std::size_t>(std::ranges::count(grammar.attributes(), kind, &Attribute::kind));
    };
    if (countOf(AttributeKind::Synthesised) + countOf(AttributeKind::Inherited) == 0) {
        return {Tone::Plain,
                {},
                Text::tr("The rules define no attribute. They are actions: this is a translation scheme.")};
    }
    return {Tone::Plain,
            {},
            Text::tr("Synthesised attributes: %1. Inherited attributes: %2.", countOf(AttributeKind::Synthesised),
                     countOf(AttributeKind::Inherited))};
}

/// Each nonterminal has the attribute, so that its occurrences get their numbers.
AttributeGrammar withSizeAttribute(const Grammar& grammar) {
    std::vector<SemanticRule> rules;
    rules.reserve(grammar.productions().size());
    for (const ProductionId id : grammar.productions()) {
        rules.push_back({.production = id, .target = AttributeUse{.name = "size"}});
        rules.back().formula.add({});
    }
    return {grammar, std::move(rules)};
}

/// { E.size = E₁.size + 1 + T.size }
Text ruleThatCountsTokens(const SemanticText& text, const Grammar& grammar, ProductionId id) {
    std::vector<Text> terms;
    const Word& rhs = grammar[id].rhs;
    terms.reserve(rhs.size());
    for (std::size_t i = 0; i < rhs.size(); ++i) {
        terms.push_back(grammar.isTerminal(rhs[i]) ? Text::number(1) : text.attributeAt(id, i + 1, "size"));
    }
    const Text sum = terms.empty() ? Text::number(0) : Text::join(std::move(terms), Text::sign(" + "));
    return Text::join({Text::sign("{ "), equation(text.attributeAt(id, 0, "size"), sum), Text::sign(" }")});
}

} // namespace

Verdict verdictOnAttributeClass(const Request& request, const AttributeGrammar& grammar) {
    if (grammar.rules().empty()) {
        return {Tone::Plain,
                {},
                Text::tr("The grammar has no semantic rules yet. Write them in braces after an alternative, as in %1.",
                         Text::verbatim("E → E + T { E.val = E1.val + T.val }"))};
    }
    const SemanticText text(request, grammar);
    switch (grammar.attributeClass()) {
    case AttributeClass::SAttributed:
        return {
            Tone::Good, Text::tr("S-attributed"),
            Text::sentences(
                {Text::tr("The grammar is S-attributed: values only flow up the tree, from the leaves to the root."),
                 caveatOnInnerAction(text, grammar)})};
    case AttributeClass::LAttributed:
        return {Tone::Good, Text::tr("L-attributed"),
                Text::sentences({Text::tr("The grammar is L-attributed, but not S-attributed: values flow down and to "
                                          "the right too, as a top-down parser goes."),
                                 reasonOnS(text, grammar)})};
    case AttributeClass::General:
        break;
    }
    return {Tone::Plain, Text::tr("not L-attributed"),
            Text::sentences({Text::tr("The grammar is not L-attributed, so the order must be found for each tree."),
                             reasonForBar(text, grammar, grammar.barsToL().front())})};
}

void narrateAttributeKinds(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar) {
    lesson.chapter(
        "rules", Text::tr("Attributes"),
        Text::tr("Semantic rules give values, called attributes, to the nodes of a parse tree. The rule that "
                 "defines an attribute tells which way its value flows."));
    const PrincipleId ofHead = lesson.addPrinciple(
        Text::tr("An attribute of a production’s head is synthesised: its value flows up the tree."));
    const PrincipleId ofRightSide = lesson.addPrinciple(
        Text::tr("An attribute of a symbol on the right side is inherited: its value flows down or sideways."));
    const PrincipleId ofToken = lesson.addPrinciple(Text::tr("A token brings its text and its value with it."));
    const SemanticText text(request, grammar);
    const SemanticRuleTable rules(lesson, request, grammar);
    TableWriter kinds(lesson, "attributes", Text::tr("Attributes"), Table::Style::Rows, Text::tr("Attribute"));
    const ColumnId column = kinds.addColumn({.title = Text::tr("Kind"), .use = Table::Use::Asked});
    kinds.exercise().prompt = [](const Text& row, const Text&) {
        return Text::tr("Is %1 synthesised or inherited?", row);
    };
    lesson.entitle(Text::tr("Which attributes are synthesised, and which inherited?"));
    lesson.show({{rules.id(), PaneRole::Given}, {kinds.id()}});
    lesson.takePremise(rules.id());
    // What a token brings is no task, and is listed only if there is nothing else.
    const bool hasTask = !std::ranges::all_of(grammar.attributes(), &Attribute::isOfToken);
    kinds.exercise().isWithheld = !hasTask;
    auto guides = std::make_shared<IdVector<RowId, Guidance>>();
    IdVector<AttributeId, RowId> rows(grammar.attributes().size());
    for (const AttributeId id : grammar.attributes().ids()) {
        if (!hasTask || !grammar[id].isOfToken()) {
            rows[id] = kinds.addRow(text.attribute(id));
            guides->add(guidanceOnKind(text, grammar, id));
        }
    }
    if (hasTask) {
        lesson.guide(kinds.id(), [guides](RowId row, ColumnId) { return (*guides)[row]; });
        lesson.assign({kinds.id(), Text::tr("Say of each attribute whether it is synthesised or inherited.")});
    }
    for (const AttributeId id : grammar.attributes().ids()) {
        const Attribute& attribute = grammar[id];
        lesson.step(reasonForKind(text, grammar, id));
        lesson.follows(ofToken);
        if (const Fact kind = kindFact(attribute.kind); rows[id].isValid()) {
            kinds.spell(kinds.put(rows[id], column, kind.spellings.front()), [&] { return Fact(kind); });
        }
        if (!attribute.isOfToken()) {
            const bool isInherited = attribute.kind == AttributeKind::Inherited;
            lesson.say(isInherited ? Text::tr("So %1 is inherited.", text.attribute(id))
                                   : Text::tr("So %1 is synthesised.", text.attribute(id)));
            lesson.follows(isInherited ? ofRightSide : ofHead);
            lesson.concerns(grammar[attribute.definition].production);
            rules.readRule(attribute.definition);
        }
    }
    lesson.conclude(verdictOnKinds(grammar));
}

void narrateAttributeClass(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar) {
    lesson.chapter("class", Text::tr("S or L"),
                   Text::tr("In two classes of grammars the attributes can be worked out while the word is parsed."));
    AttributeClassNarrator narrator(lesson, request, grammar);
    narrator.checkS();
    narrator.checkL();
    lesson.conclude(verdictOnAttributeClass(request, grammar));
}

void narrateHowToWriteRules(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar) {
    constexpr std::size_t mostShown = 8;
    lesson.chapter("rules", Text::tr("Attributes"), verdictOnAttributeClass(request, grammar).full);
    const PrincipleId inBraces = lesson.addPrinciple(
        Text::tr("A rule in braces defines an attribute of one symbol of its production from those of the others."));
    const PrincipleId numbered =
        lesson.addPrinciple(Text::tr("A symbol that occurs more than once gets a number on the right side."));
    const AttributeGrammar counting = withSizeAttribute(request.grammar);
    const SemanticText text(request, counting);
    TableWriter sample(lesson, "sample", Text::tr("Rules that count the tokens"), Table::Style::Listing);
    const ColumnId productions = sample.addColumn({Text::tr("Production")});
    const ColumnId rules = sample.addColumn({Text::tr("Semantic rules"), Table::Align::Left, Table::Join::Paragraphs});
    lesson.entitle(Text::tr("How to write semantic rules"));
    lesson.show({{sample.id()}});
    const std::span<const ProductionId> all = request.grammar.productions();
    for (const ProductionId id : all.first(std::min(all.size(), mostShown))) {
        const RowId row = sample.addRow(request.text.number(id));
        sample.putQuietly(row, productions, text.production(id));
        sample.putQuietly(row, rules, ruleThatCountsTokens(text, request.grammar, id));
    }
    lesson.step(
        Text::tr("These rules would count the tokens of a word. Each stands after its alternative, and gives the "
                 "head an attribute from those of the right side. Semicolons part several rules."));
    lesson.follows(inBraces);
    lesson.step(Text::tr("Where a symbol occurs more than once, its name alone means the head, and %1, %2 are its "
                         "occurrences on the right. A terminal has %3 and %4, and %5 writes output.",
                         std::string("E1"), std::string("E2"), std::string("text"), std::string("value"),
                         std::string("print(x)")));
    lesson.follows(numbered);
    lesson.conclude(verdictOnAttributeClass(request, grammar));
}

} // namespace derivo::lessons
