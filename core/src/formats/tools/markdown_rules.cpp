#include "core/src/formats/tools/markdown_rules.h"

#include "core/src/formats/plain/token_lines.h"
#include "core/src/formats/readers.h"
#include "core/src/formats/tools/antlr_reader.h"
#include "core/src/formats/tools/cup_reader.h"
#include "core/src/formats/tools/markdown_line.h"
#include "core/src/formats/tools/text_marks.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <utility>

namespace derivo {
namespace {

/// The backticks or tildes that open or close a fenced block; empty for any other line.
std::string_view fenceMarkOf(std::string_view line) {
    const std::string_view mark = line.substr(0, line.find_first_not_of(line.starts_with('~') ? '~' : '`'));
    // A longer row of tildes is a ruler between two grammars.
    const bool isFence = mark.size() >= 3 && (mark.front() == '`' || mark.size() <= 4) &&
                         line.find(mark.front(), mark.size()) == std::string_view::npos;
    return isFence ? mark : std::string_view();
}

struct FencedBlock {
    /// The indices of its first line within, and of its closing line.
    std::size_t begin;
    std::size_t end;
    std::string_view language;
    RuleLikeness likeness = RuleLikeness::None;
    std::size_t rules = 0;
    std::u32string firstHead{};
};

std::vector<FencedBlock> fencedBlocksIn(const std::vector<std::string_view>& lines) {
    std::vector<FencedBlock> blocks;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::string_view mark = fenceMarkOf(lines[i]);
        if (mark.empty()) {
            continue;
        }
        FencedBlock block{.begin = i + 1, .end = i + 1, .language = afterBlanks(lines[i].substr(mark.size()))};
        while (block.end < lines.size() &&
               !(lines[block.end].starts_with(mark) && fenceMarkOf(lines[block.end]) == lines[block.end])) {
            ++block.end;
        }
        i = block.end;
        if (block.end < lines.size() || mark.front() == '`') {
            blocks.push_back(std::move(block));
        }
    }
    return blocks;
}

class MarkdownText {
public:
    explicit MarkdownText(std::string_view text) {
        const std::vector<std::string_view> bare = trimmedLines(text);
        for (std::size_t begin = 0; begin <= text.size();) {
            const std::size_t end = std::min(text.find('\n', begin), text.size());
            m_lines.push_back(toCodePoints(text.substr(begin, end - begin)));
            begin = end + 1;
        }
        m_blocks = fencedBlocksIn(bare);
        std::size_t outside = 0;
        for (FencedBlock& block : m_blocks) {
            judge(block);
            readProse(outside, block.begin - 1);
            outside = block.end + 1;
        }
        readProse(outside, m_lines.size());
    }

    [[nodiscard]] bool hasMarks() const {
        return m_hasMarkedRule || !blocksToRead().empty() || (m_hasHeading && m_hasProseInList) ||
               (!m_blocks.empty() && m_rules > 0);
    }

    [[nodiscard]] bool hasRules() const {
        return m_rules > 0 || std::ranges::count(m_blocks, RuleLikeness::Sure, &FencedBlock::likeness) > 0;
    }

    [[nodiscard]] MarkdownRules rules() const {
        MarkdownRules result;
        const std::vector<const FencedBlock*> blocks = blocksToRead();
        std::map<std::size_t, std::u32string> kept = blocks.empty() ? m_kept : linesOf(blocks, result);
        keepTokenLines(kept);
        const auto sure = std::ranges::find(m_blocks, RuleLikeness::Sure, &FencedBlock::likeness);
        if (blocks.empty() ? sure != m_blocks.end() : m_rules > 0) {
            warnOfOtherRules(blocks.empty() ? sure->begin : m_firstRule, result);
        }
        if (blocks.empty() && !m_strays.empty()) {
            warnOfOtherRules(m_strays.front(), result);
        }
        for (std::size_t i = 0; i < m_lines.size(); ++i) {
            const auto found = kept.find(i);
            if (found == kept.end()) {
                result.prose.push_back(rangeOfLine(i));
            }
            result.text.append(i == 0 ? "" : "\n").append(found == kept.end() ? "" : toUtf8(found->second));
        }
        return result;
    }

private:
    [[nodiscard]] SourceRange rangeOfLine(std::size_t index) const {
        return {{index + 1, 1}, {index + 1, m_lines[index].size() + 1}};
    }

    /// Bare or in backticks, and anywhere but among the rules of a block. What looks like markup in them is none.
    void keepTokenLines(std::map<std::size_t, std::u32string>& kept) const {
        auto block = m_blocks.begin();
        for (std::size_t i = 0; i < m_lines.size(); ++i) {
            block = std::find_if(block, m_blocks.end(), [i](const FencedBlock& each) { return i < each.end; });
            if (block != m_blocks.end() && block->begin <= i && block->rules > 0) {
                continue;
            }
            const std::u32string& line = m_lines[i];
            const std::size_t open = line.find_first_not_of(U" \t-*+");
            if (startsWithTokenLine(line)) {
                kept[i] = line;
            } else if (open != std::u32string::npos && line[open] == U'`' && line.rfind(U'`') > open &&
                       startsWithTokenLine(std::u32string_view(line).substr(open + 1))) {
                kept[i] = std::u32string(open + 1, U' ') + line.substr(open + 1, line.rfind(U'`') - open - 1);
            }
        }
    }

    void warnOfOtherRules(std::size_t index, MarkdownRules& result) const {
        result.diagnostics.push_back(
            {Severity::Warning, rangeOfLine(index),
             Text::tr("These rules are left out. If they belong to the grammar, put them with its other rules.")});
    }

    void judge(FencedBlock& block) const {
        constexpr std::array programs{"bash", "sh", "shell", "console", "powershell", "mermaid", "json", "yaml"};
        std::string text;
        std::array<std::size_t, 3> counts{};
        for (std::size_t i = block.begin; i < block.end; ++i) {
            text.append(toUtf8(m_lines[i])).push_back('\n');
            const std::u32string_view line = trimmed(m_lines[i]);
            const MarkdownHead start = markdownHeadOf(line);
            // A head may have a line to itself, and so may each alternative.
            const bool isAside =
                line.empty() || std::u32string_view(U"|;%#/").find(line.front()) != std::u32string::npos;
            const bool goesOn =
                !isAside && (line.starts_with(U':') || line.starts_with(U"::=") || line.starts_with(U'→'));
            counts.at(static_cast<std::size_t>(goesOn ? RuleLikeness::Weak : start.likeness)) += isAside ? 0 : 1;
            block.firstHead = block.firstHead.empty() && !isAside ? start.head : block.firstHead;
        }
        const auto [others, weak, sure] = counts;
        block.rules = weak + sure;
        if (std::ranges::find(programs, block.language) != programs.end()) {
            return;
        }
        if (isAntlr(text) || isCup(text) || isYaccFile(text) || (sure > 0 && 3 * sure >= others + weak)) {
            block.likeness = RuleLikeness::Sure;
        } else if (weak > 0 && weak >= others) {
            block.likeness = RuleLikeness::Weak;
        }
    }

    /// Such a line is kept even if it makes no sense, so that a rule without its arrow gets a message.
    static bool belongsToRule(const MarkdownLine& line, const MarkdownLine& rule) {
        const std::u32string_view text = trimmed(line.text);
        const bool continues =
            text.starts_with(U'|') || text.starts_with(U'→') || text.starts_with(U"->") || text == U";";
        const bool wraps = !rule.isMarked && !line.bullet && !text.empty() && isSpace(line.text.front());
        return continues || wraps || (line.bullet && line.bullet == rule.bullet);
    }

    static bool declaresSomething(std::u32string_view text) {
        return (text.size() > 1 && text.front() == U'%' && isLetter(text[1])) ||
               (lowered(text).starts_with(U"start symbol") && text.find(U':') != std::u32string_view::npos);
    }

    /// An item, or a line that starts in backticks, with an arrow near its start.
    [[nodiscard]] bool mayBeSpoiltRule(std::size_t index, const MarkdownLine& line) const {
        constexpr std::size_t longestHead = 24;
        const std::u32string_view start = trimmed(line.text).substr(0, longestHead);
        return (line.bullet || trimmed(m_lines[index]).starts_with(U'`')) &&
               std::min({start.find(U'→'), start.find(U"->"), start.find(U"::=")}) != std::u32string_view::npos;
    }

    void readProse(std::size_t begin, std::size_t end) {
        std::optional<MarkdownLine> rule;
        for (std::size_t i = begin; i < end; ++i) {
            const MarkdownLine line = withoutMarkup(m_lines[i]);
            const std::u32string_view text = trimmed(line.text);
            m_hasHeading = m_hasHeading || text.starts_with(U"# ") || text.starts_with(U"## ");
            if (line.isRule) {
                countRule(i, line);
                rule = line;
            } else if (rule && !belongsToRule(line, *rule)) {
                rule.reset();
            }
            if (rule || declaresSomething(text)) {
                m_kept.emplace(i, line.text);
            } else if (mayBeSpoiltRule(i, line)) {
                m_strays.push_back(i);
            } else if (m_rules > 0 && !text.empty() && isLetter(line.text.front()) && trimmed(m_lines[i - 1]).empty()) {
                m_proseSinceRule = true;
            }
        }
    }

    void countRule(std::size_t index, const MarkdownLine& line) {
        const std::u32string head = markdownHeadOf(line.text).head;
        if (m_rules++ == 0) {
            m_firstRule = index;
            m_firstHead = head;
        }
        // In a bare rule a backtick or a star may be a terminal.
        const std::u32string_view written = trimmed(m_lines[index]);
        const bool startsWithName = isLetter(written.front()) || written.front() == U'<';
        const bool isBare = startsWithName && markdownHeadOf(written).likeness != RuleLikeness::None &&
                            markdownHeadOf(written).head == head;
        const bool hasComment = written.find(U"//") < written.find_first_of(U"`*", 1);
        m_hasMarkedRule = m_hasMarkedRule || (line.isMarked && !isBare && !hasComment);
        // In Derivo's notation a heading and the first head again start another grammar.
        m_hasProseInList =
            m_hasProseInList || (std::exchange(m_proseSinceRule, false) && line.bullet && head != m_firstHead);
    }

    /// None if the rules are rather those in the prose.
    [[nodiscard]] std::vector<const FencedBlock*> blocksToRead() const {
        if (m_blocks.empty()) {
            return {};
        }
        const FencedBlock& best = *std::ranges::max_element(m_blocks, {}, &FencedBlock::likeness);
        if (m_rules > 0 &&
            (best.likeness != RuleLikeness::Sure || (m_firstRule < best.begin && m_rules >= best.rules))) {
            return {};
        }
        std::vector<const FencedBlock*> blocks;
        for (const FencedBlock& block : m_blocks) {
            // Without rules anywhere, the first block may be an automaton or an expression.
            if (block.likeness == best.likeness && (blocks.empty() || best.likeness != RuleLikeness::None)) {
                blocks.push_back(&block);
            }
        }
        return blocks;
    }

    std::map<std::size_t, std::u32string> linesOf(const std::vector<const FencedBlock*>& blocks,
                                                  MarkdownRules& result) const {
        std::map<std::size_t, std::u32string> kept;
        const FencedBlock& first = *blocks.front();
        result.top = {first.begin + 1, 1};
        for (const FencedBlock* block : blocks) {
            if (block != &first && block->firstHead == first.firstHead) {
                warnOfOtherRules(block->begin, result);
                break;
            }
            for (std::size_t i = block->begin; i < block->end; ++i) {
                kept.emplace(i, m_lines[i]);
            }
        }
        return kept;
    }

    std::vector<std::u32string> m_lines;
    std::vector<FencedBlock> m_blocks;

    // These are about the lines outside the blocks.
    std::map<std::size_t, std::u32string> m_kept;
    std::vector<std::size_t> m_strays;
    std::size_t m_rules = 0;
    std::size_t m_firstRule = 0;
    std::u32string m_firstHead;
    bool m_hasMarkedRule = false;
    bool m_hasHeading = false;
    bool m_proseSinceRule = false;
    bool m_hasProseInList = false;
};

} // namespace

bool isMarkdown(std::string_view text) {
    const bool mayBe = hasPart(text, "`") || hasPart(text, "~~~") || hasPart(text, "**") || hasPart(text, "# ") ||
                       hasPart(text, "* →") || hasPart(text, "* ->") || hasPart(text, "* ::=") || hasPart(text, "*ε*");
    return mayBe && MarkdownText(text).hasMarks();
}

bool hasRulesInMarkdown(std::string_view text) {
    return isMarkdown(text) && MarkdownText(text).hasRules();
}

bool hasFencedYacc(std::string_view text) {
    if (!hasPart(text, "```") && !hasPart(text, "~~~")) {
        return false;
    }
    const std::vector<std::string_view> lines = trimmedLines(text);
    const auto first = static_cast<std::size_t>(
        std::ranges::find_if(lines, [](std::string_view line) { return line.starts_with("%%"); }) - lines.begin());
    return std::ranges::any_of(fencedBlocksIn(lines),
                               [&](const FencedBlock& block) { return block.begin <= first && first < block.end; });
}

MarkdownRules rulesInMarkdown(std::string_view text) {
    return MarkdownText(text).rules();
}

} // namespace derivo
