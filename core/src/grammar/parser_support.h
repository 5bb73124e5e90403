// Pieces that the deterministic parsers share.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/parse_result.h>

#include <stdexcept>

namespace derivo {

/// The word and its end marker, read from left to right.
class InputCursor {
public:
    InputCursor(const Grammar& grammar, WordView word) : m_tokens(word.begin(), word.end()) {
        if (std::ranges::any_of(word, [&](Symbol symbol) { return symbol >= grammar.endMarker(); })) {
            throw std::invalid_argument("a word holds terminals only, and no end marker");
        }
        m_tokens.push_back(grammar.endMarker());
    }

    [[nodiscard]] std::size_t position() const { return m_position; }
    [[nodiscard]] std::size_t size() const { return m_tokens.size(); }
    [[nodiscard]] Symbol current() const { return m_tokens[m_position]; }
    [[nodiscard]] bool atEnd() const { return m_position + 1 == m_tokens.size(); }
    [[nodiscard]] WordView lookahead(std::size_t k) const {
        return WordView(m_tokens).subspan(m_position, std::min(k, m_tokens.size() - m_position));
    }
    void advance() { ++m_position; }

private:
    Word m_tokens;
    std::size_t m_position = 0;
};

/// Calls `move` until it gives an outcome.
ParseResult runParser(const auto& move, ParseResult& result, const InputCursor& input, const Budget& budget) {
    // Room that is not used is never touched, whereas growing would copy a long parse again and again.
    constexpr std::size_t usualRulesForTerminal = 3;
    result.productions.reserve(usualRulesForTerminal * input.size());
    std::optional<Outcome> outcome;
    while (!outcome) {
        budget.poll();
        outcome = move();
    }
    result.outcome = *outcome;
    result.position = input.position();
    return std::move(result);
}

/// Follows a ConflictPolicy through one parse.
class Chooser {
public:
    explicit Chooser(const ConflictPolicy& policy) : m_policy(policy) {}

    [[nodiscard]] bool hasChoicesLeft() const { return m_used < m_policy.choices.size(); }

    /// Which of `count` moves to take; none means stop, as does a choice that is not on offer.
    std::optional<std::size_t> choose(std::size_t count) {
        if (hasChoicesLeft()) {
            const std::size_t choice = m_policy.choices[m_used++];
            return choice < count ? std::optional(choice) : std::nullopt;
        }
        return m_policy.takeFirst ? std::optional<std::size_t>(0) : std::nullopt;
    }

private:
    const ConflictPolicy& m_policy;
    std::size_t m_used = 0;
};

/// Detects a parser that will never read again. Between two reads, a move is a function of its key. If a key comes
/// back before the stack has sunk below the height at which it was first met, it will keep coming back.
template <class Key> class LoopGuard {
public:
    bool repeats(Key key, std::size_t height) {
        while (!m_met.empty() && m_met.back().second > height) {
            m_keys.erase(m_met.back().first);
            m_met.pop_back();
        }
        m_met.emplace_back(key, height);
        return !m_keys.insert(key).second;
    }

    void reset() {
        m_met.clear();
        m_keys.clear();
    }

private:
    std::vector<std::pair<Key, std::size_t>> m_met;
    std::set<Key> m_keys;
};

} // namespace derivo
