#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/automata/languages.h"
#include "core/lessons/kit/writing/grammar_report.h"
#include "core/lessons/topics/automata/automata_lessons.h"
#include "core/lessons/topics/automata/construction_principles.h"

#include <derivo/automata/linear_grammars.h>
#include <derivo/formats/token_rule_text.h>
#include <derivo/internal/formats/grammar_writer.h>
#include <derivo/internal/formats/lexicon.h>

namespace derivo::lessons {
namespace {

std::string writeWithTokenRules(const Request& request, const Grammar& grammar) {
    return writeGrammar(grammar, request.reading->lexicon ? request.reading->lexicon->rules : TokenRules());
}

Verdict verdictOnRules(const Grammar& grammar) {
    return {Tone::Good,
            {},
            Text::plural("The grammar is right linear, and has %n rule.",
                         "The grammar is right linear, and has %n rules.", grammar.productions().size())};
}

Text originCaption(const Automaton& automaton, const GrammarText& text, ProductionId id, Arc origin) {
    const auto nameOf = [&](StateId state) { return stateText(automaton.states[state].name); };
    if (!origin.to.isValid()) {
        return Text::tr("%1 accepts, so a word may end there: %2.", nameOf(origin.from), text(id));
    }
    if (!origin.from.isValid()) {
        return Text::tr("%1 is one of several start states, so an added start symbol leads to it: %2.",
                        nameOf(origin.to), text(id));
    }
    return Text::tr("The move from %1 on %2 to %3 becomes %4.", nameOf(origin.from),
                    origin.on.isValid() ? text(origin.on) : text.emptyWord(), nameOf(origin.to), text(id));
}

Lesson narrateRegularGrammar(const Request& request) {
    const Automaton automaton = automatonOf(request);
    const AutomatonGrammar result = toGrammar(automaton);
    const GrammarText text(result.grammar, request.notation);
    LessonBuilder lesson(request);
    lesson.setTopic(Text::tr("From the automaton to a grammar"));
    lesson.chapter("rules", Text::tr("Rules"),
                   Text::tr("Each state becomes a nonterminal, which derives the words that lead from that state to an "
                            "accepting one."));
    const StateGrammarPrinciples method = addStateGrammarPrinciples(lesson, text);
    AutomatonPane diagram(lesson, request, automaton.alphabet, "automaton", Text::tr("Automaton"));
    diagram.showDocument(request, automaton);
    TableWriter rules(lesson, "rules", Text::tr("Rules"), Table::Style::Listing);
    rules.addColumn({});
    lesson.entitle(Text::tr("From the automaton to a grammar"));
    lesson.show({{diagram.id(), roleOfSource(request)}, {rules.id()}});
    giveSource(lesson, request, diagram.id());
    lesson.assign(
        {rules.id(), Text::tr("Give a right linear grammar for the language, with a nonterminal for each state.")});
    for (const ProductionId id : result.grammar.productions()) {
        const Arc origin = result.origins[id];
        lesson.step(originCaption(automaton, text, id, origin));
        lesson.follows(method.of(origin));
        lesson.ask([&] {
            const Symbol head = result.grammar[id].head();
            Question question{Text::tr("Give a rule of %1 that is not there yet.", text(head)), {}};
            for (const ProductionId other : result.grammar.productionsOf(head)) {
                if (other >= id) {
                    question.answers.push_back({{.spellings = {text(other)},
                                                 .step = StepId(lesson.now().index() + other.index() - id.index())}});
                }
            }
            return question;
        });
        diagram.markState(origin.from.isValid() ? origin.from : origin.to, Mark::Kind::Read);
        diagram.markMove(origin, Mark::Kind::Read);
        rules.addRow(Text::number(id.index()), {text(id)});
        if (id.next().index() == result.origins.size() || result.origins[id.next()].from != origin.from) {
            lesson.endGroup(Text::tr("%1 has all its rules.", text(result.grammar[id].head())));
        }
    }
    Verdict verdict = verdictOnRules(result.grammar);
    verdict.offers = {adopting(request, writeWithTokenRules(request, result.grammar), "grammar")};
    lesson.conclude(verdict);
    return lesson.finish();
}

Verdict reportRegularGrammar(const Request& request, Json& json) {
    const Grammar grammar = toGrammar(automatonOf(request)).grammar;
    json["rule_count"] = grammar.productions().size();
    if (!request.wantsSummary) {
        describeGrammar(grammar, json["grammar"]);
    }
    return verdictOnRules(grammar);
}

std::string writeRegularGrammar(const Request& request) {
    return writeWithTokenRules(request, toGrammar(automatonOf(request)).grammar);
}

} // namespace

LessonType regularGrammarLesson() {
    return {{"regular-grammar",
             regularGroup(),
             Text::tr("To a grammar"),
             Text::tr("From an automaton to a right-linear grammar"),
             {},
             Subject::RegularLanguage},
            sidebarVerdictOnRegular,
            reportRegularGrammar,
            narrateRegularGrammar,
            [](const Request& request) { return std::optional(OutputFile{writeRegularGrammar(request)}); },
            writeRegularGrammar};
}

} // namespace derivo::lessons
