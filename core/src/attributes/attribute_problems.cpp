#include "core/src/attributes/attribute_checks.h"
#include "core/src/attributes/production_rules.h"

#include <algorithm>

namespace derivo {
namespace {

class AttributeProblemFinder {
public:
    AttributeProblemFinder(const AttributeGrammar& grammar, const Budget& budget)
        : m_grammar(grammar), m_budget(budget), m_reach(grammar.attributes().size(), Reach::Unread),
          m_isBlamed(grammar.attributes().size(), false) {}

    std::vector<AttributeProblem> run() {
        for (const ProductionId production : m_grammar.grammar().productions()) {
            checkRules(production);
        }
        for (const ProductionId production : m_grammar.grammar().productions()) {
            findMissing(production);
        }
        std::ranges::stable_sort(
            m_problems, {}, [](const AttributeProblem& each) { return std::pair(each.place.line, each.place.column); });
        return std::move(m_problems);
    }

private:
    using Kind = AttributeProblem::Kind;
    /// Whether an attribute is read in a production that does not define it there.
    enum class Reach : std::uint8_t { Unread, Local, Wide };

    void add(const AttributeProblem& problem) {
        constexpr std::size_t most = 100;
        if (m_problems.size() < most) {
            m_problems.push_back(problem);
        }
    }

    void blame(Kind kind, const AttributeUse& use, SemanticRuleId rule) {
        add({kind, use.attribute, m_grammar[rule].production, use.occurrence, rule, use.place});
    }

    /// Once for each attribute, whose missing rules would then only distract.
    void blameAttribute(Kind kind, const AttributeUse& use, SemanticRuleId rule) {
        if (!m_isBlamed[use.attribute]) {
            m_isBlamed[use.attribute] = true;
            blame(kind, use, rule);
        }
    }

    [[nodiscard]] bool isOfTerminal(const AttributeUse& use) const {
        return m_grammar.grammar().isTerminal(m_grammar[use.attribute].symbol);
    }

    void checkTarget(const AttributeUse& target, SemanticRuleId id, SemanticRuleId first) {
        const bool isInherited = m_grammar[target.attribute].kind == AttributeKind::Inherited;
        if (isOfTerminal(target)) {
            blameAttribute(Kind::DefinedForToken, target, id);
        } else if (first != id) {
            blame(Kind::DefinedTwice, target, id);
        } else if (isInherited != (target.occurrence > 0)) {
            blameAttribute(Kind::BothKinds, target, id);
        }
    }

    void checkRead(const AttributeUse& read, SemanticRuleId id) {
        const Attribute& attribute = m_grammar[read.attribute];
        if (attribute.kind == AttributeKind::Undefined) {
            blameAttribute(isOfTerminal(read) ? Kind::UnknownOfToken : Kind::NeverDefined, read, id);
        } else if (attribute.kind == AttributeKind::Inherited && read.occurrence == 0 &&
                   attribute.symbol == m_grammar.grammar().start()) {
            blameAttribute(Kind::InheritedAtRoot, read, id);
        }
    }

    void checkRules(ProductionId production) {
        m_budget.poll();
        const auto definitions = definitionsIn(m_grammar, production);
        for (const SemanticRuleId id : m_grammar.rulesOf(production)) {
            const SemanticRule& rule = m_grammar[id];
            if (rule.target) {
                checkTarget(*rule.target, id, definitions.at(slotOf(*rule.target)));
            }
            for (const AttributeUse& read : rule.reads) {
                checkRead(read, id);
                m_reach[read.attribute] =
                    std::max(m_reach[read.attribute], definitions.contains(slotOf(read)) ? Reach::Local : Reach::Wide);
            }
        }
    }

    void findMissing(ProductionId production) {
        const auto definitions = definitionsIn(m_grammar, production);
        for (std::size_t occurrence = 0; occurrence <= m_grammar.grammar()[production].rhs.size(); ++occurrence) {
            const AttributeKind due = occurrence == 0 ? AttributeKind::Synthesised : AttributeKind::Inherited;
            for (const AttributeId id : m_grammar.attributesOf(m_grammar.symbolAt(production, occurrence))) {
                m_budget.check(Limit::Work, ++m_work);
                if (m_grammar[id].kind == due && m_reach[id] != Reach::Local && !m_isBlamed[id] &&
                    !definitions.contains({occurrence, id})) {
                    add({occurrence == 0 ? Kind::MissingSynthesised : Kind::MissingInherited,
                         id,
                         production,
                         occurrence,
                         {},
                         m_grammar.placeOf(production)});
                }
            }
        }
    }

    const AttributeGrammar& m_grammar;
    const Budget& m_budget;
    IdVector<AttributeId, Reach> m_reach;
    IdVector<AttributeId, bool> m_isBlamed;
    std::vector<AttributeProblem> m_problems;
    std::size_t m_work = 0;
};

} // namespace

std::vector<AttributeProblem> findAttributeProblems(const AttributeGrammar& grammar, const Budget& budget) {
    return AttributeProblemFinder(grammar, budget).run();
}

} // namespace derivo
