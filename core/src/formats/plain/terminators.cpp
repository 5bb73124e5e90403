#include "core/src/formats/plain/terminators.h"

#include "core/src/formats/rule_style.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

/// The last rule may lack it.
std::optional<Terminator> endingEveryRule(const std::vector<RuleBlock>& blocks, Reading& reading) {
    const Lexeme& first = blocks.front().last();
    const auto ends = [&](const RuleBlock& block) { return block.last().is(first.text); };
    const auto endsLine = [&](const RuleBlock& block) { return ends(block) && !block.isParted; };
    if (!isTerminator(first) || !std::all_of(blocks.begin(), blocks.end() - 1, ends) ||
        (!ends(blocks.back()) && std::ranges::none_of(blocks, endsLine))) {
        return std::nullopt;
    }
    if (std::ranges::count_if(blocks, ends) == 1 && !first.is(U".") &&
        (!first.is(U",") || first.gap > 0 || blocks.size() == 1)) {
        reading.report(Severity::Note, first.range,
                       Text::tr("This %1 ends the rule. For a terminal, write \"%1\".", toUtf8(first.text)),
                       Fix::replacing(first.range, inQuotes(toUtf8(first.text))));
    }
    return Terminator{.sign = first};
}

/// What tells a terminator that some rules lack from a terminal that ends statements.
class TerminatorEvidence {
public:
    TerminatorEvidence(const std::vector<RuleBlock>& blocks, std::u32string_view sign) : m_sign(sign) {
        for (const RuleBlock& block : blocks) {
            if (!block.head.empty() && block.last().is(sign)) {
                m_ended.insert(block.head.front().text);
            }
        }
        for (const RuleBlock& block : blocks) {
            survey(block);
        }
    }

    std::size_t uses = 0;
    /// Rules of several alternatives that end with it.
    std::size_t choices = 0;
    bool hasOwnLine = false;
    /// It ends an alternative that holds another nonterminal which ends with it, so a word would have it twice over.
    bool isNested = false;

private:
    [[nodiscard]] bool namesOtherEnded(const Lexeme& lexeme, std::u32string_view head) const {
        const auto isOther = [&](std::u32string_view name) { return name != head && m_ended.contains(name); };
        // Names such as bYa are not yet split.
        return isOther(lexeme.text) ||
               std::ranges::any_of(lexeme.text, [&](char32_t c) { return isCapital(c) && isOther({&c, 1}); });
    }

    void survey(const RuleBlock& block) {
        const std::u32string_view head = block.head.empty() ? std::u32string_view() : block.head.front().text;
        bool hasChoice = false;
        bool nests = false;
        for (const Lexemes& line : block.lines) {
            for (const Lexeme& lexeme : line) {
                uses += lexeme.is(m_sign) ? 1 : 0;
                hasChoice = hasChoice || lexeme.is(U"|");
                nests = !lexeme.is(U"|") && (nests || namesOtherEnded(lexeme, head));
            }
        }
        if (block.last().is(m_sign)) {
            choices += hasChoice ? 1 : 0;
            hasOwnLine = hasOwnLine || (block.lines.size() > 1 && block.lines.back().size() == 1);
            isNested = isNested || nests;
        }
    }

    std::u32string_view m_sign;
    SymbolHints::Names m_ended;
};

/// It must stand nowhere else.
std::optional<Terminator> endingMostRules(const std::vector<RuleBlock>& blocks, std::u32string_view sign) {
    const auto ends = [&](const RuleBlock& block) { return block.last().is(sign); };
    const auto first = std::ranges::find_if(blocks, ends);
    // A sign that parts the rules on a line need not end the last of them.
    if (first == blocks.end() || std::ranges::any_of(blocks, &RuleBlock::isParted)) {
        return std::nullopt;
    }
    Terminator terminator{.sign = first->last()};
    for (const RuleBlock& block : blocks) {
        if (!ends(block)) {
            terminator.forgotten.push_back(block.last().range);
        }
    }
    const std::size_t lacking = terminator.forgotten.size();
    const std::size_t ended = blocks.size() - lacking;
    const TerminatorEvidence evidence(blocks, sign);
    const bool isTelling = evidence.hasOwnLine || evidence.isNested || evidence.choices > 1;
    const bool isPlausible =
        isTelling ? ended >= lacking : ended > 1 && lacking == 1 && (evidence.choices > 0 || first == blocks.begin());
    // A slip is rare: one rule, or at most one in four.
    terminator.isRead = isTelling && ended > 1 && (lacking == 1 || 3 * lacking <= ended);
    return isPlausible && evidence.uses == ended ? std::optional(terminator) : std::nullopt;
}

} // namespace

std::string Terminator::spelling() const {
    return (sign.gap > 0 ? " " : "") + toUtf8(sign.text);
}

bool isTerminator(const Lexeme& lexeme) {
    return lexeme.is(U";") || lexeme.is(U".") || lexeme.is(U",");
}

std::optional<Terminator> findTerminator(const std::vector<RuleBlock>& blocks, const SymbolHints& hints,
                                         Reading& reading) {
    std::optional<Terminator> terminator = blocks.empty() ? std::nullopt : endingEveryRule(blocks, reading);
    for (const std::u32string_view sign : {U";", U".", U","}) {
        if (!terminator && !hints.tokens.contains(sign) && !hints.ranked.contains(sign)) {
            terminator = endingMostRules(blocks, sign);
        }
    }
    return terminator;
}

} // namespace derivo
