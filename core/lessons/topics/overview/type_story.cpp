#include "core/lessons/topics/overview/type_story.h"

#include "core/lessons/kit/writing/moves.h"

#include <array>

namespace derivo::lessons {
namespace {

struct FormWords {
    Text name;
    Text holds;
    Text fails;
};

FormWords wordsFor(RuleForm form, const Text& rule, const Text& empty) {
    switch (form) {
    case RuleForm::NonContracting:
        return {Text::tr("non-contracting"),
                Text::tr("No rule makes a form shorter, so the grammar is non-contracting."),
                Text::tr("%1 makes a form shorter, so the grammar is not non-contracting.", rule)};
    case RuleForm::ContextSensitive:
        return {Text::tr("context-sensitive form"),
                Text::tr("Each rule has the form αAβ → αγβ: it rewrites one nonterminal and keeps the context."),
                Text::tr("%1 does not have the form αAβ → αγβ with a γ that is not empty.", rule)};
    case RuleForm::ContextFree:
        return {Text::tr("context-free"),
                Text::tr("Each left side is a single nonterminal, so the grammar is context-free."),
                Text::tr("%1 has several symbols on its left, so the grammar is not context-free.", rule)};
    case RuleForm::EmptyFree:
        return {Text::tr("%1-free", empty),
                Text::tr("No rule has an empty right side, except perhaps for a start symbol that never comes back."),
                Text::tr("%1 has an empty right side, so the grammar is not %2-free.", rule, empty)};
    case RuleForm::RightLinear:
        return {Text::tr("right linear"),
                Text::tr("A nonterminal only ever stands last in a right side, so the grammar is right linear."),
                Text::tr("%1 has a nonterminal that does not stand last, so the grammar is not right linear.", rule)};
    case RuleForm::LeftLinear:
        break;
    }
    return {Text::tr("left linear"),
            Text::tr("A nonterminal only ever stands first in a right side, so the grammar is left linear."),
            Text::tr("%1 has a nonterminal that does not stand first, so the grammar is not left linear.", rule)};
}

PrincipleId definitionOf(RuleForm form, const OverviewPrinciples& principles) {
    if (form == RuleForm::RightLinear || form == RuleForm::LeftLinear) {
        return principles.linear;
    }
    return form == RuleForm::ContextFree ? principles.contextFree : principles.length;
}

SymbolSet setOfRange(const Grammar& grammar, IdRange<Symbol> symbols) {
    SymbolSet set(grammar.symbolCount());
    for (const Symbol symbol : symbols) {
        set.insert(symbol);
    }
    return set;
}

Text whyType(const Request& request, const ChomskyType& type) {
    const auto bar = [&](RuleForm form) { return request.text.numbered(type.barredBy.at(form)); };
    if (type.number() == 3) {
        return Text::tr("The grammar is of type 3, regular.");
    }
    if (type.number() == 1) {
        return Text::tr("The grammar is of type 1, context-sensitive; %1 bars type 2.", bar(RuleForm::ContextFree));
    }
    if (type.number() == 0) {
        return Text::tr("The grammar is of type 0, unrestricted; %1 bars type 1.", bar(RuleForm::NonContracting));
    }
    return type.barredBy.at(RuleForm::RightLinear) == type.barredBy.at(RuleForm::LeftLinear)
               ? Text::tr("The grammar is of type 2, context-free; %1 bars type 3.", bar(RuleForm::RightLinear))
               : Text::tr("The grammar is of type 2, context-free: %1 is not right linear and %2 is not left linear, "
                          "which bars type 3.",
                          bar(RuleForm::RightLinear), bar(RuleForm::LeftLinear));
}

} // namespace

Verdict verdictOnType(const Request& request, const ChomskyType& type) {
    return {Tone::Plain, Text::tr("type %1", type.number()), whyType(request, type)};
}

PaneId showTuple(LessonBuilder& lesson, const Request& request) {
    const Grammar& grammar = request.grammar;
    TableWriter tuple(lesson, "tuple", Text::tr("G = (N, T, P, S)"), Table::Style::Listing);
    tuple.addColumn({{}, Table::Align::Left, Table::Join::Paragraphs});
    tuple.addRow(Text::tr("Nonterminals N"), {request.text.set(setOfRange(grammar, grammar.nonterminals()))});
    tuple.addRow(Text::tr("Terminals T"), {request.text.set(setOfRange(grammar, grammar.terminals()))});
    tuple.addRow(Text::tr("Productions P"), {Text::plural("%n rule", "%n rules", grammar.productions().size())});
    tuple.addRow(Text::tr("Start symbol S"), {request.text(grammar.start())});
    return tuple.id();
}

PaneId narrateType(LessonBuilder& lesson, const Request& request, const ChomskyType& type,
                   const OverviewPrinciples& principles) {
    using enum RuleForm;
    TableWriter table(lesson, "type", Text::tr("Chomsky type"), Table::Style::Rows, Text::tr("Form"));
    const ColumnId answer = table.addColumn({Text::tr("Holds")});
    for (const RuleForm form : {ContextFree, RightLinear, LeftLinear, EmptyFree, NonContracting, ContextSensitive}) {
        if (!type.has(ContextFree) && (form == RightLinear || form == LeftLinear)) {
            continue;
        }
        const ProductionId bar = type.has(form) ? ProductionId() : type.barredBy.at(form);
        const Text rule = bar.isValid() ? request.text.numbered(bar) : Text();
        const FormWords words = wordsFor(form, rule, request.text.emptyWord());
        lesson.step(bar.isValid() ? words.fails : words.holds, bar);
        lesson.follows(definitionOf(form, principles));
        lesson.ask(lesson.now(), yesOrNo(Text::tr("Does the grammar have this form: %1?", words.name), !bar.isValid(),
                                         Text::tr("It does if every one of its rules does.")));
        table.flag(table.addRow(words.name, {bar.isValid() ? Text::tr("no: %1", rule) : Text::tr("yes")}), answer,
                   bar.isValid() ? Tone::Plain : Tone::Good);
    }
    lesson.say(whyType(request, type));
    lesson.endGroup(whyType(request, type));
    return table.id();
}

std::string keyOf(RuleForm form) {
    constexpr std::array keys{"non_contracting", "context_sensitive", "context_free",
                              "epsilon_free",    "right_linear",      "left_linear"};
    return keys.at(static_cast<std::size_t>(form));
}

} // namespace derivo::lessons
