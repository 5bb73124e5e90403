#include <derivo/internal/formats/attribute_messages.h>

#include <derivo/formats/parse_attributes.h>
#include <derivo/internal/text/typesetting.h>

namespace derivo {
namespace {

Text symbolInMessage(const Grammar& grammar, Symbol symbol) {
    return Text::verbatim(grammar.name(symbol), grammar.isTerminal(symbol) ? Role::Terminal : Role::Nonterminal);
}

Text productionInMessage(const Grammar& grammar, ProductionId id) {
    std::vector<Text> parts{symbolInMessage(grammar, grammar[id].head()), Text::sign("→")};
    for (const Symbol symbol : grammar[id].rhs) {
        parts.push_back(symbolInMessage(grammar, symbol));
    }
    parts.insert(parts.end(), grammar[id].rhs.empty() ? 1 : 0, Text::sign("ε"));
    return Text::join(std::move(parts), Text::verbatim(" "));
}

Text causeOfProblem(const AttributeGrammar& grammar, const AttributeProblem& problem) {
    using ProblemKind = AttributeProblem::Kind;
    const Attribute& attribute = grammar[problem.attribute];
    const Text symbol = symbolInMessage(grammar.grammar(), attribute.symbol);
    const Text production = productionInMessage(grammar.grammar(), problem.production);
    const std::string name = grammar.name(problem.attribute);
    const std::string here = grammar.grammar().name(attribute.symbol) +
                             grammar.subscriptAt(problem.production, problem.occurrence) + '.' + attribute.name;
    switch (problem.kind) {
    case ProblemKind::NeverDefined:
        return Text::tr("%1 is read here, but no rule gives it a value.", name);
    case ProblemKind::MissingSynthesised:
        return Text::tr("%1 has no rule for %2. A synthesised attribute needs one in every production of %3.",
                        production, name, symbol);
    case ProblemKind::MissingInherited:
        return Text::tr("%1 has no rule for %2. An inherited attribute needs one wherever %3 stands on a right side.",
                        production, here, symbol);
    case ProblemKind::DefinedTwice:
        return Text::tr("%1 is defined twice in %2. Keep one of its rules.", here, production);
    case ProblemKind::BothKinds:
        return Text::tr("%1 is defined both for a head and on a right side: here and in line %2. An attribute is "
                        "either synthesised or inherited, so use two names.",
                        name, grammar[attribute.definition].place.line);
    case ProblemKind::InheritedAtRoot:
        return Text::tr("%1 is inherited, but the root of the tree has no parent to give it a value. Add a new start "
                        "symbol whose production does.",
                        name);
    case ProblemKind::DefinedForToken:
        return Text::tr("%1 is a terminal. Its attributes come from the scanner, and no rule can define them.", symbol);
    case ProblemKind::UnknownOfToken:
        break;
    }
    return Text::tr("There is no %1. A token has only the attributes %2 and %3.", name, std::string("text"),
                    std::string("value"));
}

Text operandInMessage(const AttributeValue& value) {
    constexpr std::size_t longest = 40;
    return Text::verbatim(value.literal(longest));
}

Text causeOfTypeError(const FormulaNode& node, const Text& operands) {
    switch (node.operation) {
    case Operation::Conditional:
        return Text::tr("Type error: a condition must be true or false, but it is %1.", operands);
    case Operation::Not:
    case Operation::And:
    case Operation::Or:
        return Text::tr("Type error: %1 needs true or false, but is given %2.", node.spelling, operands);
    case Operation::Quotient:
    case Operation::Remainder:
        return Text::tr("Type error: %1 needs integers, but is given %2.", node.spelling, operands);
    case Operation::Negate:
    case Operation::Subtract:
    case Operation::Multiply:
    case Operation::Divide:
    case Operation::Power:
        return Text::tr("Type error: %1 needs numbers, but is given %2.", node.spelling, operands);
    case Operation::Equal:
    case Operation::Unequal:
        return Text::tr("Type error: %1 needs values of one type, but is given %2.", node.spelling, operands);
    default:
        return Text::tr("Type error: %1 needs only numbers or only strings, but is given %2.", node.spelling, operands);
    }
}

Text causeOfFault(const FormulaNode& node, const EvaluationFault& fault) {
    using FaultKind = EvaluationFault::Kind;
    constexpr std::size_t mostShown = 6;
    std::vector<Text> parts;
    for (std::size_t i = 0; i < fault.operands.size() && i <= mostShown; ++i) {
        parts.push_back(i == mostShown ? Text::sign("…") : operandInMessage(fault.operands[i]));
    }
    const Text worked = parts.size() == 1
                            ? Text::join({Text::verbatim(node.spelling + '('), parts[0], Text::verbatim(")")})
                            : Text::join(parts, Text::verbatim(' ' + node.spelling + ' '));
    switch (fault.kind) {
    case FaultKind::WrongType:
        return causeOfTypeError(node, Text::list(parts));
    case FaultKind::Overflow:
        return Text::tr("There is an overflow: %1 is too large a number.", worked);
    case FaultKind::DivisionByZero:
        return Text::tr("%1 is a division by zero.", worked);
    case FaultKind::NoRealPower:
        return Text::tr("%1 is not a real number.", worked);
    case FaultKind::LexemeTooLarge:
        break;
    }
    return Text::tr("There is an overflow: %1 is too large a number.", Text::list(parts));
}

} // namespace

SourceRange rangeOf(const SemanticPlace& place) {
    return {{place.line, place.column}, {place.endLine, place.endColumn}};
}

Diagnostic diagnosticOf(const AttributeGrammar& grammar, const AttributeProblem& problem) {
    return {Severity::Error, rangeOf(problem.place), causeOfProblem(grammar, problem)};
}

Diagnostic diagnosticOf(const AttributeGrammar& grammar, const EvaluationFault& fault) {
    const FormulaNode& node = grammar[fault.rule].formula[fault.operation];
    return {Severity::Error, rangeOf(node.place), causeOfFault(node, fault)};
}

std::string errorMessageOf(const AttributeGrammar& grammar, const AttributeProblem& problem) {
    return plainText(describe(diagnosticOf(grammar, problem)));
}

std::string errorMessageOf(const AttributeGrammar& grammar, const EvaluationFault& fault) {
    return plainText(describe(diagnosticOf(grammar, fault)));
}

} // namespace derivo
