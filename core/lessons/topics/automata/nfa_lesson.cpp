#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/writing/tree_reveal.h"
#include "core/lessons/topics/automata/automata_lessons.h"
#include "core/lessons/topics/automata/automaton_principles.h"
#include "core/lessons/topics/automata/construction_principles.h"

#include <derivo/automata/linear_grammars.h>
#include <derivo/automata/regex_to_nfa.h>
#include <derivo/formats/writers.h>
#include <derivo/grammar/chomsky_type.h>
#include <derivo/internal/formats/automaton_writer.h>

namespace derivo::lessons {
namespace {

Text thompsonCaption(Term::Kind kind, const Text& whole, const Text& first, const Text& second) {
    switch (kind) {
    case Term::Kind::Nothing:
        return Text::tr("%1 has no word: nothing leads from its start to its accepting state.", whole);
    case Term::Kind::Union:
        return Text::tr(
            "For %1, a new start chooses between %2 and %3 by empty moves, and both lead on to a new accepting state.",
            whole, first, second);
    case Term::Kind::Concatenation:
        return Text::tr("For %1, an empty move leads from the end of %2 to the start of %3.", whole, first, second);
    case Term::Kind::Star:
        return Text::tr("For %1, one empty move leads back to repeat %2, and another skips it.", whole, first);
    case Term::Kind::Plus:
        return Text::tr("For %1, an empty move leads back to repeat %2, but none skips it.", whole, first);
    case Term::Kind::Optional:
        return Text::tr("For %1, an empty move skips %2.", whole, first);
    default:
        return Text::tr("For %1, one move leads from a start state to an accepting state.", whole);
    }
}

Text mergedCaption(Term::Kind kind, const Text& whole, const Text& first, const Text& second) {
    return kind == Term::Kind::Concatenation
               ? Text::tr("For %1, the end of %2 and the start of %3 are one state, which no longer accepts.", whole,
                          first, second)
               : thompsonCaption(kind, whole, first, second);
}

Text directCaption(Term::Kind kind, const Text& whole, const Text& first, const Text& second) {
    switch (kind) {
    case Term::Kind::Nothing:
    case Term::Kind::Empty:
        return Text::tr("%1 needs just one state, without moves.", whole);
    case Term::Kind::Union:
        return Text::tr("For %1, a new start copies the moves of the starts of %2 and %3.", whole, first, second);
    case Term::Kind::Concatenation:
        return Text::tr("For %1, the accepting states of %2 get the moves of the start of %3. They go on accepting "
                        "only if %3 has the empty word.",
                        whole, first, second);
    case Term::Kind::Star:
        return Text::tr(
            "For %1, the accepting states of %2 get the moves of its start, and so does a new accepting start.", whole,
            first);
    case Term::Kind::Plus:
        return Text::tr("For %1, the accepting states of %2 get the moves of its start, so that it can begin again.",
                        whole, first);
    case Term::Kind::Optional:
        return Text::tr("For %1, a new accepting start copies the moves of the start of %2.", whole, first);
    default:
        return thompsonCaption(kind, whole, first, second);
    }
}

void narrateFragments(LessonBuilder& lesson, const Request& request, const Regex& regex) {
    const NfaConstruction construction = nfaConstructionOf(request);
    const bool isDirect = construction == NfaConstruction::Direct;
    lesson.chapter("automaton", Text::tr("Build"),
                   Text::tr("We build an automaton for each part of %1, from the symbols outwards.",
                            regexText(request, regex, regex.root)));
    const FragmentPrinciples principles = addFragmentPrinciples(lesson, request.text, construction);
    AutomatonPane diagram(lesson, request, regex.alphabet, "automaton", Text::tr("Automaton"));
    diagram.drawAs("nfa");
    TableWriter parts(lesson, "parts", Text::tr("Parts"), Table::Style::Listing);
    parts.addColumn({});
    entitle(lesson, request, isDirect ? Text::tr("An NFA without empty moves") : Text::tr("Thompson’s construction"));
    lesson.show({{diagram.id()}, {parts.id(), PaneRole::Extra}});
    lesson.assign(
        {diagram.id(), isDirect ? Text::tr("Construct an NFA without empty moves for the expression, part by part.")
                                : Text::tr("Construct an NFA for the expression by Thompson’s construction.")});
    const auto withEmptyMoves = construction == NfaConstruction::Merged ? mergedCaption : thompsonCaption;

    const auto tell = [&](const RegexStep& step) {
        const auto& event = std::get<FragmentBuilt>(step);
        const Term& term = regex.terms[event.term];
        const auto part = [&](std::size_t i) {
            return i < term.parts.size() ? regexText(request, regex, term.parts[i], 16) : Text();
        };
        lesson.step((isDirect ? directCaption : withEmptyMoves)(term.kind, regexText(request, regex, event.term, 24),
                                                                part(0), part(1)));
        lesson.follows(principles.of(term.kind));
        if (isDirect && event.acceptsEmpty && term.kind != Term::Kind::Star && term.kind != Term::Kind::Optional) {
            lesson.say(Text::tr("The start accepts, since the empty word is in it."));
        }
        diagram.apply(event.growth);
        diagram.markState(event.start, Mark::Kind::Changed);
        for (const StateId state : event.abandoned) {
            diagram.fade(state);
        }
        for (const TermId each : term.parts) {
            parts.read(RowId(each.index()));
        }
        parts.addRow({}, {regexText(request, regex, event.term, 24)});
        if (!term.parts.empty()) {
            lesson.endGroup();
        }
    };
    const Automaton result = toNfa(regex, construction, tell, request.budget);
    if (!isDirect) {
        diagram.shapeAs(regex, construction);
    }
    Verdict verdict = verdictOnSize(result.states.size(), result.transitions.size());
    const bool hasGrey = isDirect && std::ranges::any_of(regex.terms, [](const Term& term) {
                             return !term.parts.empty() && term.kind != Term::Kind::Plus;
                         });
    verdict.full = Text::sentences(
        {verdict.full,
         hasGrey ? Text::tr("The grey ones are old start states, which nothing leads to any more.") : Text()});
    concludeWith(lesson, request, result, verdict);
}

bool hasRightLinearForm(const Grammar& grammar) {
    return chomskyTypeOf(grammar).has(RuleForm::RightLinear);
}

Text ruleCaption(const Request& request, const Automaton& result, const RuleTranslated& event, bool isRight) {
    const Production& rule = request.grammar[event.production];
    const Text numbered = request.text.numbered(event.production);
    const std::vector<Arc>& moves = event.growth.transitions;
    if (rule.rhs.empty()) {
        return isRight
                   ? Text::tr("By %1 a word may end in %2, so that state accepts.", numbered, request.text(rule.head()))
                   : Text::tr("By %1 a word may begin in %2, so that is a start state too.", numbered,
                              request.text(rule.head()));
    }
    if (moves.empty()) {
        return Text::tr("%1 adds no new move.", numbered);
    }
    Word read;
    std::ranges::copy_if(rule.rhs, std::back_inserter(read),
                         [&](Symbol symbol) { return request.grammar.isTerminal(symbol); });
    const Text from = stateText(result.states[moves.front().from].name);
    const Text to = stateText(result.states[moves.back().to].name);
    const Text ending = isRight ? Text::tr("The rule ends the word, so it leads to the added accepting state.")
                                : Text::tr("The rule begins the word, so it leaves the added start state.");
    return Text::sentences(
        {Text::tr("%1 becomes a way from %2 to %3 that reads %4.", numbered, from, to, request.text(read)),
         read.size() == rule.rhs.size() ? ending : Text(),
         read.size() > 1 ? Text::tr("A move reads one terminal, so new states stand in between.") : Text()});
}

void narrateRules(LessonBuilder& lesson, const Request& request, const Automaton& result) {
    const bool isRight = hasRightLinearForm(request.grammar);
    lesson.chapter("automaton", Text::tr("Build"),
                   isRight ? Text::tr("The grammar is right linear. Each nonterminal is a state, the start symbol "
                                      "starts, and a rule leads from its head over its terminals.")
                           : Text::tr("The grammar is left linear. Each nonterminal is a state, the start symbol "
                                      "accepts, and a rule reads its right side to arrive at its head."));
    AutomatonPane diagram(lesson, request, result.alphabet, "automaton", Text::tr("Automaton"));
    diagram.drawAs("nfa");
    const ProductionList rules(lesson, request.grammar, request.text, Text::tr("Rules"));
    const LinearGrammarPrinciples method = addLinearGrammarPrinciples(lesson, request.text, isRight);
    lesson.entitle(Text::tr("From the grammar to an automaton"));
    lesson.show({{diagram.id()}, {rules.id(), PaneRole::Given}});
    lesson.assign(
        {diagram.id(), Text::tr("Construct an automaton for the grammar, with a state for each nonterminal.")});
    const auto tell = [&](const LinearStep& step) {
        const auto& event = std::get<RuleTranslated>(step);
        if (event.production != startProduction) {
            lesson.step(ruleCaption(request, result, event, isRight), event.production);
            lesson.follows(method.of(request.grammar, event.production));
            lesson.endGroup();
            rules.readProduction(event.production);
        }
        diagram.apply(event.growth);
    };
    toNfa(request.grammar, isRight ? Linearity::Right : Linearity::Left, tell, request.budget);
    concludeWith(lesson, request, result, verdictOnSize(result.states.size(), result.transitions.size()));
}

/// For a chapter without steps.
void addNfaPrinciples(LessonBuilder& lesson, const Request& request, const Automaton& result) {
    if (request.reading->is<Regex>()) {
        addFragmentPrinciples(lesson, request.text, nfaConstructionOf(request));
    } else if (request.reading->is<Grammar>()) {
        addLinearGrammarPrinciples(lesson, request.text, hasRightLinearForm(request.grammar));
    } else {
        addLiveStatePrinciples(lesson, request.text, result);
    }
}

Lesson narrateNfa(const Request& request) {
    const Automaton result = automatonOf(request);
    const Verdict size = verdictOnSize(result.states.size(), result.transitions.size());
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("Constructing an NFA"));
    if (result.states.size() > mostStatesShown) {
        showTooLarge(lesson, "automaton", Text::tr("Build"), size);
        addNfaPrinciples(lesson, request, result);
    } else if (request.reading->is<Regex>()) {
        narrateFragments(lesson, request, *request.reading->as<Regex>());
    } else if (request.reading->is<Grammar>()) {
        narrateRules(lesson, request, result);
    } else {
        lesson.chapter("automaton", Text::tr("Automaton"),
                       Text::sentences({Text::tr("The document is an automaton already."), size.full}));
        addNfaPrinciples(lesson, request, result);
        AutomatonPane diagram(lesson, request, result.alphabet, "automaton", Text::tr("Automaton"));
        diagram.showAll(result);
        lesson.entitle(Text::tr("The given automaton"));
        lesson.show({{diagram.id(), PaneRole::Given}});
    }
    return lesson.finish();
}

Verdict reportNfa(const Request& request, Json& json) {
    const Automaton result = automatonOf(request);
    reportAutomaton(request, result, json);
    return verdictOnSize(result.states.size(), result.transitions.size());
}

} // namespace

LessonType nfaLesson() {
    return {{"nfa",
             regularGroup(),
             Text::tr("To an NFA"),
             Text::tr("From an expression or a linear grammar to an automaton"),
             {nfaConstructionSpec(OptionSpec::Placement::Bar)},
             Subject::RegularLanguage},
            sidebarVerdictOnRegular,
            reportNfa,
            narrateNfa,
            nullptr,
            [](const Request& request) { return writeAutomaton(automatonOf(request)); }};
}

} // namespace derivo::lessons
