#include <derivo/internal/formats/grammar_writer.h>

#include "core/src/formats/plain/token_lines.h"
#include "core/src/formats/readers.h"
#include "core/src/formats/rule_style.h"

#include <derivo/formats/token_rule_text.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/formats/lexicon.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/text_error.h>

#include <algorithm>
#include <array>
#include <set>

namespace derivo {
namespace {

using Productions = std::span<const ProductionId>;

/// Neighbouring productions with one left side.
std::vector<Productions> runsOf(const Grammar& grammar) {
    std::vector<Productions> runs;
    for (Productions rest = grammar.productions(); !rest.empty(); rest = rest.subspan(runs.back().size())) {
        const auto end =
            std::ranges::find_if(rest, [&](ProductionId id) { return grammar[id].lhs != grammar[rest.front()].lhs; });
        runs.emplace_back(rest.begin(), end);
    }
    return runs;
}

bool areSame(const Grammar& left, Productions lefts, const Grammar& right, Productions rights) {
    const auto isSame = [&](Symbol one, Symbol other) {
        return one.isValid() && other.isValid()
                   ? left.name(one) == right.name(other) && left.isTerminal(one) == right.isTerminal(other)
                   : one == other;
    };
    return std::ranges::equal(lefts, rights, [&](ProductionId one, ProductionId other) {
        return std::ranges::equal(left[one].lhs, right[other].lhs, isSame) &&
               std::ranges::equal(left[one].rhs, right[other].rhs, isSame) &&
               isSame(left[one].precedenceOverride, right[other].precedenceOverride);
    });
}

std::string precedenceLines(const Grammar& grammar, const RuleStyle& style) {
    constexpr std::array keywords{"%precedence", "%left", "%right", "%nonassoc"};
    std::map<std::uint32_t, std::string> levels;
    for (const Symbol terminal : grammar.terminals()) {
        if (const Precedence precedence = grammar.precedence(terminal); precedence.level > 0) {
            const char* keyword = keywords.at(static_cast<std::size_t>(precedence.associativity));
            levels.try_emplace(precedence.level, keyword)
                .first->second.append(" ")
                .append(style.spell(grammar, terminal));
        }
    }
    std::string text;
    for (const auto& [level, line] : levels) {
        text.append(line).push_back('\n');
    }
    return text;
}

struct Attempt {
    RuleStyle style;
    bool keepsUnchanged;
    /// For a %symbols line.
    std::string mode{};
};

class Rewriter {
public:
    Rewriter(const Reading& original, const Grammar& grammar, const Attempt& attempt)
        : m_grammar(grammar), m_attempt(attempt), m_blocks(original.map.blocks),
          m_old(original.as<Grammar>() == nullptr ? grammar : *original.as<Grammar>()),
          m_source(m_blocks.empty() ? "" : original.source) {}

    std::string run() {
        std::string text = m_blocks.empty() ? precedenceLines(m_grammar, m_attempt.style) : "";
        if (m_blocks.empty()) {
            for (const Productions run : runsOf(m_grammar)) {
                text.append(m_attempt.style.write(m_grammar, run)).push_back('\n');
            }
        } else {
            replaceBlocks();
            dropDirectives();
            text = m_source.edited(std::move(m_edits));
        }
        return text + (text.empty() || text.ends_with('\n') ? "" : "\n") + directives();
    }

private:
    /// The blocks and productions of one left side, while they stand together.
    struct OldRun {
        std::span<const SourceMap::Block> blocks;
        Productions productions;
    };

    [[nodiscard]] std::vector<OldRun> oldRuns() const {
        std::vector<OldRun> runs;
        std::span<const SourceMap::Block> rest = m_blocks;
        for (const Productions run : runsOf(m_old)) {
            std::size_t count = 0;
            for (std::size_t covered = 0; covered < run.size(); ++count) {
                covered += rest[count].alternatives;
            }
            runs.push_back({rest.first(count), run});
            rest = rest.subspan(count);
        }
        return runs;
    }

    /// Each run goes where the same head stood, or else after the run before it.
    void replaceBlocks() {
        const std::vector<OldRun> old = oldRuns();
        std::map<std::string, std::size_t> places;
        for (std::size_t i = 0; i < old.size(); ++i) {
            places.try_emplace(m_old.name(m_old[old[i].productions.front()].head()), i);
        }
        std::size_t next = 0;
        for (const Productions run : runsOf(m_grammar)) {
            const auto place = places.find(m_grammar.name(m_grammar[run.front()].head()));
            if (place == places.end() || place->second < next) {
                insertAfter(next == 0 ? nullptr : &old[next - 1], m_attempt.style.write(m_grammar, run));
                continue;
            }
            for (; next < place->second; ++next) {
                erase(old[next].blocks);
            }
            replace(old[next++], run);
        }
        for (; next < old.size(); ++next) {
            erase(old[next].blocks);
        }
    }

    void insertAfter(const OldRun* run, const std::string& text) {
        const std::size_t line =
            run == nullptr ? m_blocks.front().range.begin.line : run->blocks.back().range.end.line + 1;
        const bool needsBreak = line > m_source.lineCount() && !std::exchange(m_hasFinalBreak, true);
        m_edits.push_back({{{line, 1}, {line, 1}}, (needsBreak ? "\n" : "") + text + "\n"});
    }

    void replace(const OldRun& old, Productions run) {
        if (!m_attempt.keepsUnchanged || !areSame(m_old, old.productions, m_grammar, run)) {
            m_edits.push_back({old.blocks.front().range, m_attempt.style.write(m_grammar, run)});
            erase(old.blocks.subspan(1));
        }
    }

    /// A block that has its lines to itself takes them along, with its number and its comment.
    void erase(std::span<const SourceMap::Block> blocks) {
        for (const SourceMap::Block& block : blocks) {
            const auto index = static_cast<std::size_t>(&block - m_blocks.data());
            const bool isAlone =
                (index == 0 || m_blocks[index - 1].range.end.line < block.range.begin.line) &&
                (index + 1 == m_blocks.size() || m_blocks[index + 1].range.begin.line > block.range.end.line);
            m_edits.push_back({isAlone ? SourceText::linesOf(block.range) : block.range, {}});
        }
    }

    void dropDirectives() {
        for (std::size_t number = 1; number <= m_source.lineCount(); ++number) {
            std::string line = m_source.line(number);
            line.erase(0, line.find_first_not_of(" \t"));
            if (line.starts_with("%start") || line.starts_with("%nonterminal") ||
                (line.starts_with("%symbols") && !m_attempt.mode.empty())) {
                m_edits.push_back({SourceText::linesOf({{number, 1}, {number, 1}}), {}});
            }
        }
    }

    [[nodiscard]] std::string directives() const {
        std::string text = m_attempt.mode.empty() ? "" : "%symbols " + m_attempt.mode + "\n";
        const Productions productions = m_grammar.productions();
        if (productions.empty() || m_grammar[productions.front()].lhs != Word{m_grammar.start()}) {
            text.append("%start ").append(m_attempt.style.spell(m_grammar, m_grammar.start())).push_back('\n');
        }
        std::string ruleless;
        for (const Symbol nonterminal : m_grammar.nonterminals()) {
            const bool isObvious = !m_grammar.isContextFree() && m_attempt.mode.empty();
            if (m_grammar.productionsOf(nonterminal).empty() && !isObvious) {
                ruleless.append(" ").append(m_attempt.style.spell(m_grammar, nonterminal));
            }
        }
        return ruleless.empty() ? text : text + "%nonterminal" + ruleless + "\n";
    }

    const Grammar& m_grammar;
    const Attempt& m_attempt;
    const std::vector<SourceMap::Block>& m_blocks;
    Grammar m_old;
    SourceText m_source;
    std::vector<TextEdit> m_edits;
    bool m_hasFinalBreak = false;
};

} // namespace

bool haveSameRules(const Grammar& left, const Grammar& right) {
    return left.name(left.start()) == right.name(right.start()) &&
           areSame(left, left.productions(), right, right.productions());
}

bool dropsSemanticRules(const Reading& original, const Grammar& grammar) {
    const auto* old = original.as<Grammar>();
    return original.attributes && (old == nullptr || original.isForeign() || !haveSameRules(*old, grammar));
}

std::string rewriteGrammar(const Reading& original, const Grammar& grammar) {
    if (original.attributes && !dropsSemanticRules(original, grammar)) {
        return original.source;
    }
    // Semantic rules would not fit the productions around them any more, so none is kept.
    const bool keeps = original.attributes == nullptr;
    const RuleStyle own = RuleStyle::of(original);
    RuleStyle spaced = own;
    spaced.gap = RuleStyle().gap;
    spaced.emptyWord = RuleStyle().emptyWord;
    RuleStyle plain;
    plain.quotesTerminals = true;
    const std::string mode = original.mode == ReadingMode::Letters ? "letters" : "words";
    const std::vector<std::pair<const Reading*, Attempt>> attempts = {
        {&original, {.style = own, .keepsUnchanged = keeps}},
        {&original, {.style = own, .keepsUnchanged = keeps, .mode = mode}},
        {&original, {.style = spaced, .keepsUnchanged = false, .mode = "words"}},
        {&original, {.style = plain, .keepsUnchanged = false, .mode = "words"}},
        {nullptr, {.style = plain, .keepsUnchanged = false, .mode = "words"}}};
    const Reading blank;
    for (const auto& [base, attempt] : attempts) {
        std::string text = Rewriter(base == nullptr ? blank : *base, grammar, attempt).run();
        if (original.lexicon && (base == nullptr || base->map.blocks.empty())) {
            text += writeTokenLines(original.lexicon->rules, attempt.style.quotesTerminals);
        }
        if (const Reading back = readGrammar(text, limitsForOwnText());
            back.is<Grammar>() && haveSameRules(*back.as<Grammar>(), grammar)) {
            return text;
        }
    }
    throw TextError(Text::tr("This grammar has a symbol that Derivo's notation cannot write. Give it a plainer name."));
}

std::string writeGrammar(const Grammar& grammar, const TokenRules& rules) {
    const auto lexicon = std::make_shared<Lexicon>();
    lexicon->rules = rules;
    Reading style;
    style.lexicon = lexicon;
    return rewriteGrammar(style, grammar);
}

std::string writeGrammar(const Grammar& grammar) {
    return rewriteGrammar({}, grammar);
}

} // namespace derivo
