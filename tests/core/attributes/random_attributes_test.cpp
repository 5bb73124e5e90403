// Holds the reader and the evaluator against direct recursion on the rules from which the text was written.
#include "tests/support/random_trees.h"
#include "tests/support/suite.h"

#include <derivo/attributes/value_stack.h>
#include <derivo/formats/parse_attributes.h>

#include <QTest>

#include <functional>
#include <map>
#include <set>

namespace derivo::testing {
namespace {

/// An occurrence, and one of the attributes s and t, which are synthesised, i, which is inherited, and v for a value.
using DrawnSlot = std::pair<std::size_t, char>;
using DrawnReader = std::function<std::int64_t(DrawnSlot)>;

struct DrawnFormula {
    std::string text;
    /// 0 for a sum, 1 for a product, and 2 for what needs no brackets.
    int binding = 2;
    std::function<std::int64_t(const DrawnReader&)> value;

    [[nodiscard]] std::string within(int needed) const { return binding < needed ? '(' + text + ')' : text; }
};

struct DrawnProduction {
    /// The head, and then the right side.
    std::string symbols;
    std::map<DrawnSlot, DrawnFormula> rules{};
    /// By the number of symbols before them.
    std::map<std::size_t, DrawnFormula> prints{};

    [[nodiscard]] std::string nameOf(DrawnSlot slot) const {
        const char symbol = symbols[slot.first];
        const auto number = std::ranges::count(symbols.substr(1, slot.first), symbol);
        return symbol + (slot.first == 0 ? "" : std::to_string(number)) + '.' +
               (slot.second == 'v' ? "value" : std::string(1, slot.second));
    }
};

class DrawnGrammar {
public:
    /// Its rules are drawn so that it is in that class, if not in a narrower one.
    DrawnGrammar(Dice& dice, AttributeClass widest)
        : m_dice(dice), m_widest(widest), m_isMirrored(widest == AttributeClass::General && dice.below(2) == 0) {
        for (const char* start : {"SAB", "A", "An", "B", "Bn"}) {
            DrawnProduction production{start};
            for (std::size_t more = start[1] == 'n' ? 0 : 1 + dice.below(3); more > 0; --more) {
                production.symbols += "ABn"[dice.below(3)];
            }
            addRules(production);
            productions.push_back(std::move(production));
        }
    }

    [[nodiscard]] std::string text() const {
        std::string text;
        for (const DrawnProduction& production : productions) {
            for (std::size_t i = 0; i < production.symbols.size(); ++i) {
                text.append(1, production.symbols[i]).append(i == 0 ? " -> " : " ");
                text += production.prints.contains(i) ? "{ print(" + production.prints.at(i).text + ", ' ') } " : "";
            }
            for (const auto& [slot, formula] : production.rules) {
                text += "{ " + production.nameOf(slot) + " = " + formula.text + " }";
            }
            text += '\n';
        }
        return text;
    }

    std::vector<DrawnProduction> productions;

private:
    [[nodiscard]] std::vector<DrawnSlot> placesOf(const DrawnProduction& production) const {
        std::vector<DrawnSlot> places;
        for (std::size_t i = 0; i < production.symbols.size(); ++i) {
            const bool inherits = m_widest != AttributeClass::SAttributed && production.symbols[i] != 'S';
            for (const char name : std::string_view(production.symbols[i] == 'n' ? "v" : "sti")) {
                places.insert(places.end(), name != 'i' || inherits ? 1 : 0, {i, name});
            }
        }
        return places;
    }

    [[nodiscard]] bool mayRead(DrawnSlot target, DrawnSlot read) {
        const bool isEarlier = m_isMirrored ? read.first > target.first : read.first < target.first;
        const bool isSafe = read.first == 0 ? read.second == 'i' : target.first == 0 || isEarlier;
        return isSafe || (m_widest == AttributeClass::General && !m_isMirrored && m_dice.below(6) == 0);
    }

    void addRules(DrawnProduction& production) {
        const std::vector<DrawnSlot> places = placesOf(production);
        for (const DrawnSlot& target : places) {
            if (target.second != 'v' && (target.first == 0) != (target.second == 'i')) {
                std::vector<DrawnSlot> readable;
                std::ranges::copy_if(places, std::back_inserter(readable),
                                     [&](DrawnSlot read) { return mayRead(target, read); });
                const DrawnFormula whole = formula(production, readable, 2);
                production.rules[target] = {whole.within(1) + " mod 100", 1,
                                            [whole](const DrawnReader& read) { return whole.value(read) % 100; }};
            }
        }
        const bool isAtEnd = m_widest == AttributeClass::SAttributed;
        const std::size_t position = isAtEnd ? production.symbols.size() - 1 : m_dice.below(production.symbols.size());
        production.prints[position] = formula(production, places, 1);
    }

    // NOLINTNEXTLINE(misc-no-recursion): two levels deep.
    DrawnFormula formula(const DrawnProduction& production, const std::vector<DrawnSlot>& readable, int depth) {
        if (depth == 0 && !readable.empty() && m_dice.below(4) > 0) {
            const DrawnSlot slot = readable[m_dice.below(readable.size())];
            return {production.nameOf(slot), 2, [slot](const DrawnReader& read) { return read(slot); }};
        }
        if (depth == 0) {
            const auto number = static_cast<std::int64_t>(m_dice.below(10));
            return {std::to_string(number), 2, [number](const DrawnReader&) { return number; }};
        }
        const DrawnFormula a = formula(production, readable, depth - 1);
        const DrawnFormula b = formula(production, readable, depth - 1);
        const auto by = [a, b](auto apply) {
            return
                [a, b, apply](const DrawnReader& read) -> std::int64_t { return apply(a.value(read), b.value(read)); };
        };
        switch (m_dice.below(5)) {
        case 0:
            return {a.text + " + " + b.within(1), 0, by(std::plus<>())};
        case 1:
            return {a.text + " - " + b.within(1), 0, by(std::minus<>())};
        case 2:
            return {a.within(1) + " * " + b.within(2), 1, by(std::multiplies<>())};
        case 3:
            return {"max(" + a.text + ", " + b.text + ")", 2, by([](auto x, auto y) { return std::max(x, y); })};
        default:
            return {"(" + a.text + " < " + b.text + " ? 3 : -4)", 2, by([](auto x, auto y) { return x < y ? 3 : -4; })};
        }
    }

    Dice& m_dice;
    AttributeClass m_widest;
    /// Its values flow from right to left, which is general and never circular.
    bool m_isMirrored;
};

class DirectRecursion {
public:
    DirectRecursion(const DrawnGrammar& grammar, const ParseTree& tree) : m_grammar(grammar), m_tree(tree) {
        for (const TreeNodeId node : tree.preorder(tree.root)) {
            for (std::size_t i = 0; i < tree.nodes[node].children.size(); ++i) {
                m_parents[tree.nodes[node].children[i]] = {node, i + 1};
            }
            if (!tree.nodes[node].production.isValid()) {
                lexemes.push_back(std::to_string(node.index()));
            }
        }
        walk(tree.root);
    }

    std::int64_t valueOf(TreeNodeId node, char name) {
        if (name == 'v') {
            return static_cast<std::int64_t>(node.index());
        }
        if (const auto [known, isNew] = m_values.try_emplace({node, name}); !isNew) {
            isCircular = isCircular || !known->second;
            return known->second.value_or(0);
        }
        const auto [owner, occurrence] = name == 'i' ? m_parents.at(node) : std::pair(node, std::size_t{0});
        const std::int64_t value = run(productionAt(owner).rules.at({occurrence, name}), owner);
        m_values[{node, name}] = value;
        return value;
    }

    std::vector<std::string> lexemes;
    std::string output;
    bool isCircular = false;

private:
    [[nodiscard]] const DrawnProduction& productionAt(TreeNodeId node) const {
        return m_grammar.productions[m_tree.nodes[node].production.index() - 1];
    }
    [[nodiscard]] TreeNodeId nodeAt(TreeNodeId owner, std::size_t occurrence) const {
        return occurrence == 0 ? owner : m_tree.nodes[owner].children[occurrence - 1];
    }
    std::int64_t run(const DrawnFormula& formula, TreeNodeId owner) {
        return formula.value([&](DrawnSlot slot) { return valueOf(nodeAt(owner, slot.first), slot.second); });
    }

    // NOLINTNEXTLINE(misc-no-recursion): recursion is the independent method that the evaluator is held against.
    void walk(TreeNodeId node) {
        const DrawnProduction& production = productionAt(node);
        for (std::size_t i = 0; i < production.symbols.size(); ++i) {
            if (i > 0 && production.symbols[i] != 'n') {
                walk(nodeAt(node, i));
            }
            output += production.prints.contains(i) ? std::to_string(run(production.prints.at(i), node)) + ' ' : "";
        }
        for (const auto& [slot, formula] : production.rules) {
            valueOf(nodeAt(node, slot.first), slot.second);
        }
    }

    const DrawnGrammar& m_grammar;
    const ParseTree& m_tree;
    std::map<TreeNodeId, std::pair<TreeNodeId, std::size_t>> m_parents;
    std::map<std::pair<TreeNodeId, char>, std::optional<std::int64_t>> m_values;
};

struct DrawnCase {
    DrawnCase(unsigned seed, AttributeClass widest)
        : dice(seed), drawn(dice, widest), grammar(parseAttributeGrammar(drawn.text())),
          tree(randomTree(grammar.grammar(), dice, 15).value_or(ParseTree())), expected(drawn, tree),
          graph(dependenciesOf(grammar, tree)) {}

    Dice dice;
    DrawnGrammar drawn;
    AttributeGrammar grammar;
    ParseTree tree;
    DirectRecursion expected;
    DependencyGraph graph;
};

/// Each step must have the right value, and come after all that it reads.
Evaluation checkedEvaluation(DrawnCase& one, std::size_t& wrongSteps) {
    std::set<InstanceId> done;
    return evaluateAttributes(one.grammar, one.graph, one.expected.lexemes, [&](const EvaluationStep& step) {
        std::visit(
            [&](const auto& event) {
                const AttributeInstance& instance = one.graph.instances[event.instance];
                const bool isRight = !instance.attribute.isValid() ||
                                     event.value.integer() ==
                                         one.expected.valueOf(instance.node, one.grammar[instance.attribute].name[0]);
                const bool isReady =
                    std::ranges::all_of(instance.reads, [&](InstanceId id) { return done.contains(id); });
                wrongSteps += isRight && isReady && done.insert(event.instance).second ? 0 : 1;
            },
            step);
    });
}

class RandomAttributesTest : public QObject {
    Q_OBJECT

private slots:
    static void theEvaluatorAgreesWithDirectRecursion() {
        std::map<std::pair<AttributeClass, bool>, std::size_t> seen;
        for (unsigned seed = 0; seed < 120; ++seed) {
            const auto widest = static_cast<AttributeClass>(std::min(seed % 4, 2U));
            DrawnCase one(seed, widest);
            std::size_t wrongSteps = 0;
            const Evaluation evaluation = checkedEvaluation(one, wrongSteps);
            const std::vector<InstanceId>& circle = evaluation.circle;
            QVERIFY2(one.grammar.attributeClass() <= widest && wrongSteps == 0, one.drawn.text().c_str());
            QCOMPARE(!circle.empty(), one.expected.isCircular);
            for (std::size_t i = 0; i < circle.size(); ++i) {
                QVERIFY(std::ranges::count(one.graph.instances[circle[(i + 1) % circle.size()]].reads, circle[i]) > 0);
            }
            QCOMPARE(evaluation.order.size(), circle.empty() ? one.graph.instances.size() : 0);
            QCOMPARE(evaluation.output, circle.empty() ? one.expected.output : "");
            ++seen[{one.grammar.attributeClass(), !circle.empty()}];
        }
        for (const bool isCircular : {false, true}) {
            const std::size_t count = seen[{AttributeClass::General, isCircular}];
            QVERIFY2(count > 5, qPrintable(QString("%1 with circular = %2").arg(count).arg(isCircular ? 1 : 0)));
        }
    }

    static void theWalkIsAValidOrderForAnLAttributedGrammar() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            const DrawnCase one(seed, AttributeClass::LAttributed);
            for (const InstanceId id : one.graph.instances.ids()) {
                const AttributeInstance& instance = one.graph.instances[id];
                QVERIFY(!instance.attribute.isValid() ||
                        std::ranges::all_of(instance.reads, [id](InstanceId read) { return read < id; }));
            }
        }
    }

    static void theStackAgreesWithDirectRecursion() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            DrawnCase one(seed, AttributeClass::SAttributed);
            ValueStack stack(one.grammar);
            for (const TreeNodeId id : one.tree.postorder(one.tree.root)) {
                const ParseTree::Node& node = one.tree.nodes[id];
                if (!node.production.isValid()) {
                    stack.shift(node.symbol, std::to_string(id.index()));
                    continue;
                }
                QVERIFY(!stack.reduce(node.production).fault);
                QCOMPARE(stack.entries().back().values.size(), 2U);
                for (const ValueStack::Held& held : stack.entries().back().values) {
                    QCOMPARE(held.value.integer(), one.expected.valueOf(id, one.grammar[held.attribute].name[0]));
                }
            }
            QCOMPARE(stack.output(), one.expected.output);
        }
    }
};

} // namespace

DERIVO_SUITE(RandomAttributesTest)

} // namespace derivo::testing

#include "random_attributes_test.moc"
