// How the precedence functions are written, and hints and objections for their edges and values.
#pragma once

#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/model/guidance.h"

#include <derivo/precedence/precedence_functions.h>

namespace derivo::lessons {

/// f or g
Text functionName(FunctionTerm::Function function);
/// f(a)
Text termText(const GrammarText& text, FunctionTerm term);
/// f(a) = g(b)
Text tiedTermsText(const GrammarText& text, const std::vector<FunctionTerm>& terms);
/// The term that the edge says is greater, and then the smaller.
std::pair<FunctionTerm, FunctionTerm> termsOf(const FunctionEdge& edge);

/// Which way the edge of a relation goes.
Question questionOnEdge(const GrammarText& text, const FunctionEdge& edge);

/// The functions must exist. Their table has a row for each function, and a column for each of the terminals.
class FunctionGuide {
public:
    FunctionGuide(GrammarText text, PrecedenceFunctions functions, Word terminals);

    [[nodiscard]] Guidance onValue(RowId row, ColumnId column) const;

private:
    [[nodiscard]] Text againstValue(FunctionTerm term, std::size_t value) const;

    GrammarText m_text;
    PrecedenceFunctions m_functions;
    Word m_terminals;
};

} // namespace derivo::lessons
