#include "core/lessons/course/even_variants.h"
#include "tests/support/suite.h"

#include <derivo/bottomup/collection.h>
#include <derivo/formats/parse_grammar.h>
#include <derivo/internal/text/text_error.h>

#include <QTest>

#include <map>
#include <set>
#include <tuple>

namespace derivo::testing {
namespace {

/// An exercise as its text has it, measured without the library. Each symbol is one letter.
class PlainExercise {
public:
    explicit PlainExercise(const std::string& text) {
        const QString whole = QString::fromStdString(text);
        for (const QString& line : whole.section("//", 0, 0).split('\n', Qt::SkipEmptyParts)) {
            for (const QString& side : line.section("→", 1).split('|')) {
                m_rules.push_back(QString(line.left(1) + side).remove(' ').remove(QString("ε")).toStdString());
            }
        }
        m_word = whole.section("%input", 1).trimmed().toStdString();
    }

    [[nodiscard]] std::size_t rules() const { return m_rules.size() - 1; }
    [[nodiscard]] std::size_t symbols(const std::string& among) const {
        return static_cast<std::size_t>(std::ranges::count_if(among, [&](char symbol) {
            return std::ranges::any_of(m_rules,
                                       [&](const std::string& rule) { return rule.find(symbol) != std::string::npos; });
        }));
    }

    /// Of the canonical LR(1) collection, or of its cores.
    [[nodiscard]] std::size_t states(bool hasLookaheads) const {
        std::set<Items> found{closureOf({{0, 1, '$'}})};
        std::set<Items> counted;
        for (std::vector<Items> open(found.begin(), found.end()); !open.empty();) {
            const Items state = open.back();
            open.pop_back();
            std::map<char, Items> kernels;
            Items core;
            for (const auto& [rule, dot, lookahead] : state) {
                core.insert({rule, dot, hasLookaheads ? lookahead : '$'});
                if (dot < m_rules[rule].size()) {
                    kernels[m_rules[rule][dot]].insert({rule, dot + 1, lookahead});
                }
            }
            counted.insert(core);
            for (const auto& [symbol, kernel] : kernels) {
                if (const auto [next, isNew] = found.insert(closureOf(kernel)); isNew) {
                    open.push_back(*next);
                }
            }
        }
        return counted.size();
    }

    /// The letters of the word and the rules of its shortest derivation; 0 if there is none.
    [[nodiscard]] std::size_t moves() const {
        std::set<std::string> forms{"S"};
        for (std::size_t steps = 0; steps < 30; ++steps) {
            if (forms.contains(m_word)) {
                return steps + m_word.size();
            }
            std::set<std::string> next;
            for (const std::string& form : forms) {
                const std::size_t at = form.find_first_of("SABC");
                const bool mayFit = at != std::string::npos && m_word.starts_with(form.substr(0, at)) &&
                                    std::ranges::count_if(form, isTerminal) <= std::ssize(m_word);
                for (const std::string& rule : m_rules) {
                    if (mayFit && rule.front() == form[at]) {
                        next.insert(std::string(form).replace(at, 1, rule.substr(1)));
                    }
                }
            }
            forms = std::move(next);
        }
        return 0;
    }

private:
    using Items = std::set<std::tuple<std::size_t, std::size_t, char>>;

    static bool isTerminal(char symbol) { return symbol < 'A' || symbol > 'Z'; }

    /// The form must end in a terminal.
    [[nodiscard]] std::set<char> firstOf(const std::string& form) const {
        std::set<char> first;
        std::set<std::string> seen{form};
        for (std::vector<std::string> open{form}; !open.empty();) {
            const std::string each = open.back();
            open.pop_back();
            if (isTerminal(each.front())) {
                first.insert(each.front());
            }
            for (const std::string& rule : m_rules) {
                std::string next = rule.substr(1) + each.substr(1);
                next.erase(std::ranges::find_if(next, isTerminal) + 1, next.end());
                if (rule.front() == each.front() && next.size() < 8 && seen.insert(next).second) {
                    open.push_back(next);
                }
            }
        }
        return first;
    }

    [[nodiscard]] Items closureOf(Items items) const {
        for (std::vector open(items.begin(), items.end()); !open.empty();) {
            const auto [from, dot, lookahead] = open.back();
            open.pop_back();
            for (std::size_t rule = 0; dot < m_rules[from].size() && rule < m_rules.size(); ++rule) {
                if (m_rules[rule].front() != m_rules[from][dot]) {
                    continue;
                }
                for (const char next : firstOf(m_rules[from].substr(dot + 1) + lookahead)) {
                    if (items.insert({rule, 1, next}).second) {
                        open.emplace_back(rule, 1, next);
                    }
                }
            }
        }
        return items;
    }

    /// Each is its head and then its right side.
    std::vector<std::string> m_rules{"ZS"};
    std::string m_word;
};

/// The states that are given, the subsets of them, and the classes of those, from a table over a and b.
std::vector<std::size_t> statesInTable(const std::string& text) {
    const QString table = QString::fromStdString(text).section("//", 0, 0).trimmed();
    std::map<QString, QStringList> rows;
    for (const QString& line : table.split('\n').mid(1)) {
        const QStringList cells = line.simplified().split(' ');
        rows[QString(cells[0]).remove("→").remove('*')] = cells;
    }
    const QStringList columns = table.section('\n', 0, 0).simplified().split(' ');
    using Subset = std::set<QString>;
    const auto after = [&](const Subset& from, const QString& letter) {
        Subset to;
        for (const QString& state : columns.contains(letter) ? from : Subset()) {
            const QStringList cell = rows[state][columns.indexOf(letter)].split(',');
            std::ranges::copy_if(cell, std::inserter(to, to.end()), [](const QString& name) { return name != "-"; });
        }
        return to;
    };
    const auto run = [&](Subset states, const QString& word) {
        for (qsizetype at = 0; at <= word.size(); ++at) {
            for (std::size_t round = 0; round < rows.size(); ++round) {
                states.merge(after(states, "ε"));
            }
            states = at < word.size() ? after(states, word[at]) : states;
        }
        return states;
    };
    std::vector<Subset> subsets{run({rows.begin()->first}, "")};
    std::vector<std::size_t> successors;
    for (std::size_t i = 0; i < 2 * subsets.size(); ++i) {
        const Subset next = run(subsets[i / 2], i % 2 == 0 ? "a" : "b");
        successors.push_back(static_cast<std::size_t>(std::ranges::find(subsets, next) - subsets.begin()));
        subsets.resize(std::max(subsets.size(), successors.back() + 1), next);
    }
    std::vector<std::string> futures(subsets.size());
    for (std::size_t round = 0; round < subsets.size(); ++round) {
        const std::vector<std::string> before = futures;
        for (std::size_t i = 0; i < subsets.size(); ++i) {
            const bool accepts =
                std::ranges::any_of(subsets[i], [&](const QString& state) { return rows[state][0].contains('*'); });
            futures[i] = (accepts ? "1" : "0") + before[successors[2 * i]] + before[successors[(2 * i) + 1]];
        }
    }
    return {rows.size(), subsets.size(), std::set(futures.begin(), futures.end()).size()};
}

std::vector<std::size_t> promisedCounts(const ExerciseKind& kind, const std::string& text) {
    if (!kind.grammarClass) {
        return statesInTable(text);
    }
    const PlainExercise exercise(text);
    if (kind.name == "lr2") {
        return {exercise.rules(), buildLrkCollection(parseGrammar(text), 2).states().size()};
    }
    if (kind.lesson.starts_with("lr")) {
        return {exercise.rules(), exercise.states(kind.name == "lr1")};
    }
    if (kind.name == "left-recursive") {
        return {exercise.rules()};
    }
    return {exercise.rules(), exercise.symbols(kind.name.ends_with("precedence") ? "SABCabcd" : "SABC")};
}

/// The largest difference between two variants in any of those counts.
std::size_t spreadOf(const ExerciseKind& kind, const std::vector<std::string>& variants) {
    std::map<std::size_t, std::set<std::size_t>> values;
    std::size_t spread = 0;
    for (const std::string& variant : variants) {
        for (std::size_t i = 0; const std::size_t count : promisedCounts(kind, variant)) {
            std::set<std::size_t>& seen = values[i++];
            seen.insert(count);
            spread = std::max(spread, *seen.rbegin() - *seen.begin());
        }
    }
    return spread;
}

std::size_t differentAmong(const std::vector<std::string>& variants) {
    std::set<std::string> texts;
    for (const std::string& variant : variants) {
        texts.insert(variant.substr(0, variant.find("//")));
    }
    return texts.size();
}

ExerciseKind exerciseKindNamed(const std::string& name) {
    const std::vector<ExerciseKind> kinds = exerciseKinds();
    return *std::ranges::find(kinds, name, &ExerciseKind::name);
}

class EvenVariantsTest : public QObject {
    Q_OBJECT

private slots:
    static void theYardstickKnowsTheTextbook() {
        const PlainExercise twoAs("S → A A\nA → a A | b\n// \n%input abb");
        QCOMPARE(twoAs.states(false), 7U);
        QCOMPARE(twoAs.states(true), 10U);
        QCOMPARE(twoAs.moves(), 7U);
        QCOMPARE(statesInTable("δ a b\n→q0 q0,q1 q0\nq1 q2 q2\n*q2 - -\n"), (std::vector<std::size_t>{3, 4, 4}));
        QVERIFY(spreadOf(exerciseKindNamed("slr"), freshExercises(exerciseKindNamed("slr"), 1, 4)) > 1);
    }

    static void variantsAreOfOneSize_data() {
        QTest::addColumn<QString>("name");
        for (const ExerciseKind& kind : exerciseKinds()) {
            QTest::newRow(kind.name.c_str()) << QString::fromStdString(kind.name);
        }
    }

    static void variantsAreOfOneSize() {
        QFETCH(const QString, name);
        const ExerciseKind kind = exerciseKindNamed(name.toStdString());
        const std::vector<std::string> variants = evenExercises(kind, 1, 5);
        QCOMPARE(differentAmong(variants), 5U);
        QCOMPARE_LE(spreadOf(kind, variants), 1U);
        if (kind.grammarClass) {
            std::set<std::size_t> moves;
            for (const std::string& variant : variants) {
                moves.insert(PlainExercise(variant).moves());
            }
            QVERIFY(!moves.contains(0));
            QCOMPARE_LE(*moves.rbegin() - *moves.begin(), 2U);
        }
    }

    static void thereAreAHundred() {
        for (const char* name : {"slr", "nfa", "dfa"}) {
            const std::vector<std::string> variants = evenExercises(exerciseKindNamed(name), 2, mostVariants);
            QCOMPARE(differentAmong(variants), mostVariants);
            QCOMPARE_LE(spreadOf(exerciseKindNamed(name), variants), 1U);
        }
    }

    static void theSeedDecides() {
        const ExerciseKind kind = exerciseKindNamed("dfa");
        std::vector<std::string> variants = evenExercises(kind, 1, 4);
        QCOMPARE(evenExercises(kind, 1, 4), variants);
        std::ranges::copy(evenExercises(kind, 2, 4), std::back_inserter(variants));
        QCOMPARE(differentAmong(variants), 8U);
        QCOMPARE(evenExercises(kind, 7, 1), freshExercises(kind, 7, 1));
    }

    static void itRefusesAndStops() {
        const ExerciseKind kind = exerciseKindNamed("slr");
        QVERIFY_THROWS_EXCEPTION(TextError, evenExercises(kind, 1, 0));
        QVERIFY_THROWS_EXCEPTION(TextError, evenExercises(kind, 1, mostVariants + 1));
        const Budget budget;
        budget.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, evenExercises(kind, 1, 4, budget));
    }

    static void aSheetIsTitledByItsMethod() {
        QCOMPARE(plainText(variantsOf(freshExercises(exerciseKindNamed("lr0"), 1, 1), {}).front().title),
                 "LR(0) parsing");
        QCOMPARE(plainText(variantsOf(freshExercises(exerciseKindNamed("slr"), 1, 2), {}).back().title),
                 "SLR(1) parsing, variant 2");
    }
};

} // namespace

DERIVO_SUITE(EvenVariantsTest)

} // namespace derivo::testing

#include "even_variants_test.moc"
