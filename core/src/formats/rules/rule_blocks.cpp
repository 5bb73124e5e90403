#include "core/src/formats/rules/rule_blocks.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <memory>
#include <set>

namespace derivo {
namespace {

/// Spares most texts the cutting into tokens.
bool mayHoldRules(std::u32string_view text) {
    if (text.find(U'{') == std::u32string_view::npos) {
        return false;
    }
    const auto namesAttribute = [](char32_t dot, char32_t next) { return dot == U'.' && isLetter(next); };
    return text.find(U"print") != std::u32string_view::npos ||
           std::ranges::adjacent_find(text, namesAttribute) != text.end();
}

/// The name at the start with what hyphens join to it, up to any attribute, and how many tokens that is.
std::pair<RuleToken, std::size_t> hyphenatedToken(RuleTokens tokens) {
    // A bound keeps a long row of differences from costing quadratic time.
    constexpr std::size_t mostTokens = 15;
    RuleToken whole = tokens.front();
    std::size_t length = 1;
    for (; whole.kind == RuleToken::Kind::Name && length + 1 < std::min(tokens.size(), mostTokens); length += 2) {
        const RuleToken& part = tokens[length + 1];
        if (!tokens[length].is(U"-") || tokens[length].followsSpace || part.followsSpace ||
            (part.kind != RuleToken::Kind::Name && part.kind != RuleToken::Kind::Reference)) {
            break;
        }
        whole.kind = part.kind;
        whole.text += U'-' + part.text;
        whole.attribute = part.attribute;
        whole.written = {std::to_address(whole.written.begin()), std::to_address(part.written.end())};
        whole.range.end = part.range.end;
    }
    return {whole, length};
}

class RuleBraceFinder {
public:
    explicit RuleBraceFinder(std::u32string_view text) : m_text(text), m_tokens(ruleTokensOf(text)) {
        for (std::size_t i = 0; i < m_tokens.size(); ++i) {
            const auto [name, length] = hyphenatedToken(RuleTokens(m_tokens).subspan(i));
            const RuleToken& next = m_tokens[std::min(i + length, m_tokens.size() - 1)];
            if (name.kind == Kind::Name && (next.is(U"→") || (name.startsLine && (next.assigns() || next.is(U":"))))) {
                m_heads.insert(lowered(numberedNameOf(name.text).stem));
                m_exactHeads.insert(name.text);
            }
        }
        joinHyphenatedReferences();
    }

    FoundRules run() {
        const std::vector<Candidate> candidates = findCandidates();
        if (std::ranges::count(candidates, Likeness::Sure, &Candidate::likeness) == 0) {
            return {};
        }
        m_found.rest = m_text;
        std::size_t done = 0;
        for (const Candidate& candidate : candidates) {
            findBraceless(done, candidate.open);
            take(candidate);
            done = candidate.end;
        }
        findBraceless(done, m_tokens.size());
        return std::move(m_found);
    }

private:
    using Kind = RuleToken::Kind;
    enum class Likeness : std::uint8_t { None, Likely, Sure };

    struct Candidate {
        std::size_t open = 0;
        /// The closing brace, or the token at which the search for one stopped.
        std::size_t end = 0;
        bool isClosed = false;
        Likeness likeness = Likeness::None;
    };

    [[nodiscard]] bool isOfHead(const RuleToken& token) const {
        return token.kind == Kind::Reference && m_heads.contains(lowered(numberedNameOf(token.text).stem));
    }
    [[nodiscard]] bool isHead(const RuleToken& token) const {
        return token.kind == Kind::Name && m_exactHeads.contains(token.text);
    }
    static bool isValue(const RuleToken& token) {
        return token.kind == Kind::Reference || token.kind == Kind::String || token.kind == Kind::Number;
    }

    /// var-list.type is no difference, if var-list has a production.
    void joinHyphenatedReferences() {
        std::vector<RuleToken> joined;
        for (RuleTokens rest = m_tokens; !rest.empty();) {
            const auto [whole, length] = hyphenatedToken(rest);
            const bool isOne = length > 1 && isOfHead(whole);
            joined.push_back(isOne ? whole : rest.front());
            rest = rest.subspan(isOne ? length : 1);
        }
        m_tokens = std::move(joined);
    }

    /// Only the branches of an `if` are braces within braces.
    [[nodiscard]] Candidate candidateAt(std::size_t open) const {
        // A bound keeps a text of openings that never close from costing quadratic time.
        constexpr std::size_t deepest = 8;
        bool hasCondition = false;
        std::size_t depth = 0;
        std::size_t at = open + 1;
        for (; at < m_tokens.size(); ++at) {
            const RuleToken& token = m_tokens[at];
            const RuleToken& last = m_tokens[at - 1];
            const bool opensBranch =
                hasCondition && depth < deepest && (last.is(U")") || last.isWord(U"then") || last.isWord(U"else"));
            if (token.kind == Kind::Directive || token.is(U"→") || (token.is(U"{") && !opensBranch)) {
                break;
            }
            if (token.is(U"}") && depth == 0) {
                return {open, at, true};
            }
            depth = depth + (token.is(U"{") ? 1 : 0) - (token.is(U"}") ? 1 : 0);
            hasCondition = hasCondition || token.isWord(U"if");
        }
        // What is never closed is taken to end with its alternative.
        const auto line = RuleTokens(m_tokens).subspan(open + 1, at - open - 1);
        const auto next = std::ranges::find_if(line, [](const RuleToken& each) { return each.is(U"|"); });
        at = open + 1 + static_cast<std::size_t>(next - line.begin());
        const bool endsAtHead = at < m_tokens.size() && m_tokens[at].is(U"→") && at > open + 1;
        return {open, at - (endsAtHead ? 1 : 0), false};
    }

    /// `{ id.id = E }` may be a grammar's own terminals.
    [[nodiscard]] bool holdsAssignment(RuleTokens inside) const {
        const bool hasOtherValue = std::ranges::count_if(inside, isValue) > 1 &&
                                   std::ranges::none_of(inside, [this](const RuleToken& each) { return isHead(each); });
        return std::ranges::adjacent_find(inside, [&](const RuleToken& target, const RuleToken& sign) {
                   return target.kind == Kind::Reference && sign.assigns() &&
                          (hasOtherValue || isOfHead(target) || isCapital(target.text.front()));
               }) != inside.end();
    }

    /// `{ print ( E ) }` and `{ print "(" E ")" }` are symbols.
    [[nodiscard]] bool holdsPrint(RuleTokens inside) const {
        const auto print = std::ranges::find_if(inside, [](const RuleToken& each) { return each.isWord(U"print"); });
        const RuleTokens after(print == inside.end() ? print : print + 1, inside.end());
        if (after.empty() ||
            std::ranges::any_of(after, [this](const RuleToken& each) { return isHead(each) || each.is(U"|"); })) {
            return false;
        }
        const bool isSymbol = m_exactHeads.contains(U"print");
        if (after.front().is(U"(")) {
            return !after.front().followsSpace || (!isSymbol && std::ranges::any_of(after, isValue));
        }
        return after.front().kind == Kind::Reference ||
               (!isSymbol && inside.size() == 2 && after.front().kind == Kind::String && after.front().text != U";");
    }

    [[nodiscard]] Likeness likenessOf(RuleTokens inside) const {
        if (inside.size() < 2) {
            return !inside.empty() && isOfHead(inside[0]) ? Likeness::Likely : Likeness::None;
        }
        const bool missesAssignment = isOfHead(inside[0]) && inside[0].attribute.size() > 1 &&
                                      !m_exactHeads.contains(inside[0].attribute) &&
                                      std::ranges::any_of(inside.subspan(1), isValue);
        if (missesAssignment || holdsAssignment(inside) || holdsPrint(inside)) {
            return Likeness::Sure;
        }
        const bool hasHead = std::ranges::any_of(inside, [this](const RuleToken& each) { return isHead(each); });
        const bool calls = inside[0].kind == Kind::Name && inside[1].is(U"(") && !inside[1].followsSpace && !hasHead;
        const bool isYaccAction = inside[0].is(U"$") && inside[1].is(U"$");
        const bool lacksDot = isHead(inside[0]) && inside.size() > 3 &&
                              (inside[2].assigns() || (inside[1].is(U".") && inside[3].assigns())) &&
                              isValue(inside.back()) && inside.back().kind != Kind::String;
        const bool reads = std::ranges::any_of(inside, [&](const RuleToken& each) {
            return isOfHead(each) || (each.kind == Kind::Reference && !hasHead);
        });
        return calls || isYaccAction || lacksDot || reads ? Likeness::Likely : Likeness::None;
    }

    [[nodiscard]] RuleTokens insideOf(const Candidate& candidate) const {
        return RuleTokens(m_tokens).subspan(candidate.open + 1, candidate.end - candidate.open - 1);
    }

    [[nodiscard]] std::vector<Candidate> findCandidates() const {
        std::vector<Candidate> candidates;
        const auto arrow = std::ranges::find_if(
            m_tokens, [](const RuleToken& each) { return each.is(U"→") || each.is(U":") || each.assigns(); });
        for (auto at = static_cast<std::size_t>(arrow - m_tokens.begin()); at + 1 < m_tokens.size(); ++at) {
            // CUP's actions are {: … :}.
            if (!m_tokens[at].is(U"{") || m_tokens[at + 1].is(U":")) {
                continue;
            }
            Candidate candidate = candidateAt(at);
            candidate.likeness = likenessOf(insideOf(candidate));
            if (candidate.likeness != Likeness::None) {
                candidates.push_back(candidate);
                at = candidate.end - 1;
            }
        }
        return candidates;
    }

    void blank(const RuleToken& first, const RuleToken& last) {
        for (std::size_t at = first.offset; at < last.offset + last.written.size(); ++at) {
            m_found.rest[at] = m_text[at] == U'\n' ? U'\n' : U' ';
        }
    }

    void take(const Candidate& candidate) {
        const RuleToken& opener = m_tokens[candidate.open];
        const RuleToken& last = m_tokens[candidate.end - (candidate.isClosed ? 0 : 1)];
        const RuleTokens inside = insideOf(candidate);
        blank(opener, last);
        if (candidate.isClosed) {
            m_found.blocks.push_back(
                {{inside.begin(), inside.end()}, {opener.range.begin, last.range.end}, last.range});
        } else if (const auto quote = std::ranges::find(inside, Kind::Unclosed, &RuleToken::kind);
                   quote != inside.end()) {
            m_found.errors.push_back({Severity::Error, quote->range, Text::tr("This quote is never closed.")});
        } else {
            m_found.errors.push_back(
                {Severity::Error, opener.range, Text::tr("This brace starts a semantic rule, and is never closed."),
                 Fix{Text::tr("Write %1", std::string("}")), {{last.range.end, last.range.end}, " }"}}});
        }
    }

    /// An assignment among the symbols.
    void findBraceless(std::size_t from, std::size_t to) {
        for (std::size_t at = from; at + 1 < to; ++at) {
            if (!isOfHead(m_tokens[at]) || !m_tokens[at + 1].assigns()) {
                continue;
            }
            const RuleToken& first = m_tokens[at];
            while (at + 1 < to && !m_tokens[at + 1].startsLine && !m_tokens[at + 1].is(U"|")) {
                ++at;
            }
            blank(first, m_tokens[at]);
            m_found.errors.push_back(
                {Severity::Error,
                 {first.range.begin, m_tokens[at].range.end},
                 Text::tr("A semantic rule must stand in braces, as in %1.", std::string("{ E.val = T.val }"))});
        }
    }

    std::u32string_view m_text;
    std::vector<RuleToken> m_tokens;
    /// What stands before an arrow: without numbers in small letters, and as it is.
    std::set<std::u32string, std::less<>> m_heads;
    std::set<std::u32string, std::less<>> m_exactHeads;
    FoundRules m_found;
};

} // namespace

FoundRules findSemanticRules(std::u32string_view text) {
    return mayHoldRules(text) ? RuleBraceFinder(text).run() : FoundRules();
}

std::optional<std::string> withSemanticRulesBlanked(std::string_view text) {
    const std::u32string codePoints = text.find('{') == std::string_view::npos ? U"" : toCodePoints(text);
    const FoundRules found = findSemanticRules(codePoints);
    return found.empty() ? std::nullopt : std::optional(toUtf8(found.rest));
}

NumberedName numberedNameOf(std::u32string_view name) {
    const std::size_t end = name.find_last_not_of(U'\'') + 1;
    const std::size_t digits = name.substr(0, end).find_last_not_of(U"0123456789") + 1;
    if (digits == 0 || digits == end) {
        return {std::u32string(name), {}};
    }
    const std::size_t stem = digits - (digits > 1 && name[digits - 1] == U'_' ? 1 : 0);
    return {std::u32string(name.substr(0, stem)).append(name.substr(end)),
            std::u32string(name.substr(digits, end - digits))};
}

} // namespace derivo
