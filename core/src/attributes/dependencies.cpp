#include <derivo/attributes/dependencies.h>

#include "core/src/attributes/production_rules.h"

#include <algorithm>
#include <stdexcept>

namespace derivo {
namespace {

class DependencyWalk {
public:
    DependencyWalk(const AttributeGrammar& grammar, const ParseTree& tree, const Budget& budget)
        : m_grammar(grammar), m_tree(tree), m_budget(budget), m_plans(grammar.grammar().productionCount()) {
        m_graph.instancesAt = IdVector<TreeNodeId, std::vector<InstanceId>>(tree.nodes.size());
    }

    DependencyGraph run() {
        for (enter(m_tree.root); !m_path.empty();) {
            advance();
        }
        for (AttributeInstance& instance : m_graph.instances) {
            if (instance.rule.isValid()) {
                link(instance);
            }
        }
        return std::move(m_graph);
    }

private:
    struct Plan {
        std::vector<TimedRule> rules;
        /// For each occurrence, what the rules read of its token.
        std::vector<std::vector<AttributeId>> ofTokens;
    };
    struct Visit {
        TreeNodeId node;
        std::size_t children = 0;
        std::size_t rules = 0;
    };

    const Plan& planOf(ProductionId production) {
        Plan& plan = m_plans[production];
        if (!plan.ofTokens.empty()) {
            return plan;
        }
        plan.rules = rulesInWalkOrder(m_grammar, production);
        plan.ofTokens.resize(m_grammar.grammar()[production].rhs.size() + 1);
        for (const TimedRule& timed : plan.rules) {
            for (const AttributeUse& read : m_grammar[timed.rule].reads) {
                std::vector<AttributeId>& known = plan.ofTokens[read.occurrence];
                if (m_grammar[read.attribute].isOfToken() && std::ranges::count(known, read.attribute) == 0) {
                    known.push_back(read.attribute);
                }
            }
        }
        return plan;
    }

    void enter(TreeNodeId id) {
        const Grammar& grammar = m_grammar.grammar();
        const ParseTree::Node& node = m_tree.nodes[id];
        const auto symbolOf = [this](TreeNodeId child) { return m_tree.nodes[child].symbol; };
        if (node.production.index() >= grammar.productionCount() || grammar[node.production].head() != node.symbol ||
            !std::ranges::equal(node.children, grammar[node.production].rhs, {}, symbolOf)) {
            throw std::invalid_argument("the tree is not a finished one of this grammar");
        }
        m_path.push_back({id});
    }

    [[nodiscard]] TreeNodeId nodeAt(TreeNodeId owner, std::size_t occurrence) const {
        return occurrence == 0 ? owner : m_tree.nodes[owner].children[occurrence - 1];
    }

    void add(AttributeInstance instance) {
        const TreeNodeId node = instance.node;
        m_graph.instancesAt[node].push_back(m_graph.instances.add(std::move(instance)));
        m_budget.check(Limit::Cells, m_graph.instances.size());
    }

    void advance() {
        m_budget.poll();
        Visit& visit = m_path.back();
        const ParseTree::Node& node = m_tree.nodes[visit.node];
        const Plan& plan = planOf(node.production);
        for (; visit.rules < plan.rules.size() && plan.rules[visit.rules].moment == visit.children; ++visit.rules) {
            const SemanticRuleId id = plan.rules[visit.rules].rule;
            const std::optional<AttributeUse>& target = m_grammar[id].target;
            add({.node = nodeAt(visit.node, target ? target->occurrence : 0),
                 .attribute = target ? target->attribute : AttributeId(),
                 .rule = id,
                 .owner = visit.node});
        }
        if (visit.children == node.children.size()) {
            m_path.pop_back();
            return;
        }
        const TreeNodeId child = node.children[visit.children++];
        if (m_grammar.grammar().isNonterminal(m_tree.nodes[child].symbol)) {
            enter(child);
            return;
        }
        for (const AttributeId attribute : plan.ofTokens[visit.children]) {
            add({.node = child, .attribute = attribute, .owner = visit.node, .token = m_tokens});
        }
        ++m_tokens;
    }

    void link(AttributeInstance& instance) {
        for (const AttributeUse& read : m_grammar[instance.rule].reads) {
            const std::vector<InstanceId>& there = m_graph.instancesAt[nodeAt(instance.owner, read.occurrence)];
            m_budget.check(Limit::Work, m_work += there.size());
            m_budget.check(Limit::Cells, ++m_edges);
            const auto found = std::ranges::find(there, read.attribute,
                                                 [this](InstanceId id) { return m_graph.instances[id].attribute; });
            if (found == there.end()) {
                throw std::invalid_argument("the tree does not begin at the start symbol");
            }
            instance.reads.push_back(*found);
        }
    }

    const AttributeGrammar& m_grammar;
    const ParseTree& m_tree;
    const Budget& m_budget;
    IdVector<ProductionId, Plan> m_plans;
    std::vector<Visit> m_path;
    DependencyGraph m_graph;
    std::size_t m_tokens = 0;
    std::size_t m_edges = 0;
    std::size_t m_work = 0;
};

} // namespace

DependencyGraph dependenciesOf(const AttributeGrammar& grammar, const ParseTree& tree, const Budget& budget) {
    if (!grammar.problems().empty()) {
        throw std::invalid_argument("the attribute grammar has problems");
    }
    if (tree.root.index() >= tree.nodes.size()) {
        throw std::invalid_argument("the tree has no root");
    }
    return DependencyWalk(grammar, tree, budget).run();
}

} // namespace derivo
