#include "core/lessons/topics/attributes/attribute_panes.h"

#include "core/lessons/kit/request/source_input.h"
#include "core/lessons/kit/writing/moves.h"

namespace derivo::lessons {
namespace {

/// An action's leaf must not crowd out the tree.
Text actionLabel(const AttributedWord& word, SemanticRuleId id) {
    constexpr std::size_t longest = 18;
    const std::string& written = word.grammar[id].text;
    return written.size() <= longest ? word.text.rule(id)
                                     : Text::verbatim(written.substr(0, written.find('(')) + "(·)");
}

Text noteWith(const std::string& name, const AttributeValue& value) {
    constexpr std::size_t longest = 16;
    return equation(Text::verbatim(name), valueText(value, longest));
}

} // namespace

SemanticRuleTable::SemanticRuleTable(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar)
    : TableWriter(lesson, "rules", Text::tr("Semantic rules"), Table::Style::Listing),
      m_productionColumn(addColumn({Text::tr("Production")})),
      m_ruleColumn(addColumn({Text::tr("Semantic rules"), Table::Align::Left, Table::Join::Paragraphs})),
      m_rows(grammar.rules().size()) {
    const SemanticText text(request, grammar);
    for (const ProductionId production : grammar.grammar().productions()) {
        const RowId first = addRow(request.text.number(production));
        putQuietly(first, m_productionColumn, text.production(production));
        for (const SemanticRuleId id : grammar.rulesOf(production)) {
            const RowId row = id == grammar.rulesOf(production).front() ? first : addRow();
            content().rows[row].continuesGroup = row != first;
            putQuietly(row, m_ruleColumn, text.rule(id));
            m_rows[id] = {first, row};
        }
    }
}

void SemanticRuleTable::readRule(SemanticRuleId id) const {
    read(m_rows[id].production, m_productionColumn);
    read(m_rows[id].own, m_ruleColumn);
}

AnnotatedTree::AnnotatedTree(LessonBuilder& lesson, const AttributedWord& word, std::string name, Text title,
                             Notes notes)
    : ForestWriter(lesson, std::move(name), std::move(title)), m_word(word), m_nodes(word.tree.nodes.size()),
      m_anchors(word.graph.instances.size()), m_arrows(word.graph.instances.size()) {
    const std::vector<TreeNodeId> order = word.tree.preorder(word.tree.root);
    IdVector<TreeNodeId, Text> labels(word.tree.nodes.size());
    std::size_t position = 0;
    for (const TreeNodeId id : order) {
        const Symbol symbol = word.tree.nodes[id].symbol;
        const bool isToken = word.request.text.isTerminal(symbol);
        // A note tells the lexeme, if there is one.
        labels[id] = isToken && word.graph.instancesAt[id].empty() ? tokenText(word.request, position)
                                                                   : word.request.text(symbol);
        position += isToken ? 1 : 0;
    }
    m_nodes[word.tree.root] = addNode(labels[word.tree.root], Forest::Shape::Inner);
    for (const TreeNodeId id : order) {
        addNotes(id, notes);
        addChildren(id, labels);
    }
}

void AnnotatedTree::addChildren(TreeNodeId parent, const IdVector<TreeNodeId, Text>& labels) {
    const ParseTree::Node& node = m_word.tree.nodes[parent];
    const auto add = [&](Text label, Forest::Shape shape) {
        const NodeId child = addNode(std::move(label), shape);
        adopt(m_nodes[parent], child);
        return child;
    };
    if (node.production.isValid() && node.children.empty()) {
        add(m_word.request.text.emptyWord(), Forest::Shape::Empty);
    }
    for (std::size_t i = 0; i <= node.children.size(); ++i) {
        for (const InstanceId id : m_word.graph.instancesAt[parent]) {
            const AttributeInstance& instance = m_word.graph.instances[id];
            if (!instance.attribute.isValid() && m_word.grammar[instance.rule].position == i) {
                m_anchors[id] = {add(shared(actionLabel(m_word, instance.rule)), Forest::Shape::Box)};
                content().nodes[m_anchors[id].node].isAside = true;
            }
        }
        if (i < node.children.size()) {
            const TreeNodeId child = node.children[i];
            const bool isToken = m_word.request.text.isTerminal(m_word.tree.nodes[child].symbol);
            m_nodes[child] = add(labels[child], isToken ? Forest::Shape::Leaf : Forest::Shape::Inner);
        }
    }
}

void AnnotatedTree::addNotes(TreeNodeId node, Notes notes) {
    // In one order at every node, so that the arrows of two attributes run side by side.
    std::map<std::string, InstanceId> byName;
    for (const InstanceId id : m_word.graph.instancesAt[node]) {
        if (const AttributeId attribute = m_word.graph.instances[id].attribute; attribute.isValid()) {
            byName[m_word.grammar[attribute].name] = id;
        }
    }
    std::vector<Forest::Note>& all = content().nodes[m_nodes[node]].notes;
    for (const auto& [name, id] : byName) {
        spend();
        m_anchors[id] = {m_nodes[node], all.size()};
        Forest::Note& note = all.emplace_back();
        note.side = m_word.isInherited(id) ? Forest::Note::Side::Left : Forest::Note::Side::Right;
        if (const AttributeInstance& instance = m_word.graph.instances[id]; !instance.rule.isValid()) {
            const std::optional<AttributeValue>& value = m_word.evaluation.values[id];
            note.text.set(now(), value
                                     ? noteWith(name, *value)
                                     : equation(Text::verbatim(name), Text::verbatim(m_word.lexemes[instance.token])));
        } else if (notes == Notes::Names) {
            note.text.set(now(), Text::verbatim(name));
        } else {
            note.text.set(now(), equation(Text::verbatim(name), Text::verbatim("?")));
            note.tone.set(now(), Tone::Faded);
        }
    }
}

void AnnotatedTree::connect(InstanceId id) {
    for (const InstanceId source : m_word.readsOf(id)) {
        spend();
        m_arrows[id].push_back(content().arrows.add({m_anchors[source], m_anchors[id], {now()}}));
    }
}

void AnnotatedTree::removeArrows() {
    for (Forest::Arrow& arrow : content().arrows) {
        arrow.lifetime.until = now();
    }
}

void AnnotatedTree::light(InstanceId id) const {
    for (const EdgeId arrow : m_arrows[id]) {
        read(content().arrows[arrow].from);
        touch(arrow);
    }
    touch(m_anchors[id]);
}

void AnnotatedTree::setValue(InstanceId id, const AttributeValue& value) {
    const Forest::Anchor& anchor = m_anchors[id];
    content().nodes[anchor.node].notes[anchor.note.value_or(0)].text.set(
        now(), noteWith(m_word.grammar[m_word.graph.instances[id].attribute].name, value));
    setTone(id, Tone::Plain);
}

void AnnotatedTree::setTone(InstanceId id, Tone tone) {
    Forest::Node& node = content().nodes[m_anchors[id].node];
    const std::optional<std::size_t> note = m_anchors[id].note;
    (note ? node.notes[*note].tone : node.tone).set(now(), tone);
}

void AnnotatedTree::showCircle() {
    const std::vector<InstanceId>& circle = m_word.evaluation.circle;
    InstanceId before = circle.back();
    for (const InstanceId id : circle) {
        setTone(id, Tone::Bad);
        for (const EdgeId arrow : m_arrows[id]) {
            if (content().arrows[arrow].from == m_anchors[before]) {
                content().arrows[arrow].tone.set(now(), Tone::Bad);
            }
        }
        before = id;
    }
    // So that a large tree is shown at that place.
    read(m_anchors[circle.front()]);
}

} // namespace derivo::lessons
