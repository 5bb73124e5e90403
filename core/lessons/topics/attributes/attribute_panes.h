// The panes that several chapters on attributes have.
#pragma once

#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/attributes/attributed_word.h"

namespace derivo::lessons {

/// Each production with its semantic rules, one in a row.
class SemanticRuleTable : public TableWriter {
public:
    SemanticRuleTable(LessonBuilder& lesson, const Request& request, const AttributeGrammar& grammar);

    void readRule(SemanticRuleId id) const;
    void flagRule(SemanticRuleId id, Tone tone) { flag(m_rows[id].own, m_ruleColumn, tone); }

private:
    struct Rows {
        RowId production;
        RowId own;
    };

    ColumnId m_productionColumn;
    ColumnId m_ruleColumn;
    IdVector<SemanticRuleId, Rows> m_rows;
};

/// The parse tree with a note for each attribute, the inherited on the left and the others on the right, and with
/// each action as a further leaf. A token's attributes have their values from the start.
class AnnotatedTree : public ForestWriter {
public:
    enum class Notes : std::uint8_t { Names, Values };

    AnnotatedTree(LessonBuilder& lesson, const AttributedWord& word, std::string name, Text title, Notes notes);

    [[nodiscard]] Place placeOf(InstanceId id) const { return Place::of(m_anchors[id]); }

    /// Draws the arrows that lead to it.
    void connect(InstanceId id);
    void removeArrows();
    /// Marks it with the arrows that lead to it, and what it reads.
    void light(InstanceId id) const;
    void setValue(InstanceId id, const AttributeValue& value);
    void setTone(InstanceId id, Tone tone);
    /// Its arrows must have been drawn.
    void showCircle();

private:
    void addChildren(TreeNodeId parent, const IdVector<TreeNodeId, Text>& labels);
    void addNotes(TreeNodeId node, Notes notes);

    const AttributedWord& m_word;
    IdVector<TreeNodeId, NodeId> m_nodes;
    IdVector<InstanceId, Forest::Anchor> m_anchors;
    IdVector<InstanceId, std::vector<EdgeId>> m_arrows;
};

} // namespace derivo::lessons
