#include "tests/core/lessons/practice/wrong_answers.h"
#include "tests/support/suite.h"

#include <derivo/grammar/properties.h>
#include <derivo/internal/formats/word_reader.h>
#include <derivo/topdown/ll_table.h>

#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* withUselessRules = "S -> AbC | aU | AA\nA -> aA | ε\nC -> cS | d\nU -> dU\nV -> Ac";

/// What is true of one word that is not in one set.
struct SetFacts {
    const Sitting& sitting;
    const LookaheadSets& sets;
    SetKind kind;
    Symbol owner;
    Word word;
    const Grammar& grammar = sitting.request.grammar;
    SymbolSet nullable = nullableSymbols(grammar);

    /// "In rule, X comes before Y and cannot vanish", where Y can start with the word.
    [[nodiscard]] bool isBlocked(const Blanks& blanks) const {
        const Word& rhs = sitting.rule(blanks[0]).rhs;
        const Symbol blocker = sitting.symbol(blanks[1]);
        const Symbol later = sitting.symbol(blanks[2]);
        const auto at = std::ranges::find(rhs, blocker);
        return at != rhs.end() && std::count(at + 1, rhs.end(), later) > 0 && !nullable.contains(blocker) &&
               sets.first[later].contains(word);
    }

    [[nodiscard]] Truths onFirst() const {
        const bool isFirst = sets.first[owner].contains(word);
        const QString name = sitting.name(owner);
        const auto blocked = [this](const Blanks& blanks) { return isBlocked(blanks); };
        return {{"%1 is a nonterminal", when(word.size() == 1 && grammar.isNonterminal(word.front()))},
                {"The end marker %1 stands in no rule", when(std::ranges::count(word, grammar.endMarker()) > 0)},
                {"%1 never erases", when(word.empty() && kind == SetKind::Eff)},
                {"%1 is in %2, but only by erasing", when(isFirst && kind == SetKind::Eff)},
                {"%1 cannot vanish", when(word.empty() && !nullable.contains(owner), {name})},
                {"%1 is shorter than k", when(word.size() < sets.k && !isFirst)},
                {"No right side of %1 can start", when(!isFirst, {name, sitting.name(word)})},
                {"No word that %1 derives starts", when(!isFirst, {name, sitting.name(word)})},
                {"In %1, %2 comes before", blocked},
                {"%4 is in %5, but in %1", blocked},
                {"%1 does not count", [this, isFirst](const Blanks& blanks) {
                     const Symbol barren = sitting.symbol(blanks[1]);
                     return !isFirst && !productiveSymbols(grammar).contains(barren) &&
                            std::ranges::count(sitting.rule(blanks[0]).rhs, barren) > 0;
                 }}};
    }

    [[nodiscard]] bool standsIn(const Grammar& rules) const {
        return std::ranges::any_of(rules.productions(),
                                   [&](ProductionId id) { return std::ranges::count(rules[id].rhs, owner) > 0; });
    }

    [[nodiscard]] bool listsItsPlaces(const Blanks& blanks) const {
        return std::ranges::all_of(blanks[1].split("; "), [&](const QString& rule) {
            return rule == "…" || std::ranges::count(sitting.rule(rule).rhs, owner) > 0;
        });
    }

    [[nodiscard]] Truths onFollow() const {
        Truths truths = onFirst();
        truths.insert(
            {{"A %1 set never holds", when(word.empty())},
             {"A word of a %1 set has",
              when(!word.empty() && (word.size() < sets.k || word.front() == grammar.endMarker()))},
             {"%1 stands on no right side", when(!standsIn(grammar))},
             {"%1 stands only in useless", when(standsIn(grammar) && !standsIn(withoutUselessRules(grammar)))},
             {"%1 never comes right after", when(true, {sitting.name(word), sitting.name(owner)})},
             {"%1 stands in %2", [this](const Blanks& blanks) { return listsItsPlaces(blanks); }},
             {"Nor is %1 in what",
              [this](const Blanks& blanks) {
                  return std::ranges::none_of(grammar.nonterminals(), [&](Symbol other) {
                      return blanks[2].contains('(' + sitting.name(other) + ')') && sets.follow[other].contains(word);
                  });
              }},
             {"%1 is in %2, but in %3",
              [this](const Blanks& blanks) {
                  const Production& rule = sitting.rule(blanks[2]);
                  return sets.follow[rule.head()].contains(word) && blanks[2].endsWith(blanks[3]) &&
                         !containsAll(nullable, readSentence(grammar, blanks[3].toStdString()));
              }},
             {"%1 is in %2, and %3 ends", [this](const Blanks& blanks) {
                  const Production& rule = sitting.rule(blanks[3]);
                  return rule.head() == owner && rule.rhs.back() == sitting.symbol(blanks[2]) &&
                         sets.follow[rule.rhs.back()].contains(word);
              }}});
        return truths;
    }
};

void examineSets(Examiner& examiner, const Sitting& sitting) {
    const Grammar& grammar = sitting.request.grammar;
    const LookaheadSets sets = computeSets(grammar, sitting.request.count("k"));
    std::vector<Word> words = allWords(grammar, sets.k);
    words.insert(words.end(), {{grammar.endMarker()}, {grammar.start()}});
    for (const char* chapter : {"first", "follow", "eff"}) {
        examiner.fill(sitting, chapter, [&](RowId row, ColumnId column) {
            const auto kind = static_cast<SetKind>(column.index());
            const Symbol owner(grammar.terminalCount() + row.index());
            for (const Word& word : words) {
                if (!sets.of(kind, owner).contains(word)) {
                    const SetFacts facts{sitting, sets, kind, owner, word};
                    examiner.add(sitting.name(word), kind == SetKind::Follow ? facts.onFollow() : facts.onFirst());
                }
            }
        });
    }
}

Truths truthsOnLlRule(const Sitting& sitting, const LlTable& table, Symbol top, const Word& next, ProductionId id) {
    const Production& rule = table.grammar[id];
    const WordSet& follow = table.sets.follow[rule.head()];
    const WordSet first = table.sets.k == 1 ? table.sets.firstOf(rule.rhs) : table.sets.firstOf(rule.rhs, follow);
    const auto quotes = [&](std::size_t blank, const WordSet& set) {
        return [blank, isOut = !set.contains(next), shown = " = " + sitting.set(set)](const Blanks& blanks) {
            return isOut && blanks[blank].endsWith(shown);
        };
    };
    return {{"That rule replaces", when(rule.head() != top, {sitting.name(rule.head()), sitting.name(top)})},
            {"Nothing is left on the stack", when(top == table.grammar.endMarker())},
            {"%1 is a useless rule", when(std::ranges::count(table.grammar.productions(), id) == 0)},
            {"%1 is not in %2", quotes(1, first)},
            {"A rule for %1 goes only", quotes(3, follow)},
            {"%1 is neither in", [inFirst = quotes(1, first), inFollow = quotes(2, follow)](
                                     const Blanks& blanks) { return inFirst(blanks) && inFollow(blanks); }},
            {"It is in %1, but that counts", when(follow.contains(next) && !first.contains(Word()))}};
}

void examineLlTable(Examiner& examiner, const Sitting& sitting) {
    const Grammar& grammar = sitting.request.grammar;
    const LlTable table = buildLlTable(grammar, sitting.request.count("k"));
    const Table& pane = tableIn(*sitting.lesson, "table", "table");
    examiner.fill(sitting, "table", [&](RowId row, ColumnId column) {
        const Symbol top = sitting.symbol(plain(pane.rows[row].title));
        const QString title = plain(pane.columns[column].title);
        Word next = readWord(grammar, title.toStdString());
        if (title.endsWith('#')) {
            next.push_back(grammar.endMarker());
        }
        for (const ProductionId id : grammar.productions()) {
            // The rules of other rows all get the same remark.
            const bool isOfInterest = grammar[id].head() == top || id.index() == 1 + column.index();
            if (isOfInterest && (grammar.isTerminal(top) || std::ranges::count(table.at(top, next), id) == 0)) {
                examiner.add(sitting.name(id), truthsOnLlRule(sitting, table, top, next, id));
            }
        }
    });
}

class TopDownReasonsTest : public QObject {
    Q_OBJECT

private slots:
    static void aSymbolIsToldWhyItIsNotNullable() {
        const Sitting sitting = sittingOn(withUselessRules, "grammar");
        Examiner examiner;
        examiner.step(sitting, sitting.lesson->chapterOf(sitting.lesson->questions.rbegin()->first).name.c_str(),
                      [&](const Task& task) {
                          if (task.question.asksForSet) {
                              QCOMPARE(plain(shown(task.question.answers.front())), "A, S");
                              examiner.add(
                                  "C", {{"%1 cannot vanish", when(true, {"C", "c in (6) C → cS; d in (7) C → d"})}});
                          }
                      });
        QCOMPARE(examiner.reasons(), 1U);
    }

    static void aWordIsToldWhyItIsNotInASet() {
        Examiner examiner;
        for (const Sitting& sitting : sittingsOn("sets")) {
            examineSets(examiner, sitting);
        }
        examineSets(examiner, sittingOn(withUselessRules, "sets"));
        examineSets(examiner, sittingOn("S -> aAb | A\nA -> bS | ε", "sets", {{"k", "2"}}));
        for (unsigned seed = 0; seed < 4; ++seed) {
            examineSets(examiner, sittingOn(randomGrammarText(seed), "sets"));
        }
        QVERIFY2(examiner.reasons() >= 18, qPrintable(QString::number(examiner.reasons())));
    }

    static void aRuleIsToldWhyItIsNotInAnLlCell() {
        Examiner examiner;
        for (const Sitting& sitting : sittingsOn("ll-table")) {
            examineLlTable(examiner, sitting);
        }
        examineLlTable(examiner, sittingOn(withUselessRules, "ll-table"));
        examineLlTable(examiner, sittingOn(bcaa, "ll-table", {{"k", "2"}}));
        QCOMPARE(examiner.reasons(), 7U);
    }
};

} // namespace

DERIVO_SUITE(TopDownReasonsTest)

} // namespace derivo::testing

#include "top_down_reasons_test.moc"
