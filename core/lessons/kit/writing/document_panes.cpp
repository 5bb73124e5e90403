#include "core/lessons/kit/writing/document_panes.h"

#include "core/lessons/kit/writing/automaton_text.h"
#include "core/lessons/kit/writing/set_text.h"

#include <derivo/internal/formats/lexicon.h>
#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <sstream>

namespace derivo::lessons {
namespace {

constexpr StepId outset{0};
constexpr std::size_t mostStatesDrawn = 60;

template <class Value> Timeline<Value> always(Value value) {
    Timeline<Value> timeline;
    timeline.set(outset, std::move(value));
    return timeline;
}

Table emptyListing(Table::Join join = Table::Join::Lines) {
    Table table;
    table.style = Table::Style::Listing;
    table.columns.add({{}, Table::Align::Left, join});
    return table;
}

void addLine(Table& table, Text title, Text line) {
    table.entries.push_back({table.rows.add({std::move(title), {outset}}), ColumnId(0), std::move(line), {outset}, 0});
}

Table numberedRules(const Grammar& grammar, const GrammarText& text) {
    Table table = emptyListing();
    for (const ProductionId id : grammar.productions()) {
        addLine(table, text.number(id), text(id));
    }
    return table;
}

Table oneLine(Text line) {
    Table table = emptyListing(Table::Join::Paragraphs);
    addLine(table, {}, std::move(line));
    return table;
}

Table expressionLine(const Request& request, const Regex& regex) {
    constexpr std::size_t mostPieces = 200;
    return oneLine(regexText(request, regex, regex.root, mostPieces));
}

Table sourceLines(const Reading& reading) {
    Table table = emptyListing();
    std::istringstream source(reading.source);
    for (std::string line; std::getline(source, line);) {
        if (!line.empty() && !line.starts_with('%') && !line.starts_with("//")) {
            addLine(table, {}, Text::verbatim(line, Role::Terminal));
        }
    }
    return table;
}

Graph diagramOf(const Request& request, const Automaton& automaton) {
    Graph graph;

    for (const State& state : automaton.states) {
        graph.nodes.add({.title = always(stateText(state.name)),
                         .lifetime = {outset},
                         .isStart = always(state.isStart),
                         .isAccepting = always(state.accepts),
                         .typed = state.name});
    }
    std::map<std::pair<StateId, StateId>, std::set<Symbol>> bundles;
    for (const Arc& move : automaton.transitions) {
        bundles[{move.from, move.to}].insert(move.on);
    }
    const GrammarText text = textOver(automaton.alphabet, request);
    for (const auto& [ends, symbols] : bundles) {
        graph.edges.add({NodeId(ends.first.index()),
                         NodeId(ends.second.index()),
                         always(labelText(automaton.alphabet, text, Word(symbols.begin(), symbols.end()))),
                         {outset}});
    }
    return graph;
}

Graph movable(Graph graph) {
    graph.drawing = Graph::Drawing{};
    return graph;
}

Pane firstPaneOf(const Request& request) {
    const auto asTyped = [&] { return Pane{"given", Text::tr("The given automaton"), sourceLines(*request.reading)}; };
    return std::visit(
        Overloaded{[&](const Grammar&) {
                       return Pane{grammarPaneName, Text::tr("Grammar"), numberedRules(request.grammar, request.text)};
                   },
                   [&](const Regex& regex) {
                       return Pane{"given", Text::tr("The given expression"), expressionLine(request, regex)};
                   },
                   [&](const Automaton& automaton) {
                       return automaton.states.size() > mostStatesDrawn ? asTyped()
                                                                        : Pane{"given", Text::tr("The given automaton"),
                                                                               movable(diagramOf(request, automaton))};
                   },
                   [&](const SetLanguage& language) {
                       return Pane{"given", Text::tr("The given language"), oneLine(setText(language))};
                   },
                   [&](const Unanswered&) {
                       return Pane{"given", Text::tr("The answer"), oneLine(Text::tr("no answer yet"))};
                   },
                   [&](const Pushdown&) { return asTyped(); }},
        request.reading->whole());
}

std::optional<Pane> secondPremiseOf(const Request& request) {
    if (!request.second || request.second->is<Regex>() || request.second->is<SetLanguage>()) {
        return std::nullopt;
    }
    if (const auto* grammar = request.second->as<Grammar>()) {
        return Pane{"given-second", Text::tr("The second grammar"),
                    numberedRules(*grammar, GrammarText(*grammar, request.notation))};
    }
    const auto* automaton = request.second->as<Automaton>();
    Pane pane{"given-second", Text::tr("The second automaton"), sourceLines(*request.second)};
    if (automaton != nullptr && automaton->states.size() <= mostStatesDrawn) {
        pane.content = diagramOf(request, *automaton);
    }
    return pane;
}

Table writtenTokenRules(const TokenRules& rules) {
    Table table = emptyListing();
    for (const TokenRule& rule : rules) {
        if (rule.kind != TokenRule::Kind::Literal) {
            const Text keyword =
                Text::verbatim(rule.kind == TokenRule::Kind::Skipped ? "skip" : rule.name, Role::Terminal);
            const Text expression =
                Text::verbatim('/' + visibleText(toCodePoints(rule.expression)) + '/', Role::Terminal);
            addLine(table, {}, Text::join({keyword, expression}, Text::sign(": ")));
        }
    }
    return table;
}

Text precedenceLine(Associativity associativity, const Text& terminals) {
    switch (associativity) {
    case Associativity::Left:
        return Text::tr("%1: left-associative", terminals);
    case Associativity::Right:
        return Text::tr("%1: right-associative", terminals);
    case Associativity::NonAssociative:
        return Text::tr("%1: not associative", terminals);
    case Associativity::None:
        break;
    }
    return terminals;
}

Table precedenceLevels(const Grammar& grammar, const GrammarText& text) {
    std::map<std::uint32_t, Word> levels;
    for (const Symbol terminal : grammar.terminals()) {
        if (const std::uint32_t level = grammar.precedence(terminal).level; level > 0) {
            levels[level].push_back(terminal);
        }
    }
    Table table = emptyListing(Table::Join::Paragraphs);
    for (const auto& [level, terminals] : levels) {
        std::vector<Text> names;
        std::ranges::transform(terminals, std::back_inserter(names), [&](Symbol terminal) { return text(terminal); });
        addLine(table, {},
                precedenceLine(grammar.precedence(terminals.front()).associativity,
                               Text::join(names, Text::verbatim(" "))));
    }
    for (const ProductionId id : grammar.productions()) {
        if (const Symbol lender = grammar[id].precedenceOverride; lender.isValid()) {
            addLine(table, {}, Text::tr("Rule %1 has the precedence of %2.", id.index(), text(lender)));
        }
    }
    return table;
}

} // namespace

std::vector<Pane> documentPanesOf(const Request& request) {
    std::vector<Pane> panes;
    panes.push_back(firstPaneOf(request));
    if (request.second && request.second->is<Regex>()) {
        panes.push_back(
            {"given-second", Text::tr("The second expression"), expressionLine(request, *request.second->as<Regex>())});
    }
    if (request.second && request.second->is<SetLanguage>()) {
        panes.push_back(
            {"given-second", Text::tr("Second language"), oneLine(setText(*request.second->as<SetLanguage>()))});
    }
    return panes;
}

std::vector<Pane> furtherPremisesOf(const Request& request) {
    const Grammar& grammar = request.grammar;
    std::vector<Pane> panes;
    if (!grammar.productions().empty() && grammar[*grammar.productions().begin()].lhs != Word{grammar.start()}) {
        panes.push_back({"start", Text::tr("Start symbol"), oneLine(request.text(grammar.start()))});
    }
    if (Table levels = precedenceLevels(grammar, request.text); !levels.rows.empty()) {
        panes.push_back({"precedence", Text::tr("Precedence, from the lowest"), std::move(levels)});
    }
    if (const auto& lexicon = request.reading->lexicon; lexicon && !lexicon->prefersNames) {
        panes.push_back({"token-rules", Text::tr("Token rules"), writtenTokenRules(lexicon->rules)});
    }
    if (std::optional<Pane> second = secondPremiseOf(request)) {
        panes.push_back(std::move(*second));
    }
    return panes;
}

} // namespace derivo::lessons
