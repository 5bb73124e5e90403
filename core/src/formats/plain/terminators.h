// Finds the sign that ends the rules, if they have one.
#pragma once

#include "core/src/formats/plain/directives.h"

namespace derivo {

/// A head, its arrow, and the lines up to the next head.
struct RuleBlock {
    Lexemes head;
    Lexeme arrow;
    /// The first is the rest of the arrow's line.
    std::vector<Lexemes> lines;
    /// The first line ends with the sign that parts the rules on that line.
    bool isParted = false;

    [[nodiscard]] const Lexeme& last() const { return lines.back().empty() ? arrow : lines.back().back(); }
};

struct Terminator {
    Lexeme sign;
    /// The last lexeme of each rule that should have it, and has not.
    std::vector<SourceRange> forgotten{};
    /// Otherwise the sign is read as a terminal, and is only doubted.
    bool isRead = true;

    /// With a space before it, if its author puts one.
    [[nodiscard]] std::string spelling() const;
};

/// One of ; . ,
bool isTerminator(const Lexeme& lexeme);

std::optional<Terminator> findTerminator(const std::vector<RuleBlock>& blocks, const SymbolHints& hints,
                                         Reading& reading);

} // namespace derivo
