#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/bottomup/item_nfa.h>
#include <derivo/bottomup/lr_table.h>
#include <derivo/bottomup/shortest_ways.h>
#include <derivo/bottomup/viable_prefixes.h>
#include <derivo/formats/parse_grammar.h>
#include <derivo/grammar/properties.h>
#include <derivo/internal/formats/word_reader.h>

#include <QTest>

#include <algorithm>
#include <map>
#include <set>

namespace derivo::testing {
namespace {

using SingleItems = std::set<SingleItem>;

Collection canonicalCollection(const Grammar& grammar, std::size_t k) {
    return k == 0 ? buildCollection(grammar, ItemKind::Lr0) : buildLrkCollection(grammar, k);
}

SingleItems singleItemsOf(const Collection& collection, StateId state) {
    SingleItems items;
    for (const LrItem& each : collection.items(state)) {
        for (const Word& lookahead :
             collection.hasLookaheads() ? collection.lookaheads().wordsOf(each.lookaheads) : WordSet{Word()}) {
            items.insert({each.item, lookahead});
        }
    }
    return items;
}

SingleItems singleItemsOf(const ValidItems& valid) {
    const std::vector<SingleItem> items = valid.items();
    return {items.begin(), items.end()};
}

/// δAw
struct RightForm {
    Word before;
    Symbol nonterminal;
    Word after;

    [[nodiscard]] Word rewritten(const Word& rhs) const {
        Word form = before;
        form.insert(form.end(), rhs.begin(), rhs.end());
        form.insert(form.end(), after.begin(), after.end());
        return form;
    }

    /// By the definition: the prefix for which rewriting this form makes the item valid, and the item.
    [[nodiscard]] std::pair<Word, SingleItem> validity(const Grammar& grammar, Item item, std::size_t k) const {
        Word prefix = rewritten(grammar[item.production].rhs);
        prefix.resize(before.size() + item.dot);
        Word lookahead = after;
        lookahead.push_back(grammar.endMarker());
        lookahead.resize(std::min(k, lookahead.size()));
        return {prefix, {item, lookahead}};
    }
};

std::optional<RightForm> splitAtRightmost(const Grammar& grammar, const Word& form) {
    const auto open =
        std::ranges::find_if(form.rbegin(), form.rend(), [&](Symbol each) { return grammar.isNonterminal(each); });
    if (open == form.rend()) {
        return std::nullopt;
    }
    return RightForm{{form.begin(), std::prev(open.base())}, *open, {open.base(), form.end()}};
}

bool provesItem(const Grammar& grammar, const ItemProof& proof, const SingleItem& item, std::size_t k) {
    Word form{grammar.addedStart()};
    RightForm last;
    for (const ProductionId rule : proof.rules) {
        const std::optional<RightForm> parts = splitAtRightmost(grammar, form);
        if (!parts || parts->nonterminal != grammar[rule].head()) {
            return false;
        }
        last = *parts;
        form = last.rewritten(grammar[rule].rhs);
    }
    return proof.rules.back() == item.item.production && last.after == proof.rest &&
           last.validity(grammar, item.item, k) == std::pair(proof.prefix, item);
}

/// For each prefix and item, the fewest steps that show it valid, from all rightmost derivations of up to `depth`.
std::map<Word, std::map<SingleItem, std::size_t>> validByEnumeration(const Grammar& grammar, std::size_t k,
                                                                     std::size_t depth) {
    std::map<Word, std::map<SingleItem, std::size_t>> valid;
    std::set<Word> forms{{grammar.addedStart()}};
    for (std::size_t steps = 1; steps <= depth; ++steps) {
        for (const Word& form : std::exchange(forms, {})) {
            const RightForm parts = splitAtRightmost(grammar, form).value_or(RightForm());
            for (const ProductionId rule : IdRange<ProductionId>(0, grammar.productionCount())) {
                if (grammar[rule].head() != parts.nonterminal ||
                    (rule != startProduction && std::ranges::count(grammar.productions(), rule) == 0)) {
                    continue;
                }
                forms.insert(parts.rewritten(grammar[rule].rhs));
                for (Item item{rule, 0}; item.dot <= grammar[rule].rhs.size(); ++item.dot) {
                    const auto [prefix, single] = parts.validity(grammar, item, k);
                    valid[prefix].try_emplace(single, steps);
                }
            }
        }
    }
    return valid;
}

/// The items whose proofs have at most that many steps, with the number.
std::map<SingleItem, std::size_t> provedWithin(const ValidItems& valid, std::size_t depth) {
    std::map<SingleItem, std::size_t> lengths;
    for (const SingleItem& item : valid.items()) {
        if (const std::size_t length = valid.proofOf(item).rules.size(); length <= depth) {
            lengths[item] = length;
        }
    }
    return lengths;
}

bool allProofsHold(const Grammar& grammar, const ValidItems& valid, std::size_t k, const auto& isRightPrefix) {
    return std::ranges::all_of(valid.items(), [&](const SingleItem& item) {
        const ItemProof proof = valid.proofOf(item);
        return provesItem(grammar, proof, item, k) && isRightPrefix(proof.prefix) &&
               valid.proofLength(item) == proof.rules.size();
    });
}

std::vector<Word> stringsOfTwoSymbols(const Grammar& grammar) {
    std::vector<Word> strings{{}};
    for (const Symbol first : IdRange<Symbol>(0, grammar.addedStart().index())) {
        strings.push_back({first});
        for (const Symbol second : IdRange<Symbol>(0, grammar.addedStart().index())) {
            strings.push_back({first, second});
        }
    }
    return strings;
}

bool isStateOf(const Collection& collection, StateId state, const ItemNfa& nfa, const ItemSubset& subset) {
    SingleItems items;
    for (const ItemId id : subset.members) {
        items.insert(nfa.nodes[id].item);
    }
    return items == singleItemsOf(collection, state) &&
           subset.transitions.size() == collection.transitions(state).size() &&
           std::ranges::all_of(subset.transitions,
                               [&](Transition each) { return collection.successor(state, each.on) == each.to; });
}

class ViablePrefixesTest : public QObject {
    Q_OBJECT

private slots:
    static void theTextbookPrefixHasThreeItems() {
        const Grammar grammar = parseGrammar(lrExpressions);
        const ValidItems valid = findValidItems(grammar, readSentence(grammar, "E+T*"), 0);
        QStringList proofs;
        for (const SingleItem& item : valid.items()) {
            proofs << numbers(valid.proofOf(item).rules);
        }
        QCOMPARE(proofs.join(';'), "0 1 3;0 1 3 5;0 1 3 6");
    }

    static void aStringStopsAtItsFirstWrongSymbol() {
        const Grammar grammar = parseGrammar(lrExpressions);
        std::vector<PrefixStep> steps;
        const PrefixPath path = followPrefix(buildCollection(grammar, ItemKind::Lr0), readSentence(grammar, "E*T"),
                                             [&](const PrefixStep& step) { steps.push_back(step); });
        QVERIFY(!path.isViable);
        QCOMPARE(spelled(grammar, path.continuations), "+");
        QCOMPARE(steps.size(), 2U);
        QCOMPARE(std::get<PrefixStopped>(steps.back()).position, 1U);
    }

    static void validItemsAreThoseOfTheRightSententialForms() {
        constexpr std::size_t depth = 5;
        for (unsigned seed = 0; seed < 60; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            const std::size_t k = seed % 3;
            const Collection collection = canonicalCollection(grammar, k);
            auto enumerated = validByEnumeration(withoutUselessRules(grammar), k, depth);
            std::vector<Word> prefixes = stringsOfTwoSymbols(grammar);
            prefixes.push_back(
                std::ranges::max_element(enumerated, {}, [](const auto& each) { return each.first.size(); })->first);
            for (const Word& prefix : prefixes) {
                const ValidItems valid = findValidItems(grammar, prefix, k);
                const PrefixPath path = followPrefix(collection, prefix);
                QVERIFY2(provedWithin(valid, depth) == enumerated[prefix], text.c_str());
                QVERIFY2(allProofsHold(grammar, valid, k, [&](const Word& own) { return own == prefix; }),
                         text.c_str());
                QVERIFY2(singleItemsOf(valid) ==
                             (path.isViable ? singleItemsOf(collection, path.states.back()) : SingleItems()),
                         text.c_str());
            }
        }
    }

    static void eachLalrLookaheadIsValidForSomePrefixOfItsState() {
        std::size_t borrowed = 0;
        for (unsigned seed = 0; seed < 60; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            const Collection collection = collectionFor(grammar, LrMethod::Lalr);
            const ShortestWays ways(collection);
            for (const StateId state : collection.states()) {
                const ValidItems valid = findValidItems(collection, state, 1);
                const auto leadsThere = [&](const Word& prefix) {
                    const PrefixPath path = followPrefix(collection, prefix);
                    return path.isViable && path.states.back() == state;
                };
                QVERIFY2(singleItemsOf(valid) == singleItemsOf(collection, state), text.c_str());
                QVERIFY2(allProofsHold(grammar, valid, 1, leadsThere), text.c_str());
                borrowed += valid.items().size() - findValidItems(grammar, ways.symbolsTo(state), 1).items().size();
            }
        }
        QVERIFY(borrowed > 0);
    }

    static void theSubsetsAreTheCollectionWithItsNumbers() {
        for (unsigned seed = 0; seed < 150; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            const Collection collection = canonicalCollection(grammar, seed % 3);
            const ItemNfa nfa = buildItemNfa(grammar, seed % 3);
            const IdVector<StateId, ItemSubset> subsets = buildItemSubsets(nfa);
            QVERIFY2(subsets.size() == collection.states().size(), text.c_str());
            for (const StateId state : collection.states()) {
                QVERIFY2(isStateOf(collection, state, nfa, subsets[state]), text.c_str());
            }
        }
    }

    static void blowUpsEndAtALimit() {
        std::string text = "S -> B N0\nB -> b\nN50 -> a\n";
        for (int i = 0; i < 50; ++i) {
            text += QString("N%1 -> N%2 N%2\n").arg(i).arg(i + 1).toStdString();
        }
        const Grammar grammar = parseGrammar(text);
        const ValidItems valid = findValidItems(grammar, readSentence(grammar, "b"), 0);
        QCOMPARE(valid.proofLength(valid.items().front()).value_or(0), noWord);
        QVERIFY_THROWS_EXCEPTION(LimitReached, std::ignore = valid.proofOf(valid.items().front()));
        QVERIFY_THROWS_EXCEPTION(LimitReached, buildItemNfa(grammar, 0, {}, Budget({.states = 20})));
        QVERIFY_THROWS_EXCEPTION(LimitReached, findValidItems(grammar, {}, 0, Budget({.work = 3})));
    }
};

} // namespace

DERIVO_SUITE(ViablePrefixesTest)

} // namespace derivo::testing

#include "viable_prefixes_test.moc"
