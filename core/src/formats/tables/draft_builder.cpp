#include "core/src/formats/tables/draft_builder.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

/// What one more name costs beside its characters.
constexpr std::size_t costOfMention = 16;

std::size_t costOfMentions(const Mentions& mentions) {
    std::size_t cost = 0;
    for (const Mention& mention : mentions) {
        cost += costOfMention + mention.name.size();
    }
    return cost;
}

} // namespace

MoveAllowance::MoveAllowance(std::size_t textLength) : m_left(4'000'000 + (200 * textLength)) {}

void MoveAllowance::spend(std::size_t amount, SourceRange place) {
    m_left -= std::min(amount, m_left);
    if (isUsedUp()) {
        throw InputError(place, Text::tr("Written out, this automaton has too many transitions."));
    }
}

DraftBuilder::DraftBuilder(Reading& reading, const Budget& budget)
    : m_reading(reading), m_budget(budget), m_allowance(reading.source.size()) {}

void DraftBuilder::declare(Keyword keyword, Mentions names, SourceRange range) {
    m_allowance.spend(costOfMentions(names), range);
    m_draft.lines.push_back({.range = range, .keyword = keyword, .names = std::move(names)});
}

void DraftBuilder::declareStack(LabelView symbols, SourceRange range) {
    for (const LabelToken& token : symbols) {
        if (token.kind == LabelToken::Kind::Bare) {
            habits.stackSymbols.insert(token.text);
        }
    }
    declare(Keyword::Stack, stackMoveOf({}, {}, symbols, habits).push, range);
}

void DraftBuilder::addMoves(const Mention& from, const MoveLabel& label, const Mentions& targets) {
    if (targets.empty()) {
        return;
    }
    const std::size_t cost =
        from.name.size() + costOfMentions(label.symbols) + costOfMentions(label.pop) + costOfMentions(label.push);
    m_allowance.spend((cost * targets.size()) + costOfMentions(targets), targets.front().range);
    m_draft.lines.push_back({.range = targets.front().range,
                             .names = targets,
                             .from = from,
                             .symbols = label.symbols,
                             .usesStack = label.usesStack,
                             .pop = label.pop,
                             .push = label.push});
}

void DraftBuilder::attempt(const std::function<void()>& read) {
    m_budget.poll();
    try {
        read();
    } catch (const InputError& error) {
        if (m_allowance.isUsedUp()) {
            throw;
        }
        m_reading.report(Severity::Error, error.diagnostic().range, error.diagnostic().message);
    }
}

/// The stack starts with Z, unless the moves know only Z0.
void DraftBuilder::guessStack() {
    std::map<std::string, Mention> popped;
    for (const AutomatonLine& line : m_draft.lines) {
        if (line.keyword == Keyword::Stack) {
            return;
        }
        for (const Mention& symbol : line.pop) {
            popped.try_emplace(symbol.name, symbol);
        }
    }
    for (const char* name : {"Z0", "Z_0", "z0"}) {
        if (popped.contains(name) && !popped.contains("Z")) {
            declare(Keyword::Stack, popped.at(name));
            return;
        }
    }
}

void DraftBuilder::finish(SourceRange whole) {
    if (!m_reading.hasErrors()) {
        guessStack();
        m_draft.table = whole;
        assemble(m_draft, m_reading);
    }
}

} // namespace derivo
