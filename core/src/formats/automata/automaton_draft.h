// The last stage of reading an automaton: names become states and symbols.
#pragma once

#include "core/src/formats/automata/automaton_syntax.h"

#include <utility>

namespace derivo {

/// What one line says, or one cell of a table.
struct AutomatonLine {
    /// Without a comment.
    SourceRange range;
    /// None for transitions.
    std::optional<Keyword> keyword{};
    /// What the keyword lists, or the transitions' targets.
    Mentions names{};
    Mention from{};
    /// Any of these is read; for a pushdown automaton, all in turn.
    Mentions symbols{};
    bool usesStack = false;
    Mentions pop{};
    Mentions push{};
    /// The declaration is meant to be complete, so any other name is a mistake.
    bool listsAll = false;
};

struct AutomatonDraft {
    std::vector<AutomatonLine> lines;
    /// The whole of it, if it is a table.
    std::optional<SourceRange> table{};
    /// The first stack, unless a line declares it.
    Mentions bottom{{"Z", {}}};

    // The rest is for a text of lines.

    /// Each line, without its comments.
    std::vector<SourceRange> passages{};
    /// Titles and other words that say nothing of the automaton.
    std::vector<SourceRange> remarks{};
    /// It is not in Derivo's own notation, with one clause to a line.
    bool isFree = false;
    bool isLatex = false;
    /// How lines without headings were taken.
    std::optional<Diagnostic> orderNote{};

    [[nodiscard]] bool usesStack() const;
};

/// Whether the lines are an automaton's rather than a grammar's.
bool looksLikeTransitions(const std::vector<Lexemes>& lines);
bool looksLikeTable(const std::vector<Lexemes>& lines);

/// These report what is wrong with a line, and go on with the next.
AutomatonDraft readTransitions(const std::vector<Lexemes>& lines, Reading& reading);
AutomatonDraft readTable(const std::vector<Lexemes>& lines, Reading& reading);

/// Supplies the start and the first stack symbol where the declarations imply them, and reports what is not declared.
void applyDeclarations(AutomatonDraft& draft, Reading& reading);

/// If the label is `a, X / γ`, fills in what the line reads, pops and pushes. Throws InputError.
bool readStackLabel(LexemeView label, const WholeSymbols& whole, AutomatonLine& line);

/// Sets the reading's automaton or pushdown automaton, unless it has errors, and doubts it.
void assemble(const AutomatonDraft& draft, Reading& reading);
/// Notes what makes it unlikely that the reading's automaton is the one that was meant.
void doubtAutomaton(Reading& reading);

/// The text of a draft of lines, in Derivo's own notation. Comments and % lines stay, and titles become comments.
std::string inOwnNotation(const AutomatonDraft& draft, const std::string& text);

/// With its moves, from a finite or a pushdown automaton.
template <class Machine> void eraseState(Machine& automaton, StateId state) {
    const auto moved = [&](StateId other) { return StateId(other.index() - (other > state ? 1 : 0)); };
    const IdVector<StateId, State> old = std::exchange(automaton.states, {});
    for (const StateId other : old.ids()) {
        if (other != state) {
            automaton.states.add(old[other]);
        }
    }
    std::erase_if(automaton.transitions, [&](const auto& move) { return move.from == state || move.to == state; });
    for (auto& move : automaton.transitions) {
        move.from = moved(move.from);
        move.to = moved(move.to);
    }
}

} // namespace derivo
