#include "core/lessons/topics/precedence/function_guide.h"

#include "core/lessons/topics/precedence/relation_guidance.h"

#include <derivo/internal/text/typesetting.h>

#include <algorithm>
#include <numeric>

namespace derivo::lessons {

Text functionName(FunctionTerm::Function function) {
    return Text::verbatim(function == FunctionTerm::Function::F ? "f" : "g");
}

Text termText(const GrammarText& text, FunctionTerm term) {
    const Text& name = text(term.terminal);
    // f(() would be hard to read.
    const bool isBracket = plainText(name).find_first_of("()") != std::string::npos;
    const Text space = Text::sign(" ");
    return applied(functionName(term.function), isBracket ? Text::join({space, name, space}) : name);
}

Text tiedTermsText(const GrammarText& text, const std::vector<FunctionTerm>& terms) {
    std::vector<Text> parts(terms.size());
    std::ranges::transform(terms, parts.begin(), [&](FunctionTerm term) { return termText(text, term); });
    return Text::join(std::move(parts), Text::sign(" = "));
}

std::pair<FunctionTerm, FunctionTerm> termsOf(const FunctionEdge& edge) {
    const FunctionTerm f{.function = FunctionTerm::Function::F, .terminal = edge.left};
    const FunctionTerm g{.function = FunctionTerm::Function::G, .terminal = edge.right};
    return edge.relation == PrecedenceRelation::Greater ? std::pair(f, g) : std::pair(g, f);
}

Question questionOnEdge(const GrammarText& text, const FunctionEdge& edge) {
    const auto arrow = [&](FunctionTerm from, FunctionTerm to) {
        return Text::join({termText(text, from), termText(text, to)}, Text::sign(" → "));
    };
    const auto [greater, smaller] = termsOf(edge);
    const Text relation = relationText(text, edge.left, edge.relation, edge.right);
    const Text right = arrow(greater, smaller);
    const Text wrong = arrow(smaller, greater);
    const Proposal backwards{
        {{wrong}},
        {Text::tr("That edge would make %1 the greater number, against %2.", termText(text, smaller), relation)}};
    return {.prompt = Text::tr("Which edge does %1 give?", relation),
            .answers = {allOf({right})},
            .choices =
                edge.relation == PrecedenceRelation::Greater ? std::vector{right, wrong} : std::vector{wrong, right},
            .guide = fixedGuide(
                {.where = Text::tr("The left terminal goes with f, and the right one with g."),
                 .rule = Text::tr("Read ⋖ as < and ⋗ as >. The edge leads from the greater number to the smaller."),
                 .form = Text::tr("Type an edge, such as f(x) -> g(y)."),
                 .proposals = [backwards](const Mentions&) { return std::vector{backwards}; }})};
}

FunctionGuide::FunctionGuide(GrammarText text, PrecedenceFunctions functions, Word terminals)
    : m_text(std::move(text)), m_functions(std::move(functions)), m_terminals(std::move(terminals)) {}

Guidance FunctionGuide::onValue(RowId row, ColumnId column) const {
    const FunctionTerm term{.function = static_cast<FunctionTerm::Function>(row.index()),
                            .terminal = m_terminals[column.index()]};
    // No path is as long as there are nodes.
    std::vector<std::size_t> values(m_functions.graph.nodes.size());
    std::iota(values.begin(), values.end(), 0);
    return {
        .where = Text::tr("Find %1 in the graph, and follow the edges that leave it.", termText(m_text, term)),
        .rule = Text::tr(
            "%1 is 0 if no edge leaves its node, and otherwise one more than the greatest value that an edge leads to.",
            termText(m_text, term)),
        .form = Text::tr("Type a number."),
        .proposals =
            [this, term, values](const Mentions& mentions) {
                ProposalList proposals(mentions);
                for (const std::size_t value : values) {
                    proposals.add({{Text::number(value)}}, [&] { return againstValue(term, value); });
                }
                return proposals.take();
            },
        .choices = cellChoices(values, Text::number)};
}

Text FunctionGuide::againstValue(FunctionTerm term, std::size_t value) const {
    const FunctionNodeId node = m_functions.graph.nodeOf(term);
    if (value > m_functions.values[node]) {
        return Text::tr("No path from %1 has the length %2, and we want the least values.", termText(m_text, term),
                        value);
    }
    for (const FunctionEdge& edge : m_functions.graph.edges) {
        if (edge.from == node && m_functions.values[edge.to] >= value) {
            return Text::tr("%1 must be greater than %2, because of %3, and %4 is too small for that.",
                            tiedTermsText(m_text, m_functions.graph.nodes[node]),
                            termText(m_text, termsOf(edge).second),
                            relationText(m_text, edge.left, edge.relation, edge.right), value);
        }
    }
    return {};
}

} // namespace derivo::lessons
