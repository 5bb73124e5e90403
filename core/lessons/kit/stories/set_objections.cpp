#include "core/lessons/kit/stories/set_objections.h"

#include "core/lessons/kit/stories/nullable_reason.h"
#include "core/lessons/kit/stories/sets_table.h"
#include "core/lessons/kit/writing/moves.h"

#include <derivo/grammar/properties.h>

#include <algorithm>

namespace derivo::lessons {

std::vector<Occurrence> occurrencesOf(const Grammar& grammar, Symbol nonterminal) {
    std::vector<Occurrence> places;
    for (const ProductionId id : grammar.productions()) {
        const WordView rhs = grammar[id].rhs;
        for (std::size_t i = 0; i < rhs.size(); ++i) {
            if (rhs[i] == nonterminal) {
                places.push_back({id, rhs.subspan(i + 1)});
            }
        }
    }
    return places;
}

std::vector<ProductionId> rulesOf(const std::vector<Occurrence>& places) {
    std::vector<ProductionId> rules(places.size());
    std::ranges::transform(places, rules.begin(), &Occurrence::rule);
    rules.erase(std::ranges::unique(rules).begin(), rules.end());
    return rules;
}

SetObjections::SetObjections(const Grammar& grammar, const GrammarText& text, const LookaheadSets& sets)
    : m_grammar(grammar), m_text(text), m_sets(sets), m_nullable(nullableSymbols(grammar)) {}

Text SetObjections::nameOf(SetKind kind, const Text& of) const {
    return applied(setName(kind, m_sets.k), of);
}

Text SetObjections::toShape(SetKind kind, const Word& word) const {
    const Text name = setName(kind, m_sets.k);
    const auto end = std::ranges::find(word, m_grammar.endMarker());
    if (word.size() == 1 && m_grammar.isNonterminal(word.front())) {
        return Text::tr("%1 is a nonterminal, and a %2 set is made of terminals.", m_text(word), name);
    }
    if (kind != SetKind::Follow && end != word.end()) {
        return Text::tr("The end marker %1 stands in no rule, so only a FOLLOW set can have it.", m_text.endMarker());
    }
    if (kind == SetKind::Eff && word.empty()) {
        return Text::tr("%1 never erases a leading nonterminal, so it never holds %2.", name, m_text.emptyWord());
    }
    if (kind == SetKind::Follow && word.empty()) {
        return Text::tr("A %1 set never holds %2: where nothing else comes next, the end marker does.", name,
                        m_text.emptyWord());
    }
    if (kind == SetKind::Follow && (end == word.end() ? word.size() < m_sets.k : end + 1 != word.end())) {
        return Text::tr("A word of a %1 set has %2 terminals, or fewer and then the end marker.", name, m_sets.k);
    }
    return {};
}

Text SetObjections::to(SetKind kind, Symbol nonterminal, const Word& word) const {
    if (Text shape = toShape(kind, word); !shape.empty()) {
        return shape;
    }
    if (kind == SetKind::Follow) {
        return toFollow(nonterminal, word);
    }
    if (m_sets.first[nonterminal].contains(word)) {
        return Text::tr("%1 is in %2, but only by erasing a leading nonterminal.", m_text(word),
                        nameOf(SetKind::First, m_text(nonterminal)));
    }
    return toFirst(nonterminal, word);
}

Text SetObjections::to(SetKind kind, WordView string, const Word& word) const {
    if (Text shape = toShape(kind, word); !shape.empty()) {
        return shape;
    }
    const Text shown = m_text.shortened(string);
    if (kind == SetKind::Eff && m_sets.firstOf(string).contains(word)) {
        return Text::tr("%1 is in %2, but only by erasing a leading nonterminal.", m_text(word),
                        nameOf(SetKind::First, shown));
    }
    if (word.empty()) {
        const auto obstacle =
            std::ranges::find_if(string, [this](Symbol symbol) { return !m_nullable.contains(symbol); });
        return Text::tr("In %1, %2 cannot vanish.", shown, m_text(*obstacle));
    }
    if (word.size() < m_sets.k) {
        return Text::tr(
            "%1 is shorter than k = %2, so it would have to be a whole word that %3 derives, and it is not.",
            m_text(word), m_sets.k, shown);
    }
    const Text blocked = blockedIn(string, shown, word);
    return blocked.empty() ? Text::tr("No word that %1 derives starts with %2.", shown, m_text(word)) : blocked;
}

Text SetObjections::blockedIn(WordView symbols, const Text& where, const Word& terminal) const {
    const WordView corners = leftCornersOf(symbols, m_nullable);
    const auto starts = [&](Symbol symbol) { return m_sets.first[symbol].contains(terminal); };
    const WordView rest = symbols.subspan(corners.size());
    const auto later = std::ranges::find_if(rest, starts);
    if (m_sets.k > 1 || later == rest.end() || std::ranges::any_of(corners, starts)) {
        return {};
    }
    return m_grammar.isTerminal(*later)
               ? Text::tr("In %1, %2 comes before %3 and cannot vanish.", where, m_text(corners.back()), m_text(*later))
               : Text::tr("%4 is in %5, but in %1, %2 comes before %3 and cannot vanish.", where,
                          m_text(corners.back()), m_text(*later), m_text(terminal),
                          nameOf(SetKind::First, m_text(*later)));
}

Text SetObjections::toFirst(Symbol nonterminal, const Word& word) const {
    const Text& name = m_text(nonterminal);
    const auto rules = m_grammar.productionsOf(nonterminal);
    if (word.empty() || rules.empty()) {
        return whyNotNullable(m_text, m_grammar, m_nullable, nonterminal);
    }
    if (word.size() < m_sets.k) {
        return Text::tr(
            "%1 is shorter than k = %2, so it would have to be a whole word that %3 derives, and it is not.",
            m_text(word), m_sets.k, name);
    }
    for (const ProductionId id : rules) {
        const Word& rhs = m_grammar[id].rhs;
        const auto barren = std::ranges::find_if(rhs, [&](Symbol symbol) { return m_sets.first[symbol].empty(); });
        if (barren != rhs.end()) {
            return Text::tr("%1 does not count, since %2 derives no word. No other right side of %3 can start with %4.",
                            m_text.numbered(id), m_text(*barren), name, m_text(word));
        }
    }

    for (const ProductionId id : rules) {
        if (const Text blocked = blockedIn(m_grammar[id].rhs, m_text.numbered(id), word); !blocked.empty()) {
            return Text::sentences({Text::tr("No word that %1 derives starts with %2.", name, m_text(word)), blocked});
        }
    }
    return Text::tr("No right side of %1 can start with %2: see %3.", name, m_text(word), firstFewRules(m_text, rules));
}

Text SetObjections::slipInFollow(Symbol nonterminal, const std::vector<Occurrence>& places, const Word& word) const {
    for (const Occurrence& place : places) {
        const Symbol head = m_grammar[place.rule].head();
        if (m_sets.follow[head].contains(word)) {
            return Text::tr(
                "%1 is in %2, but in %3, %4 stands after %5 and cannot vanish. So %2 is not handed on there.",
                m_text(word), nameOf(SetKind::Follow, m_text(head)), m_text.numbered(place.rule),
                m_text.shortened(place.rest), m_text(nonterminal));
        }
        if (const Text blocked = blockedIn(place.rest, m_text.numbered(place.rule), word); !blocked.empty()) {
            return Text::sentences(
                {Text::tr("%1 never comes right after %2.", m_text(word), m_text(nonterminal)), blocked});
        }
    }
    for (const ProductionId id : m_grammar.productionsOf(nonterminal)) {
        const Word& rhs = m_grammar[id].rhs;
        if (!rhs.empty() && m_sets.follow[rhs.back()].contains(word)) {
            return Text::tr("%1 is in %2, and %3 ends %4. But FOLLOW is handed from a rule's left side to its last "
                            "symbol, and not back.",
                            m_text(word), nameOf(SetKind::Follow, m_text(rhs.back())), m_text(rhs.back()),
                            m_text.numbered(id));
        }
    }
    return {};
}

Text SetObjections::toFollow(Symbol nonterminal, const Word& word) const {
    const Text& name = m_text(nonterminal);
    const std::vector<Occurrence> places = occurrencesOf(withoutUselessRules(m_grammar), nonterminal);
    if (places.empty()) {
        return occurrencesOf(m_grammar, nonterminal).empty()
                   ? Text::tr("%1 stands on no right side, so no rule puts %2 after it.", name, m_text(word))
                   : Text::tr("%1 stands only in useless rules, and those do not count.", name);
    }
    const Text rules = firstFewRules(m_text, rulesOf(places));
    if (m_sets.k > 1) {
        return Text::tr(
            "%1 stands in %2. There the rest of the rule, and what follows its left side, cannot start with %3.", name,
            rules, m_text(word));
    }
    if (Text slip = slipInFollow(nonterminal, places, word); !slip.empty()) {
        return slip;
    }
    std::set<Symbol> heads;
    std::vector<Text> inherited;
    for (const Occurrence& place : places) {
        const Symbol head = m_grammar[place.rule].head();
        if (head != nonterminal && containsAll(m_nullable, place.rest) && heads.insert(head).second) {
            inherited.push_back(nameOf(SetKind::Follow, m_text(head)));
        }
    }
    return Text::sentences({Text::tr("%1 stands in %2, and nothing that comes after it there can start with %3.", name,
                                     rules, m_text(word)),
                            inherited.empty() ? Text()
                                              : Text::tr("Nor is %1 in what %2 takes over: %3.", m_text(word), name,
                                                         firstFew(std::move(inherited), Text::sign(", ")))});
}

} // namespace derivo::lessons
