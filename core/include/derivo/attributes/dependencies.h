// Which attribute of which node of a parse tree needs which.
#pragma once

#include <derivo/attributes/attribute_grammar.h>
#include <derivo/grammar/parse_tree.h>

namespace derivo {

using InstanceId = Id<struct InstanceTag>;

/// An attribute of one node, or one run of a `print` or a call.
struct AttributeInstance {
    TreeNodeId node;
    /// Invalid for a print or a call.
    AttributeId attribute{};
    /// Invalid for what a token brings with it.
    SemanticRuleId rule{};
    /// The node whose production has the rule: the parent for an inherited attribute, and else `node`.
    TreeNodeId owner{};
    /// One for each of the rule's `reads`, so one may be here twice. The graph's edges come from these.
    std::vector<InstanceId> reads{};
    /// For what a token brings: the number of that token in the word, from 0.
    std::size_t token = 0;
};

struct DependencyGraph {
    /// In the order of the depth-first walk from left to right. It meets a print where that is written, an inherited
    /// attribute before it enters its node, and a synthesised one after the children that it reads. A token has only
    /// the attributes that a rule reads.
    IdVector<InstanceId, AttributeInstance> instances;
    /// In the same order.
    IdVector<TreeNodeId, std::vector<InstanceId>> instancesAt;
};

/// Needs a finished tree from the start symbol, and a grammar without problems; throws std::invalid_argument otherwise,
/// LimitReached for more instances or edges than `cells`, and Cancelled. Time: linear in the graph.
DependencyGraph dependenciesOf(const AttributeGrammar& grammar, const ParseTree& tree, const Budget& budget = {});

} // namespace derivo
