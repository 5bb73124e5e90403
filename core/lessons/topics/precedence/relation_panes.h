// The tables of both kinds of precedence: the leading and trailing sets, the matrix, and the conditions.
#pragma once

#include "core/lessons/kit/verdicts/precedence_text.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/precedence/relation_guidance.h"

#include <map>

namespace derivo::lessons {

/// Each set is one coarse step.
class EdgeSetsPane : public TableWriter {
public:
    EdgeSetsPane(LessonBuilder& lesson, const Request& request, Text title,
                 std::function<Guidance(Side, Symbol)> guide);

    /// Makes the step that adds the member.
    void add(const EdgeSymbolAdded& event, Text caption, PrincipleId principle);
    void endSet();
    void readSet(Side side, Symbol nonterminal) const;

private:
    LessonBuilder& m_builder;
    const Request& m_request;
    std::optional<EdgeSymbolAdded> m_last;
    SymbolSet m_members;
};

/// The same symbols down and across. What follows from two neighbours is one coarse step.
class MatrixPane : public TableWriter {
public:
    MatrixPane(LessonBuilder& lesson, const Request& request, const Word& symbols,
               std::function<Guidance(Symbol, Symbol)> guide);

    [[nodiscard]] RowId rowOf(Symbol symbol) const { return RowId(m_places[symbol].index()); }
    [[nodiscard]] ColumnId columnOf(Symbol symbol) const { return m_places[symbol]; }
    void readPair(Symbol left, Symbol right) const { read(rowOf(left), columnOf(right)); }
    /// The same guide, with the row of that symbol in view.
    [[nodiscard]] Guide withRowInView(Symbol symbol, Guide guide) const;

    /// Makes the step that adds the relation. `source` says where its neighbours stand.
    void add(const RelationAdded& event, const Text& source, const Text& reason, PrincipleId principle);
    void endNeighbours();
    void strike(Symbol left, PrecedenceRelation relation, Symbol right);

private:
    LessonBuilder& m_builder;
    IdVector<Symbol, ColumnId> m_places;
    std::array<Text, 3> m_signs{signOf(PrecedenceRelation::Less), signOf(PrecedenceRelation::Equal),
                                signOf(PrecedenceRelation::Greater)};
    std::map<std::pair<Symbol, Symbol>, std::map<PrecedenceRelation, EntryId>> m_entries;
    std::optional<RelationAdded> m_last;
    Text m_lastSource;
};

struct MatrixPrinciples {
    PrincipleId equal, less, greater, ends;

    [[nodiscard]] PrincipleId of(const RelationAdded& event) const;
};

PrincipleId addEndMarkerPrinciple(LessonBuilder& lesson, const Text& endMarker);
/// Where the two neighbours of the event stand side by side.
Text neighboursSentence(const Request& request, const RelationAdded& event);

class ConditionsPane : public TableWriter {
public:
    /// `question` is the chapter's heading, and ends its task.
    ConditionsPane(LessonBuilder& lesson, const std::vector<Condition>& conditions, const Text& question);

    /// Makes the step for the next of them.
    void check(const Condition& condition);

private:
    LessonBuilder& m_builder;
    ColumnId m_titles;
    ColumnId m_verdicts;
    RowId m_next{0};
};

} // namespace derivo::lessons
