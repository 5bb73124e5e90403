#include "core/lessons/topics/attributes/value_story.h"

#include "core/lessons/topics/attributes/attribute_panes.h"

#include <derivo/internal/text/unicode.h>

#include <deque>

namespace derivo::lessons {
namespace {

/// A term as a node of a syntax tree. In Node("+", a, b) and Leaf(id, "a"), the name tells nothing and is left out.
struct TermNode {
    Text label;
    std::span<const AttributeValue> children;
};

TermNode termNodeOf(const AttributeValue& value) {
    constexpr std::size_t longest = 24;
    const auto spelled = [](const AttributeValue& part) {
        const bool isPlain = part.type() == ValueType::String && part.size() > 0 && part.size() <= longest &&
                             part.string().find('\n') == std::string::npos;
        return Text::verbatim(isPlain ? part.string() : part.literal(longest), Role::Terminal);
    };
    const std::span<const AttributeValue> arguments = value.arguments();
    if (arguments.empty()) {
        return {spelled(value), {}};
    }
    const std::u32string name = lowered(toCodePoints(value.termName()));
    const auto isCalled = [&](const std::u32string& kind) {
        return name == kind || name == U"mk" + kind || name == U"make" + kind;
    };
    const auto isAtom = [](const AttributeValue& part) { return part.arguments().empty(); };
    if (isCalled(U"leaf") && arguments.size() <= 2 && std::ranges::all_of(arguments, isAtom)) {
        std::vector<Text> parts;
        std::ranges::transform(arguments, std::back_inserter(parts), spelled);
        return {Text::join(std::move(parts), Text::sign(" ")), {}};
    }
    if (isCalled(U"node") && isAtom(arguments.front())) {
        return {spelled(arguments.front()), arguments.subspan(1)};
    }
    return {Text::verbatim(value.termName()), arguments};
}

/// The trees are laid out as they end, and each part appears at the rule that builds it.
class TermForest : public ForestWriter {
public:
    explicit TermForest(LessonBuilder& lesson) : ForestWriter(lesson, "syntax-tree", Text::tr("Syntax tree")) {}

    void add(const AttributeValue& root) {
        // A term that shares its parts can be exponentially larger as a tree.
        constexpr std::size_t mostNodes = 5000;
        for (std::deque<std::pair<const AttributeValue*, NodeId>> open{{&root, {}}}; !open.empty(); open.pop_front()) {
            const auto [value, parent] = open.front();
            const TermNode term = termNodeOf(*value);
            const NodeId node =
                reserveNode(term.label, term.children.empty() ? Forest::Shape::Leaf : Forest::Shape::Inner);
            if (parent.isValid()) {
                adopt(parent, node);
            }
            if (!value->arguments().empty()) {
                m_unbuilt[value->identity()].push_back(node);
            }
            if (!term.children.empty() && content().nodes.size() + open.size() > mostNodes) {
                adopt(node, reserveNode(Text::sign("…"), Forest::Shape::Folded));
                continue;
            }
            for (const AttributeValue& child : term.children) {
                open.emplace_back(&child, node);
            }
        }
    }

    [[nodiscard]] bool lacks(const AttributeValue& value) const { return m_unbuilt.contains(value.identity()); }

    /// Shows the term wherever it stands, with those of its parts that do not show yet.
    void build(const AttributeValue& value) {
        std::vector<NodeId> open = std::move(m_unbuilt.extract(value.identity()).mapped());
        while (!open.empty()) {
            const NodeId node = open.back();
            open.pop_back();
            if (content().nodes[node].lifetime.covers(now())) {
                read(node);
                continue;
            }
            reveal(node);
            touch(node);
            std::ranges::copy(content().nodes[node].children, std::back_inserter(open));
        }
    }

private:
    /// Only looked up, so the order of the addresses does not matter.
    std::map<const void*, std::vector<NodeId>> m_unbuilt;
};

Verdict verdictOnRootValues(const AttributedWord& word, const std::vector<InstanceId>& roots) {
    std::vector<Text> names(roots.size());
    std::ranges::transform(roots, names.begin(), [&](InstanceId id) { return word.nameOf(id); });
    return {Tone::Good, {}, Text::tr("This is the value of %1 at the root.", Text::list(std::move(names)))};
}

void narrateTerms(LessonBuilder& lesson, const AttributedWord& word, const std::vector<InstanceId>& roots) {
    lesson.chapter(
        "syntax-tree", Text::tr("Syntax tree"),
        Text::tr("A function that the rules do not know builds a term. Drawn as a tree, the root’s term is a "
                 "syntax tree, which keeps the structure of the word and drops the rest."));
    const PrincipleId makesLeaf = lesson.addPrinciple(Text::tr("A term made of plain values starts a new tree."));
    const PrincipleId joins =
        lesson.addPrinciple(Text::tr("A term made of other terms joins their trees under a new node."));
    const SemanticRuleTable rules(lesson, word.request, word.grammar);
    TermForest forest(lesson);
    lesson.entitle(Text::tr("Building the syntax tree of %1", word.input()));
    lesson.show({{rules.id(), PaneRole::Given}, {forest.id()}});
    lesson.assign({forest.id(), Text::tr("Draw the syntax tree that the rules build for %1.", word.input())});
    for (const InstanceId id : roots) {
        forest.add(word.evaluation.values[id].value_or(AttributeValue()));
    }
    for (const InstanceId id : word.evaluation.order) {
        if (const std::optional<AttributeValue>& value = word.evaluation.values[id]; value && forest.lacks(*value)) {
            const SemanticRuleId rule = word.graph.instances[id].rule;
            const bool hasParts = std::ranges::any_of(
                value->arguments(), [](const AttributeValue& part) { return !part.arguments().empty(); });
            lesson.step(Text::tr("The rule %1 builds %2.", word.text.rule(rule), valueText(*value, 60)),
                        word.grammar[rule].production);
            lesson.follows(hasParts ? joins : makesLeaf);
            rules.readRule(rule);
            forest.build(*value);
        }
    }
    lesson.conclude(verdictOnRootValues(word, roots));
}

/// The first rule whose value has each line in it, which is the one that wrote it.
std::map<std::string, InstanceId> writersOfLines(const AttributedWord& word) {
    std::map<std::string, InstanceId> writers;
    for (const InstanceId id : word.evaluation.order) {
        if (const std::optional<AttributeValue>& value = word.evaluation.values[id];
            value && hasLines(*value) && word.graph.instances[id].rule.isValid()) {
            word.request.budget.poll();
            for (std::string& line : linesOfValue(*value)) {
                writers.try_emplace(std::move(line), id);
            }
        }
    }
    return writers;
}

void narrateLines(LessonBuilder& lesson, const AttributedWord& word, const std::vector<InstanceId>& roots) {
    lesson.chapter("code", Text::tr("Code"),
                   Text::tr("The root’s value has several lines. Each was written by one rule, and the rules above it "
                            "only joined them."));
    const PrincipleId writes = lesson.addPrinciple(Text::tr("A rule adds its own lines to those that it reads."));
    const PrincipleId collects = lesson.addPrinciple(Text::tr("The root has the lines of the whole word."));
    const SemanticRuleTable rules(lesson, word.request, word.grammar);
    TableWriter code(lesson, "code", Text::tr("Code"), Table::Style::Listing);
    code.addColumn({});
    lesson.entitle(Text::tr("The code for %1", word.input()));
    lesson.show({{rules.id(), PaneRole::Given}, {code.id()}});
    lesson.assign({.pane = code.id(),
                   .instruction = Text::tr("Write the lines that the rules give the root for %1.", word.input()),
                   .rows = Assignment::Rows::ToFind});
    const std::map<std::string, InstanceId> writers = writersOfLines(word);
    for (const InstanceId id : roots) {
        std::size_t number = 0;
        for (const std::string& line : linesOfValue(word.evaluation.values[id].value_or(AttributeValue()))) {
            const auto writer = writers.find(line);
            const SemanticRuleId rule = word.graph.instances[writer == writers.end() ? id : writer->second].rule;
            lesson.step(Text::tr("Line %1 of %2 first appears in the value of the rule %3.", ++number, word.nameOf(id),
                                 word.text.rule(rule)),
                        word.grammar[rule].production);
            lesson.follows(writes);
            rules.readRule(rule);
            code.addRow(Text::number(number), {Text::verbatim(line, Role::Terminal)});
        }
    }
    lesson.conclude(verdictOnRootValues(word, roots));
    lesson.follows(collects);
}

} // namespace

void narrateRootValues(LessonBuilder& lesson, const AttributedWord& word) {
    std::vector<InstanceId> terms;
    std::vector<InstanceId> listings;
    for (const InstanceId id : word.rootAttributes()) {
        const AttributeValue value = word.evaluation.values[id].value_or(AttributeValue());
        if (!value.arguments().empty()) {
            terms.push_back(id);
        } else if (hasLines(value)) {
            listings.push_back(id);
        }
    }
    if (!terms.empty()) {
        narrateTerms(lesson, word, terms);
    }
    if (!listings.empty()) {
        narrateLines(lesson, word, listings);
    }
}

} // namespace derivo::lessons
