// Lab files that give the states, the alphabet, the start and the final states on lines without headings.
#include "core/src/formats/automata/automaton_outline.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <span>
#include <string_view>

namespace derivo {
namespace {

/// The likeliest first. Q is the states, A the alphabet, G the stack alphabet, s the start, Z the first stack symbol,
/// F the final states and d the moves. n counts what comes next, and N counts states that are numbered from 0.
constexpr auto bareOrders = std::to_array<std::string_view>(
    {"QAGsZFd", "QAGsZd", "QAGsFd", "QAGndsF", "nQnAsnFnd", "nQnAndsnF", "nQndsnF", "QAsFd", "AQsFd", "QAFsd", "sFQAd",
     "QsFAd", "QAsFnd", "NAsFd", "QAdsF", "QAndsF", "QsFd", "QAsd", "sFd"});

std::optional<Keyword> keywordOfOrder(char part) {
    constexpr std::string_view letters = "sFQAZG";
    constexpr std::array keywords{Keyword::Start,   Keyword::Accept, Keyword::States,
                                  Keyword::Symbols, Keyword::Stack,  Keyword::StackSymbols};
    const std::size_t at = letters.find(part);
    return at == std::string_view::npos ? std::nullopt : std::optional(keywords.at(at));
}

Text nameOfOrderPart(char part) {
    switch (part) {
    case 'Q':
        return Text::tr("the states");
    case 'A':
        return Text::tr("the alphabet");
    case 'G':
        return Text::tr("the stack alphabet");
    case 's':
        return Text::tr("the start state");
    case 'Z':
        return Text::tr("the first stack symbol");
    case 'F':
        return Text::tr("the accepting states");
    case 'd':
        return Text::tr("the transitions");
    default:
        return Text::tr("a count");
    }
}

std::optional<std::size_t> countIn(const AutomatonClause& clause) {
    constexpr std::size_t mostDigits = 6;
    const std::u32string& text = clause.content[0].text;
    const bool isCount =
        clause.content.size() == 1 && !text.empty() && text.size() <= mostDigits && std::ranges::all_of(text, isDigit);
    return isCount ? std::optional<std::size_t>(std::stoul(toUtf8(text))) : std::nullopt;
}

/// Tries one order on the lines.
class BareOrder {
public:
    BareOrder(std::string_view order, std::span<const AutomatonClause> clauses) : m_order(order), m_clauses(clauses) {}

    bool fits() {
        try {
            for (std::size_t i = 0; i < m_order.size(); ++i) {
                if (m_parts.size() >= m_clauses.size() || !take(m_order[i], m_order.size() - i - 1)) {
                    return false;
                }
            }
        } catch (const InputError&) {
            return false;
        }
        return isConsistent();
    }

    /// What each line is, as far as the order goes.
    [[nodiscard]] const std::string& parts() const { return m_parts; }

private:
    using Names = std::set<std::string>;

    bool take(char part, std::size_t partsAfter) {
        const std::size_t left = m_clauses.size() - m_parts.size();
        const std::optional<std::size_t> count = std::exchange(m_count, std::nullopt);
        if (part == 'd') {
            const std::size_t length = count.value_or(left - std::min(left, partsAfter));
            m_moves = m_clauses.subspan(m_parts.size(), std::min(length, left));
            m_parts.append(m_moves.size(), part);
            return length > 0 && length <= left;
        }
        const AutomatonClause& clause = m_clauses[m_parts.size()];
        m_parts += part;
        const std::optional<Keyword> keyword = keywordOfOrder(part);
        if (!keyword) {
            (part == 'n' ? m_count : m_numbered) = countIn(clause);
            return countIn(clause).has_value();
        }
        if (std::ranges::any_of(clause.content, isMoveArrow)) {
            return false;
        }
        const Mentions names = declaredNames(*keyword, clause);
        for (const Mention& name : names) {
            m_names[part].insert(name.name);
        }
        const bool isOne = part == 's' || part == 'Z';
        return m_names[part].size() == names.size() && names.size() == count.value_or(isOne ? 1 : names.size());
    }

    /// Without a line for them, the states are those that the moves name.
    void findStates() {
        Names& states = m_names['Q'];
        for (const AutomatonClause& move : m_order.find('Q') == std::string_view::npos ? m_moves : m_moves.first(0)) {
            const std::vector<std::u32string> names = namesAmong(move.content);
            if (names.size() == 3 && !Arrow::isAny(move.content[1])) {
                states.insert({toUtf8(names.front()), toUtf8(names.back())});
            }
        }
    }

    [[nodiscard]] bool isPlausible(const AutomatonClause& move) const {
        const std::vector<std::u32string> names =
            namesAmong(LexemeView(move.content).subspan(namesMoves(move.content[0]) ? 1 : 0));
        const auto isState = [this](const std::u32string& name) { return m_names.at('Q').contains(toUtf8(name)); };
        const auto isSymbol = [this](const Lexeme& each) {
            return m_names.at('A').contains(toUtf8(each.text)) || meansEmptyWord(each);
        };
        // Grammars are given under such lines too.
        const bool isRule = move.content.size() > 2 && Arrow::isAny(move.content[1]) &&
                            std::ranges::none_of(LexemeView(move.content).subspan(2),
                                                 [](const Lexeme& each) { return each.is(U":") || each.is(U">"); });
        return !isRule && move.content.size() > 2 && names.size() > 1 && isState(names[0]) &&
               std::any_of(names.begin() + 1, names.end(), isState) &&
               (!m_names.contains('A') || std::ranges::any_of(move.content, isSymbol));
    }

    bool isConsistent() {
        findStates();
        const Names& states = m_names['Q'];
        const auto plausible = static_cast<std::size_t>(
            std::ranges::count_if(m_moves, [this](const AutomatonClause& move) { return isPlausible(move); }));
        // The less the lines declare, the more the moves must agree with them.
        const bool agree = m_names.contains('A') ? 2 * plausible >= m_moves.size() && m_moves[0].content.size() > 2
                                                 : plausible == m_moves.size() && plausible > 1;
        return agree && states.size() <= m_numbered.value_or(states.size()) &&
               std::ranges::includes(states, m_names['s']) && std::ranges::includes(states, m_names['F']) &&
               std::ranges::includes(m_names['G'], m_names['Z']) &&
               (m_names['G'].empty() || m_moves[0].content.size() > 4);
    }

    std::string_view m_order;
    std::span<const AutomatonClause> m_clauses;
    std::span<const AutomatonClause> m_moves;
    std::string m_parts;
    std::map<char, Names> m_names;
    std::optional<std::size_t> m_count;
    std::optional<std::size_t> m_numbered;
};

void applyBareOrder(std::string_view order, const std::string& parts, AutomatonOutline& outline) {
    std::vector<Text> names;
    names.reserve(order.size());
    for (const char part : order) {

        names.push_back(nameOfOrderPart(part));
    }
    outline.orderNote =
        Diagnostic{Severity::Note, outline.clauses[0].range,
                   Text::tr("These lines have no headings. They are read in this order: %1.", Text::list(names))};
    outline.isFree = outline.isFramed = true;
    std::vector<AutomatonClause> clauses;
    for (std::size_t i = 0; i < outline.clauses.size(); ++i) {
        AutomatonClause& clause = outline.clauses[i];
        // Test words often follow.
        const char part = i < parts.size() ? parts[i] : 'n';
        if (i == parts.size()) {
            outline.messages.push_back({Severity::Note, clause.range,
                                        Text::tr("The automaton ends before this line, so the rest is left out.")});
        }
        clause.heading.keyword = keywordOfOrder(part);
        if (clause.heading.keyword || part == 'd') {
            clauses.push_back(std::move(clause));
        } else {
            outline.remarks.push_back(clause.range);
        }
    }
    outline.clauses = std::move(clauses);
}

} // namespace

void resolveBareHeaders(AutomatonOutline& outline) {
    if (!std::ranges::all_of(outline.clauses, &AutomatonClause::isMove)) {
        return;
    }
    for (const std::string_view order : bareOrders) {
        if (BareOrder attempt(order, outline.clauses); attempt.fits()) {
            applyBareOrder(order, attempt.parts(), outline);
            return;
        }
    }
}

} // namespace derivo
