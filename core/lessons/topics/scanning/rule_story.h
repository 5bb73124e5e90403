// The first two chapters of a scanner: an automaton for each rule, and their union.
#pragma once

#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/scanning/scanner_view.h"

#include <map>

namespace derivo::lessons {

/// The rules' automata side by side. Of many rules, it holds as many as can still be read.
class TokenRuleDiagram : public GraphWriter {
public:
    /// In states: how many there may be if the literals are drawn too, and how many without them.
    struct Capacity {
        std::size_t ofAll;
        std::size_t ofWritten;
    };

    TokenRuleDiagram(LessonBuilder& lesson, const ScannerView& view, std::string name, Text title, Capacity capacity);

    [[nodiscard]] bool holds(TokenRuleId rule) const { return m_drawn[rule] != 0; }
    [[nodiscard]] bool holdsAll() const;
    [[nodiscard]] bool holdsAny() const;
    void draw(TokenRuleId rule);
    /// In place of drawing: keeps the places of all that it holds, for `reveal` to show them one by one.
    void reserveAll();
    void reveal(TokenRuleId rule);
    /// The rule must be drawn.
    [[nodiscard]] NodeId nodeFor(RuleState state) const { return m_nodes.at(state); }
    /// Marks the state and its move on this character as read, and the target as changed.
    void markMove(RuleState from, char32_t on) const;

private:
    const ScannerView* m_view;
    IdVector<TokenRuleId, std::uint8_t> m_drawn;
    std::map<RuleState, NodeId> m_nodes;
    std::map<RuleState, EdgeId> m_firstEdges;
};

struct TokenRulePanes {
    /// A row for each rule.
    TableWriter rules;
    TokenRuleDiagram united;
    /// The union again, a row for each state, where its diagram is too large to be seen whole.
    std::optional<TableWriter> unionTable{};
};

TokenRulePanes narrateTokenRules(LessonBuilder& lesson, const Request& request, const ScannerView& view);

} // namespace derivo::lessons
