// A word with its tree, its dependency graph and its values, which the chapters and the report share.
#pragma once

#include "core/lessons/kit/writing/semantic_text.h"
#include "core/lessons/topics/attributes/chosen_tree.h"

namespace derivo::lessons {

struct AttributedWord {
    /// The word must have a tree. Both arguments must outlive this. Throws LimitReached and Cancelled.
    AttributedWord(const Request& given, const AttributeGrammar& rules, ChosenTree choice);

    const Request& request;
    const AttributeGrammar& grammar;
    SemanticText text;
    ChosenTree chosen;
    ParseTree tree;
    std::vector<std::string> lexemes;
    DependencyGraph graph;
    Evaluation evaluation;

    /// E.val, or the action.
    [[nodiscard]] Text nameOf(InstanceId id) const;
    [[nodiscard]] bool isInherited(InstanceId id) const;
    /// Each once.
    [[nodiscard]] std::vector<InstanceId> readsOf(InstanceId id) const;
    [[nodiscard]] std::vector<InstanceId> rootAttributes() const;
    /// As it was typed, cut short if it is long.
    [[nodiscard]] Text input() const;
    /// The root's values and the output, or the circle, or the error.
    [[nodiscard]] Verdict verdict() const;
};

} // namespace derivo::lessons
