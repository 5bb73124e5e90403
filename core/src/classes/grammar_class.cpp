#include <derivo/classes/grammar_class.h>

#include <derivo/bottomup/lalr.h>
#include <derivo/classes/classification.h>
#include <derivo/grammar/properties.h>
#include <derivo/precedence/operator_table.h>

namespace derivo {

bool belongsTo(const Grammar& grammar, GrammarClass wanted, const Budget& budget) {
    const auto fits = [&](const Collection& collection, LrMethod method) {
        return buildLrTable(collection, method, {}, budget, PrecedenceUse::Ignore).conflicts().empty();
    };
    const auto isLl = [&](std::size_t k) { return classifyLl(grammar, k, {}, budget).k.has_value(); };
    switch (wanted) {
    case GrammarClass::Ll1:
    case GrammarClass::Ll2:
        return isLl(wanted == GrammarClass::Ll1 ? 1 : 2);
    case GrammarClass::Lr0:
    case GrammarClass::Slr:
        return fits(buildCollection(grammar, ItemKind::Lr0, {}, budget),
                    wanted == GrammarClass::Lr0 ? LrMethod::Lr0 : LrMethod::Slr);
    case GrammarClass::Lalr:
        return fits(addLookaheads(buildCollection(grammar, ItemKind::Lr0, {}, budget), {}, budget), LrMethod::Lalr);
    case GrammarClass::Lr1:
        return fits(buildCollection(grammar, ItemKind::Lr1, {}, budget), LrMethod::Lr1);
    case GrammarClass::Lr2:
        return fits(buildLrkCollection(grammar, 2, {}, budget), LrMethod::LrK);
    case GrammarClass::Ll1WithEmptyRules:
        return !nullableSymbols(grammar).empty() && isLl(1);
    case GrammarClass::Ll2WithoutEmptyRules:
        return nullableSymbols(grammar).empty() && isLl(2);
    case GrammarClass::OperatorPrecedence: {
        const OperatorTable table = buildOperatorTable(grammar, {}, budget);
        return table.violations.none() && table.settled.empty();
    }
    case GrammarClass::SimplePrecedence:
        return buildPrecedenceTable(grammar, {}, budget).violations.none();
    case GrammarClass::LeftRecursive:
        break;
    }
    return !leftRecursiveSymbols(grammar).empty();
}

bool belongsJustTo(const Grammar& grammar, GrammarClass wanted, const Budget& budget) {
    const std::map<GrammarClass, GrammarClass> weaker{
        {GrammarClass::Ll2, GrammarClass::Ll1},  {GrammarClass::Slr, GrammarClass::Lr0},
        {GrammarClass::Lalr, GrammarClass::Slr}, {GrammarClass::Lr1, GrammarClass::Lalr},
        {GrammarClass::Lr2, GrammarClass::Lr1},  {GrammarClass::Ll2WithoutEmptyRules, GrammarClass::Ll1}};
    return (!weaker.contains(wanted) || !belongsTo(grammar, weaker.at(wanted), budget)) &&
           belongsTo(grammar, wanted, budget);
}

} // namespace derivo
