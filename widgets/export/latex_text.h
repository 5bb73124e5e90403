// Text as LaTeX piece by piece, for a writer that shows and marks each piece by itself.
#pragma once

#include <derivo/internal/text/typesetting.h>

#include <QString>

namespace derivo::widgets {

/// A symbol with its subscript, a sign, or a stretch of prose.
struct LatexPiece {
    QString latex;
    /// The macro that marks it, such as \fresh. Empty for none.
    QString emphasis{};

    bool operator==(const LatexPiece&) const = default;
};

std::vector<LatexPiece> latexPieces(const std::vector<Span>& spans);

/// Greek text where its fonts are installed, and the letters of mathematics where not. Empty in other languages.
QString greekPackages();

} // namespace derivo::widgets
