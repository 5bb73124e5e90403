#include "core/lessons/topics/automata/refinement_story.h"

#include "core/lessons/topics/automata/automaton_principles.h"
#include "core/lessons/topics/automata/pair_guide.h"

#include <derivo/automata/minimisation.h>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostStatesInPairs = 24;

class RefinementNarrator {
public:
    RefinementNarrator(LessonBuilder& lesson, const Request& request, const Dfa& whole)
        : m_lesson(lesson), m_dfa(withoutUnreachable(whole)), m_automaton(m_dfa.toAutomaton()),
          m_text(textOver(whole.alphabet, request)), m_hasPairs(m_dfa.size() > 1 && m_dfa.size() <= mostStatesInPairs),
          m_diagram(lesson, request, whole.alphabet, "dfa", Text::tr("The deterministic automaton")),
          m_partitions(lesson, "partitions", Text::tr("Partitions"), Table::Style::Rows, Text::tr("Round")),
          m_pairs(lesson, "pairs", Text::tr("Pairs: the round that parts them, and a word that does"),
                  Table::Style::Grid) {
        const Automaton all = whole.toAutomaton();
        m_diagram.showAll(all, [&](StateId state) { return request.flag("hide-dead") && whole.isDead(state); });
        m_partitions.addColumn({Text::tr("States that no word of up to that length tells apart"), Table::Align::Left,
                                Table::Join::Paragraphs});
        m_pairs.exercise().hasHoles = true;
        m_pairs.exercise().asksSteps = false;
        m_pairs.exercise().prompt = [](const Text& row, const Text& column) {
            return Text::tr("In which round are %1 and %2 parted? If in none, say =.", column, row);
        };
        for (std::size_t i = 1; m_hasPairs && i < m_dfa.size(); ++i) {
            m_pairs.addColumn({nameOf(StateId(i - 1)), Table::Align::Centre});
            m_pairs.addRow(nameOf(StateId(i)));
        }
        m_pairs.content().isTriangle = true;
        entitle(lesson, request, Text::tr("Minimising, round by round"));
        lesson.show({{m_diagram.id(), roleOfSource(request)}});
        if (m_hasPairs) {
            lesson.show({{m_pairs.id()}});
        }
        lesson.show({{m_partitions.id()}});
        assignTasks(request);
        dropUnreachable(whole, all);
    }

    void run(const Budget& budget) {
        // The guide needs all rounds before the first is asked about.
        std::vector<RoundRefined> events;
        std::vector<Partition> rounds;
        const auto record = [&](const RefinementStep& step) {
            rounds.push_back(events.emplace_back(std::get<RoundRefined>(step)).partition);
        };
        refineByRounds(m_dfa, record, budget);
        m_guide = std::make_shared<const PairGuide>(m_text, m_dfa, std::move(rounds));
        m_lesson.guide(m_pairs.id(), [guide = m_guide](RowId row, ColumnId column) {
            return guide->onPair({StateId(column.index()), StateId(row.index() + 1)});
        });
        for (const RoundRefined& event : events) {
            tell(event);
        }
        forEachPair([this](StateId left, StateId right) {
            if (m_rounds.back().blockOf[left] == m_rounds.back().blockOf[right]) {
                put(left, right, Text::sign("≡"));
                m_pairs.flag(RowId(right.index() - 1), ColumnId(left.index()), Tone::Good);
            }
        });
    }

    void tell(const RoundRefined& event) {
        m_rounds.push_back(event.partition);
        const Partition& now = m_rounds.back();
        const Partition* before = event.round == 0 ? nullptr : &m_rounds[event.round - 1];
        if (before == nullptr) {
            m_lesson.step(now.size > 1 ? Text::tr("Round 0: the empty word tells the accepting states from the others.")
                                       : Text::tr("Round 0: all states agree on the empty word."));
            m_lesson.follows(m_principles.first);
            m_lesson.ask([&] {
                Answer together = statesAnswer(m_automaton, now.blocks()[BlockId(0)]);
                together.front().isOptional = true;
                return Question{Text::tr("Which states stay together with %1 in round 0?", nameOf(StateId(0))),
                                {together},
                                stateChoices(m_automaton),
                                {},
                                true,
                                [guide = m_guide] { return guide->onFirstBlock(); }};
            });
        }
        forEachPair([&](StateId left, StateId right) {
            if (now.blockOf[left] != now.blockOf[right] &&
                (before == nullptr || before->blockOf[left] == before->blockOf[right])) {
                part(event.round, left, right);
            }
        });
        if (before != nullptr) {
            m_lesson.step(before->size == now.size
                              ? Text::tr("Round %1 parts no more states, so no longer word will: those that are still "
                                         "together are equivalent.",
                                         event.round)
                              : Text::tr("After round %1 there are %2 blocks: states stay together if each symbol "
                                         "takes them into one block of the round before.",
                                         event.round, now.size));
            m_lesson.follows(before->size == now.size ? m_principles.stop : m_principles.split);
        }
        showPartition(event.round, now);
        m_lesson.endGroup();
    }

private:
    /// The triangle names the states, so it is the usual task only if they are given.
    void assignTasks(const Request& request) const {
        using Use = Assignment::Use;
        const auto* given = request.reading->as<Automaton>();
        const bool asksPairs = m_hasPairs && given != nullptr && given->isDeterministic();
        if (m_hasPairs) {
            m_lesson.assign(
                {.pane = m_pairs.id(),
                 .instruction = Text::tr("Among the states that can be reached, find the pairs that are equivalent."),
                 .advice = Text::tr("Mark each such pair with ≡. For any other, give the length of a "
                                    "shortest word that tells the two apart, and that word."),
                 .use = asksPairs ? Use::Asked : Use::Omitted});
        }
        m_lesson.assign(
            {.pane = m_partitions.id(),
             .instruction =
                 Text::tr("Partition the states of the deterministic automaton round by round, until no block splits."),
             .use = asksPairs ? Use::Omitted : Use::Asked,
             .rows = Assignment::Rows::ToFind});
    }

    [[nodiscard]] Text nameOf(StateId state) const { return stateText(m_automaton.states[state].name); }

    void dropUnreachable(const Dfa& whole, const Automaton& all) {
        const auto isReached = reachableStates(whole);
        std::vector<StateId> lost;
        for (const StateId state : isReached.ids()) {
            (isReached[state] != 0 ? m_originals : lost).push_back(state);
        }
        if (!lost.empty()) {
            m_lesson.step(Text::tr("No word leads to %1, so we drop that first.", stateList(all, lost)));
            m_lesson.follows(m_principles.drop);
            m_lesson.endGroup();
        }
        for (const StateId state : lost) {
            m_diagram.fade(state);
            m_diagram.markState(state, Mark::Kind::Changed);
        }
    }

    void forEachPair(const std::function<void(StateId, StateId)>& visit) const {
        for (std::size_t right = 1; m_hasPairs && right < m_dfa.size(); ++right) {
            for (std::size_t left = 0; left < right; ++left) {
                visit(StateId(left), StateId(right));
            }
        }
    }

    TableWriter::EntryId put(StateId left, StateId right, Text text) {
        return m_pairs.put(RowId(right.index() - 1), ColumnId(left.index()), std::move(text));
    }

    [[nodiscard]] Question questionOn(std::size_t round, StateId left, StateId right, Symbol taken) const {
        Question question{Text::tr("Round %1 parts %2 and %3. On which symbol?", round, nameOf(left), nameOf(right)),
                          {allOf({m_text(taken)})}};
        question.guide = [guide = m_guide, pair = StatePair(left, right), table = m_pairs.id()] {
            Guidance guidance = guide->onSymbol(pair);
            const auto [row, column] = cellOfPair(pair);
            guidance.subject = {{table, Place::of(row, column)}};
            return guidance;
        };
        for (const Symbol symbol : m_dfa.alphabet.ids()) {
            const Partition& before = m_rounds[round - 1];
            if (symbol != taken &&
                before.blockOf[m_dfa.next(left, symbol)] != before.blockOf[m_dfa.next(right, symbol)]) {
                question.answers.push_back(allOf({m_text(symbol)}));
            }
            question.choices.push_back(m_text(symbol));
        }
        return question;
    }

    void part(std::size_t round, StateId left, StateId right) {
        const Word word = separatingWord(m_dfa, m_rounds, left, right);
        if (round > 0) {
            const StateId one = m_dfa.next(left, word.front());
            const StateId other = m_dfa.next(right, word.front());
            m_lesson.step(Text::tr("Round %1: on %2, %3 goes to %4 and %5 goes to %6, which were parted in the round "
                                   "before. So %7 tells %3 and %5 apart.",
                                   round, m_text(word.front()), nameOf(left), nameOf(one), nameOf(right), nameOf(other),
                                   m_text(word)));
            m_lesson.follows(m_principles.split);
            m_lesson.ask([&] { return questionOn(round, left, right, word.front()); });
            m_pairs.read(RowId(std::max(one, other).index() - 1), ColumnId(std::min(one, other).index()));
            for (const auto& [from, to] : {std::pair(left, one), std::pair(right, other)}) {
                m_diagram.markState(m_originals[from.index()], Mark::Kind::Changed);
                m_diagram.markMove({m_originals[from.index()], {}, m_originals[to.index()]}, Mark::Kind::Read);
            }
        }
        const Text entry = Text::join({Text::number(round), Text::verbatim(": "), m_text(word)});
        m_pairs.spell(put(left, right, entry), [&] { return Fact{{Text::number(round), entry}}; });
    }

    void showPartition(std::size_t round, const Partition& partition) {
        std::vector<Text> blocks;
        std::size_t family = 0;
        for (const std::vector<StateId>& members : partition.blocks()) {
            blocks.push_back(stateSet(m_automaton, members));
            family += members.size() > 1 ? 1 : 0;
            for (const StateId state : members) {
                m_diagram.colour(m_originals[state.index()], members.size() > 1 ? family : 0);
            }
        }
        m_partitions.addRow(Text::number(round), {Text::join(std::move(blocks), Text::verbatim("  "))});
    }

    LessonBuilder& m_lesson;
    Dfa m_dfa;
    Automaton m_automaton;
    GrammarText m_text;
    bool m_hasPairs;
    AutomatonPane m_diagram;
    TableWriter m_partitions;
    TableWriter m_pairs;
    /// For each reachable state, its number in the diagram.
    std::vector<StateId> m_originals;
    std::vector<Partition> m_rounds;
    std::shared_ptr<const PairGuide> m_guide;
    RefinementPrinciples m_principles = addRefinementPrinciples(m_lesson);
};

} // namespace

void narrateRefinement(LessonBuilder& lesson, const Request& request, const Dfa& whole, bool wasCompleted) {
    lesson.chapter(
        "refine", Text::tr("Refine"),
        Text::sentences({Text::tr("Two states can be merged if no word tells them apart. Round k looks at the words of "
                                  "up to k symbols."),
                         wasCompleted ? Text::tr("The missing moves lead to an added dead state.") : Text()}));
    RefinementNarrator(lesson, request, whole).run(request.budget);
}

} // namespace derivo::lessons
