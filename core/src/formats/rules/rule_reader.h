// Takes the semantic rules out of a grammar's text, and gives them back to their productions once those are read.
#pragma once

#include "core/src/formats/rules/occurrences.h"
#include "core/src/formats/rules/rule_blocks.h"

namespace derivo {

/// Its methods are stages of `readPlain`, in this order. For a text without rules, they do nothing.
class SemanticRuleReader {
public:
    /// The text must outlive it.
    SemanticRuleReader(std::u32string_view text, Reading& reading);

    [[nodiscard]] std::u32string_view textWithoutRules() const { return m_found.empty() ? m_text : m_found.rest; }
    /// Joins the lines that only rules part, and notes what each pair of braces follows.
    void mendLines(std::vector<Lexemes>& lines);
    void takeNumbers(Layout& layout, const SymbolHints& hints);
    void addRulesTo(GrammarDraft& draft, const Budget& budget);

private:
    [[nodiscard]] std::optional<std::size_t> productionOf(std::size_t block, const GrammarDraft& draft,
                                                          const std::vector<std::size_t>& written) const;
    void colour(const RuleBraces& block);
    static void readBlock(const RuleBraces& block, std::size_t production, const Occurrences& occurrences,
                          GrammarDraft& draft);

    std::u32string_view m_text;
    Reading& m_reading;
    FoundRules m_found;
    /// For each block, the last lexeme before it.
    std::vector<std::optional<Lexeme>> m_before;
    OccurrenceNumbers m_numbers;
};

/// Sets the reading's attribute grammar, if the draft has rules, and warns of its problems.
void assembleAttributes(const GrammarDraft& draft, const Grammar& grammar, Reading& reading, const Budget& budget);

} // namespace derivo
