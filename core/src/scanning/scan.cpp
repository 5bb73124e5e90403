#include <derivo/scanning/scan.h>

#include <algorithm>
#include <bitset>
#include <unordered_map>

namespace derivo {
namespace {

/// The states and positions from which no accepting state can be reached. A bit for every pair would be the text times
/// the DFA, so the positions are kept in blocks, each with only the states that failed in it.
class DeadEnds {
public:
    [[nodiscard]] bool holds(StateId state, std::size_t position) const {
        if (position >= m_end) {
            return false;
        }
        const Block& block = m_blocks[position / placesInBlock];
        const auto found = block.find(state.index());
        return found != block.end() && found->second[position % placesInBlock];
    }

    void add(StateId state, std::size_t position) {
        if (position >= m_end) {
            m_end = position + 1;
            m_blocks.resize((position / placesInBlock) + 1);
        }
        m_blocks[position / placesInBlock][state.index()].set(position % placesInBlock);
    }

    /// The head never goes back past the start of a lexeme.
    void forgetBefore(std::size_t position) {
        for (; m_forgotten < std::min(position / placesInBlock, m_blocks.size()); ++m_forgotten) {
            m_blocks[m_forgotten] = Block();
        }
    }

private:
    static constexpr std::size_t placesInBlock = 512;
    using Block = std::unordered_map<std::size_t, std::bitset<placesInBlock>>;

    std::vector<Block> m_blocks;
    std::size_t m_end = 0;
    std::size_t m_forgotten = 0;
};

class LongestMatcher {
public:
    LongestMatcher(const Scanner& scanner, std::u32string_view text, const Observer<ScanStep>& observer,
                   const Budget& budget)
        : m_scanner(scanner), m_text(text), m_observer(observer), m_budget(budget) {}

    ScanResult run() {
        for (std::size_t start = 0; start < m_text.size();) {
            m_budget.poll();
            const Advance advance = advanceFrom(start);
            if (!advance.accepted.state.isValid()) {
                fail(start, advance.head);
                break;
            }
            const ScannedToken lexeme{.rule = m_scanner.winnerIn(advance.accepted.state),
                                      .offset = start,
                                      .length = advance.accepted.position - start};
            m_observer.report<LexemeCut>(lexeme, advance.accepted.state, advance.head.position, advance.head.state,
                                         advance.stop);
            if (m_scanner.rules[lexeme.rule].kind != TokenRule::Kind::Skipped) {
                m_result.tokens.push_back(lexeme);
            }
            start = advance.accepted.position;
            if (advance.head.position > start) {
                retreat(advance);
            }
        }
        return std::move(m_result);
    }

private:
    struct Configuration {
        StateId state;
        std::size_t position = 0;
    };

    struct Advance {
        Configuration head;
        Configuration accepted{};
        HeadStop stop = HeadStop::EndOfText;
    };

    [[nodiscard]] StateId successor(Configuration at) const {
        return at.position < m_text.size() ? m_scanner.next(at.state, m_scanner.classes.of(m_text[at.position]))
                                           : StateId();
    }

    /// Without a move, it stays and says so.
    bool move(Configuration& head) {
        const StateId to = successor(head);
        if (to.isValid()) {
            m_observer.report<HeadMoved>(head.position, head.state, to);
            head = {.state = to, .position = head.position + 1};
            ++m_result.moves;
        }
        return to.isValid();
    }

    Advance advanceFrom(std::size_t start) {
        Advance advance{.head = {.state = StateId(0), .position = start}};
        Configuration& head = advance.head;
        while (move(head)) {
            if (!m_scanner.states[head.state].accepting.empty()) {
                advance.accepted = head;
            } else if (m_deadEnds.holds(head.state, head.position) && successor(head).isValid()) {
                advance.stop = HeadStop::KnownDeadEnd;
                return advance;
            }
        }
        advance.stop = head.position < m_text.size() ? HeadStop::NoMove : HeadStop::EndOfText;
        return advance;
    }

    /// Walks the way that led nowhere once more, which spares a stack of states in the common case of no retreat.
    void retreat(const Advance& advance) {
        m_deadEnds.forgetBefore(advance.accepted.position);
        for (Configuration at = advance.accepted; at.position < advance.head.position;) {
            at = {.state = successor(at), .position = at.position + 1};
            m_deadEnds.add(at.state, at.position);
        }
        m_takenBack += advance.head.position - advance.accepted.position;
        m_budget.check(Limit::Work, m_takenBack);
    }

    /// The head goes on past a known dead end, so that the error says where the token really breaks off.
    void fail(std::size_t start, Configuration head) {
        while (move(head)) {
        }
        const ScanError error{.offset = start, .reached = head.position, .state = head.state};
        m_result.error = error;
        m_observer.report<ScanFailed>(error);
    }

    const Scanner& m_scanner;
    std::u32string_view m_text;
    const Observer<ScanStep>& m_observer;
    const Budget& m_budget;
    ScanResult m_result;
    DeadEnds m_deadEnds;
    std::size_t m_takenBack = 0;
};

} // namespace

ScanResult scan(const Scanner& scanner, std::u32string_view text, const Observer<ScanStep>& observer,
                const Budget& budget) {
    return LongestMatcher(scanner, text, observer, budget).run();
}

} // namespace derivo
