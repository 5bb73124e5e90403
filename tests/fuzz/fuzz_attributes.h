// What must hold for any semantic rules that were read.
#pragma once

#include "tests/support/random_trees.h"

#include <derivo/formats/parse_attributes.h>

namespace derivo::testing {

/// Runs them on a small tree. Empty if all is well.
inline std::string faultInAttributes(const AttributeGrammar& grammar) {
    for (const SemanticRule& rule : grammar.rules()) {
        const auto asWritten = [&](std::size_t i) {
            return rule.text.substr(rule.reads[i].offset, rule.reads[i].length);
        };
        if (!rule.text.ends_with(rule.formulaWith(asWritten))) {
            return "a rule does not know where its attributes stand: " + rule.text;
        }
    }
    Dice dice(1);
    const std::optional<ParseTree> tree = randomTree(grammar.grammar(), dice, 12);
    if (!tree || !grammar.problems().empty()) {
        return {};
    }
    const Budget budget({.cells = 20'000, .work = 200'000, .characters = 10'000});
    const DependencyGraph graph = dependenciesOf(grammar, *tree, budget);
    const std::vector<std::string> lexemes(tree->nodes.size(), "7");
    const Evaluation evaluation = evaluateAttributes(grammar, graph, lexemes, {}, budget);
    if (evaluation.fault) {
        return errorMessageOf(grammar, *evaluation.fault).empty() ? "a fault has no message" : "";
    }
    return !evaluation.circle.empty() || evaluation.order.size() == graph.instances.size()
               ? ""
               : "an attribute has no value";
}

} // namespace derivo::testing
