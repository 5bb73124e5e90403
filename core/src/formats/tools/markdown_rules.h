// Finds the rules in a Markdown text: in fenced blocks, in backticks or in lists, with prose around them.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

struct MarkdownRules {
    /// Each rule at its own line and column, with blanks in place of the prose and the markup.
    std::string text;
    /// The lines that were left out.
    std::vector<SourceRange> prose;
    std::vector<Diagnostic> diagnostics;
    /// Where a new % line belongs.
    Position top;
};

/// A list of bare rules with nothing between them is not taken for Markdown, since Derivo's notation allows that.
bool isMarkdown(std::string_view text);
/// And not just a fenced block of something else.
bool hasRulesInMarkdown(std::string_view text);
/// The first line that starts with %% is in a fenced block.
bool hasFencedYacc(std::string_view text);

MarkdownRules rulesInMarkdown(std::string_view text);

} // namespace derivo
