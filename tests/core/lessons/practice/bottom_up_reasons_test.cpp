#include "tests/core/lessons/practice/wrong_answers.h"
#include "tests/support/suite.h"

#include <derivo/bottomup/lalr.h>
#include <derivo/bottomup/lr_table.h>
#include <derivo/grammar/lookahead_sets.h>
#include <derivo/grammar/properties.h>
#include <derivo/precedence/precedence_table.h>

#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* assignments = "S -> L = R | R\nL -> * R | i\nR -> L";

std::optional<LrItem> itemIn(const Collection& collection, StateId state, Item item) {
    const std::vector<LrItem> items = collection.items(state);
    const auto found = std::ranges::find(items, item, &LrItem::item);
    return found == items.end() ? std::nullopt : std::optional(*found);
}

bool awaits(const Collection& collection, StateId state, Symbol symbol) {
    return std::ranges::any_of(collection.items(state), [&](const LrItem& each) {
        const Word& rhs = collection.grammar()[each.item.production].rhs;
        return each.item.dot < rhs.size() && rhs[each.item.dot] == symbol;
    });
}

struct LrFacts {
    const Sitting& sitting;
    LrTable table;
    const Collection& collection = table.collection();
    const Grammar& grammar = table.grammar();
    LookaheadSets sets = computeSets(grammar, 1);

    [[nodiscard]] QString name(StateId state) const {
        return QString::fromStdString(collection.name(state)).replace('-', '&');
    }

    [[nodiscard]] Truths onAny(StateId state, Symbol on) const {
        return {{"%1 is a nonterminal, so its column", when(grammar.isNonterminal(on))},
                {"In state %1 on %2, precedence",
                 when(std::ranges::count(table.resolutions(), LrCell{state, on}, &Resolution::cell) > 0)},
                {"The parser accepts only at the end", when(on != grammar.endMarker())},
                {"State %1 does not hold %2", when(!itemIn(collection, state, {startProduction, 1}))}};
    }

    [[nodiscard]] Truths onTransition(StateId state, Symbol on, StateId target) const {
        const Item entered = collection.kernel(target).front().item;
        const Symbol over = entered.dot == 0 ? grammar.addedStart() : grammar[entered.production].rhs[entered.dot - 1];
        Truths truths = onAny(state, on);
        truths.insert(
            {{"No item of state %1 has the dot", when(!awaits(collection, state, on), {name(state), sitting.name(on)})},
             {"The transition of state",
              when(awaits(collection, state, on) && collection.successor(state, on) != target)},
             {"No transition leads", when(target == StateId(0))},
             {"Move the dot over", when(over == on)},
             {"That state is entered", when(over != on, {sitting.name(over)})}});
        return truths;
    }

    [[nodiscard]] Truths onReduction(StateId state, Symbol on, ProductionId id) const {
        const std::vector<LrItem> items = collection.items(state);
        const bool hasRule = std::ranges::any_of(items, [&](const LrItem& each) { return each.item.production == id; });
        const Item end{id, static_cast<std::uint32_t>(grammar[id].rhs.size())};
        const std::optional<LrItem> complete = itemIn(collection, state, end);
        const SymbolSet lookaheads = complete ? complete->lookaheads : SymbolSet();
        const WordSet& follow = sets.follow[grammar[id].head()];
        const auto quoting = [&](const QString& set) {
            return Blanks{name(state), sitting.item(id, end.dot), sitting.name(on), set};
        };
        Truths truths = onAny(state, on);
        truths.insert(
            {{"State %1 has no item of the rule", when(!hasRule)},
             {"State %1 holds %2, but only", when(hasRule && !complete)},
             {"State %1 holds %2, but %3 is not in",
              when(complete && !follow.contains(Word{on}) && table.method() == LrMethod::Slr,
                   quoting("FOLLOW(" + sitting.name(grammar[id].head()) + ") = " + sitting.set(follow)))},
             {"State %1 holds %2, but %3 is not among",
              when(complete && !lookaheads.contains(on), quoting(sitting.set(lookaheads)))},
             {"It is in %1, but only SLR", when(follow.contains(Word{on}) && table.method() != LrMethod::Slr)}});
        return truths;
    }
};

LrTable tableFor(const Sitting& sitting) {
    const std::map<std::string, LrMethod> methods{
        {"lr0", LrMethod::Lr0}, {"slr", LrMethod::Slr}, {"lalr", LrMethod::Lalr}, {"lr1", LrMethod::Lr1}};
    const LrMethod method = methods.at(sitting.request.option("method"));
    const Grammar& grammar = sitting.request.grammar;
    return buildLrTable(sitting.lesson->findChapter("merge") == nullptr
                            ? collectionFor(grammar, method)
                            : mergeCores(buildCollection(grammar, ItemKind::Lr1)),
                        method);
}

void examineLrCell(Examiner& examiner, const LrFacts& facts, StateId state, Symbol on) {
    const std::vector<Action> actions =
        facts.grammar.isTerminal(on) ? facts.table.actions({state, on}) : std::vector<Action>();
    // What precedence has struck out may be written too.
    if (std::ranges::count(facts.table.resolutions(), LrCell{state, on}, &Resolution::cell) > 0) {
        return;
    }
    for (const StateId target : facts.collection.states()) {
        const bool isOfInterest = facts.collection.successor(state, on).isValid() || target.index() == on.index();
        if (isOfInterest && facts.collection.successor(state, on) != target) {
            examiner.add((facts.grammar.isTerminal(on) ? "s" : "") + facts.name(target),
                         facts.onTransition(state, on, target));
        }
    }
    for (const ProductionId id : facts.grammar.productions()) {
        if (std::ranges::count(actions, Action::reduce(id)) == 0) {
            examiner.add("r" + QString::number(id.index()), facts.onReduction(state, on, id));
        }
    }
    if (std::ranges::count(actions, Action::accept()) == 0) {
        examiner.add("acc", "accept", facts.onAny(state, on));
    }
}

void examineLrTable(Examiner& examiner, const Sitting& sitting) {
    const LrFacts facts{sitting, tableFor(sitting)};
    const Table& pane = tableIn(*sitting.lesson, "table", "table");
    examiner.fill(sitting, "table", [&](RowId row, ColumnId column) {
        examineLrCell(examiner, facts, StateId(row.index()), sitting.symbol(plain(pane.columns[column].title)));
    });
}

Truths truthsOnItem(const Sitting& sitting, const Collection& collection, StateId state, Item item, Symbol lookahead) {
    const Grammar& grammar = collection.grammar();
    const Production& rule = grammar[item.production];
    const Item entered = collection.kernel(state).front().item;
    const bool isOverSame =
        item.dot > 0 && entered.dot > 0 && rule.rhs[item.dot - 1] == grammar[entered.production].rhs[entered.dot - 1];
    const auto source = [&collection, item](const QString& name) {
        return itemIn(collection, StateId(name.toUInt()), {item.production, item.dot - 1});
    };
    return {{"Moving the dot never", when(item.dot == 0)},
            {"The dot has just moved", when(!isOverSame)},
            {"It would come from", [=](const Blanks& blanks) { return isOverSame && !source(blanks[1]); }},
            {"In state %1, %2 does not have",
             [=](const Blanks& blanks) {
                 const std::optional<LrItem> before = source(blanks[0]);
                 return before && !before->lookaheads.contains(lookahead);
             }},
            {"The closure adds only", when(item.dot > 0)},
            {"No item of state", when(!awaits(collection, state, rule.head()))},
            {"Wherever the dot stands", when(awaits(collection, state, rule.head()) && lookahead.isValid())},
            {"%1 is a lookahead of", [&sitting, &collection, state, lookahead](const Blanks& blanks) {
                 return std::ranges::any_of(collection.items(state), [&](const LrItem& parent) {
                     const WordView rhs = collection.grammar()[parent.item.production].rhs;
                     return sitting.item(parent.item.production, parent.item.dot) == blanks[1] &&
                            parent.lookaheads.contains(lookahead) &&
                            !containsAll(nullableSymbols(collection.grammar()), rhs.subspan(parent.item.dot + 1));
                 });
             }}};
}

void examineItem(Examiner& examiner, const Sitting& sitting, const Collection& collection, StateId state, bool isKernel,
                 Item item) {
    const std::optional<LrItem> held = itemIn(collection, state, item);
    const QString shown = sitting.item(item.production, item.dot);
    if (!held || held->isKernel() != isKernel) {
        examiner.add(shown, truthsOnItem(sitting, collection, state, item, {}));
        return;
    }
    for (const Symbol lookahead : collection.grammar().terminalsAndEnd()) {
        if (collection.hasLookaheads() && !held->lookaheads.contains(lookahead)) {
            examiner.add(shown + ", " + sitting.name(lookahead), sitting.name(lookahead),
                         truthsOnItem(sitting, collection, state, item, lookahead));
        }
    }
}

void examineItems(Examiner& examiner, const Sitting& sitting, ItemKind kind) {
    const Collection collection = buildCollection(sitting.request.grammar, kind);
    examiner.fill(sitting, "automaton", [&](RowId row, ColumnId column) {
        for (const ProductionId id : collection.grammar().productions()) {
            for (std::uint32_t dot = 0; dot <= collection.grammar()[id].rhs.size(); ++dot) {
                examineItem(examiner, sitting, collection, StateId(row.index()), column == ColumnId(1), {id, dot});
            }
        }
    });
}

/// What stands right after the symbol in some rule, with the start symbol between end markers.
SymbolSet rightAfter(const Grammar& grammar, Symbol symbol) {
    std::vector<Word> sides{{grammar.endMarker(), grammar.start(), grammar.endMarker()}};
    for (const ProductionId id : grammar.productions()) {
        sides.push_back(grammar[id].rhs);
    }
    SymbolSet after(grammar.symbolCount());
    for (const Word& side : sides) {
        for (std::size_t i = 1; i < side.size(); ++i) {
            if (side[i - 1] == symbol) {
                after.insert(side[i]);
            }
        }
    }
    return after;
}

Truths truthsOnRelation(const Sitting& sitting, const PrecedenceTable& table, Symbol left, Symbol right) {
    const Grammar& grammar = table.grammar;
    const Word after = rightAfter(grammar, left).members();
    SymbolSet holders(grammar.symbolCount());
    SymbolSet afterHolders(grammar.symbolCount());
    for (const Symbol holder : grammar.nonterminals()) {
        if (table.trailing[holder].contains(left)) {
            holders.insert(holder);
            afterHolders.unite(rightAfter(grammar, holder));
        }
    }
    const auto leads = [&](Symbol each) { return table.leading[each].contains(right); };
    const bool isFramed = left == grammar.endMarker() || right == grammar.endMarker();
    return {{"On no right side does", when(isFramed || std::ranges::count(after, right) == 0)},
            {"They do in the other order", when(rightAfter(grammar, right).contains(left))},
            {"⋖ needs a nonterminal",
             when(std::ranges::none_of(after, [&](Symbol each) { return grammar.isNonterminal(each); }))},
            {"%2 is in the leading set of no", when(std::ranges::none_of(after, leads))},
            {"Only a terminal stands", when(grammar.isNonterminal(right))},
            {"%1 is in no trailing set", when(holders.empty())},
            {"The nonterminals that can end",
             when(!afterHolders.contains(right) && std::ranges::none_of(afterHolders.members(), leads),
                  {sitting.name(left), sitting.set(holders), sitting.set(afterHolders)})}};
}

void examinePrecedence(Examiner& examiner, const Sitting& sitting) {
    const Grammar& grammar = sitting.request.grammar;
    const PrecedenceTable table = buildPrecedenceTable(grammar);
    examiner.fill(sitting, "sets", [&](RowId row, ColumnId column) {
        const Symbol owner(grammar.terminalCount() + row.index());
        const bool isLeading = column == ColumnId(0);
        for (const Symbol member : IdRange<Symbol>(0, grammar.symbolCount() - 1)) {
            if (!(isLeading ? table.leading : table.trailing)[owner].contains(member)) {
                const Blanks named{sitting.name(owner), sitting.name(member)};
                examiner.add(sitting.name(member), {{"No right side of %1 starts", when(isLeading, named)},
                                                    {"No right side of %1 ends", when(!isLeading, named)}});
            }
        }
    });
    const Table& pane = tableIn(*sitting.lesson, "matrix", "matrix");
    examiner.fill(sitting, "matrix", [&](RowId row, ColumnId column) {
        const Symbol left = sitting.symbol(plain(pane.rows[row].title));
        const Symbol right = sitting.symbol(plain(pane.columns[column].title));
        for (const auto& [relation, sign] :
             {std::pair(PrecedenceRelation::Less, "⋖"), std::pair(PrecedenceRelation::Equal, "≐"),
              std::pair(PrecedenceRelation::Greater, "⋗")}) {
            if (std::ranges::count(table.between(left, right), relation) == 0) {
                examiner.add(sign, truthsOnRelation(sitting, table, left, right));
            }
        }
    });
}

class BottomUpReasonsTest : public QObject {
    Q_OBJECT

private slots:
    static void anActionIsToldWhyItIsNotInAnLrCell() {
        Examiner examiner(11);
        for (const Sitting& sitting : sittingsOn("lr")) {
            // The columns of LR(k) are words, and lrk_lesson has their reasons.
            if (sitting.request.option("method") != "lrk") {
                examineLrTable(examiner, sitting);
            }
        }
        for (const char* method : {"lr0", "slr", "lalr", "lr1"}) {
            examineLrTable(examiner, sittingOn(assignments, "lr", {{"method", method}}));
        }
        QCOMPARE(examiner.reasons(), 13U);
    }

    static void anItemIsToldWhyItIsNotInAState() {
        Examiner examiner;
        examineItems(examiner, sittingOn(assignments, "lr", {{"method", "slr"}}), ItemKind::Lr0);
        examineItems(examiner, sittingOn(twoAs, "lr", {{"method", "lr1"}}), ItemKind::Lr1);
        examineItems(examiner, sittingOn("S -> Aa | bAc\nA -> dA | ε", "lr", {{"construction", "propagate"}}),
                     ItemKind::Propagated);
        QCOMPARE(examiner.reasons(), 8U);
    }

    static void aRelationIsToldWhyItDoesNotHold() {
        Examiner examiner;
        for (const Sitting& sitting : sittingsOn("precedence")) {
            examinePrecedence(examiner, sitting);
        }
        QCOMPARE(examiner.reasons(), 9U);
    }
};

} // namespace

DERIVO_SUITE(BottomUpReasonsTest)

} // namespace derivo::testing

#include "bottom_up_reasons_test.moc"
