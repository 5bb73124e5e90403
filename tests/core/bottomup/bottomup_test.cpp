#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/bottomup/lalr.h>
#include <derivo/bottomup/lr_parser.h>

#include <QRegularExpression>
#include <QTest>

#include <array>
#include <map>

namespace derivo::testing {
namespace {

constexpr std::array methods{LrMethod::Lr0, LrMethod::Slr, LrMethod::Lalr, LrMethod::Lr1};

LrTable tableOf(const Grammar& grammar, LrMethod method) {
    return buildLrTable(collectionFor(grammar, method), method);
}

/// Every state with its items and lookaheads, whatever the numbering and order.
std::set<std::map<Item, Word>> contentOf(const Collection& collection) {
    std::set<std::map<Item, Word>> states;
    for (const StateId state : collection.states()) {
        std::map<Item, Word> items;
        for (const LrItem& item : collection.items(state)) {
            items[item.item] = item.lookaheads.members();
        }
        states.insert(items);
    }
    return states;
}

/// Whether two tables have the same actions in the states that the same prefixes lead to.
bool areEqual(const LrTable& left, const LrTable& right) {
    std::map<StateId, StateId> partners{{StateId(0), StateId(0)}};
    for (const StateId state : left.collection().states()) {
        for (const Transition& transition : left.collection().transitions(state)) {
            partners[transition.to] = right.collection().successor(partners.at(state), transition.on);
        }
        for (const Symbol terminal : left.grammar().terminalsAndEnd()) {
            std::vector<Action> actions = left.actions({state, terminal});
            if (!actions.empty() && actions.front().kind == Action::Kind::Shift) {
                actions.front().state = partners.at(actions.front().state);
            }
            if (actions != right.actions({partners.at(state), terminal})) {
                return false;
            }
        }
    }
    return true;
}

QString repairsOf(const std::string& text, const char* input, Recovery recovery) {
    const Grammar grammar = parseGrammar(text);
    QStringList all;
    for (const Repair& repair :
         parse(tableOf(grammar, LrMethod::Lalr), parseWord(grammar, input), {}, {}, {{}, recovery}).repairs) {
        all << QString("%1 %2 at %3")
                   .arg(QStringList{"insert", "skip", "pop"}[static_cast<int>(repair.kind)],
                        spelled(grammar, Word{repair.symbol}))
                   .arg(repair.position);
    }
    return all.join(", ");
}

std::string rankedExpressions() {
    return std::string("%left +\n%left *\n") + ambiguousExpressions;
}

class BottomUpTest : public QObject {
    Q_OBJECT

private slots:
    static void textbookCounts() {
        QCOMPARE(collectionFor(parseGrammar(twoAs), LrMethod::Lr1).states().size(), 10U);
        QCOMPARE(collectionFor(parseGrammar(twoAs), LrMethod::Lalr).states().size(), 7U);
        const Grammar grammar = parseGrammar(lrExpressions);
        QCOMPARE(tableOf(grammar, LrMethod::Lr0).conflictCounts().shiftReduce, 2U);
        const LrTable slr = tableOf(grammar, LrMethod::Slr);
        QCOMPARE(slr.collection().states().size(), 12U);
        QVERIFY(slr.actions({StateId(8), parseWord(grammar, ")").front()}) == std::vector{Action::shift(StateId(11))});
        QCOMPARE(numbers(parse(slr, parseWord(grammar, "id*id+id")).productions), "6 4 6 3 2 6 4 1");
    }

    static void mergedStatesAreNamedAfterTheirMembers() {
        const auto namesOf = [](const char* text) {
            const Collection lalr = mergeCores(buildCollection(parseGrammar(text), ItemKind::Lr1));
            QStringList names;
            for (const StateId state : lalr.states()) {
                names << QString::fromStdString(lalr.name(state));
            }
            return names.join(' ');
        };
        QCOMPARE(namesOf(twoAs), "0 1 2 36 47 5 89");
        QCOMPARE(namesOf(notLalr), "0 1 2 3 4 5 6-9 7 8 10 11 12 13");
    }

    static void aMergeReportsTheConflictsThatItMakes() {
        std::size_t conflicts = 0;
        mergeCores(buildCollection(parseGrammar(notLalr), ItemKind::Lr1),
                   [&](const MergeStep& step) { conflicts += std::get<CoresMerged>(step).conflicts.size(); });
        QCOMPARE(conflicts, 2U);
    }

    static void theThreeConstructionsAgree() {
        for (unsigned seed = 0; seed < 1500; ++seed) {
            const std::string text = randomGrammarText(seed, {true, seed % 2 == 0});
            const Grammar grammar = parseGrammar(text);
            const Collection lr0 = buildCollection(grammar, ItemKind::Lr0);
            const Collection related = addLookaheads(lr0);
            for (const Collection& other :
                 {mergeCores(buildCollection(grammar, ItemKind::Lr1)), buildCollection(grammar, ItemKind::Propagated),
                  addLookaheads(lr0, [](const RelationStep&) {})}) {
                QVERIFY2(contentOf(other) == contentOf(related), text.c_str());
                QVERIFY2(areEqual(buildLrTable(related, LrMethod::Lalr), buildLrTable(other, LrMethod::Lalr)),
                         text.c_str());
            }
        }
    }

    /// Unwatched, states with one closure share their work.
    static void watchingChangesNoState() {
        for (unsigned seed = 0; seed < 500; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Collection quick = buildCollection(parseGrammar(text), ItemKind::Lr0);
            const Collection watched = buildCollection(parseGrammar(text), ItemKind::Lr0, [](const CollectionStep&) {});
            QCOMPARE(quick.states().size(), watched.states().size());
            for (const StateId state : quick.states()) {
                const auto ends = [](const Transition& each) { return std::pair(each.on, each.to); };
                QVERIFY2(std::ranges::equal(quick.transitions(state), watched.transitions(state), {}, ends, ends),
                         text.c_str());
                QVERIFY2(
                    std::ranges::equal(quick.kernel(state), watched.kernel(state), {}, &LrItem::item, &LrItem::item),
                    text.c_str());
            }
        }
    }

    static void parsersAgreeWithBruteForce() {
        int accepted = 0;
        for (unsigned seed = 0; seed < 600; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed));
            const WordSet language = wordsOf(grammar, 5)[grammar.start()];
            const LrTable table = tableOf(grammar, methods.at(seed % methods.size()));
            for (const Word& word : allWords(grammar, 5)) {
                const ParseResult result = parse(table, word);
                QVERIFY2(result.accepted() ? deriveRightmost(grammar, result.productions) == word
                                           : (result.outcome == Outcome::Conflict && !table.conflicts().empty()) ||
                                                 !language.contains(word),
                         qPrintable(rulesOf(grammar) + " on " + spelled(grammar, word)));
                accepted += result.accepted() ? 1 : 0;
            }
        }
        QVERIFY(accepted > 500);
    }

    static void precedenceSettlesFourCells() {
        QCOMPARE(tableOf(parseGrammar(ambiguousExpressions), LrMethod::Slr).conflicts().size(), 4U);
        const Grammar grammar = parseGrammar(rankedExpressions());
        const LrTable table = tableOf(grammar, LrMethod::Slr);
        QCOMPARE(table.resolutions().size(), 4U);
        QVERIFY(table.conflicts().empty());
        QCOMPARE(numbers(parse(table, parseWord(grammar, "n+n*n+n")).productions), "3 3 3 2 1 3 1");
    }

    static void associativityAndPrec() {
        const Grammar grammar = parseGrammar(
            "%nonassoc =\n%left -\n%right ^\n%precedence NEG\nE -> E = E | E - E | E ^ E | - E %prec NEG | n");
        const LrTable table = tableOf(grammar, LrMethod::Lalr);
        QCOMPARE(numbers(parse(table, parseWord(grammar, "-n^n^n")).productions), "5 4 5 5 3 3");
        QCOMPARE(parse(table, parseWord(grammar, "n=n=n")).errors.front().position, 3U);
    }

    static void aConflictStopsTheParserUnlessAChoiceIsMade() {
        const Grammar grammar = parseGrammar(ambiguousExpressions);
        const LrTable table = tableOf(grammar, LrMethod::Lalr);
        const Word word = parseWord(grammar, "n+n*n");
        QCOMPARE(parse(table, word).outcome, Outcome::Conflict);
        QCOMPARE(numbers(parse(table, word, {}, {}, {{{1}}}).productions), "3 3 1 3 2");
        QCOMPARE(numbers(parse(table, word, {}, {}, {{{}, true}}).productions), "3 3 3 2 1");
    }

    static void aLoopIsStopped() {
        const Grammar grammar = parseGrammar("S → ASb | B\nA → ε\nB → ε");
        QCOMPARE(parse(tableOf(grammar, LrMethod::Lr0), parseWord(grammar, "b"), {}, {}, {{{}, true}}).outcome,
                 Outcome::Loop);
    }

    static void recoveryReportsEveryError() {
        QCOMPARE(repairsOf(rankedExpressions(), "n+*n", Recovery::Insert), "insert n at 2");
        QCOMPARE(repairsOf(rankedExpressions(), "nn", Recovery::Insert), "insert + at 1");
        QCOMPARE(repairsOf(rankedExpressions(), "*n+", Recovery::Insert), "insert n at 0, insert n at 3");
        QCOMPARE(repairsOf(rankedExpressions(), "n+**nn", Recovery::Skip), "skip * at 2, skip * at 3, skip n at 5");
        QCOMPARE(repairsOf(lrExpressions, "((id", Recovery::Insert), "insert ) at 3, insert ) at 3");
        QCOMPARE(repairsOf(lrExpressions, "id)", Recovery::Insert), "insert + at 1, insert ( at 1, insert id at 1");
        QCOMPARE(repairsOf("S → ab", "aba", Recovery::Insert), "skip a at 2");
        QCOMPARE(repairsOf("%%\nlist: %empty | list stmt ';' ;\nstmt: 'x' '=' 'x' | error ;", "x = = x ; x = x ; = ;",
                           Recovery::ErrorToken),
                 "pop = at 2, pop x at 2, insert error at 2, skip = at 2, skip x at 3, insert error at 9, skip = at 9");
    }

    static void recoveryEndsAndItsRepairsMakeAWord() {
        int repaired = 0;
        for (unsigned seed = 0; seed < 400; ++seed) {
            const QString text = QString::fromStdString(randomGrammarText(seed, {true, seed % 5 == 0}))
                                     .replace(QRegularExpression("\\bc\\b"), "error");
            const Grammar grammar = parseGrammar(text.toStdString());
            const LrTable table = tableOf(grammar, methods.at(seed % methods.size()));
            const Recovery recovery = std::array{Recovery::Insert, Recovery::Skip, Recovery::ErrorToken}.at(seed % 3);
            for (const Word& word : allWords(grammar, 3)) {
                Word read;
                const auto note = [&](const LrParseStep& step) {
                    if (const auto* shifted = std::get_if<Shifted>(&step)) {
                        read.push_back(shifted->cell.terminal);
                    }
                };
                const ParseResult result = parse(table, word, note, {}, {{{}, true}, recovery});
                QVERIFY(result.repairs.empty() || !result.accepted());
                repaired += !result.repairs.empty() && deriveRightmost(grammar, result.productions) == read ? 1 : 0;
            }
        }
        QVERIFY(repaired > 1000);
    }

    static void theStateLimitStopsTheWork() {
        QVERIFY_THROWS_EXCEPTION(
            LimitReached, buildCollection(parseGrammar(lrExpressions), ItemKind::Lr1, {}, Budget({.states = 20})));
    }
};

} // namespace

DERIVO_SUITE(BottomUpTest)

} // namespace derivo::testing

#include "bottomup_test.moc"
