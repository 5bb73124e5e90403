// What all the deterministic parsers take and give. Positions count tokens from 0.
#pragma once

#include <derivo/grammar/word_set.h>

namespace derivo {

enum class Outcome : std::uint8_t {
    Accepted,
    Rejected,
    Conflict, ///< Stopped where the table offers several moves.
    Loop,     ///< Stopped because the same moves would repeat for ever.
    Unfit,    ///< Stopped, but the method cannot handle this grammar, so the word may be in the language.
};

/// What a parser does where its table offers several moves.
struct ConflictPolicy {
    /// For the conflicts in the order met, the index of the move to take.
    std::vector<std::size_t> choices;
    /// After those: stop, or take the first move as Yacc does (shift before reduce, the earlier rule first).
    bool takeFirst = false;
};

struct Repair {
    enum class Kind : std::uint8_t { Insert, Skip, Pop };
    Kind kind;
    std::size_t position;
    Symbol symbol;
};

struct ParseError {
    std::size_t position = 0;
    /// The lookaheads with which the parser could have gone on.
    WordSet expected;
};

struct ParseResult {
    /// A word that needed repairs is Rejected.
    Outcome outcome = Outcome::Rejected;
    /// In the order applied, without production 0.
    std::vector<ProductionId> productions;
    /// Where the parser stopped.
    std::size_t position = 0;
    /// One for a rejected word; with recovery, all that were found.
    std::vector<ParseError> errors;
    std::vector<Repair> repairs;

    [[nodiscard]] bool accepted() const { return outcome == Outcome::Accepted; }
};

} // namespace derivo
