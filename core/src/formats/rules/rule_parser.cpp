#include "core/src/formats/rules/rule_parser.h"

#include "core/src/formats/rules/formula_builder.h"
#include "core/src/formats/rules/rule_doubts.h"
#include "core/src/formats/rules/rule_functions.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace derivo {
namespace {

/// Reads one rule from the start of the tokens, of which the last is the closing brace.
class SemanticRuleParser {
public:
    SemanticRuleParser(RuleTokens tokens, const OccurrenceFinder& occurrenceOf)
        : m_tokens(tokens), m_occurrenceOf(occurrenceOf) {}

    SemanticRule run() {
        readStart();
        do {
            while (!readOperand()) {
            }
        } while (readOperators());
        finish();
        return std::move(m_rule);
    }

    [[nodiscard]] RuleTokens rest() const { return m_tokens.subspan(m_at); }

private:
    using Kind = RuleToken::Kind;
    using Open = FormulaBuilder::Open;

    [[nodiscard]] const RuleToken& peek(std::size_t ahead = 0) const {
        return m_tokens[std::min(m_at + ahead, m_tokens.size() - 1)];
    }
    [[nodiscard]] bool isAtEnd() const { return m_at + 1 == m_tokens.size(); }
    static std::string written(const RuleToken& token) { return toUtf8(token.written); }
    static bool isKeyword(const RuleToken& token, std::u32string_view word) {
        return token.kind == Kind::Name && lowered(token.text) == word;
    }

    const RuleToken& take() {
        const RuleToken& token = m_tokens[m_at++];
        m_rule.text.append(token.followsSpace && m_at > 1 ? " " : "").append(written(token));
        return token;
    }

    [[noreturn]] static void fail(const RuleToken& token, const Text& message) {
        if (token.is(U"$")) {
            throw InputError(token.range, adviceOnYaccNames());
        }
        throw InputError(token.range, token.kind == Kind::Unclosed ? Text::tr("This quote is never closed.") : message);
    }

    AttributeUse takeUse() {
        const RuleToken& token = take();
        const std::size_t length = written(token).size();
        return {.occurrence = m_occurrenceOf(token),
                .name = toUtf8(token.attribute),
                .offset = m_rule.text.size() - length,
                .length = length,
                .place = semanticPlaceOf(token.range)};
    }

    void readStart() {
        const RuleToken& first = peek();
        if (first.isWord(U"print")) {
            m_rule.kind = SemanticRule::Kind::Print;
            m_isBarePrint = !peek(1).is(U"(");
            if (m_isBarePrint) {
                m_formula.open(Open::Kind::Operator, take(), {Operation::Sequence, Binding::Branch});
            }
        } else if (isKeyword(first, U"if")) {
            m_wantsTarget = true;
        } else if (first.kind != Kind::Sign && first.kind != Kind::String && peek(1).is(U"(")) {
            m_rule.kind = SemanticRule::Kind::Call;
            refuseMisspelt(first);
        } else {
            readTarget();
            m_rule.formulaOffset = m_rule.text.size() + (peek().followsSpace ? 1 : 0);
        }
    }

    static void refuseMisspelt(const RuleToken& name) {
        if (const std::string meant = functionMeantBy(name); !meant.empty()) {
            fail(name, Text::tr("There is no function %1. Did you mean %2?", written(name), meant));
        }
    }

    void readTarget() {
        if (peek().kind != Kind::Reference) {
            fail(peek(), m_wantsTarget
                             ? branchesMustAssign()
                             : Text::tr("A semantic rule gives an attribute its value, as in %1, or is a print.",
                                        std::string("E.val = T.val")));
        }
        const RuleToken& token = peek();
        const AttributeUse target = takeUse();
        if (m_rule.target && (m_rule.target->occurrence != target.occurrence || m_rule.target->name != target.name)) {
            fail(token, branchesMustAssign());
        }
        if (!peek().assigns()) {
            fail(peek(), Text::tr("Write = after %1, to give it its value.", written(token)));
        }
        take();
        m_rule.target = m_rule.target.value_or(target);
        m_wantsTarget = false;
    }

    static Text branchesMustAssign() {
        return Text::tr("Each branch of this if must give a value to the same attribute. To choose what is printed, "
                        "write %1.",
                        std::string("print(if … then … else …)"));
    }

    /// False if that was only something that comes before an operand.
    bool readOperand() {
        const RuleToken& token = peek();
        if (isKeyword(token, U"if")) {
            m_formula.open(Open::Kind::Condition, take());
            m_formula.last().isStatement = std::exchange(m_wantsTarget, false);
        } else if (token.is(U"{") || (token.is(U"(") && !m_wantsTarget)) {
            m_formula.open(Open::Kind::Group, take());
        } else if (m_wantsTarget) {
            readTarget();
        } else if (const std::optional<RuleOperator> prefix = prefixOperatorOf(token)) {
            m_formula.open(Open::Kind::Operator, take(), *prefix);
        } else if (token.isWord(U"new") && peek(1).kind == Kind::Name && peek(2).is(U"(")) {
            take();
            return readCall(functionNamed(peek(), true));
        } else if (startsOperand(token) && token.kind != Kind::String && token.kind != Kind::Number &&
                   peek(1).is(U"(") && !peek(1).startsLine) {
            return readCall(functionNamed(token, false));
        } else {
            readLeaf();
            return true;
        }
        return false;
    }

    static bool startsOperand(const RuleToken& token) {
        if (token.kind == Kind::Name) {
            return !isKeyword(token, U"then") && !isKeyword(token, U"else");
        }
        return token.kind == Kind::Reference || token.kind == Kind::Number || token.kind == Kind::String;
    }

    /// True if it has no arguments, and so is whole.
    bool readCall(Operation operation) {
        if (operation == Operation::Sequence && m_at > 0) {
            fail(peek(), Text::tr("A print has no value. Make it a rule of its own."));
        }
        if (operation == Operation::Build && peek(2).is(U")")) {
            refuseMisspelt(peek());
        }
        // By itself it is a call, and is listed as one.
        operation = m_at > 0 && writesInstruction(peek()) ? Operation::Sequence : operation;
        m_formula.open(Open::Kind::Call, take(), {operation, Binding::Power});
        take();
        if (!peek().is(U")")) {
            return false;
        }
        closeBracket();
        return true;
    }

    static AttributeValue constantOf(const RuleToken& token) {
        if (token.kind == Kind::String) {
            return AttributeValue::ofString(toUtf8(token.text));
        }
        if (isKeyword(token, U"true") || isKeyword(token, U"false")) {
            return AttributeValue::ofBoolean(isKeyword(token, U"true"));
        }
        try {
            return token.kind == Kind::Number ? AttributeValue::ofLexeme(toUtf8(token.text))
                                              : AttributeValue::ofTerm(toUtf8(token.text));
        } catch (const std::out_of_range&) {
            fail(token, Text::tr("There is an overflow: %1 is too large a number.", written(token)));
        }
    }

    void readLeaf() {
        const RuleToken& token = peek();
        if (!startsOperand(token)) {
            fail(token, Text::tr("A value is missing before %1.", written(token)));
        }
        FormulaNode node{.spelling = written(token), .place = semanticPlaceOf(token.range)};
        const Operation fresh = functionNamed(token, false);
        if (token.kind == Kind::Reference) {
            node.operation = Operation::Read;
            node.read = m_rule.reads.size();
            m_rule.reads.push_back(takeUse());
        } else if (fresh == Operation::NewTemporary || fresh == Operation::NewLabel) {
            node.operation = fresh;
            take();
        } else {
            node.constant = constantOf(take());
        }
        m_formula.addLeaf(std::move(node));
    }

    void closeBracket() {
        const Open* open = m_formula.settle();
        if (open == nullptr) {
            fail(peek(), Text::tr("This bracket closes nothing."));
        }
        if ((open->kind != Open::Kind::Group && open->kind != Open::Kind::Call) ||
            open->token->is(U"{") != peek().is(U"}")) {
            refuseOpen(*open);
        }
        const std::size_t count = m_formula.operandsOfLast();
        const Operation operation = open->what.operation;
        const bool isFresh = operation == Operation::NewTemporary || operation == Operation::NewLabel;
        const bool isExtreme = operation == Operation::Maximum || operation == Operation::Minimum;
        if ((isFresh && count > 0) || (isExtreme && count == 0) || (operation == Operation::Power && count != 2)) {
            const std::string name = written(*open->token);
            fail(*open->token, Text::tr("%1 has the wrong number of arguments. Write it as in %2.", name,
                                        name + (isFresh ? "()" : "(2, 3)")));
        }
        take();
        m_formula.close();
    }

    [[noreturn]] static void refuseOpen(const Open& open) {
        if (open.kind == Open::Kind::Group || open.kind == Open::Kind::Call) {
            fail(open.kind == Open::Kind::Call ? *std::next(open.token) : *open.token,
                 Text::tr("This bracket is never closed."));
        }
        fail(*open.token, Text::tr("This conditional needs both of its branches, as in %1.",
                                   std::string(open.token->is(U"?") ? "c ? 1 : 2" : "if c then 1 else 2")));
    }

    /// All that follows an operand. False at the end of the rule, and true if another operand must come.
    bool readOperators() {
        while (!isAtEnd()) {
            const bool isIdle = peek().is(U";") && m_formula.surrounding() != nullptr &&
                                (isKeyword(peek(1), U"else") || (peek(1).is(U"}") && m_at + 2 < m_tokens.size()));
            if (peek().is(U")") || peek().is(U"}")) {
                closeBracket();
            } else if (isIdle || isKeyword(peek(), U"fi") || isKeyword(peek(), U"endif")) {
                take();
            } else {
                const bool isWholeCall = m_rule.kind != SemanticRule::Kind::Assignment && !m_isBarePrint &&
                                         m_formula.surrounding() == nullptr;
                return !isWholeCall && (readInfix() || readBranch() || readNeighbour());
            }
        }
        return false;
    }

    bool readInfix() {
        const std::optional<RuleOperator> infix = infixOperatorOf(peek());
        const Open* around = m_formula.surrounding();
        if (peek().is(U"=") &&
            (around == nullptr || (around->kind != Open::Kind::Condition && !around->token->is(U"(")))) {
            fail(peek(),
                 Text::tr("A rule gives one attribute its value. Write ; between two rules, or == to compare."));
        }
        if (infix) {
            m_formula.addInfix(take(), *infix);
        } else if (peek().is(U"?")) {
            m_formula.addQuestion(take());
        } else if (peek().is(U",") && around != nullptr && around->kind == Open::Kind::Call) {
            m_formula.settle();
            take();
        } else {
            return false;
        }
        return true;
    }

    bool readBranch() {
        const Open* around = m_formula.surrounding();
        if (around == nullptr) {
            return false;
        }
        // As in C, a condition in brackets needs no `then`.
        const bool isBracketed = m_tokens[m_at - 1].is(U")") && (startsOperand(peek()) || peek().is(U"{"));
        const bool saysThen = isKeyword(peek(), U"then");
        if (around->kind == Open::Kind::Condition && (saysThen || isBracketed)) {
            m_formula.settle();
            m_formula.last().kind = Open::Kind::Branch;
        } else if (around->kind == Open::Kind::Branch &&
                   (around->token->is(U"?") ? peek().is(U":") : isKeyword(peek(), U"else"))) {
            m_formula.settle();
            m_formula.startLastBranch();
        } else {
            return false;
        }
        m_wantsTarget = m_formula.last().isStatement;
        if (saysThen || m_formula.last().kind == Open::Kind::Operator) {
            take();
        }
        return true;
    }

    bool readNeighbour() {
        const Open* around = m_formula.surrounding();
        if (around == nullptr || around->kind != Open::Kind::Call || !takesPieces(*around->token) ||
            !startsOperand(peek())) {
            return false;
        }
        m_formula.addInfix(peek(), {Operation::Juxtapose, Binding::Or});
        return true;
    }

    void finish() {
        const RuleToken& next = peek();
        const Open* open = m_formula.settle();
        const bool isParted = isAtEnd() || next.is(U";") || next.is(U",") || (next.startsLine && startsOperand(next));
        if (next.is(U"|")) {
            fail(next, Text::tr("A single | means nothing in a semantic rule. Write || to join strings, or close the "
                                "brace before it."));
        }
        if (open != nullptr && isParted) {
            refuseOpen(*open);
        }
        if (!isParted) {
            fail(next, Text::tr("%1 cannot follow %2. Put an operator between them, or ; between two rules.",
                                written(next), written(m_tokens[m_at - 1])));
        }
        m_rule.formula = m_formula.finish();
        m_rule.place = semanticPlaceOf({m_tokens.front().range.begin, m_tokens[m_at - 1].range.end});
    }

    RuleTokens m_tokens;
    const OccurrenceFinder& m_occurrenceOf;
    std::size_t m_at = 0;
    SemanticRule m_rule;
    FormulaBuilder m_formula;
    /// At the start of a branch of an `if` that is a whole rule.
    bool m_wantsTarget = false;
    bool m_isBarePrint = false;
};

} // namespace

std::vector<SemanticRule> parseSemanticRules(const RuleBraces& block, const OccurrenceFinder& occurrenceOf) {
    std::vector<RuleToken> tokens = block.tokens;
    tokens.push_back({.text = U"}", .written = U"}", .range = block.closer});
    std::vector<SemanticRule> rules;
    for (RuleTokens rest = tokens; rest.size() > 1;) {
        if (rest.front().is(U";") || rest.front().is(U",")) {
            rest = rest.subspan(1);
            continue;
        }
        SemanticRuleParser parser(rest, occurrenceOf);
        rules.push_back(parser.run());
        rest = parser.rest();
    }
    return rules;
}

} // namespace derivo
