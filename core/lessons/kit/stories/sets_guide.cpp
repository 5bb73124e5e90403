#include "core/lessons/kit/stories/sets_guide.h"

#include "core/lessons/kit/stories/set_objections.h"
#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/kit/writing/moves.h"
#include "core/lessons/model/guidance.h"

#include <derivo/grammar/properties.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

class SetsGuide {
public:
    SetsGuide(const Request& request, std::shared_ptr<const LookaheadSets> sets)
        : m_grammar(request.grammar), m_text(request.text), m_sets(std::move(sets)), m_k(m_sets->k) {}

    [[nodiscard]] Guidance onSet(SetKind kind, Symbol nonterminal) const {
        Guidance guidance = kind == SetKind::Follow ? hintsOnFollow(nonterminal) : hintsOnFirst(kind, nonterminal);
        guidance.form = form();
        guidance.choices = choicesFor(kind);
        // A parser's sets are those of the useful rules, and the usual reasons would be false of another nonterminal.
        if (m_sets->first[nonterminal].empty() && productiveSymbols(m_grammar).contains(nonterminal)) {
            guidance.rule = Text::tr("%1 is useless, so its row stays empty.", m_text(nonterminal));
            return guidance;
        }
        guidance.proposals = [this, kind, nonterminal](const Mentions& mentions) {
            const SetObjections objections(m_grammar, m_text, *m_sets);
            return proposalsAmong(mentions, [&](const Word& word) {
                const bool belongs = m_sets->of(kind, nonterminal).contains(word);
                return Assessment{belongs ? Text() : objections.to(kind, nonterminal, word),
                                  [this, kind, nonterminal, word](const Belief& belief) {
                                      return follows(belief, kind, nonterminal, word);
                                  }};
            });
        };
        return guidance;
    }

    [[nodiscard]] Guidance onString(SetKind kind, const Word& string) const {
        const Text shown = m_text.shortened(string);
        return {.where = Text::tr("Look up the set of each symbol of %1, from the left.", shown),
                .rule = howToJoin(kind, applied(setName(kind, m_k), shown)),
                .form = form(),
                .proposals =
                    [this, kind, string](const Mentions& mentions) {
                        const SetObjections objections(m_grammar, m_text, *m_sets);
                        const WordSet words = kind == SetKind::First ? m_sets->firstOf(string) : m_sets->effOf(string);
                        return proposalsAmong(mentions, [&](const Word& word) {
                            return Assessment{words.contains(word) ? Text() : objections.to(kind, string, word)};
                        });
                    },
                .choices = choicesFor(kind)};
    }

    [[nodiscard]] Symbol nonterminalOf(RowId row) const { return Symbol(m_grammar.terminalCount() + row.index()); }

private:
    struct Factor {
        SetKind kind;
        Symbol symbol;
    };

    /// Every word of up to k terminals. In FOLLOW, one that is shorter ends with the end marker.
    [[nodiscard]] std::vector<Text> choicesFor(SetKind kind) const {
        std::vector<Word> words(1);
        for (std::size_t next = 0; next < words.size() && words.size() <= mostCellChoices; ++next) {
            for (const Symbol terminal : m_grammar.terminals()) {
                if (Word word = words[next]; word.size() < m_k) {
                    word.push_back(terminal);
                    words.push_back(std::move(word));
                }
            }
        }
        std::ranges::rotate(words, words.begin() + 1);
        return cellChoices(words, [&](Word word) {
            if (kind == SetKind::Follow && word.size() < m_k) {
                word.push_back(m_grammar.endMarker());
            }
            return m_text(word);
        });
    }

    [[nodiscard]] Text form() const {
        return m_k == 1
                   ? Text::tr(
                         "Type terminals, parted by commas: eps for %1, %2 for the end marker, - for the empty set.",
                         m_text.emptyWord(), m_text.endMarker())
                   : Text::tr("Type words of up to %1 terminals, parted by commas: eps for %2, - for the empty set.",
                              m_k, m_text.emptyWord());
    }

    [[nodiscard]] Text howToJoin(SetKind kind, const Text& sets) const {
        if (kind == SetKind::Eff) {
            return Text::tr(
                "Find %1. Take a word from the %2 set of the first symbol and from the %3 set of each other, "
                "join them, and cut that to length %4.",
                sets, setName(kind, m_k), setName(SetKind::First, m_k), m_k);
        }
        return m_k == 1
                   ? Text::tr("Find %1. Go past a symbol only if it can vanish, and take %2 only if all of them can.",
                              sets, m_text.emptyWord())
                   : Text::tr("Find %1. Take a word from the set of each symbol in turn, join them, and cut that to "
                              "length %2.",
                              sets, m_k);
    }

    [[nodiscard]] Guidance hintsOnFirst(SetKind kind, Symbol nonterminal) const {
        const Text where = Text::tr("Look at the rules of %1, and at how each right side starts.", m_text(nonterminal));
        std::vector<Text> parts;
        for (const ProductionId id : m_grammar.productionsOf(nonterminal)) {
            if (kind == SetKind::First || !m_grammar[id].rhs.empty()) {
                parts.push_back(applied(setName(kind, m_k), m_text.shortened(m_grammar[id].rhs)));
            }
        }
        if (parts.empty()) {
            return {where, Text::tr("A set to which no rule adds anything is empty.")};
        }
        return {where, howToJoin(kind, firstFew(std::move(parts), Text::sign(" ∪ ")))};
    }

    [[nodiscard]] Text gainAt(const Occurrence& place, Symbol nonterminal) const {
        const Text& rule = m_text.numbered(place.rule);
        const Text above = applied(setName(SetKind::Follow, m_k), m_text(m_grammar[place.rule].head()));
        const Text rest = m_text.shortened(place.rest);
        const Text first = setName(SetKind::First, m_k);
        if (place.rest.empty()) {
            return Text::tr("%1 ends %2, so it gets all of %3.", m_text(nonterminal), rule, above);
        }
        if (m_k == 1 && m_grammar.isTerminal(place.rest.front())) {
            return Text::tr("From %2, %1 gets %3.", m_text(nonterminal), rule, m_text(place.rest.front()));
        }
        return m_k == 1 ? Text::tr("From %2, %1 gets %3 without %4, and also %5 if %6 can vanish.", m_text(nonterminal),
                                   rule, applied(first, rest), m_text.emptyWord(), above, rest)
                        : Text::tr("From %2, %1 gets %3.", m_text(nonterminal), rule,
                                   applied(first, Text::join({rest, above}, Text::sign(" "))));
    }

    [[nodiscard]] Guidance hintsOnFollow(Symbol nonterminal) const {
        const Text& name = m_text(nonterminal);
        std::vector<Text> gains;
        if (nonterminal == m_grammar.start()) {
            gains.push_back(Text::tr("%1 is the start symbol, so the input can end after it.", name));
        }
        for (const Occurrence& place : occurrencesOf(useful(), nonterminal)) {
            gains.push_back(gainAt(place, nonterminal));
        }
        return {Text::tr("Look for %1 on the right sides of all rules, and at what comes after it there.", name),
                gains.empty() ? Text::tr("A set to which no rule adds anything is empty.")
                              : firstFew(std::move(gains), Text::verbatim(" "))};
    }

    /// Words are grown only while they are mentioned, since there are exponentially many.
    [[nodiscard]] std::vector<Proposal> proposalsAmong(const Mentions& mentions,
                                                       const std::function<Assessment(const Word&)>& assess) const {
        ProposalList proposals(mentions);
        const auto add = [&](const Word& word) {
            return proposals.add({{m_text(word)}}, [&] { return assess(word); });
        };
        add({});
        std::vector<Word> open(1);
        for (std::size_t next = 0; next < open.size(); ++next) {
            for (const Symbol terminal : m_grammar.terminalsAndEnd()) {
                Word word = open[next];
                word.push_back(terminal);
                if (add(word) && word.size() < m_k) {
                    open.push_back(std::move(word));
                }
            }
        }
        for (const Symbol nonterminal : m_grammar.nonterminals()) {
            add({nonterminal});
        }
        return proposals.take();
    }

    [[nodiscard]] bool holds(const Belief& belief, Factor factor, WordView word) const {
        const bool isTrue = m_sets->of(factor.kind, factor.symbol).contains(word);
        if (m_grammar.isTerminal(factor.symbol)) {
            return isTrue;
        }
        const ColumnId column(static_cast<std::size_t>(factor.kind));
        return belief({{rowOf(m_grammar, factor.symbol), column}, m_text(word), isTrue});
    }

    /// Whether a word of the set can fill up a word of k symbols that lacks just `rest`.
    [[nodiscard]] bool overshoots(const Belief& belief, Factor factor, WordView rest) const {
        return std::ranges::any_of(m_sets->of(factor.kind, factor.symbol), [&](const Word& word) {
            return word.size() > rest.size() && std::ranges::equal(WordView(word).first(rest.size()), rest) &&
                   holds(belief, factor, word);
        });
    }

    /// Whether words of these sets, joined and cut to k symbols, give the word.
    [[nodiscard]] bool joinTo(const Belief& belief, const std::vector<Factor>& factors, WordView word) const {
        const bool isFull = word.size() == m_k;
        std::set<std::size_t> reached{0};
        for (const Factor factor : factors) {
            for (const std::size_t from : std::exchange(reached, {})) {
                for (std::size_t to = from; to <= word.size(); ++to) {
                    if (holds(belief, factor, word.subspan(from, to - from))) {
                        reached.insert(to);
                    }
                }
                if (isFull && (reached.contains(m_k) || overshoots(belief, factor, word.subspan(from)))) {
                    return true;
                }
            }
        }
        return reached.contains(word.size());
    }

    static std::vector<Factor> factorsOf(WordView symbols, SetKind leading) {
        std::vector<Factor> factors;
        factors.reserve(symbols.size() + 1);
        for (const Symbol symbol : symbols) {
            factors.push_back({factors.empty() ? leading : SetKind::First, symbol});
        }
        return factors;
    }

    [[nodiscard]] bool follows(const Belief& belief, SetKind kind, Symbol nonterminal, const Word& word) const {
        // The method never gives these, whatever the other sets hold.
        if ((word.empty() && kind != SetKind::First) || (!word.empty() && m_grammar.isNonterminal(word.front()))) {
            return false;
        }
        if (kind != SetKind::Follow) {
            return std::ranges::any_of(m_grammar.productionsOf(nonterminal), [&](ProductionId id) {
                const Word& rhs = m_grammar[id].rhs;
                return std::ranges::none_of(rhs, [&](Symbol symbol) { return m_sets->first[symbol].empty(); }) &&
                       joinTo(belief, factorsOf(rhs, kind), word);
            });
        }
        return (nonterminal == m_grammar.start() && word == Word{m_grammar.endMarker()}) ||
               std::ranges::any_of(occurrencesOf(useful(), nonterminal), [&](const Occurrence& place) {
                   std::vector<Factor> factors = factorsOf(place.rest, SetKind::First);
                   factors.push_back({SetKind::Follow, m_grammar[place.rule].head()});
                   return joinTo(belief, factors, word);
               });
    }

    [[nodiscard]] Grammar useful() const { return withoutUselessRules(m_grammar); }

    Grammar m_grammar;
    GrammarText m_text;
    std::shared_ptr<const LookaheadSets> m_sets;
    std::size_t m_k;
};

} // namespace

TableGuide guideToSets(const Request& request, std::shared_ptr<const LookaheadSets> sets,
                       std::vector<SetKind> columns) {
    return [guide = std::make_shared<const SetsGuide>(request, std::move(sets)),
            columns = std::move(columns)](RowId row, ColumnId column) {
        return guide->onSet(columns.at(column.index()), guide->nonterminalOf(row));
    };
}

TableGuide guideToSetsOf(const Request& request, std::shared_ptr<const LookaheadSets> sets, Word string) {
    return [guide = std::make_shared<const SetsGuide>(request, std::move(sets)),
            string = std::move(string)](RowId, ColumnId column) {
        return guide->onString(column == ColumnId(0) ? SetKind::First : SetKind::Eff, string);
    };
}

} // namespace derivo::lessons
