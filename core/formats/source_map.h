// Where the parts of a grammar stand in its text.
#pragma once

#include "core/formats/diagnostic.h"
#include "core/grammar/id.h"

namespace derivo {

struct SourceMap {
    enum class Kind : std::uint8_t { Terminal, Nonterminal, Remark };
    struct Piece {
        SourceRange range;
        Kind kind;
    };

    /// Symbols, and as remarks the comments, labels, code and % keywords.
    std::vector<Piece> pieces;
    /// Of each right side. Production 0 has none.
    IdVector<ProductionId, SourceRange> productions;

    /// How a declaration must spell each terminal.
    IdVector<Symbol, std::string> spellings;
    /// The keyword of each precedence level, lowest first.
    std::vector<SourceRange> precedenceKeywords;
    /// Where a declaration goes that must come after all the others.
    Position endOfDeclarations;
};

} // namespace derivo
