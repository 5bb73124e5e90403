// An attribute grammar run on a short word, with the result as text.
#pragma once

#include <derivo/chart/all_trees.h>
#include <derivo/formats/parse_attributes.h>

#include <QStringList>

namespace derivo::testing {

/// The tokens are parted by spaces, and each is a terminal or terminal:lexeme. It gives the root's attributes and what
/// was printed, as in "v=3 >ab", or else the first error.
inline QString evaluated(const std::string& text, const QString& tokens, const Limits& limits = {}) {
    try {
        const AttributeGrammar grammar = parseAttributeGrammar(text);
        if (!grammar.problems().empty()) {
            return QString::fromStdString(errorMessageOf(grammar, grammar.problems().front()));
        }
        Word word;
        std::vector<std::string> lexemes;
        for (const QString& token : tokens.split(' ', Qt::SkipEmptyParts)) {
            word.push_back(grammar.grammar().findTerminal(token.section(':', 0, 0).toStdString()).value_or(Symbol(0)));
            lexemes.push_back(token.section(':', -1).toStdString());
        }
        const Chart chart = parseEarley(grammar.grammar(), word);
        if (!chart.result.accepted()) {
            return "rejected";
        }
        const ParseTree tree = firstTree(chart);
        const DependencyGraph graph = dependenciesOf(grammar, tree);
        const Evaluation evaluation = evaluateAttributes(grammar, graph, lexemes, {}, Budget(limits));
        if (!evaluation.isComplete()) {
            return evaluation.fault ? QString::fromStdString(errorMessageOf(grammar, *evaluation.fault)) : "circle";
        }
        QStringList parts;
        for (const InstanceId id : graph.instancesAt[tree.root]) {
            if (const AttributeId attribute = graph.instances[id].attribute; attribute.isValid()) {
                parts << QString::fromStdString(grammar[attribute].name + '=' +
                                                evaluation.values[id].value_or(AttributeValue()).literal());
            }
        }
        if (!evaluation.output.empty()) {
            parts << '>' + QString::fromStdString(evaluation.output);
        }
        for (const AttributeValue& call : evaluation.calls) {
            parts << QString::fromStdString(call.text());
        }
        return parts.join(' ');
    } catch (const SyntaxError& error) {
        return error.what();
    }
}

} // namespace derivo::testing
