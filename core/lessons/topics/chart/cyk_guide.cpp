#include "core/lessons/topics/chart/cyk_guide.h"

#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/model/guidance.h"

#include <algorithm>

namespace derivo::lessons {
namespace {

class CykGuide {
public:
    CykGuide(const Request& request, std::shared_ptr<const CykTable> triangle)
        : m_grammar(request.grammar), m_text(request.text), m_word(request.input), m_triangle(std::move(triangle)) {}

    [[nodiscard]] Guidance onCell(RowId row, ColumnId column) const {
        const Substring part{column.index(), m_word.size() - row.index()};
        std::vector<Text> splits;
        for (const Split& split : splitsOf(part)) {
            splits.push_back(shown(split));
        }
        return {.where = splits.empty()
                             ? Text::tr("Look at the rules whose right side is one terminal.")
                             : Text::tr("This cell is for %1. Look at the cells of its beginnings and its ends.",
                                        shown(part)),
                .rule = splits.empty()
                            ? Text::tr("Take the left side of each rule whose right side is %1.", shown(part))
                            : Text::tr("Try each split: %1. Take the left side of each rule that has a nonterminal "
                                       "of the first piece, and then one of the second.",
                                       firstFew(std::move(splits))),
                .form = Text::tr("Type nonterminals, parted by commas, or - for none."),
                .proposals =
                    [this, part](const Mentions& mentions) {
                        ProposalList proposals(mentions);
                        for (const Symbol head : m_grammar.nonterminals()) {
                            proposals.add({{m_text(head)}}, [&] {
                                return Assessment{
                                    derives(head, part) ? Text() : against(head, part),
                                    [this, head, part](const Belief& belief) { return follows(belief, head, part); }};
                            });
                        }
                        return proposals.take();
                    },
                .choices = cellChoices(m_grammar.nonterminals(), m_text)};
    }

private:
    struct Split {
        Substring left;
        Substring right;
    };

    static std::vector<Split> splitsOf(Substring part) {
        std::vector<Split> splits;
        for (std::size_t length = 1; length < part.length; ++length) {
            splits.push_back({{part.begin, length}, {part.begin + length, part.length - length}});
        }
        return splits;
    }

    [[nodiscard]] Text shown(Substring part) const {
        return m_text.shortened(WordView(m_word).subspan(part.begin, part.length));
    }
    [[nodiscard]] Text shown(const Split& split) const {
        return Text::join({shown(split.left), Text::sign(" | "), shown(split.right)});
    }
    [[nodiscard]] bool derives(Symbol nonterminal, Substring part) const {
        return m_triangle->at(part).contains(nonterminal);
    }

    [[nodiscard]] std::vector<ProductionId> pairRulesOf(Symbol head) const {
        std::vector<ProductionId> rules;
        std::ranges::copy_if(m_grammar.productionsOf(head), std::back_inserter(rules),
                             [this](ProductionId id) { return m_grammar[id].rhs.size() == 2; });
        return rules;
    }

    [[nodiscard]] bool follows(const Belief& belief, Symbol head, Substring part) const {
        const auto holds = [&](Symbol nonterminal, Substring piece) {
            return belief({{RowId(m_word.size() - piece.length), ColumnId(piece.begin)},
                           m_text(nonterminal),
                           derives(nonterminal, piece)});
        };
        for (const Split& split : splitsOf(part)) {
            for (const ProductionId id : pairRulesOf(head)) {
                if (holds(m_grammar[id].rhs.front(), split.left) && holds(m_grammar[id].rhs.back(), split.right)) {
                    return true;
                }
            }
        }
        return part.length == 1 && derives(head, part);
    }

    /// How near the rule comes to fitting.
    [[nodiscard]] Text missOf(ProductionId id, Substring part) const {
        const Symbol first = m_grammar[id].rhs.front();
        const Symbol second = m_grammar[id].rhs.back();
        Text half;
        for (const Split& split : splitsOf(part)) {
            if (derives(second, split.left) && derives(first, split.right)) {
                return Text::tr("For %1 the cells have %2 and then %3, but %4 needs the other order.", shown(split),
                                m_text(second), m_text(first), m_text.numbered(id));
            }
            if (half.empty() && derives(first, split.left)) {
                half = Text::tr("For %1, %2 derives %3, but %4 does not derive %5.", m_text.numbered(id), m_text(first),
                                shown(split.left), m_text(second), shown(split.right));
            }
        }
        return half.empty() ? Text::tr("For %1, %2 derives no first piece of %3.", m_text.numbered(id), m_text(first),
                                       shown(part))
                            : half;
    }

    [[nodiscard]] Text against(Symbol head, Substring part) const {
        if (part.length == 1) {
            return Text::tr("No rule of %1 has the right side %2.", m_text(head), shown(part));
        }
        std::vector<Text> misses;
        for (const ProductionId id : pairRulesOf(head)) {
            misses.push_back(missOf(id, part));
        }
        if (misses.empty()) {
            return Text::tr("%1 has no rule with two nonterminals, so it cannot derive %2.", m_text(head), shown(part));
        }
        return Text::sentences({Text::tr("No split of %2 fits a rule of %1.", m_text(head), shown(part)),
                                firstFew(std::move(misses), Text::verbatim(" "))});
    }

    Grammar m_grammar;
    GrammarText m_text;
    Word m_word;
    std::shared_ptr<const CykTable> m_triangle;
};

} // namespace

TableGuide guideToTriangle(const Request& request, std::shared_ptr<const CykTable> triangle) {
    return [guide = std::make_shared<const CykGuide>(request, std::move(triangle))](RowId row, ColumnId column) {
        return guide->onCell(row, column);
    };
}

} // namespace derivo::lessons
