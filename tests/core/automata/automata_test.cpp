#include "tests/support/automata.h"
#include "tests/support/dice.h"
#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/automata/combinations.h>
#include <derivo/automata/elimination.h>
#include <derivo/automata/linear_grammars.h>
#include <derivo/automata/minimisation.h>
#include <derivo/automata/product.h>
#include <derivo/automata/regex_to_nfa.h>
#include <derivo/automata/running.h>
#include <derivo/automata/subsets.h>
#include <derivo/formats/writers.h>
#include <derivo/grammar/chomsky_type.h>
#include <derivo/pushdown/pushdown_runs.h>

#include <QTest>

#include <regex>
#include <tuple>

namespace derivo::testing {
namespace {

Regex regexOf(const std::string& text) {
    return *readExpression(text, PlusMeaning::Repeat).as<Regex>();
}
Automaton thompsonOf(const std::string& text) {
    return toNfa(regexOf(text), NfaConstruction::Thompson);
}

Dfa minimalOf(const Automaton& automaton) {
    const Dfa dfa = withoutUnreachable(toDfa(automaton));
    return quotientOf(dfa, refineByHopcroft(dfa));
}

QString matching(const std::string& pattern) {
    const std::regex regex(pattern);
    return wordsWhere([&](const std::string& word) { return std::regex_match(word, regex); });
}

std::optional<Word> wordOver(const Alphabet& alphabet, const std::string& text) {
    Word word;
    for (const char c : text) {
        word.emplace_back(static_cast<std::size_t>(std::ranges::find(alphabet, std::string(1, c)) - alphabet.begin()));
    }
    return std::ranges::count(word, Symbol(alphabet.size())) == 0 ? std::optional(word) : std::nullopt;
}

bool dfaAccepts(const Dfa& dfa, StateId state, const Word& word) {
    for (const Symbol symbol : word) {
        state = dfa.next(state, symbol);
    }
    return dfa.accepts[state] != 0;
}

Dfa randomDfa(unsigned seed) {
    Dice dice(seed);
    Dfa dfa{regexOf(seed % 3 == 0 ? "a" : "ab").alphabet};
    const std::size_t size = 1 + dice.below(40);
    for (std::size_t state = 0; state < size; ++state) {
        dfa.accepts.add(dice.below(5) == 0 ? 1 : 0);
        std::generate_n(std::back_inserter(dfa.table), dfa.alphabet.size(),
                        [&] { return StateId(dice.below(3) == 0 ? dice.below(size) : (state + 1) % size); });
    }
    return withoutUnreachable(dfa);
}

std::string linearGrammarText(unsigned seed) {
    Dice dice(seed);
    std::string text = "%symbols letters\n";
    for (const char head : std::string_view("SFISFI")) {
        const std::string terminals = std::string("abab").substr(dice.below(2), dice.below(4));
        const std::string nonterminal = std::string("SFI").substr(dice.below(4), 1);
        text.append(1, head)
            .append(" -> ")
            .append(seed % 2 == 0 ? terminals + nonterminal : nonterminal + terminals)
            .append("\n");
    }
    return text;
}

/// Tries every configuration whose stack is lower than `height`.
bool acceptsByTrying(const Pushdown& automaton, Acceptance acceptance, const Word& word, std::size_t height) {
    using Snapshot = std::tuple<StateId, std::size_t, StackWord>;
    std::set<Snapshot> seen;
    for (std::vector<Snapshot> open{{automaton.start(), 0, automaton.initialStack}}; !open.empty();) {
        const auto [state, position, stack] = open.back();
        open.pop_back();
        if (position == word.size() &&
            (acceptance == Acceptance::FinalState ? automaton.states[state].accepts : stack.empty())) {
            return true;
        }
        for (const PushdownTransition& move : automaton.transitions) {
            if (move.from == state && std::ranges::mismatch(move.pop, stack).in1 == move.pop.end() &&
                std::ranges::mismatch(move.read, WordView(word).subspan(position)).in1 == move.read.end()) {
                StackWord next = move.push;
                next.insert(next.end(), stack.begin() + std::ssize(move.pop), stack.end());
                if (next.size() < height && seen.emplace(move.to, position + move.read.size(), next).second) {
                    open.emplace_back(move.to, position + move.read.size(), next);
                }
            }
        }
    }
    return false;
}

class AutomataTest : public QObject {
    Q_OBJECT

private slots:
    static void theMergedConstructionIsNumberedAsInTheTextbook() {
        const Automaton automaton = toNfa(regexOf("(a|b)*abb"), NfaConstruction::Merged);
        QStringList moves;
        for (const Arc& move : std::set(automaton.transitions.begin(), automaton.transitions.end())) {
            moves << QString("%1%2%3")
                         .arg(move.from.index())
                         .arg(move.on.isValid() ? automaton.alphabet[move.on].c_str() : "-")
                         .arg(move.to.index());
        }
        QCOMPARE(moves.join(' '), "0-1 0-7 1-2 1-4 2a3 3-6 4b5 5-6 6-1 6-7 7a8 8b9 9b10");
        QVERIFY(automaton.starts() == std::vector{StateId(0)});
        QCOMPARE(std::ranges::count_if(automaton.states, &State::accepts), 1);
        QVERIFY(automaton.states[StateId(10)].accepts);
    }

    static void anExpressionKeepsItsWordsThroughEveryConversion() {
        for (unsigned seed = 0; seed < 400; ++seed) {
            const RandomRegex random = randomRegex(seed);
            const QString words = matching(random.ecmaScript);
            const Automaton thompson = thompsonOf(random.text);
            const Automaton direct = toNfa(regexOf(random.text), NfaConstruction::Direct);
            const Automaton merged = toNfa(regexOf(random.text), NfaConstruction::Merged);
            const Automaton minimal = minimalOf(thompson).toAutomaton();
            QCOMPARE(std::ranges::count(direct.transitions, Symbol(), &Arc::on), 0);
            QVERIFY(minimal.isDeterministic());
            QCOMPARE(minimalOf(direct).size(), minimal.states.size());
            for (const Automaton& automaton : {thompson, merged, direct, toDfa(direct).toAutomaton(), minimal}) {
                const std::string back = writeRegex(toRegex(automaton));
                QVERIFY2(wordsOf(automaton) == words, random.text.c_str());
                QVERIFY2(wordsOf(thompsonOf(back)) == words, (random.text + " gives " + back).c_str());
                QVERIFY2(wordsOf(toNfa(toGrammar(automaton).grammar, Linearity::Right)) == words, random.text.c_str());
                QVERIFY2(wordsWhere([&](const std::string& text) {
                             const std::optional<Word> word = wordOver(automaton.alphabet, text);
                             return word && runAutomaton(automaton, *word).accepted();
                         }) == words,
                         random.text.c_str());
            }
            QVERIFY2(wordsOf(thompsonOf(writeRegex(regexOf(random.text)))) == words, random.text.c_str());
        }
    }

    static void eliminationIsExactOnAnyAutomaton() {
        for (unsigned seed = 0; seed < 1500; ++seed) {
            const Automaton automaton = randomAutomaton(seed);
            const std::string text = writeRegex(toRegex(automaton, std::vector(seed % 2, StateId(0))));
            const Dfa back = toDfa(thompsonOf(text).over(automaton.alphabet));
            QVERIFY2(!buildProduct(toDfa(automaton), back, ProductKind::Disagreement).shortestWord(), text.c_str());
        }
    }

    static void expressionsComeBackReadable() {
        for (const char* text : {"(a|b)*abb", "a*b*", "stop|a", "(ab)*", "ε", "∅", "\\*⟨id⟩*"}) {
            QCOMPARE(writeRegex(toRegex(thompsonOf(text))), QString(text).replace("stop|a", "a|stop").toStdString());
        }
        QCOMPARE(writeRegex(toRegex(thompsonOf("(a*|ε)*(ε|aa*)"))), "a*");
    }

    static void aLinearGrammarKeepsItsWords() {
        for (unsigned seed = 0; seed < 400; ++seed) {
            const std::string text = linearGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            const WordSet language = wordsOf(grammar, 4)[grammar.start()];
            const QString words = wordsWhere([&](const std::string& word) {
                return language.contains(wordOver(alphabetOf(grammar), word).value_or(Word(9)));
            });
            QVERIFY2(wordsOf(toNfa(grammar, seed % 2 == 0 ? Linearity::Right : Linearity::Left)) == words,
                     text.c_str());
        }
    }

    static void allSubsetsAreAllThere() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            const Automaton automaton = randomAutomaton(seed);
            const SubsetAutomaton all = buildSubsets(automaton, Subsets::All);
            QCOMPARE(all.dfa.size(), std::size_t{1} << automaton.states.size());
            QCOMPARE(all.reachable, withoutUnreachable(all.dfa).size());
            QCOMPARE(wordsOf(all.dfa.toAutomaton()), wordsOf(automaton));
        }
    }

    static void theTwoMinimisersAgreeAndEachPairHasItsWord() {
        for (unsigned seed = 0; seed < 500; ++seed) {
            const Dfa dfa = randomDfa(seed);
            std::vector<Partition> rounds;
            const Partition partition = refineByRounds(
                dfa, [&](const RefinementStep& step) { rounds.push_back(std::get<RoundRefined>(step).partition); });
            QVERIFY(std::ranges::equal(partition.blockOf, refineByHopcroft(dfa).blockOf));
            QVERIFY(!buildProduct(dfa, quotientOf(dfa, partition), ProductKind::Disagreement).shortestWord());
            for (const StateId state : dfa.accepts.ids()) {
                Dfa other = dfa;
                other.start = state;
                const std::optional<Word> shortest = buildProduct(dfa, other, ProductKind::Disagreement).shortestWord();
                QCOMPARE(shortest.has_value(), partition.blockOf[state] != partition.blockOf[dfa.start]);
                const Word word = shortest ? separatingWord(dfa, rounds, dfa.start, state) : Word();
                QVERIFY(!shortest || (word.size() == shortest->size() &&
                                      dfaAccepts(dfa, dfa.start, word) != dfaAccepts(dfa, state, word)));
            }
        }
    }

    static void combinationsHaveTheRightWords() {
        for (unsigned seed = 0; seed < 150; ++seed) {
            const Automaton one = randomAutomaton(seed);
            const Automaton other = randomAutomaton(seed + 1000);
            const QStringList ones = wordsOf(one).split(';');
            const QStringList others = wordsOf(other).split(';');
            const auto in = [](const QStringList& words, const std::string& word) {
                return words.first(words.size() - 1).contains(word.c_str());
            };
            const auto pattern = [](const QStringList& words) {
                return "(" +
                       (words.size() == 1 ? QString("x") : words.first(words.size() - 1).join('|')).toStdString() + ")";
            };
            const auto product = [&](ProductKind kind) {
                return wordsOf(buildProduct(toDfa(one), toDfa(other), kind).dfa.toAutomaton());
            };
            QCOMPARE(product(ProductKind::Union),
                     wordsWhere([&](const std::string& word) { return in(ones, word) || in(others, word); }));
            QCOMPARE(product(ProductKind::Intersection),
                     wordsWhere([&](const std::string& word) { return in(ones, word) && in(others, word); }));
            QCOMPARE(product(ProductKind::Difference),
                     wordsWhere([&](const std::string& word) { return in(ones, word) && !in(others, word); }));
            QCOMPARE(wordsOf(complementOf(toDfa(one))), wordsWhere([&](const std::string& word) {
                         return !in(ones, word) && word.find('c') == std::string::npos;
                     }));
            QCOMPARE(wordsOf(reversalOf(one)),
                     wordsWhere([&](const std::string& word) { return in(ones, {word.rbegin(), word.rend()}); }));
            QCOMPARE(wordsOf(concatenationOf(one.alphabet, std::array{&one, &other, &one})),
                     matching(pattern(ones) + pattern(others) + pattern(ones)));
            QCOMPARE(wordsOf(starOf(one)), matching(pattern(ones) + '*'));
            QCOMPARE(wordsOf(plusOf(one)), matching(pattern(ones) + '+'));
        }
        QCOMPARE(wordsOf(concatenationOf({}, {})), ";");
    }

    static void theSixteenthFromTheEndNeedsAllItsStates() {
        std::string text = "(a|b)*a";
        for (int i = 1; i < 16; ++i) {
            text += "(a|b)";
        }
        QCOMPARE(minimalOf(thompsonOf(text)).size(), 65'536U);
        QVERIFY_THROWS_EXCEPTION(LimitReached, toDfa(thompsonOf(text), Budget({.states = 1000})));
    }

    static void depthDoesNotMatter() {
        const std::string deep = std::string(50'000, '(') + 'a' + QString(")*").repeated(50'000).toStdString();
        QCOMPARE(minimalOf(thompsonOf(deep)).size(), 1U);
        QCOMPARE(writeRegex(regexOf(deep)).size(), 50'001U);
    }

    static void aPushdownVerdictIsExact() {
        std::size_t accepted = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            const std::string text = randomPushdownText(seed);
            const Pushdown automaton = *wholeReading(text).as<Pushdown>();
            for (const Acceptance acceptance : {Acceptance::FinalState, Acceptance::EmptyStack}) {
                for (const Word& word : allWords(grammarOver(automaton.alphabet), 3)) {
                    const SearchedParse run = searchRun(automaton, acceptance, word);
                    const bool isFound = acceptsByTrying(automaton, acceptance, word, 7) ||
                                         (run.result.accepted() && acceptsByTrying(automaton, acceptance, word, 15));
                    QVERIFY2(run.result.accepted() == isFound, text.c_str());
                    QCOMPARE(run.search.last().status == BranchStatus::Accepts, run.result.accepted());
                    accepted += run.result.accepted() ? 1 : 0;
                }
            }
        }
        QVERIFY(accepted > 300);
    }
};

} // namespace

DERIVO_SUITE(AutomataTest)

} // namespace derivo::testing

#include "automata_test.moc"
