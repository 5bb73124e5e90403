#include <derivo/attributes/attribute_grammar.h>

#include "core/src/attributes/attribute_checks.h"
#include "core/src/attributes/operations.h"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace derivo {
namespace {

AttributeKind kindOfTokenAttribute(std::string_view name) {
    constexpr std::array<std::string_view, 7> texts{"text", "lexeme", "name", "entry", "string", "place", "addr"};
    if (name == "value" || name == "val" || name == "lexval") {
        return AttributeKind::TokenValue;
    }
    return std::ranges::count(texts, name) > 0 ? AttributeKind::TokenText : AttributeKind::Undefined;
}

bool isSoundFormula(const SemanticRule& rule) {
    for (const FormulaNodeId id : rule.formula.ids()) {
        const FormulaNode& node = rule.formula[id];
        if (!takesOperands(node.operation, node.operands.size()) ||
            (node.operation == Operation::Read && node.read >= rule.reads.size()) ||
            std::ranges::any_of(node.operands, [id](FormulaNodeId operand) { return operand >= id; })) {
            return false;
        }
    }
    return !rule.formula.empty();
}

bool fitsItsProduction(const SemanticRule& rule, const Grammar& grammar) {
    if (rule.production == startProduction || rule.production.index() >= grammar.productionCount()) {
        return false;
    }
    const std::size_t length = grammar[rule.production].rhs.size();
    const auto isThere = [length](const AttributeUse& use) { return use.occurrence <= length; };
    return rule.position <= length && std::ranges::all_of(rule.reads, isThere) &&
           rule.target.has_value() == (rule.kind == SemanticRule::Kind::Assignment) &&
           (!rule.target || isThere(*rule.target));
}

} // namespace

AttributeGrammar::AttributeGrammar(Grammar grammar, std::vector<SemanticRule> rules,
                                   IdVector<ProductionId, SemanticPlace> places, const Budget& budget)
    : m_grammar(std::move(grammar)), m_places(std::move(places)), m_rulesOf(m_grammar.productionCount()),
      m_attributesOf(m_grammar.symbolCount()) {
    if (!m_grammar.isContextFree()) {
        throw std::invalid_argument("the grammar is not context-free");
    }
    while (m_places.size() < m_grammar.productionCount()) {
        m_places.add({});
    }
    std::size_t work = 0;
    for (SemanticRule& rule : rules) {
        if (!fitsItsProduction(rule, m_grammar) || !isSoundFormula(rule)) {
            throw std::invalid_argument("a semantic rule does not fit its production");
        }
        const SemanticRuleId id(m_rules.size());
        const auto know = [&](AttributeUse& use, SemanticRuleId definition) {
            budget.check(Limit::Work, work += m_attributesOf[symbolAt(rule.production, use.occurrence)].size());
            declare(use, rule.production, definition);
        };
        if (rule.target) {
            know(*rule.target, id);
            m_barsToS.insert(m_barsToS.end(), rule.target->occurrence > 0 ? 1 : 0, id);
        }
        for (AttributeUse& read : rule.reads) {
            know(read, {});
        }
        m_rulesOf[rule.production].push_back(id);
        m_rules.add(std::move(rule));
    }
    m_barsToL = findBarsToL(*this, budget);
    m_problems = findAttributeProblems(*this, budget);
}

void AttributeGrammar::declare(AttributeUse& use, ProductionId production, SemanticRuleId definition) {
    const Symbol symbol = symbolAt(production, use.occurrence);
    std::vector<AttributeId>& known = m_attributesOf[symbol];
    const auto found = std::ranges::find_if(known, [&](AttributeId id) { return m_attributes[id].name == use.name; });
    use.attribute = found != known.end() ? *found : known.emplace_back(m_attributes.add({symbol, use.name}));

    Attribute& attribute = m_attributes[use.attribute];
    if (m_grammar.isTerminal(symbol)) {
        attribute.kind = kindOfTokenAttribute(use.name);
    } else if (definition.isValid() && !attribute.definition.isValid()) {
        attribute.kind = use.occurrence == 0 ? AttributeKind::Synthesised : AttributeKind::Inherited;
        attribute.definition = definition;
    }
}

std::string AttributeGrammar::name(AttributeId id) const {
    return m_grammar.name(m_attributes[id].symbol) + '.' + m_attributes[id].name;
}

Symbol AttributeGrammar::symbolAt(ProductionId id, std::size_t occurrence) const {
    return occurrence == 0 ? m_grammar[id].head() : m_grammar[id].rhs[occurrence - 1];
}

std::string AttributeGrammar::subscriptAt(ProductionId id, std::size_t occurrence) const {
    const Symbol symbol = symbolAt(id, occurrence);
    const WordView rhs = m_grammar[id].rhs;
    const bool isRepeated = symbol == m_grammar[id].head() || std::ranges::count(rhs, symbol) > 1;
    // No rule speaks of the second of two commas.
    return occurrence > 0 && isRepeated && !m_attributesOf[symbol].empty()
               ? std::to_string(std::ranges::count(rhs.first(occurrence), symbol))
               : "";
}

AttributeClass AttributeGrammar::attributeClass() const {
    if (m_barsToS.empty()) {
        return AttributeClass::SAttributed;
    }
    return m_barsToL.empty() ? AttributeClass::LAttributed : AttributeClass::General;
}

} // namespace derivo
