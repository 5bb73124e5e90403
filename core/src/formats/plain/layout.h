// The layout stage: finds the rules among the lines, and cuts each into a head and alternatives. No line is dropped
// in silence.
#pragma once

#include "core/src/formats/plain/lines.h"
#include "core/src/formats/plain/terminators.h"

#include <functional>

namespace derivo {

struct Alternative {
    Lexemes lexemes{};
    /// What follows %prec.
    std::optional<Lexeme> precedence{};
    SourceRange range;
};

struct RawRule {
    Lexemes head;
    std::vector<Alternative> alternatives;
};

struct Layout {
    std::vector<RawRule> rules;
    std::optional<Arrow> arrow{};
    std::optional<Terminator> terminator{};

    /// A terminator that stands apart, as in `S -> ab .`, shows an author who puts spaces between symbols.
    [[nodiscard]] bool hasSpacedTerminators() const {
        return terminator && terminator->isRead && terminator->sign.gap > 0;
    }
    [[nodiscard]] bool hasQuotes() const;
};

void forEachRightSide(Layout& layout, const std::function<void(Lexemes&)>& visit);

Layout findRules(const std::vector<Lexemes>& lines, const SymbolHints& hints, Reading& reading, const Budget& budget);

} // namespace derivo
