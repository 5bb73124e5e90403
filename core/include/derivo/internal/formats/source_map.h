// Where the parts of a grammar stand in its text.
#pragma once

#include <derivo/grammar/id.h>
#include <derivo/internal/formats/diagnostic.h>

namespace derivo {

struct SourceMap {
    /// The lines of an automaton are Fixed in width, so that a table keeps its columns. An Action is a pair of
    /// braces with semantic rules, and its Attributes come after it.
    enum class Kind : std::uint8_t { Terminal, Nonterminal, Remark, Fixed, Action, Attribute };
    struct Piece {
        SourceRange range;
        Kind kind;
    };

    /// Symbols, and as remarks the comments, labels, code and % keywords.
    std::vector<Piece> pieces;
    /// Of each right side. Production 0 has none.
    IdVector<ProductionId, SourceRange> productions;

    /// A left side with its alternatives, in Derivo's own notation.
    struct Block {
        SourceRange range;
        SourceRange arrow;
        /// The sign that ends it, with any space before it.
        std::string terminator;
        std::size_t alternatives = 0;
    };
    /// In the order of the productions.
    std::vector<Block> blocks;
    /// Of each symbol but the end marker and the added start.
    IdVector<Symbol, SourceRange> firstUses;

    /// How a declaration must spell each terminal.
    IdVector<Symbol, std::string> spellings;
    /// The keyword of each precedence level, lowest first.
    std::vector<SourceRange> precedenceKeywords;
    /// Where a declaration goes that must come after all the others.
    Position endOfDeclarations;
};

} // namespace derivo
