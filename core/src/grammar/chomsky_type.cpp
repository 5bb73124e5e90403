#include <derivo/grammar/chomsky_type.h>

#include <algorithm>

namespace derivo {
namespace {

bool keepsContext(const Grammar& grammar, WordView lhs, WordView rhs) {
    for (std::size_t i = 0; i < lhs.size() && rhs.size() >= lhs.size(); ++i) {
        const std::size_t after = lhs.size() - i - 1;
        if (grammar.isNonterminal(lhs[i]) && std::ranges::equal(lhs.first(i), rhs.first(i)) &&
            std::ranges::equal(lhs.last(after), rhs.last(after))) {
            return true;
        }
    }
    return false;
}

} // namespace

std::size_t ChomskyType::number() const {
    if (has(RuleForm::ContextFree)) {
        return has(RuleForm::RightLinear) || has(RuleForm::LeftLinear) ? 3 : 2;
    }
    return has(RuleForm::NonContracting) ? 1 : 0;
}

ChomskyType chomskyTypeOf(const Grammar& grammar) {
    const bool startComesBack = std::ranges::any_of(grammar.productions(), [&](ProductionId id) {
        return std::ranges::count(grammar[id].rhs, grammar.start()) > 0;
    });
    const auto isTerminal = [&](Symbol symbol) { return grammar.isTerminal(symbol); };
    ChomskyType type;
    for (const ProductionId id : grammar.productions()) {
        const WordView lhs = grammar[id].lhs;
        const WordView rhs = grammar[id].rhs;
        const bool isExempt = rhs.empty() && lhs.size() == 1 && lhs.front() == grammar.start() && !startComesBack;
        const std::size_t allButOne = std::max<std::size_t>(rhs.size(), 1) - 1;
        const auto require = [&](RuleForm form, bool holds) {
            if (!holds && !isExempt) {
                type.barredBy.try_emplace(form, id);
            }
        };
        require(RuleForm::NonContracting, rhs.size() >= lhs.size());
        require(RuleForm::ContextSensitive, keepsContext(grammar, lhs, rhs));
        require(RuleForm::ContextFree, lhs.size() == 1);
        require(RuleForm::EmptyFree, !rhs.empty());
        require(RuleForm::RightLinear, lhs.size() == 1 && std::ranges::all_of(rhs.first(allButOne), isTerminal));
        require(RuleForm::LeftLinear, lhs.size() == 1 && std::ranges::all_of(rhs.last(allButOne), isTerminal));
    }
    return type;
}

} // namespace derivo
