// The token rules of a document.
#pragma once
#include <derivo/internal/formats/diagnostic.h>
#include <derivo/scanning/scanner.h>

#include <mutex>
#include <optional>

namespace derivo {

struct Lexicon {
    /// With a literal for each terminal that has no rule of its own.
    TokenRules rules;
    /// The line of each rule. A literal has none.
    IdVector<TokenRuleId, SourceRange> places;
    /// An input that can be read as the names of terminals is that, and no source text. So it is for an ANTLR file.
    bool prefersNames = false;

    /// Made at the first use, by any thread. Throws LimitReached and Cancelled.
    [[nodiscard]] const Scanner& scanner(const Budget& budget) const;

private:
    mutable std::mutex m_mutex;
    mutable std::optional<Scanner> m_scanner;
};

} // namespace derivo
