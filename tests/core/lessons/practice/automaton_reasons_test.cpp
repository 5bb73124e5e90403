#include "core/lessons/kit/automata/languages.h"
#include "tests/core/lessons/practice/wrong_answers.h"
#include "tests/support/suite.h"

#include <derivo/automata/minimisation.h>
#include <derivo/automata/subsets.h>
#include <derivo/internal/formats/word_reader.h>

#include <QTest>

namespace derivo::testing {
namespace {

struct SubsetFacts {
    Automaton automaton;
    SubsetAutomaton result = buildSubsets(automaton);

    [[nodiscard]] bool holds(StateId subset, StateId member) const {
        return std::ranges::count(result.subsetOf(subset), member) > 0;
    }
    [[nodiscard]] StateId member(const QString& name) const {
        return StateId(static_cast<std::size_t>(std::ranges::find(automaton.states, name.toStdString(), &State::name) -
                                                automaton.states.begin()));
    }

    /// Of a wrong member, or of the wrong subset `named`, for that move.
    [[nodiscard]] Truths on(StateId from, Symbol symbol, StateId named) const {
        const StateId target = result.dfa.next(from, symbol);
        return {{"No member of %1 has a move",
                 [=, this](const Blanks& blanks) {
                     return std::ranges::none_of(automaton.transitions, [&](const Arc& move) {
                         return holds(from, move.from) && move.on == symbol && move.to == member(blanks[2]);
                     });
                 }},
                {"Nor do %1-moves lead", when(std::ranges::count(automaton.transitions, Symbol(), &Arc::on) > 0)},
                {"A member does not stay", when(!result.subsetOf(from).empty())},
                {"%1 holds %2",
                 [=, this](const Blanks& blanks) {
                     return holds(named, member(blanks[1])) && !holds(target, member(blanks[1]));
                 }},
                {"%1 lacks a state", when(named.isValid() && !std::ranges::includes(sorted(result.subsetOf(named)),
                                                                                    sorted(result.subsetOf(target))))}};
    }
};

void examineSubsets(Examiner& examiner, const Sitting& sitting) {
    const SubsetFacts facts{automatonOf(sitting.request)};
    const Dfa& dfa = facts.result.dfa;
    examiner.fill(sitting, "subsets", [&](RowId row, ColumnId column) {
        const StateId from(row.index());
        const Symbol on(column.index() - 1);
        for (const StateId named : IdRange<StateId>(0, column == ColumnId(0) ? 0 : dfa.size())) {
            if (named != dfa.next(from, on)) {
                examiner.add(dfa.nameOf(named).c_str(), facts.on(from, on, named));
            }
        }
    });
    // After the start, the steps take the moves row by row.
    std::size_t step = 0;
    examiner.step(sitting, "subsets", [&](const Task&) {
        const bool isStart = step == 0;
        const std::size_t move = std::max<std::size_t>(step++, 1) - 1;
        for (const StateId state : facts.automaton.states.ids()) {
            const State& wrong = facts.automaton.states[state];
            if (isStart && !facts.holds(dfa.start, state)) {
                examiner.add(wrong.name.c_str(),
                             {{"%1 is not a start", when(!wrong.isStart)}, {"Nor do %1-moves alone", when(true)}});
            } else if (!isStart && !facts.holds(dfa.table[move], state)) {
                examiner.add(wrong.name.c_str(),
                             facts.on(StateId(move / dfa.alphabet.size()), Symbol(move % dfa.alphabet.size()), {}));
            }
        }
    });
}

constexpr std::size_t notParted = 99;

/// The length of a shortest word that tells the two apart, by trying all words.
std::size_t partingLength(const Dfa& dfa, StateId one, StateId other) {
    std::set<std::pair<StateId, StateId>> pairs{{one, other}};
    for (std::size_t length = 0; length < dfa.size(); ++length) {
        for (const auto& [left, right] : std::exchange(pairs, {})) {
            if (dfa.accepts[left] != dfa.accepts[right]) {
                return length;
            }
            for (const Symbol on : dfa.alphabet.ids()) {
                pairs.emplace(dfa.next(left, on), dfa.next(right, on));
            }
        }
    }
    return notParted;
}

/// The sentence on a move sets `moved` to the round that parts where it leads, for the sentence after it.
Truths truthsOnRound(const Dfa& dfa, StateId one, StateId other, std::size_t round, std::size_t& moved) {
    const auto name = [&dfa](StateId state) { return QString::fromStdString(dfa.nameOf(state)); };
    const int accepting = dfa.accepts[one] + dfa.accepts[other];
    return {{"%1 accepts and", when(accepting == 1, {name(dfa.accepts[one] != 0 ? one : other)})},
            {"Both", when(accepting == 2 && round == 0)},
            {"Neither", when(accepting == 0 && round == 0)},
            {"On %1 they go",
             [=, &dfa, &moved](const Blanks& blanks) {
                 const Symbol on(static_cast<std::size_t>(std::ranges::find(dfa.alphabet, blanks[0].toStdString()) -
                                                          dfa.alphabet.begin()));
                 moved = partingLength(dfa, dfa.next(one, on), dfa.next(other, on));
                 return blanks[1] == name(dfa.next(one, on)) && blanks[2] == name(dfa.next(other, on));
             }},
            {"No symbol takes them", when(partingLength(dfa, one, other) > round, {QString::number(round)})},
            {"Those are not equivalent", [&moved](const Blanks&) { return moved != notParted; }},
            {"Those are parted before", [&moved](const Blanks& blanks) { return moved < blanks[0].toUInt(); }}};
}

void examinePairs(Examiner& examiner, const Sitting& sitting) {
    const Dfa dfa = withoutUnreachable(toDfa(automatonOf(sitting.request)));
    examiner.fill(sitting, "refine", [&](RowId row, ColumnId column) {
        const StateId one(column.index());
        const StateId other(row.index() + 1);
        std::size_t moved = 0;
        for (const std::size_t round : std::vector<std::size_t>{0, 1, 2, 3, notParted}) {
            if (round != partingLength(dfa, one, other)) {
                examiner.add(round == notParted ? "≡" : QString::number(round),
                             truthsOnRound(dfa, one, other, round, moved));
            }
        }
    });
}

Truths truthsOnCyk(const Sitting& sitting, const IdVector<Symbol, WordSet>& derived, Symbol head, const Word& part) {
    const Grammar& grammar = sitting.request.grammar;
    const auto derives = [&](const QString& symbol, const QString& word) {
        return derived[sitting.symbol(symbol)].contains(readWord(sitting.request.grammar, word.toStdString()));
    };
    const QString shown = sitting.name(part);
    const auto isPair = [&](ProductionId id) { return grammar[id].rhs.size() == 2; };
    return {{"No rule of %1 has the right side", when(part.size() == 1, {sitting.name(head), shown})},
            {"%1 has no rule with two", when(std::ranges::none_of(grammar.productionsOf(head), isPair))},
            {"No split of", when(part.size() > 1, {sitting.name(head), shown})},
            {"For %1 the cells have",
             [=](const Blanks& blanks) {
                 const QStringList pieces = blanks[0].split(" | ");
                 return pieces.join("") == shown && derives(blanks[1], pieces[0]) && derives(blanks[2], pieces[1]) &&
                        blanks[3].endsWith(blanks[2] + blanks[1]);
             }},
            {"For %1, %2 derives %3, but",
             [=](const Blanks& blanks) {
                 return blanks[2] + blanks[4] == shown && derives(blanks[1], blanks[2]) &&
                        !derives(blanks[3], blanks[4]);
             }},
            {"For %1, %2 derives no first", [=](const Blanks& blanks) {
                 qsizetype length = 1;
                 while (length < shown.size() && !derives(blanks[1], shown.left(length))) {
                     ++length;
                 }
                 return length == shown.size();
             }}};
}

class AutomatonReasonsTest : public QObject {
    Q_OBJECT

private slots:
    static void aStateIsToldWhyItIsNotInASubset() {
        Examiner examiner;
        for (const Sitting& sitting : sittingsOn("dfa")) {
            // Sets of positions have reasons of their own.
            if (sitting.request.option("construction") != "followpos") {
                examineSubsets(examiner, sitting);
            }
        }
        examineSubsets(examiner, sittingOn("%regex a*(b|ab)", "dfa"));
        QCOMPARE(examiner.reasons(), 7U);
    }

    static void aRoundIsToldWhyItDoesNotPartAPair() {
        Examiner examiner;
        for (const Sitting& sitting : sittingsOn("minimize")) {
            examinePairs(examiner, sitting);
        }
        examinePairs(examiner, sittingOn("%regex (a|b)*abb|b", "minimize"));
        QCOMPARE(examiner.reasons(), 7U);
    }

    static void aNonterminalIsToldWhyItIsNotInACykCell() {
        Examiner examiner;
        std::vector<Sitting> sittings = sittingsOn("cyk");
        sittings.push_back(sittingOn("S -> AB | SS\nA -> a\nB -> b", "cyk", {{"input", "abba"}}));
        for (const Sitting& sitting : sittings) {
            const Word& word = sitting.request.input;
            const IdVector<Symbol, WordSet> derived = wordsOf(sitting.request.grammar, word.size());
            examiner.fill(sitting, "parse", [&](RowId row, ColumnId column) {
                const WordView part = WordView(word).subspan(column.index(), word.size() - row.index());
                for (const Symbol head : sitting.request.grammar.nonterminals()) {
                    if (!derived[head].contains(part)) {
                        examiner.add(sitting.name(head),
                                     truthsOnCyk(sitting, derived, head, {part.begin(), part.end()}));
                    }
                }
            });
        }
        QCOMPARE(examiner.reasons(), 6U);
    }
};

} // namespace

DERIVO_SUITE(AutomatonReasonsTest)

} // namespace derivo::testing

#include "automaton_reasons_test.moc"
