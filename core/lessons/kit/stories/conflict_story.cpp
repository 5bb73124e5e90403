#include "core/lessons/kit/stories/conflict_story.h"

#include "core/lessons/kit/request/shared_options.h"
#include "core/lessons/kit/writing/json_report.h"

#include <derivo/internal/formats/word_reader.h>

#include <ranges>

namespace derivo::lessons {
namespace {

LessonBuilder& opened(LessonBuilder& lesson, std::size_t count) {
    lesson.chapter(
        "conflicts", Text::tr("Conflicts"),
        Text::plural("In %n cell the parser has more than one move. Step on to see an input that needs each move.",
                     "In %n cells the parser has more than one move. Step on to see an input that needs each move.",
                     count));
    if (count > 1) {
        lesson.tip(Text::tr("A click on a conflict goes straight to it."));
    }
    lesson.keepStepsSeparate();
    if (count > mostConflictsExplained) {
        lesson.say(Text::tr("Only the first %1 are explained.", mostConflictsExplained));
    }
    return lesson;
}

/// The moves whose trees are shown: the two of an ambiguity, else the first two that have an example.
std::vector<std::size_t> shownMoves(const ConflictExplanation& explanation) {
    if (const auto pair = explanation.ambiguous ? explanation.ambiguous : explanation.ambiguousElsewhere) {
        return {pair->begin(), pair->end()};
    }
    std::vector<std::size_t> shown;
    for (std::size_t i = 0; i < explanation.moves.size() && shown.size() < 2; ++i) {
        if (explanation.moves[i].example) {
            shown.push_back(i);
        }
    }
    return shown;
}

/// Empty unless the two trees on show are of one word.
Text remarkOnAmbiguity(const Request& request, const ConflictExplanation& explanation) {
    const auto pair = explanation.ambiguous ? explanation.ambiguous : explanation.ambiguousElsewhere;
    if (!pair) {
        return {};
    }
    const std::optional<ConflictExample>& one = explanation.moves[pair->front()].example;
    const std::optional<ConflictExample>& other = explanation.moves[pair->back()].example;
    if (!one || !other) {
        return {};
    }
    const Text word = request.text(one->word);
    if (!explanation.ambiguous) {
        return Text::tr("The grammar is ambiguous: %1 has two trees. They part at another point of the parse, so this "
                        "conflict may have a cause of its own.",
                        word);
    }
    return Text::sentences({Text::tr("The grammar is ambiguous: %1 has two trees, one for each move. No method and no "
                                     "lookahead can help that.",
                                     word),
                            one->choices && other->choices
                                ? Text()
                                : Text::tr("Precedence hides this ambiguity: the parser cannot build both trees.")});
}

} // namespace

ConflictStory::ConflictStory(LessonBuilder& lesson, const Request& request, const Text& method, std::size_t count,
                             const std::vector<PaneId>& reference)
    : m_lesson(opened(lesson, count)), m_request(request),
      m_list(lesson, "conflicts", Text::tr("Conflicts"), Table::Style::Rows),
      m_moves(lesson, "moves", Text::tr("An input for each move"), Table::Style::Rows),
      m_trees{{{lesson, "tree", Text::tr("One tree")}, {lesson, "other-tree", Text::tr("The other tree")}}} {
    m_list.addColumn({Text::tr("In")});
    m_list.addColumn({Text::tr("On")});
    m_list.addColumn({Text::tr("Moves")});
    m_moves.addColumn({Text::tr("Move")});
    m_moves.addColumn({Text::tr("Asked for by")});
    m_moves.addColumn({Text::tr("Input (• is the conflict)"), Table::Align::Left, Table::Join::Paragraphs});
    lesson.entitle(Text::tr("%1: why the table has conflicts", method));
    lesson.show({{m_moves.id()}, {m_list.id(), PaneRole::Current}});
    for (const PaneId pane : reference) {
        lesson.show({{pane, PaneRole::Extra}});
    }
    lesson.show({{m_trees[0].id()}, {m_trees[1].id()}});
}

void ConflictStory::list(Text place, Text lookahead, const std::vector<Text>& moves) {
    const RowId row = m_list.addRow(Text::number(m_list.content().rows.size() + 1));
    m_list.put(row, ColumnId(0), std::move(place));
    m_list.put(row, ColumnId(1), std::move(lookahead));
    m_list.put(row, ColumnId(2), Text::list(moves));
}

void ConflictStory::tell(Text clash, const ConflictExplanation& explanation, const std::vector<Text>& moves) {
    m_lesson.step(std::move(clash), explanation.moves.back().items.front().production);
    m_lesson.endGroup();
    const RowId listed(m_told++);
    m_list.touch(listed);
    for (const ColumnId column : m_list.content().columns.ids()) {
        m_list.explainNow(listed, column);
    }
    for (const RowId row : std::exchange(m_moveRows, {})) {
        m_moves.removeRow(row);
    }
    for (std::size_t i = 0; i < moves.size(); ++i) {
        addMove(explanation.moves[i], moves[i], explanation.isComplete);
    }
    for (ForestWriter& tree : m_trees) {
        tree.turnPage({});
    }
    if (m_request.skipsSlowSearches) {
        m_lesson.markProvisional();
        return;
    }
    if (const Text remark = remarkOnAmbiguity(m_request, explanation); !remark.empty()) {
        m_lesson.say(remark);
    }
    std::size_t side = 0;
    for (const std::size_t i : shownMoves(explanation)) {
        if (const std::optional<ConflictExample>& example = explanation.moves[i].example) {
            draw(m_trees.at(side++), *example, moves[i]);
        }
    }
}

void ConflictStory::addMove(const ConflictExplanation::Move& move, const Text& name, bool isComplete) {
    const GrammarText& text = m_request.text;
    const RowId row = m_moveRows.emplace_back(m_moves.addRow());
    m_moves.putQuietly(row, ColumnId(0), name);
    for (const Item item : move.items) {
        m_moves.putQuietly(row, ColumnId(1), text.item(item.production, item.dot));
    }
    if (!move.example) {
        const Text none = isComplete ? Text::tr("no input needs it here") : Text::tr("too long to show");
        m_moves.putQuietly(row, ColumnId(2), m_request.skipsSlowSearches ? Text::tr("searching…") : none);
        m_moves.flag(row, ColumnId(2), Tone::Faded);
        return;
    }
    m_moves.putQuietly(row, ColumnId(2), text.dotted(move.example->word, move.example->position));
    if (!move.example->choices) {
        m_moves.putQuietly(row, ColumnId(2), Text::tr("(precedence forbids another move of this parse)"));
    }
}

void ConflictStory::draw(ForestWriter& forest, const ConflictExample& example, const Text& move) const {
    constexpr std::size_t mostNodesInFull = 30;
    const ParseTree& tree = example.tree;
    const bool folds = tree.nodes.size() > mostNodesInFull;
    forest.turnPage(move);
    std::vector<std::pair<TreeNodeId, NodeId>> open{{folds ? example.focus : tree.root, {}}};
    while (!open.empty()) {
        const TreeNodeId id = open.back().first;
        const NodeId parent = open.back().second;
        open.pop_back();
        const ParseTree::Node& node = tree.nodes[id];
        NodeId shown;
        m_lesson.quietly([&] {
            shown = forest.addNode(m_request.text(node.symbol),
                                   node.production.isValid() ? Forest::Shape::Inner : Forest::Shape::Leaf);
            if (parent.isValid()) {
                forest.adopt(parent, shown);
            }
            if (node.production.isValid() && node.children.empty()) {
                forest.adopt(shown, forest.addNode(m_request.text.emptyWord(), Forest::Shape::Empty));
            } else if (folds && std::ranges::count(example.fillers, id) > 0) {
                forest.adopt(shown, forest.addNode(m_request.text(tree.frontier(id)), Forest::Shape::Folded));
            } else {
                for (const TreeNodeId child : std::views::reverse(node.children)) {
                    open.emplace_back(child, shown);
                }
            }
        });
        if (id == example.node) {
            forest.touch(shown);
        }
    }
    if (example.choices) {
        OptionValues options = choosing(*example.choices);
        options[inputOption] = example.word.empty() ? "" : inputFor(m_request, example.word);
        m_lesson.offer({Text::tr("Parse it: %1", move), {}, options, {}, parseChapter, 0});
    }
}

void addRemedyPrinciple(LessonBuilder& lesson) {
    lesson.addPrinciple(Text::tr(
        "If one word has a tree for each move, the grammar is ambiguous. If not, a stronger method may help."));
}

void reportExplanation(const Request& request, const ConflictExplanation& explanation, std::vector<Json> moves,
                       Json& conflict) {
    for (std::size_t i = 0; i < moves.size(); ++i) {
        for (const Item item : explanation.moves[i].items) {
            moves[i]["items"].push_back({{"production", item.production.index()}, {"dot", item.dot}});
        }
        Json shown;
        if (const std::optional<ConflictExample>& example = explanation.moves[i].example) {
            shown = {{"word", toJson(request.grammar, example->word)},
                     {"position", example->position},
                     {"leftmost", toJson(leftmostOf(example->tree))}};
            shown["choose"] = example->choices ? Json(choosing(*example->choices).begin()->second) : Json();
        }
        moves[i]["example"] = std::move(shown);
    }
    conflict["ambiguous"] = explanation.ambiguous.has_value();
    conflict["ambiguous_elsewhere"] = explanation.ambiguousElsewhere.has_value();
    conflict["moves"] = std::move(moves);
}

} // namespace derivo::lessons
