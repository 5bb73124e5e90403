#include "core/lessons/kit/stories/derivation_story.h"

#include "core/lessons/kit/stories/derivation_principles.h"
#include "core/lessons/kit/writing/input_text.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/kit/writing/tree_reveal.h"

#include <derivo/chart/all_trees.h>

#include <ranges>

namespace derivo::lessons {
namespace {

/// The caption has the whole rule, so a table can spare the room of a long one.
Text briefPrinciple(const GrammarText& text, ProductionId id) {
    constexpr std::size_t longest = 22;
    return text(id).length() > longest ? Text::number(id.index()) : text.numbered(id);
}

class DerivationNarrator {
public:
    DerivationNarrator(LessonBuilder& lesson, const Request& request, const ParseTree& tree, DerivationOrder order)
        : m_lesson(lesson), m_text(request.text), m_tree(tree), m_isLeftmost(order == DerivationOrder::Leftmost),
          m_table(lesson, "derivation",
                  m_isLeftmost ? Text::tr("Leftmost derivation") : Text::tr("Rightmost derivation"),
                  Table::Style::Rows),
          m_forest(lesson, "tree", Text::tr("Parse tree")), m_reveal(m_forest, m_text, tree, {tree.root}),
          m_done(m_text.gap()), m_rest(m_text.gap()), m_principle(addTreeDerivationPrinciples(lesson, order)) {
        m_table.addColumn({Text::tr("Sentential form")});
        m_table.addColumn({Text::tr("Rule")});
        lesson.show({{m_table.id()}, {m_forest.id()}});
        m_reveal.showLexemes(request);
        assignDerivation(request);
    }

    void run(const Grammar& grammar, bool isOnlyTree) {
        m_reveal.show(m_tree.root);
        push(m_tree.root);
        for (TreeNodeId node = addRow({}); node.isValid();) {
            const ParseTree::Node& inner = m_tree.nodes[node];
            const Text rule = m_text.numbered(inner.production);
            m_lesson.step(m_isLeftmost
                              ? Text::tr("The leftmost nonterminal is %1. In this tree it is rewritten by %2.",
                                         m_text(inner.symbol), rule)
                              : Text::tr("The rightmost nonterminal is %1. In this tree it is rewritten by %2.",
                                         m_text(inner.symbol), rule),
                          inner.production);
            m_lesson.follows(m_principle);
            if (isOnlyTree) {
                m_lesson.ask([&] {
                    return Question{
                        Text::tr("By which rule is the marked %1 rewritten, on the way to the word?",
                                 m_text(inner.symbol)),
                        anyRuleOf(m_text, grammar, inner.production, {}), withRules({}, grammar, std::cref(m_text)),
                        Text::tr("Of the rules %1, take the one whose right side can derive the part of the word that "
                                 "%2 stands for.",
                                 firstFewRules(m_text, grammar.productionsOf(inner.symbol)), m_text(inner.symbol))};
                });
            }
            m_reveal.showRule(node);
            for (std::size_t i = 0; i < inner.children.size(); ++i) {
                push(inner.children[m_isLeftmost ? inner.children.size() - 1 - i : i]);
            }
            node = addRow(briefPrinciple(m_text, inner.production));
            m_lesson.endGroup();
        }
    }

private:
    /// After a parser's chapter they would tell that it accepts, unless they are set under that condition.
    void assignDerivation(const Request& request) const {
        const Text word = wordToParse(request);
        m_lesson.assign(
            {.pane = m_table.id(),
             .instruction = m_isLeftmost
                                ? Text::tr("If %1 is in the language, give a leftmost derivation of it.", word)
                                : Text::tr("If %1 is in the language, give a rightmost derivation of it.", word),
             .advice = Text::tr("Apply one rule in each row. You may not need all the rows."),
             .rows = Assignment::Rows::ToFind});
        if (m_isLeftmost) {
            m_lesson.assign({m_forest.id(), Text::tr("If %1 is in the language, draw a parse tree of it.", word)});
        }
    }

    void push(TreeNodeId node) {
        m_open.push_back(node);
        m_rest.push(m_text(m_tree.nodes[node].symbol));
    }

    /// Takes the nonterminal that is rewritten next off the open symbols, and marks it in the row.
    TreeNodeId addRow(const Text& rule) {
        TreeNodeId next;
        while (!m_open.empty() && !next.isValid()) {
            if (m_tree.nodes[m_open.back()].production.isValid()) {
                next = m_open.back();
            } else {
                m_done.push(m_text(m_tree.nodes[m_open.back()].symbol));
            }
            m_open.pop_back();
            m_rest.pop();
        }
        const Text marked = next.isValid() ? m_text(m_tree.nodes[next].symbol).emphasised(Emphasis::Handle) : Text();
        const Text form = m_isLeftmost ? m_text.concatenated({m_done.bottomFirst(), marked, m_rest.topFirst()})
                                       : m_text.concatenated({m_rest.bottomFirst(), marked, m_done.topFirst()});
        m_table.addRow(rule.empty() ? Text() : Text::sign("⇒"), {form, rule});
        return next;
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const ParseTree& m_tree;
    bool m_isLeftmost;
    TableWriter m_table;
    ForestWriter m_forest;
    TreeReveal m_reveal;
    std::vector<TreeNodeId> m_open;
    TextStack m_done;
    TextStack m_rest;
    PrincipleId m_principle;
};

class ReductionNarrator {
public:
    ReductionNarrator(LessonBuilder& lesson, const Request& request, const ParseTree& tree)
        : m_lesson(lesson), m_text(request.text), m_tree(tree), m_order(tree.postorder(tree.root)),
          m_isReduced(tree.nodes.size()),
          m_table(lesson, "reductions", Text::tr("Canonical parse"), Table::Style::Rows),
          m_phrases(lesson, "phrases", Text::tr("Phrases of the current form"), Table::Style::Rows),
          m_forest(lesson, "tree", Text::tr("Parse tree")), m_reveal(m_forest, m_text, tree, {tree.root}),
          m_stack(m_text.gap()), m_input(m_text.gap()) {
        m_table.addColumn({Text::tr("Sentential form")});
        m_table.addColumn({Text::tr("Handle's rule")});
        for (Text title : {Text::tr("Phrase"), Text::tr("Of"), Text::tr("Kind")}) {
            m_phrases.addColumn({std::move(title)});
        }
        for (const Symbol token : std::views::reverse(request.input)) {
            m_input.push(m_text(token));
        }
        m_reveal.showLexemes(request);
        m_reveal.showAll();
        lesson.show({{m_table.id()}, {m_phrases.id()}, {m_forest.id()}});
        lesson.assign(
            {.pane = m_table.id(),
             .instruction = Text::tr("Reduce the word %1 to the start symbol, handle by handle.", wordToParse(request)),
             .use = Assignment::Use::Omitted,
             .rows = Assignment::Rows::ToFind});
    }

    void run() {
        for (TreeNodeId handle = addRow(); handle.isValid();) {
            const ParseTree::Node& node = m_tree.nodes[handle];
            m_lesson.step(Text::tr("The handle %1 is reduced to %2 by %3.", yieldOf(handle), m_text(node.symbol),
                                   m_text.numbered(node.production)),
                          node.production);
            m_lesson.follows(m_principle);
            m_stack.push(m_text(node.symbol));
            m_isReduced[handle] = 1;
            for (const NodeId child : m_forest.content().nodes[m_reveal.nodeFor(handle)].children) {
                m_forest.content().nodes[child].tone.set(m_lesson.now(), Tone::Faded);
            }
            m_forest.touch(m_reveal.nodeFor(handle));
            handle = addRow();
            m_lesson.say(handle.isValid() ? Text::tr("Now the leftmost simple phrase is %1.", yieldOf(handle))
                                          : Text());
            m_lesson.endGroup();
        }
    }

private:
    /// Listing every phrase of every form takes cubic time.
    static constexpr std::size_t mostNodesWithPhrases = 150;

    [[nodiscard]] bool isLeafNow(TreeNodeId node) const {
        return m_isReduced[node] != 0 || !m_tree.nodes[node].production.isValid();
    }

    [[nodiscard]] Text yieldOf(TreeNodeId top) const {
        Word word;
        for (std::vector<TreeNodeId> open{top}; !open.empty();) {
            const ParseTree::Node& node = m_tree.nodes[open.back()];
            const bool isLeaf = isLeafNow(open.back());
            open.pop_back();
            if (isLeaf) {
                word.push_back(node.symbol);
            } else {
                open.insert(open.end(), node.children.rbegin(), node.children.rend());
            }
        }
        return m_text(word);
    }

    /// Shifts up to the next handle, and takes it off the stack.
    TreeNodeId addRow() {
        for (; m_next < m_order.size() && isLeafNow(m_order[m_next]); ++m_next) {
            m_stack.push(m_text(m_tree.nodes[m_order[m_next]].symbol));
            m_input.pop();
        }
        const TreeNodeId handle = m_next < m_order.size() ? m_order[m_next] : TreeNodeId();
        m_stack.pop(handle.isValid() ? m_tree.nodes[handle].children.size() : 0);
        const Text marked = handle.isValid() ? yieldOf(handle).emphasised(Emphasis::Handle) : Text();
        m_table.addRow(m_table.content().rows.empty() ? Text() : Text::sign("⇐"),
                       {m_text.concatenated({m_stack.bottomFirst(), marked, m_input.topFirst()}),
                        handle.isValid() ? briefPrinciple(m_text, m_tree.nodes[handle].production) : Text()});
        m_lesson.quietly([this] { listPhrases(); });
        ++m_next;
        return handle;
    }

    void listPhrases() {
        for (const RowId row : std::exchange(m_phraseRows, {})) {
            m_phrases.removeRow(row);
        }
        const auto rest = std::span(m_order).subspan(m_next);
        for (const TreeNodeId id :
             m_order.size() <= mostNodesWithPhrases ? rest : rest.first(std::min<std::size_t>(rest.size(), 1))) {
            if (isLeafNow(id)) {
                continue;
            }
            const bool isSimple =
                std::ranges::all_of(m_tree.nodes[id].children, [this](TreeNodeId child) { return isLeafNow(child); });
            const Text kind = isSimple ? Text::tr("simple phrase") : Text::tr("phrase");
            m_phraseRows.push_back(
                m_phrases.addRow({}, {yieldOf(id), m_text(m_tree.nodes[id].symbol),
                                      m_phraseRows.empty() ? Text::tr("handle").emphasised(Emphasis::Handle) : kind}));
        }
    }

    LessonBuilder& m_lesson;
    const GrammarText& m_text;
    const ParseTree& m_tree;
    std::vector<TreeNodeId> m_order;
    std::size_t m_next = 0;
    IdVector<TreeNodeId, std::uint8_t> m_isReduced;
    TableWriter m_table;
    TableWriter m_phrases;
    std::vector<RowId> m_phraseRows;
    ForestWriter m_forest;
    TreeReveal m_reveal;
    TextStack m_stack;
    TextStack m_input;
    PrincipleId m_principle = addHandlePrinciples(m_lesson);
};

} // namespace

void narrateDerivation(LessonBuilder& lesson, const Request& request, const ParseTree& tree, DerivationOrder order,
                       bool isOnlyTree) {
    DerivationNarrator(lesson, request, tree, order).run(request.grammar, isOnlyTree);
}

void narrateCanonicalParse(LessonBuilder& lesson, const Request& request, const ParseTree& tree) {
    ReductionNarrator(lesson, request, tree).run();
}

void narrateTreeFound(LessonBuilder& lesson, const Request& request, const ParseTree& tree) {
    lesson.chapter("tree", Text::tr("Tree"),
                   Text::tr("What the parser found gives a tree of %1. Here it grows by its leftmost derivation.",
                            shortWord(request)));
    lesson.entitle(Text::tr("The parse tree of %1", inputAsTyped(request)));
    narrateDerivation(lesson, request, tree, DerivationOrder::Leftmost);
    lesson.say(Text::tr("The rules used are %1.", numbersText(leftmostOf(tree))));
}

Text numbersText(std::span<const ProductionId> productions) {
    constexpr std::size_t most = 40;
    std::vector<Text> numbers;
    for (const ProductionId id : productions.first(std::min(productions.size(), most))) {
        numbers.push_back(Text::number(id.index()));
    }
    numbers.push_back(productions.size() > most ? Text::sign("…") : Text());
    return Text::list(std::move(numbers));
}

} // namespace derivo::lessons
