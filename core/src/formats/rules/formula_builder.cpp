#include "core/src/formats/rules/formula_builder.h"

#include "core/src/formats/rules/rule_functions.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <utility>

namespace derivo {
namespace {

using SpeltOperator = std::pair<std::u32string_view, RuleOperator>;

std::optional<RuleOperator> operatorAmong(std::span<const SpeltOperator> operators, const RuleToken& token) {
    if (token.kind != RuleToken::Kind::Sign && token.kind != RuleToken::Kind::Name) {
        return std::nullopt;
    }
    const auto found = std::ranges::find(operators, lowered(token.text), &SpeltOperator::first);
    return found == operators.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

SemanticPlace semanticPlaceOf(SourceRange range) {
    return {range.begin.line, range.begin.column, range.end.line, range.end.column};
}

std::optional<RuleOperator> infixOperatorOf(const RuleToken& token) {
    static constexpr std::array<SpeltOperator, 20> operators{{{U"||", {Operation::Concatenate, Binding::Or}},
                                                              {U"or", {Operation::Or, Binding::Or}},
                                                              {U"∨", {Operation::Or, Binding::Or}},
                                                              {U"and", {Operation::And, Binding::And}},
                                                              {U"&&", {Operation::And, Binding::And}},
                                                              {U"=", {Operation::Equal, Binding::Comparison}},
                                                              {U"==", {Operation::Equal, Binding::Comparison}},
                                                              {U"!=", {Operation::Unequal, Binding::Comparison}},
                                                              {U"<", {Operation::Less, Binding::Comparison}},
                                                              {U"<=", {Operation::LessOrEqual, Binding::Comparison}},
                                                              {U">", {Operation::Greater, Binding::Comparison}},
                                                              {U">=", {Operation::GreaterOrEqual, Binding::Comparison}},
                                                              {U"+", {Operation::Add, Binding::Sum}},
                                                              {U"-", {Operation::Subtract, Binding::Sum}},
                                                              {U"*", {Operation::Multiply, Binding::Product}},
                                                              {U"/", {Operation::Divide, Binding::Product}},
                                                              {U"div", {Operation::Quotient, Binding::Product}},
                                                              {U"mod", {Operation::Remainder, Binding::Product}},
                                                              {U"%", {Operation::Remainder, Binding::Product}},
                                                              {U"^", {Operation::Power, Binding::Power}}}};
    return operatorAmong(operators, token);
}

std::optional<RuleOperator> prefixOperatorOf(const RuleToken& token) {
    static constexpr std::array<SpeltOperator, 3> operators{{{U"not", {Operation::Not, Binding::Not}},
                                                             {U"!", {Operation::Not, Binding::Sign}},
                                                             {U"-", {Operation::Negate, Binding::Sign}}}};
    return operatorAmong(operators, token);
}

void FormulaBuilder::addLeaf(FormulaNode node) {
    m_operands.push_back({m_nodes.add(std::move(node))});
}

void FormulaBuilder::open(Open::Kind kind, const RuleToken& token, RuleOperator what) {
    if (kind != Open::Kind::Operator) {
        m_brackets.push_back(m_open.size());
    }
    m_open.push_back({kind, &token, what, m_operands.size()});
}

void FormulaBuilder::addInfix(const RuleToken& token, RuleOperator what) {
    settleTighterThan(what.binding, what.binding != Binding::Power);
    open(Open::Kind::Operator, token, what);
    --m_open.back().base;
}

void FormulaBuilder::addQuestion(const RuleToken& token) {
    settleTighterThan(Binding::Branch, false);
    open(Open::Kind::Branch, token);
    --m_open.back().base;
}

FormulaBuilder::Open* FormulaBuilder::settle() {
    settleTighterThan(Binding::Branch, true);
    return m_open.empty() ? nullptr : &m_open.back();
}

const FormulaBuilder::Open* FormulaBuilder::surrounding() const {
    return m_brackets.empty() ? nullptr : &m_open[m_brackets.back()];
}

void FormulaBuilder::close() {
    m_brackets.pop_back();
    if (m_open.back().kind == Open::Kind::Group) {
        m_open.pop_back();
        m_operands.back().isTest = false;
    } else {
        reduce();
    }
}

void FormulaBuilder::startLastBranch() {
    m_brackets.pop_back();
    m_open.back().kind = Open::Kind::Operator;
}

void FormulaBuilder::settleTighterThan(Binding binding, bool alsoEqual) {
    while (!m_open.empty() && m_open.back().kind == Open::Kind::Operator &&
           (m_open.back().what.binding > binding || (alsoEqual && m_open.back().what.binding == binding))) {
        reduce();
    }
}

FormulaNodeId FormulaBuilder::addString(const char* text, SemanticPlace place) {
    return m_nodes.add({.constant = AttributeValue::ofString(text), .place = place});
}

void FormulaBuilder::layOutCode(FormulaNode& node, const RuleToken& token) {
    if (node.operation == Operation::Sequence && writesInstruction(token)) {
        const std::vector<FormulaNodeId> pieces = std::exchange(node.operands, {});
        node.operands.reserve(2 * pieces.size());
        for (const FormulaNodeId piece : pieces) {
            node.operands.push_back(piece);
            node.operands.push_back(addString(piece == pieces.back() ? "\n" : " ", node.place));
        }
    } else if (node.operation == Operation::Concatenate) {
        for (FormulaNodeId& id : node.operands) {
            if (m_nodes[id].operation == Operation::Build && m_nodes[id].spelling == "label" &&
                m_nodes[id].operands.size() == 1) {
                FormulaNode label = m_nodes[id];
                label.operation = Operation::Sequence;
                label.operands.push_back(addString(":\n", label.place));
                id = m_nodes.add(std::move(label));
            }
        }
    }
}

void FormulaBuilder::reduce() {
    const Open done = m_open.back();
    m_open.pop_back();
    const std::span<const Operand> operands = std::span(m_operands).subspan(done.base);
    const bool isOr = done.what.operation == Operation::Concatenate && std::ranges::any_of(operands, &Operand::isTest);
    FormulaNode node{.operation = isOr ? Operation::Or : done.what.operation,
                     .operands = std::vector<FormulaNodeId>(operands.size()),
                     .spelling = toUtf8(done.token->written),
                     .place = semanticPlaceOf(done.token->range)};
    std::ranges::transform(operands, node.operands.begin(), &Operand::node);
    layOutCode(node, *done.token);
    const bool isTest = node.operation == Operation::Or || done.what.binding == Binding::And ||
                        done.what.binding == Binding::Comparison;
    m_operands.resize(done.base);
    m_operands.push_back({m_nodes.add(std::move(node)), isTest});
}

} // namespace derivo
