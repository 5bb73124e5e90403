#include "core/lessons/topics/automata/pair_guide.h"

#include "core/lessons/kit/writing/automaton_text.h"
#include "core/lessons/kit/writing/moves.h"

#include <algorithm>
#include <numeric>

namespace derivo::lessons {

Table::Exercise::Cell cellOfPair(StatePair pair) {
    return {RowId(std::max(pair.first, pair.second).index() - 1), ColumnId(std::min(pair.first, pair.second).index())};
}

PairGuide::PairGuide(GrammarText text, Dfa dfa, std::vector<Partition> rounds)
    : m_text(std::move(text)), m_dfa(std::move(dfa)), m_rounds(std::move(rounds)) {}

Text PairGuide::name(StateId state) const {
    return stateText(m_dfa.nameOf(state));
}

StatePair PairGuide::after(StatePair pair, Symbol on) const {
    return {m_dfa.next(pair.first, on), m_dfa.next(pair.second, on)};
}

std::size_t PairGuide::roundOf(StatePair pair) const {
    const auto parting = std::ranges::find_if(
        m_rounds, [&](const Partition& round) { return round.blockOf[pair.first] != round.blockOf[pair.second]; });
    return parting == m_rounds.end() ? never : static_cast<std::size_t>(parting - m_rounds.begin());
}

Text PairGuide::entryFor(std::size_t round) {
    return round == never ? Text::sign("≡") : Text::number(round);
}

std::vector<std::size_t> PairGuide::thinkableRounds() const {
    std::vector<std::size_t> rounds(std::max<std::size_t>(m_dfa.size(), 10));
    std::iota(rounds.begin(), rounds.end(), 0);
    rounds.push_back(never);
    return rounds;
}

Text PairGuide::moveOf(StatePair pair, Symbol on) const {
    const auto [one, other] = after(pair, on);
    return Text::tr("On %1 they go to %2 and %3.", m_text(on), name(one), name(other));
}

Text PairGuide::movesOf(StatePair pair) const {
    std::vector<Text> moves;
    for (const Symbol on : m_dfa.alphabet.ids()) {
        moves.push_back(moveOf(pair, on));
    }
    return firstFew(std::move(moves), Text::verbatim(" "));
}

Text PairGuide::acceptanceOf(StatePair pair) const {
    const bool accepts = m_dfa.accepts[pair.first] != 0;
    if (roundOf(pair) == 0) {
        return Text::tr("%1 accepts and %2 does not, so the empty word tells them apart.",
                        name(accepts ? pair.first : pair.second), name(accepts ? pair.second : pair.first));
    }
    return accepts
               ? Text::tr("Both %1 and %2 accept, so round 0 does not part them.", name(pair.first), name(pair.second))
               : Text::tr("Neither %1 nor %2 accepts, so round 0 does not part them.", name(pair.first),
                          name(pair.second));
}

Text PairGuide::againstRound(StatePair pair, std::size_t round) const {
    const std::size_t actual = roundOf(pair);
    if (round == actual) {
        return {};
    }
    if (round == 0 || actual == 0) {
        return acceptanceOf(pair);
    }
    if (round < actual) {
        return Text::sentences(
            {movesOf(pair), Text::tr("No symbol takes them to a pair that is parted before round %1.", round)});
    }
    const IdRange<Symbol> symbols = m_dfa.alphabet.ids();
    const Symbol on = *std::ranges::find(symbols, actual - 1, [&](Symbol each) { return roundOf(after(pair, each)); });
    return Text::sentences(
        {moveOf(pair, on),
         round == never
             ? Text::tr("Those are not equivalent, so neither are these.")
             : Text::tr("Those are parted before round %1, so these do not wait for round %2.", round - 1, round)});
}

bool PairGuide::follows(const Belief& belief, StatePair pair, std::size_t round) const {
    if (round == 0 || roundOf(pair) == 0) {
        return round == roundOf(pair);
    }
    std::size_t earliest = never;
    for (const Symbol on : m_dfa.alphabet.ids()) {
        const StatePair next = after(pair, on);
        if (next.first == next.second || cellOfPair(next) == cellOfPair(pair)) {
            continue;
        }
        std::vector<std::size_t> believed = thinkableRounds();
        std::erase_if(believed, [&](std::size_t each) {
            return !belief({cellOfPair(next), entryFor(each), each == roundOf(next)});
        });
        earliest = std::min(earliest, believed.empty() ? roundOf(next) : believed.front());
    }
    return round == (earliest == never ? never : earliest + 1);
}

Guidance PairGuide::onPair(StatePair pair) const {
    // Each round splits a class, so n states need at most n - 1 of them.
    std::vector<std::size_t> rounds(m_dfa.size());
    std::iota(rounds.begin(), rounds.end(), 0);
    rounds.back() = never;
    return {.where = Text::tr("Look at whether %1 and %2 accept, and at where each symbol takes them.",
                              name(pair.first), name(pair.second)),
            .rule = Text::sentences(
                {Text::tr("Round 0 parts %1 and %2 if just one of them accepts.", name(pair.first), name(pair.second)),
                 movesOf(pair), Text::tr("Else they are parted one round after the earliest of those pairs.")}),
            .form = Text::tr("Type the number of a round, or = if the two are equivalent."),
            .proposals =
                [this, pair](const Mentions& mentions) {
                    ProposalList proposals(mentions);
                    for (const std::size_t round : thinkableRounds()) {
                        proposals.add({{entryFor(round)}}, [&] {
                            return Assessment{againstRound(pair, round), [this, pair, round](const Belief& belief) {
                                                  return follows(belief, pair, round);
                                              }};
                        });
                    }
                    return proposals.take();
                },
            .choices = cellChoices(rounds, [&](std::size_t round) { return entryFor(round); })};
}

Guidance PairGuide::onSymbol(StatePair pair) const {
    const std::size_t round = roundOf(pair);
    return {.where = Text::tr("Look at the moves that leave %1 and %2.", name(pair.first), name(pair.second)),
            .rule = Text::sentences({movesOf(pair), Text::tr("Which of those pairs did round %1 part?", round - 1)}),
            .form = Text::tr("Type one symbol of the alphabet."),
            .proposals = [this, pair, round](const Mentions& mentions) {
                ProposalList proposals(mentions);
                for (const Symbol on : m_dfa.alphabet.ids()) {
                    proposals.add({{m_text(on)}}, [&] {
                        return roundOf(after(pair, on)) < round
                                   ? Text()
                                   : Text::sentences({moveOf(pair, on),
                                                      Text::tr("Those are still together after round %1.", round - 1)});
                    });
                }
                return proposals.take();
            }};
}

Guidance PairGuide::onFirstBlock() const {
    const StateId first(0);
    return {.where = Text::tr("Look at which states accept."),
            .rule = m_dfa.accepts[first] != 0
                        ? Text::tr("%1 accepts, so it stays with all the states that do.", name(first))
                        : Text::tr("%1 does not accept, so it stays with all the states that do not.", name(first)),
            .form = Text::tr("Type the names of states, parted by commas, or - for none."),
            .proposals = [this, first](const Mentions& mentions) {
                ProposalList proposals(mentions);
                for (const StateId state : m_dfa.accepts.ids()) {
                    proposals.add({{name(state)}},
                                  [&] { return roundOf({first, state}) == 0 ? acceptanceOf({first, state}) : Text(); });
                }
                return proposals.take();
            }};
}

} // namespace derivo::lessons
