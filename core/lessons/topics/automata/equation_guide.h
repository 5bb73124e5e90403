// What practice asks about the equations of an automaton, with the hints and the objections to wrong answers.
#pragma once

#include "core/lessons/model/guidance.h"
#include "core/lessons/topics/automata/equation_text.h"

namespace derivo::lessons {

/// For writing the equations down.
class EquationGuide {
public:
    EquationGuide(const Request& request, Automaton automaton);

    /// A summand for each move, or those of `equation`, which has one for each unknown.
    [[nodiscard]] std::vector<Answer> answersFor(const Equation& equation, const EquationText& text) const;
    /// An invalid state is the whole language.
    [[nodiscard]] Guidance on(StateId state) const;

private:
    /// An invalid symbol is ε.
    [[nodiscard]] Fact factOn(Symbol symbol, StateId to) const;
    [[nodiscard]] Text nameOf(StateId state) const;
    [[nodiscard]] bool has(Arc move) const;
    [[nodiscard]] Text against(Arc move) const;
    [[nodiscard]] std::vector<Proposal> proposalsOn(StateId state, const Mentions& mentions) const;

    Automaton m_automaton;
    std::vector<Text> m_unknowns;
    IdVector<Symbol, Text> m_symbols;
    Text m_emptyWord;
};

/// None if it would be too long to type.
std::optional<Question> questionOn(const LemmaApplied& event, const EquationText& text);
std::optional<Question> questionOn(const UnknownSubstituted& event, const EquationText& text);

} // namespace derivo::lessons
