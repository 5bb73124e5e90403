#include "core/lessons/topics/derivation/hand_story.h"

#include "core/lessons/kit/writing/parse_story.h"
#include "core/lessons/kit/writing/tree_reveal.h"
#include "core/lessons/topics/derivation/rewrite_table.h"

#include <derivo/chart/earley.h>
#include <derivo/transform/transformations.h>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostMovesOffered = 60;

const char* handOption(Direction direction) {
    return direction == Direction::Derive ? "moves" : "reductions";
}

const char* handChapter(Direction direction) {
    return direction == Direction::Derive ? "hand" : "reduce";
}

Word firstForm(const Request& request, Direction direction) {
    return direction == Direction::Derive ? Word{request.grammar.start()} : request.input;
}

std::vector<Rewrite> readMoves(const Request& request, Direction direction) {
    const std::string text = request.option(handOption(direction));
    std::vector<Rewrite> moves;
    Word form = firstForm(request, direction);
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find(',', at), text.size());
        const std::string_view move = std::string_view(text).substr(at, end - at);
        const std::size_t sign = std::min(move.find('@'), move.size());
        const std::size_t number = parseCount(move.substr(0, sign)).value_or(0);
        const std::size_t place = parseCount(move.substr(std::min(sign + 1, move.size()))).value_or(0);
        const std::vector<Rewrite> possible = rewritesOf(request.grammar, form, direction);
        const auto found = std::ranges::find_if(possible, [&](Rewrite each) {
            return each.production.index() == number && (sign == move.size() || each.position + 1 == place);
        });
        if (found == possible.end()) {
            throw OptionError(handOption(direction), {{1, at + 1}, {1, end + 1}},
                              Text::tr("The move “%1” does not apply to %2. Write 3@2 for rule 3 at the second symbol.",
                                       std::string(move), request.text(form)));
        }
        form = rewritten(request.grammar, form, moves.emplace_back(*found), direction);
        at = end + 1;
    }
    return moves;
}

Offer offerOfMoves(Text label, std::span<const Rewrite> moves, Direction direction) {
    std::string text;
    for (const Rewrite move : moves) {
        text.append(text.empty() ? "" : ",")
            .append(std::to_string(move.production.index()))
            .append("@")
            .append(std::to_string(move.position + 1));
    }
    return {std::move(label), {}, {{handOption(direction), text}}, {}, handChapter(direction), Offer::lastStep};
}

/// The trees that the moves build, in a context-free grammar.
struct HandForest {
    ParseTree tree;
    /// The symbols of the first and of the last form.
    std::vector<TreeNodeId> first;
    std::vector<TreeNodeId> last;
    /// For each move, the node of its left side.
    std::vector<TreeNodeId> heads;

    HandForest(const Request& request, const std::vector<Rewrite>& moves, Direction direction) {
        std::ranges::transform(firstForm(request, direction), std::back_inserter(first),
                               [this](Symbol symbol) { return tree.addLeaf(symbol); });
        last = first;
        for (const Rewrite move : moves) {
            const Production& rule = request.grammar[move.production];
            const auto at = last.begin() + static_cast<std::ptrdiff_t>(move.position);
            if (direction == Direction::Derive) {
                tree.expand(heads.emplace_back(*at), request.grammar, move.production);
                last.insert(last.erase(at), tree.nodes[heads.back()].children.begin(),
                            tree.nodes[heads.back()].children.end());
            } else {
                heads.push_back(tree.nodes.add({rule.head(), move.production, {at, at + std::ssize(rule.rhs)}}));
                last.insert(last.erase(at, at + std::ssize(rule.rhs)), heads.back());
            }
        }
    }
};

bool canStillDerive(const Request& request, const Word& form) {
    return parseEarley(startingFrom(request.grammar, form, request.budget), request.input, {}, request.budget)
        .result.accepted();
}

Text standing(const Request& request, const Word& form, Direction direction, bool hasMoves) {
    if (direction == Direction::Reduce && form == Word{request.grammar.start()}) {
        return Text::tr("Only the start symbol is left, so the word is in the language.");
    }
    const bool hasGoal = direction == Direction::Derive && !request.option(inputOption).empty();
    if (direction == Direction::Derive &&
        std::ranges::all_of(form, [&](Symbol symbol) { return request.grammar.isTerminal(symbol); })) {
        return hasGoal && form != request.input
                   ? Text::tr("%1 is a word of the language, but not the input %2.", request.text(form),
                              shortWord(request))
                   : Text::tr("Only terminals are left: you have derived %1.", request.text(form));
    }
    if (!hasMoves) {
        return Text::tr("No rule applies now: this is a dead end.");
    }
    if (hasGoal && request.grammar.isContextFree()) {
        return canStillDerive(request, form) ? Text::tr("From here %1 can still be reached.", shortWord(request))
                                             : Text::tr("From here %1 cannot be reached.", shortWord(request));
    }
    return {};
}

class HandNarrator {
public:
    HandNarrator(LessonBuilder& lesson, const Request& request, Direction direction)
        : m_lesson(lesson), m_request(request), m_direction(direction), m_moves(readMoves(request, direction)),
          m_table(lesson, request, firstForm(request, direction), direction),
          m_choices(lesson, "moves", Text::tr("Click the next move"), Table::Style::Listing) {
        m_choices.addColumn({});
        m_choices.addColumn({});
    }

    void runWithoutTree() {
        m_lesson.show({{m_table.id()}, {m_choices.id()}});
        for (const Rewrite move : m_moves) {
            m_table.apply(move);
        }
        offerMoves();
    }

    void runWithTree() {
        const bool derives = m_direction == Direction::Derive;
        const HandForest built(m_request, m_moves, m_direction);
        ForestWriter forest(m_lesson, "tree", derives ? Text::tr("Tree: click a nonterminal") : Text::tr("Parse tree"));
        forest.content().growsUpwards = !derives;
        TreeReveal reveal(forest, m_request.text, built.tree, derives ? built.first : built.last);
        reveal.showLexemes(m_request);
        for (const TreeNodeId node : built.first) {
            reveal.show(node);
        }
        m_lesson.show({{m_table.id()}, {m_choices.id()}, {forest.id()}});
        for (std::size_t i = 0; i < m_moves.size(); ++i) {
            m_table.apply(m_moves[i]);
            reveal.showRule(built.heads[i]);
        }
        for (auto& [position, offers] : offerMoves()) {
            if (derives) {
                forest.link(Place::of(reveal.nodeFor(built.last[position])), std::move(offers));
            }
        }
    }

private:
    /// Returns them by position.
    std::map<std::size_t, std::vector<Offer>> offerMoves() {
        const std::vector<Rewrite> possible = rewritesOf(m_request.grammar, m_table.form(), m_direction);
        std::map<std::size_t, std::vector<Offer>> offers;
        std::vector<Rewrite> longer = m_moves;
        longer.emplace_back();
        for (const Rewrite move : std::span(possible).first(std::min(possible.size(), 20 * mostMovesOffered))) {
            longer.back() = move;
            const Text rule = m_request.text.numbered(move.production);
            const Offer& offer = offers[move.position].emplace_back(offerOfMoves(rule, longer, m_direction));
            if (m_choices.content().rows.size() < mostMovesOffered) {
                m_lesson.quietly([&] {
                    m_choices.link(Place::of(m_choices.addRow({}, {m_table.formBefore(move), rule})), {offer});
                });
            }
        }
        m_lesson.say(standing(m_request, m_table.form(), m_direction, !possible.empty()));
        if (!m_moves.empty()) {
            m_lesson.offer(offerOfMoves(Text::tr("Take the last move back"),
                                        std::span(m_moves).first(m_moves.size() - 1), m_direction));
            m_lesson.offer(offerOfMoves(Text::tr("Start again"), {}, m_direction));
        }
        return offers;
    }

    LessonBuilder& m_lesson;
    const Request& m_request;
    Direction m_direction;
    std::vector<Rewrite> m_moves;
    RewriteTable m_table;
    TableWriter m_choices;
};

} // namespace

OptionSpec handMovesSpec(Direction direction) {
    return {handOption(direction),
            OptionSpec::Kind::Line,
            Text::tr("Moves"),
            direction == Direction::Derive ? Text::tr("Derive by hand: rules with their places, such as 1@1,3@2")
                                           : Text::tr("Reduce by hand: rules with their places, such as 3@1,2@1"),
            {},
            {},
            OptionSpec::Placement::Transient};
}

void narrateByHand(LessonBuilder& lesson, const Request& request, Direction direction) {
    if (direction == Direction::Derive) {
        lesson.chapter(handChapter(direction), Text::tr("By hand"),
                       Text::tr("Your turn: choose what to rewrite and by which rule, until only terminals are left."));
        lesson.entitle(Text::tr("Deriving a word by hand"));

    } else {
        lesson.chapter(
            handChapter(direction), Text::tr("Reduce"),
            Text::tr("Your turn: replace right sides by their left sides, in any order, until only %1 is left.",
                     request.text(request.grammar.start())));
        lesson.entitle(Text::tr("Reducing %1 by hand", request.text.shortened(request.input)));
    }
    HandNarrator narrator(lesson, request, direction);
    if (request.grammar.isContextFree()) {
        narrator.runWithTree();
    } else {
        narrator.runWithoutTree();
    }
}

} // namespace derivo::lessons
