#include "core/lessons/topics/automata/position_story.h"

#include "core/lessons/kit/automata/automaton_pane.h"
#include "core/lessons/topics/automata/position_guide.h"

#include <algorithm>
#include <array>
#include <set>

namespace derivo::lessons {
namespace {

using SharedTree = std::shared_ptr<const PositionTree>;

constexpr ColumnId followersColumn{1};

NodeId nodeOfTerm(TermId term) {
    return NodeId(term.index());
}

/// A node's notes are in the order of the functions.
std::size_t noteOf(NodeFunction function) {
    return static_cast<std::size_t>(function);
}

Text operatorOf(Term::Kind kind) {
    switch (kind) {
    case Term::Kind::Union:
        return Text::sign("|");
    case Term::Kind::Concatenation:
        return Text::sign("•");
    case Term::Kind::Star:
        return Text::sign("*");
    default:
        return Text::sign(kind == Term::Kind::Plus ? "+" : "?");
    }
}

ForestWriter drawSyntaxTree(LessonBuilder& lesson, const PositionTree& tree) {
    using Side = Forest::Note::Side;
    ForestWriter forest(lesson, "tree", Text::tr("Syntax tree: firstpos on the left, lastpos on the right"));
    for (const TermId id : tree.positions().tree.terms.ids()) {
        const Term& term = tree.term(id);
        const Forest::Shape leaf = term.kind == Term::Kind::Symbols ? Forest::Shape::Leaf : Forest::Shape::Empty;
        const NodeId node = term.parts.empty() ? forest.addNode(tree.nameOf(id), leaf)
                                               : forest.addNode(operatorOf(term.kind), Forest::Shape::Inner);
        forest.content().nodes[node].notes = {{.side = Side::Left}, {.side = Side::Left}, {.side = Side::Right}};
        for (const TermId part : term.parts) {
            forest.adopt(node, nodeOfTerm(part));
        }
    }
    return forest;
}

Text introductionTo(const Request& request, const PositionTree& tree) {
    const Text& marker = tree.symbolAt(tree.endMarker());
    const std::string usual = Notation().endMarker;
    return Text::sentences({Text::tr("We append the end marker %1, draw the syntax tree, and number the leaves that "
                                     "read something. These are the positions.",
                                     marker),
                            request.grammar.findTerminal(usual)
                                ? Text::tr("The expression has %1 as a symbol, so that cannot be the marker.",
                                           Text::verbatim(usual, Role::Terminal))
                                : Text()});
}

class NodeNarrator {
public:
    NodeNarrator(LessonBuilder& lesson, SharedTree tree)
        : m_lesson(lesson), m_tree(std::move(tree)), m_forest(drawSyntaxTree(lesson, *m_tree)),
          m_table(lesson, "nodes", Text::tr("Inner nodes"), Table::Style::Grid) {
        m_leafRule = lesson.addPrinciple(Text::tr(
            "A position is its own firstpos and lastpos, while %1 and ∅ have none. Of all leaves, only %1 is nullable.",
            m_tree->emptyWord()));
        m_unionRule =
            lesson.addPrinciple(Text::tr("r|s is nullable if r or s is. It unites their firstpos, and their lastpos."));
        m_sequenceRule = lesson.addPrinciple(Text::tr("rs is nullable if both are. Its firstpos is that of r, with "
                                                      "that of s if r is nullable; for lastpos, swap them."));
        m_postfixRule = lesson.addPrinciple(Text::tr(
            "r*, r? and r⁺ have the firstpos and lastpos of r. The first two are nullable, and r⁺ only if r is."));
        for (const NodeFunction function : functions) {
            m_table.addColumn({functionName(function), Table::Align::Centre,
                               function == NodeFunction::Nullable ? Table::Join::Lines : Table::Join::Set});
        }
        for (const TermId id : m_tree->innerNodes()) {
            m_table.addRow(m_tree->nameOf(id));
        }
        m_table.exercise().prompt = [](const Text& row, const Text& column) {
            return Text::tr("What is %1 at the node of %2?", column, row);
        };
        lesson.guide(m_table.id(), [tree = m_tree](RowId row, ColumnId column) {
            return guidanceAtNode(*tree, tree->innerNodes()[row.index()], functions.at(column.index()));
        });
        lesson.show({{m_forest.id()}, {m_table.id(), PaneRole::Extra}});
        lesson.assign(
            {.pane = m_forest.id(),
             .instruction = Text::tr("Append an end marker to the expression, and draw the syntax tree. Number the "
                                     "positions, and find nullable, firstpos and lastpos at each node."),
             .advice = Text::tr(
                 "Count from 1, left to right. Write firstpos on the left of a node, and lastpos on its right.")});
        lesson.assign(
            {.pane = m_table.id(),
             .instruction = Text::tr("Find nullable, firstpos and lastpos at the inner nodes of the syntax tree."),
             .use = Assignment::Use::Omitted});
    }

    ForestWriter run() {
        tellLeaves();
        for (const RowId row : m_table.content().rows.ids()) {
            const TermId id = m_tree->innerNodes()[row.index()];
            for (const NodeFunction function : functions) {
                tell(id, row, function);
            }
            m_lesson.endGroup(Text::sentences(
                {outcomeAt(id, NodeFunction::Nullable),
                 Text::tr("Its firstpos is %1, and its lastpos is %2.", positionSet(m_tree->measures(id).firstpos),
                          positionSet(m_tree->measures(id).lastpos))}));
        }
        return m_forest;
    }

private:
    static constexpr std::array functions{NodeFunction::Nullable, NodeFunction::Firstpos, NodeFunction::Lastpos};

    void annotate(TermId id, NodeFunction function) {
        const bool isFlag = function == NodeFunction::Nullable;
        if (isFlag && !m_tree->measures(id).isNullable) {
            return;
        }
        m_forest.content().nodes[nodeOfTerm(id)].notes[noteOf(function)].text.set(
            m_lesson.now(), isFlag ? functionName(function) : positionSet(m_tree->set(id, function)));
        m_forest.touch(nodeOfTerm(id), noteOf(function));
    }

    void tellLeaves() {
        const IdVector<TermId, Term>& terms = m_tree->positions().tree.terms;
        const auto has = [&](Term::Kind kind) { return std::ranges::count(terms, kind, &Term::kind) > 0; };
        const bool hasClass = std::ranges::any_of(terms, [](const Term& term) { return term.symbols.size() > 1; });
        m_lesson.step(Text::sentences(
            {Text::tr("Left of a node is its firstpos, where its words can begin, and right of it its lastpos, where "
                      "they can end. For a position, both are just itself."),
             hasClass ? Text::tr("A class reads one symbol, so it is one position.") : Text(),
             has(Term::Kind::Empty)
                 ? Text::tr("%1 reads nothing, so it is nullable and has no position.", m_tree->emptyWord())
                 : Text(),
             has(Term::Kind::Nothing) ? Text::tr("∅ has no word at all, so it is not even nullable.") : Text()}));
        m_lesson.follows(m_leafRule);
        m_lesson.endGroup();
        for (const TermId id : terms.ids()) {
            for (const NodeFunction function : std::span(functions).first(terms[id].parts.empty() ? 3 : 0)) {
                annotate(id, function);
            }
        }
    }

    [[nodiscard]] Text outcomeAt(TermId id, NodeFunction function) const {
        const Text& name = m_tree->nameOf(id);
        if (function != NodeFunction::Nullable) {
            return Text::tr("So the %1 of %2 is %3.", functionName(function), name,
                            positionSet(m_tree->set(id, function)));
        }
        return m_tree->measures(id).isNullable ? Text::tr("%1 has the empty word, so it is nullable.", name)
                                               : Text::tr("%1 lacks the empty word, so it is not nullable.", name);
    }

    void markReasons(const Term& term, NodeFunction function) const {
        const TermId near = function == NodeFunction::Firstpos ? term.parts.front() : term.parts.back();
        const bool passesNear = term.kind == Term::Kind::Concatenation && m_tree->measures(near).isNullable;
        for (const TermId part : term.parts) {
            if (function == NodeFunction::Nullable) {
                m_forest.read(nodeOfTerm(part));
            } else if (part == near || passesNear || term.kind == Term::Kind::Union) {
                m_forest.read(nodeOfTerm(part), noteOf(function));
            }
            if (m_tree->measures(part).isNullable &&
                (function == NodeFunction::Nullable || (passesNear && part == near))) {
                m_forest.read(nodeOfTerm(part), noteOf(NodeFunction::Nullable));
            }
        }
    }

    void tell(TermId id, RowId row, NodeFunction function) {
        const Term& term = m_tree->term(id);
        const bool isFlag = function == NodeFunction::Nullable;
        m_lesson.step(Text::sentences({m_tree->ruleAt(id, function), outcomeAt(id, function)}));
        if (term.parts.size() == 1) {
            m_lesson.follows(m_postfixRule);
        } else {
            m_lesson.follows(term.kind == Term::Kind::Union ? m_unionRule : m_sequenceRule);
        }
        m_forest.touch(nodeOfTerm(id));
        annotate(id, function);
        markReasons(term, function);

        const ColumnId column(noteOf(function));
        const Answer answer =
            isFlag ? Answer{truthFact(m_tree->measures(id).isNullable)} : positionsAnswer(m_tree->set(id, function));
        for (const Fact& fact : answer) {
            m_table.spell(m_table.putQuietly(row, column, fact.spellings.front()), [&] { return fact; });
        }
        if (answer.empty()) {
            m_table.putQuietly(row, column, {});
        }
        m_table.touch(row, column);
        m_lesson.ask([&] { return questionAt(id, function, answer); });
    }

    [[nodiscard]] Question questionAt(TermId id, NodeFunction function, const Answer& answer) const {
        const bool isFlag = function == NodeFunction::Nullable;
        return {.prompt = isFlag
                              ? Text::tr("Is the node of %1 nullable?", m_tree->nameOf(id))
                              : Text::tr("What is %1 at the node of %2?", functionName(function), m_tree->nameOf(id)),
                .answers = {answer},
                .choices = guidanceAtNode(*m_tree, id, function).choices,
                .asksForSet = !isFlag,
                .guide = [tree = m_tree, id, function, pane = m_forest.id()] {
                    Guidance guidance = guidanceAtNode(*tree, id, function);
                    guidance.subject = {{pane, Place::of(nodeOfTerm(id))}};
                    return guidance;
                }};
    }

    LessonBuilder& m_lesson;
    SharedTree m_tree;
    ForestWriter m_forest;
    TableWriter m_table;
    PrincipleId m_leafRule;
    PrincipleId m_unionRule;
    PrincipleId m_sequenceRule;
    PrincipleId m_postfixRule;
};

class FollowersNarrator {
public:
    FollowersNarrator(LessonBuilder& lesson, SharedTree tree, ForestWriter forest)
        : m_lesson(lesson), m_tree(std::move(tree)), m_forest(forest),
          m_table(lesson, "followpos", Text::verbatim("followpos"), Table::Style::Grid, Text::tr("Position")) {
        m_sequenceRule =
            lesson.addPrinciple(Text::tr("In rs, each position in the lastpos of r is followed by the firstpos of s."));
        m_repetitionRule = lesson.addPrinciple(
            Text::tr("In r* and r⁺, each position in the lastpos of r is followed by the firstpos of r."));
        m_restRule = lesson.addPrinciple(Text::tr("No other node lets one position follow another."));
        m_table.addColumn({.title = Text::tr("Reads"), .align = Table::Align::Centre, .use = Table::Use::Given});
        m_table.addColumn({Text::verbatim("followpos"), Table::Align::Left, Table::Join::Set});
        for (const StateId position : m_tree->positions().leaves.ids()) {
            m_table.addRow(positionText(position));
        }
        m_table.exercise().asksSteps = false;
        m_table.exercise().prompt = [](const Text& row, const Text&) {
            return Text::tr("Which positions can follow position %1?", row);
        };
        lesson.guide(m_table.id(),
                     [tree = m_tree](RowId row, ColumnId) { return guidanceOnFollowpos(*tree, StateId(row.index())); });
        lesson.show({{m_forest.id(), PaneRole::Consulted}, {m_table.id()}});
        lesson.assign(
            {.pane = m_table.id(),
             .instruction = Text::tr("Find followpos for each position of the expression with its end marker."),
             .rows = Assignment::Rows::ToFind,
             .rowSources = {m_forest.id()}});
    }

    TableWriter run() {
        for (const FollowersAdded& addition : m_tree->additions()) {
            tell(addition);
            if (&addition == &m_tree->additions().front()) {
                enterSymbols();
            }
        }
        StateList unfollowed;
        for (const StateId position : m_tree->positions().leaves.ids()) {
            if (m_tree->positions().followpos[position].empty()) {
                unfollowed.push_back(position);
            }
        }
        m_lesson.step(Text::sentences(
            {Text::tr("Nothing follows the end marker."),
             unfollowed.size() > 1 ? Text::tr("Because of an ∅ in the expression, nothing follows %1 either.",
                                              positionSet(std::span(unfollowed).first(unfollowed.size() - 1)))
                                   : Text(),
             Text::tr("All concatenations and repetitions are done, so the table is complete.")}));
        m_lesson.follows(m_restRule);
        m_lesson.endGroup();
        for (const StateId position : unfollowed) {
            m_table.put(RowId(position.index()), followersColumn, {});
        }
        return m_table;
    }

private:
    /// Not at the starting point, which a blank worksheet shows while it still asks for the positions.
    void enterSymbols() {
        for (const StateId position : m_tree->positions().leaves.ids()) {
            m_table.putQuietly(RowId(position.index()), ColumnId(0), m_tree->symbolAt(position));
        }
    }

    /// Returns whether any is new.
    bool enter(const FollowersAdded& addition) {
        const std::size_t before = m_entered.size();
        for (const StateId position : addition.positions) {
            for (const StateId follower : addition.followers) {
                if (m_entered.emplace(position, follower).second) {
                    m_table.putQuietly(RowId(position.index()), followersColumn, positionText(follower));
                    // A set is in ascending order, whenever its members come.
                    m_table.content().entries.back().rank = static_cast<std::uint32_t>(follower.index());
                }
            }
            m_table.touch(RowId(position.index()), followersColumn);
        }
        return m_entered.size() > before;
    }

    void tell(const FollowersAdded& addition) {
        const TermId left = m_tree->term(addition.term).parts.front();
        const TermId right = m_tree->term(addition.term).parts.back();
        const Text positions = positionSet(addition.positions);
        const Text followers = positionSet(addition.followers);
        m_lesson.step(
            left == right
                ? Text::tr("After a word of %1 another can begin, so its lastpos %2 is followed by its firstpos %3.",
                           m_tree->nameOf(left), positions, followers)
                : Text::tr("After a word of %1 comes one of %2, so the lastpos %3 is followed by the firstpos %4.",
                           m_tree->nameOf(left), m_tree->nameOf(right), positions, followers));
        m_lesson.follows(left == right ? m_repetitionRule : m_sequenceRule);
        m_lesson.endGroup();
        m_forest.touch(nodeOfTerm(addition.term));
        m_forest.read(nodeOfTerm(left), noteOf(NodeFunction::Lastpos));
        m_forest.read(nodeOfTerm(right), noteOf(NodeFunction::Firstpos));
        if (!enter(addition)) {
            m_lesson.say(Text::tr("That adds nothing to the table."));
            return;
        }
        m_lesson.ask([&] {
            return Question{.prompt = Text::tr("Which positions does the node of %1 put after %2?",
                                               m_tree->nameOf(addition.term), positions),
                            .answers = {positionsAnswer(addition.followers)},
                            .choices = positionChoices(*m_tree),
                            .asksForSet = true,
                            .guide = [tree = m_tree, addition, pane = m_forest.id()] {
                                Guidance guidance = guidanceOnAddition(*tree, addition);
                                guidance.subject = {{pane, Place::of(nodeOfTerm(addition.term))}};
                                return guidance;
                            }};
        });
    }

    LessonBuilder& m_lesson;
    SharedTree m_tree;
    ForestWriter m_forest;
    TableWriter m_table;
    std::set<std::pair<StateId, StateId>> m_entered;
    PrincipleId m_sequenceRule;
    PrincipleId m_repetitionRule;
    PrincipleId m_restRule;
};

} // namespace

PositionPanes narratePositions(LessonBuilder& lesson, const Request& request, const SharedTree& tree) {
    lesson.chapter("positions", Text::tr("Positions"), introductionTo(request, *tree));
    entitle(lesson, request, Text::tr("Nullable, firstpos and lastpos"));
    const ForestWriter forest = NodeNarrator(lesson, tree).run();
    lesson.chapter("followpos", Text::verbatim("followpos"),
                   Text::tr("The followpos of a position has those that can be read right after it. We go through the "
                            "concatenations and the repetitions."));
    entitle(lesson, request, Text::tr("Which position can follow which"));
    return {forest, FollowersNarrator(lesson, tree, forest).run()};
}

} // namespace derivo::lessons
