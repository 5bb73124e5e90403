// The last stage of reading an automaton: names become states and symbols.
#pragma once

#include "core/src/formats/automata/automaton_syntax.h"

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
};

struct AutomatonDraft {
    std::vector<AutomatonLine> lines;
    /// The whole of it, if it is a table.
    std::optional<SourceRange> table{};

    [[nodiscard]] bool usesStack() const;
};

/// Whether the lines are an automaton's rather than a grammar's.
bool looksLikeTransitions(const std::vector<Lexemes>& lines);
bool looksLikeTable(const std::vector<Lexemes>& lines);

/// These report what is wrong with a line, and go on with the next.
AutomatonDraft readTransitions(const std::vector<Lexemes>& lines, Reading& reading);
AutomatonDraft readTable(const std::vector<Lexemes>& lines, Reading& reading);

/// If the label is `a, X / γ`, fills in what the line reads, pops and pushes. `bottom` stays one symbol. Throws
/// InputError.
bool readStackLabel(LexemeView label, const std::string& bottom, AutomatonLine& line);

/// Sets the reading's automaton or pushdown automaton, unless it has errors.
void assemble(const AutomatonDraft& draft, Reading& reading);

} // namespace derivo
