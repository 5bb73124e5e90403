// How the equations of an automaton are written, and how a student may type their parts.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/model/question.h"

#include <derivo/automata/equations.h>

#include <map>

namespace derivo::lessons {

/// The unknown of each state, and last that of the whole language. They are the states' own names, unless one could be
/// taken for a word, as 0 could. Then all are an X with the name as its index.
std::vector<Text> unknownsOf(const Automaton& automaton);

/// Of the expression, with all its brackets and bars. Elsewhere in practice those may be left out.
Fact exactly(const Text& expression);

/// A coefficient and then an unknown. Either may be empty.
Text summandText(const Text& coefficient, const Text& unknown);

class EquationText {
public:
    /// The terms of the equations are those of `regex`.
    EquationText(const Request& request, const Automaton& automaton, const Regex& regex);

    /// An invalid state is the whole language.
    [[nodiscard]] const Text& unknown(StateId state) const;
    /// Cut short if it is long.
    [[nodiscard]] const Text& term(TermId id) const;
    /// To stand in a concatenation: a union is in brackets, and ε is nothing.
    [[nodiscard]] Text factor(TermId id) const;
    [[nodiscard]] Text starred(TermId id) const;
    /// The factors and then the summand, as one summand that is not simplified.
    [[nodiscard]] Text product(std::initializer_list<TermId> factors, StateId unknown) const;
    [[nodiscard]] Text operator()(Summand summand) const { return product({summand.coefficient}, summand.unknown); }
    [[nodiscard]] Text rightSide(const Equation& equation) const;
    /// The same, to stand in a concatenation.
    [[nodiscard]] Text rightFactor(const Equation& equation) const;
    /// A factor, which may be empty, and then the right side.
    [[nodiscard]] Text prefixed(const Text& first, const Equation& equation) const;
    [[nodiscard]] Text operator()(const Equation& equation) const;
    [[nodiscard]] const Text& emptyWord() const { return m_request.text.emptyWord(); }
    [[nodiscard]] const Regex& regex() const { return m_regex; }
    /// Nothing in it is cut short, and it is not too long to type.
    [[nodiscard]] static bool isShort(const Text& text);

private:
    [[nodiscard]] Term::Kind kindOfTerm(TermId id) const { return m_regex.terms[id].kind; }

    const Request& m_request;
    const Regex& m_regex;
    std::vector<Text> m_unknowns;
    mutable std::map<TermId, Text> m_terms;
};

} // namespace derivo::lessons
