#include "core/src/formats/rules/rule_reader.h"

#include "core/src/formats/rules/formula_builder.h"
#include "core/src/formats/rules/rule_doubts.h"
#include "core/src/formats/rules/rule_parser.h"

#include <derivo/internal/formats/attribute_messages.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

Position beginOfBraces(const RuleBraces& block) {
    return block.range.begin;
}

/// Null if there is none from there on.
const RuleBraces* firstBracesFrom(const std::vector<RuleBraces>& blocks, Position place) {
    const auto found = std::ranges::lower_bound(blocks, place, {}, beginOfBraces);
    return found == blocks.end() ? nullptr : &*found;
}

/// Textbooks give each symbol of a translation scheme a line, with its rules beside it.
bool continuesPastRules(const Lexemes& above, const Lexemes& line, const std::vector<RuleBraces>& blocks) {
    const Position start = line.front().range.begin;
    const RuleBraces* after = firstBracesFrom(blocks, above.back().range.end);
    const RuleBraces* own = firstBracesFrom(blocks, start);
    return !line.front().is(U"|") && start.column > 1 &&
           (after != own || (own != nullptr && own->range.begin.line == start.line));
}

/// The outermost groups, options and repetitions of EBNF, in the order of the text.
std::vector<SourceRange> ebnfGroupsIn(const GrammarDraft& draft) {
    std::vector<SourceRange> all;
    for (const RuleDraft& rule : draft.rules) {
        all.insert(all.end(), rule.lhs.front().isMadeUp ? 1 : 0, rule.range);
    }
    std::ranges::sort(all, {}, &SourceRange::begin);
    std::vector<SourceRange> outermost;
    for (const SourceRange range : all) {
        if (outermost.empty() || outermost.back().end <= range.begin) {
            outermost.push_back(range);
        }
        outermost.back().end = std::max(outermost.back().end, range.end);
    }
    return outermost;
}

void requirePlainPlace(const RuleBraces& block, const GrammarDraft& draft, std::optional<std::size_t> production,
                       const std::vector<SourceRange>& groups) {
    if (!production) {
        throw InputError(block.range, Text::tr("A semantic rule must stand within or after an alternative."));
    }
    const auto group = std::ranges::upper_bound(groups, block.range.begin, {}, &SourceRange::end);
    if (group != groups.end() && group->begin < block.range.begin) {
        throw InputError(block.range, Text::tr("A semantic rule cannot stand within a group of EBNF. Give the group a "
                                               "nonterminal of its own."));
    }
    if (draft.rules[*production].lhs.size() > 1) {
        throw InputError(block.range, Text::tr("Only a context-free grammar can have semantic rules."));
    }
}

/// A bare name is a constant, but that of a nonterminal has surely lost its attribute.
void refuseBareSymbols(const SemanticRule& rule, const Occurrences& occurrences) {
    const auto whole = FormulaNodeId(rule.formula.size() - 1);
    for (const FormulaNode& node : rule.formula) {
        // An argument may name the kind of a node, as in Node(E, …).
        for (const FormulaNodeId id :
             node.operation == Operation::Build ? std::vector<FormulaNodeId>() : node.operands) {
            occurrences.refuseBare(rule.formula[id]);
        }
    }
    occurrences.refuseBare(rule.formula[whole]);
}

} // namespace

SemanticRuleReader::SemanticRuleReader(std::u32string_view text, Reading& reading)
    : m_text(text), m_reading(reading), m_found(findSemanticRules(text)), m_before(m_found.blocks.size()) {
    for (const Diagnostic& error : m_found.errors) {
        reading.report(error.severity, error.range, error.message, error.fix);
    }
    if (m_found.empty()) {
        doubtYaccActions(text, reading);
    }
}

void SemanticRuleReader::mendLines(std::vector<Lexemes>& lines) {
    if (m_found.blocks.empty()) {
        return;
    }
    const Arrow arrow = Arrow::of(lines);
    std::vector<Lexemes> joined;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (!joined.empty() && !arrow.partsRule(lines[i]) && !isLoneHead(lines, i, arrow) &&
            continuesPastRules(joined.back(), lines[i], m_found.blocks)) {
            std::ranges::copy(lines[i], std::back_inserter(joined.back()));
        } else {
            joined.push_back(lines[i]);
        }
    }
    lines = std::move(joined);

    std::vector<Lexeme*> all;
    for (Lexemes& line : lines) {
        std::ranges::transform(line, std::back_inserter(all), [](Lexeme& each) { return &each; });
    }
    const auto beginOf = [](const Lexeme* each) { return each->range.begin; };
    std::ranges::stable_sort(all, {}, beginOf);
    for (std::size_t i = 0; i < m_found.blocks.size(); ++i) {
        const auto next = std::ranges::upper_bound(all, m_found.blocks[i].range.begin, {}, beginOf);
        if (next != all.begin()) {
            Lexeme& before = **std::prev(next);
            // With a semantic rule after it, it is a terminal, and does not end the grammar's rule.
            before.kind = isTerminator(before) ? Lexeme::Kind::Quoted : before.kind;
            m_before[i] = before;
        }
    }
}

void SemanticRuleReader::takeNumbers(Layout& layout, const SymbolHints& hints) {
    if (m_found.empty()) {
        return;
    }
    NumberEvidence evidence{.subscripts = subscriptsIn(m_text)};
    for (const RuleBraces& block : m_found.blocks) {
        for (const RuleToken& token : block.tokens) {
            if (token.kind == RuleToken::Kind::Reference) {
                evidence.referenced.insert(token.text);
            }
        }
    }
    m_numbers = takeOccurrenceNumbers(layout, hints, evidence, m_reading);

    // Rules after the last alternative go with it, when a transformation replaces that.
    std::vector<SourceMap::Block>& written = m_reading.map.blocks;
    for (const RuleBraces& block : m_found.blocks) {
        const auto next = std::ranges::upper_bound(written, block.range.begin, {},
                                                   [](const SourceMap::Block& each) { return each.range.begin; });
        if (next != written.begin()) {
            std::prev(next)->range.end = std::max(std::prev(next)->range.end, block.range.end);
        }
    }
}

std::optional<std::size_t> SemanticRuleReader::productionOf(std::size_t block, const GrammarDraft& draft,
                                                            const std::vector<std::size_t>& written) const {
    const std::optional<Lexeme>& before = m_before[block];
    if (!before) {
        return std::nullopt;
    }
    const Position place = before->range.begin;
    const auto next =
        std::ranges::upper_bound(written, place, {}, [&](std::size_t index) { return draft.rules[index].range.begin; });
    const RuleDraft* last = next == written.begin() ? nullptr : &draft.rules[*std::prev(next)];
    if (last != nullptr && place < last->range.end) {
        return *std::prev(next);
    }
    if (next != written.end() && (before->is(U"|") || Arrow::isAny(*before))) {
        return *next;
    }
    const Position nextHead = next == written.end() ? Position() : draft.rules[*next].lhs.front().range.begin;
    const bool followsHead = last == nullptr || (nextHead > last->range.begin && nextHead <= place);
    return followsHead ? std::nullopt : std::optional(*std::prev(next));
}

void SemanticRuleReader::colour(const RuleBraces& block) {
    m_reading.map.pieces.push_back({block.range, SourceMap::Kind::Action});
    for (const RuleToken& token : block.tokens) {
        if (token.kind == RuleToken::Kind::Reference) {
            m_reading.map.pieces.push_back({token.range, SourceMap::Kind::Attribute});
        }
    }
}

void SemanticRuleReader::addRulesTo(GrammarDraft& draft, const Budget& budget) {
    if (m_found.blocks.empty()) {
        return;
    }
    std::vector<std::size_t> written;
    for (std::size_t i = 0; i < draft.rules.size(); ++i) {
        written.insert(written.end(), draft.rules[i].lhs.front().isMadeUp ? 0 : 1, i);
    }
    const std::vector<SourceRange> groups = ebnfGroupsIn(draft);
    // Where a production was lost to an error, its rules would only draw more.
    const bool isSound = m_reading.reported[static_cast<std::size_t>(Severity::Error)] == m_found.errors.size();
    std::map<std::size_t, Occurrences> known;
    for (std::size_t i = 0; i < m_found.blocks.size(); ++i) {
        budget.poll();
        const RuleBraces& block = m_found.blocks[i];
        colour(block);
        try {
            if (isSound) {
                const std::optional<std::size_t> index = productionOf(i, draft, written);
                requirePlainPlace(block, draft, index, groups);
                const std::size_t at = index.value_or(0);
                readBlock(block, at, known.try_emplace(at, draft.rules[at], m_numbers).first->second, draft);
            }
        } catch (const InputError& error) {
            m_reading.report(Severity::Error, error.diagnostic().range, error.diagnostic().message);
        }
    }
}

void SemanticRuleReader::readBlock(const RuleBraces& block, std::size_t production, const Occurrences& occurrences,
                                   GrammarDraft& draft) {
    const std::vector<Token>& rhs = draft.rules[production].rhs;
    const auto after =
        std::ranges::partition_point(rhs, [&](const Token& each) { return each.range.begin < block.range.begin; });
    for (SemanticRule& rule :
         parseSemanticRules(block, [&](const RuleToken& each) { return occurrences.find(each); })) {
        refuseBareSymbols(rule, occurrences);
        rule.production = ProductionId(production + 1);
        rule.position = static_cast<std::size_t>(after - rhs.begin());
        draft.semanticRules.push_back(std::move(rule));
    }
}

void assembleAttributes(const GrammarDraft& draft, const Grammar& grammar, Reading& reading, const Budget& budget) {
    if (draft.semanticRules.empty()) {
        return;
    }
    if (!grammar.isContextFree()) {
        reading.report(Severity::Error, rangeOf(draft.semanticRules.front().place),
                       Text::tr("Only a context-free grammar can have semantic rules."));
        reading.content.reset();
        return;
    }
    IdVector<ProductionId, SemanticPlace> places;
    for (const SourceRange range : reading.map.productions) {
        places.add(semanticPlaceOf(range));
    }
    reading.attributes =
        std::make_shared<const AttributeGrammar>(grammar, draft.semanticRules, std::move(places), budget);
    doubtSemanticRules(*reading.attributes, reading, budget);
    // They keep only the attributes from being worked out, so the other lessons go on.
    for (const AttributeProblem& problem : reading.attributes->problems()) {
        const Diagnostic diagnostic = diagnosticOf(*reading.attributes, problem);
        reading.report(Severity::Warning, diagnostic.range, diagnostic.message);
    }
}

} // namespace derivo
